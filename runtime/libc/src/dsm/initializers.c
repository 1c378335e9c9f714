/* The start of a program that has constructors, destructors, or distributed arrays at file scope to set up. */
#include <stdlib.h>

typedef void (*const hook)(int argc, char **argv, char **envp);

/* The linker makes these tables, each in the order of the calls and with a null pointer at its end. */
extern void (*const __initializers[])(void);
extern hook *const __constructors[];
extern void (*const *const __destructors[])(void);

extern char **_environ;
void __start(int argc, char **argv, char **envp);

static void run_destructors(void)
{
    int at;
    for (at = 0; __destructors[at]; at++) (**__destructors[at])();
}

void __start_with_initializers(int argc, char **argv, char **envp)
{
    void (*const *initializer)(void);
    int at;
    _environ = envp;
    for (initializer = __initializers; *initializer; initializer++) (*initializer)();
    /* What is registered first runs last. */
    if (__destructors[0]) atexit(run_destructors);
    for (at = 0; __constructors[at]; at++) (**__constructors[at])(argc, argv, envp);
    __start(argc, argv, envp);
}
