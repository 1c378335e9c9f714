/* How a program starts and ends. */
#include <assert.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include "calls.h"
#include "console/console.h"
#include "messages.h"
#include "thread/guard.h"

enum { MOST_HANDLERS = 64 };

struct handlers {
    int count;
    void (*functions[MOST_HANDLERS])(void);
};

static struct handlers exit_handlers, quick_exit_handlers;

char **_environ;
static char *first_argument;

int main(int argc, char **argv, char **envp);

void __start(int argc, char **argv, char **envp)
{
    _environ = envp;
    first_argument = argv[0];
    exit(main(argc, argv, envp));
}

char *__program_name(int is_short)
{
    char *slash = is_short ? strrchr(first_argument, '/') : NULL;
    return slash ? slash + 1 : first_argument;
}

static int add_handler(struct handlers *handlers, void (*function)(void))
{
    static struct guard guard;
    int has_room;
    ENTER(&guard);
    has_room = handlers->count < MOST_HANDLERS;
    if (has_room) handlers->functions[handlers->count++] = function;
    LEAVE(&guard);
    return has_room ? 0 : -1;
}

/* A handler may register another, which then runs next. */
static void run_handlers(struct handlers *handlers)
{
    while (handlers->count > 0) handlers->functions[--handlers->count]();
}

int atexit(void (*function)(void)) { return add_handler(&exit_handlers, function); }

int at_quick_exit(void (*function)(void)) { return add_handler(&quick_exit_handlers, function); }

/* Manual A.14.7: only the low eight bits of the status reach the environment. */
void _exit(int status) { __builtin_syscall(CALL_EXIT, status & 0xff); }

void _Exit(int status) { _exit(status); }

void exit(int status)
{
    run_handlers(&exit_handlers);
    fflush(NULL);
    _exit(status);
}

void quick_exit(int status)
{
    run_handlers(&quick_exit_handlers);
    _exit(status);
}

/* Manual A.14.6: open files are not flushed. A handler may run first, but cannot save the program by returning. */
void abort(void)
{
    __builtin_syscall(CALL_RAISE, SIGABRT);
    __builtin_syscall(CALL_SIGNAL, SIGABRT, (long)SIG_DFL, 0);
    __builtin_syscall(CALL_RAISE, SIGABRT);
}

#ifdef __linux__
void __assert_fail(const char *condition, const char *file, int line, const char *function)
{
    fprintf(stderr, "%s: %s:%d: %s: Assertion `%s' failed.\n", __program_name(1), file, line, function, condition);
    abort();
}
#else
void __assert(const char *condition, const char *file, int line)
{
    fprintf(stderr, "Assertion failed: %s, file %s, line %d\n", condition, file, line);
    abort();
}
#endif

/* There is no shell, only the console's own commands. C89 4.10.4.5 has a null command ask whether there is one. */
int system(const char *command) { return !command || __run_console_command(command) ? 0 : __fail(ENOSYS); }
