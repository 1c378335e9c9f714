/* POSIX's named semaphores. There is one process, so the names are its own. */
#include <errno.h>
#include <fcntl.h>
#include <semaphore.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include "../calls.h"
#include "guard.h"

struct named {
    sem_t semaphore;
    struct named *next;
    /* One for each opening, and one while it has its name. */
    int references;
    char name[1];
};

static struct guard guard;
static struct named *names;

/* The link that leads to the name, or the null one at the end of the list. */
static struct named **link_to(const char *name)
{
    struct named **link = &names;
    while (*link && strcmp((*link)->name, name) != 0) link = &(*link)->next;
    return link;
}

static int create(struct named **link, const char *name, va_list arguments)
{
    unsigned int value;
    (void)va_arg(arguments, int);
    value = va_arg(arguments, unsigned int);
    if (value > SEM_VALUE_MAX) return EINVAL;
    *link = calloc(1, sizeof **link + strlen(name));
    if (!*link) return ENOMEM;
    strcpy((*link)->name, name);
    (*link)->references = 1;
    return sem_init(&(*link)->semaphore, 0, value);
}

sem_t *sem_open(const char *name, int flags, ...)
{
    struct named **link, *named;
    va_list arguments;
    int error;

    va_start(arguments, flags);
    ENTER(&guard);
    link = link_to(name);
    if (*link) error = (flags & O_CREAT) && (flags & O_EXCL) ? EEXIST : 0;
    else error = flags & O_CREAT ? create(link, name, arguments) : ENOENT;
    named = *link;
    if (!error) __fetch_and_add(&named->references, 1);
    LEAVE(&guard);
    va_end(arguments);
    if (!error) return &named->semaphore;
    __fail(error);
    return SEM_FAILED;
}

int sem_close(sem_t *semaphore)
{
    struct named *named = (struct named *)semaphore;
    if (__sub_and_fetch(&named->references, 1) == 0) free(named);
    return 0;
}

int sem_unlink(const char *name)
{
    struct named **link, *named;
    ENTER(&guard);
    link = link_to(name);
    named = *link;
    if (named) *link = named->next;
    LEAVE(&guard);
    return named ? sem_close(&named->semaphore) : __fail(ENOENT);
}
