#include "db/db.h"

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/text.h"
#include "criteria/module.h"
#include "db/connection.h"

enum { BUSY_TIMEOUT_MS = 30000 };

sqlite3 *db_handle(struct db *db)
{
    return db->handle;
}

bool db_fail(struct db *db, struct error *err)
{
    int code = sqlite3_errcode(db->handle);
    int system_error = sqlite3_system_errno(db->handle);

    if (code == SQLITE_NOMEM)
        out_of_memory();
    if (code == SQLITE_FULL)
        return fail_station(err, "%s: the disk is full: free some space, then go on", db->path);
    if (code == SQLITE_READONLY)
        return fail_station(err, "%s cannot be written: check its permissions and its folder's",
                            db->path);
    if ((code == SQLITE_CANTOPEN || code == SQLITE_IOERR) && system_error != 0)
        return fail_station(err, "%s: %s: %s", db->path, sqlite3_errmsg(db->handle),
                            strerror(system_error));
    return fail_station(err, "%s: %s", db->path, sqlite3_errmsg(db->handle));
}

bool db_exec(struct db *db, const char *sql, struct error *err)
{
    return sqlite3_exec(db->handle, sql, NULL, NULL, NULL) == SQLITE_OK || db_fail(db, err);
}

static char *bench_name(void)
{
    const char *name = getenv("LCDIQC_BENCH");
    char host[HOST_NAME_MAX + 1] = "";

    if (!name || !*name)
        name = gethostname(host, sizeof host - 1) == 0 && *host ? host : "bench";
    return text_printable(name);
}

static bool connect(struct db *db, struct error *err)
{
    bool on_disk = db->exists || db->mode == DB_CREATE;
    /* A path is never one of SQLite's special names, such as ":memory:" or "file:...". */
    char *path = xasprintf("%s%s", db->path[0] == '/' ? "" : "./", db->path);
    int code =
        sqlite3_open_v2(on_disk ? path : ":memory:", &db->handle,
                        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, NULL);

    free(path);
    if (code != SQLITE_OK || sqlite3_busy_timeout(db->handle, BUSY_TIMEOUT_MS) != SQLITE_OK)
        return db_fail(db, err);
    if (db->mode != DB_READ && sqlite3_db_readonly(db->handle, "main") == 1)
        return fail_station(err, "%s cannot be written: check its permissions", db->path);
    db->exists = on_disk;
    return db_exec(db, "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL", err) &&
           db_migrate(db, err);
}

struct db *db_open(const char *path, enum db_mode mode, struct error *err)
{
    struct db *db = xcalloc(1, sizeof *db);

    db->path = xstrdup(path);
    db->bench = bench_name();
    db->mode = mode;
    db->exists = access(path, F_OK) == 0 || errno != ENOENT;
    if (connect(db, err))
        return db;
    return db_close(db, false, err) ? db : NULL;
}

bool db_close(struct db *db, bool ok, struct error *err)
{
    if (!db)
        return ok;
    /* Finalising only repeats a statement's last error, which query_finish() has reported. */
    for (size_t i = 0; i < db->statement_count; i++)
        sqlite3_finalize(db->statements[i].statement);
    if (sqlite3_close(db->handle) != SQLITE_OK && ok)
        ok = db_fail(db, err);
    module_free(db->module);
    free(db->statements);
    free(db->path);
    free(db->bench);
    free(db);
    return ok;
}

const char *db_path(const struct db *db)
{
    return db->path;
}

bool db_exists(const struct db *db)
{
    return db->exists;
}

const char *db_bench(const struct db *db)
{
    return db->bench;
}

bool db_begin(struct db *db, struct error *err)
{
    /* A writer takes its lock first, or it could find its snapshot stale and fail at once. */
    const char *outermost = db->mode == DB_READ ? "BEGIN" : "BEGIN IMMEDIATE";

    if (db->depth == 0 && !db_exec(db, outermost, err))
        return false;
    db->depth++;
    return true;
}

bool db_end(struct db *db, bool ok, struct error *err)
{
    struct error later;

    assert(db->depth > 0);
    db->doomed |= !ok;
    if (--db->depth > 0)
        return ok;
    if (ok && db->doomed)
        ok = fail_station(err, "%s: part of a change failed, so none of it was saved", db->path);
    db->doomed = false;
    if (ok && db_exec(db, "COMMIT", err))
        return true;

    /* A document's id may be given out again, so what was parsed from it is stale. */
    module_free(db->module);
    db->module = NULL;
    /* SQLite has rolled back by itself after some errors. */
    if (!sqlite3_get_autocommit(db->handle) && !db_exec(db, "ROLLBACK", &later))
        error_set(err, ERROR_STATION, "%s; then %s", err->message, later.message);
    return false;
}

bool db_sort(struct db *db, enum db_sort *sort, struct error *err)
{
    struct query query =
        query_start(db, "SELECT simulated FROM database_info WHERE simulated IS NOT NULL");

    *sort = DB_SORT_UNSET;
    if (query_next(&query))
        *sort = read_int(&query) ? DB_SORT_SIMULATED : DB_SORT_REAL;
    return query_finish(&query, err);
}

bool db_check_sort(struct db *db, bool simulated, struct error *err)
{
    enum db_sort sort;

    if (!db_sort(db, &sort, err))
        return false;
    if (sort != (simulated ? DB_SORT_REAL : DB_SORT_SIMULATED))
        return true;
    return fail_input(err, "%s holds %s results, and these are %s: give another --db", db->path,
                      simulated ? "real" : "simulated", simulated ? "simulated" : "real");
}

bool db_claim_sort(struct db *db, bool simulated, struct error *err)
{
    if (!db_check_sort(db, simulated, err))
        return false;

    struct query query =
        query_start(db, "UPDATE database_info SET simulated = ? WHERE simulated IS NULL");
    bind_int(&query, simulated);
    return query_finish(&query, err);
}
