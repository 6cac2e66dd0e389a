#include "common/error.h"

#include <stdarg.h>
#include <stdlib.h>

#include "common/memory.h"
#include "common/text.h"

void error_set(struct error *err, enum error_kind kind, const char *format, ...)
{
    /* Formatted apart, since an argument may be the old message. */
    char message[ERROR_MESSAGE_SIZE];
    va_list args;

    va_start(args, format);
    text_vformat(message, sizeof message, format, args);
    va_end(args);
    err->kind = kind;
    text_copy(err->message, sizeof err->message, message);
}

void error_prefix(struct error *err, const char *format, ...)
{
    char place[ERROR_MESSAGE_SIZE];
    va_list args;

    va_start(args, format);
    text_vformat(place, sizeof place, format, args);
    va_end(args);
    error_set(err, err->kind, "%s: %s", place, err->message);
}

void problems_add(struct problems *problems, const char *format, ...)
{
    char line[ERROR_MESSAGE_SIZE];
    va_list args;

    if (problems->count == PROBLEMS_MAX) {
        problems->dropped++;
        return;
    }
    va_start(args, format);
    text_vformat(line, sizeof line, format, args);
    va_end(args);
    *ARRAY_APPEND(problems->lines, problems->count) = xstrdup(line);
}

bool problems_none(const struct problems *problems, struct error *err)
{
    if (problems->count == 0)
        return true;
    if (problems->count == 1)
        return fail_input(err, "%s", problems->lines[0]);
    return fail_input(err, "%s (and %zu more)", problems->lines[0],
                      problems->count + problems->dropped - 1);
}

void problems_free(struct problems *problems)
{
    for (size_t i = 0; i < problems->count; i++)
        free(problems->lines[i]);
    free(problems->lines);
    *problems = (struct problems){0};
}
