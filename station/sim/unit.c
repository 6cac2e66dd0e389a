#include "station/sim/unit.h"

#include <string.h>

enum { ALL_SIGNALS = (1 << SIGNAL_COUNT) - 1, E_BIT = 1 << SIGNAL_E };

/* Spread */

/* Around `centre`, by at most `reach`, and most often near it. */
static int64_t spread(struct random *random, int64_t centre, int64_t reach)
{
    int64_t first = random_between(random, -reach, reach);

    return centre + (first + random_between(random, -reach, reach)) / 2;
}

/* Around a limit's typical value, by at most 15 % and by at most 70 % of the way to an end. */
static int64_t spread_within(struct random *random, const struct limit *limit, int64_t otherwise)
{
    bool has_min = limit->min != QUANTITY_NONE, has_max = limit->max != QUANTITY_NONE;
    int64_t centre = limit->typical != QUANTITY_NONE ? limit->typical : otherwise;

    if ((has_min && centre <= limit->min) || (has_max && centre >= limit->max)) {
        centre = has_min && has_max ? (limit->min + limit->max) / 2
                 : has_max          ? limit->max * 9 / 10
                                    : limit->min * 11 / 10;
    }

    int64_t reach = centre * 15 / 100;
    if (has_min && (centre - limit->min) * 7 / 10 < reach)
        reach = (centre - limit->min) * 7 / 10;
    if (has_max && (limit->max - centre) * 7 / 10 < reach)
        reach = (limit->max - centre) * 7 / 10;
    return spread(random, centre, reach);
}

static struct led make_led(const struct module_backlight *backlight, size_t index,
                           const struct led_faults *faults, struct random *random)
{
    enum { USUAL_FORWARD_UV = 3000000, KNEE_PERCENT = 85, SHORT_MILLIOHMS = 200 };
    const struct backlight_channel *channel = &backlight->channels[index];
    int64_t forward_uv = channel->led_uv != QUANTITY_NONE ? channel->led_uv : USUAL_FORWARD_UV;
    int64_t pins_uv, current_ua = channel->rated_ua;

    if (backlight->drive == BACKLIGHT_VOLTAGE) {
        current_ua = spread_within(random, &channel->current, channel->rated_ua);
        current_ua = faults->current_ua ? faults->current_ua : current_ua;
        pins_uv = backlight->feed_uv - current_ua * UNIT_SENSE_MILLIOHMS / 1000;
        forward_uv = forward_uv < pins_uv ? forward_uv : pins_uv;
    } else {
        pins_uv = spread_within(random, &channel->voltage, forward_uv);
        forward_uv = pins_uv = faults->voltage_uv ? faults->voltage_uv : pins_uv;
    }
    if (faults->shorted || pins_uv <= 0)
        return (struct led){0, SHORT_MILLIOHMS};

    int64_t knee_uv = forward_uv * KNEE_PERCENT / 100;
    return (struct led){knee_uv, divide_rounded((pins_uv - knee_uv) * 1000, current_ua)};
}

/* RAM faults */

static uint8_t with_bad_bits(const struct faults *faults, int cell, uint8_t before, uint8_t value)
{
    for (size_t i = 0; i < faults->ram_count; i++) {
        const struct ram_fault *fault = &faults->ram[i];

        if (fault->cell != cell)
            continue;
        if (fault->kind == RAM_STUCK_LOW || (fault->kind == RAM_NO_RISE && !(before & fault->mask)))
            value &= (uint8_t)~fault->mask;
        if (fault->kind == RAM_STUCK_HIGH || (fault->kind == RAM_NO_FALL && before & fault->mask))
            value |= fault->mask;
    }
    return value;
}

static void store_with_faults(void *context, uint8_t *ram, int cell, uint8_t value)
{
    const struct faults *faults = context;
    uint8_t before = ram[cell];

    ram[cell] = value = with_bad_bits(faults, cell, before, value);
    for (size_t i = 0; i < faults->ram_count; i++) {
        const struct ram_fault *fault = &faults->ram[i];

        if (fault->kind == RAM_COUPLING && fault->cell == cell && (before ^ value) & fault->mask)
            ram[fault->other_cell] ^= fault->other_mask;
        if (fault->kind == RAM_ALIAS && (fault->cell == cell || fault->other_cell == cell))
            ram[fault->cell] = ram[fault->other_cell] = value;
    }
}

bool unit_is_st7066(const struct module *module)
{
    return strcasestr(module->controller, "ST7066") != NULL;
}

void unit_make(struct sim_unit *unit, int64_t temperature_mc, struct random *random)
{
    enum { USUAL_IDD_UA = 1500, USUAL_VOP_UV = 4500000, OSCILLATOR_REACH_KHZ = 60 };
    const struct module *module = unit->module;
    const struct faults *faults = &unit->faults;
    struct limit window = module_vop(module, temperature_mc);

    /* Everything is drawn, set or not, so that a fault changes nothing else about the unit. */
    int64_t khz = spread(random, CONTROLLER_TYPICAL_KHZ, OSCILLATOR_REACH_KHZ);
    int64_t idd_ua = spread_within(random, &module->idd, USUAL_IDD_UA);
    int64_t vop_uv = spread_within(random, &window, USUAL_VOP_UV);

    unit->chip = (struct controller){
        .setup = {.oscillator_khz = (int)(faults->oscillator_khz ? faults->oscillator_khz : khz),
                  .ignores = faults->ignores,
                  .narrow_cgram = !unit_is_st7066(module),
                  .context = &unit->faults,
                  .store = faults->ram_count ? store_with_faults : NULL}};
    unit->idd_ua = faults->idd_ua ? faults->idd_ua : idd_ua;
    unit->best_vop_uv = faults->vop_uv ? faults->vop_uv : vop_uv;
    unit->nominal_vop_uv = window.typical != QUANTITY_NONE ? window.typical
                           : window.min != QUANTITY_NONE && window.max != QUANTITY_NONE
                               ? (window.min + window.max) / 2
                               : USUAL_VOP_UV;
    unit->pull_up_ua = random_between(random, 50, 250);
    for (size_t i = 0; i < module->backlight.channel_count; i++)
        unit->leds[i] = make_led(&module->backlight, i, &faults->leds[i], random);
}

/* Wiring faults. A low wins on a bridge, and a stuck line wins over whatever drives it. */

static unsigned on_the_board(const struct faults *faults, unsigned levels)
{
    levels = (levels | faults->stuck_high) & ~faults->stuck_low;
    for (int signal = 0; faults->any_bridge && signal < SIGNAL_COUNT; signal++) {
        if (~levels & faults->bridged[signal] && !(faults->bridged[signal] & faults->stuck_high))
            levels &= ~(1U << signal);
    }
    return levels;
}

struct controller_pins unit_pins(unsigned levels, bool host_drives_data)
{
    return (struct controller_pins){.rs = levels & 1U << SIGNAL_RS,
                                    .rw = levels & 1U << SIGNAL_RW,
                                    .e = levels & E_BIT,
                                    .data = (uint8_t)(levels >> SIGNAL_DB0),
                                    .host_drives = host_drives_data};
}

void unit_set_pins(struct sim_unit *unit, int64_t now_ns, unsigned levels, bool host_drives_data)
{
    unsigned open = unit->faults.open;
    /* Behind a break, a pull-up holds the line high. E has none, and sees no more edges. */
    unsigned at_chip = (on_the_board(&unit->faults, levels) | open) & ~(open & E_BIT);

    unit->host_levels = levels;
    controller_set_pins(&unit->chip, now_ns, unit_pins(at_chip, host_drives_data));
}

uint8_t unit_sample(struct sim_unit *unit, int64_t now_ns)
{
    unsigned output = (unsigned)controller_sample(&unit->chip, now_ns) << SIGNAL_DB0;
    unsigned from_chip = output | unit->faults.open | ((1U << SIGNAL_DB0) - 1);

    return (uint8_t)(on_the_board(&unit->faults, unit->host_levels & from_chip) >> SIGNAL_DB0);
}

/* Supply and light */

void unit_draw(const struct sim_unit *unit, struct dots *dots)
{
    glass_draw(&unit->module->glass, &unit->chip, unit->rom, &unit->faults, dots);
}

/*
 * The shares are made up, to fit the one datasheet that gives two patterns: the MI1602K1 draws
 * 1.3 mA on a full display and 1.5 mA on horizontal lines.
 */
int64_t unit_supply_ua(const struct sim_unit *unit, int64_t vop_uv)
{
    enum { LOGIC = 500, BIAS = 300, ALL_LIT = 66, ALL_TOGGLING = 167, WHOLE = 1000 };
    struct dots dots;
    int64_t lit = 0, toggles = 0;

    unit_draw(unit, &dots);
    for (int cell = 0; cell < dots.columns * dots.rows; cell++) {
        const uint8_t *lines = dots.cells[cell].lines;

        for (int y = 0; y < CELL_HEIGHT; y++) {
            lit += __builtin_popcount(lines[y]);
            toggles += __builtin_popcount(lines[y] ^ lines[(y + 1) % CELL_HEIGHT]);
        }
    }

    int64_t all = dots.columns * dots.rows * CELL_WIDTH * CELL_HEIGHT;
    int64_t glass = BIAS + (ALL_LIT * lit + ALL_TOGGLING * toggles) / all;
    int64_t glass_ua = unit->idd_ua * glass * vop_uv / (WHOLE * unit->nominal_vop_uv);
    unsigned pulled_down = ~(on_the_board(&unit->faults, unit->host_levels) | unit->faults.open);

    return unit->idd_ua * LOGIC / WHOLE + glass_ua +
           unit->pull_up_ua * __builtin_popcount(pulled_down & ALL_SIGNALS & ~(unsigned)E_BIT);
}

const struct led *unit_led(const struct sim_unit *unit, size_t channel, int anode_pin)
{
    const struct module_backlight *backlight = &unit->module->backlight;
    const struct led_faults *faults = &unit->faults.leds[channel];
    bool forward = (anode_pin == backlight->anode_pin) != unit->faults.backlight_reversed;

    if (faults->open || !(forward || faults->shorted))
        return NULL;
    return &unit->leds[channel];
}
