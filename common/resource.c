#include "common/resource.h"

#include <strings.h>

const char *resource_find(const struct resource *table, const char *name)
{
    for (; table->name; table++) {
        if (strcasecmp(table->name, name) == 0)
            return table->text;
    }
    return NULL;
}
