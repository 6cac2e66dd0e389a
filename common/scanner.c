#include "common/scanner.h"

#include <string.h>

#include "common/text.h"

static void on_field(void *bytes, size_t size, void *context)
{
    struct scanner *scanner = context;

    if (size > SHEET_MAX_FIELD_BYTES)
        scanner->trouble = "a field is longer than the limit of 4096 bytes";
    else if (scanner->field_count == SHEET_MAX_COLUMNS)
        scanner->trouble = "more than the limit of 256 columns";
    else
        scanner->fields[scanner->field_count++] =
            text_trim(arena_strndup(&scanner->arena, size ? bytes : "", size));
}

static void on_record_end(int terminator, void *context)
{
    (void)terminator;
    ((struct scanner *)context)->ended = true;
}

/* A tab is never padding, since it may be the delimiter. */
static int is_padding(unsigned char byte)
{
    return byte == ' ';
}

void scanner_start(struct scanner *scanner, const char *text, size_t line, char delimiter)
{
    *scanner = (struct scanner){.next = text, .next_line = line, .blanks = " "};
    if (csv_init(&scanner->parser, 0) != 0)
        out_of_memory();
    csv_set_delim(&scanner->parser, (unsigned char)delimiter);
    csv_set_space_func(&scanner->parser, is_padding);
}

void scanner_free(struct scanner *scanner)
{
    csv_free(&scanner->parser);
    arena_free(&scanner->arena);
}

/* Parses one more line into the record. */
static void scan_line(struct scanner *scanner)
{
    size_t length = strcspn(scanner->next, "\n");

    scanner->bytes += length + 1;
    if (scanner->bytes > SHEET_MAX_LINE_BYTES) {
        scanner->trouble =
            "a row is longer than the limit of 65536 bytes, or a quote is not closed";
        return;
    }
    if (csv_parse(&scanner->parser, scanner->next, length, on_field, on_record_end, scanner) !=
            length ||
        csv_parse(&scanner->parser, "\n", 1, on_field, on_record_end, scanner) != 1)
        out_of_memory(); /* the only error outside strict mode */
    scanner->next += length + (scanner->next[length] == '\n');
    scanner->next_line++;
}

bool scanner_next(struct scanner *scanner)
{
    arena_free(&scanner->arena);
    scanner->field_count = 0;
    scanner->bytes = 0;
    scanner->ended = false;
    for (size_t blank; scanner->next[blank = strspn(scanner->next, scanner->blanks)] == '\n';) {
        scanner->next += blank + 1;
        scanner->next_line++;
    }
    scanner->line = scanner->next_line;
    if (scanner->next[strspn(scanner->next, scanner->blanks)] == '\0')
        return false;
    while (*scanner->next && !scanner->ended && !scanner->trouble)
        scan_line(scanner);
    if (!scanner->ended && !scanner->trouble)
        scanner->trouble = "a quote is not closed";
    return !scanner->trouble;
}
