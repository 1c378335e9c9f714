/* How many threads a region gets when it does not say. */
#include <stdio.h>
#include "../calls.h"
#include "team.h"

enum { USUAL_MOST = 8, DEFAULT_BLOCK_TIME = 10000000 };

int __mp_clamp(long long count) { return count < 1 ? 1 : count > MOST_MEMBERS ? MOST_MEMBERS : (int)count; }

int __mp_allow(long long count) { return __builtin_syscall(CALL_IS_PARALLEL) ? __mp_clamp(count) : 1; }

struct settings *__mp_settings(void)
{
    static struct settings settings;
    static struct guard guard;
    static int is_ready;
    if (PEEK(&is_ready)) return &settings;
    __guard_take(&guard);
    if (!is_ready) {
        settings.processors = __processor_count();
        settings.default_count = settings.processors < USUAL_MOST ? settings.processors : USUAL_MOST;
        settings.block_time = DEFAULT_BLOCK_TIME;
        settings.is_dynamic = 1;
        __mp_read_environment(&settings);
        __fetch_and_or(&is_ready, 1);
    }
    __guard_give(&guard);
    return &settings;
}

/* The machine has no other load, so following it means one thread for each processor at most. */
static int follow_load(const struct settings *settings, int count)
{
    static int last_told;
    int size = count < settings->processors ? count : settings->processors;
    if (settings->most && size > settings->most) size = settings->most;
    if (size < settings->fewest) size = settings->fewest < count ? settings->fewest : count;
    if (settings->tells_of_changes && size != (last_told ? last_told : count))
        fprintf(stderr, "MP_SUGNUMTHD: regions now use %d of %d threads.\n", size, count);
    last_told = size;
    return size;
}

int __mp_next_size(void)
{
    const struct settings *settings = __mp_settings();
    int count = settings->count_in_force ? settings->count_in_force : settings->default_count;
    int created = __mp_threads > count ? __mp_threads : count;
    if (settings->suggested_count) return settings->suggested_count < created ? settings->suggested_count : created;
    return settings->follows_load ? follow_load(settings, count) : count;
}
