/* UTF-8 text: bounded copies, names that compare as people mean them, and safe display. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#include "common/error.h"
#include "common/memory.h"

/* These always terminate `out`, and cut what does not fit at a whole character. */
void text_copy(char *out, size_t size, const char *text);
void text_format(char *out, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);
void text_vformat(char *out, size_t size, const char *format, va_list args) PRINTF_LIKE(3, 0);
void text_append(char *out, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

bool text_is_utf8(const char *text);

/* Cuts white space, no-break spaces included, from both ends. Returns the new start. */
char *text_trim(char *text);

/* The form in which names are compared: "Acme", "ACME " and "acme" share one key. */
NEVER_NULL char *text_key(struct arena *arena, const char *text);

/* Whether two names share a key. */
bool text_same_name(const char *a, const char *b);

/* Whether two keywords are one: letter case aside, and with ' ', '-' and '_' alike. */
bool text_same_word(const char *a, const char *b);

/* The index of `word` among `words` by text_same_word(), or -1. */
int text_find_word(const char *word, const char *const *words, size_t count);

/* As text_find_word(), with an error that quotes the word and lists the choices. */
MUST_CHECK bool text_parse_word(const char *word, const char *const *words, size_t count,
                                int *index, struct error *err);

/* Reads yes or no, true or false, on or off, 1 or 0. */
MUST_CHECK bool text_parse_bool(const char *word, bool *value, struct error *err);

/* The word that `typed` is most likely a slip for, or NULL if none is near. */
const char *text_nearest(const char *typed, const char *const *words, size_t count);

/* Much stricter: whether `typed` is more likely `word` misspelt than some other word. */
bool text_is_slip(const char *typed, const char *word);

/* A copy for a terminal: controls, direction overrides and broken bytes become '?'. Free it. */
NEVER_NULL char *text_printable(const char *text);

/* How many terminal columns printable text takes. */
size_t text_width(const char *text);
