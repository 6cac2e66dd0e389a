#include "station/lots/entry.h"

#include <string.h>

#include "common/text.h"

bool entry_take(struct arena *arena, const char **text, const char *what, bool required,
                size_t max_bytes, struct error *err)
{
    *text = text_trim(arena_strdup(arena, *text ? *text : ""));
    if (!text_is_utf8(*text))
        return fail_input(err, "%s is not UTF-8 text: check the terminal's encoding", what);
    if (strlen(*text) > max_bytes)
        return fail_input(err, "%s is longer than the limit of %zu bytes", what, max_bytes);
    return **text || !required || fail_input(err, "%s is empty", what);
}
