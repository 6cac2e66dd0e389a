/* lcdiqc test: tests one unit, and stores nothing. */
#include <math.h>
#include <stdlib.h>

#include "common/memory.h"
#include "criteria/judge.h"
#include "criteria/verdict.h"
#include "reports/json.h"
#include "station/cli/rig.h"
#include "station/sequence/sequence.h"

struct result {
    const struct module *module;
    int bus_width;
    bool electrical_only;
    struct evidence evidence;
    struct ruling ruling;
    enum verdict verdict;
    int64_t violations; /* QUANTITY_NONE on a real bench, where nothing counts them */
};

/* One unit has no Ac and Re to go by, so a minor defect fails it too. */
static const struct {
    const char *word;
    enum status status;
} endings[] = {
    [VERDICT_PASS] = {"pass", STATUS_OK},
    [VERDICT_MINOR] = {"fail", STATUS_FAILED},
    [VERDICT_MAJOR] = {"fail", STATUS_FAILED},
    [VERDICT_UNJUDGED] = {"incomplete", STATUS_INCOMPLETE},
    [VERDICT_INCOMPLETE] = {"incomplete", STATUS_INCOMPLETE},
    [VERDICT_ERROR] = {"error", STATUS_FAULT},
};

static const char *diagnosis_of(const struct result *result)
{
    bool told = *result->evidence.diagnosis || result->verdict == VERDICT_PASS;

    return told ? result->evidence.diagnosis : result->ruling.text;
}

/* JSON */

static void put_quantity(json_t *object, const char *key, int64_t value, enum unit unit)
{
    put_real(object, key,
             value == QUANTITY_NONE ? NAN : (double)value / pow(10, unit_decimals(unit)));
}

static void put_step(json_t *object, const struct step_result *step)
{
    put_text(object, "name", step->name);
    put_text(object, "outcome", outcome_name(step->outcome));
    put_quantity(object, "duration_ms", step->duration_us, UNIT_MILLISECOND);
    put_text(object, "detail", step->detail);
}

static void put_measurement(json_t *object, const struct measurement *measurement)
{
    const struct limit *limit = &measurement->limit;

    put_text(object, "name", measurement->name);
    put_quantity(object, "value", measurement->value, limit->unit);
    put_text(object, "unit", unit_symbol(limit->unit));
    put_quantity(object, "min", limit->min, limit->unit);
    put_quantity(object, "max", limit->max, limit->unit);
    put_text(object, "source", limit->source);
    put_text(object, "outcome", outcome_name(measurement->outcome));
}

static void put_finding(json_t *object, const struct finding *finding)
{
    put_text(object, "kind", finding->kind);
    put_int(object, "row", finding->row == FINDING_NO_CELL ? QUANTITY_NONE : finding->row);
    put_int(object, "column", finding->column == FINDING_NO_CELL ? QUANTITY_NONE : finding->column);
    put_bool(object, "automatic", finding->automatic);
    put_text(object, "note", finding->note);
}

static bool print_json(const struct result *result, struct error *err)
{
    const struct evidence *evidence = &result->evidence;
    json_t *object = new_object();

    put_text(object, "verdict", endings[result->verdict].word);
    put_bool(object, "simulated", evidence->simulated);
    put_text(object, "diagnosis", diagnosis_of(result));
    put_text(object, "module", result->module->name);
    put_int(object, "bus", result->bus_width);
    put_text(object, "scope", result->electrical_only ? "electrical" : "full");
    put_quantity(object, "electrical_ms", evidence->electrical_us, UNIT_MILLISECOND);
    put_quantity(object, "total_ms", evidence->total_us, UNIT_MILLISECOND);
    put_int(object, "timing_violations", result->violations);

    json_t *steps = put(object, "steps", new_array());
    json_t *measurements = put(object, "measurements", new_array());
    json_t *findings = put(object, "findings", new_array());

    for (size_t i = 0; i < evidence->step_count; i++)
        put_step(append(steps, new_object()), &evidence->steps[i]);
    for (size_t i = 0; i < evidence->measurement_count; i++)
        put_measurement(append(measurements, new_object()), &evidence->measurements[i]);
    for (size_t i = 0; i < evidence->finding_count; i++)
        put_finding(append(findings, new_object()), &evidence->findings[i]);
    return write_json(object, stdout, err);
}

/* CSV and text */

static void add_measurement(struct table *table, const struct measurement *measurement)
{
    const struct limit *limit = &measurement->limit;
    int decimals = unit_decimals(limit->unit);

    table_text(table, measurement->name);
    table_quantity(table, measurement->value, decimals);
    table_text(table, unit_symbol(limit->unit));
    table_quantity(table, limit->min, decimals);
    table_quantity(table, limit->max, decimals);
    table_text(table, limit->source);
    table_text(table, outcome_name(measurement->outcome));
}

/* The unit and its steps, whose value is the time that they took. */
static void add_timed_row(struct table *table, const char *record, const char *name, int64_t us,
                          const char *outcome, const char *detail, bool simulated)
{
    table_text(table, record);
    table_text(table, name);
    table_quantity(table, us, 3);
    table_text(table, unit_symbol(UNIT_MILLISECOND));
    for (int i = 0; i < 3; i++)
        table_text(table, NULL);
    table_text(table, outcome);
    table_text(table, detail);
    table_bool(table, simulated);
}

static bool print_csv(const struct result *result, struct error *err)
{
    static const char *const columns[] = {"record", "name",   "value",   "unit",   "min",
                                          "max",    "source", "outcome", "detail", "simulated"};
    const struct evidence *evidence = &result->evidence;
    struct table *table = table_open(stdout, TABLE_CSV, columns, ARRAY_LENGTH(columns));

    add_timed_row(table, "verdict", result->electrical_only ? "electrical" : "full",
                  evidence->total_us, endings[result->verdict].word, diagnosis_of(result),
                  evidence->simulated);
    for (const struct step_result *step = evidence->steps;
         step < evidence->steps + evidence->step_count; step++)
        add_timed_row(table, "step", step->name, step->duration_us, outcome_name(step->outcome),
                      step->detail, evidence->simulated);
    for (size_t i = 0; i < evidence->measurement_count; i++) {
        table_text(table, "measurement");
        add_measurement(table, &evidence->measurements[i]);
        table_text(table, NULL);
        table_bool(table, evidence->simulated);
    }
    return table_close(table, err);
}

static bool print_steps(const struct evidence *evidence, struct error *err)
{
    static const char *const columns[] = {"step", "outcome", "ms", "detail"};
    struct table *table = table_open(stdout, TABLE_TEXT, columns, ARRAY_LENGTH(columns));

    for (size_t i = 0; i < evidence->step_count; i++) {
        table_text(table, evidence->steps[i].name);
        table_text(table, outcome_name(evidence->steps[i].outcome));
        table_real(table, (double)evidence->steps[i].duration_us / 1000, 1);
        table_text(table, evidence->steps[i].detail);
    }
    return table_close(table, err);
}

static bool print_measurements(const struct evidence *evidence, struct error *err)
{
    static const char *const columns[] = {"measurement", "value",  "unit",   "min",
                                          "max",         "source", "outcome"};
    struct table *table = table_open(stdout, TABLE_TEXT, columns, ARRAY_LENGTH(columns));

    for (size_t i = 0; i < evidence->measurement_count; i++)
        add_measurement(table, &evidence->measurements[i]);
    return table_close(table, err);
}

static bool print_text(const struct result *result, struct error *err)
{
    const struct evidence *evidence = &result->evidence;
    const char *diagnosis = diagnosis_of(result);

    cli_print("%s, %d-bit bus%s", result->module->name, result->bus_width,
              evidence->simulated ? ", SIMULATED" : "");
    putchar('\n');
    if (!print_steps(evidence, err))
        return false;
    putchar('\n');
    if (evidence->measurement_count > 0) {
        if (!print_measurements(evidence, err))
            return false;
        putchar('\n');
    }
    cli_print("Time: %s ms electrical, %s s in all",
              quantity_rounded(evidence->electrical_us, 3, 0).text,
              quantity_rounded(evidence->total_us, 6, 1).text);
    if (result->verdict == VERDICT_MINOR || result->verdict == VERDICT_MAJOR)
        cli_print("Rule: %s", result->ruling.text);
    cli_print("Verdict: %s%s%s%s%s", endings[result->verdict].word,
              result->electrical_only ? " (electrical steps only)" : "",
              evidence->simulated ? " (simulated)" : "", *diagnosis ? ": " : "", diagnosis);
    return true;
}

/* The command */

static bool seat_unit(struct rig *rig, const struct args *args, const struct module *module,
                      const struct sequence_options *options, struct error *err)
{
    const char **faults = NULL;
    size_t count = 0;

    for (const char *fault; (fault = args_nth(args, "sim-fault", count));)
        *ARRAY_APPEND(faults, count) = fault;
    if (rig_sim(rig))
        sim_set_temperature(rig_sim(rig), options->temperature_mc);

    bool ok = rig_seat(rig, module, 1, faults, count, err);
    free(faults);
    return ok;
}

static void warn_of_gaps(struct rig *rig, const struct module *module,
                         const struct sequence_options *options)
{
    struct gaps gaps;

    sequence_find_gaps(rig_bench(rig), module, options, &gaps);
    for (size_t i = 0; i < gaps.count; i++)
        cli_say("%s will not run: %s", gaps.items[i].step, gaps.items[i].why);
    if (!rig_inspector(rig) && !options->electrical_only)
        cli_say("nobody looks at the glass here, so the unit cannot pass: add --electrical, or use "
                "`lcdiqc station`");
}

/* A station fault is both printed as the verdict and returned as the error. */
static bool test_unit(struct rig *rig, const struct args *args,
                      const struct sequence_options *options, struct result *result,
                      struct error *err)
{
    struct evidence *evidence = &result->evidence;
    enum table_format format = args_format(args, TABLE_TEXT);
    struct error print_err;

    warn_of_gaps(rig, result->module, options);

    bool ran =
        sequence_run(rig_bench(rig), result->module, rig_inspector(rig), options, evidence, err);
    result->bus_width = rig_bench(rig)->pins.bus_width;
    result->electrical_only = options->electrical_only;
    result->violations = rig_sim(rig) ? (int64_t)sim_violation_count(rig_sim(rig)) : QUANTITY_NONE;
    result->ruling =
        judge_findings(result->module, evidence->findings, evidence->finding_count, NULL);
    result->verdict = verdict_of_attempt(evidence, result->ruling.grade, NULL, 0);
    return (format == TABLE_JSON  ? print_json
            : format == TABLE_CSV ? print_csv
                                  : print_text)(result, ran ? err : &print_err) &&
           ran;
}

static bool test_on_rig(const struct args *args, const struct sequence_options *options,
                        struct result *result, struct error *err)
{
    struct font font;

    if (!sequence_font(result->module, &font, err))
        return false;

    struct rig *rig = rig_open(args, err);
    bool ok = rig && seat_unit(rig, args, result->module, options, err) &&
              test_unit(rig, args, options, result, err);

    return rig_close(rig, ok, err);
}

static bool run_test(const struct args *args, enum status *status, struct error *err)
{
    enum { COLDEST_MC = -60000, HOTTEST_MC = 150000 };
    struct sequence_options options = {QUANTITY_NONE, args_has(args, "electrical")};

    if (!args_quantity(args, "temperature", 3, &options.temperature_mc, err))
        return false;
    if (args_has(args, "temperature") &&
        (options.temperature_mc < COLDEST_MC || options.temperature_mc > HOTTEST_MC))
        return fail_input(err, "--temperature: give degrees Celsius, from %d to %d",
                          COLDEST_MC / 1000, HOTTEST_MC / 1000);

    struct module *module = module_load(args_text(args, "module"), err);
    if (!module)
        return false;

    struct result *result = xcalloc(1, sizeof *result);
    result->module = module;

    bool ok = test_on_rig(args, &options, result, err);
    *status = endings[result->verdict].status;
    free(result);
    module_free(module);
    return ok;
}

static const struct command_option test_options[] = {
    {"module", "MODULE", "a model name or a module file", OPTION_REQUIRED},
    RIG_OPTIONS(OPTION_REQUIRED),
    {"electrical", NULL, "only the steps that need no inspector", 0},
    {"temperature", "CELSIUS", "at the bench, for the VOP window (default: 25)", 0},
    {"sim-fault", "FAULT", "a fault of the simulated unit, such as stuck-low:DB3", OPTION_REPEATS},
    {0},
};

const struct command test_commands[] = {
    {"test", TOPIC_BENCH, "Test one unit, and store nothing", NULL, test_options,
     "lcdiqc test --module LT-1602F2-692 --fixture sim --sim-fault stuck-low:DB3", run_test},
    {0},
};
