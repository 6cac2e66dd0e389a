#include "common/sheet.h"

#include <stdlib.h>
#include <string.h>

#include "common/file.h"
#include "common/memory.h"
#include "common/quantity.h"
#include "common/scanner.h"
#include "common/text.h"

enum { HEADER_SEARCH_LINES = 50, NO_FIELD = -1 };

struct row {
    const char *cells; /* one string for each of the caller's columns, end to end */
    uint32_t line;
    uint16_t field_count;
    bool lines_up;
};

struct sheet {
    struct arena arena;
    const char *name;
    const struct sheet_column *columns;
    size_t column_count;
    char delimiter;
    int *field_of_column;
    size_t header_fields;
    struct row *rows;
    size_t row_count;
    enum date_order date_order;
};

/* "Length (mm)" is length_mm: only letters and digits count. */
static bool is_heading_of(const char *heading, const char *name)
{
    static const char ignored[] = " _-.:()[]#";

    for (; name; heading++, name++) {
        heading += strspn(heading, ignored);
        name += strspn(name, ignored);
        if (!text_same_word((char[]){*heading, '\0'}, (char[]){*name, '\0'}))
            return false;
        if (*name == '\0')
            return true;
    }
    return false;
}

static int column_named(const struct sheet *sheet, const char *heading)
{
    for (size_t i = 0; i < sheet->column_count; i++) {
        if (is_heading_of(heading, sheet->columns[i].name) ||
            is_heading_of(heading, sheet->columns[i].alias))
            return (int)i;
    }
    return NO_FIELD;
}

/* The header is the line, and the delimiter, that name the most columns. */
static const char *find_header(struct sheet *sheet, const char *text, size_t *header_line)
{
    static const char delimiters[] = ",;\t|";
    const char *header = NULL;
    size_t best = 0;

    for (size_t line = 1, searched = 0; *text && searched < HEADER_SEARCH_LINES; line++) {
        bool blank = text[strspn(text, " ")] == '\n';

        searched += !blank;
        for (const char *delimiter = delimiters; *delimiter && !blank; delimiter++) {
            struct scanner scanner;
            size_t named = 0;

            scanner_start(&scanner, text, line, *delimiter);
            scanner_next(&scanner);
            for (size_t i = 0; i < scanner.field_count; i++)
                named += column_named(sheet, scanner.fields[i]) != NO_FIELD;
            scanner_free(&scanner);
            if (named > best) {
                best = named;
                header = text;
                *header_line = line;
                sheet->delimiter = *delimiter;
            }
        }
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return header;
}

static bool has_column(const struct sheet *sheet, size_t column)
{
    return sheet->field_of_column[column] != NO_FIELD;
}

/* A misspelt optional column would drop its data in silence, so it is refused too. */
static bool check_absent_column(const struct sheet *sheet, const struct sheet_column *column,
                                const struct scanner *header, struct error *err)
{
    for (size_t i = 0; i < header->field_count && !column->never_typed; i++) {
        const char *heading = header->fields[i];

        if (strlen(heading) > 2 && column_named(sheet, heading) == NO_FIELD &&
            (column->required ? text_nearest(heading, &column->name, 1) != NULL
                              : text_is_slip(heading, column->name)))
            return fail_input(err, "unknown column \"%s\": did you mean %s?", heading,
                              column->name);
    }
    return !column->required || fail_input(err, "the header has no %s column", column->name);
}

static bool read_header(struct sheet *sheet, const struct scanner *header, struct error *err)
{
    sheet->header_fields = header->field_count;
    for (size_t i = 0; i < sheet->column_count; i++)
        sheet->field_of_column[i] = NO_FIELD;
    for (size_t i = 0; i < header->field_count; i++) {
        int column = column_named(sheet, header->fields[i]);

        if (column == NO_FIELD)
            continue;
        if (sheet->field_of_column[column] != NO_FIELD)
            return fail_input(err, "the header has two %s columns", sheet->columns[column].name);
        sheet->field_of_column[column] = (int)i;
    }
    for (size_t i = 0; i < sheet->column_count; i++) {
        if (!has_column(sheet, i) && !check_absent_column(sheet, &sheet->columns[i], header, err))
            return false;
    }
    /* Empty headings at the end come from a delimiter that ends every line. */
    while (sheet->header_fields > 1 && !*header->fields[sheet->header_fields - 1])
        sheet->header_fields--;
    return true;
}

/*
 * An unquoted 1,15 in a comma file is two fields, and shifts the rest. Where the row ends in empty
 * fields the shift shows only in their number, so a longer row lines up only if it ends in data.
 */
static bool lines_up(const struct sheet *sheet, const struct scanner *record, size_t header_width)
{
    for (size_t i = sheet->header_fields; i < record->field_count; i++) {
        if (*record->fields[i])
            return false;
    }
    if (record->field_count <= header_width || sheet->delimiter != ',')
        return true;
    for (size_t i = 0; i < sheet->column_count; i++) {
        if (sheet->field_of_column[i] == (int)sheet->header_fields - 1 &&
            sheet->columns[i].required)
            return *record->fields[sheet->header_fields - 1] != '\0';
    }
    return false;
}

/* Takes off what keeps a spreadsheet from reading text as a formula or a number. */
static const char *unguard(char *field)
{
    size_t length = strlen(field);
    size_t quotes = strspn(field, "'");

    if (quotes > 0 && field[quotes] && strchr("=+-@\t\n", field[quotes]))
        return field + 1;
    if (length >= 3 && strncmp(field, "=\"", 2) == 0 &&
        strchr(field + 2, '"') == field + length - 1) {
        field[length - 1] = '\0';
        return field + 2;
    }
    return field;
}

static bool is_blank_or_header(const struct sheet *sheet, const struct scanner *record)
{
    bool blank = true;
    bool header = record->field_count >= sheet->header_fields;

    for (size_t i = 0; i < record->field_count; i++)
        blank = blank && !*record->fields[i];
    for (size_t i = 0; header && i < sheet->column_count; i++) {
        header = !has_column(sheet, i) ||
                 column_named(sheet, record->fields[sheet->field_of_column[i]]) == (int)i;
    }
    return blank || header;
}

static void add_row(struct sheet *sheet, struct scanner *record, size_t header_width)
{
    char *cells = arena_calloc(&record->arena, record->bytes + sheet->column_count, 1);
    char *end = cells;
    struct row *row = ARRAY_APPEND(sheet->rows, sheet->row_count);

    row->line = (uint32_t)record->line;
    row->field_count = (uint16_t)record->field_count;
    row->lines_up = lines_up(sheet, record, header_width);
    for (size_t i = 0; i < sheet->column_count; i++) {
        int field = sheet->field_of_column[i];
        bool given = field != NO_FIELD && (size_t)field < record->field_count;

        end = stpcpy(end, given ? unguard(record->fields[field]) : "") + 1;
    }
    row->cells = arena_strndup(&sheet->arena, cells, (size_t)(end - cells));
}

static bool read_records(struct sheet *sheet, struct scanner *scanner, struct error *err)
{
    if (scanner_next(scanner) && !read_header(sheet, scanner, err))
        return false;

    /* A spreadsheet may save a million rows of delimiters, and they are no rows. */
    scanner->blanks[1] = sheet->delimiter;

    size_t header_width = scanner->field_count;
    for (size_t records = 0; !scanner->trouble && scanner_next(scanner); records++) {
        if (records == SHEET_MAX_ROWS)
            return fail_input(err, "more than the limit of %d rows", SHEET_MAX_ROWS);
        if (!is_blank_or_header(sheet, scanner))
            add_row(sheet, scanner, header_width);
    }
    return !scanner->trouble || fail_input(err, "%s", scanner->trouble);
}

/* One date such as 31/01/2026 settles the whole file, unless another contradicts it. */
static enum date_order settled_date_order(const struct sheet *sheet)
{
    bool shown[DATE_ORDER_MDY + 1] = {false};

    for (size_t column = 0; column < sheet->column_count; column++) {
        for (size_t row = 0; sheet->columns[column].is_date && row < sheet->row_count; row++)
            shown[date_order_shown(sheet_text(sheet, row, column))] = true;
    }
    if (shown[DATE_ORDER_DMY] == shown[DATE_ORDER_MDY])
        return DATE_ORDER_UNKNOWN;
    return shown[DATE_ORDER_DMY] ? DATE_ORDER_DMY : DATE_ORDER_MDY;
}

static bool parse(struct sheet *sheet, const char *text, struct error *err)
{
    struct scanner scanner;
    size_t line = 0;
    const char *header = find_header(sheet, text, &line);

    if (!header) {
        char names[ERROR_MESSAGE_SIZE] = "";

        for (size_t i = 0; i < sheet->column_count; i++) {
            if (sheet->columns[i].required)
                text_append(names, sizeof names, "%s%s", *names ? "," : "", sheet->columns[i].name);
        }
        return fail_input(err, "%s: no header row: it needs the columns %s", sheet->name, names);
    }
    scanner_start(&scanner, header, line, sheet->delimiter);

    bool ok =
        read_records(sheet, &scanner, err) || fail_at(err, "%s:%zu", sheet->name, scanner.line);
    scanner_free(&scanner);
    return ok;
}

struct sheet *sheet_parse(const char *name, const char *text, const struct sheet_column *columns,
                          size_t column_count, const struct sheet_options *options,
                          struct error *err)
{
    struct sheet *sheet = xcalloc(1, sizeof *sheet);

    sheet->name = arena_strdup(&sheet->arena, name);
    sheet->columns = columns;
    sheet->column_count = column_count;
    sheet->field_of_column = arena_calloc(&sheet->arena, column_count, sizeof(int));
    if (!parse(sheet, text, err)) {
        sheet_free(sheet);
        return NULL;
    }
    sheet->date_order = options ? options->date_order : DATE_ORDER_UNKNOWN;
    if (sheet->date_order == DATE_ORDER_UNKNOWN)
        sheet->date_order = settled_date_order(sheet);
    return sheet;
}

struct sheet *sheet_load(const char *path, const struct sheet_column *columns, size_t column_count,
                         const struct sheet_options *options, struct error *err)
{
    char *text = file_read_text(path, FILE_DATA_MAX_BYTES, options ? options->encoding : NULL, err);
    struct sheet *sheet =
        text ? sheet_parse(path, text, columns, column_count, options, err) : NULL;

    free(text);
    return sheet;
}

void sheet_free(struct sheet *sheet)
{
    if (!sheet)
        return;
    arena_free(&sheet->arena);
    free(sheet->rows);
    free(sheet);
}

size_t sheet_row_count(const struct sheet *sheet)
{
    return sheet->row_count;
}

size_t sheet_line(const struct sheet *sheet, size_t row)
{
    return sheet->rows[row].line;
}

bool sheet_check_row(const struct sheet *sheet, size_t row, struct error *err)
{
    if (sheet->rows[row].lines_up)
        return true;
    return fail_input(err, "%s:%zu: %d fields under %zu headings: quote any value that holds '%c'",
                      sheet->name, sheet_line(sheet, row), sheet->rows[row].field_count,
                      sheet->header_fields, sheet->delimiter);
}

const char *sheet_text(const struct sheet *sheet, size_t row, size_t column)
{
    const char *cell = sheet->rows[row].cells;

    while (column-- > 0)
        cell += strlen(cell) + 1;
    return cell;
}

void sheet_locate(const struct sheet *sheet, size_t row, size_t column, struct error *err)
{
    error_set(err, err->kind, "%s:%zu: %s %s", sheet->name, sheet_line(sheet, row),
              sheet->columns[column].name, err->message);
}

/* Finishes the reading of a cell, by saying where a failure was. */
static bool located(bool parsed, const struct sheet *sheet, size_t row, size_t column,
                    struct error *err)
{
    if (parsed)
        return true;
    if (!*sheet_text(sheet, row, column))
        error_set(err, ERROR_INPUT, "is empty");
    sheet_locate(sheet, row, column, err);
    return false;
}

bool sheet_count(const struct sheet *sheet, size_t row, size_t column, int64_t *value,
                 struct error *err)
{
    /* Spreadsheets write semicolons where the comma is the decimal mark. */
    enum decimal_mark mark = sheet->delimiter == ';' ? DECIMAL_COMMA : DECIMAL_UNKNOWN;

    return located(count_parse(sheet_text(sheet, row, column), mark, value, err), sheet, row,
                   column, err);
}

bool sheet_date(const struct sheet *sheet, size_t row, size_t column, struct date *date,
                struct error *err)
{
    return located(date_parse(sheet_text(sheet, row, column), sheet->date_order, date, err), sheet,
                   row, column, err);
}
