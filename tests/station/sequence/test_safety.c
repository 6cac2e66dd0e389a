/* What the steps do to a unit and a fixture when something is wrong, seen from between the two. */
#include "station/sim/state.h"
#include "tests/station/sequence/trial.h"

/* Stands between the steps and the simulated bench. */
static struct {
    const struct bench_ops *real;
    const struct pin_ops *real_pins;
    struct bench_ops ops;
    struct pin_ops pins;

    int64_t calls, failing_call, glitching_read; /* counted from 1 */
    int64_t reads;
    int64_t trips_at_ns, off_at_ns;
    int power_ups;
    enum channel skewed_channel;
    int skew_percent;
    int64_t highest_feed_uv, most_ua;
    struct backlight_setting first_setting;
} spy;

static bool works(struct error *err)
{
    return ++spy.calls != spy.failing_call || fail_station(err, "the fixture broke");
}

static bool power_on(void *context, struct error *err)
{
    spy.power_ups++;
    return works(err) && spy.real->power_on(context, err);
}

static bool power_off(void *context, struct error *err)
{
    const struct sim *sim = context;

    if (sim->powered)
        spy.off_at_ns = sim->now_ns;
    return spy.real->power_off(context, err);
}

static bool supply_tripped(void *context, bool *tripped, struct error *err)
{
    if (!works(err) || !spy.real->supply_tripped(context, tripped, err))
        return false;
    *tripped |= spy.trips_at_ns && ((struct sim *)context)->now_ns >= spy.trips_at_ns;
    return true;
}

static bool set_v0(void *context, int64_t v0_uv, struct error *err)
{
    assert_true(((struct sim *)context)->powered);
    return works(err) && spy.real->set_v0(context, v0_uv, err);
}

static bool set_backlight(void *context, const struct backlight_setting *setting, struct error *err)
{
    assert_true(((struct sim *)context)->powered);
    if (!spy.first_setting.feed_uv)
        spy.first_setting = *setting;
    if (setting->feed_uv > spy.highest_feed_uv)
        spy.highest_feed_uv = setting->feed_uv;
    if (setting->limit_ua[0] > spy.most_ua)
        spy.most_ua = setting->limit_ua[0];
    return works(err) && spy.real->set_backlight(context, setting, err);
}

static bool measure(void *context, enum channel channel, struct reading *reading, struct error *err)
{
    if (!works(err) || !spy.real->measure(context, channel, reading, err))
        return false;
    if (spy.skew_percent && channel == spy.skewed_channel)
        reading->value = reading->value * spy.skew_percent / 100;
    return true;
}

static bool set_enable(void *context, bool high, struct error *err)
{
    assert_true(((struct sim *)context)->powered);
    return works(err) && spy.real_pins->set_enable(context, high, err);
}

static bool read_data(void *context, uint8_t *data, struct error *err)
{
    if (!works(err) || !spy.real_pins->read_data(context, data, err))
        return false;
    if (++spy.reads == spy.glitching_read)
        *data ^= 0x10;
    return true;
}

static struct trial *open_spied(const char *module, const struct sim_options *options)
{
    struct trial *trial = trial_open(module, options);

    spy = (typeof(spy)){.real = trial->bench.ops, .real_pins = trial->bench.pins.ops};
    spy.ops = (struct bench_ops){power_on, power_off,     supply_tripped,
                                 set_v0,   set_backlight, .measure = measure};
    spy.pins = *spy.real_pins;
    spy.pins.set_enable = set_enable;
    spy.pins.read_data = read_data;
    trial->bench.ops = &spy.ops;
    trial->bench.pins.ops = &spy.pins;
    return trial;
}

static void a_station_fault_at_any_point_blames_nobody_and_switches_off(void **state)
{
    struct trial *trial = open_spied("PC2002LRS-AWA-B-Q", NULL);

    trial_run(trial);
    /* Every call at the start, where they are most varied, and a spread of the rest. */
    for (int64_t call = 1, calls = spy.calls; call <= calls; call += call < 150 ? 1 : 29) {
        spy.calls = 0;
        spy.failing_call = call;
        trial_seat(trial, 1, "");
        assert_int_equal(trial_run(trial), VERDICT_ERROR);
        assert_fails(trial->ran, trial->err, "the fixture broke");
        assert_string_equal(trial->evidence.diagnosis, "the fixture broke");
        assert_int_equal(trial->evidence.finding_count, 0);
        assert_false(trial->sim->powered);
    }
    trial_close(trial);
}

static void one_misread_anywhere_fails_no_good_unit(void **state)
{
    struct trial *trial = open_spied("MI1602K1", NULL);
    int repeated = 0;

    trial->options.electrical_only = true;
    trial_run(trial);
    for (int64_t read = 1, reads = spy.reads; read <= reads; read += 7) {
        spy.reads = spy.power_ups = 0;
        spy.glitching_read = read;
        assert_int_equal(trial_run(trial), VERDICT_PASS);
        repeated += spy.power_ups == 2;
    }
    assert_true(repeated > 200);
    trial_close(trial);
}

static void a_short_is_cut_at_once_and_nothing_else_runs(void **state)
{
    struct trial *trial = open_spied("MI1602K1", NULL);

    assert_int_equal(trial_with(trial, "supply-short"), VERDICT_MAJOR);
    assert_in_range(spy.off_at_ns, 0, 1000000);
    assert_int_equal(spy.power_ups, 1);
    assert_int_equal(spy.highest_feed_uv, 0);
    for (size_t i = 1; i < trial->evidence.step_count; i++)
        assert_int_equal(trial->evidence.steps[i].outcome, OUTCOME_NOT_RUN);
    trial_close(trial);
}

/* The RAM test is the longest that the switch goes unwatched; it limits the current meanwhile. */
static void a_later_over_current_is_cut_and_is_the_only_finding(void **state)
{
    for (int64_t ms = 5; ms < 16000; ms += ms < 400 ? 15 : 700) {
        struct trial *trial = open_spied("MI1602K1", NULL);

        spy.trips_at_ns = ms * 1000000;
        assert_int_equal(trial_run(trial), VERDICT_MAJOR);
        assert_in_range(spy.off_at_ns - spy.trips_at_ns, 0, 150000000);
        assert_int_equal(trial->evidence.finding_count, 1);
        assert_non_null(trial_finding(trial, KIND_SHORT));
        assert_int_equal(trial_step(trial, "cosmetic")->outcome, OUTCOME_NOT_RUN);
        trial_close(trial);
    }
}

static void polarity_is_probed_gently_before_the_higher_feed(void **state)
{
    struct trial *trial = open_spied("PC2002LRS-AWA-B-Q", NULL);

    assert_int_equal(trial_with(trial, "backlight-reversed"), VERDICT_MAJOR);
    assert_int_equal(spy.highest_feed_uv, 5000000);
    assert_in_range(spy.most_ua, 2000, 3000);
    assert_int_equal(trial_with(trial, "osc:270"), VERDICT_PASS);
    assert_int_equal(spy.highest_feed_uv, 8000000);
    assert_int_equal(spy.most_ua, 210000);
    trial_close(trial);
}

static void a_voltage_drive_is_limited_to_the_absolute_maximum(void **state)
{
    struct trial *trial = open_spied("LT-1602F2-692", NULL);

    assert_int_equal(trial_with(trial, "backlight-current:300"), VERDICT_MAJOR);
    assert_int_equal(spy.first_setting.polarity, POLARITY_ANODE_16);
    assert_int_equal(spy.most_ua, 40000);
    assert_null(evidence_measurement(&trial->evidence, "backlight-current:white"));
    trial_close(trial);
}

static void a_backlight_that_the_fixture_cannot_feed_is_never_powered(void **state)
{
    static const char *const cases[][2] = {
        {"LT-1602F2-692", "wired the other way round"},
        {"MI1602K1", "a feed of at least 7.9 V"},
        {"LT-2004C-604", "no backlight channel for pin 17"},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        struct trial *trial = open_spied(cases[i][0], &(struct sim_options){.plain_feed = true});
        struct gaps gaps;

        sequence_find_gaps(&trial->bench, trial->module, NULL, &gaps);
        assert_int_equal(spy.calls, 0);
        assert_int_equal(gaps.count, 2);
        assert_string_equal(gaps.items[0].step, "backlight");
        assert_contains(gaps.items[0].why, cases[i][1]);
        assert_int_equal(trial_run(trial), VERDICT_INCOMPLETE);
        assert_int_equal(spy.highest_feed_uv, 0);
        trial_close(trial);
    }
}

static void a_higher_feed_is_refused_where_no_probe_could_make_it_safe(void **state)
{
    struct trial *trial = trial_open("MI1602K1", NULL);
    struct gaps gaps;

    trial->module->backlight.reverse_max_uv = 5000000;
    sequence_find_gaps(&trial->bench, trial->module, NULL, &gaps);
    assert_int_equal(gaps.count, 2);
    assert_contains(gaps.items[0].why, "cannot be probed safely");
    trial_close(trial);
}

static void a_plain_feed_does_not_light_a_greedy_backlight_again(void **state)
{
    struct trial *trial = trial_open("LT-1604A-203", &(struct sim_options){.plain_feed = true});

    assert_int_equal(trial_run(trial), VERDICT_PASS);
    assert_int_equal(trial_with(trial, "backlight-current:300"), VERDICT_MAJOR);
    assert_int_equal(trial_step(trial, "backlight-colours")->outcome, OUTCOME_NOT_RUN);
    trial_close(trial);
}

static void a_bad_supply_feed_sink_or_dac_is_the_stations_fault(void **state)
{
    static const struct {
        const char *module, *faults;
        enum channel channel;
        int percent;
        const char *step, *message;
    } cases[] = {
        {"MI1602K1", "", CHANNEL_VDD, 80, "power", "check the supply"},
        {"MI1602K1", "open:E", CHANNEL_VDD, 1, "power", "check the supply"},
        {"MI1602K1", "", CHANNEL_V0, 1, "supply-current", "check the contrast DAC"},
        {"MI1602K1", "", CHANNEL_BACKLIGHT_0, 80, "backlight", "the backlight sink gives"},
        {"MI1602K1", "backlight-open", CHANNEL_ANODE, 1, "backlight", "the 8 V backlight feed"},
        {"PC2002LRS-AWA-B-Q", "backlight-open", CHANNEL_ANODE, 1, "backlight", "the 5 V backlight"},
        {"LT-1604A-203", "backlight-current:40", CHANNEL_ANODE, 89, "backlight", "feed gives 4.4"},
        {"LT-1604A-203", "backlight-current:200", CHANNEL_ANODE, 111, "backlight",
         "feed gives 5.5"},
    };

    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        struct trial *trial = open_spied(cases[i].module, NULL);

        spy.skewed_channel = cases[i].channel;
        spy.skew_percent = cases[i].percent;
        assert_int_equal(trial_with(trial, "%s", cases[i].faults), VERDICT_ERROR);
        assert_contains(trial_step(trial, cases[i].step)->detail, cases[i].message);
        assert_int_equal(trial->evidence.finding_count, 0);
        trial_close(trial);
    }
}

/* Soaks */

struct samples {
    size_t count, wanted;
    struct soak_sample last;
    struct sim *breaks; /* loses its E line after the third sample */
};

static bool keep_sample(void *context, const struct soak_sample *sample)
{
    struct samples *samples = context;

    samples->last = *sample;
    if (++samples->count == 3 && samples->breaks)
        samples->breaks->unit.faults.open = 1U << SIGNAL_E;
    return samples->count < samples->wanted;
}

static const char *soak(struct trial *trial, struct samples *samples)
{
    struct soak plan = {QUANTITY_NONE, 1000000, samples, keep_sample, NULL};
    char trouble[EVIDENCE_TEXT_SIZE];

    assert_ok(sequence_soak(&trial->bench, trial->module, &plan, trouble, &trial->err), trial->err);
    assert_false(trial->sim->powered);
    return arena_strdup(&test_arena, trouble);
}

static void a_soak_cycles_the_patterns_and_reads_every_current(void **state)
{
    struct trial *trial = open_spied("LT-2004C-604", NULL);
    struct samples samples = {.wanted = 9 + 5}; /* once round, and on to the lines */

    trial_seat(trial, 1, "idd:2 backlight-current:45");
    assert_string_equal(soak(trial, &samples), "");
    assert_in_range(samples.last.elapsed_us, 14000000, 14500000);
    assert_in_range(samples.last.supply_ua, 1980, 2020);
    for (size_t i = 0; i < 3; i++)
        assert_in_range(samples.last.backlight_ua[i], 44700, 45300);
    assert_int_equal(sim_violation_count(trial->sim), 0);
    trial_close(trial);
}

static void a_soak_ends_when_the_unit_fails(void **state)
{
    struct trial *trial = open_spied("MI1602K1", NULL);
    struct samples samples = {.wanted = 100, .breaks = trial->sim};

    assert_contains(soak(trial, &samples), "stopped answering");
    assert_int_equal(samples.count, 3);
    trial_seat(trial, 1, "backlight-open");
    assert_contains(soak(trial, &samples), "is open");
    trial_seat(trial, 1, "absent");
    assert_contains(soak(trial, &samples), "nothing answers");
    assert_int_equal(samples.count, 3);
    trial_seat(trial, 1, "");
    spy.trips_at_ns = trial->sim->now_ns + 2500000000;
    assert_contains(soak(trial, &samples), "shorted");
    assert_int_equal(samples.count, 5);
    trial_close(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_station_fault_at_any_point_blames_nobody_and_switches_off),
        cmocka_unit_test(one_misread_anywhere_fails_no_good_unit),
        cmocka_unit_test(a_short_is_cut_at_once_and_nothing_else_runs),
        cmocka_unit_test(a_later_over_current_is_cut_and_is_the_only_finding),
        cmocka_unit_test(polarity_is_probed_gently_before_the_higher_feed),
        cmocka_unit_test(a_voltage_drive_is_limited_to_the_absolute_maximum),
        cmocka_unit_test(a_backlight_that_the_fixture_cannot_feed_is_never_powered),
        cmocka_unit_test(a_higher_feed_is_refused_where_no_probe_could_make_it_safe),
        cmocka_unit_test(a_plain_feed_does_not_light_a_greedy_backlight_again),
        cmocka_unit_test(a_bad_supply_feed_sink_or_dac_is_the_stations_fault),
        cmocka_unit_test(a_soak_cycles_the_patterns_and_reads_every_current),
        cmocka_unit_test(a_soak_ends_when_the_unit_fails),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
