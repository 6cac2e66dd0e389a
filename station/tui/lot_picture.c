/* What the lot screen shows. lot_screen.c says what it does. */
#include "common/text.h"
#include "reports/lot_report.h"
#include "station/tui/dialog.h"
#include "station/tui/lot_screen.h"
#include "station/tui/tally.h"
#include "station/tui/unit.h"

struct headline {
    const char *word; /* in large letters */
    enum style style;
    struct sentence line;
    struct sentence reason;
};

/* A diagnosis that only names a kind of finding adds nothing to the ruling. */
static const char *diagnosis_or(const char *diagnosis, const char *fallback)
{
    return *diagnosis && !kind_find(diagnosis) ? diagnosis : fallback;
}

static struct headline unit_headline(const struct lot_screen *screen)
{
    static const struct {
        const char *word;
        enum style style;
        const char *says;
    } verdicts[] = {
        [VERDICT_PASS] = {"PASS", STYLE_GOOD, "PASS"},
        [VERDICT_MINOR] = {"FAIL", STYLE_BAD, "FAIL, a minor defect"},
        [VERDICT_MAJOR] = {"FAIL", STYLE_BAD, "FAIL, a major defect"},
        [VERDICT_UNJUDGED] = {"HOLD", STYLE_WARNING, "no verdict until a finding is classed"},
        [VERDICT_INCOMPLETE] = {"RETEST", STYLE_WARNING, "no verdict, as the test is incomplete"},
        [VERDICT_ERROR] = {"FAULT", STYLE_WARNING, "no verdict, as the STATION has a fault"},
    };
    const struct unit_result *result = &screen->result;
    const struct unit_state *state =
        unit_list_find(&screen->inspection->units, result->attempt.unit);
    enum verdict verdict = unit_verdict(screen->inspection, result);
    struct headline headline = {verdicts[verdict].word, verdicts[verdict].style,
                                unit_name(result->attempt.unit),
                                sentence_of(diagnosis_or(result->evidence.diagnosis, ""))};
    const char *rule = verdict != result->verdict && state ? state->rule : result->ruling.text;
    bool is_judged = verdict != VERDICT_INCOMPLETE && verdict != VERDICT_ERROR;

    text_append(headline.line.text, sizeof headline.line.text, ": %s.", verdicts[verdict].says);
    if (is_judged && state && inspection_is_beyond_sample(screen->inspection, state))
        text_append(headline.line.text, sizeof headline.line.text,
                    " Set it aside. It is past that class's sample, and is not counted.");
    else if (state && (verdict == VERDICT_MINOR || verdict == VERDICT_MAJOR))
        text_append(headline.line.text, sizeof headline.line.text, " Set it aside.");
    if (verdict == VERDICT_PASS) /* a step that was waived is no news */
        *headline.reason.text = '\0';
    if (is_judged && (result->evidence.finding_count > 0 || verdict != VERDICT_PASS))
        text_append(headline.reason.text, sizeof headline.reason.text, "%s%s",
                    *headline.reason.text ? ". " : "", sentence_of(rule).text);
    return headline;
}

static struct headline lot_headline(const struct lot *lot)
{
    static const struct {
        const char *word;
        enum style style;
    } decisions[] = {
        [DECISION_OPEN] = {"OPEN", STYLE_WARNING},
        [DECISION_ACCEPTED] = {"ACCEPTED", STYLE_GOOD},
        [DECISION_REJECTED] = {"REJECTED", STYLE_BAD},
    };
    struct headline headline = {.word = decisions[lot->state.verdict].word,
                                .style = decisions[lot->state.verdict].style};

    if (lot->state.voided)
        headline = (struct headline){.word = "VOIDED", .style = STYLE_WARNING};
    text_format(headline.line.text, sizeof headline.line.text, "Lot %s%s.", headline.word,
                lot_stopped_early(lot) ? " before its whole sample was tested" : "");
    if (lot->state.disposition != DISPOSITION_NONE)
        text_append(headline.line.text, sizeof headline.line.text, " Disposition: %s.",
                    disposition_phrase(lot->state.disposition));
    return headline;
}

static struct sentence prompt_to_seat(const struct lot_screen *screen)
{
    struct sentence prompt;
    char place[64] = "";

    if (screen->inspection->lot.box_size > 0)
        text_format(place, sizeof place, "box %d, ", screen->pull.box);
    if (lot_screen_is_retest(screen))
        text_format(prompt.text, sizeof prompt.text, "Reseat unit %d, then press Enter.",
                    screen->unit);
    else
        text_format(prompt.text, sizeof prompt.text, "Seat unit %d (%splace %d), then press Enter.",
                    screen->unit, place, screen->pull.place);
    return prompt;
}

static struct sentence prompt_of(const struct lot_screen *screen)
{
    switch (screen->task) {
    case TASK_UNIT:
        return prompt_to_seat(screen);
    case TASK_KNOWN_GOOD:
        return sentence_of("Seat the KNOWN-GOOD unit, then press Enter.");
    case TASK_CLASS:
        return sentence_of("A finding waits to be classed. Press Enter.");
    case TASK_DISPOSE:
        return sentence_of(lot_stopped_early(&screen->inspection->lot)
                               ? "Press Enter to stop here, or C to finish the sample."
                               : "Press Enter to say what becomes of this lot.");
    default:
        return sentence_of("This lot is finished. W writes its report, and Enter leaves it.");
    }
}

static void draw_cautions(struct area *area, const struct lot_screen *screen)
{
    const struct cautions *cautions = &screen->cautions;

    if (screen->need.due)
        draw_text(area, STYLE_WARNING, "%s.", sentence_of(screen->need.why).text);
    if (screen->task != TASK_UNIT && screen->task != TASK_KNOWN_GOOD)
        return;
    if (cautions->overdue_since)
        draw_text(area, STYLE_WARNING, "The fixture's calibration is OVERDUE since %s.",
                  cautions->overdue_since);
    if (cautions->gaps.count > 0)
        draw_text(area, STYLE_WARNING, "This fixture cannot test %s%s, so no unit can pass. See P.",
                  cautions->gaps.items[0].step, cautions->gaps.count > 1 ? " and more" : "");
}

/* Where there is no result to show: what has counted against the lot so far. */
static void draw_defectives(struct area area, const struct inspection *inspection)
{
    struct list list = {.columns = "llc", .chosen = LIST_NO_ROW};

    for (size_t i = 0; i < inspection->events.count; i++) {
        const struct event *event = &inspection->events.events[i];

        if (event->kind == EVENT_LOT_FINDING && !event->retracted) {
            list_add(&list, "The lot");
            list_add(&list, "%s", event->value);
            list_add(&list, "%s", event->why);
        }
    }
    for (size_t i = 0; i < inspection->units.count; i++) {
        const struct unit_state *unit = &inspection->units.units[i];

        if (unit->verdict != VERDICT_PASS) {
            list_add(&list, "Unit %d", unit->unit);
            list_add(&list, "%s", verdict_name(unit->verdict));
            list_add(&list, "%s", diagnosis_or(unit->diagnosis, unit->rule));
        }
    }
    if (list_rows(&list) > area.height) {
        list.cell_count = 3 * (size_t)int_max(area.height - 1, 0);
        area_put(area_cut_bottom(&area, 1), 0, 3, STYLE_QUIET, "and more: see the report");
    }
    list_draw(&list, &area);
    list_free(&list);
}

static void draw_headline(struct area *area, const struct headline *headline)
{
    draw_text(area, headline->style, "%s", headline->line.text);

    struct area reason = *area;
    reason.height = int_min(reason.height, int_max(area->height / 2, 2));
    draw_text(&reason, STYLE_PLAIN, "%s", headline->reason.text);
    area_cut_top(area, reason.top - area->top);
}

void lot_screen_draw(const struct lot_screen *screen, const char *prompt)
{
    static const struct screen about = {
        .help = "The line at the top says what to do next. Enter does it, and so does the "
                "fixture's start button. Power is off whenever this screen shows, and every "
                "verdict on it is saved.\n\n"
                "R    reseats the last unit and tests it again; both tests are kept\n"
                "U    undoes a slip, as an amendment with your name and the reason\n"
                "P    shows the plan and the pull list\n"
                "M    more: the known-good unit, a finding on the whole lot, corrections\n"
                "C    finishes the sample of a lot that is rejected already\n"
                "W    writes the lot's report\n"
                "A    lets the simulated inspector do the rest, on the simulated bench\n"
                "Esc  parks the lot; it resumes at the same unit\n\n"
                "The lot is accepted with Ac defective units or fewer, and rejected at Re.\n\n"
                "Units:  ■ passed   m minor   X major   ? to be classed   ▶ next   · due",
    };
    const struct inspection *inspection = screen->inspection;
    bool is_over = screen->task == TASK_DISPOSE || screen->task == TASK_LEAVE;
    struct area area = ui_begin(screen->ui, &about, "Lot");
    struct headline unit = {.word = "READY", .style = STYLE_QUIET};
    struct headline lot = lot_headline(&inspection->lot);

    if (screen->has_result)
        unit = unit_headline(screen);
    else if (!is_over)
        text_format(unit.reason.text, sizeof unit.reason.text, "Backlight: %s",
                    polarity_sentence(inspection->module).text);
    dialog_prompt(&area, prompt ? prompt : prompt_of(screen).text);
    area_cut_bottom(&area, 1);
    area_cut_left(&area, 1);
    if (!inspection->lot.imported)
        tally_draw_units(&area, inspection, screen->task == TASK_UNIT ? screen->unit : 0);

    struct area top = area_cut_top(&area, BANNER_HEIGHT + 1);
    tally_draw_table(area_cut_right(&top, TALLY_WIDTH), &inspection->lot);
    area_cut_right(&top, 2);
    draw_banner(top, is_over ? lot.style : unit.style, is_over ? lot.word : unit.word);
    area_cut_right(&area, 1);
    if (is_over)
        draw_text(&area, lot.style, "%s", lot.line.text);
    draw_headline(&area, &unit);
    draw_cautions(&area, screen);
    area_cut_top(&area, area.height > 6);
    area_cut_bottom(&area, 1);
    if (screen->has_result && !is_over)
        draw_readings(&area, &screen->result.evidence);
    else
        draw_defectives(area, inspection);
}
