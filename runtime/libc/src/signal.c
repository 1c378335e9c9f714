/*
 * Signals (manual A.14.1). The system knows only signal(), with its System V reset rules. POSIX's lasting handlers and
 * masks are built here, by giving the system one handler, dispatch, for each signal that has an action or is blocked.
 */
#include <errno.h>
#include <signal.h>
#include <unistd.h>
#include "calls.h"

typedef void (*handler_type)();

#define BIT(number) ((sigset_t)1 << ((number) - 1))
#define UNBLOCKABLE (BIT(SIGKILL) | BIT(SIGSTOP))

static struct sigaction actions[NSIG];
static sigset_t dispatched, blocked, pending;

static int is_signal(int number) { return number > 0 && number < NSIG; }

#ifdef __linux__
/* The system counts signals as IRIX does. This is its number for each of Linux's. */
static const char system_numbers[] = {
    0, 1, 2, 3, 4, 5, 6, 10, 8, 9, 16, 11, 17, 13, 14, 15, 7, 18, 25, 23, 24, 26, 27, 21, 30, 31, 28, 29, 20, 22, 19, 12,
};

static int to_system(int number) { return (unsigned int)number < sizeof system_numbers ? system_numbers[number] : number; }

static int from_system(int number)
{
    int own = 1;
    while (to_system(own) != number) own++;
    return own;
}
#else
#define to_system(number) (number)
#define from_system(number) (number)
#endif

static void return_from_handler(void) { __builtin_syscall(CALL_SIGRETURN); }

static handler_type install(int number, handler_type handler)
{
    return (handler_type)__checked(__builtin_syscall(CALL_SIGNAL, to_system(number), (long)handler, (long)return_from_handler));
}

static int is_function(handler_type handler) { return handler != SIG_DFL && handler != SIG_IGN; }

/* The action that signal() stands for: System V's, or on a PC the lasting one of BSD. */
static struct sigaction plain_action(int number, handler_type handler)
{
    struct sigaction action;
    action.sa_handler = handler;
    action.sa_mask = 0;
#ifdef __linux__
    action.sa_flags = SA_RESTART;
#else
    action.sa_flags = number == SIGILL || number == SIGTRAP || number == SIGPWR ? SA_NODEFER : SA_NODEFER | SA_RESETHAND;
#endif
    return action;
}

static void dispatch(int system_number, int code, struct sigcontext *context);

static void take_over(int number)
{
    if (dispatched & BIT(number)) return;
    actions[number] = plain_action(number, install(number, dispatch));
    dispatched |= BIT(number);
}

/* With no handler to call and nothing to hold back, the system's own treatment is the right one. */
static void hand_back_if_idle(int number)
{
    if (!(dispatched & ~blocked & BIT(number)) || is_function(actions[number].sa_handler)) return;
    dispatched &= ~BIT(number);
    install(number, actions[number].sa_handler);
}

static void set_mask(sigset_t mask)
{
    sigset_t changed = (blocked ^ mask) & ~UNBLOCKABLE;
    int number;
    blocked ^= changed;
    for (number = 1; number < NSIG; number++) {
        if (changed & blocked & BIT(number)) take_over(number);
        else if (changed & BIT(number)) hand_back_if_idle(number);
    }
    for (number = 1; number < NSIG; number++) {
        if (!(pending & ~blocked & BIT(number))) continue;
        pending &= ~BIT(number);
        raise(number);
    }
}

static void dispatch(int system_number, int code, struct sigcontext *context)
{
    int number = from_system(system_number);
    struct sigaction action = actions[number];
    handler_type handler = action.sa_handler;
    sigset_t mask = blocked;

    install(number, dispatch);
    if (blocked & BIT(number)) {
        pending |= BIT(number);
        __restarts_calls = 1;
        return;
    }
    if (action.sa_flags & SA_RESETHAND) {
        actions[number].sa_handler = SIG_DFL;
        hand_back_if_idle(number);
    }
    set_mask(mask | action.sa_mask | (action.sa_flags & SA_NODEFER ? 0 : BIT(number)));
    if (action.sa_flags & SA_SIGINFO) {
        siginfo_t information = {number, code, getpid()};
        action.sa_sigaction(number, &information, context);
    } else {
        handler(number, code, context);
    }
    set_mask(mask);
    __restarts_calls = action.sa_flags & SA_RESTART;
}

int sigaction(int number, const struct sigaction *action, struct sigaction *old)
{
    struct sigaction previous;
    if (!is_signal(number) || (BIT(number) & UNBLOCKABLE)) return __fail(EINVAL);
    take_over(number);
    previous = actions[number];
    if (action) actions[number] = *action;
    if (old) *old = previous;
    hand_back_if_idle(number);
    return 0;
}

void (*signal(int number, handler_type handler))(int)
{
    struct sigaction action;
#ifndef __linux__
    if (!is_signal(number) || !(dispatched & BIT(number))) return install(number, handler);
#endif
    action = plain_action(number, handler);
    return sigaction(number, &action, &action) < 0 ? SIG_ERR : action.sa_handler;
}

int raise(int number) { return (int)__checked(__builtin_syscall(CALL_RAISE, to_system(number))); }

/* The program is the only process there is. */
int kill(pid_t process, int number)
{
    if (process != 0 && process != getpid()) return __fail(ESRCH);
    return number == 0 ? 0 : raise(number);
}

unsigned int alarm(unsigned int seconds) { return (unsigned int)__builtin_syscall(CALL_ALARM, seconds); }

int pause(void)
{
    __builtin_syscall(CALL_PAUSE);
    return __fail(EINTR);
}

int sigprocmask(int how, const sigset_t *set, sigset_t *old)
{
    sigset_t previous = blocked;
    if (set) {
        if (how == SIG_BLOCK) set_mask(blocked | *set);
        else if (how == SIG_UNBLOCK) set_mask(blocked & ~*set);
        else if (how == SIG_SETMASK) set_mask(*set);
        else return __fail(EINVAL);
    }
    if (old) *old = previous;
    return 0;
}

int sigpending(sigset_t *set)
{
    *set = pending;
    return 0;
}

int sigsuspend(const sigset_t *mask)
{
    sigset_t previous = blocked;
    int has_arrived = (pending & ~*mask) != 0;
    set_mask(*mask);
    if (!has_arrived) pause();
    set_mask(previous);
    return __fail(EINTR);
}

int sigemptyset(sigset_t *set)
{
    *set = 0;
    return 0;
}

int sigfillset(sigset_t *set)
{
    *set = ~(sigset_t)0;
    return 0;
}

int sigaddset(sigset_t *set, int number)
{
    if (!is_signal(number)) return __fail(EINVAL);
    *set |= BIT(number);
    return 0;
}

int sigdelset(sigset_t *set, int number)
{
    if (!is_signal(number)) return __fail(EINVAL);
    *set &= ~BIT(number);
    return 0;
}

int sigismember(const sigset_t *set, int number)
{
    return is_signal(number) ? (*set & BIT(number)) != 0 : __fail(EINVAL);
}
