#include <stdlib.h>

#include "common/text.h"
#include "tests/support/test.h"

static void spellings_of_one_name_share_a_key(void **state)
{
    assert_string_equal(text_key(&test_arena, " ACME\u00A0 Ltd "), "acme ltd");
    /* Composed and decomposed umlauts, as Windows and macOS type them. */
    assert_string_equal(text_key(&test_arena, "M\u00DCLLER"),
                        text_key(&test_arena, "mu\u0308ller"));
    assert_string_not_equal(text_key(&test_arena, "M\u00FCller"), text_key(&test_arena, "Muller"));
}

static void a_copy_is_cut_at_a_whole_character(void **state)
{
    char out[6];

    text_copy(out, sizeof out, "\u6DF1\u5733");
    assert_string_equal(out, "\u6DF1");
    text_append(out, sizeof out, "%s", "abc");
    assert_string_equal(out, "\u6DF1ab");
}

static void controls_never_reach_a_terminal(void **state)
{
    /* An escape, a C1 CSI, a right-to-left override and a broken byte. */
    const char text[] = {'a',    0x1B,   '\xC2', '\x9B', '\xE2', '\x80',
                         '\xAE', '\xFF', '\xC3', '\xA9', 0};
    char *printable = text_printable(text);

    assert_string_equal(printable, "a????\u00E9");
    free(printable);
}

static void wide_characters_take_two_columns(void **state)
{
    assert_int_equal(text_width("\u6DF1\u5733 e\u0301"), 6);
}

static void a_slip_finds_its_word_and_a_stranger_does_not(void **state)
{
    static const char *const words[] = {"export", "report", "plan"};

    assert_string_equal(text_nearest("exprot", words, 3), "export");
    assert_string_equal(text_nearest("pln", words, 3), "plan");
    assert_null(text_nearest("frobnicate", words, 3));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spellings_of_one_name_share_a_key),
        cmocka_unit_test(a_copy_is_cut_at_a_whole_character),
        cmocka_unit_test(controls_never_reach_a_terminal),
        cmocka_unit_test(wide_characters_take_two_columns),
        cmocka_unit_test(a_slip_finds_its_word_and_a_stranger_does_not),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
