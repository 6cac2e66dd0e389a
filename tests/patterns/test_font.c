#include "patterns/font.h"
#include "tests/support/test.h"

#define SEVEN_LINES "#....\n.#...\n..#..\n...#.\n....#\n#####\n.....\n"

static struct font font;
static struct error err;

static void rom_0a_has_its_yen_sign_and_its_block(void **state)
{
    assert_ok(font_load(&font, "0a", NULL, NULL, &err), err);
    assert_memory_equal(font.glyphs[0x5C].lines, "\x11\x0A\x1F\x04\x1F\x04\x04\x00", 8);
    assert_memory_equal(font.glyphs[0xFF].lines, "\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F", 8);
    assert_int_equal(font.glyphs[0xFE].certainty, GLYPH_KNOWN);
}

static void another_rom_has_only_a_guide_to_ascii(void **state)
{
    assert_ok(font_load(&font, "021A", NULL, NULL, &err), err);
    assert_int_equal(font.glyphs['A'].certainty, GLYPH_GUIDE);
    assert_int_equal(font.glyphs['A'].lines[0], 0x0E);
    assert_int_equal(font.glyphs[0x10].certainty, GLYPH_UNKNOWN);
    assert_int_equal(font.glyphs[0x5C].certainty, GLYPH_UNKNOWN);
    assert_int_equal(font.glyphs[0xFF].certainty, GLYPH_UNKNOWN);
    assert_int_equal(font.glyphs[0xFF].lines[0], 0);
}

static void a_font_file_makes_its_glyphs_known(void **state)
{
    static const char *const texts[] = {
        "A1\n" SEVEN_LINES "#...#",
        "; a comment\n\n  0xa1 ; another\n\n" SEVEN_LINES "\t#...# \n\n",
        "A1h\n" SEVEN_LINES "#...#\n",
    };

    for (size_t i = 0; i < ARRAY_LENGTH(texts); i++) {
        assert_ok(font_load(&font, "021A", "my.font", texts[i], &err), err);
        assert_memory_equal(font.glyphs[0xA1].lines, "\x10\x08\x04\x02\x01\x1F\x00\x11", 8);
        assert_int_equal(font.glyphs[0xA1].certainty, GLYPH_KNOWN);
        assert_int_equal(font.glyphs[0xA2].certainty, GLYPH_UNKNOWN);
    }
}

static void a_mistake_is_named_with_its_line(void **state)
{
    static const char *const cases[][2] = {
        {"", "my.font: draws no character"},
        {"G1\n", "my.font:1: \"G1\" is not a character code"},
        {"-41\n", "my.font:1: \"-41\" is not a character code"},
        {"\n07\n", "my.font:2: code 07 is not in the ROM"},
        {"100\n", "my.font:1: code 100 is not in the ROM"},
        {"41 41\n", "my.font:1: code 41 is drawn twice"},
        {"41\n####\n", "my.font:2: \"####\" is not five dots"},
        {"41\n..o..\n", "my.font:2: \"..o..\" is not five dots"},
        {"41 42\n#####\n", "my.font:2: the codes above call for 2 across, and this line draws 1"},
        {"41\n##### #####\n",
         "my.font:2: the codes above call for 1 across, and this line draws 2"},
        {"41\n" SEVEN_LINES, "my.font: ends before the eighth line of code 41"},
        {"41\n" SEVEN_LINES "42\n", "my.font:9: \"42\" is not five dots"},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++)
        assert_fails(font_load(&font, "0A", "my.font", cases[i][0], &err), err, cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rom_0a_has_its_yen_sign_and_its_block),
        cmocka_unit_test(another_rom_has_only_a_guide_to_ascii),
        cmocka_unit_test(a_font_file_makes_its_glyphs_known),
        cmocka_unit_test(a_mistake_is_named_with_its_line),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
