#include "tests/criteria/specimens.h"

#include <string.h>

#include "common/resource.h"

extern const struct resource shipped_modules[];
extern const struct resource shipped_defects[];

const struct module *specimen_module(const char *name)
{
    static struct module *modules[8];
    size_t i = 0;
    struct error err;

    for (; modules[i]; i++) {
        if (strcmp(modules[i]->name, name) == 0)
            return modules[i];
    }

    const char *text = resource_find(shipped_modules, arena_printf(&test_arena, "%s.ini", name));
    assert_non_null(text);

    const char *table = strstr(text, "defects = ");
    assert_non_null(table);
    table += strlen("defects = ");
    table = arena_printf(&test_arena, "%.*s.csv", (int)strcspn(table, "\n"), table);
    modules[i] = module_parse(
        &(struct module_source){text, resource_find(shipped_defects, table), NULL}, &err);
    assert_ok(modules[i], err);
    return modules[i];
}

struct finding specimen_finding(const char *kind, int64_t length_um, int64_t width_um)
{
    struct finding finding = finding_of_kind(kind);

    finding.length_um = length_um;
    finding.width_um = width_um;
    return finding;
}

struct finding specimen_at(const char *kind, int64_t size_um, int64_t x_um, int64_t y_um)
{
    struct finding finding = specimen_finding(kind, size_um, size_um);

    finding.x_um = x_um;
    finding.y_um = y_um;
    return finding;
}
