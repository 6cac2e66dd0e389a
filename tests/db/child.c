#include "tests/db/child.h"

#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_RUN = 127 };

static bool drop_privileges(void)
{
    return geteuid() != 0 ||
           (setgroups(0, NULL) == 0 && setgid(NOBODY) == 0 && setuid(NOBODY) == 0);
}

pid_t child_start(const char *const *argv, struct child_setup setup)
{
    pid_t child = fork();

    if (child < 0)
        fail_test("cannot start %s", argv[0]);
    if (child > 0)
        return child;

    int input = setup.input ? setup.input : open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (dup2(input, STDIN_FILENO) >= 0 && dup2(setup.output, STDOUT_FILENO) >= 0 &&
        dup2(setup.output, STDERR_FILENO) >= 0 &&
        (!setup.unprivileged || (drop_privileges() && chdir("/") == 0)) &&
        prctl(PR_SET_PDEATHSIG, SIGQUIT) == 0)
        execv(argv[0], (char *const *)argv);
    _exit(CANNOT_RUN);
}

pid_t child_start_logged(const char *const *argv, const char *log)
{
    int output = open(log, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0644);

    assert_true(output >= 0);

    pid_t child = child_start(argv, (struct child_setup){.output = output});
    assert_int_equal(close(output), 0);
    return child;
}

int child_wait(pid_t child)
{
    int status;

    assert_int_equal(waitpid(child, &status, 0), child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

bool child_is_running(pid_t child)
{
    siginfo_t info = {0};

    assert_int_equal(waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT), 0);
    return info.si_pid == 0;
}
