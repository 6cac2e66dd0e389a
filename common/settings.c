#include "common/settings.h"

#include <ini.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "common/quantity.h"
#include "common/text.h"

struct entry {
    const char *section;
    const char *key;
    const char *value;
    int line;
    bool used;
};

struct section {
    const char *name;
    int line;
    const char **asked_keys;
    size_t asked_count;
};

struct settings {
    struct arena arena;
    const char *name;
    struct problems *problems;
    struct entry *entries;
    size_t entry_count;
    struct section *sections;
    size_t section_count;
    const char **absent_sections; /* asked for, and not in the file */
    size_t absent_count;
    /* While parsing: */
    const char *unread;
    int line;
    int section_line;
};

static struct section *find_section(const struct settings *settings, const char *name)
{
    for (size_t i = 0; i < settings->section_count; i++) {
        if (text_same_word(settings->sections[i].name, name))
            return &settings->sections[i];
    }
    return NULL;
}

static struct entry *find_entry(const struct settings *settings, const char *section,
                                const char *key)
{
    for (size_t i = 0; key && i < settings->entry_count; i++) {
        struct entry *entry = &settings->entries[i];

        if (text_same_word(entry->key, key) && text_same_word(entry->section, section))
            return entry;
    }
    return NULL;
}

/*
 * Hands inih one line. This counts lines, which inih's handler is not told, and drops indentation,
 * which inih would read as a continued value.
 */
static char *read_line(char *buffer, int size, void *context)
{
    struct settings *settings = context;

    if (!*settings->unread || settings->entry_count > SETTINGS_MAX_KEYS)
        return NULL;

    const char *start = settings->unread + strspn(settings->unread, " \t");
    size_t length = strcspn(start, "\n");

    settings->unread = start + length + (start[length] == '\n');
    settings->line++;
    if (*start == ';' || *start == '#') {
        length = 0;
    } else if (length > SETTINGS_MAX_LINE_BYTES || length >= (size_t)size) {
        problems_add(settings->problems, "%s:%d: longer than the limit of %d bytes a line",
                     settings->name, settings->line, SETTINGS_MAX_LINE_BYTES);
        length = 0;
    } else if (*start == '[') {
        settings->section_line = settings->line;
    }
    memcpy(buffer, start, length);
    buffer[length] = '\0';

    /* inih knows only ';' after a value. "Lot #5" is still a value. */
    char *comment = strstr(buffer, " # ");
    if (comment)
        *comment = '\0';
    return buffer;
}

static const char *keep(struct settings *settings, const char *text)
{
    char *copy = text_trim(arena_strdup(&settings->arena, text));
    size_t length = strlen(copy);

    if (length < 2 || copy[0] != '"' || strchr(copy + 1, '"') != copy + length - 1)
        return copy;
    copy[length - 1] = '\0';
    return copy + 1;
}

static int on_entry(void *context, const char *section, const char *key, const char *value)
{
    struct settings *settings = context;
    struct entry entry = {keep(settings, section), keep(settings, key),
                          keep(settings, value ? value : ""), settings->line, false};
    const struct entry *earlier = find_entry(settings, entry.section, entry.key);

    if (earlier) {
        problems_add(settings->problems, "%s:%d: %s is set already, on line %d", settings->name,
                     entry.line, entry.key, earlier->line);
        entry.used = true;
    }
    if (!find_section(settings, entry.section)) {
        *ARENA_APPEND(&settings->arena, settings->sections, settings->section_count) =
            (struct section){.name = entry.section, .line = settings->section_line};
    }
    *ARENA_APPEND(&settings->arena, settings->entries, settings->entry_count) = entry;
    return 1;
}

struct settings *settings_parse(const char *name, const char *text, struct problems *problems)
{
    struct settings *settings = xcalloc(1, sizeof *settings);

    settings->name = arena_strdup(&settings->arena, name);
    settings->problems = problems;
    settings->unread = text;

    int bad_line = ini_parse_stream(read_line, settings, on_entry, settings);
    if (bad_line < 0)
        out_of_memory();
    if (bad_line > 0)
        problems_add(problems, "%s:%d: expected [section] or key = value", name, bad_line);
    if (settings->entry_count > SETTINGS_MAX_KEYS)
        problems_add(problems, "%s:%d: more than the limit of %d keys", name, settings->line,
                     SETTINGS_MAX_KEYS);
    return settings;
}

void settings_free(struct settings *settings)
{
    if (settings)
        arena_free(&settings->arena);
    free(settings);
}

size_t settings_section_count(const struct settings *settings)
{
    return settings->section_count;
}

const char *settings_section(const struct settings *settings, size_t index)
{
    return settings->sections[index].name;
}

bool settings_has_section(const struct settings *settings, const char *section)
{
    return find_section(settings, section) != NULL;
}

const char *settings_key(const struct settings *settings, const char *section, size_t index)
{
    for (size_t i = 0; i < settings->entry_count; i++) {
        if (text_same_word(settings->entries[i].section, section) && index-- == 0)
            return settings->entries[i].key;
    }
    return NULL;
}

void settings_problem(struct settings *settings, const char *section, const char *key,
                      const char *format, ...)
{
    const struct entry *entry = find_entry(settings, section, key);
    const struct section *home = find_section(settings, section);
    char cause[ERROR_MESSAGE_SIZE];
    va_list args;

    va_start(args, format);
    text_vformat(cause, sizeof cause, format, args);
    va_end(args);
    if (entry || home)
        problems_add(settings->problems, "%s:%d: %s", settings->name,
                     entry ? entry->line : home->line, cause);
    else
        problems_add(settings->problems, "%s: %s", settings->name, cause);
}

const char *settings_text(struct settings *settings, const char *section, const char *key,
                          enum setting_need need)
{
    struct arena *arena = &settings->arena;
    struct section *home = find_section(settings, section);
    struct entry *entry = find_entry(settings, section, key);

    if (home)
        *ARENA_APPEND(arena, home->asked_keys, home->asked_count) = arena_strdup(arena, key);
    else
        *ARENA_APPEND(arena, settings->absent_sections, settings->absent_count) =
            arena_strdup(arena, section);
    if (entry)
        entry->used = true;
    if (entry && *entry->value)
        return entry->value;
    if (need == SETTING_REQUIRED)
        settings_problem(settings, section, key, "[%s] needs %s", section, key);
    return NULL;
}

/* Finishes the reading of a value, by noting a failure as a problem. */
static bool noted(bool parsed, struct settings *settings, const char *section, const char *key,
                  const struct error *err)
{
    if (!parsed)
        settings_problem(settings, section, key, "%s %s", key, err->message);
    return parsed;
}

bool settings_quantity(struct settings *settings, const char *section, const char *key,
                       enum setting_need need, int decimals, int64_t *value)
{
    const char *text = settings_text(settings, section, key, need);
    struct error err;

    return text && noted(quantity_parse(text, decimals, value, &err), settings, section, key, &err);
}

bool settings_int(struct settings *settings, const char *section, const char *key,
                  enum setting_need need, int min, int max, int *value)
{
    const char *text = settings_text(settings, section, key, need);
    struct error err;

    return text && noted(int_parse(text, min, max, value, &err), settings, section, key, &err);
}

bool settings_bool(struct settings *settings, const char *section, const char *key,
                   enum setting_need need, bool *value)
{
    const char *text = settings_text(settings, section, key, need);
    struct error err;

    return text && noted(text_parse_bool(text, value, &err), settings, section, key, &err);
}

bool settings_word(struct settings *settings, const char *section, const char *key,
                   enum setting_need need, const char *const *words, size_t count, int *value)
{
    const char *text = settings_text(settings, section, key, need);
    struct error err;

    return text &&
           noted(text_parse_word(text, words, count, value, &err), settings, section, key, &err);
}

static void report_unknown(struct settings *settings, int line, const char *what, const char *name,
                           const char *const *known, size_t known_count)
{
    const char *nearest = text_nearest(name, known, known_count);

    problems_add(settings->problems, "%s:%d: unknown %s \"%s\"%s%s%s", settings->name, line, what,
                 name, nearest ? ": did you mean " : "", nearest ? nearest : "",
                 nearest ? "?" : "");
}

void settings_report_unknown(struct settings *settings)
{
    for (size_t i = 0; i < settings->section_count; i++) {
        const struct section *section = &settings->sections[i];

        if (section->asked_count == 0 && *section->name)
            report_unknown(settings, section->line, "section", section->name,
                           settings->absent_sections, settings->absent_count);
    }
    for (size_t i = 0; i < settings->entry_count; i++) {
        const struct entry *entry = &settings->entries[i];
        const struct section *home = find_section(settings, entry->section);

        if (!entry->used && !*entry->section)
            problems_add(settings->problems, "%s:%d: %s comes before any [section]", settings->name,
                         entry->line, entry->key);
        else if (!entry->used && home && home->asked_count > 0)
            report_unknown(settings, entry->line, "key", entry->key, home->asked_keys,
                           home->asked_count);
    }
}
