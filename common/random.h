/*
 * A seeded generator (SplitMix64). Pull lists are drawn again from stored seeds, so the sequence
 * for a seed must never change.
 */
#pragma once

#include <stdint.h>

struct random {
    uint64_t state; /* starts as the seed */
};

uint64_t random_next(struct random *random);

/* Uniform in 0 to bound - 1. bound > 0. */
uint64_t random_below(struct random *random, uint64_t bound);

/* Uniform in low to high, both included. */
int64_t random_between(struct random *random, int64_t low, int64_t high);
