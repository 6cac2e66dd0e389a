/* A plant's past lots, from a CSV file, so that it starts with the right severity. */
#pragma once

#include "common/sheet.h"
#include "db/db.h"

struct lot_history;

/*
 * Reads and checks the file without a database. Every bad row goes to `problems`, and then the
 * result is NULL. `simulated` marks rows that do not say. Free it with lot_history_free().
 */
MUST_CHECK struct lot_history *lot_history_read(const char *path,
                                                const struct sheet_options *options, bool simulated,
                                                struct problems *problems, struct error *err);
void lot_history_free(struct lot_history *file);

struct import_result {
    int added;
    int known; /* rows that the database had already */
    struct problems warnings;
    struct problems problems; /* rows that contradict the database */
};

/* Adds all the new rows, or none. `result` starts zeroed; the caller frees its lists. */
MUST_CHECK bool lot_history_import(struct db *db, const struct lot_history *file, const char *who,
                                   struct import_result *result, struct error *err);
