/* The lines that commands write. See command.h. */
#include <stdlib.h>

#include "common/memory.h"
#include "common/text.h"
#include "station/cli/command.h"

PRINTF_LIKE(3, 0)
static void write_line(FILE *stream, const char *prefix, const char *format, va_list args)
{
    char *line = xvasprintf(format, args);
    char *printable = text_printable(line);

    fprintf(stream, "%s%s\n", prefix, printable);
    free(printable);
    free(line);
}

void cli_say(const char *format, ...)
{
    va_list args;

    va_start(args, format);
    write_line(stderr, "lcdiqc: ", format, args);
    va_end(args);
}

void cli_print(const char *format, ...)
{
    va_list args;

    va_start(args, format);
    write_line(stdout, "", format, args);
    va_end(args);
}

void cli_say_problems(const struct problems *problems)
{
    for (size_t i = 0; i < problems->count; i++)
        cli_say("%s", problems->lines[i]);
    if (problems->dropped > 0)
        cli_say("and %zu more", problems->dropped);
}
