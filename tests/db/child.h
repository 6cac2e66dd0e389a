/* Programs that run beside the test. Each dies with it. */
#pragma once

#include <sys/types.h>

#include "tests/support/test.h"

struct child_setup {
    int input;         /* a descriptor, or 0 for no input */
    int output;        /* takes standard output and standard error */
    bool unprivileged; /* as nobody, if the test runs as root */
};

/* `argv` ends with NULL, and starts with a path. */
pid_t child_start(const char *const *argv, struct child_setup setup);

/* The same, with its output added to a file. */
pid_t child_start_logged(const char *const *argv, const char *log);

/* Waits for its end, and gives its exit status, or 128 + the signal. */
int child_wait(pid_t child);

/* Whether it has yet to end. It must be waited for either way. */
bool child_is_running(pid_t child);

enum { NOBODY = 65534 };
