#include "db/postgres/session.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "common/quantity.h"
#include "common/resource.h"
#include "common/text.h"

extern const struct resource server_sql_files[];

/* Whatever the server's own defaults are, each statement must see all that came before it. */
static const char session_settings[] = "SET default_transaction_isolation = 'read committed';"
                                       "SET statement_timeout = '5min';"
                                       "SET jit = off";

const char *server_sql_file(const char *name)
{
    const char *sql = resource_find(server_sql_files, name);

    assert(sql);
    return sql;
}

/* libpq's messages run over lines, of which the first has the cause. Returns false. */
static bool fail_with(const struct server *server, const char *message, struct error *err)
{
    size_t secret_length = strlen(server->password);
    const char *end = message + strcspn(message, "\n");
    char line[ERROR_MESSAGE_SIZE] = "";

    for (const char *at = message; at < end;) {
        const char *secret = secret_length ? strstr(at, server->password) : NULL;
        bool hides = secret && secret < end;

        text_append(line, sizeof line, "%.*s%s", (int)((hides ? secret : end) - at), at,
                    hides ? "***" : "");
        at = hides ? secret + secret_length : end;
    }
    return fail_station(err, "%s: %s", server->name ? server->name : "cannot sync", line);
}

static bool is_uri(const char *address)
{
    return strncmp(address, "postgresql://", strlen("postgresql://")) == 0 ||
           strncmp(address, "postgres://", strlen("postgres://")) == 0;
}

/*
 * A password with a bare '@' or '/' in it would be read in pieces, as a host, a port or a database,
 * and messages name those.
 */
static bool has_stray_at_sign(const char *uri)
{
    const char *authority = strstr(uri, "://") + strlen("://");
    const char *end_of_user = authority + strcspn(authority, "@/");

    return strchr(end_of_user + (*end_of_user == '@'), '@') != NULL;
}

static const char *option_value(const PQconninfoOption *option, const char *keyword)
{
    while (option->keyword && strcmp(option->keyword, keyword) != 0)
        option++;
    return option->val ? option->val : "";
}

/* The address is never quoted, and neither is what libpq says of it. */
static bool read_address(struct server *server, const char *address, struct error *err)
{
    bool is_given = is_uri(address) || strchr(address, '=');
    PQconninfoOption *options = is_given ? PQconninfoParse(address, NULL) : NULL;
    /* With its host left out, a URI has the password where the port belongs. */
    const char *port = options ? option_value(options, "port") : "none";
    bool is_sound = port[strspn(port, "0123456789,")] == '\0';

    server->password = xstrdup(options ? option_value(options, "password") : "");
    PQconninfoFree(options);
    if (is_uri(address) && has_stray_at_sign(address))
        return fail_input(err, "within a name or a password in the URI, write @ as %%40 and / as "
                               "%%2F; better, keep the password in ~/.pgpass");
    return is_sound || fail_input(err, "that is not a server's address: write it as "
                                       "postgresql://USER@HOST/DATABASE, or as service=NAME");
}

/* The only notice that matters, that the server is going down, comes as an error too. */
static void ignore_notice(void *unused, const char *notice)
{
    (void)unused;
    (void)notice;
}

static bool connect_to(struct server *server, const char *address, struct error *err)
{
    /* The address comes last, so that it may set any of these otherwise. */
    static const char *const keys[] = {"fallback_application_name",
                                       "connect_timeout",
                                       "keepalives_idle",
                                       "tcp_user_timeout",
                                       "dbname",
                                       "client_encoding",
                                       NULL};
    const char *timeout_s = getenv("PGCONNECT_TIMEOUT");
    const char *const values[] = {
        "lcdiqc", timeout_s ? timeout_s : "15", "30", "60000", address, "UTF8", NULL};
    PGconn *connection = PQconnectdbParams(keys, values, true);

    if (!connection)
        out_of_memory();
    server->connection = connection;
    if (PQstatus(connection) != CONNECTION_OK)
        return fail_with(server, PQerrorMessage(connection), err);
    PQsetNoticeProcessor(connection, ignore_notice, NULL);
    server->name = xasprintf("%s on %s", PQdb(connection), PQhost(connection));
    return server_exec(server, session_settings, err);
}

struct server *server_connect(const char *address, struct error *err)
{
    struct server *server = xcalloc(1, sizeof *server);

    if (read_address(server, address, err) && connect_to(server, address, err))
        return server;
    server_close(server);
    return NULL;
}

void server_close(struct server *server)
{
    if (!server)
        return;
    PQfinish(server->connection);
    free(server->password);
    free(server->name);
    free(server);
}

const char *server_name(const struct server *server)
{
    return server->name;
}

/* Gives the reply back if it is a good one. */
static PGresult *check_reply(struct server *server, PGresult *reply, struct error *err)
{
    ExecStatusType status = PQresultStatus(reply);
    const char *message = PQresultErrorField(reply, PG_DIAG_MESSAGE_PRIMARY);

    if (status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK)
        return reply;
    fail_with(server, message ? message : PQerrorMessage(server->connection), err);
    PQclear(reply);
    return NULL;
}

bool server_exec(struct server *server, const char *sql, struct error *err)
{
    PGresult *reply = check_reply(server, PQexec(server->connection, sql), err);

    PQclear(reply);
    return reply != NULL;
}

PGresult *server_query(struct server *server, const char *sql, const char *value, struct error *err)
{
    return check_reply(
        server, PQexecParams(server->connection, sql, value != NULL, NULL, &value, NULL, NULL, 0),
        err);
}

PGresult *server_query_at(struct server *server, const char *sql, int64_t value, struct error *err)
{
    return server_query(server, sql, quantity_text(value, 0).text, err);
}

int64_t reply_int(const PGresult *reply, int row, int column)
{
    return strtoll(PQgetvalue(reply, row, column), NULL, 10);
}
