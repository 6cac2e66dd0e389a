#include "common/settings.h"
#include "tests/support/test.h"

static void values_are_read_as_people_type_them(void **state)
{
    struct problems problems = {0};
    struct settings *settings = settings_parse(
        "m.ini", "; a note\n[Supply]\n  Max-mA = 1,5 ; typed\n  name = \"A;B\" # too\n", &problems);
    int64_t max_ua = 0;

    assert_true(settings_quantity(settings, "supply", "max_ma", SETTING_REQUIRED, 3, &max_ua));
    assert_int_equal(max_ua, 1500);
    assert_string_equal(settings_text(settings, "supply", "name", SETTING_REQUIRED), "A;B");
    settings_report_unknown(settings);
    assert_int_equal(problems.count, 0);
    settings_free(settings);
}

static void every_mistake_is_named_with_its_line(void **state)
{
    struct problems problems = {0};
    struct settings *settings = settings_parse(
        "m.ini", "[glass]\nrows = 9\nrows = 2\ncolums = 16\n\n[suply]\nmax = 1\nnonsense\n",
        &problems);
    int value;

    assert_false(settings_int(settings, "glass", "rows", SETTING_REQUIRED, 1, 4, &value));
    assert_false(settings_int(settings, "glass", "columns", SETTING_REQUIRED, 8, 40, &value));
    assert_null(settings_text(settings, "supply", "max", SETTING_OPTIONAL));
    settings_report_unknown(settings);
    assert_int_equal(problems.count, 6);
    assert_string_equal(problems.lines[0], "m.ini:3: rows is set already, on line 2");
    assert_string_equal(problems.lines[1], "m.ini:8: expected [section] or key = value");
    assert_string_equal(problems.lines[2], "m.ini:2: rows \"9\" is not from 1 to 4");
    assert_string_equal(problems.lines[3], "m.ini:1: [glass] needs columns");
    assert_string_equal(problems.lines[4],
                        "m.ini:6: unknown section \"suply\": did you mean supply?");
    assert_string_equal(problems.lines[5],
                        "m.ini:4: unknown key \"colums\": did you mean columns?");
    settings_free(settings);
    problems_free(&problems);
}

static void a_long_line_is_refused_and_never_cut(void **state)
{
    struct problems problems = {0};
    struct settings *settings =
        settings_parse("m.ini", arena_printf(&test_arena, "[a]\nkey = %0300d\n", 1), &problems);

    assert_null(settings_text(settings, "a", "key", SETTING_OPTIONAL));
    assert_int_equal(problems.count, 1);
    assert_contains(problems.lines[0], "m.ini:2: longer than the limit");
    settings_free(settings);
    problems_free(&problems);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_are_read_as_people_type_them),
        cmocka_unit_test(every_mistake_is_named_with_its_line),
        cmocka_unit_test(a_long_line_is_refused_and_never_cut),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
