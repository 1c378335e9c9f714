/** Which instructions follow the floating environment. In a program that does not use <fenv.h>, none does. */
import type { Executable } from "../isa/executable.ts";
import { floatControlRoutine, floatFlags } from "../isa/float-environment.ts";
import type { Mnemonic } from "../isa/instructions.ts";
import { functionAt } from "./program.ts";

const rounded = /^(add|sub|mul|div|sqrt|madd|msub|cvt|trunc)\.[sdwl]/;
const ordered = /^c\.l[te]\./;

const floatForms =
  `acos asin atan atan2 cos sin tan acosh asinh atanh cosh sinh tanh exp exp2 expm1 log log2 log10 log1p
  sqrt cbrt erf erfc lgamma tgamma pow hypot fdim ldexp scalbn`.replace(/\w+/g, "$&f");

const raising = (flags: number, names: string): (readonly [string, number])[] =>
  names.split(/\s+/).map((name) => [name, flags]);

/**
 * The library's routines whose arithmetic is the operation that was asked for, with the flags that they may raise.
 * The others round to nearest and raise nothing, so that the inner steps of `floor` or `printf` leave no trace.
 */
const carefulRoutines: ReadonlyMap<string, number> = new Map([
  ...raising(floatFlags.all, `sqrt rint lrint llrint fdim logb narrow ${floatForms} __ll_to_d __ll_to_f __q_to_f`),
  ...raising(floatFlags.all, "__mulsc3 __divsc3 __muldc3 __divdc3 plain_product plain_quotient times_exp"),
  ...raising(floatFlags.invalid, "nearbyint lround llround"),
]);

const users = new WeakMap<Executable, boolean>();

export function usesFloatEnvironment(executable: Executable): boolean {
  const uses =
    users.get(executable) ??
    executable.functions.some(({ name, inLibrary }) => inLibrary && name === floatControlRoutine);
  users.set(executable, uses);
  return uses;
}

/** The flags that an instruction may raise, if it follows the environment at all. */
export function raisableFlags(executable: Executable, mnemonic: Mnemonic, address: number): number | undefined {
  if (!mnemonic.includes(".") || !usesFloatEnvironment(executable)) return undefined;
  const info = functionAt(executable, address);
  if (info?.inLibrary) return rounded.test(mnemonic) ? carefulRoutines.get(info.name) : undefined;
  return rounded.test(mnemonic) || ordered.test(mnemonic) ? floatFlags.all : undefined;
}
