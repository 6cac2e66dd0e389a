/* What the ST7066U routines stand on: a few pin operations and a clock. */
#pragma once

#include <stdint.h>

#include "common/error.h"

/*
 * No operation waits for bus timing: that is the caller's job. Bit N of `data` is DBN; on a 4-bit
 * bus the low four bits are not wired, are ignored when driven, and read as 0.
 */
struct pin_ops {
    bool (*set_control)(void *context, bool rs, bool rw, struct error *err);
    bool (*set_enable)(void *context, bool high, struct error *err);
    /* Turns the data bus (and any translator) outwards if need be. RW must be low already. */
    bool (*drive_data)(void *context, uint8_t data, struct error *err);
    /* Turns it inwards. Call this before raising RW. */
    bool (*release_data)(void *context, struct error *err);
    bool (*read_data)(void *context, uint8_t *data, struct error *err);

    /* A monotonic clock. Any call may take far longer than asked, as on a busy host. */
    int64_t (*now_ns)(void *context);
    void (*wait_until_ns)(void *context, int64_t deadline_ns);
};

struct pins {
    const struct pin_ops *ops;
    void *context;
    int bus_width; /* data lines wired: 4 or 8 */
    bool can_read; /* false where RW is tied low, or nothing can turn the bus */
};
