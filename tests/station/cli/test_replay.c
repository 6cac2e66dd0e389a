/* lcdiqc replay, and the traces of lcdiqc test */
#include "common/text.h"
#include "tests/station/cli/json_output.h"

#define replay(...) lcdiqc("replay", "--module", "LT-1602F2-692", __VA_ARGS__)

/* A write-only 4-bit bus, as an analyser would capture it. */
struct recording {
    char text[8000];
    long at_ns;
};

static void begin(struct recording *recording, const char *rate)
{
    text_format(recording->text, sizeof recording->text,
                "$comment Acquisition with 6/8 channels at %s $end $timescale 1 ns $end\n"
                "$var wire 1 r RS $end $var wire 1 e E $end $var wire 1 4 D4 $end\n"
                "$var wire 1 5 D5 $end $var wire 1 6 D6 $end $var wire 1 7 D7 $end\n"
                "$enddefinitions $end #0 0r 0e 04 05 06 07\n",
                rate);
    recording->at_ns = 0;
}

static void nibble(struct recording *recording, int rs, int value, long after_us, long pulse_ns)
{
    long at_ns = recording->at_ns + after_us * 1000;

    text_append(recording->text, sizeof recording->text,
                "#%ld %dr %d4 %d5 %d6 %d7 #%ld 1e #%ld 0e\n", at_ns - 500, rs, value & 1,
                value >> 1 & 1, value >> 2 & 1, value >> 3 & 1, at_ns, at_ns + pulse_ns);
    recording->at_ns = at_ns + pulse_ns;
}

static void byte(struct recording *recording, int rs, int value, long after_us)
{
    nibble(recording, rs, value >> 4, after_us, 500);
    nibble(recording, rs, value, 2, 500);
}

/* Clear is given the 2 ms that many drivers give it, and one pulse of E is 100 ns. */
static void write_hasty_capture(const char *rate)
{
    struct recording recording;

    begin(&recording, rate);
    for (int i = 0; i < 4; i++)
        nibble(&recording, 0, i < 3 ? 3 : 2, 5000, 500);
    byte(&recording, 0, 0x28, 100);
    byte(&recording, 0, 0x0C, 100);
    byte(&recording, 0, 0x01, 100);
    byte(&recording, 1, 'O', 2000);
    nibble(&recording, 1, 'K' >> 4, 100, 100);
    nibble(&recording, 1, 'K', 2, 500);
    write_file("bus.vcd", recording.text);
}

static void violations_are_listed_and_the_glass_is_still_drawn(void **state)
{
    write_hasty_capture("100 MHz");

    json_t *result = json_output(replay("bus.vcd", "--oscillator", "190", "--format", "json"), 0);
    const json_t *violations = json_object_get(result, "violations");

    assert_json_bytes(json_object_get(result, "rows"), 0, 0, "OK              ", 16);
    assert_int_equal(json_array_size(violations), 2);
    assert_string_equal(json_text_at(json_array_get(violations, 0), "rule"), "busy");
    assert_true(json_number_at(json_array_get(violations, 0), "took_ns") == 2000000);
    assert_string_equal(json_text_at(json_array_get(violations, 1), "rule"), "e-pulse");
    json_decref(result);

    assert_contains(replay("bus.vcd").out, "can prove: 1\n");
    assert_contains(replay("bus.vcd").out, "| ▞▀▖▌▗▘ "); /* the tops of O and K */
    assert_contains(replay("bus.vcd", "--format", "csv").out, "0,1,75\r\n");
}

static void a_coarse_capture_proves_no_short_pulse(void **state)
{
    write_hasty_capture("1 MHz");
    assert_contains(replay("bus.vcd").out, "resolution of 1 us can prove: 0\n");
}

static void a_capture_that_starts_late_is_read_as_initialised(void **state)
{
    struct recording recording;

    begin(&recording, "100 MHz");
    byte(&recording, 0, 0xC2, 100);
    byte(&recording, 1, '7', 100);
    write_file("bus.vcd", recording.text);

    struct run run = replay("bus.vcd", "--format", "json");
    json_t *result = json_output(run, 0);

    assert_json_bytes(json_object_get(result, "rows"), 1, 0, "  7 ", 4);
    assert_contains(run.err, "starts after the initialisation");
    json_decref(result);
}

/* The last electrical frame is horizontal lines. */
static void a_trace_replays_to_the_last_frame_with_no_violation(void **state)
{
    static const char *const widths[] = {"4", "8"};

    for (size_t i = 0; i < ARRAY_LENGTH(widths); i++) {
        assert_status(lcdiqc("test", "--module", "LT-1602F2-692", "--fixture", "sim",
                             "--electrical", "--bus", widths[i], "--trace", "bus.vcd"),
                      0);
        assert_contains(read_file("bus.vcd"), " VDD $end");
        assert_contains(read_file("bus.vcd"), " DB0 $end");

        char *text = assert_status(replay("bus.vcd", "--oscillator", "190"), 0).out;
        assert_contains(text, arena_printf(&test_arena, "%s-bit mode; display on", widths[i]));
        assert_contains(text, "| ▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘▀▀▘ |");
        assert_contains(text, "can prove: 0\n");
        assert_lacks(replay("bus.vcd", "--oscillator", "170").out, "can prove: 0\n");
    }
}

static void what_is_no_capture_is_refused(void **state)
{
    struct recording recording;

    begin(&recording, "1 MHz");
    write_file("quiet.vcd", recording.text);
    assert_contains(assert_status(replay("quiet.vcd"), 2).err, "E never falls");
    assert_contains(assert_status(replay("bus.sr"), 2).err, "sigrok-cli");
    assert_contains(assert_status(replay("absent.vcd"), 2).err, "absent.vcd");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(violations_are_listed_and_the_glass_is_still_drawn),
        scratch_test(a_coarse_capture_proves_no_short_pulse),
        scratch_test(a_capture_that_starts_late_is_read_as_initialised),
        scratch_test(a_trace_replays_to_the_last_frame_with_no_violation),
        scratch_test(what_is_no_capture_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
