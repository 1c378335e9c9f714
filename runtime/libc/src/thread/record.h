#ifndef RECORD_H
#define RECORD_H
#include "cancel.h"

/* A pthread_t is the address of one of these. It lasts until the thread has ended and is joined or detached. */
struct record {
    struct record *next;
    void *(*start)(void *);
    void *argument, *result;
    /* The thread's mark while it lives, and then 0. */
    int life;
    int number, is_detached, has_joiner;
    struct cancellation cancellation;
};

#endif
