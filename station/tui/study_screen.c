#include "station/tui/study_screen.h"

#include <stdlib.h>

#include "station/lots/study.h"
#include "station/tui/briefing.h"
#include "station/tui/dialog.h"
#include "station/tui/unit.h"

static const char *unit_detail(const struct study *study, int unit, enum purpose purpose,
                               struct arena *arena)
{
    const struct study_unit *state = &study->units[unit - 1];

    if (purpose == PURPOSE_BASELINE && !study_unit_is_due(study, unit, purpose))
        return "has its baseline";
    if (state->verdict == STUDY_INCOMPLETE)
        return state->why;
    return arena_printf(arena, "%s%s%s", study_verdict_name(state->verdict),
                        *state->why ? ": " : "", state->why);
}

/* The units that are due come first. Returns the chosen one, or 0 to leave. */
static int choose_unit(struct ui *ui, struct inspection *inspection, const struct study *study,
                       enum purpose purpose, const char *news)
{
    struct arena *arena = &inspection->arena;
    struct choice *choices = arena_calloc(arena, (size_t)study->unit_count, sizeof *choices);
    int *units = arena_calloc(arena, (size_t)study->unit_count, sizeof *units);
    size_t count = 0;

    for (int due = 1; due >= 0; due--) {
        for (int unit = 1; unit <= study->unit_count; unit++) {
            if (study_unit_is_due(study, unit, purpose) != due)
                continue;
            units[count] = unit;
            choices[count++] = (struct choice){arena_strdup(arena, unit_name(unit).text),
                                               unit_detail(study, unit, purpose, arena)};
        }
    }

    struct question question = {
        .title = "Reliability study",
        .prompt = study_unit_is_due(study, units[0], purpose)
                      ? arena_printf(arena, "Seat a unit for its %s, choose it, and press Enter.",
                                     purpose_name(purpose))
                      : arena_printf(arena, "Every unit has its %s. Press Esc to leave.",
                                     purpose_name(purpose)),
        .text = arena_printf(arena, "%sThe stress: %s.\nBacklight: %s", news,
                             study->test->condition, polarity_sentence(inspection->module).text),
        .choices = choices,
        .count = count,
    };
    int answer = dialog_ask(ui, &question);

    return answer == NO_ANSWER ? 0 : units[answer];
}

static char *news_of(int unit, const struct unit_result *result)
{
    const char *why =
        *result->evidence.diagnosis ? result->evidence.diagnosis : result->ruling.text;

    return xasprintf("%s: %s (%s).\n\n", unit_name(unit).text, verdict_name(result->verdict), why);
}

void study_screen_run(struct ui *ui, struct inspection *inspection)
{
    struct unit_result result;
    char *news = xstrdup("");
    struct study study;
    struct error err;

    while (dialog_check(ui, study_read(inspection, &study, &err), &err)) {
        struct unit_order order = {.purpose = study.stress ? PURPOSE_RETEST : PURPOSE_BASELINE};

        order.unit = choose_unit(ui, inspection, &study, order.purpose, news);
        if (order.unit == 0)
            break;
        if (dialog_check(ui, study_check_turn(&study, order.unit, order.purpose, &err), &err) &&
            unit_run(ui, inspection, order, &result)) {
            free(news);
            news = news_of(order.unit, &result);
        }
    }
    free(news);
}
