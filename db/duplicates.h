/* The same delivery opened twice, as happens when two benches cannot see each other's lots. */
#pragma once

#include "db/db.h"

/*
 * Adds a line for each such pair of lots, which says how to void one. Only pairs that have a
 * record after this arrival (see records.h) are looked for; 0 takes all.
 */
MUST_CHECK bool db_find_duplicates(struct db *db, int64_t after, struct problems *found,
                                   struct error *err);
