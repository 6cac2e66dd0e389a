/*
 * A CSV file, read as people and spreadsheets save one: commas, semicolons or tabs, a title above
 * the header, headers in any case and order, blank rows and stray spaces. Every CSV that the
 * program reads comes through here. Rows and columns count from 0; `column` is an index into the
 * caller's own list of columns.
 */
#pragma once

#include <stdint.h>

#include "common/date.h"
#include "common/error.h"

enum {
    SHEET_MAX_LINE_BYTES = 65536,
    SHEET_MAX_FIELD_BYTES = 4096,
    SHEET_MAX_COLUMNS = 256,
    SHEET_MAX_ROWS = 200000,
};

struct sheet_column {
    const char *name;
    const char *alias; /* another name for it, or NULL */
    bool required;     /* the header must have it */
    bool is_date;      /* its cells may settle how the file writes dates */
    bool never_typed;  /* only the program writes it, so no other heading is a slip for it */
};

/* What settles an ambiguous file. Zeroed, or NULL, leaves it to the file. */
struct sheet_options {
    const char *encoding;       /* --encoding */
    enum date_order date_order; /* --date-order */
};

struct sheet;

/*
 * `text` is decoded already (see file.h). Unknown columns are ignored, except one that looks like
 * a slip for a missing one. `columns` must outlive the sheet.
 */
MUST_CHECK struct sheet *sheet_parse(const char *name, const char *text,
                                     const struct sheet_column *columns, size_t column_count,
                                     const struct sheet_options *options, struct error *err);
MUST_CHECK struct sheet *sheet_load(const char *path, const struct sheet_column *columns,
                                    size_t column_count, const struct sheet_options *options,
                                    struct error *err);
void sheet_free(struct sheet *sheet);

size_t sheet_row_count(const struct sheet *sheet);
size_t sheet_line(const struct sheet *sheet, size_t row);

/* Call this first for each row: it fails if the row's fields do not line up with the header. */
MUST_CHECK bool sheet_check_row(const struct sheet *sheet, size_t row, struct error *err);

/* Trimmed, and "" for an empty or absent cell. The sheet owns it. */
const char *sheet_text(const struct sheet *sheet, size_t row, size_t column);

/* These refuse an empty cell. Their errors read: lots.csv:14: lot_size "5oo" is not a number. */
MUST_CHECK bool sheet_count(const struct sheet *sheet, size_t row, size_t column, int64_t *value,
                            struct error *err);
MUST_CHECK bool sheet_date(const struct sheet *sheet, size_t row, size_t column, struct date *date,
                           struct error *err);

/* Puts "FILE:LINE: COLUMN " in front of the error that `err` holds. */
void sheet_locate(const struct sheet *sheet, size_t row, size_t column, struct error *err);

#define sheet_fail(sheet, row, column, err, ...)                                                   \
    (error_set(err, ERROR_INPUT, __VA_ARGS__), sheet_locate(sheet, row, column, err), false)
