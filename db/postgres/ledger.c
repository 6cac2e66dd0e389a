#include "db/postgres/ledger.h"

#include <stdlib.h>
#include <string.h>

#include "common/text.h"
#include "db/postgres/session.h"

/* Takes a reply that has a position and a token, or no row. */
static bool read_landmark(PGresult *reply, struct landmark *landmark)
{
    *landmark = (struct landmark){0};
    if (!reply)
        return false;
    if (PQntuples(reply) > 0) {
        landmark->position = reply_int(reply, 0, 0);
        text_copy(landmark->token, sizeof landmark->token, PQgetvalue(reply, 0, 1));
    }
    PQclear(reply);
    return true;
}

bool ledger_latest(struct server *server, struct landmark *landmark, struct error *err)
{
    const char *sql = "SELECT position, token FROM lcdiqc.records ORDER BY position DESC LIMIT 1";

    return read_landmark(server_query(server, sql, NULL, err), landmark);
}

bool ledger_has(struct server *server, const struct landmark *landmark, bool *has,
                struct error *err)
{
    const char *sql = "SELECT position, token FROM lcdiqc.records WHERE position = $1";
    struct landmark found;
    bool ok = read_landmark(server_query_at(server, sql, landmark->position, err), &found);

    *has = strcmp(found.token, landmark->token) == 0;
    return ok;
}

bool ledger_next(struct server *server, int64_t after, int64_t *next, struct error *err)
{
    PGresult *reply = server_query_at(
        server, "SELECT min(position) FROM lcdiqc.records WHERE position > $1", after, err);

    *next = reply ? reply_int(reply, 0, 0) : 0;
    PQclear(reply);
    return reply != NULL;
}

static bool read_sort(struct server *server, enum db_sort *sort, struct error *err)
{
    PGresult *reply = server_query(server, "SELECT simulated FROM lcdiqc.database_info", NULL, err);

    *sort = DB_SORT_UNSET;
    if (reply && PQntuples(reply) > 0)
        *sort = reply_int(reply, 0, 0) ? DB_SORT_SIMULATED : DB_SORT_REAL;
    PQclear(reply);
    return reply != NULL;
}

bool ledger_settle_sort(struct server *server, enum db_sort offered, enum db_sort *sort,
                        struct error *err)
{
    if (!read_sort(server, sort, err))
        return false;
    if (*sort != DB_SORT_UNSET || offered == DB_SORT_UNSET)
        return true;

    PGresult *reply = server_query_at(
        server, "INSERT INTO lcdiqc.database_info (simulated) VALUES ($1) ON CONFLICT DO NOTHING",
        offered == DB_SORT_SIMULATED, err);
    PQclear(reply);
    return reply && read_sort(server, sort, err);
}

/* Runs a statement whose $1 is the batch as a JSON array. */
static PGresult *send_batch(struct server *server, const char *sql, const struct batch *batch,
                            struct error *err)
{
    char *array = xcalloc(batch->bytes + batch->count + sizeof "[]", 1);
    char *end = stpcpy(array, "[");

    for (size_t i = 0; i < batch->count; i++)
        end = stpcpy(stpcpy(end, i ? "," : ""), batch->bodies[i]);
    *end = ']';

    PGresult *reply = server_query(server, sql, array, err);
    free(array);
    return reply;
}

bool ledger_add_records(struct server *server, const struct batch *batch, struct receipt *receipt,
                        struct error *err)
{
    PGresult *reply = send_batch(server, server_sql_file("push-records.sql"), batch, err);

    if (!reply)
        return false;
    *receipt =
        (struct receipt){reply_int(reply, 0, 0), reply_int(reply, 0, 1), reply_int(reply, 0, 2)};
    PQclear(reply);
    return true;
}

bool ledger_read_records(struct server *server, int64_t after, struct batch *batch,
                         struct error *err)
{
    char *sql = xasprintf("SELECT position, body FROM lcdiqc.records"
                          " WHERE position > $1 ORDER BY position LIMIT %d",
                          BATCH_RECORDS);
    PGresult *reply = server_query_at(server, sql, after, err);

    for (int row = 0; reply && row < PQntuples(reply) && !batch_is_full(batch); row++) {
        batch->last = reply_int(reply, row, 0);
        batch_add(batch, PQgetvalue(reply, row, 1));
    }
    PQclear(reply);
    free(sql);
    return reply != NULL;
}

char *ledger_wanted_summaries(struct server *server, const char *counts, struct error *err)
{
    PGresult *reply = server_query(server, server_sql_file("list-wanted.sql"), counts, err);
    char *wanted = reply ? xstrdup(PQgetvalue(reply, 0, 0)) : NULL;

    PQclear(reply);
    return wanted;
}

bool ledger_add_summaries(struct server *server, const struct batch *batch, struct error *err)
{
    PGresult *reply = send_batch(server,
                                 "INSERT INTO lcdiqc.summaries (body)"
                                 " SELECT json_array_elements($1) ON CONFLICT DO NOTHING",
                                 batch, err);

    PQclear(reply);
    return reply != NULL;
}
