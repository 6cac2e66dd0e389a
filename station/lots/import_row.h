/* For import*.c only: a history file, as read. */
#pragma once

#include "station/lots/import.h"
#include "station/lots/open.h"

/* The plans that a lot was inspected by, which an export of ours gives. */
struct exported_plans {
    enum scheme scheme;
    struct plan plans[CLASS_COUNT]; /* without their letters */
};

struct history_row {
    size_t line;
    const char *group; /* the keys of its supplier and module */
    struct lot_request request;
    struct lot_import import;
    bool has_verdict;
    enum disposition disposition;
    const char *name; /* its id, where the file is an export of ours; else "" */
    const struct exported_plans *exported; /* or NULL */
    const struct history_row *repeats;     /* an earlier row of the same delivery, or NULL */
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
    size_t voided_count; /* rows that were left out as voided */
    struct known_module *modules;
    size_t module_count;
};
