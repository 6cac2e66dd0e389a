#include "common/folders.h"

#include <stdlib.h>

static const char *user_folder(struct arena *arena, const char *variable, const char *under_home)
{
    const char *base = getenv(variable);
    const char *home = getenv("HOME");

    if (base && *base)
        return arena_printf(arena, "%s/lcdiqc", base);
    return home && *home ? arena_printf(arena, "%s/%s/lcdiqc", home, under_home) : NULL;
}

const char *user_config_folder(struct arena *arena)
{
    return user_folder(arena, "XDG_CONFIG_HOME", ".config");
}

const char *user_data_folder(struct arena *arena)
{
    return user_folder(arena, "XDG_DATA_HOME", ".local/share");
}
