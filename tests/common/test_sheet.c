#include <string.h>

#include "common/quantity.h"
#include "common/sheet.h"
#include "tests/support/test.h"

enum { NAME, SIZE, DAY };

static const struct sheet_column columns[] = {
    [NAME] = {"name", .required = true},
    [SIZE] = {"size_mm"},
    [DAY] = {"day", .is_date = true},
};

static struct error err;

static struct sheet *parse(const char *text)
{
    return sheet_parse("f.csv", text, columns, ARRAY_LENGTH(columns), NULL, &err);
}

static void every_layout_gives_the_same_row(void **state)
{
    static const char *const layouts[] = {
        "name,size_mm\n\"A, B\",1.15\n",
        "name,size_mm\n\"A, B\",\"1,15\"",
        "Size (mm);NAME\n1,15;A, B\n",
        "name\tsize_mm\tremark\nA, B\t1,15\tignored\n",
        "Findings, by name\n\nsep=;\nname ; size mm ;\n;;\n A, B\u00A0; 1,15 ;\n\nname;size mm;\n",
    };

    for (size_t i = 0; i < ARRAY_LENGTH(layouts); i++) {
        struct sheet *sheet = parse(layouts[i]);
        int64_t size_um;

        assert_ok(sheet, err);
        assert_int_equal(sheet_row_count(sheet), 1);
        assert_ok(sheet_check_row(sheet, 0, &err), err);
        assert_string_equal(sheet_text(sheet, 0, NAME), "A, B");
        assert_ok(quantity_parse(sheet_text(sheet, 0, SIZE), 3, &size_um, &err), err);
        assert_int_equal(size_um, 1150);
        sheet_free(sheet);
    }
}

static void an_unquoted_decimal_comma_is_never_two_cells(void **state)
{
    struct sheet *sheet = parse("name,size_mm,day\nA,1,15,\nB,1,15,2026-01-01\n");

    assert_ok(sheet, err);
    assert_fails(sheet_check_row(sheet, 0, &err), err, "f.csv:2: 4 fields under 3 headings");
    assert_fails(sheet_check_row(sheet, 1, &err), err, "f.csv:3:");
    sheet_free(sheet);
}

static void an_error_names_the_line_where_its_row_starts(void **state)
{
    struct sheet *sheet = parse("name,size_mm\n\"two\nlines\",1\n\nB,5oo\n");
    int64_t value;

    assert_ok(sheet, err);
    assert_fails(sheet_count(sheet, 1, SIZE, &value, &err), err,
                 "f.csv:5: size_mm \"5oo\" is not a number");
    assert_fails(sheet_count(sheet, 1, DAY, &value, &err), err, "f.csv:5: day is empty");
    sheet_free(sheet);
}

static void one_plain_date_settles_the_others(void **state)
{
    struct sheet *settled = parse("name,day\nA,03/04/2026\nB,04/13/2026\n");
    struct sheet *mixed = parse("name,day\nA,03/04/2026\nB,04/13/2026\nC,13/04/2026\n");
    struct date date;

    assert_ok(sheet_date(settled, 0, DAY, &date, &err), err);
    assert_string_equal(date.text, "2026-03-04");
    assert_fails(sheet_date(mixed, 0, DAY, &date, &err), err, "ambiguous");
    sheet_free(settled);
    sheet_free(mixed);
}

static void spreadsheet_guards_come_off(void **state)
{
    struct sheet *sheet = parse("name\n'=1+1\n=\"00731\"\n'tis\n");

    assert_ok(sheet, err);
    assert_string_equal(sheet_text(sheet, 0, NAME), "=1+1");
    assert_string_equal(sheet_text(sheet, 1, NAME), "00731");
    assert_string_equal(sheet_text(sheet, 2, NAME), "'tis");
    sheet_free(sheet);
}

static void a_bad_header_or_quote_is_refused(void **state)
{
    assert_fails(parse(""), err, "no header row");
    assert_fails(parse("size_mm\n1\n"), err, "f.csv:1: the header has no name column");
    assert_fails(parse("name,szie_mm\nA,1\n"), err, "did you mean size_mm?");
    assert_fails(parse("name,Name\nA,B\n"), err, "two name columns");
    assert_fails(parse("name\nA\n\"B\nC\n"), err, "f.csv:3: a quote is not closed");
}

static void a_field_past_the_limit_is_refused(void **state)
{
    assert_fails(parse(arena_printf(&test_arena, "name\n%0*d\n", SHEET_MAX_FIELD_BYTES + 1, 0)),
                 err, "f.csv:2: a field is longer than the limit");
}

static void empty_rows_do_not_count_against_the_limit(void **state)
{
    char *text = arena_calloc(&test_arena, 2 * SHEET_MAX_ROWS + 64, 1);
    char *end = stpcpy(text, "name,day\nA,\n");

    for (int i = 0; i < SHEET_MAX_ROWS; i++)
        end = stpcpy(end, ",\n");

    struct sheet *sheet = parse(text);
    assert_ok(sheet, err);
    assert_int_equal(sheet_row_count(sheet), 1);
    sheet_free(sheet);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layout_gives_the_same_row),
        cmocka_unit_test(an_unquoted_decimal_comma_is_never_two_cells),
        cmocka_unit_test(an_error_names_the_line_where_its_row_starts),
        cmocka_unit_test(one_plain_date_settles_the_others),
        cmocka_unit_test(spreadsheet_guards_come_off),
        cmocka_unit_test(a_bad_header_or_quote_is_refused),
        cmocka_unit_test(a_field_past_the_limit_is_refused),
        cmocka_unit_test(empty_rows_do_not_count_against_the_limit),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
