#include <stdlib.h>

#include "common/file.h"
#include "tests/support/test.h"

static struct error err;

static void check_decodes(const char *bytes, size_t size, const char *encoding, const char *wanted)
{
    char *text = file_decode("f.csv", bytes, size, encoding, &err);

    assert_ok(text, err);
    assert_string_equal(text, wanted);
    free(text);
}

#define assert_decodes(bytes, encoding, wanted)                                                    \
    check_decodes(bytes, sizeof(bytes) - 1, encoding, wanted)
#define decode(bytes) file_decode("f.csv", bytes, sizeof(bytes) - 1, NULL, &err)

static void each_encoding_gives_the_same_text(void **state)
{
    assert_decodes("M\xC3\xBCl\n", NULL, "M\u00FCl\n");
    assert_decodes("\xEF\xBB\xBFM\xC3\xBCl\r\n", NULL, "M\u00FCl\n");
    assert_decodes("M\xFCl\r", NULL, "M\u00FCl\n");
    assert_decodes("\xFF\xFEM\0\xFC\0l\0\r\0\n\0", NULL, "M\u00FCl\n");
    assert_decodes("\0M\0\xFC\0l\0\n", NULL, "M\u00FCl\n");
    assert_decodes("a\r\r\nb\r\rc\x1A", NULL, "a\nb\n\nc");
}

static void an_unknown_code_page_is_asked_for(void **state)
{
    assert_fails(decode("\xC9\xEE\xDB\xDA"), err, "--encoding");
    assert_fails(decode("\xA4[\xA5\xBF"), err, "--encoding"); /* Big5 */
    assert_decodes("h\xE4\xE4y\xF6 \xB1"
                   "2 \xB0"
                   "C",
                   NULL, "h\u00E4\u00E4y\u00F6 \u00B12 \u00B0C");
    assert_decodes("\xC9\xEE\xDB\xDA", "GBK", "\u6DF1\u5733");
}

static void what_is_not_text_is_named(void **state)
{
    assert_fails(decode("PK\3\4 and so on"), err, "save it as CSV");
    assert_fails(decode("first line\nsecond\0line"), err, "f.csv:2: a zero byte");
    assert_fails(decode("M\xC3\xBCl\nM\xFCl\n"), err, "f.csv:2: this is not UTF-8");
}

static void a_file_past_the_limit_is_refused(void **state)
{
    assert_fails(file_read_text("/dev/zero", FILE_SETTINGS_MAX_BYTES, NULL, &err), err,
                 "limit of 1 MiB");
}

static void an_output_file_appears_whole_or_not_at_all(void **state)
{
    struct output_file file;

    write_file("out.csv", "old");
    assert_ok(output_file_open(&file, "out.csv", &err), err);
    fputs("new", file.stream);
    output_file_discard(&file);
    assert_string_equal(read_file("out.csv"), "old");
    assert_string_equal(run_program((const char *const[]){"ls", NULL}).out, "out.csv\n");

    assert_ok(output_file_open(&file, "out.csv", &err), err);
    fputs("new", file.stream);
    assert_ok(output_file_commit(&file, &err), err);
    assert_string_equal(read_file("out.csv"), "new");
}

static void a_failed_write_is_reported(void **state)
{
    struct output_file file;

    assert_ok(output_file_open(&file, "/dev/full", &err), err);
    fputs("lost", file.stream);
    assert_fails(output_file_commit(&file, &err), err, "No space left");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_encoding_gives_the_same_text),
        cmocka_unit_test(an_unknown_code_page_is_asked_for),
        cmocka_unit_test(what_is_not_text_is_named),
        cmocka_unit_test(a_file_past_the_limit_is_refused),
        scratch_test(an_output_file_appears_whole_or_not_at_all),
        cmocka_unit_test(a_failed_write_is_reported),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
