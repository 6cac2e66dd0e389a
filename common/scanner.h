/* Gathers libcsv's fields into one record at a time, within the limits in sheet.h. */
#pragma once

#include <csv.h>

#include "common/memory.h"
#include "common/sheet.h"

struct scanner {
    struct csv_parser parser;
    const char *next; /* the text not yet parsed */
    size_t next_line;
    char blanks[3]; /* a line of only these is passed over */
    size_t line;    /* where the record starts */
    struct arena arena;
    char *fields[SHEET_MAX_COLUMNS];
    size_t field_count;
    size_t bytes;
    bool ended;
    const char *trouble; /* what is wrong with the record, or NULL */
};

/* `line` is the number of the text's first line. */
void scanner_start(struct scanner *scanner, const char *text, size_t line, char delimiter);
void scanner_free(struct scanner *scanner);

/* Reads the next record, passing over empty lines. False at the end, or with `trouble` set. */
bool scanner_next(struct scanner *scanner);
