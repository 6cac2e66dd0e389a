/*
 * Writes the man page, the bash completion or docs/commands.md from the program's own table of
 * commands, so that none of them can fall behind it. Usage: lcdiqc-manual man|bash|markdown
 */
#include <string.h>

#include "common/memory.h"
#include "common/resource.h"
#include "station/cli/args.h"
#include "station/cli/commands.h"

extern const struct resource templates[];

/* How one kind of document sets out the commands. */
struct layout {
    const char *name;
    const char *template; /* in which "@COMMANDS@" stands for them */
    void (*topic)(const char *title);
    void (*command)(const struct command *command);
};

static void put_escaped(const char *text, const char *special)
{
    for (; *text; text++)
        printf("%s%c", strchr(special, *text) ? "\\" : "", *text);
}

static void man_topic(const char *title)
{
    printf(".SS %s\n", title);
}

static void man_command(const struct command *command)
{
    printf(".TP\n\\fB%s\\fR %s\n%s.\n.RS\n", command->name,
           command->operands ? command->operands : "", command->summary);
    for (const struct command_option *option = command->options; option && option->name; option++) {
        fputs(".TP\n\\fB\\-\\-", stdout);
        put_escaped(option->name, "-");
        printf("\\fR %s\n\\&", option->value ? option->value : "");
        put_escaped(option->help, "-\\");
        puts(option->flags & OPTION_REQUIRED ? " (required)" : "");
    }
    fputs(".PP\nExample: ", stdout);
    put_escaped(command->example, "-\\");
    puts("\n.RE");
}

static void markdown_topic(const char *title)
{
    printf("\n## %s\n", title);
}

static void markdown_command(const struct command *command)
{
    printf("\n### `%s%s%s`\n\n%s: `%s`\n", command->name, command->operands ? " " : "",
           command->operands ? command->operands : "", command->summary, command->example);
    if (command->options)
        puts("\n| Option | Meaning |\n|---|---|");
    for (const struct command_option *option = command->options; option && option->name; option++) {
        printf("| `--%s%s", option->name, option->value ? " " : "");
        put_escaped(option->value ? option->value : "", "|");
        fputs("` | ", stdout);
        put_escaped(option->help, "|$");
        printf("%s%s |\n", option->flags & OPTION_REQUIRED ? " (required)" : "",
               option->flags & OPTION_REPEATS ? " (repeats)" : "");
    }
}

static void bash_topic(const char *title)
{
    printf("    # %s\n", title);
}

static void bash_options(const struct command_option *option)
{
    for (; option && option->name; option++)
        printf(" --%s%s%s", option->name, option->value ? "=" : "",
               option->value ? option->value : "");
}

static void bash_command(const struct command *command)
{
    printf("    ['%s']='", command->name);
    bash_options(command->options);
    bash_options(common_options);
    puts("'");
}

static void write_commands(const struct layout *layout)
{
    const struct command *command;

    for (enum topic topic = 0; topic_title(topic); topic++) {
        layout->topic(topic_title(topic));
        for (size_t i = 0; (command = command_at(i)); i++) {
            if (command->topic == topic)
                layout->command(command);
        }
    }
}

int main(int argc, char **argv)
{
    static const char marker[] = "@COMMANDS@\n";
    static const struct layout layouts[] = {
        {"man", "lcdiqc.1.in", man_topic, man_command},
        {"bash", "completion.bash.in", bash_topic, bash_command},
        {"markdown", "commands.md.in", markdown_topic, markdown_command},
    };

    for (size_t i = 0; argc == 2 && i < ARRAY_LENGTH(layouts); i++) {
        const char *template = resource_find(templates, layouts[i].template);
        const char *place = strstr(template, marker);

        if (strcmp(argv[1], layouts[i].name) != 0 || !place)
            continue;
        printf("%.*s", (int)(place - template), template);
        write_commands(&layouts[i]);
        fputs(place + strlen(marker), stdout);
        return fflush(stdout) == 0 && !ferror(stdout) ? STATUS_OK : STATUS_FAULT;
    }
    fputs("Usage: lcdiqc-manual man|bash|markdown\n", stderr);
    return STATUS_USAGE;
}
