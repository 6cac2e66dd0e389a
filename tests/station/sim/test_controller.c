/* The model at its pins, with the datasheets' instruction codes and without the driver. */
#include "station/sim/controller.h"
#include "tests/support/test.h"

enum { US = 1000, MS = 1000000 };

struct host {
    struct controller chip;
    struct controller_pins pins;
    int64_t now_ns;
};

static void change(struct host *host, int64_t after_ns)
{
    host->now_ns += after_ns;
    controller_set_pins(&host->chip, host->now_ns, host->pins);
}

static void set_enable(struct host *host, bool high, int64_t after_ns)
{
    host->pins.e = high;
    change(host, after_ns);
}

/* E rises `after_ns` after it last fell. */
static uint8_t pulse(struct host *host, bool rs, bool rw, uint8_t data, int64_t after_ns)
{
    host->pins = (struct controller_pins){rs, rw, false, rw ? 0xFF : data, !rw};
    change(host, 100);
    set_enable(host, true, after_ns - 100);

    uint8_t seen = controller_sample(&host->chip, host->now_ns + 300);
    set_enable(host, false, 300);
    return seen;
}

static void command(struct host *host, uint8_t code)
{
    pulse(host, false, false, code, 5 * MS);
}

static void put(struct host *host, uint8_t value)
{
    pulse(host, true, false, value, 5 * MS);
}

static uint8_t get(struct host *host)
{
    return pulse(host, true, true, 0, 5 * MS);
}

static uint8_t status(struct host *host, int64_t after_ns)
{
    return pulse(host, false, true, 0, after_ns);
}

static struct host start(struct controller_setup setup)
{
    struct host host = {.chip.setup = setup};

    controller_power(&host.chip, 0, true);
    host.now_ns = 40 * MS;
    command(&host, 0x38);
    return host;
}

static void the_counter_steps_from_line_to_line_and_round(void **state)
{
    struct host host = start((struct controller_setup){0});

    command(&host, 0x80 | 0x27);
    put(&host, 'a');
    assert_int_equal(status(&host, MS), 0x40);
    command(&host, 0x80 | 0x67);
    put(&host, 'b');
    assert_int_equal(status(&host, MS), 0x00);
    command(&host, 0x04);
    put(&host, 'c');
    assert_int_equal(status(&host, MS), 0x67);
    assert_int_equal(host.chip.ram[39], 'a');
    assert_int_equal(host.chip.ram[79], 'b');
    assert_int_equal(controller_violation_count(&host.chip), 0);
}

static void the_first_read_after_a_write_is_stale(void **state)
{
    struct host host = start((struct controller_setup){0});

    put(&host, 'a');
    put(&host, 'b');
    put(&host, 'c');
    command(&host, 0x80);
    put(&host, 'x');
    assert_int_not_equal(get(&host), 'b');
    assert_int_equal(get(&host), 'c');
    command(&host, 0x81);
    assert_int_equal(get(&host), 'b');
}

static void clear_takes_as_long_as_the_datasheet_says(void **state)
{
    static const int cases[][2] = {{190, 2160}, {270, 1520}, {350, 1180}};

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        struct host host = start((struct controller_setup){.oscillator_khz = cases[i][0]});

        command(&host, 0x01);
        assert_true(status(&host, (cases[i][1] - 15) * US) & 0x80);
        assert_false(status(&host, 15 * US) & 0x80);
    }
}

static void the_counter_moves_after_the_flag_drops(void **state)
{
    struct host host = start((struct controller_setup){.polls_at_once = true});

    put(&host, 'a');
    assert_int_equal(status(&host, 36 * US), 0x80);
    assert_int_equal(status(&host, 2 * US), 0x00);
    assert_int_equal(status(&host, 4 * US), 0x01);
}

static void a_write_while_busy_is_lost(void **state)
{
    struct host host = start((struct controller_setup){.oscillator_khz = 190});

    put(&host, 'a');
    pulse(&host, true, false, 'b', 38 * US);
    put(&host, 'c');
    assert_memory_equal(host.chip.ram, "ac ", 3);
    assert_int_equal(host.chip.violations[VIOLATION_BUSY], 1);
}

static void four_bit_transfers_take_the_upper_half_first(void **state)
{
    struct host host = start((struct controller_setup){0});

    command(&host, 0x28);
    put(&host, 0x4F);
    put(&host, 0x1F);
    assert_int_equal(host.chip.ram[0], 0x41);
    command(&host, 0x80);
    command(&host, 0x00);
    assert_int_equal(get(&host), 0x4F);
    assert_int_equal(get(&host), 0x1F);
}

static void a_shift_moves_both_lines_round(void **state)
{
    struct host host = start((struct controller_setup){0});

    command(&host, 0x1C);
    assert_int_equal(controller_cell_shown(&host.chip, 0, 0), 39);
    assert_int_equal(controller_cell_shown(&host.chip, 1, 1), 40);
    command(&host, 0x02);
    command(&host, 0x07);
    put(&host, 'a');
    assert_int_equal(controller_cell_shown(&host.chip, 0, 0), 1);
}

/* One write and the start of the next, with each interval at its limit less `short_by`. */
static struct host write_with(enum violation rule, int64_t short_by)
{
    struct host host = start((struct controller_setup){.obeys_when_busy = true});
    int64_t less[VIOLATION_KINDS] = {0};

    less[rule] = short_by;
    host.pins.rs = true;
    change(&host, MS);
    set_enable(&host, true, 40 - less[VIOLATION_ADDRESS_SETUP]);
    host.pins.data = 0x55;
    change(&host, 150 + less[VIOLATION_DATA_SETUP] - less[VIOLATION_PULSE]);
    set_enable(&host, false, 80 - less[VIOLATION_DATA_SETUP]);

    int64_t fell_ns = host.now_ns;
    if (rule == VIOLATION_DATA_HOLD)
        host.pins.data = 0;
    else
        host.pins.rs = false;
    change(&host, 10 - less[VIOLATION_DATA_HOLD] - less[VIOLATION_ADDRESS_HOLD]);
    set_enable(&host, true,
               fell_ns + 970 - less[VIOLATION_CYCLE] + less[VIOLATION_PULSE] - host.now_ns);
    return host;
}

static void each_interval_is_checked_to_the_nanosecond(void **state)
{
    for (enum violation rule = VIOLATION_CYCLE; rule <= VIOLATION_DATA_HOLD; rule++) {
        struct host right = write_with(rule, 0), wrong = write_with(rule, 1);

        /* The second strobe also comes while the chip is busy. */
        assert_int_equal(controller_violation_count(&right.chip), 1);
        assert_int_equal(controller_violation_count(&wrong.chip), 2);
        assert_int_equal(wrong.chip.violations[rule], 1);
    }
}

static void hasty_reads_and_contention_are_counted(void **state)
{
    struct host host = start((struct controller_setup){0});

    status(&host, 79 * US);
    assert_int_equal(host.chip.violations[VIOLATION_EARLY_POLL], 1);
    host.pins.host_drives = true;
    set_enable(&host, true, MS);
    controller_sample(&host.chip, host.now_ns + 159);
    assert_int_equal(host.chip.violations[VIOLATION_EARLY_READ], 1);
    assert_int_equal(host.chip.violations[VIOLATION_CONTENTION], 1);
}

static void a_strobe_within_40_ms_of_power_is_counted(void **state)
{
    struct host host = {0};

    controller_power(&host.chip, 0, true);
    pulse(&host, false, false, 0x30, 39 * MS);
    assert_int_equal(host.chip.violations[VIOLATION_POWER_UP], 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_counter_steps_from_line_to_line_and_round),
        cmocka_unit_test(the_first_read_after_a_write_is_stale),
        cmocka_unit_test(clear_takes_as_long_as_the_datasheet_says),
        cmocka_unit_test(the_counter_moves_after_the_flag_drops),
        cmocka_unit_test(a_write_while_busy_is_lost),
        cmocka_unit_test(four_bit_transfers_take_the_upper_half_first),
        cmocka_unit_test(a_shift_moves_both_lines_round),
        cmocka_unit_test(each_interval_is_checked_to_the_nanosecond),
        cmocka_unit_test(hasty_reads_and_contention_are_counted),
        cmocka_unit_test(a_strobe_within_40_ms_of_power_is_counted),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
