/* What the machine and the compiler need for a program that uses <fenv.h>. */
#include "float-control.h"
#include "wide-float.h"

/* The machine keeps the environment only if this is linked, so it stands where no caller can inline it. */
int __float_control(int mask, int bits) { return (int)__builtin_syscall(HOST_FLOAT_CONTROL, mask, bits); }

/* The routines of long-double.c count on rounding to nearest, and their inner steps would raise flags. */
void __q_careful(long double *result, const long double *left, const long double *right, int operator)
{
    union wide operands[2];
    SET_WIDE(operands[0], *left);
    SET_WIDE(operands[1], *right);
    __builtin_syscall(HOST_WIDE_ARITHMETIC, operator, (long)operands);
    *result = operands[0].value;
}
