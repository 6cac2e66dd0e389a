/* A meter that is a person: it asks on standard error, and reads a line of standard input. */
#pragma once

#include "station/fixture/calibrate.h"

extern const struct meter meter_prompt;

/* Reads "4.987" or "4,987 V" as the meter shows it, to the nearest microvolt or microamp. */
MUST_CHECK bool meter_parse(const char *text, enum unit unit, int64_t *value, struct error *err);
