#include "db/duplicates.h"

#include "db/query.h"

bool db_find_duplicates(struct db *db, int64_t after, struct problems *found, struct error *err)
{
    struct query query = query_start(db, sql_file("list-duplicates.sql"));

    bind_int(&query, after);
    while (query_next(&query)) {
        const char *first = read_text(&query);
        const char *first_bench = read_text(&query);
        const char *second = read_text(&query);
        const char *second_bench = read_text(&query);
        const char *code = read_text(&query);
        const char *supplier = read_text(&query);

        problems_add(found,
                     "lots %s (%s) and %s (%s) look like the same delivery, %.60s from %.60s, and "
                     "both count: if so, void one with `lcdiqc lot amend %s --void-lot --why TEXT`",
                     first, first_bench, second, second_bench, code, supplier, second);
    }
    return query_finish(&query, err);
}
