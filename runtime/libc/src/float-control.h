/* The machine's floating environment, as runtime/isa/float-environment.ts lays it out. */
#ifndef FLOAT_CONTROL_H
#define FLOAT_CONTROL_H

enum rounding { ROUND_NEAREST, ROUND_TOWARD_ZERO, ROUND_UPWARD, ROUND_DOWNWARD };

#define ROUNDING_BITS 3
#define FIRST_FLAG 4
#define INEXACT_FLAG 4
#define INVALID_FLAG 64
#define FLAG_BITS 124

/* Replaces the bits under the mask, and gives all that were there before. */
int __float_control(int mask, int bits);

#endif
