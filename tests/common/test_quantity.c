#include "common/quantity.h"
#include "tests/support/test.h"

static struct error err;

static void decimals_are_exact_with_either_mark(void **state)
{
    static const struct {
        const char *text;
        int64_t thousandths;
    } cases[] = {{"0.15", 150},      {"1,15", 1150},    {".5", 500},     {"-0.02", -20},
                 {"\u22121", -1000}, {" 7 ", 7000},     {"+2.", 2000},   {"0", 0},
                 {"0.150000", 150},  {"1.50E-01", 150}, {"2e3", 2000000}};
    int64_t value;

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        assert_ok(quantity_parse(cases[i].text, 3, &value, &err), err);
        assert_int_equal(value, cases[i].thousandths);
    }
}

static void what_is_not_exact_is_refused(void **state)
{
    int64_t value;

    assert_fails(quantity_parse("0.1504", 3, &value, &err), err, "more than 3 decimal places");
    assert_fails(quantity_parse("5oo", 3, &value, &err), err, "\"5oo\" is not a number");
    assert_fails(quantity_parse("", 3, &value, &err), err, "not a number");
    assert_fails(quantity_parse("1.2.3", 3, &value, &err), err, "not a number");
    assert_fails(quantity_parse("99999999999999999999999", 3, &value, &err), err, "too large");
}

static void counts_take_thousands_separators(void **state)
{
    static const char *const spellings[] = {"12000",     "12,000",    "12 000",    "12\u00A0000",
                                            "12'000",    "12000.00",  "12,000.00", "12.000,00",
                                            "000012000", "12000,000", "1.20E+04"};
    int64_t value;

    for (size_t i = 0; i < ARRAY_LENGTH(spellings); i++) {
        assert_ok(count_parse(spellings[i], DECIMAL_UNKNOWN, &value, &err), err);
        assert_int_equal(value, 12000);
    }
    assert_ok(count_parse("12.000", DECIMAL_COMMA, &value, &err), err);
    assert_int_equal(value, 12000);
}

static void a_doubtful_count_is_refused(void **state)
{
    int64_t value;

    assert_fails(count_parse("1,15", DECIMAL_UNKNOWN, &value, &err), err, "not a whole number");
    assert_fails(count_parse("1.200", DECIMAL_UNKNOWN, &value, &err), err, "ambiguous");
    assert_fails(count_parse("1,200", DECIMAL_COMMA, &value, &err), err, "ambiguous");
    assert_fails(count_parse("-3", DECIMAL_UNKNOWN, &value, &err), err, "not a whole number");
    assert_fails(count_parse("1,200,00", DECIMAL_UNKNOWN, &value, &err), err, "not a number");
}

static void quantities_print_exactly(void **state)
{
    assert_string_equal(quantity_text(150, 3).text, "0.15");
    assert_string_equal(quantity_text(-20, 3).text, "-0.02");
    assert_string_equal(quantity_text(40000, 3).text, "40");
    assert_string_equal(quantity_text(0, 3).text, "0");
    assert_string_equal(quantity_text(QUANTITY_NONE, 3).text, "");
    assert_string_equal(quantity_rounded(4495000, 6, 2).text, "4.50");
    assert_string_equal(quantity_rounded(-4, 3, 2).text, "0.00");
    assert_string_equal(quantity_with_unit(2050, UNIT_MILLIAMP).text, "2.05 mA");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decimals_are_exact_with_either_mark),
        cmocka_unit_test(what_is_not_exact_is_refused),
        cmocka_unit_test(counts_take_thousands_separators),
        cmocka_unit_test(a_doubtful_count_is_refused),
        cmocka_unit_test(quantities_print_exactly),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
