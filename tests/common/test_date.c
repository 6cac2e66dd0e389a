#include "common/date.h"
#include "tests/support/test.h"

static struct error err;

static void the_usual_spellings_give_one_day(void **state)
{
    static const char *const spellings[] = {
        "2026-03-14",        "2026/3/14",        "20260314",
        "14.3.2026",         "14.03.26",         "14/03/2026",
        "3/14/2026",         "3/14/26",          "14 Mar 2026",
        "14-Mar-26",         "March 14th, 2026", "Saturday, 14 March 2026",
        "2026年3月14日",     "2026-03-14 08:30", "2026-03-14T08:30:00Z",
        "3/14/2026 8:30 AM",
    };
    struct date date;

    for (size_t i = 0; i < ARRAY_LENGTH(spellings); i++) {
        assert_ok(date_parse(spellings[i], DATE_ORDER_UNKNOWN, &date, &err), err);
        assert_string_equal(date.text, "2026-03-14");
    }
}

static void an_ambiguous_date_needs_its_order(void **state)
{
    struct date date;

    assert_fails(date_parse("03/04/2026", DATE_ORDER_UNKNOWN, &date, &err), err, "--date-order");
    assert_fails(date_parse("26-01-15", DATE_ORDER_UNKNOWN, &date, &err), err, "ambiguous");
    assert_ok(date_parse("03/04/2026", DATE_ORDER_DMY, &date, &err), err);
    assert_string_equal(date.text, "2026-04-03");
    assert_ok(date_parse("03/04/2026", DATE_ORDER_MDY, &date, &err), err);
    assert_string_equal(date.text, "2026-03-04");
}

static void a_day_that_never_was_is_refused(void **state)
{
    struct date date;

    assert_fails(date_parse("2026-02-29", DATE_ORDER_UNKNOWN, &date, &err), err, "calendar");
    assert_ok(date_parse("2028-02-29", DATE_ORDER_UNKNOWN, &date, &err), err);
    assert_fails(date_parse("3/14/2026", DATE_ORDER_DMY, &date, &err), err, "calendar");
    assert_fails(date_parse("46095", DATE_ORDER_UNKNOWN, &date, &err), err, "day number");
    assert_fails(date_parse("2026-03-14 or so", DATE_ORDER_UNKNOWN, &date, &err), err,
                 "not a date");
}

static void days_and_times_count_from_1970(void **state)
{
    assert_int_equal(date_day_number((struct date){"2000-01-01"}), 30 * 365 + 7);
    assert_string_equal(date_add_days((struct date){"2027-12-31"}, 60).text, "2028-02-29");
    assert_string_equal(time_text(1000000000007).text, "2001-09-09T01:46:40.007Z");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_usual_spellings_give_one_day),
        cmocka_unit_test(an_ambiguous_date_needs_its_order),
        cmocka_unit_test(a_day_that_never_was_is_refused),
        cmocka_unit_test(days_and_times_count_from_1970),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
