/* A logic analyser's capture of a module's header, read from a VCD file. */
#pragma once

#include <stdint.h>

#include "common/error.h"
#include "station/lcd/signal.h"

enum { CAPTURE_VDD = SIGNAL_COUNT, CAPTURE_WIRES, CAPTURE_MAX_BYTES = 64 << 20 };

/* Bit N of a set of wires is `enum signal` N, or CAPTURE_VDD. */
struct capture_moment {
    int64_t at_ns;
    unsigned high;
};

/*
 * A wire that floats, or was not captured, stands where a module's wiring leaves it: E low, RW tied
 * low if it was not captured, and the rest high.
 */
struct capture {
    struct capture_moment *moments; /* the levels at the start, then at each change */
    size_t count;
    unsigned wires;        /* those that the file has */
    int64_t resolution_ns; /* the sample period if the file gives it, else its unit of time */
};

/* `text` is decoded already (see file.h). On success, free the result with capture_free(). */
MUST_CHECK bool capture_parse(struct capture *capture, const char *name, const char *text,
                              struct error *err);
void capture_free(struct capture *capture);
