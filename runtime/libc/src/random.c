/* The three families of pseudo-random numbers. */
#define _GNU_SOURCE
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include "thread/guard.h"

static struct guard guard;

#ifdef __linux__
/* Three steps of a linear congruential generator give 11, 10 and 10 bits. */
int rand_r(unsigned int *state)
{
    unsigned int value = 0, step;
    for (step = 0; step < 3; step++) {
        *state = *state * 1103515245 + 12345;
        value = value << 10 | (*state >> 16 & (step == 0 ? 0x7ff : 0x3ff));
    }
    return (int)value;
}

int rand(void) { return (int)random(); }

void srand(unsigned int seed) { srandom(seed); }
#else
static unsigned int rand_state = 1;

int rand_r(unsigned int *state)
{
    *state = *state * 1103515245 + 12345;
    return (int)(*state >> 16) & RAND_MAX;
}

int rand(void)
{
    int value;
    ENTER(&guard);
    value = rand_r(&rand_state);
    LEAVE(&guard);
    return value;
}

void srand(unsigned int seed) { rand_state = seed; }
#endif

/* random adds the values 31 and 3 places back, as in BSD. It is seeded so as to give the GNU library's sequence. */
enum { DEGREE = 31, SEPARATION = 3 };

static struct {
    int is_seeded, oldest;
    unsigned int values[DEGREE];
} additive;

static long add_next(void)
{
    int rear, front;
    if (!additive.is_seeded) srandom(1);
    rear = additive.oldest;
    front = (rear + SEPARATION) % DEGREE;
    additive.oldest = (rear + 1) % DEGREE;
    additive.values[front] += additive.values[rear];
    return (long)(additive.values[front] >> 1);
}

long random(void)
{
    long result;
    ENTER(&guard);
    result = add_next();
    LEAVE(&guard);
    return result;
}

void srandom(unsigned int seed)
{
    int value = seed ? (int)seed : 1, i;
    ENTER(&guard);
    for (i = 0; i < DEGREE; i++) {
        additive.values[i] = (unsigned int)value;
        /* 16807 * value modulo 2^31 - 1, by Schrage's method, which cannot overflow. */
        value = 16807 * (value % 127773) - 2836 * (value / 127773);
        if (value < 0) value += 2147483647;
    }
    additive.is_seeded = 1;
    additive.oldest = 0;
    for (i = 0; i < 10 * DEGREE; i++) add_next();
    LEAVE(&guard);
}

/* The 48-bit generator that POSIX specifies. The state's least significant part comes first. */
#ifdef __linux__
static unsigned short shared_state[3];
#else
static unsigned short shared_state[3] = {0x330e, 0xabcd, 0x1234};
#endif

static long long advance(unsigned short *state)
{
    unsigned long long value;
    if (state == shared_state) ENTER(&guard);
    value = (unsigned long long)state[2] << 32 | (unsigned int)state[1] << 16 | state[0];
    value = (value * 0x5deece66dULL + 0xb) & 0xffffffffffffULL;
    state[0] = (unsigned short)value;
    state[1] = (unsigned short)(value >> 16);
    state[2] = (unsigned short)(value >> 32);
    if (state == shared_state) LEAVE(&guard);
    return (long long)value;
}

double erand48(unsigned short *state) { return (double)advance(state) / 281474976710656.0; }
long nrand48(unsigned short *state) { return (long)(advance(state) >> 17); }
long jrand48(unsigned short *state) { return (int)(advance(state) >> 16); }

double drand48(void) { return erand48(shared_state); }
long lrand48(void) { return nrand48(shared_state); }
long mrand48(void) { return jrand48(shared_state); }

void srand48(long seed)
{
    shared_state[0] = 0x330e;
    shared_state[1] = (unsigned short)seed;
    shared_state[2] = (unsigned short)(seed >> 16);
}

unsigned short *seed48(unsigned short *seed)
{
    static unsigned short previous[3];
    memcpy(previous, shared_state, sizeof previous);
    memcpy(shared_state, seed, sizeof shared_state);
    return previous;
}

/* It needs no seed, as it takes one from the clock. It is not fit for secrets. */
unsigned int arc4random(void)
{
    static unsigned short state[3];
    static int is_seeded;
    unsigned int value;
    ENTER(&guard);
    if (!is_seeded) {
        struct timespec now;
        clock_gettime(CLOCK_REALTIME, &now);
        state[0] = (unsigned short)(now.tv_nsec / 1000);
        state[1] = (unsigned short)now.tv_sec;
        is_seeded = 1;
        advance(state);
    }
    value = (unsigned int)(advance(state) >> 32) << 16;
    value |= (unsigned int)(advance(state) >> 32);
    LEAVE(&guard);
    return value;
}

/* The lowest values are drawn again, so that what is left is a whole number of ranges. */
unsigned int arc4random_uniform(unsigned int bound)
{
    unsigned int value;
    if (bound < 2) return 0;
    do value = arc4random();
    while (value < -bound % bound);
    return value % bound;
}
