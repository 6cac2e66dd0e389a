/* Grades a unit's findings by its module's defect table. */
#pragma once

#include "criteria/finding.h"
#include "criteria/module.h"

enum { RULING_TEXT_SIZE = 320 };

struct ruling {
    enum grade grade;
    /* "3 black spots of 0.10-0.15 mm, 2 allowed (8-4, item 9): minor" */
    char text[RULING_TEXT_SIZE];
};

/*
 * Returns the unit's ruling: the worst of its findings', whatever their order. `each`, unless it is
 * NULL, gets a ruling for every finding. A finding that the table cannot decide (an unknown kind, a
 * missing size) takes its `classed` grade, and is GRADE_UNJUDGED without one.
 */
struct ruling judge_findings(const struct module *module, const struct finding *findings,
                             size_t count, struct ruling *each);
