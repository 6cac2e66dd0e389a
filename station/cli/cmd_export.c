/* lcdiqc export lots|units|attempts|measurements|defects|xlsx|openhtf */
#include <unistd.h>

#include "common/file.h"
#include "reports/export.h"
#include "station/cli/selection.h"

#define LOT_OPTION                                                                                 \
    {                                                                                              \
        "lot", "LOT", "only this lot: the supplier's lot code, or its id", 0                       \
    }

static const struct command_option table_options[] = {
    {"output", "FILE", "write to this file, whole or not at all", 0},
    LOT_OPTION,
    SELECTION_OPTIONS,
    DIALECT_OPTIONS,
    {0},
};

static struct export_source source_of(struct selection *selection)
{
    return (struct export_source){selection->db, selection->lots, &selection->progress};
}

static bool write_table(struct selection *selection, enum export_kind kind, struct error *err)
{
    const char *path = args_text(selection->args, "output");
    enum table_format format = args_format(selection->args, TABLE_CSV);
    struct export_source source = source_of(selection);
    struct csv_dialect dialect;
    struct output_file file;

    if (!args_dialect(selection->args, format, &dialect, err))
        return false;
    if (!path) {
        /* Rows that scroll by are their own progress. */
        if (isatty(STDOUT_FILENO))
            source.progress = NULL;
        return export_table(&source, kind, stdout, format, dialect, err);
    }
    if (!selection_check_output(selection, path, err) || !output_file_open(&file, path, err))
        return false;
    if (export_table(&source, kind, file.stream, format, dialect, err))
        return output_file_commit(&file, err);
    output_file_discard(&file);
    return false;
}

/* Defines run_NAME(), the command that exports one kind of row. */
#define DEFINE_TABLE_EXPORT(name, kind)                                                            \
    static bool write_##name(struct selection *selection, struct error *err)                       \
    {                                                                                              \
        return write_table(selection, kind, err);                                                  \
    }                                                                                              \
    static bool run_##name(const struct args *args, enum status *status, struct error *err)        \
    {                                                                                              \
        *status = STATUS_OK;                                                                       \
        return selection_run(args, write_##name, err);                                             \
    }

DEFINE_TABLE_EXPORT(lots, EXPORT_LOTS)
DEFINE_TABLE_EXPORT(units, EXPORT_UNITS)
DEFINE_TABLE_EXPORT(attempts, EXPORT_ATTEMPTS)
DEFINE_TABLE_EXPORT(measurements, EXPORT_MEASUREMENTS)
DEFINE_TABLE_EXPORT(defects, EXPORT_DEFECTS)

const struct command export_commands[] = {
    {"export lots", TOPIC_REPORTS, "Export a row for each lot", NULL, table_options,
     "lcdiqc export lots --from 2026-01-01 --output lots.csv", run_lots},
    {"export units", TOPIC_REPORTS, "Export a row for each unit, as it stands", NULL, table_options,
     "lcdiqc export units --lot 00731", run_units},
    {"export attempts", TOPIC_REPORTS, "Export a row for each attempt, aborted ones too", NULL,
     table_options, "lcdiqc export attempts --lot 00731", run_attempts},
    {"export measurements", TOPIC_REPORTS, "Export a row for each reading, with its limits", NULL,
     table_options, "lcdiqc export measurements --supplier Acme --bom --decimal-comma",
     run_measurements},
    {"export defects", TOPIC_REPORTS, "Export a row for each finding, tolerated ones too", NULL,
     table_options, "lcdiqc export defects --module MI1602K1", run_defects},
    {0},
};
