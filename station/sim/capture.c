/* VCD is IEEE 1364's value change dump: words between blanks, in a header and then a body. */
#include "station/sim/capture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/quantity.h"
#include "common/text.h"

enum { WORD_SIZE = 128, FS_PER_NS = 1000000 };

/* About 36 years, which leaves room for sums. */
static const int64_t latest_ns = INT64_MAX / 8;

static const unsigned low_when_floating = 1U << SIGNAL_E;
static const unsigned needed_wires = 1U << SIGNAL_RS | 1U << SIGNAL_E | 0xF0U << SIGNAL_DB0;

struct reader {
    struct capture *capture;
    const char *next;
    size_t line;
    char word[WORD_SIZE];                 /* cut short if it is longer: no word that matters is */
    char codes[CAPTURE_WIRES][WORD_SIZE]; /* what the body calls each wire */
    int64_t unit_fs, sample_ns;
    struct capture_moment now;
    bool any_level; /* has been given */
};

static bool next_word(struct reader *reader)
{
    const char *start = reader->next;
    size_t length = 0, lines = 0;

    for (; isspace((unsigned char)*start); start++)
        lines += *start == '\n';
    while (start[length] && !isspace((unsigned char)start[length]))
        length++;
    reader->next = start + length;
    reader->line += length ? lines : 0;
    length = length < WORD_SIZE ? length : WORD_SIZE - 1;
    memcpy(reader->word, start, length);
    reader->word[length] = '\0';
    return length > 0;
}

static bool word_is(const struct reader *reader, const char *word)
{
    return strcasecmp(reader->word, word) == 0;
}

/* Gathers a section's words up to its $end, with a space after each. */
static bool read_section(struct reader *reader, char *text, size_t size, struct error *err)
{
    size_t line = reader->line;

    *text = '\0';
    while (next_word(reader)) {
        if (word_is(reader, "$end"))
            return true;
        text_append(text, size, "%s ", reader->word);
    }
    reader->line = line;
    return fail_input(err, "this section has no $end");
}

/* The header */

/* Reads "10 ns" or "12.5MHz" as thousandths, and gives the unit's place among `units`. */
static bool parse_amount(char *text, const char *const *units, size_t unit_count,
                         int64_t *thousandths, int *unit)
{
    char *name = text + strspn(text, "0123456789.");
    struct error ignored;

    *unit = text_find_word(text_trim(name), units, unit_count);
    *name = '\0';
    return *unit >= 0 && quantity_parse(text, 3, thousandths, &ignored) && *thousandths > 0 &&
           *thousandths <= 1000000;
}

static int64_t times_thousands(int64_t value, int count)
{
    while (count-- > 0)
        value *= 1000;
    return value;
}

static bool read_timescale(struct reader *reader, char *text, struct error *err)
{
    static const char *const units[] = {"fs", "ps", "ns", "us", "ms", "s"};
    int64_t thousandths;
    int unit;

    if (!parse_amount(text, units, ARRAY_LENGTH(units), &thousandths, &unit) || thousandths % 1000)
        return fail_input(err, "the timescale must be a whole number and a unit, such as 1 us");
    reader->unit_fs = times_thousands(thousandths / 1000, unit);
    return true;
}

/* sigrok writes "Acquisition with 6/8 channels at 200 kHz". */
static void read_comment(struct reader *reader, char *text)
{
    static const char *const units[] = {"Hz", "kHz", "MHz", "GHz"};
    static const char lead[] = " channels at ";
    char *rate = strstr(text, lead);
    int64_t thousandths;
    int unit;

    if (rate &&
        parse_amount(rate + strlen(lead), units, ARRAY_LENGTH(units), &thousandths, &unit)) {
        int64_t millihertz = times_thousands(thousandths, unit);

        reader->sample_ns = (1000000000000 + millihertz - 1) / millihertz;
    }
}

static int wire_named(const char *name)
{
    static const struct {
        const char *name;
        int wire;
    } others[] = {{"R/W", SIGNAL_RW},   {"R_W", SIGNAL_RW},   {"EN", SIGNAL_E},
                  {"ENABLE", SIGNAL_E}, {"VDD", CAPTURE_VDD}, {"VCC", CAPTURE_VDD}};

    if (toupper((unsigned char)name[0]) == 'D' && name[1] >= '0' && name[1] <= '7' && !name[2])
        return SIGNAL_DB0 + name[1] - '0';
    for (size_t i = 0; i < ARRAY_LENGTH(others); i++) {
        if (text_same_word(name, others[i].name))
            return others[i].wire;
    }
    return text_find_word(name, signal_names, SIGNAL_COUNT);
}

/* "wire 1 ! RS". Wires that are not the module's are passed over. */
static bool read_variable(struct reader *reader, char *text, struct error *err)
{
    const char *type = strsep(&text, " "), *width = strsep(&text, " ");
    const char *code = strsep(&text, " "), *name = strsep(&text, " ");

    if (!name || !*name)
        return fail_input(err, "a $var needs a type, a width, a code and a name");

    int wire = wire_named(name);
    if (wire < 0 || strcmp(width, "1") != 0 || text_same_word(type, "real"))
        return true;
    if (reader->capture->wires & 1U << wire && strcmp(reader->codes[wire], code) != 0)
        return fail_input(err, "%s is a second wire for the same pin: rename one of them", name);
    reader->capture->wires |= 1U << wire;
    text_copy(reader->codes[wire], WORD_SIZE, code);
    return true;
}

static bool check_header(const struct reader *reader, struct error *err)
{
    unsigned missing = needed_wires & ~reader->capture->wires;

    if (!reader->unit_fs)
        return fail_input(err, "the header has no $timescale");
    if (missing)
        return fail_input(err,
                          "no one-bit wire is named %s: replay needs RS, E and DB4 to DB7 "
                          "(or D4 to D7)",
                          signal_names[__builtin_ctz(missing)]);
    return true;
}

static bool read_header(struct reader *reader, struct error *err)
{
    while (next_word(reader)) {
        char keyword[WORD_SIZE], text[4 * WORD_SIZE];

        if (*reader->word != '$')
            continue; /* sigrok-cli may print a line of its own first */
        text_copy(keyword, sizeof keyword, reader->word);
        if (!read_section(reader, text, sizeof text, err))
            return false;
        if (text_same_word(keyword, "$enddefinitions"))
            return check_header(reader, err);
        if (text_same_word(keyword, "$comment"))
            read_comment(reader, text);
        if ((text_same_word(keyword, "$timescale") && !read_timescale(reader, text, err)) ||
            (text_same_word(keyword, "$var") && !read_variable(reader, text, err)))
            return false;
    }
    return fail_input(err, "no $enddefinitions, so this is not a VCD file: "
                           "`sigrok-cli -i FILE.sr -O vcd` makes one");
}

/* The body */

static void keep_moment(struct reader *reader)
{
    struct capture *capture = reader->capture;

    if (reader->any_level &&
        (capture->count == 0 || capture->moments[capture->count - 1].high != reader->now.high))
        *ARRAY_APPEND(capture->moments, capture->count) = reader->now;
}

static bool read_time(struct reader *reader, struct error *err)
{
    const char *digits = reader->word + 1;
    int64_t unit_fs = reader->unit_fs, at_ns;

    if (!*digits || digits[strspn(digits, "0123456789")])
        return fail_input(err, "\"%s\" is not a time", reader->word);

    int64_t ticks = strtoll(digits, NULL, 10);
    bool whole = unit_fs % FS_PER_NS == 0;
    if (ticks == INT64_MAX ||
        __builtin_mul_overflow(ticks, whole ? unit_fs / FS_PER_NS : unit_fs, &at_ns) ||
        (at_ns /= whole ? 1 : FS_PER_NS) > latest_ns)
        return fail_input(err, "the time %s is too large", reader->word);
    if (at_ns < reader->now.at_ns)
        return fail_input(err, "the time %s is before the one above it", reader->word);
    if (at_ns > reader->now.at_ns)
        keep_moment(reader);
    reader->now.at_ns = at_ns;
    return true;
}

static void set_level(struct reader *reader, const char *code, char level)
{
    for (int wire = 0; wire < CAPTURE_WIRES; wire++) {
        unsigned bit = 1U << wire;

        if (!(reader->capture->wires & bit) || strcmp(code, reader->codes[wire]) != 0)
            continue;
        if (level == '0' || (level != '1' && bit & low_when_floating))
            reader->now.high &= ~bit;
        else
            reader->now.high |= bit;
        reader->any_level = true;
    }
}

static bool read_change(struct reader *reader, struct error *err)
{
    char first = (char)tolower((unsigned char)*reader->word);
    char last = reader->word[strlen(reader->word) - 1];

    if (strchr("01xz", first) && reader->word[1]) {
        set_level(reader, reader->word + 1, first);
        return true;
    }
    if (!strchr("br", first))
        return fail_input(err, "\"%s\" is neither a time nor a change of level", reader->word);
    if (!next_word(reader))
        return fail_input(err, "the file ends in the middle of a change");
    if (first == 'b')
        set_level(reader, reader->word, last);
    return true;
}

static bool read_body(struct reader *reader, struct error *err)
{
    char comment[WORD_SIZE];
    bool ok = true;

    reader->now.high = ((1U << CAPTURE_WIRES) - 1) & ~low_when_floating & ~(1U << SIGNAL_RW);
    while (ok && next_word(reader)) {
        if (*reader->word == '#')
            ok = read_time(reader, err);
        else if (word_is(reader, "$comment"))
            ok = read_section(reader, comment, sizeof comment, err);
        else if (*reader->word != '$') /* $dumpvars and the like only bracket changes */
            ok = read_change(reader, err);
    }
    keep_moment(reader);
    return ok && (reader->any_level || fail_input(err, "no level of any wire follows the header"));
}

bool capture_parse(struct capture *capture, const char *name, const char *text, struct error *err)
{
    struct reader reader = {.capture = capture, .next = text, .line = 1};

    *capture = (struct capture){0};
    if (!read_header(&reader, err) || !read_body(&reader, err)) {
        capture_free(capture);
        return fail_at(err, "%s:%zu", name, reader.line);
    }
    capture->resolution_ns =
        reader.sample_ns ? reader.sample_ns : (reader.unit_fs + FS_PER_NS - 1) / FS_PER_NS;
    return true;
}

void capture_free(struct capture *capture)
{
    free(capture->moments);
    *capture = (struct capture){0};
}
