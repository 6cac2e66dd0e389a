#include "tests/support/test.h"

#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define SHARED_FOLDER LCDIQC_SOURCE_DIR "/../shared"

enum { CTEST_SKIPPED = 77, OPEN_FOLDERS = 16 };

struct arena test_arena;
static char *scratch_folder;

void test_fail(const char *file, int line, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    vprint_error(format, args);
    va_end(args);
    print_error("\n");
    _fail(file, line);
    abort();
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if (!text || (strstr(text, part) != NULL) != wanted) {
        fprintf(stderr, "%s\n", text ? text : "(no text)");
        test_fail(file, line, "the text above %s \"%s\"", wanted ? "lacks" : "holds", part);
    }
}

int scratch_enter(void **state)
{
    const char *parent = getenv("TMPDIR");

    scratch_folder = arena_printf(&test_arena, "%s/lcdiqc-test-XXXXXX", parent ? parent : "/tmp");
    if (!mkdtemp(scratch_folder) || chdir(scratch_folder) != 0)
        return -1;
    return setenv("HOME", scratch_folder, 1) | unsetenv("XDG_DATA_HOME") |
           unsetenv("XDG_CONFIG_HOME") | setenv("LCDIQC_BENCH", "bench-1", 1) |
           setenv("LCDIQC_DB", arena_printf(&test_arena, "%s/test.db", scratch_folder), 1);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    return remove(path);
}

int scratch_leave(void **state)
{
    return chdir("/") | nftw(scratch_folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

void write_bytes(const char *path, const void *bytes, size_t size)
{
    FILE *stream = fopen(path, "wb");

    assert_non_null(stream);
    assert_int_equal(fwrite(bytes, 1, size, stream), size);
    assert_int_equal(fclose(stream), 0);
}

void write_file(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

static char *read_and_close(int fd)
{
    off_t size = lseek(fd, 0, SEEK_END);

    if (size < 0)
        fail_test("cannot read a file");

    char *text = arena_calloc(&test_arena, (size_t)size + 1, 1);
    assert_int_equal(pread(fd, text, (size_t)size, 0), size);
    assert_int_equal(close(fd), 0);
    return text;
}

char *read_file(const char *path)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);

    if (fd < 0)
        fail_test("cannot open %s", path);
    return read_and_close(fd);
}

void require_shared(void)
{
    if (access(SHARED_FOLDER, R_OK) != 0) {
        puts("skipped: the reference folder ../shared is absent");
        exit(CTEST_SKIPPED);
    }
}

const char *shared_path(const char *name)
{
    if (access(SHARED_FOLDER, R_OK) != 0)
        skip();
    return arena_printf(&test_arena, "%s/%s", SHARED_FOLDER, name);
}

struct run run_program(const char *const *argv)
{
    int out = memfd_create("stdout", MFD_CLOEXEC);
    int err = memfd_create("stderr", MFD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    pid_t child;
    int status;

    assert_int_equal(posix_spawn_file_actions_init(&actions) |
                         posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0) |
                         posix_spawn_file_actions_adddup2(&actions, out, STDOUT_FILENO) |
                         posix_spawn_file_actions_adddup2(&actions, err, STDERR_FILENO),
                     0);
    if (posix_spawnp(&child, argv[0], &actions, NULL, (char *const *)argv, environ) != 0)
        fail_test("cannot run %s", argv[0]);
    posix_spawn_file_actions_destroy(&actions);
    assert_int_equal(waitpid(child, &status, 0), child);
    return (struct run){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                        read_and_close(out), read_and_close(err)};
}

struct run check_status(struct run run, int status, const char *file, int line)
{
    if (run.status != status) {
        fprintf(stderr, "%s%s", run.out, run.err);
        test_fail(file, line, "exit status %d, not %d", run.status, status);
    }
    return run;
}
