/* The signal routines of System V and of 4.3BSD (manual A.14.1), in terms of POSIX's. */
#include <signal.h>
#include <stddef.h>

static int change_mask(int how, int number, sigset_t *old)
{
    sigset_t set = 0;
    return sigaddset(&set, number) < 0 ? -1 : sigprocmask(how, &set, old);
}

int sighold(int number) { return change_mask(SIG_BLOCK, number, NULL); }

int sigrelse(int number) { return change_mask(SIG_UNBLOCK, number, NULL); }

/* Unlike that of signal(), this handler stays, and its signal is blocked while it runs. */
void (*sigset(int number, void (*handler)()))(int)
{
    struct sigaction action = {.sa_handler = handler}, previous;
    sigset_t mask;
    if (sigaction(number, handler == SIG_HOLD ? NULL : &action, &previous) < 0) return SIG_ERR;
    change_mask(handler == SIG_HOLD ? SIG_BLOCK : SIG_UNBLOCK, number, &mask);
    return sigismember(&mask, number) ? SIG_HOLD : previous.sa_handler;
}

int sigignore(int number) { return signal(number, SIG_IGN) == SIG_ERR ? -1 : 0; }

/* System V's, which takes a signal where BSD's takes a mask. */
int sigpause(int number)
{
    sigset_t mask;
    sigprocmask(SIG_BLOCK, NULL, &mask);
    return sigdelset(&mask, number) < 0 ? -1 : sigsuspend(&mask);
}

int sigvec(int number, const struct sigvec *vector, struct sigvec *old)
{
    struct sigaction action = {0}, previous;
    if (vector) {
        action.sa_handler = vector->sv_handler;
        action.sa_mask = (unsigned int)vector->sv_mask;
    }
    if (sigaction(number, vector ? &action : NULL, &previous) < 0) return -1;
    if (old) *old = (struct sigvec){previous.sa_handler, (int)previous.sa_mask};
    return 0;
}

static int change_first_signals(int how, int mask)
{
    sigset_t set = (unsigned int)mask, old;
    sigprocmask(how, &set, &old);
    return (int)old;
}

int sigblock(int mask) { return change_first_signals(SIG_BLOCK, mask); }

int sigsetmask(int mask) { return change_first_signals(SIG_SETMASK, mask); }
