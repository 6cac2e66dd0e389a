#include "station/tui/cautions.h"

#include <string.h>

void cautions_find(const struct ui *ui, const struct inspection *inspection,
                   struct cautions *cautions)
{
    const struct bench *bench = ui->options->bench;
    const char *due = bench->info.calibration_due;
    struct sequence_options options = {.temperature_mc = inspection->lot.temperature_mc};
    struct gaps *gaps = &cautions->gaps;
    size_t kept = 0;

    sequence_find_gaps(bench, inspection->module, &options, gaps);
    for (size_t i = 0; i < gaps->count; i++) {
        if (!event_list_find(&inspection->events, EVENT_WAIVE, NULL, gaps->items[i].step))
            gaps->items[kept++] = gaps->items[i];
    }
    gaps->count = kept;
    cautions->overdue_since = due && strcmp(due, date_today().text) < 0 ? due : NULL;
}

void cautions_draw(struct area *area, const struct cautions *cautions, const char *remedy)
{
    const struct gaps *gaps = &cautions->gaps;

    if (cautions->overdue_since)
        draw_text(area, STYLE_WARNING, "The fixture's calibration is OVERDUE since %s.",
                  cautions->overdue_since);
    if (gaps->count > 0)
        draw_text(area, STYLE_WARNING, "This fixture cannot test %s%s, so no unit can pass. %s",
                  gaps->items[0].step, gaps->count > 1 ? " and more" : "", remedy);
}
