#include "criteria/table_review.h"

#include "criteria/judge.h"
#include "criteria/subject.h"

enum { MAX_PROBES = 64 };

/* Sizes on and beside the edges of a kind's bands, which is where gaps are. */
struct probes {
    int64_t sizes_um[MAX_PROBES];
    size_t count;
};

static void add_probe(struct probes *probes, int64_t size_um)
{
    for (size_t i = 0; i < probes->count; i++) {
        if (probes->sizes_um[i] == size_um)
            return;
    }
    if (size_um > 0 && probes->count < MAX_PROBES)
        probes->sizes_um[probes->count++] = size_um;
}

static void add_edge(struct probes *probes, const struct band_end *end)
{
    for (int step = -1; end->is_set && step <= 1; step++)
        add_probe(probes, end->value + step);
}

static struct probes probes_of(const struct defect_table *table, const struct kind *kind)
{
    struct probes probes = {0};

    for (const struct rule *rule = table->rules; rule < table->rules + table->count; rule++) {
        for (size_t i = 0; i < MEASURE_COUNT && rule_has_kind(rule, kind); i++) {
            add_edge(&probes, &rule->bands[i].low);
            add_edge(&probes, &rule->bands[i].high);
        }
    }
    add_probe(&probes, 1);
    return probes;
}

/* Tries the finding in each zone, with the display off and on. It is left as it last was. */
static enum doubt doubt_anywhere(const struct module *module, struct finding *finding)
{
    for (finding->zone = ZONE_VIEWING;; finding->zone++) {
        for (int on = 0; on <= 1; on++) {
            finding->display_on = on ? ANSWER_YES : ANSWER_NO;

            enum doubt doubt = subject_of(module, finding).doubt;
            if (doubt != DOUBT_NONE)
                return doubt;
        }
        if (finding->zone == ZONE_BACK)
            return DOUBT_NONE;
    }
}

static void warn_of_gap(const char *name, const struct kind *kind, const struct finding *finding,
                        struct problems *warnings)
{
    const char *display = finding->display_on == ANSWER_YES ? ", display on" : "";

    if (kind->shape == SHAPE_NONE)
        problems_add(warnings, "%s: no row covers %s in zone %s%s", name, kind->name,
                     zone_name(finding->zone), display);
    else
        problems_add(warnings, "%s: no row covers %s of %s x %s mm in zone %s%s", name, kind->name,
                     quantity_text(finding->length_um, 3).text,
                     quantity_text(finding->width_um, 3).text, zone_name(finding->zone), display);
}

/* Names the first gap among the rows of a kind that has some. */
static void review_bands(const struct module *module, const char *name, const struct kind *kind,
                         struct problems *warnings)
{
    struct probes probes = probes_of(module->defects, kind);
    struct finding finding = finding_of_kind(kind->name);

    for (size_t i = 0; i < probes.count * probes.count; i++) {
        /* Round ones come first, since they make the clearest example. */
        finding.length_um = probes.sizes_um[i % probes.count];
        finding.width_um = probes.sizes_um[(i + i / probes.count) % probes.count];

        enum doubt doubt = doubt_anywhere(module, &finding);
        if (doubt == DOUBT_NO_DOT)
            problems_add(warnings, "%s: %s is judged by the dot size, which [glass] does not give",
                         name, kind->name);
        else if (doubt == DOUBT_NO_ROW)
            warn_of_gap(name, kind, &finding, warnings);
        if (doubt != DOUBT_NONE)
            return;
    }
}

void table_review(const struct module *module, const char *name, struct problems *warnings)
{
    for (size_t i = 0; i < kind_count(); i++) {
        const struct kind *kind = kind_at(i);
        struct finding finding = finding_of_kind(kind->name);
        enum grade grade = judge_findings(module, &finding, 1, NULL).grade;

        if (kind_is_automatic(kind) && grade == GRADE_UNJUDGED)
            problems_add(warnings,
                         "%s: no row grades %s, so a unit that fails that step waits for "
                         "the inspector's class",
                         name, kind->name);
        else if (kind_is_automatic(kind) && grade == GRADE_PASS)
            problems_add(warnings, "%s: %s is tolerated, so a unit can fail that step and pass",
                         name, kind->name);
        else if (judge_inputs(module, kind).has_rule)
            review_bands(module, name, kind, warnings);
    }
}
