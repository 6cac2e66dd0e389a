/* For db/ only: what an open database holds. */
#pragma once

#include "db/lots.h"
#include "db/query.h"

struct kept_statement {
    sqlite3_stmt *statement;
    const char *sql; /* its address finds the statement again */
    bool in_use;
};

struct db {
    sqlite3 *handle;
    char *path;
    char *bench;
    enum db_mode mode;
    bool exists;
    int depth;   /* of nested transactions */
    bool doomed; /* an inner transaction failed, so the outermost cannot commit */
    struct kept_statement *statements;
    size_t statement_count;
    /* The module that last judged a unit, since one lot's units come together. */
    struct module *module;
    struct lot_documents module_documents;
};

/* Makes the schema in an empty file, or brings an older one up to date. */
MUST_CHECK bool db_migrate(struct db *db, struct error *err);
