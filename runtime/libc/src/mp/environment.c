/* The environment variables of libmp and of OpenMP. A bad value gets a warning and is ignored. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include "team.h"

struct reader {
    const char *at;
    int has_failed, processors;
};

static int accept(struct reader *reader, const char *word)
{
    size_t length = strlen(word);
    while (isspace(*reader->at)) reader->at++;
    if (strncasecmp(reader->at, word, length) != 0) return 0;
    reader->at += length;
    return 1;
}

static void expect(struct reader *reader, const char *word)
{
    if (!accept(reader, word)) reader->has_failed = 1;
}

static long long read_integer(struct reader *reader)
{
    long long value = 0;
    accept(reader, "");
    if (!isdigit(*reader->at)) reader->has_failed = 1;
    while (isdigit(*reader->at)) {
        value = value * 10 + (*reader->at++ - '0');
        if (value > INT_MAX) value = INT_MAX;
    }
    return value;
}

static long long read_count(struct reader *reader);

/* term = integer | all | min(count, count) | max(count, count) | (count) */
static long long read_term(struct reader *reader)
{
    int is_min = accept(reader, "min"), is_pair = is_min || accept(reader, "max");
    long long value, other;
    if (is_pair) expect(reader, "(");
    else if (accept(reader, "all")) return reader->processors;
    else if (!accept(reader, "(")) return read_integer(reader);
    value = read_count(reader);
    if (is_pair) {
        expect(reader, ",");
        other = read_count(reader);
        if (is_min ? other < value : other > value) value = other;
    }
    expect(reader, ")");
    return value;
}

/* count = term {("+" | "-") term} */
static long long read_count(struct reader *reader)
{
    long long value = read_term(reader);
    for (;;) {
        if (accept(reader, "+")) value += read_term(reader);
        else if (accept(reader, "-")) value -= read_term(reader);
        else return value;
    }
}

/* OpenMP allows a count for each level of nesting, of which only the first matters here. */
static long long read_first_count(struct reader *reader)
{
    long long value = read_count(reader);
    while (accept(reader, ",")) read_integer(reader);
    return value;
}

static long long read_switch(struct reader *reader)
{
    if (accept(reader, "true") || accept(reader, "on") || accept(reader, "1")) return 1;
    if (!accept(reader, "false") && !accept(reader, "off")) expect(reader, "0");
    return 0;
}

static long long read_schedule(struct reader *reader)
{
    if (accept(reader, "simple") || accept(reader, "static") || accept(reader, "auto")) return SCHEDULE_SIMPLE;
    if (accept(reader, "interleaved") || accept(reader, "interleave")) return SCHEDULE_INTERLEAVE;
    if (accept(reader, "gss") || accept(reader, "guided")) return SCHEDULE_GSS;
    expect(reader, "dynamic");
    return SCHEDULE_DYNAMIC;
}

static long long read_sharing(struct reader *reader)
{
    if (accept(reader, "equal")) return 1;
    expect(reader, "block");
    return 0;
}

/* The kind, with the chunk size from bit 8 on. */
static long long read_openmp_schedule(struct reader *reader)
{
    long long kind = read_schedule(reader);
    return accept(reader, ",") ? kind | read_integer(reader) << 8 : kind;
}

/* In kilobytes, unless a unit follows. */
static long long read_openmp_size(struct reader *reader)
{
    long long size = read_integer(reader);
    size <<= accept(reader, "b") ? 0 : accept(reader, "m") ? 20 : accept(reader, "g") ? 30 : (accept(reader, "k"), 10);
    return size < INT_MAX ? size : INT_MAX;
}

/* The variable's value, or the fallback if it is not set or is bad. */
static long long value_of(const char *name, long long (*read)(struct reader *), long long fallback)
{
    const char *text = getenv(name);
    struct reader reader;
    long long value;
    if (!text) return fallback;
    reader.at = text;
    reader.has_failed = 0;
    reader.processors = __processor_count();
    value = read(&reader);
    accept(&reader, "");
    if (!reader.has_failed && *reader.at == '\0') return value;
    __complain(WARNING, "bad-environment", "%s cannot be \"%.80s\", so it is ignored.", name, text);
    return fallback;
}

static void read_schedules(struct settings *settings)
{
    long long openmp = value_of("OMP_SCHEDULE", read_openmp_schedule, SCHEDULE_SIMPLE);
    long long chunk = value_of("CHUNK", read_integer, -1);
    settings->openmp_schedule.kind = (int)(openmp & 0xff);
    settings->openmp_schedule.chunk = (int)(openmp >> 8);
    settings->sgi_schedule.kind = (int)value_of("MP_SCHEDTYPE", read_schedule, chunk < 0 ? SCHEDULE_SIMPLE : SCHEDULE_DYNAMIC);
    settings->shares_equally = (int)value_of("MP_SIMPLE_SCHED", read_sharing, 0);
    settings->sgi_schedule.chunk = chunk < 0 ? 0 : (int)chunk;
}

void __mp_read_environment(struct settings *settings)
{
    long long count = value_of("NUM_THREADS", read_count, settings->default_count);
    count = value_of("MP_SET_NUMTHREADS", read_count, count);
    settings->default_count = __mp_allow(value_of("OMP_NUM_THREADS", read_first_count, count));
    read_schedules(settings);
    settings->follows_load = getenv("MP_SUGNUMTHD") != NULL;
    settings->tells_of_changes = getenv("MP_SUGNUMTHD_VERBOSE") != NULL;
    settings->fewest = (int)value_of("MP_SUGNUMTHD_MIN", read_integer, 0);
    settings->most = (int)value_of("MP_SUGNUMTHD_MAX", read_integer, 0);
    settings->block_time = (int)value_of("MP_BLOCKTIME", read_integer, settings->block_time);
    settings->stack_size = (size_t)value_of("MP_SLAVE_STACKSIZE", read_integer, value_of("OMP_STACKSIZE", read_openmp_size, 0));
    settings->is_dynamic = (int)value_of("OMP_DYNAMIC", read_switch, settings->is_dynamic);
    settings->is_nested = (int)value_of("OMP_NESTED", read_switch, 0);
    /* There is no other program to schedule a gang against, so the value is only checked. */
    value_of("MPC_GANG", read_switch, 0);
    /* The slaves themselves come when they are first needed, which no program can tell. */
    if (getenv("MP_SETUP")) settings->count_in_force = settings->default_count;
}
