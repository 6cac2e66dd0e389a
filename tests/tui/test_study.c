#include "tests/lots/lot_commands.h"
#include "tests/tui/steps.h"

static void test_the_unit(const char *study, const char *prompt, const char *after)
{
    start_station(NULL, study);
    pty_wait(prompt);
    go_to_review();
    pty_press(ENTER, after);
    assert_contains(pty_screen(), "Unit 1: pass");
    pty_press(ESCAPE, HOME_PROMPT);
    pty_type("q");
    assert_int_equal(pty_finish(), 0);
}

static void an_operator_takes_the_baseline_and_the_retest(void **state)
{
    const char *study =
        id_of(lcdiqc("reliability", "open", "--supplier", "Acme", "--module", "LT-1604A-203",
                     "--lot", "7", "--test", "humidity", "--units", "1"));

    test_the_unit(study, "Seat a unit for its baseline", "Every unit has its baseline");
    assert_status(lcdiqc("reliability", "stress", study), 0);
    test_the_unit(study, "Seat a unit for its retest", "Every unit has its retest");
    assert_status(lcdiqc("reliability", "show", study), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {scratch_test(an_operator_takes_the_baseline_and_the_retest)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
