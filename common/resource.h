/* Files built into the program by lcdiqc_embed() in CMake. */
#pragma once

#include <stddef.h>

/* A table of these is sorted by name, and ends with a NULL name. */
struct resource {
    const char *name; /* the file's name, without its folder */
    const char *text;
};

/* The text of the resource with this name in any letter case, or NULL. */
const char *resource_find(const struct resource *table, const char *name);
