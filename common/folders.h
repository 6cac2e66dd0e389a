/* Where the program's own files are, by the XDG Base Directory specification. */
#pragma once

#include "common/memory.h"

#define MACHINE_CONFIG_FOLDER "/etc/lcdiqc"

/* These end in "/lcdiqc", and may not exist yet. NULL for a user who has no home. */
const char *user_config_folder(struct arena *arena);
const char *user_data_folder(struct arena *arena);
