/* For import*.c only: a history file, as read. */
#pragma once

#include "station/lots/import.h"
#include "station/lots/open.h"

struct history_row {
    size_t line;
    const char *group; /* the keys of its supplier and module */
    struct lot_request request;
    struct lot_import import;
    bool has_verdict;
    enum disposition disposition;
    const char *name; /* its id, where the file is an export of ours; else "" */
};

struct known_module {
    const char *name;      /* as the file has it */
    struct module *module; /* NULL if it did not load */
    const char *trouble;
};

struct lot_history {
    struct arena arena;
    const char *path;
    bool simulated;
    struct history_row *rows; /* by group, then in order of receipt */
    size_t count;
    struct known_module *modules;
    size_t module_count;
};
