/* The steps that talk to the controller. */
#pragma once

#include "station/sequence/run.h"

/* Runs whichever of them is the run's step. A failure counts only if it repeats from power-off. */
MUST_CHECK bool step_bus(struct run *run, struct error *err);
