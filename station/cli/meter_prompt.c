#include "station/cli/meter_prompt.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/text.h"
#include "station/cli/command.h"

enum { ANSWER_SIZE = 128, METER_DECIMALS = 9 };

bool meter_parse(const char *text, enum unit unit, int64_t *value, struct error *err)
{
    char copy[ANSWER_SIZE];
    int64_t fine;
    int64_t per_step = 1;

    text_copy(copy, sizeof copy, text);

    char *number = text_trim(copy);
    size_t length = strlen(number);
    size_t symbol_length = strlen(unit_symbol(unit));

    if (length > symbol_length && !strcasecmp(number + length - symbol_length, unit_symbol(unit)))
        number[length - symbol_length] = '\0';
    if (!quantity_parse(text_trim(number), METER_DECIMALS, &fine, err))
        return false;
    for (int i = unit_decimals(unit); i < METER_DECIMALS; i++)
        per_step *= 10;
    *value = divide_rounded(fine, per_step);
    return true;
}

static bool read_answer(char answer[ANSWER_SIZE], struct error *err)
{
    char *line = NULL;
    size_t size = 0;
    bool ok = getline(&line, &size, stdin) >= 0;

    if (ok)
        text_copy(answer, ANSWER_SIZE, line);
    else
        fputc('\n', stderr);
    free(line);
    return ok || fail_input(err, "the input ended before the last answer");
}

static bool ask_to_connect(void *context, enum channel channel, const char *instruction,
                           struct error *err)
{
    char answer[ANSWER_SIZE];

    (void)context;
    fprintf(stderr, "\n[%s] Power is off. %s\nThen press Enter. ",
            channel == CHANNEL_COUNT ? "zero" : wiring_channel_name(channel), instruction);
    return read_answer(answer, err);
}

static bool ask_for_reading(void *context, enum channel channel, int64_t *value, struct error *err)
{
    enum unit unit = wiring_channel_unit(channel);
    char answer[ANSWER_SIZE];

    (void)context;
    for (;;) {
        fprintf(stderr, "Power is on. What does the meter show, in %s? ", unit_symbol(unit));
        if (!read_answer(answer, err))
            return false;
        if (meter_parse(answer, unit, value, err))
            return true;
        cli_say("%s", err->message);
    }
}

static void say_doubt(void *context, const char *why)
{
    (void)context;
    cli_say("%s", why);
}

const struct meter meter_prompt = {
    .connect = ask_to_connect, .read = ask_for_reading, .doubt = say_doubt};
