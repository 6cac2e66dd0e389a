#include "station/sim/capture.h"
#include "tests/support/test.h"

#define WIRES                                                                                      \
    "$var wire 1 ! rs $end $var wire 1 \" E $end $var wire 1 # d4 $end $var wire 1 $ DB5 $end\n"   \
    "$var wire 1 % db6 $end $var reg 1 && D7 $end\n"
#define HEADER(timescale) "$timescale " timescale " $end\n" WIRES "$enddefinitions $end\n"

static struct capture capture;
static struct error err;

static void any_timescale_gives_nanoseconds(void **state)
{
    static const struct {
        const char *text;
        int64_t at_ns, resolution_ns;
    } cases[] = {
        {HEADER("1 us") "#0 0! #7000000 1!", 7000000000, 1000},
        {HEADER("10ns") "#0 0! #7000000 1!", 70000000, 10},
        {HEADER("\n100\nps\n") "#0 0! #7000000 1!", 700000, 1},
        {HEADER("1 fs") "#0 0! #7000000 1!", 7, 1},
        {HEADER("1 S") "#0 0! #7 1!", 7000000000, 1000000000},
        {"$comment Acquisition with 6/8 channels at 24 MHz $end " HEADER("1 ns") "#0 0! #7 1!", 7,
         42},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        assert_ok(capture_parse(&capture, "a.vcd", cases[i].text, &err), err);
        assert_int_equal(capture.count, 2);
        assert_int_equal(capture.moments[1].at_ns, cases[i].at_ns);
        assert_int_equal(capture.resolution_ns, cases[i].resolution_ns);
        capture_free(&capture);
    }
}

static void absent_and_floating_wires_stand_where_a_module_leaves_them(void **state)
{
    assert_ok(capture_parse(&capture, "a.vcd",
                            HEADER("1 us") "#0 $dumpvars 0! x\" 0# z$ 0% b0 && $end", &err),
              err);
    assert_int_equal(capture.moments[0].high, 0x2FU << SIGNAL_DB0 | 1U << CAPTURE_VDD);
    capture_free(&capture);
}

static void other_wires_and_comments_are_passed_over(void **state)
{
    assert_ok(capture_parse(&capture, "a.vcd",
                            "META samplerate: 1000000\n$var wire 8 b BUS [7:0] $end "
                            "$var real 64 v VDD $end $var wire 1 c CLK $end " HEADER(
                                "1 us") "#0 0! #1 b1010 b r4.9 v 1c $comment 1! $end #2 1!",
                            &err),
              err);
    assert_int_equal(capture.count, 2);
    assert_int_equal(capture.moments[1].at_ns, 2000);
    capture_free(&capture);
}

static void a_mistake_is_named_with_its_line(void **state)
{
    static const char *const cases[][2] = {
        {"", "a.vcd:1: no $enddefinitions"},
        {"time,RS,E\n0,1,1\n", "not a VCD file"},
        {"\n$date today\n", "a.vcd:2: this section has no $end"},
        {WIRES "$enddefinitions $end", "no $timescale"},
        {HEADER("fast"), "a.vcd:1: the timescale"},
        {HEADER("0 ns"), "a.vcd:1: the timescale"},
        {"$var wire 1 $end", "a $var needs"},
        {"$timescale 1 ns $end $var wire 1 ! RS $end $enddefinitions $end",
         "no one-bit wire is named E"},
        {"$var wire 1 q DB4 $end\n" HEADER("1 ns"), "a.vcd:3: d4 is a second wire"},
        {HEADER("1 ns"), "no level of any wire"},
        {HEADER("1 ns") "#5 1!\n#4 0!", "a.vcd:6: the time #4 is before"},
        {HEADER("1 ns") "#-4", "a.vcd:5: \"#-4\" is not a time"},
        {HEADER("100 s") "#99999999999", "too large"},
        {HEADER("1 fs") "#99999999999999999999", "too large"},
        {HEADER("1 ns") "#0 2!", "\"2!\" is neither"},
        {HEADER("1 ns") "#0 b1", "ends in the middle"},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++)
        assert_fails(capture_parse(&capture, "a.vcd", cases[i][0], &err), err, cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_timescale_gives_nanoseconds),
        cmocka_unit_test(absent_and_floating_wires_stand_where_a_module_leaves_them),
        cmocka_unit_test(other_wires_and_comments_are_passed_over),
        cmocka_unit_test(a_mistake_is_named_with_its_line),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
