/* Runs corpus/READER/FILE through READER: the seeds, and every input that once broke one. */
#include <glob.h>
#include <libgen.h>
#include <sys/stat.h>

#include "tests/fuzz/readers.h"
#include "tests/support/test.h"

static void no_kept_input_breaks_its_reader(void **state)
{
    glob_t inputs;

    assert_int_equal(glob(LCDIQC_SOURCE_DIR "/tests/fuzz/corpus/*/*", 0, NULL, &inputs), 0);
    for (size_t i = 0; i < inputs.gl_pathc; i++) {
        const char *path = inputs.gl_pathv[i];
        struct stat status;

        assert_int_equal(stat(path, &status), 0);
        print_message("%s\n", path);
        reader_feed(basename(dirname(arena_strdup(&test_arena, path))), read_file(path),
                    (size_t)status.st_size);
    }
    globfree(&inputs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {scratch_test(no_kept_input_breaks_its_reader)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
