/* Text that a person entered, checked before it is stored for good. */
#pragma once

#include "common/memory.h"

enum { ENTRY_MAX_BYTES = 200, REASON_MAX_BYTES = 2000 };

/*
 * Replaces `*text` with a trimmed copy; NULL becomes "". `what` names it in the error, which is for
 * text that is not UTF-8, is too long, or is empty though `required`.
 */
MUST_CHECK bool entry_take(struct arena *arena, const char **text, const char *what, bool required,
                           size_t max_bytes, struct error *err);

/* Who decided something, and why. */
struct signature {
    const char *who;
    const char *why;
};
