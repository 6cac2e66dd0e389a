/* Real HD44780 traffic, from the sigrok project's sigrok-dumps (public domain). */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/station/cli/json_output.h"

/* A session is a zip file: a byte a sample, with RS, E and D4 to D7 from bit 0. */
static void convert(const char *name)
{
    const char *session =
        shared_path(arena_printf(&test_arena, "data/captures/hd44780-%s.sr", name));

    assert_status(run_program((const char *const[]){"unzip", "-oq", session, NULL}), 0);

    const char *rate = strstr(read_file("metadata"), "samplerate=");
    FILE *samples = fopen("logic-1-1", "rb"), *vcd = fopen("bus.vcd", "w");
    char *unit;

    assert_non_null(rate);
    assert_non_null(samples);
    assert_non_null(vcd);

    long khz = strtol(strchr(rate, '=') + 1, &unit, 10);
    khz *= unit[1] == 'M' ? 1000 : 1;
    fprintf(vcd,
            "$comment\n  Acquisition with 6/8 channels at %ld kHz\n$end\n$timescale 1 us $end\n"
            "$var wire 1 ! RS $end\n$var wire 1 \" E $end\n$var wire 1 # D4 $end\n"
            "$var wire 1 $ D5 $end\n$var wire 1 %% D6 $end\n$var wire 1 & D7 $end\n"
            "$enddefinitions $end",
            khz);
    for (long i = 0, before = -1, now; (now = getc_unlocked(samples)) != EOF; i++, before = now) {
        if (now != before)
            fprintf(vcd, "\n#%ld", i * 1000 / khz);
        for (int bit = 0; now != before && bit < 6; bit++)
            fprintf(vcd, " %ld%c", now >> bit & 1, '!' + bit);
    }
    assert_int_equal(fclose(samples), 0);
    assert_int_equal(fclose(vcd), 0);
}

static void the_seven_captures_leave_their_text_in_ddram(void **state)
{
    static const struct {
        const char *name;
        char lines[2][17];
        int shift;
    } cases[] = {
        {"blink", {"hello, world!   ", "                "}, 0},
        {"cursor", {"hello, world!   ", "                "}, 0},
        {"power", {"hello, world!   ", "                "}, 0},
        {"scroll", {"hello, world!   ", "                "}, 11}, /* 40 shifts left, 29 right */
        {"shiftcursor", {"Hello, World?   ", "                "}, 0},
        {"customcharacter", {"I \0 Arduino! \1  ", "    \3           "}, 0},
        {"font",
         {"\xF0\xF1\xF2\xF3\xF4\xF5\xF6\xF7\xF8\xF9\xFA\xFB\xFC\xFD\xFE\xFF",
          "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F"},
         0},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        convert(cases[i].name);

        json_t *result = json_output(
            lcdiqc("replay", "--module", "LT-1602F2-692", "bus.vcd", "--format", "json"), 0);
        for (size_t line = 0; line < 2; line++) {
            const char *text = cases[i].lines[line];

            assert_json_bytes(json_object_get(result, "ddram"), line, 0, text, 16);
            assert_json_bytes(json_object_get(result, "rows"), line, 0, text + cases[i].shift,
                              16 - cases[i].shift);
        }
        assert_true(json_number_at(result, "timing_violations") == 0);
        json_decref(result);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {scratch_test(the_seven_captures_leave_their_text_in_ddram)};

    require_shared();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
