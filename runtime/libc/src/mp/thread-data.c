/* Reaching another thread's copy of thread-local data: copyin, and the mp_shmem routines (manual 11.3). */
#include <string.h>
#include "team.h"

/* Where the member has the object that the caller has at this address. */
static char *copy_of(const void *address, int member)
{
    return (char *)address - __builtin_thread_offset() + __team.seats[member].data_offset;
}

void __mp_copy_from_master(void *address, size_t size)
{
    if (THIS_MEMBER()->number != 0) memcpy(address, copy_of(address, 0), size);
}

void __mp_copy_to_slaves(void *address, size_t size)
{
    int member;
    if (__in_team || __thread_number != 0) return;
    __mp_set_up();
    for (member = 1; member < __mp_threads; member++) memcpy(copy_of(address, member), address, size);
}

/* One side of a transfer. The stride counts elements. */
struct side {
    char *start;
    long stride;
};

static int is_own_data(const char *address, int width)
{
    const char *linked = address - __builtin_thread_offset();
    return linked >= __thread_data && linked + width <= __thread_data_end;
}

static void make_remote(struct side *side, int width, int length, int thread)
{
    const char *last = side->start + side->stride * (length - 1) * width;
    if (__mp_settings()->count_in_force == 0)
        __complain(FATAL, "bad-shmem", "There are no threads yet for mp_shmem to reach. Call mp_setup first.");
    if (thread >= __mp_threads && !__in_team && __thread_number == 0) __mp_set_up();
    if (thread < 0 || thread >= __mp_threads)
        __complain(FATAL, "bad-shmem", "mp_shmem was given thread %d, but the threads are 0 to %d.", thread, __mp_threads - 1);
    if (length > 0 && !(is_own_data(side->start, width) && is_own_data(last, width)))
        __complain(FATAL, "bad-shmem", "The remote side of mp_shmem is not all thread-local data. Name it in -Xlocal.");
    side->start = copy_of(side->start, thread);
}

enum direction { GET, PUT };

static void transfer(enum direction direction, int width, void *target, void *source, int target_stride,
                     int source_stride, int length, int thread)
{
    struct side to, from;
    long index;
    if (((long)target | (long)source) % width != 0)
        __complain(FATAL, "bad-shmem", "mp_shmem needs addresses that are multiples of %d here.", width);
    to.start = target;
    to.stride = target_stride;
    from.start = source;
    from.stride = source_stride;
    make_remote(direction == GET ? &from : &to, width, length, thread);
    for (index = 0; index < length; index++) {
        if (width == sizeof(int)) ((int *)to.start)[index * to.stride] = ((int *)from.start)[index * from.stride];
        else ((long long *)to.start)[index * to.stride] = ((long long *)from.start)[index * from.stride];
    }
}

void mp_shmem_get32(void *target, void *source, int length, int thread) { transfer(GET, 4, target, source, 1, 1, length, thread); }
void mp_shmem_put32(void *target, void *source, int length, int thread) { transfer(PUT, 4, target, source, 1, 1, length, thread); }
void mp_shmem_get64(void *target, void *source, int length, int thread) { transfer(GET, 8, target, source, 1, 1, length, thread); }
void mp_shmem_put64(void *target, void *source, int length, int thread) { transfer(PUT, 8, target, source, 1, 1, length, thread); }

void mp_shmem_iget32(void *target, void *source, int target_stride, int source_stride, int length, int thread)
{
    transfer(GET, 4, target, source, target_stride, source_stride, length, thread);
}

void mp_shmem_iput32(void *target, void *source, int target_stride, int source_stride, int length, int thread)
{
    transfer(PUT, 4, target, source, target_stride, source_stride, length, thread);
}

void mp_shmem_iget64(void *target, void *source, int target_stride, int source_stride, int length, int thread)
{
    transfer(GET, 8, target, source, target_stride, source_stride, length, thread);
}

void mp_shmem_iput64(void *target, void *source, int target_stride, int source_stride, int length, int thread)
{
    transfer(PUT, 8, target, source, target_stride, source_stride, length, thread);
}
