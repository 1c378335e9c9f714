/*
 * Finds the leftmost match, and the longest there, by trying every path. A path that comes to a step and a position
 * which an earlier one has seen is dropped, so the time is at most their product, unless the pattern refers back.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include "steps.h"

/* What to do when a path ends: put a slot's old value back, or else go on from a step. */
struct choice {
    int *slot, step, position;
};

struct matcher {
    const regex_t *regex;
    const char *text;
    int flags, length;
    /* The slots of the path under way, and those of the best match. */
    int *slots, *best;
    unsigned char *seen;
    struct choice *choices;
    size_t count, capacity;
    int lacks_memory;
};

static int remember(struct matcher *matcher, int *slot, int step, int position)
{
    if (matcher->count == matcher->capacity) {
        struct choice *larger = realloc(matcher->choices, (2 * matcher->capacity + 64) * sizeof *larger);
        if (!larger) return !(matcher->lacks_memory = 1);
        matcher->choices = larger;
        matcher->capacity = 2 * matcher->capacity + 64;
    }
    matcher->choices[matcher->count++] = (struct choice){slot, step, position};
    return 1;
}

static int is_in_word(int byte) { return isalnum(byte) || byte == '_'; }

static int is_anchored(const struct matcher *matcher, int anchor, int position)
{
    int before = position > 0 ? matcher->text[position - 1] : 0, after = matcher->text[position];
    int has_lines = matcher->regex->__flags & REG_NEWLINE, edge = is_in_word(after) - is_in_word(before);
    switch (anchor) {
    case '^': return before ? has_lines && before == '\n' : !(matcher->flags & REG_NOTBOL);
    case '$': return after ? has_lines && after == '\n' : !(matcher->flags & REG_NOTEOL);
    case '<': return edge > 0;
    case '>': return edge < 0;
    default: return (edge != 0) == (anchor == 'b');
    }
}

/* Gives the position after the group's text, or -1. */
static int take_again(const struct matcher *matcher, int group, int position)
{
    int start = matcher->slots[2 * group], length = matcher->slots[2 * group + 1] - start;
    if (start < 0 || length < 0) return -1;
    return (matcher->regex->__flags & REG_ICASE ? strncasecmp : strncmp)(matcher->text + start, matcher->text + position, length) ? -1 : position + length;
}

static int is_new(struct matcher *matcher, int step, int position)
{
    size_t bit = (size_t)position * matcher->regex->__length + step;
    if (!matcher->seen) return 1;
    if (HAS(matcher->seen, bit)) return 0;
    matcher->seen[bit >> 3] |= 1 << (bit & 7);
    return 1;
}

static void follow(struct matcher *matcher, int index, int position)
{
    for (;; index++) {
        const struct __step *step = &matcher->regex->__steps[index];
        int byte = matcher->text[position];
        switch (step->action) {
        case TAKE:
            if (!byte || !HAS(step->set, byte)) return;
            position++;
            break;
        case FORK:
            if (!is_new(matcher, index, position) || !remember(matcher, NULL, index + step->operand, position)) return;
            break;
        case JUMP: index += step->operand - 1; break;
        case SAVE:
            if (!remember(matcher, &matcher->slots[step->operand], 0, matcher->slots[step->operand])) return;
            matcher->slots[step->operand] = position;
            break;
        case PROGRESS:
            if (matcher->slots[step->operand] == position) return;
            break;
        case ANCHOR:
            if (!is_anchored(matcher, step->operand, position)) return;
            break;
        case REFER:
            if ((position = take_again(matcher, step->operand, position)) < 0) return;
            break;
        default:
            if (position <= matcher->best[1]) return;
            memcpy(matcher->best, matcher->slots, 2 * (matcher->regex->re_nsub + 1) * sizeof(int));
            matcher->best[1] = position;
            return;
        }
    }
}

static int search(struct matcher *matcher)
{
    int start;
    for (start = 0; start <= matcher->length && matcher->best[1] < 0 && !matcher->lacks_memory; start++) {
        follow(matcher, 0, start);
        while (matcher->count > 0 && matcher->best[1] < matcher->length) {
            struct choice choice = matcher->choices[--matcher->count];
            if (choice.slot) *choice.slot = choice.position;
            else follow(matcher, choice.step, choice.position);
        }
    }
    return matcher->lacks_memory ? REG_ESPACE : matcher->best[1] < 0 ? REG_NOMATCH : 0;
}

int regexec(const regex_t *regex, const char *text, size_t count, regmatch_t *matches, int flags)
{
    struct matcher matcher = {regex, text, flags, (int)strlen(text)};
    size_t group_slots = 2 * (regex->re_nsub + 1), size = (regex->__slots + 2 * group_slots) * sizeof(int), i;
    int *storage = malloc(size), result = REG_ESPACE;
    if (!regex->__refers) matcher.seen = calloc(matcher.length / 8 + 1, regex->__length);
    if (storage && (matcher.seen || regex->__refers)) {
        matcher.slots = (int *)memset(storage, -1, size) + regex->__slots;
        matcher.best = matcher.slots + group_slots;
        result = search(&matcher);
    }
    for (i = 0; result == 0 && !(regex->__flags & REG_NOSUB) && i < count; i++) {
        matches[i].rm_so = i <= regex->re_nsub ? matcher.best[2 * i] : -1;
        matches[i].rm_eo = i <= regex->re_nsub ? matcher.best[2 * i + 1] : -1;
    }
    free(storage);
    free(matcher.seen);
    free(matcher.choices);
    return result;
}
