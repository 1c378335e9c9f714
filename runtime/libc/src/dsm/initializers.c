/* The start of a program that has distributed arrays at file scope. Each such file has a function that sets them up. */

/* The linker makes this table, which ends in a null pointer. */
extern void (*const __initializers[])(void);

extern char **_environ;
void __start(int argc, char **argv, char **envp);

void __start_with_initializers(int argc, char **argv, char **envp)
{
    void (*const *initializer)(void);
    _environ = envp;
    for (initializer = __initializers; *initializer; initializer++) (*initializer)();
    __start(argc, argv, envp);
}
