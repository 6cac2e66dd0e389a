/*
 * An INI file, read through inih. The reader asks for the keys that it knows; whatever it never
 * asked for is then reported as unknown, with the nearest key that it did ask for.
 *
 * Mistakes go to a `struct problems` as "FILE:LINE: cause", so that one pass names them all.
 * Sections and keys match by text_same_word(). Comments start with ';' or '#' on a line of their
 * own, or with " ;" or " # " after a value. Values do not continue over lines.
 */
#pragma once

#include <stdint.h>

#include "common/error.h"

enum { SETTINGS_MAX_LINE_BYTES = 190, SETTINGS_MAX_KEYS = 2000 };

struct settings;

/* `text` is decoded already (see file.h). Never NULL. `problems` must outlive the result. */
struct settings *settings_parse(const char *name, const char *text, struct problems *problems);
void settings_free(struct settings *settings);

/* The sections that hold a key, in the file's order. */
size_t settings_section_count(const struct settings *settings);
const char *settings_section(const struct settings *settings, size_t index);
bool settings_has_section(const struct settings *settings, const char *section);

/* The keys of a section in the file's order, then NULL: for sections whose keys are data. */
const char *settings_key(const struct settings *settings, const char *section, size_t index);

enum setting_need { SETTING_OPTIONAL, SETTING_REQUIRED };

/* NULL if the key is absent or empty. `settings` owns the text. */
const char *settings_text(struct settings *settings, const char *section, const char *key,
                          enum setting_need need);

/* These return whether they set `*value`. A bad value is noted as a problem. */
bool settings_quantity(struct settings *settings, const char *section, const char *key,
                       enum setting_need need, int decimals, int64_t *value);
bool settings_int(struct settings *settings, const char *section, const char *key,
                  enum setting_need need, int min, int max, int *value);
bool settings_bool(struct settings *settings, const char *section, const char *key,
                   enum setting_need need, bool *value);
bool settings_word(struct settings *settings, const char *section, const char *key,
                   enum setting_need need, const char *const *words, size_t count, int *value);

/* Adds a problem at the key's line, or at the section's if the key is absent or NULL. */
void settings_problem(struct settings *settings, const char *section, const char *key,
                      const char *format, ...) PRINTF_LIKE(4, 5);

/* Call this last: adds a problem for each section and key that nothing asked for. */
void settings_report_unknown(struct settings *settings);
