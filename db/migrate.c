/* The schema's version is the number of scripts in db/schema/ that have been run. */
#include <stdlib.h>

#include "common/resource.h"
#include "db/connection.h"

extern const struct resource schema_scripts[];

enum { APPLICATION_ID = 0x4C434451 }; /* "LCDQ" */

static int latest_version(void)
{
    int count = 0;

    while (schema_scripts[count].name)
        count++;
    return count;
}

/* Refuses a file that is not ours to change. An empty one is version 0. */
static bool read_version(struct db *db, int *version, struct error *err)
{
    struct query query =
        query_start(db, "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)"
                        "  FROM pragma_application_id, pragma_user_version");
    int application = 0;
    int objects = 0;

    *version = 0;
    if (query_next(&query)) {
        application = read_int(&query);
        *version = read_int(&query);
        objects = read_int(&query);
    }
    if (!query_finish(&query, err))
        return false;
    if (application != APPLICATION_ID && (application != 0 || *version != 0 || objects != 0))
        return fail_station(err, "%s is another program's database: give another --db", db->path);
    if (*version > latest_version() || *version < 0)
        return fail_station(err,
                            "%s has schema version %d, and this lcdiqc reads up to %d: upgrade it",
                            db->path, *version, latest_version());
    return true;
}

static bool run_scripts(struct db *db, struct error *err)
{
    int version;

    /* Read again under the lock: another process may have been first. */
    if (!read_version(db, &version, err))
        return false;
    for (; version < latest_version(); version++) {
        if (!db_exec(db, schema_scripts[version].text, err))
            return false;
    }

    /* A pragma takes no bound values. */
    char *pragmas =
        xasprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", APPLICATION_ID, version);
    bool ok = db_exec(db, pragmas, err);

    free(pragmas);
    return ok;
}

bool db_migrate(struct db *db, struct error *err)
{
    int version;

    if (!read_version(db, &version, err))
        return false;
    if (version == latest_version())
        return true;
    /* With a write-ahead log, reports and the station never wait for each other. */
    return db_exec(db, "PRAGMA journal_mode = WAL", err) && db_begin(db, err) &&
           db_end(db, run_scripts(db, err), err);
}
