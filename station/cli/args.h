/* Takes a command line apart. Commands read the result through command.h. */
#pragma once

#include "station/cli/command.h"

/* --db, --format and --help, which every command takes. */
extern const struct command_option common_options[];

/* `words` is the command line less the program's and the command's names. */
MUST_CHECK struct args *args_parse(const struct command *command, char *const *words, size_t count,
                                   struct error *err);
void args_free(struct args *args);
