/** The floating environment of <fenv.h>. Its bits are laid out as in the FCSR of a MIPS processor. */

/** Every function of <fenv.h> goes through this routine, so the linker keeps it only for a program that uses them. */
export const floatControlRoutine = "__float_control";

export const roundings = { nearest: 0, towardZero: 1, upward: 2, downward: 3 } as const;
export const roundingBits = 3;

export const floatFlags = { inexact: 4, underflow: 8, overflow: 16, divideByZero: 32, invalid: 64, all: 124 } as const;

/** Whether a directed rounding takes an inexact value of this sign away from zero. */
export const roundsAway = (rounding: number, isNegative: boolean): boolean =>
  rounding === (isNegative ? roundings.downward : roundings.upward);

/** How the magnitude of a value with this sign must be rounded. */
export const roundingOfMagnitude = (rounding: number, isNegative: boolean): number =>
  rounding === roundings.nearest ? rounding : roundsAway(rounding, isNegative) ? roundings.upward : roundings.downward;
