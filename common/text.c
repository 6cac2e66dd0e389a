#include "common/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>
#include <uniwidth.h>

enum { NEAREST_MAX_LENGTH = 64, REPLACEMENT_CHARACTER = 0xFFFD };

/* Reads one character, and returns the text after it. A broken byte reads as U+FFFD. */
static const char *next_character(const char *text, ucs4_t *character)
{
    int length = u8_strmbtouc(character, (const uint8_t *)text);

    if (length > 0)
        return text + length;
    *character = REPLACEMENT_CHARACTER;
    return text + 1;
}

void text_vformat(char *out, size_t size, const char *format, va_list args)
{
    int length = vsnprintf(out, size, format, args);

    if (length < 0) {
        out[0] = '\0';
    } else if ((size_t)length >= size) {
        const uint8_t *broken = u8_check((const uint8_t *)out, size - 1);

        if (broken)
            out[(const char *)broken - out] = '\0';
    }
}

void text_format(char *out, size_t size, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    text_vformat(out, size, format, args);
    va_end(args);
}

void text_copy(char *out, size_t size, const char *text)
{
    size_t length = strlen(text);

    if (length < size)
        memmove(out, text, length + 1);
    else
        text_format(out, size, "%s", text);
}

void text_append(char *out, size_t size, const char *format, ...)
{
    size_t used = strlen(out);
    va_list args;

    va_start(args, format);
    text_vformat(out + used, size - used, format, args);
    va_end(args);
}

bool text_is_utf8(const char *text)
{
    return u8_check((const uint8_t *)text, strlen(text)) == NULL;
}

/* Zero-width spaces and stray byte-order marks come with text pasted from the web. */
static bool is_space(ucs4_t character)
{
    return uc_is_property_white_space(character) || character == 0x200B || character == 0xFEFF;
}

char *text_trim(char *text)
{
    size_t start = 0;
    size_t end = 0;

    for (const char *at = text; *at;) {
        ucs4_t character;
        const char *next = next_character(at, &character);

        if (!is_space(character)) {
            if (end == 0)
                start = (size_t)(at - text);
            end = (size_t)(next - text);
        }
        at = next;
    }
    text[end] = '\0';
    return text + start;
}

char *text_key(struct arena *arena, const char *text)
{
    size_t length = 0;
    uint8_t *folded =
        u8_casefold((const uint8_t *)text, strlen(text) + 1, NULL, UNINORM_NFKC, NULL, &length);

    if (!folded)
        out_of_memory();

    char *key = arena_calloc(arena, length, 1);
    char *end = key;
    bool space_due = false;

    for (const char *at = (const char *)folded; *at;) {
        ucs4_t character;
        const char *next = next_character(at, &character);

        if (is_space(character)) {
            space_due = end != key;
        } else {
            if (space_due)
                *end++ = ' ';
            space_due = false;
            end = mempcpy(end, at, (size_t)(next - at));
        }
        at = next;
    }
    free(folded);
    return key;
}

bool text_same_name(const char *a, const char *b)
{
    struct arena arena = {0};
    bool same = strcmp(text_key(&arena, a), text_key(&arena, b)) == 0;

    arena_free(&arena);
    return same;
}

static int word_letter(char letter)
{
    if (letter == '_' || letter == ' ')
        return '-';
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool text_same_word(const char *a, const char *b)
{
    while (*a && word_letter(*a) == word_letter(*b)) {
        a++;
        b++;
    }
    return !*a && !*b;
}

int text_find_word(const char *word, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (text_same_word(word, words[i]))
            return (int)i;
    }
    return -1;
}

bool text_parse_word(const char *word, const char *const *words, size_t count, int *index,
                     struct error *err)
{
    char choices[ERROR_MESSAGE_SIZE] = "";
    int found = text_find_word(word, words, count);

    if (found >= 0) {
        *index = found;
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        const char *joint = i + 1 < count ? ", " : " or ";

        text_append(choices, sizeof choices, "%s%s", i ? joint : "", words[i]);
    }
    return fail_input(err, "\"%.60s\" is not %s", word, choices);
}

bool text_parse_bool(const char *word, bool *value, struct error *err)
{
    static const char *const words[] = {"no", "yes", "false", "true", "off",
                                        "on", "0",   "1",     "n",    "y"};
    int index = text_find_word(word, words, ARRAY_LENGTH(words));

    if (index < 0)
        return fail_input(err, "\"%.60s\" is not yes or no", word);
    *value = index % 2 == 1;
    return true;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edits between two words, where swapping two neighbours is one edit. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t a_length = strnlen(a, NEAREST_MAX_LENGTH);
    size_t b_length = strnlen(b, NEAREST_MAX_LENGTH);
    uint8_t edits[NEAREST_MAX_LENGTH + 1][NEAREST_MAX_LENGTH + 1] = {{0}};

    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                edits[i][j] = (uint8_t)(i + j);
                continue;
            }
            size_t best = edits[i - 1][j - 1];

            best += word_letter(a[i - 1]) != word_letter(b[j - 1]);
            best = smaller(best, smaller(edits[i - 1][j], edits[i][j - 1]) + 1);
            if (i > 1 && j > 1 && word_letter(a[i - 1]) == word_letter(b[j - 2]) &&
                word_letter(a[i - 2]) == word_letter(b[j - 1]))
                best = smaller(best, edits[i - 2][j - 2] + 1U);
            edits[i][j] = (uint8_t)best;
        }
    }
    return edits[a_length][b_length];
}

const char *text_nearest(const char *typed, const char *const *words, size_t count)
{
    size_t fewest = smaller(strlen(typed) / 4, 2) + 2; /* one more than is ever near */
    const char *nearest = NULL;

    for (size_t i = 0; i < count; i++) {
        size_t edits = edit_distance(typed, words[i]);

        if (edits < fewest) {
            fewest = edits;
            nearest = words[i];
        }
    }
    return nearest;
}

bool text_is_slip(const char *typed, const char *word)
{
    enum { LONG_WORD = 8 };

    return word_letter(*typed) == word_letter(*word) &&
           edit_distance(typed, word) <= (strlen(word) < LONG_WORD ? 1U : 2U);
}

char *text_printable(const char *text)
{
    char *copy = xcalloc(strlen(text) + 1, 1);
    char *end = copy;

    for (const char *at = text; *at;) {
        ucs4_t character;
        const char *next = next_character(at, &character);

        if (character == REPLACEMENT_CHARACTER || uc_is_cntrl(character) ||
            uc_is_property_bidi_control(character))
            *end++ = '?';
        else
            end = mempcpy(end, at, (size_t)(next - at));
        at = next;
    }
    return copy;
}

size_t text_width(const char *text)
{
    return (size_t)u8_strwidth((const uint8_t *)text, "UTF-8");
}
