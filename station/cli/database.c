#include "station/cli/database.h"

#include <pwd.h>
#include <stdlib.h>
#include <unistd.h>

#include "common/file.h"
#include "common/memory.h"

static const char *environment(const char *name)
{
    const char *value = getenv(name);

    return value && *value ? value : NULL;
}

char *cli_data_path(const char *name, bool create, struct error *err)
{
    const char *data_home = environment("XDG_DATA_HOME");
    const char *home = environment("HOME");

    if (!data_home && !home) {
        error_set(err, ERROR_INPUT, "there is no $HOME to keep a database in: give --db FILE");
        return NULL;
    }

    char *folder =
        data_home ? xasprintf("%s/lcdiqc", data_home) : xasprintf("%s/.local/share/lcdiqc", home);
    char *path =
        !create || file_make_folders(folder, err) ? xasprintf("%s/%s", folder, name) : NULL;

    free(folder);
    return path;
}

struct db *cli_open_db(const struct args *args, enum db_mode mode, struct error *err)
{
    const char *given = args_has(args, "db") ? args_text(args, "db") : environment("LCDIQC_DB");
    char *path = given ? xstrdup(given) : cli_data_path("lcdiqc.db", mode == DB_CREATE, err);
    struct db *db = path ? db_open(path, mode, err) : NULL;

    free(path);
    return db;
}

const char *cli_person(const struct args *args, const char *option)
{
    const char *name = args_text(args, option);

    if (!name)
        name = environment("LCDIQC_OPERATOR");
    if (name)
        return name;

    const struct passwd *user = getpwuid(getuid());
    return user ? user->pw_name : "unknown";
}
