/* A limit on a reading, and where it comes from. */
#pragma once

#include <stdint.h>

#include "common/quantity.h"

enum { LIMIT_SOURCE_SIZE = 96 };

/* Both ends are allowed values. An end that is not set is QUANTITY_NONE. */
struct limit {
    enum unit unit;
    int64_t min;
    int64_t typical;
    int64_t max;
    char source[LIMIT_SOURCE_SIZE]; /* "LT-1602F2-692 3-2", or starting with "house" */
};
