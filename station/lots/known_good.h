/*
 * Three units in a row that fail alike may be the station's fault. Nothing more is counted against
 * the supplier until a known-good unit has passed on the same bench.
 */
#pragma once

#include "station/lots/inspection.h"

enum { KNOWN_GOOD_STREAK = 3 };

struct known_good_need {
    bool due;
    char why[ERROR_MESSAGE_SIZE]; /* a sentence for the operator */
};

MUST_CHECK bool known_good_need(const struct inspection *inspection, struct known_good_need *need,
                                struct error *err);

/* Whether this verdict on the known-good unit clears the station. */
bool known_good_clears(enum verdict verdict);

/*
 * For inspection_test(). If the known-good unit failed, whether it was due or not, this voids each
 * failure since the bench's last pass that the station could have caused.
 */
MUST_CHECK bool known_good_conclude(const struct inspection *inspection,
                                    const struct unit_result *result, struct error *err);
