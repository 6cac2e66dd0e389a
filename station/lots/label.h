/* Box labels, as a scanner types them. */
#pragma once

#include "common/memory.h"

enum { LABEL_MAX_BYTES = 4096 };

struct label_field {
    const char *key; /* as the label has it: "1P", "pm", "MPN" */
    const char *value;
};

/* What the label does not give is NULL, or 0. */
struct label {
    struct label_field *fields;
    size_t field_count;
    const char *part; /* the maker's part number, else the customer's */
    const char *code; /* the lot code */
    const char *date_code;
    const char *order_number;
    int quantity; /* in this box, which may be less than the lot */
};

/*
 * Reads an ISO/IEC 15434 format 06 label, "{key:value,...}" or "KEY:value ...". In the first, GS
 * and RS may come as control characters, as ']' and '^', or as the escape sequences of F8 and F9.
 * A scan that has lost its separators is refused. The text lives in `arena`.
 */
MUST_CHECK bool label_parse(const char *scan, struct arena *arena, struct label *label,
                            struct error *err);

/* Whether text starts as a label does, which tells a scan from typing. */
bool label_is_scan(const char *text);

/* A field's value, or NULL. */
const char *label_value(const struct label *label, const char *key);
