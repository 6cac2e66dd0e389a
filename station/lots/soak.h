/*
 * A powered soak of one unit of a reliability study. Each stretch is saved as an attempt of its
 * own, so a soak that stops for any reason resumes with at most one stretch lost.
 */
#pragma once

#include "station/lots/inspection.h"

#define MEASUREMENT_SOAK_IDD "idd-soak"

struct soak_request {
    int unit;
    struct bench *bench;
    const char *operator_name;
    int64_t total_us;   /* with what the unit has had already */
    int64_t stretch_us; /* between log entries */
    void *context;
    void (*progress)(void *context, int64_t soaked_us, int64_t supply_ua);
    bool (*interrupted)(void *context);
};

/* Runs until the time is up, the unit fails or `interrupted` says so. Then read the study again. */
MUST_CHECK bool soak_run(struct inspection *inspection, const struct soak_request *request,
                         struct error *err);
