/* The simulated fixture: its clock, lines, supply, feeds and converters. */
#include "station/sim/sim.h"

#include <stdlib.h>
#include <string.h>

#include "common/text.h"
#include "station/sequence/sequence.h"
#include "station/sim/eye.h"
#include "station/sim/unit.h"

enum {
    VDD_UV = 5000000,
    SUPPLY_TRIP_UA = 100000,
    SUPPLY_SHUNT_OHMS = 1,
    FEED_LIMIT_UA = 400000,
    DAC_STEP_UV = 1250,
    DAC_WRITE_NS = 200000,
    RELAY_NS = 10000000,
    FADE_UV = 800000,  /* this far from the best VOP, the dots are gone or the blanks are black */
    STALL_ODDS = 2000, /* of a busy host stalling in any one call */
    LONGEST_STALL_NS = 20000000,
};

/* A converter. Its noise is at most half its uncertainty. */
struct converter {
    int64_t step, range;
    struct channel_info info;
};

/* An INA226 whose filter needs two periods of 8.8 ms, and ADS1115s at 860 samples a second. */
static const struct converter supply_converter = {2, 81920, {true, 20, 17600000, 500000}};
static const struct converter logic_converter = {188, 6144000, {true, 5000, 2000000, 2000000}};
static const struct converter feed_converter = {375, 12288000, {true, 10000, 5000000, 2000000}};
static const struct converter sense_converter = {16, 512000, {true, 300, 5000000, 2000000}};

struct sim {
    struct bench bench;
    struct sim_options options;
    struct eye eye;
    int64_t temperature_mc;

    int64_t now_ns;
    struct random noise, stalls;
    uint64_t calls_until_stall;

    bool powered;
    unsigned levels; /* bit N is `enum signal` N */
    bool drives_data;
    int64_t v0_uv;
    struct backlight_setting backlight;

    /* A reading that is taken too soon after a change is the one before it again. */
    int64_t changed_ns[CHANNEL_COUNT];
    struct reading last[CHANNEL_COUNT];
    size_t early_readings;

    bool seated;
    struct sim_unit unit;
    struct font rom;
    char *rom_key; /* what `rom` was made from */
};

/* The clock */

static void spend(struct sim *sim, int64_t ns)
{
    sim->now_ns += ns;
    if (sim->options.busy_host && sim->calls_until_stall-- == 0) {
        sim->now_ns +=
            random_between(&sim->stalls, 0, LONGEST_STALL_NS) >> random_below(&sim->stalls, 8);
        sim->calls_until_stall = random_below(&sim->stalls, 2 * STALL_ODDS);
    }
}

/* The host may be held up on either side of looking at the clock. */
static int64_t now_ns(void *context)
{
    struct sim *sim = context;

    spend(sim, 0);
    int64_t seen_ns = sim->now_ns;
    spend(sim, 0);
    return seen_ns;
}

static void wait_until_ns(void *context, int64_t deadline_ns)
{
    struct sim *sim = context;

    spend(sim, deadline_ns > sim->now_ns ? deadline_ns - sim->now_ns : 0);
}

/* Lines */

static bool change_lines(struct sim *sim, unsigned mask, unsigned levels)
{
    enum { LOWER_DATA = 0x0F << SIGNAL_DB0 };

    spend(sim, sim->options.pin_call_ns);
    sim->levels = (sim->levels & ~mask) | (levels & mask);
    if (sim->bench.pins.bus_width == 4)
        sim->levels |= LOWER_DATA;
    if (sim->options.write_only)
        sim->levels &= ~(1U << SIGNAL_RW);
    sim->changed_ns[CHANNEL_IDD] = sim->now_ns;
    if (sim->seated)
        unit_set_pins(&sim->unit, sim->now_ns, sim->levels, sim->drives_data);
    return true;
}

static bool set_control(void *context, bool rs, bool rw, struct error *err)
{
    (void)err;
    return change_lines(context, 1U << SIGNAL_RS | 1U << SIGNAL_RW,
                        (unsigned)rs << SIGNAL_RS | (unsigned)rw << SIGNAL_RW);
}

static bool set_enable(void *context, bool high, struct error *err)
{
    (void)err;
    return change_lines(context, 1U << SIGNAL_E, (unsigned)high << SIGNAL_E);
}

static bool drive_data(void *context, uint8_t data, struct error *err)
{
    struct sim *sim = context;

    if (sim->levels & 1U << SIGNAL_RW)
        return fail_station(err, "the data bus was turned outwards with RW high");
    sim->drives_data = true;
    return change_lines(sim, 0xFFU << SIGNAL_DB0, (unsigned)data << SIGNAL_DB0);
}

static bool release_data(void *context, struct error *err)
{
    struct sim *sim = context;

    if (sim->options.write_only)
        return fail_station(err, "this bus cannot be turned inwards");
    sim->drives_data = false;
    return change_lines(sim, 0xFFU << SIGNAL_DB0, ~0U);
}

static bool read_data(void *context, uint8_t *data, struct error *err)
{
    struct sim *sim = context;

    if (sim->drives_data)
        return fail_station(err, "the data bus was read while it was driven");
    spend(sim, sim->options.pin_call_ns);
    *data = sim->seated ? unit_sample(&sim->unit, sim->now_ns) : 0xFF;
    if (sim->bench.pins.bus_width == 4)
        *data &= 0xF0;
    return true;
}

/* Supply, contrast and backlight */

static void note_change(struct sim *sim, enum channel first, enum channel last)
{
    for (enum channel channel = first; channel <= last; channel++)
        sim->changed_ns[channel] = sim->now_ns;
}

static int64_t demand_ua(const struct sim *sim)
{
    if (!sim->powered || !sim->seated)
        return 0;
    if (sim->unit.faults.supply_short)
        return SUPPLY_TRIP_UA;
    return unit_supply_ua(&sim->unit, VDD_UV - sim->v0_uv);
}

static bool is_tripped(const struct sim *sim)
{
    return sim->powered && sim->seated &&
           (sim->unit.faults.supply_short || sim->unit.idd_ua >= SUPPLY_TRIP_UA);
}

static int64_t vdd_uv(const struct sim *sim)
{
    return sim->powered && !is_tripped(sim) ? VDD_UV - demand_ua(sim) * SUPPLY_SHUNT_OHMS : 0;
}

static void switch_power(struct sim *sim, bool on)
{
    sim->backlight.feed_uv = 0;
    if (!sim->options.knob)
        sim->v0_uv = 0;
    sim->drives_data = true;
    if (sim->seated)
        controller_power(&sim->unit.chip, sim->now_ns, false);
    change_lines(sim, ~0U, 0);
    sim->powered = on;
    if (sim->seated)
        controller_power(&sim->unit.chip, sim->now_ns, on && !is_tripped(sim));
    note_change(sim, CHANNEL_VDD, CHANNEL_COUNT - 1);
}

static bool power_on(void *context, struct error *err)
{
    (void)err;
    switch_power(context, true);
    return true;
}

static bool power_off(void *context, struct error *err)
{
    (void)err;
    switch_power(context, false);
    return true;
}

static bool supply_tripped(void *context, bool *tripped, struct error *err)
{
    (void)err;
    *tripped = is_tripped(context);
    return true;
}

static int64_t clamp(int64_t value, int64_t low, int64_t high)
{
    return value < low ? low : value > high ? high : value;
}

static bool set_v0(void *context, int64_t v0_uv, struct error *err)
{
    struct sim *sim = context;

    if (sim->options.knob)
        return fail_station(err, "contrast is set by a knob on this fixture");
    spend(sim, DAC_WRITE_NS);
    sim->v0_uv = clamp(divide_rounded(v0_uv, DAC_STEP_UV) * DAC_STEP_UV, 0, VDD_UV);
    note_change(sim, CHANNEL_IDD, CHANNEL_V0);
    return true;
}

static bool set_backlight(void *context, const struct backlight_setting *setting, struct error *err)
{
    struct sim *sim = context;
    const struct bench_info *info = &sim->bench.info;

    if (setting->feed_uv && setting->feed_uv != info->feeds_uv[0] &&
        setting->feed_uv != info->feeds_uv[1])
        return fail_station(err, "this fixture has no feed of %s",
                            quantity_with_unit(setting->feed_uv, UNIT_VOLT).text);
    if (setting->polarity != sim->backlight.polarity && !info->swaps_polarity)
        return fail_station(err, "this fixture cannot swap pins 15 and 16");
    spend(sim, DAC_WRITE_NS + (setting->polarity != sim->backlight.polarity ? RELAY_NS : 0));
    sim->backlight = *setting;
    note_change(sim, CHANNEL_ANODE, CHANNEL_COUNT - 1);
    return true;
}

struct operating_point {
    int64_t current_ua;
    int64_t pins_uv; /* from the anode to this cathode */
};

/* `sink` is the fixture's channel, on which the module may have nothing. */
static struct operating_point operating_point(const struct sim *sim, int sink)
{
    const struct backlight_setting *setting = &sim->backlight;
    const struct led *led = NULL;

    for (size_t i = 0; sim->seated && i < sim->unit.module->backlight.channel_count; i++) {
        int pin = sim->unit.module->backlight.channels[i].cathode_pin;

        if ((pin > 16 ? pin - 16 : 0) == sink)
            led = unit_led(&sim->unit, i, setting->polarity == POLARITY_ANODE_15 ? 15 : 16);
    }
    if (!led || setting->feed_uv <= led->knee_uv)
        return (struct operating_point){0, setting->feed_uv};

    int64_t most_ua = setting->limit_ua[sink];
    if (sim->options.plain_feed && most_ua)
        most_ua = FEED_LIMIT_UA;
    int64_t current_ua =
        clamp((setting->feed_uv - led->knee_uv) * 1000 / (led->milliohms + UNIT_SENSE_MILLIOHMS), 0,
              most_ua);
    return (struct operating_point){current_ua, led->knee_uv + current_ua * led->milliohms / 1000};
}

/* Converters */

static struct converter converter_of(const struct sim *sim, enum channel channel)
{
    struct converter converter = channel == CHANNEL_IDD          ? supply_converter
                                 : channel < CHANNEL_ANODE       ? logic_converter
                                 : channel < CHANNEL_BACKLIGHT_0 ? feed_converter
                                                                 : sense_converter;

    if (channel == CHANNEL_IDD && sim->options.supply_range_ua)
        converter.range = sim->options.supply_range_ua;
    return converter;
}

static int64_t true_value(const struct sim *sim, enum channel channel)
{
    if (channel >= CHANNEL_BACKLIGHT_0)
        return operating_point(sim, (int)(channel - CHANNEL_BACKLIGHT_0)).current_ua;
    if (channel >= CHANNEL_CATHODE_0)
        return sim->backlight.feed_uv -
               operating_point(sim, (int)(channel - CHANNEL_CATHODE_0)).pins_uv;
    if (channel == CHANNEL_ANODE)
        return sim->backlight.feed_uv;
    if (channel == CHANNEL_V0)
        return sim->powered ? sim->v0_uv : 0;
    return channel == CHANNEL_IDD ? demand_ua(sim) : vdd_uv(sim);
}

static bool measure(void *context, enum channel channel, struct reading *reading, struct error *err)
{
    struct sim *sim = context;
    struct converter converter = converter_of(sim, channel);
    int64_t noise = converter.info.uncertainty / 4;

    if (sim->unit.faults.adc_error)
        return fail_station(err, "the simulated ADC does not answer");
    if (!sim->bench.info.channels[channel].present)
        return fail_station(err, "this fixture has no such channel");
    if (sim->now_ns < sim->changed_ns[channel] + converter.info.settle_ns) {
        sim->early_readings++;
    } else {
        int64_t value = true_value(sim, channel) + random_between(&sim->noise, -noise, noise);

        value += random_between(&sim->noise, -noise, noise);
        value = divide_rounded(value, converter.step) * converter.step;
        sim->last[channel] = (struct reading){clamp(value, -converter.range, converter.range),
                                              value >= converter.range};
    }
    spend(sim, converter.info.conversion_ns);
    *reading = sim->last[channel];
    return true;
}

/* The bench */

static bool start_pressed(void *context, bool *pressed, struct error *err)
{
    (void)context, (void)err;
    *pressed = false;
    return true;
}

static bool set_lamp(void *context, enum lamp lamp, struct error *err)
{
    (void)context, (void)lamp, (void)err;
    return true;
}

static void close_bench(void *context)
{
    sim_close(context);
}

static const struct pin_ops pin_ops = {set_control, set_enable, drive_data,   release_data,
                                       read_data,   now_ns,     wait_until_ns};

static const struct bench_ops bench_ops = {power_on,      power_off,     supply_tripped,
                                           set_v0,        set_backlight, measure,
                                           start_pressed, set_lamp,      close_bench};

static struct bench_info describe(const struct sim *sim)
{
    bool full = !sim->options.plain_feed;
    struct bench_info info = {
        .name = "sim",
        .simulated = true,
        .description = "; The simulated bench of lcdiqc " LCDIQC_VERSION "\n",
        .sets_contrast = !sim->options.knob,
        .backlight_channels = full ? BENCH_BACKLIGHT_CHANNELS : 1,
        .feeds_uv = {5000000, full ? 8000000 : 0},
        .sets_backlight_current = full,
        .backlight_max_ua = FEED_LIMIT_UA,
        .swaps_polarity = full,
    };

    for (enum channel channel = 0; channel < CHANNEL_COUNT; channel++) {
        if (full || channel <= CHANNEL_CATHODE_0 || channel == CHANNEL_BACKLIGHT_0)
            info.channels[channel] = converter_of(sim, channel).info;
    }
    return info;
}

struct sim *sim_open(const struct sim_options *options)
{
    struct sim *sim = xcalloc(1, sizeof *sim);

    if (options)
        sim->options = *options;
    sim->bench = (struct bench){
        .info = describe(sim),
        .pins = {&pin_ops, sim, sim->options.bus_width == 4 ? 4 : 8, !sim->options.write_only},
        .ops = &bench_ops,
        .context = sim,
    };
    sim->temperature_mc = QUANTITY_NONE;
    sim->drives_data = true;
    eye_start(&sim->eye, sim);
    return sim;
}

void sim_close(struct sim *sim)
{
    if (sim)
        free(sim->rom_key);
    free(sim);
}

struct bench *sim_bench(struct sim *sim)
{
    return &sim->bench;
}

const struct inspector *sim_inspector(struct sim *sim)
{
    return &sim->eye.inspector;
}

/* The socket */

bool sim_check_fault(const struct module *module, const char *fault, struct error *err)
{
    struct faults faults = {0};

    return faults_add(&faults, module, fault, err);
}

static bool load_rom(struct sim *sim, const struct module *module, struct error *err)
{
    char *key = xasprintf("%s\n%s", module->rom, module->source.font ? module->source.font : "");
    bool loaded = sim->rom_key && strcmp(key, sim->rom_key) == 0;
    struct font rom;

    if (!loaded && !sequence_font(module, &rom, err)) {
        free(key);
        return false;
    }
    if (!loaded)
        sim->rom = rom;
    free(sim->rom_key);
    sim->rom_key = key;
    return true;
}

bool sim_seat(struct sim *sim, const struct module *module, uint64_t seed,
              const char *const *faults, size_t fault_count, struct error *err)
{
    struct sim_unit unit = {.module = module, .rom = &sim->rom};
    struct random random = {seed};

    for (size_t i = 0; i < fault_count; i++) {
        if (!faults_add(&unit.faults, module, faults[i], err))
            return false;
    }
    if (!load_rom(sim, module, err))
        return false;
    sim->unit = unit;
    unit_make(&sim->unit, sim->temperature_mc, &random);
    sim->noise.state = random_next(&random);
    sim->stalls.state = random_next(&random);
    sim->calls_until_stall = random_below(&sim->stalls, STALL_ODDS);
    sim->early_readings = 0;
    sim->seated = !unit.faults.absent;
    switch_power(sim, false);
    return true;
}

void sim_set_temperature(struct sim *sim, int64_t temperature_mc)
{
    sim->temperature_mc = temperature_mc;
}

void sim_look(const struct sim *sim, struct sim_glass *glass)
{
    *glass = (struct sim_glass){.seated = sim->seated};
    if (!sim->seated)
        return;

    const struct module_backlight *backlight = &sim->unit.module->backlight;
    int64_t excess_uv = vdd_uv(sim) - sim->v0_uv - sim->unit.best_vop_uv;
    int brightest = 0;

    unit_draw(&sim->unit, &glass->dots);
    glass->darkness = (int)clamp(1000 + excess_uv * 1000 / FADE_UV, 0, 1000);
    glass->ghosting = (int)clamp(excess_uv * 1000 / FADE_UV, 0, 1000);
    for (size_t i = 0; i < backlight->channel_count; i++) {
        const struct backlight_channel *channel = &backlight->channels[i];
        int sink = channel->cathode_pin > 16 ? channel->cathode_pin - 16 : 0;

        if (!sim->unit.faults.leds[i].shorted)
            glass->backlight[i] =
                (int)(operating_point(sim, sink).current_ua * 1000 / channel->rated_ua);
        if (glass->backlight[i] > brightest) {
            brightest = glass->backlight[i];
            glass->colour = channel->colour;
        }
    }
}

bool sim_turn_knob(struct sim *sim, int64_t by_uv)
{
    int64_t before_uv = sim->v0_uv;

    if (sim->options.knob)
        sim->v0_uv = clamp(sim->v0_uv - by_uv, 0, VDD_UV);
    return sim->v0_uv != before_uv;
}

size_t sim_violation_count(const struct sim *sim)
{
    return controller_violation_count(&sim->unit.chip) + sim->early_readings;
}
