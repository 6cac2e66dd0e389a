#include "station/lots/known_good.h"

#include <string.h>

#include "common/text.h"

/* The way in which an attempt failed, if it stands and the station could be the cause; or NULL. */
static const struct finding *way_of_failing(const struct inspection *inspection,
                                            const struct attempt *attempt)
{
    for (size_t i = 0; i < inspection->findings.count; i++) {
        const struct ruled_finding *ruled = &inspection->findings.findings[i];

        if (ruled->attempt_id == attempt->stamp.id && ruled->grade != GRADE_PASS &&
            !finding_is_physical(&ruled->finding))
            return &ruled->finding;
    }
    return NULL;
}

/* Two dead dots in different places are not one fault. */
static bool fail_alike(const struct finding *a, const struct finding *b)
{
    return strcmp(a->kind, b->kind) == 0 && a->row == b->row && a->column == b->column;
}

bool known_good_clears(enum verdict verdict)
{
    return verdict == VERDICT_PASS;
}

static bool is_failure(enum verdict verdict)
{
    return verdict == VERDICT_MINOR || verdict == VERDICT_MAJOR;
}

/* Goes back from this bench's latest attempt, to the last known-good run at most. */
static void look_back(const struct inspection *inspection, const struct attempt_list *list,
                      struct known_good_need *need)
{
    const struct finding *way = NULL;

    for (size_t i = list->count; i-- > 0 && need->suspect_count < KNOWN_GOOD_STREAK;) {
        const struct attempt *attempt = &list->attempts[i];
        const struct unit_state *unit = unit_list_find(&inspection->units, attempt->unit);

        if (attempt->voided || strcmp(attempt->stamp.bench, db_bench(inspection->db)) != 0 ||
            (attempt->verdict != VERDICT_PASS && !is_failure(attempt->verdict)))
            continue;
        if (attempt->purpose == PURPOSE_KNOWN_GOOD) {
            need->due = !known_good_clears(attempt->verdict);
            text_copy(need->why, sizeof need->why,
                      "the known-good unit failed: mend the station, then test that unit again");
            return;
        }
        if (!unit || unit->attempt_id != attempt->stamp.id)
            continue;

        const struct finding *found = way_of_failing(inspection, attempt);
        if (!found || (way && !fail_alike(way, found)))
            return;
        way = found;
        need->suspects[need->suspect_count].unit = attempt->unit;
        text_copy(need->suspects[need->suspect_count++].attempt_uuid, UUID_TEXT_SIZE,
                  attempt->stamp.uuid);
    }
    need->due = way && need->suspect_count == KNOWN_GOOD_STREAK;
    if (need->due)
        text_format(need->why, sizeof need->why,
                    "%d units in a row failed in the same way (%s): test the known-good unit, "
                    "to show that the station is sound",
                    KNOWN_GOOD_STREAK, way->kind);
}

bool known_good_need(const struct inspection *inspection, struct known_good_need *need,
                     struct error *err)
{
    struct arena arena = {0};
    struct attempt_list list;
    bool ok =
        db_list_attempts(inspection->db, inspection->lot.stamp.id, EVERY_UNIT, &arena, &list, err);

    *need = (struct known_good_need){0};
    if (ok)
        look_back(inspection, &list, need);
    if (!need->due)
        *need = (struct known_good_need){0};
    arena_free(&arena);
    return ok;
}

bool known_good_conclude(const struct inspection *inspection, const struct unit_result *result,
                         struct error *err)
{
    struct known_good_need need;

    if (!is_failure(result->verdict))
        return true;

    bool ok = known_good_need(inspection, &need, err);
    for (int i = 0; ok && i < need.suspect_count; i++) {
        struct event event = {.lot_id = inspection->lot.stamp.id,
                              .kind = EVENT_VOID_ATTEMPT,
                              .unit = need.suspects[i].unit,
                              .target = need.suspects[i].attempt_uuid,
                              .who = result->attempt.operator_name,
                              .why = "the known-good unit failed too, so the station is at fault"};

        ok = db_add_event(inspection->db, &event, err);
    }
    return ok;
}
