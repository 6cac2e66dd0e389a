/* The backlight: how it is probed, measured and judged. */
#pragma once

#include "station/sequence/run.h"

/* Between steps: reads the channel that has settled meanwhile, if one has, and lights the next. */
MUST_CHECK bool backlight_advance(struct run *run, struct error *err);

/* Waits for the channels that are left, and reads them. */
MUST_CHECK bool backlight_finish(struct run *run, struct error *err);

MUST_CHECK bool step_backlight(struct run *run, struct error *err);

/* A bit for each of the module's channels that was measured, and is safe to light again. */
unsigned backlight_usable(const struct run *run);

/* Lights these of the module's channels, and no others. */
MUST_CHECK bool backlight_light(struct run *run, unsigned channels, struct error *err);

MUST_CHECK bool backlight_read_current(struct run *run, size_t channel, struct reading *reading,
                                       struct error *err);

/* Whether a sink, and not the LEDs, set the current of these readings: it has voltage to spare. */
bool backlight_is_throttled(const struct run *run, const struct led_readings *led);

/* These set the station fault for a feed or a sink that is not as it should be, and return false.
 */
bool backlight_fail_feed(int64_t read_uv, int64_t feed_uv, struct error *err);
bool backlight_fail_sink(int64_t read_ua, int64_t set_ua, struct error *err);
