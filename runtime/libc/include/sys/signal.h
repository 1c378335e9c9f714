/* Signal numbers (manual A.14.1). */
#ifndef __SYS_SIGNAL_H
#define __SYS_SIGNAL_H
#include <internal/features.h>

#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGTRAP 5
#define SIGABRT 6
#define SIGEMT 7
#define SIGFPE 8
#define SIGKILL 9
#define SIGBUS 10
#define SIGSEGV 11
#define SIGSYS 12
#define SIGPIPE 13
#define SIGALRM 14
#define SIGTERM 15
#define SIGUSR1 16
#define SIGUSR2 17
#define SIGCHLD 18
#define SIGPWR 19
#define SIGWINCH 20
#define SIGURG 21
#define SIGPOLL 22
#define SIGSTOP 23
#define SIGTSTP 24
#define SIGCONT 25
#define SIGTTIN 26
#define SIGTTOU 27
#define SIGVTALRM 28
#define SIGPROF 29
#define SIGXCPU 30
#define SIGXFSZ 31
#define SIGCKPT 33
#define SIGRESTART 34
#define SIGUME 35
#define SIGRTMIN 49
#define SIGRTMAX 64
#define SIGIOT SIGABRT
#define SIGCLD SIGCHLD
#define SIGIO SIGPOLL

#define SIG_DFL ((void (*)(int))0)
#define SIG_IGN ((void (*)(int))1)
#define SIG_ERR ((void (*)(int))-1)

#ifdef __WITH_EXTRAS
#define NSIG 65

/* What a handler's third argument points to: the state that the signal interrupted. sc_regs holds $1 to $31. */
struct sigcontext {
    unsigned long long sc_pc, sc_regs[31], sc_fpregs[32], sc_mdhi, sc_mdlo, sc_fcc[8];
};
#endif

#endif
