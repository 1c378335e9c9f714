#include <stdlib.h>
#include <threads.h>
#include "check.h"

static mtx_t lock, nested;
static cnd_t changed;
static once_flag once = ONCE_FLAG_INIT;
static tss_t key;
static thread_local int own;
static int base, arrived, destroyed;

static void prepare(void) { base += 10; }

static void destroy(void *value)
{
    mtx_lock(&lock);
    destroyed += *(int *)value;
    mtx_unlock(&lock);
    free(value);
}

static int work(void *number)
{
    call_once(&once, prepare);
    own = *(int *)number;
    tss_set(key, malloc(sizeof(int)));
    *(int *)tss_get(key) = own;
    mtx_lock(&lock);
    arrived++;
    cnd_broadcast(&changed);
    while (arrived < 3) cnd_wait(&changed, &lock);
    mtx_unlock(&lock);
    if (own == 2) thrd_exit(-base);
    thrd_yield();
    return base + own;
}

static int try_nested(void *deadline) { return mtx_trylock(&nested) == thrd_busy ? mtx_timedlock(&nested, deadline) : -1; }

int main(void)
{
    int numbers[] = {1, 2, 3}, results[3], i;
    struct timespec now, moment = {0, 1000};
    thrd_t threads[3];

    CHECK(mtx_init(&lock, mtx_plain) == thrd_success && cnd_init(&changed) == thrd_success);
    CHECK(tss_create(&key, destroy) == thrd_success && mtx_init(&nested, mtx_timed | mtx_recursive) == thrd_success);
    for (i = 0; i < 3; i++) CHECK(thrd_create(&threads[i], work, &numbers[i]) == thrd_success);
    CHECK(thrd_equal(thrd_current(), thrd_current()) && !thrd_equal(thrd_current(), threads[0]));
    for (i = 0; i < 3; i++) CHECK(thrd_join(threads[i], &results[i]) == thrd_success);
    CHECK(results[0] == 11 && results[1] == -10 && results[2] == 13 && destroyed == 6 && own == 0 && !tss_get(key));

    timespec_get(&now, TIME_UTC);
    CHECK(mtx_lock(&nested) == thrd_success && mtx_lock(&nested) == thrd_success);
    thrd_create(&threads[0], try_nested, &now);
    CHECK(thrd_join(threads[0], &i) == thrd_success && i == thrd_timedout);
    mtx_unlock(&nested), mtx_unlock(&nested);
    mtx_lock(&lock);
    CHECK(cnd_timedwait(&changed, &lock, &now) == thrd_timedout && thrd_sleep(&moment, NULL) == 0);
    mtx_unlock(&lock);
    mtx_destroy(&lock), cnd_destroy(&changed), tss_delete(key);
    return done();
}
