#include "station/sim/replay.h"

#include "station/sim/glass.h"
#include "station/sim/unit.h"

enum { LONG_BEFORE_NS = 1000000000, LOWER_DATA = 0x0F << SIGNAL_DB0 };

static void note_breach(void *context, enum violation violation, int64_t at_ns, int64_t took_ns,
                        int64_t needed_ns)
{
    struct replay *replay = context;

    if (replay->breach_count < REPLAY_KEPT_BREACHES)
        replay->breaches[replay->breach_count] =
            (struct breach){violation, at_ns, took_ns, needed_ns};
    replay->breach_count++;
}

static bool is_powered(const struct capture_moment *moment)
{
    return moment->high & 1U << CAPTURE_VDD;
}

/* Every initialisation opens with a function set. A pulse of E that is cut short does not count. */
static bool opens_with_initialisation(const struct capture *capture)
{
    bool rose = false;

    for (size_t i = 1; i < capture->count; i++) {
        struct controller_pins before = unit_pins(capture->moments[i - 1].high, false);
        struct controller_pins after = unit_pins(capture->moments[i].high, false);

        if (rose && before.e && !after.e && !before.rw)
            return !before.rs && (before.data & 0xE0) == 0x20;
        rose |= !before.e && after.e;
    }
    return true;
}

/* It was powered before the capture began. */
static void join(struct replay *replay, struct controller *chip, const struct capture *capture,
                 const struct module *module)
{
    controller_power(chip, capture->moments[0].at_ns - LONG_BEFORE_NS, true);
    replay->joined_late = !opens_with_initialisation(capture);
    if (replay->joined_late)
        controller_assume_initialised(chip, (capture->wires & LOWER_DATA) != LOWER_DATA,
                                      glass_commons(&module->glass) == GLASS_COMMONS);
}

static void play(struct replay *replay, struct controller *chip,
                 const struct capture_moment *moment)
{
    struct controller_pins before = chip->pins, pins = unit_pins(moment->high, false);
    bool falls = chip->powered && before.e && !pins.e;

    /* A host that saw the real chip's flag drop has waited enough, whatever the model's speed. */
    if (falls && before.rw && !before.rs && !chip->second_nibble && !(before.data & 0x80))
        controller_finish(chip, moment->at_ns);
    replay->strobes += falls;
    if (chip->powered && !is_powered(moment)) {
        replay->chip = *chip;
        controller_power(chip, moment->at_ns, false);
    }
    controller_set_pins(chip, moment->at_ns, pins);
    controller_power(chip, moment->at_ns, is_powered(moment));
}

void replay_capture(struct replay *replay, const struct capture *capture,
                    const struct module *module, int oscillator_khz)
{
    struct controller chip = {
        .setup = {.oscillator_khz = oscillator_khz,
                  .polls_at_once = !unit_is_st7066(module),
                  .obeys_when_busy = true,
                  .slack_ns = capture->resolution_ns,
                  .context = replay,
                  .violated = note_breach},
    };

    *replay = (struct replay){0};
    controller_set_pins(&chip, 0, unit_pins(capture->moments[0].high, false));
    if (is_powered(&capture->moments[0]))
        join(replay, &chip, capture, module);
    for (size_t i = 1; i < capture->count; i++)
        play(replay, &chip, &capture->moments[i]);
    if (chip.powered)
        replay->chip = chip;
    replay->chip.setup = (struct controller_setup){0};
}
