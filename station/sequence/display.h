/* Puts frames on the unit. */
#pragma once

#include "station/sequence/run.h"

/* Writes a frame and parks the lines. It does nothing once the run has stopped. */
MUST_CHECK bool display_show(struct run *run, const struct frame *frame, struct error *err);
