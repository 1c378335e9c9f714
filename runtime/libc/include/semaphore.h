/* Semaphores. */
#ifndef __SEMAPHORE_H
#define __SEMAPHORE_H
#include <internal/timespec.h>

#define SEM_VALUE_MAX 0x3fffffff
#define SEM_FAILED ((sem_t *)0)

typedef struct {
    int __word;
} sem_t;

int sem_init(sem_t *, int, unsigned int);
int sem_destroy(sem_t *);
int sem_wait(sem_t *);
int sem_trywait(sem_t *);
int sem_timedwait(sem_t *, const struct timespec *);
int sem_post(sem_t *);
int sem_getvalue(sem_t *, int *);

sem_t *sem_open(const char *, int, ...);
int sem_close(sem_t *);
int sem_unlink(const char *);

#endif
