/* Finds the command, runs it, and turns what happened into the exit status. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "common/text.h"
#include "station/cli/args.h"
#include "station/cli/commands.h"

enum { COMMAND_NAME_SIZE = 64 };

struct command_line {
    char **words;
    size_t count;
};

/* Removes this word if it stands before any "--". */
static bool take_flag(struct command_line *line, const char *flag)
{
    for (size_t i = 0; i < line->count && strcmp(line->words[i], "--") != 0; i++) {
        if (strcmp(line->words[i], flag) == 0) {
            memmove(&line->words[i], &line->words[i + 1], (--line->count - i) * sizeof(char *));
            return true;
        }
    }
    return false;
}

/* Removes and returns the next word of the command's name, which --db and --format may precede. */
static const char *take_name_word(struct command_line *line)
{
    for (size_t i = 0; i < line->count; i++) {
        const char *word = line->words[i];

        if (strcmp(word, "--db") == 0 || strcmp(word, "--format") == 0) {
            i++;
        } else if (word[0] != '-') {
            memmove(&line->words[i], &line->words[i + 1], (--line->count - i) * sizeof(char *));
            return word;
        } else if (!strchr(word, '=')) {
            break;
        }
    }
    return NULL;
}

static bool run_command(const struct command *command, const struct command_line *line,
                        enum status *status, struct error *err)
{
    struct args *args = args_parse(command, line->words, line->count, err);
    bool ok = args && command->run(args, status, err);

    args_free(args);
    return ok;
}

static bool run(struct command_line *line, enum status *status, struct error *err)
{
    if (take_flag(line, "--version")) {
        puts("lcdiqc " LCDIQC_VERSION);
        return true;
    }

    bool wants_help = take_flag(line, "--help") || take_flag(line, "-h");
    const char *first = take_name_word(line);

    if (first && strcmp(first, "help") == 0) {
        wants_help = true;
        first = take_name_word(line);
    }

    bool is_family = first && command_is_family(first);
    const char *second = is_family ? take_name_word(line) : NULL;

    if (!first || (is_family && !second)) {
        help_list(wants_help ? stdout : stderr, first);
        *status = wants_help ? STATUS_OK : STATUS_USAGE;
        return true;
    }

    char name[COMMAND_NAME_SIZE];
    text_format(name, sizeof name, "%s%s%s", first, second ? " " : "", second ? second : "");

    const struct command *command = command_named(name);
    if (!command) {
        command_unknown(name, err);
        return false;
    }
    if (!wants_help)
        return run_command(command, line, status, err);
    help_command(stdout, command);
    return true;
}

int main(int argc, char **argv)
{
    struct command_line line = {argv + 1, (size_t)argc - 1};
    enum status status = STATUS_OK;
    struct error err;
    bool ok = run(&line, &status, &err);

    if (ok && (fflush(stdout) != 0 || ferror(stdout)))
        ok = fail_station(&err, "cannot write the result: %s", strerror(errno));
    if (ok)
        return (int)status;
    cli_say("%s", err.message);
    return err.kind == ERROR_INPUT ? STATUS_USAGE : STATUS_FAULT;
}
