/* What every test program includes: cmocka, a scratch folder, and the real program. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "common/error.h"
#include "common/memory.h"

/* A failed check never returns, and the static analyser needs to know it. */
_Noreturn void test_fail(const char *file, int line, const char *format, ...) PRINTF_LIKE(3, 4);
#define fail_test(...) test_fail(__FILE__, __LINE__, __VA_ARGS__)
#undef assert_non_null
#define assert_non_null(pointer) ((pointer) ? (void)0 : fail_test("%s is NULL", #pointer))

/* For a call that takes `&err`: it must succeed, or must fail with `part` in its message. */
#define assert_ok(call, err) ((call) ? (void)0 : fail_test("%s: %s", #call, (err).message))
#define assert_fails(call, err, part)                                                              \
    ((call) ? fail_test("%s succeeded", #call) : assert_contains((err).message, part))

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);
#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)

/* Owns what the helpers below return, until the test program ends. */
extern struct arena test_arena;

/*
 * Runs a test in an empty working folder of its own, which is also $HOME. $LCDIQC_DB is test.db
 * there, and $LCDIQC_BENCH is "bench-1".
 */
int scratch_enter(void **state);
int scratch_leave(void **state);
#define scratch_test(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)

void write_file(const char *path, const char *text);
void write_bytes(const char *path, const void *bytes, size_t size);
char *read_file(const char *path);

/*
 * The path of a file in the reference folder, ../shared. Where that is absent the test is skipped.
 * Such tests have programs of their own, whose main() starts with require_shared(), so that CTest
 * shows the skip.
 */
const char *shared_path(const char *name);
void require_shared(void);

struct run {
    int status; /* the exit status, or 128 + the signal */
    char *out;
    char *err;
};

/* Runs a program to its end with no input. `argv` ends with NULL. */
struct run run_program(const char *const *argv);

/* lcdiqc("plan", "--lot-size", "400", "--aql", "0.65") */
#define lcdiqc(...) run_program((const char *const[]){LCDIQC_PROGRAM, __VA_ARGS__, NULL})

/* Checks the exit status, showing the output if it differs, and returns the run. */
struct run check_status(struct run run, int status, const char *file, int line);
#define assert_status(run, status) check_status(run, status, __FILE__, __LINE__)
