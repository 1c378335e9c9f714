/* What a regular expression is compiled into: the steps of a machine that backtracks. */
#ifndef STEPS_H
#define STEPS_H

#include <regex.h>

enum action {
    /* Takes one byte of a set. */
    TAKE,
    /* FORK goes on, and may later try the step that is `operand` ahead instead. JUMP only goes there. */
    FORK,
    JUMP,
    /* SAVE notes the position in a slot. PROGRESS fails unless the position has moved since. */
    SAVE,
    PROGRESS,
    /* The operand is the character that asks: ^ $ < > b B. */
    ANCHOR,
    /* Takes again what the group `operand` took. */
    REFER,
    ACCEPT
};

struct __step {
    int action, operand;
    unsigned char set[32];
};

#define HAS(set, byte) ((set)[(byte) >> 3] >> ((byte) & 7) & 1)

#endif
