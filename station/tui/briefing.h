/* What the operator must know about a lot before any power is applied. */
#pragma once

#include "station/tui/ui.h"

/* What stands between this bench and a sound verdict on the lot. */
struct cautions {
    struct gaps gaps;          /* that are not waived */
    const char *overdue_since; /* the day that calibration was due, or NULL */
};

void cautions_find(const struct ui *ui, const struct inspection *inspection,
                   struct cautions *cautions);

/* The plan, why its severity applies, polarity, viewing conditions, cautions and the pull list. */
bool briefing_run(struct ui *ui, struct inspection *inspection); /* false: the operator left */

/* "80 units: accept 1, reject 2 (normal, AQL 0.65, letter J)" */
struct sentence plan_sentence(const struct plan *plan);

/* "Pin 16 is the anode (+); the cathode (-) is pin 15." */
struct sentence polarity_sentence(const struct module *module);
