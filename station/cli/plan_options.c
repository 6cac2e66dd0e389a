#include "station/cli/plan_options.h"

#include <stdlib.h>

#include "common/file.h"

static bool read_aqls(const struct args *args, const int *vendor_aql, struct plan_options *options,
                      struct error *err)
{
    static const char *const names[CLASS_COUNT] = {"major-aql", "minor-aql"};

    for (size_t i = 0; i < CLASS_COUNT; i++) {
        const char *name = args_has(args, names[i]) ? names[i] : "aql";
        const char *text = args_text(args, name);

        options->request.aql[i] = vendor_aql ? vendor_aql[i] : 0;
        if (text && !aql_parse(text, &options->request.aql[i], err))
            return fail_at(err, "--%s", name);
    }
    return true;
}

static bool read_table(const struct args *args, struct plan_options *options, struct error *err)
{
    const char *path = args_text(args, "table");

    if (!path)
        return true;
    if (args_has(args, "level") || options->request.common_letter)
        return fail_input(err, "--table has no levels or letters: leave out --%s",
                          args_has(args, "level") ? "level" : "common-letter");
    options->table_text = file_read_text(path, FILE_SETTINGS_MAX_BYTES, NULL, err);
    if (options->table_text)
        options->table = plan_table_parse(path, options->table_text, err);
    options->request.table = options->table;
    return options->table != NULL;
}

bool plan_options_read(const struct args *args, const int *vendor_aql, struct plan_options *options,
                       struct error *err)
{
    struct plan_request *request = &options->request;
    const char *level = args_text(args, "level");
    const char *severity = args_text(args, "severity");

    *options = (struct plan_options){.request = {.level = LEVEL_II,
                                                 .common_letter = args_has(args, "common-letter"),
                                                 .every_unit = args_has(args, "all")},
                                     .has_severity = severity != NULL};
    if (level && !level_parse(level, &request->level, err))
        return fail_at(err, "--level");
    if (severity && (!severity_parse(severity, &request->severity[CLASS_MAJOR], err) ||
                     request->severity[CLASS_MAJOR] == SEVERITY_DISCONTINUED))
        return fail_input(err, "--severity: \"%.60s\" is not normal, tightened or reduced",
                          severity);
    request->severity[CLASS_MINOR] = request->severity[CLASS_MAJOR];
    return read_aqls(args, vendor_aql, options, err) && read_table(args, options, err);
}

void plan_options_free(struct plan_options *options)
{
    plan_table_free(options->table);
    free(options->table_text);
    *options = (struct plan_options){0};
}
