/* The decoding half of file.h. */
#include "common/file.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

#include "common/memory.h"

#define WESTERN "WINDOWS-1252"

/* Longest first: UTF-32LE's mark starts with UTF-16LE's. */
static const struct {
    const char *encoding;
    const char *bytes;
    size_t size;
} marks[] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4}, {"UTF-32BE", "\0\0\xFE\xFF", 4}, {"UTF-8", "\xEF\xBB\xBF", 3},
    {"UTF-16LE", "\xFF\xFE", 2},     {"UTF-16BE", "\xFE\xFF", 2},
};

/*
 * Western text has accented letters one or two at a time, among plain ones. Chinese, Japanese or
 * Cyrillic code pages give runs of high bytes, which Windows-1252 would turn into nonsense.
 */
static bool looks_western(const char *bytes, size_t size)
{
    /* A bit for each of the last four bytes. Big5 and Shift JIS may end a character in ASCII. */
    unsigned high = 0;
    unsigned symbols = 0;

    for (size_t i = 0; i < size; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        bool is_high = byte >= 0x80 && byte != 0xA0;

        high = (high << 1 | is_high) & 0xF;
        symbols = (symbols << 1 | (is_high && byte < 0xC0)) & 0xF;
        if (high == 0xF || (__builtin_popcount(high) == 3 && symbols != 0))
            return false;
    }
    return true;
}

/* Whether any valid UTF-8 sequence is there, as when two files were pasted together. */
static bool has_utf8_sequence(const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        ucs4_t character;

        /* Leads C2h and C3h, the Western letters, are rare in Windows-1252 before a symbol. */
        if ((bytes[i] == '\xC2' || bytes[i] == '\xC3') &&
            u8_mbtoucr(&character, (const uint8_t *)bytes + i, size - i) > 0)
            return true;
    }
    return false;
}

/* The encoding of a file with no mark, or NULL if it cannot be told. */
static const char *guess_encoding(const char *bytes, size_t size)
{
    size_t zeros[2] = {0, 0};

    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += bytes[i] == '\0';
    if (zeros[0] + zeros[1] > size / 4)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    if (!u8_check((const uint8_t *)bytes, size) || has_utf8_sequence(bytes, size))
        return "UTF-8";
    return looks_western(bytes, size) ? WESTERN : NULL;
}

static size_t line_at(const char *text, size_t offset)
{
    size_t line = 1;

    for (size_t i = 0; i < offset; i++)
        line += text[i] == '\n';
    return line;
}

static char *convert(const char *name, const char *bytes, size_t *size, const char *encoding,
                     struct error *err)
{
    iconv_t converter = iconv_open("UTF-8", encoding);

    if ((intptr_t)converter == -1) {
        error_set(err, ERROR_INPUT, "\"%s\" is not an encoding: `iconv -l` lists them", encoding);
        return NULL;
    }

    /* No code page needs more than three UTF-8 bytes for one of its own. */
    size_t room = 3 * *size;
    char *text = xcalloc(room + 1, 1);
    char *out = text;
    union {
        const char *bytes;
        char *for_iconv; /* which only reads it */
    } in = {bytes};
    bool converted = iconv(converter, &in.for_iconv, size, &out, &room) != (size_t)-1;

    iconv_close(converter);
    *size = (size_t)(out - text);
    if (converted)
        return text;
    error_set(err, ERROR_INPUT, "%s:%zu: this is not %s text: save the file as UTF-8", name,
              line_at(text, *size), encoding);
    free(text);
    return NULL;
}

static void unify_line_ends(char *text)
{
    char *out = text;

    for (const char *in = text; *in; in++) {
        size_t returns = strspn(in, "\r");

        /* "\r\r\n" is what a Windows program makes of "\r\n" written in text mode. */
        if (returns > 0 && in[returns] == '\n')
            in += returns;
        if (returns > 0 && *in != '\n') {
            out = (char *)memset(out, '\n', returns) + returns;
            in += returns - 1;
        } else if (*in != '\x1A' || in[1] != '\0') { /* the DOS end-of-file mark */
            *out++ = *in;
        }
    }
    *out = '\0';
}

char *file_decode(const char *name, const char *bytes, size_t size, const char *encoding,
                  struct error *err)
{
    if (size >= 4 && (!memcmp(bytes, "PK\3\4", 4) || !memcmp(bytes, "\xD0\xCF\x11\xE0", 4))) {
        error_set(err, ERROR_INPUT, "%s: this is a workbook or archive: save it as CSV", name);
        return NULL;
    }
    for (size_t i = 0; i < ARRAY_LENGTH(marks); i++) {
        if (size >= marks[i].size && memcmp(bytes, marks[i].bytes, marks[i].size) == 0) {
            encoding = marks[i].encoding;
            bytes += marks[i].size;
            size -= marks[i].size;
            break;
        }
    }
    if (!encoding)
        encoding = guess_encoding(bytes, size);
    if (!encoding) {
        error_set(
            err, ERROR_INPUT,
            "%s: the code page cannot be told: save it as UTF-8 (or, for data, give --encoding)",
            name);
        return NULL;
    }

    char *text = convert(name, bytes, &size, encoding, err);
    if (text && strlen(text) != size) {
        error_set(err, ERROR_INPUT, "%s:%zu: a zero byte: this is not a text file", name,
                  line_at(text, strlen(text)));
        free(text);
        return NULL;
    }
    if (text)
        unify_line_ends(text);
    return text;
}
