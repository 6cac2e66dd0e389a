#include "patterns/frame.h"
#include "tests/support/test.h"

static const int formats[][2] = {{16, 2}, {20, 2}, {16, 4}, {20, 4}, {8, 1}, {40, 2}};

static struct dots dots_of(const struct geometry *geometry, size_t index, const char *rom)
{
    struct frame frame = frame_at(geometry, index);
    struct font font;
    struct error err;

    assert_ok(font_load(&font, rom, NULL, NULL, &err), err);
    return frame_dots(&frame, geometry, &font);
}

static void the_third_row_follows_on_from_the_first(void **state)
{
    struct geometry narrow = geometry_of(16, 4), wide = geometry_of(20, 4);

    assert_int_equal(geometry_address(&narrow, 1, 0), 0x40);
    assert_int_equal(geometry_address(&narrow, 2, 0), 0x10);
    assert_int_equal(geometry_address(&narrow, 3, 15), 0x5F);
    assert_int_equal(geometry_address(&wide, 2, 0), 0x14);
    assert_int_equal(geometry_address(&wide, 3, 19), 0x67);
}

static void a_split_row_goes_on_at_40h(void **state)
{
    struct geometry geometry = geometry_of(16, 1);

    assert_false(geometry_is_two_line(&geometry));
    assert_int_equal(geometry_address(&geometry, 0, 8), 0x08);
    geometry.split_row = true;
    assert_true(geometry_is_two_line(&geometry));
    assert_int_equal(geometry_address(&geometry, 0, 7), 0x07);
    assert_int_equal(geometry_address(&geometry, 0, 8), 0x40);
}

/* Under a ROM that nobody knows, which shows that none of them uses a ROM glyph. */
static void dot_patterns_run_on_across_the_whole_glass(void **state)
{
    for (size_t i = 0; i < ARRAY_LENGTH(formats); i++) {
        struct geometry geometry = geometry_of(formats[i][0], formats[i][1]);

        for (size_t pattern = PATTERN_FULL_ON; pattern <= PATTERN_LINES; pattern++) {
            struct dots dots = dots_of(&geometry, pattern, "unheard-of");

            for (int y = 0; y < geometry.rows * 8; y++) {
                for (int x = 0; x < geometry.columns * 5; x++) {
                    bool expected[] = {true, false, (x + y) % 2 == 0, (x + y) % 2 == 1, y % 2 == 0};

                    assert_int_equal(dots_lit(&dots, x, y), expected[pattern]);
                    assert_int_equal(dots_cell(&dots, y / 8, x / 5)->certainty, GLYPH_KNOWN);
                }
            }
        }
    }
}

static void every_code_from_10h_is_shown_once(void **state)
{
    for (size_t i = 0; i < ARRAY_LENGTH(formats); i++) {
        struct geometry geometry = geometry_of(formats[i][0], formats[i][1]);
        int shown[256] = {0};

        for (size_t index = PATTERN_CHARACTERS; index < frame_count(&geometry); index++) {
            struct frame frame = frame_at(&geometry, index);

            for (int cell = 0; cell < geometry_cells(&geometry); cell++)
                shown[frame.codes[cell]]++;
        }
        for (int code = 0x10; code <= 0xFF; code++)
            assert_int_equal(shown[code], 1);
    }
}

static void character_frames_are_named_for_their_codes(void **state)
{
    struct geometry geometry = geometry_of(16, 2);
    struct frame first = frame_at(&geometry, PATTERN_CHARACTERS), last = frame_at(&geometry, 13);

    assert_int_equal(frame_count(&geometry), 14);
    assert_string_equal(first.name, "characters 10h-2Fh");
    assert_string_equal(last.name, "characters F0h-FFh");
}

static void each_row_shows_its_number_at_both_ends(void **state)
{
    struct geometry geometry = geometry_of(16, 4);
    struct frame frame = frame_at(&geometry, PATTERN_ROWS);

    assert_memory_equal(frame.codes,
                        "1ABCDEFGHIJKLMN1"
                        "2abcdefghijklmn2"
                        "3ABCDEFGHIJKLMN3"
                        "4abcdefghijklmn4",
                        64);
}

/* The station loads CGRAM once for all frames. */
static void all_frames_have_the_same_glyphs(void **state)
{
    struct geometry geometry = geometry_of(16, 2);
    struct frame contrast = frame_for_contrast(&geometry);

    for (size_t i = 0; i < frame_count(&geometry); i++) {
        struct frame frame = frame_at(&geometry, i);

        assert_int_equal(frame.glyph_count, contrast.glyph_count);
        assert_memory_equal(frame.glyphs, contrast.glyphs, sizeof frame.glyphs);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_third_row_follows_on_from_the_first),
        cmocka_unit_test(a_split_row_goes_on_at_40h),
        cmocka_unit_test(dot_patterns_run_on_across_the_whole_glass),
        cmocka_unit_test(every_code_from_10h_is_shown_once),
        cmocka_unit_test(character_frames_are_named_for_their_codes),
        cmocka_unit_test(each_row_shows_its_number_at_both_ends),
        cmocka_unit_test(all_frames_have_the_same_glyphs),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
