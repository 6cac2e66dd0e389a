/* The manual says only what the program does. */
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "station/cli/args.h"
#include "station/cli/commands.h"
#include "tests/support/test.h"

#define EXIT_MARK "# exit "

static glob_t pages;

static const char *program_folder(void)
{
    return dirname(arena_strdup(&test_arena, LCDIQC_PROGRAM));
}

/* Copies one "$ " command, with its continued lines or here-document, and checks its status. */
static void copy_command(FILE *script, char *line, char **rest)
{
    bool has_document = strstr(line, "<<") && strstr(line, "EOF");

    fputs(line + 2, script);
    while (*rest && (has_document ? strcmp(line, "EOF") != 0 : line[strlen(line) - 1] == '\\')) {
        line = strsep(rest, "\n");
        fprintf(script, "\n%s", line);
    }

    const char *mark = strstr(line, EXIT_MARK);
    fprintf(script,
            "\nstatus=$?; [ $status = %s ] || { echo \"exit $status at line $LINENO:\";"
            " sed -n \"$((LINENO - 1))p\" \"$0\"; exit 1; } >&2\n",
            mark ? mark + strlen(EXIT_MARK) : "0");
}

/* Turns a page's console blocks into a script. Returns how many commands there are. */
static int write_script(const char *page, const char *path)
{
    FILE *script = fopen(path, "w");
    char *rest = read_file(page);
    bool in_block = false;
    int commands = 0;

    assert_non_null(script);
    fprintf(script, "PATH='%s':$PATH\n", program_folder());
    for (char *line; (line = strsep(&rest, "\n"));) {
        if (strncmp(line, "```", 3) == 0) {
            in_block = strcmp(line, "```console") == 0;
        } else if (in_block && strncmp(line, "$ ", 2) == 0) {
            copy_command(script, line, &rest);
            commands++;
        }
    }
    assert_int_equal(fclose(script), 0);
    return commands;
}

static void the_commands_shown_run_as_shown(void **state)
{
    int commands = 0;

    for (size_t i = 0; i < pages.gl_pathc; i++) {
        print_message("%s\n", basename(pages.gl_pathv[i]));
        assert_int_equal(scratch_enter(state), 0);
        commands += write_script(pages.gl_pathv[i], ".page.sh");
        assert_status(run_program((const char *const[]){"bash", ".page.sh", NULL}), 0);
        assert_int_equal(scratch_leave(state), 0);
    }
    assert_true(commands > 20);
}

static void every_link_leads_to_a_file(void **state)
{
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *folder = dirname(arena_strdup(&test_arena, pages.gl_pathv[i]));

        for (const char *link = read_file(pages.gl_pathv[i]); (link = strstr(link, "](")); link++) {
            const char *target = arena_strndup(&test_arena, link + 2, strcspn(link + 2, "#)"));

            if (!strstr(target, "://") &&
                access(arena_printf(&test_arena, "%s/%s", folder, target), F_OK) != 0)
                fail_test("%s links to %s, which is not there", pages.gl_pathv[i], target);
        }
    }
}

static void the_command_reference_is_current(void **state)
{
    const char *generator = arena_printf(&test_arena, "%s/lcdiqc-manual", program_folder());
    struct run run =
        assert_status(run_program((const char *const[]){generator, "markdown", NULL}), 0);

    if (strcmp(run.out, read_file(LCDIQC_SOURCE_DIR "/docs/commands.md")) != 0)
        fail_test("run: build/lcdiqc-manual markdown > docs/commands.md");
}

/* The words of an example after the command's name, as a shell would split them. */
static size_t split_example(const struct command *command, char ***words)
{
    const char *start = arena_printf(&test_arena, "lcdiqc %s", command->name);
    const char *at = strstr(command->example, start);
    size_t count = 0;

    assert_non_null(at);
    for (at += strlen(start); *(at += strspn(at, " ")) && !strchr(">|", *at);) {
        bool quoted = *at == '"' || *at == '\'';
        size_t length = strcspn(at + quoted, quoted ? (char[]){*at, '\0'} : " ");

        *ARENA_APPEND(&test_arena, *words, count) = arena_strndup(&test_arena, at + quoted, length);
        at += length + 2 * (size_t)quoted;
    }
    return count;
}

static void every_command_has_an_example_that_it_accepts(void **state)
{
    const struct command *command;
    struct error err;

    for (size_t i = 0; (command = command_at(i)); i++) {
        char **words = NULL;
        size_t count = split_example(command, &words);
        struct args *args = args_parse(command, words, count, &err);

        assert_ok(args, err);
        args_free(args);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_commands_shown_run_as_shown),
        cmocka_unit_test(every_link_leads_to_a_file),
        cmocka_unit_test(the_command_reference_is_current),
        cmocka_unit_test(every_command_has_an_example_that_it_accepts),
    };

    if (glob(LCDIQC_SOURCE_DIR "/{README,docs/*}.md", GLOB_BRACE, NULL, &pages) != 0)
        return EXIT_FAILURE;
    return cmocka_run_group_tests(tests, NULL, NULL);
}
