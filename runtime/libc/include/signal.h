/* Signal handling. */
#ifndef __SIGNAL_H
#define __SIGNAL_H
#include <sys/signal.h>

typedef int sig_atomic_t;

/* The handler has no prototype, because it may take (int sig, int code, struct sigcontext *): manual A.16.14. */
void (*signal(int, void (*)()))(int);
int raise(int);

#ifdef __WITH_POSIX
#include <internal/process.h>

typedef unsigned long long sigset_t;

/* Every signal comes from the program itself, or from its machine. */
typedef struct {
    int si_signo, si_code;
    pid_t si_pid;
} siginfo_t;

struct sigaction {
    union {
        void (*sa_handler)(int);
        void (*sa_sigaction)(int, siginfo_t *, void *);
    };
    sigset_t sa_mask;
    int sa_flags;
};

#define SA_RESETHAND 0x2
#define SA_RESTART 0x4
#define SA_SIGINFO 0x8
#define SA_NODEFER 0x10
#define SIG_BLOCK 1
#define SIG_UNBLOCK 2
#define SIG_SETMASK 3

int kill(pid_t, int);
int sigaction(int, const struct sigaction *, struct sigaction *);
int sigprocmask(int, const sigset_t *, sigset_t *);
int sigpending(sigset_t *);
int sigsuspend(const sigset_t *);
int sigemptyset(sigset_t *);
int sigfillset(sigset_t *);
int sigaddset(sigset_t *, int);
int sigdelset(sigset_t *, int);
int sigismember(const sigset_t *, int);
#endif

/* The routines of System V, and then those of 4.3BSD, whose masks hold the first 32 signals. */
#ifdef __WITH_EXTRAS
#define SIG_HOLD ((void (*)(int))2)

void (*sigset(int, void (*)()))(int);
int sighold(int);
int sigrelse(int);
int sigignore(int);
int sigpause(int);

struct sigvec {
    void (*sv_handler)();
    int sv_mask, sv_flags;
};

#define sigmask(number) (1 << ((number) - 1))

int sigvec(int, const struct sigvec *, struct sigvec *);
int sigblock(int);
int sigsetmask(int);
void psignal(int, const char *);
#endif

#endif
