#include "station/cli/commands.h"

#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "common/text.h"
#include "station/cli/args.h"

#define COMMAND_GROUP(group) extern const struct command group[];
#include "command_groups.inc"
#undef COMMAND_GROUP

static const struct command *const groups[] = {
#define COMMAND_GROUP(group) group,
#include "command_groups.inc" /* NOLINT(readability-duplicate-include) */
#undef COMMAND_GROUP
    NULL,
};

static const char *const topic_titles[] = {
    [TOPIC_BENCH] = "At the bench",
    [TOPIC_LOTS] = "Lots",
    [TOPIC_RELIABILITY] = "Reliability studies",
    [TOPIC_REPORTS] = "Reports",
    [TOPIC_CRITERIA] = "Specifications and plans",
    [TOPIC_FIXTURE] = "The fixture",
    [TOPIC_DATABASE] = "The database",
};

enum { HELP_INDENT = 26 };

const struct command *command_at(size_t index)
{
    for (const struct command *const *group = groups; *group; group++) {
        for (const struct command *command = *group; command->name; command++) {
            if (index-- == 0)
                return command;
        }
    }
    return NULL;
}

const struct command *command_named(const char *name)
{
    const struct command *command;

    for (size_t i = 0; (command = command_at(i)) && strcmp(command->name, name) != 0; i++)
        continue;
    return command;
}

static bool is_in_family(const struct command *command, const char *family)
{
    size_t length = strlen(family);

    return strncmp(command->name, family, length) == 0 && command->name[length] == ' ';
}

bool command_is_family(const char *word)
{
    const struct command *command;

    for (size_t i = 0; (command = command_at(i)) && !is_in_family(command, word); i++)
        continue;
    return command != NULL;
}

void command_unknown(const char *name, struct error *err)
{
    struct arena arena = {0};
    const struct command *command;
    const char **names = NULL;
    size_t count = 0;

    for (size_t i = 0; (command = command_at(i)); i++) {
        *ARENA_APPEND(&arena, names, count) = command->name;
        *ARENA_APPEND(&arena, names, count) =
            arena_strndup(&arena, command->name, strcspn(command->name, " "));
    }

    const char *nearest = text_nearest(name, names, count);
    if (nearest)
        error_set(err, ERROR_INPUT, "unknown command \"%s\": did you mean \"%s\"?", name, nearest);
    else
        error_set(err, ERROR_INPUT, "unknown command \"%s\": see `lcdiqc --help`", name);
    arena_free(&arena);
}

const char *topic_title(enum topic topic)
{
    return topic < ARRAY_LENGTH(topic_titles) ? topic_titles[topic] : NULL;
}

static void help_entry(FILE *stream, const char *name, const char *text)
{
    if (strlen(name) + 4 > HELP_INDENT)
        fprintf(stream, "  %s\n%*s%s\n", name, HELP_INDENT, "", text);
    else
        fprintf(stream, "  %-*s%s\n", HELP_INDENT - 2, name, text);
}

void help_list(FILE *stream, const char *family)
{
    const struct command *command;
    const char *example = "lcdiqc demo";

    fputs("Usage: lcdiqc COMMAND [OPTIONS]\n"
          "Incoming inspection of character LCD modules.\n",
          stream);
    for (size_t topic = 0; topic < ARRAY_LENGTH(topic_titles); topic++) {
        bool titled = false;

        for (size_t i = 0; (command = command_at(i)); i++) {
            if (command->topic != topic || (family && !is_in_family(command, family)))
                continue;
            if (!titled)
                fprintf(stream, "\n%s:\n", topic_titles[topic]);
            if (!titled && family)
                example = command->example;
            titled = true;
            help_entry(stream, command->name, command->summary);
        }
    }
    fprintf(stream,
            "\n`lcdiqc COMMAND --help` gives a command's options; --version gives the version.\n"
            "Exit status: 0 done, passed or accepted; 1 failed or rejected; 2 bad usage or input;\n"
            "3 station or database fault; 4 incomplete.\n"
            "\nExample:\n  %s\n",
            example);
}

static void help_options(FILE *stream, const struct command_option *option)
{
    for (; option && option->name; option++) {
        char *name = xasprintf("--%s%s%s%s", option->name, option->value ? " " : "",
                               option->value ? option->value : "",
                               option->flags & OPTION_REPEATS ? "..." : "");

        help_entry(stream, name, option->help);
        free(name);
    }
}

void help_command(FILE *stream, const struct command *command)
{
    fprintf(stream, "Usage: lcdiqc %s", command->name);
    if (command->operands)
        fprintf(stream, " %s", command->operands);
    for (const struct command_option *option = command->options; option && option->name; option++) {
        if (option->flags & OPTION_REQUIRED)
            fprintf(stream, " --%s %s", option->name, option->value);
    }
    fprintf(stream, " [OPTIONS]\n%s.\n\nOptions:\n", command->summary);
    help_options(stream, command->options);
    help_options(stream, common_options);
    fprintf(stream, "\nExample:\n  %s\n", command->example);
}
