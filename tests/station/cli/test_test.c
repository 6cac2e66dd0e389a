/* lcdiqc test */
#include <string.h>
#include <unistd.h>

#include "tests/station/cli/json_output.h"

#define test_on_sim(...) lcdiqc("test", "--module", "mi1602k1", "--fixture", "sim", __VA_ARGS__)

static const json_t *named(const json_t *result, const char *list, const char *name)
{
    const json_t *items = json_object_get(result, list);

    for (size_t i = 0; i < json_array_size(items); i++) {
        if (strcmp(json_text_at(json_array_get(items, i), "name"), name) == 0)
            return json_array_get(items, i);
    }
    return NULL;
}

static void a_good_unit_passes_and_nothing_is_stored(void **state)
{
    struct run run = test_on_sim("--format", "json");
    json_t *result = json_output(run, 0);
    const json_t *vop = named(result, "measurements", "vop");

    assert_string_equal(run.err, "");
    assert_string_equal(json_text_at(result, "verdict"), "pass");
    assert_string_equal(json_text_at(result, "scope"), "full");
    assert_true(json_is_true(json_object_get(result, "simulated")));
    assert_true(json_number_at(result, "timing_violations") == 0);
    assert_true(json_number_at(result, "electrical_ms") <= 500);
    assert_true(json_number_at(result, "total_ms") > 10000);
    assert_string_equal(json_text_at(named(result, "steps", "bus-width"), "outcome"), "pass");
    assert_string_equal(json_text_at(vop, "unit"), "V");
    assert_string_equal(json_text_at(vop, "source"), "MI1602K1 1.4");
    assert_contains(run.out, "\"min\": 4.4,");
    assert_contains(run.out, "\"max\": 4.8,");
    assert_true(json_is_null(json_object_get(named(result, "measurements", "idd-lines"), "min")));
    assert_int_not_equal(access("test.db", F_OK), 0);
    json_decref(result);
}

static void each_verdict_has_its_exit_status(void **state)
{
    static const struct {
        const char *fault, *verdict, *diagnosis;
        int status;
    } cases[] = {
        {"idd:9", "fail", "supply current", 1},
        {"backlight-open", "fail", "is open", 1},
        {"dot:1:3:2:4", "fail", "row 2, column 4: dot 3 of line 5", 1},
        {"stuck-low:db3", "fail", "DB3, pin 10, stuck low", 1},
        {"stuck-low:E", "fail", "no answer", 1},
        {"adc-error", "error", "ADC", 3},
        {"absent", "incomplete", "seated", 4},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        json_t *result = json_output(test_on_sim("--sim-fault", cases[i].fault, "--format", "json"),
                                     cases[i].status);

        assert_string_equal(json_text_at(result, "verdict"), cases[i].verdict);
        assert_contains(json_text_at(result, "diagnosis"), cases[i].diagnosis);
        json_decref(result);
    }
}

static void the_electrical_steps_alone_can_pass_and_say_so(void **state)
{
    json_t *result = json_output(
        test_on_sim("--electrical", "--bus", "4", "--sim-fault", "dot:0:0:0:0", "--format", "json"),
        0);

    assert_string_equal(json_text_at(result, "scope"), "electrical");
    assert_null(named(result, "steps", "patterns"));
    assert_null(named(result, "steps", "bus-width"));
    assert_contains(test_on_sim("--electrical").out, "Verdict: pass (electrical steps only)");
    json_decref(result);
}

static void text_and_csv_are_marked_simulated(void **state)
{
    char *csv = assert_status(test_on_sim("--format", "csv", "--sim-fault", "open:DB1"), 1).out;

    assert_contains(test_on_sim("--bus", "8").out, "Verdict: pass (simulated)");
    assert_contains(csv, "record,name,value,unit,min,max,source,outcome,detail,simulated\r\n");
    assert_contains(csv, ",fail,\"DB1, pin 8, stuck high or open\",yes\r\n");
    assert_lacks(csv, ",no\r\n");
}

static void the_seed_picks_the_unit(void **state)
{
    assert_string_equal(test_on_sim("--sim-seed", "5").out, test_on_sim("--sim-seed", "5").out);
    assert_string_not_equal(test_on_sim("--sim-seed", "5").out, test_on_sim("--sim-seed", "6").out);
}

static void the_temperature_moves_the_window(void **state)
{
    assert_status(test_on_sim("--sim-fault", "vop:4.3"), 1);
    assert_status(test_on_sim("--sim-fault", "vop:4.3", "--temperature", "50"), 0);
}

static void bad_input_gets_one_line_and_leaves_the_trace_alone(void **state)
{
    static const char *const cases[][3] = {
        {"--sim-fault", "dot:9:0:0:0", "dot:9:0:0:0"},
        {"--bus", "6", "--bus"},
        {"--sim-seed", "-1", "--sim-seed"},
        {"--temperature", "298", "Celsius"},
    };

    write_file("old.vcd", "$comment kept $end");
    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        struct run run =
            assert_status(test_on_sim("--trace", "old.vcd", cases[i][0], cases[i][1]), 2);

        assert_string_equal(run.out, "");
        assert_contains(run.err, cases[i][2]);
        assert_string_equal(strchr(run.err, '\n'), "\n");
        assert_string_equal(read_file("old.vcd"), "$comment kept $end");
    }
}

static void a_simulated_fault_is_refused_on_a_real_fixture(void **state)
{
    struct run run =
        lcdiqc("test", "--module", "MI1602K1", "--fixture", "reference", "--sim-fault", "absent");

    assert_contains(assert_status(run, 2).err, "--sim-fault needs --fixture sim");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(a_good_unit_passes_and_nothing_is_stored),
        scratch_test(each_verdict_has_its_exit_status),
        scratch_test(the_electrical_steps_alone_can_pass_and_say_so),
        scratch_test(text_and_csv_are_marked_simulated),
        scratch_test(the_seed_picks_the_unit),
        scratch_test(the_temperature_moves_the_window),
        scratch_test(bad_input_gets_one_line_and_leaves_the_trace_alone),
        scratch_test(a_simulated_fault_is_refused_on_a_real_fixture),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
