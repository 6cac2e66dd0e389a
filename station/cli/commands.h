/* The list of all commands, and their help. */
#pragma once

#include "station/cli/command.h"

/* The commands in turn, then NULL. */
const struct command *command_at(size_t index);

/* The command with this name, or NULL. */
const struct command *command_named(const char *name);

/* Whether `word` starts longer commands, as "lot" does. */
bool command_is_family(const char *word);

/* Sets an error for a name that is no command, with the nearest one. */
void command_unknown(const char *name, struct error *err);

/* A topic's heading, or NULL past the last. */
const char *topic_title(enum topic topic);

/* Lists the commands of one family, or all of them for NULL. */
void help_list(FILE *stream, const char *family);
void help_command(FILE *stream, const struct command *command);
