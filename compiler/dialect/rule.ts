import { abis } from "../../runtime/isa/abi.ts";
import type { CompileOptions, Mode, Standard, Switch } from "../options/options.ts";
import { standardInForce } from "../options/options.ts";

export type RuleFamily =
  "preprocessing" | "constants" | "conversions" | "scope" | "linkage" | "types" | "initializers" | "syntax";

/** How one dialect settles a rule. */
export interface Reading<Value extends string = string> {
  /** Short and readable: panels and docs show it as it is. */
  readonly value: Value;
  /** The reason, in a plain sentence. */
  readonly because: string;
  /** "Manual 5.6.1" or "C99 6.7.8". Where the manual is silent, "K&R (first edition) A.10.1", or else "C Prism". */
  readonly cite: string;
}

/** What a witness does under some flags. */
export interface WitnessRun {
  readonly flags: readonly string[];
  /** The program's output. Absent when it must not compile. */
  readonly stdout?: string;
  /** The id of an error or warning that must appear. Absent when it must compile without any. */
  readonly message?: string;
}

/** A small program on which the readings of a rule part ways. */
export interface Witness {
  readonly source: string;
  /** A second translation unit, for the rules of linking. */
  readonly otherSource?: string;
  readonly runs: readonly WitnessRun[];
}

/** One point on which the modes differ. The stages, the panels, the docs and the tests all read these entries. */
export interface DialectRule<Value extends string = string> {
  readonly id: string;
  readonly title: string;
  readonly family: RuleFamily;
  /** Holds in every mode but `-cckr`, unless `modes` says otherwise. */
  readonly ansi: Reading<Value>;
  readonly traditional: Reading<Value>;
  readonly modes?: Readonly<Partial<Record<Exclude<Mode, "cckr">, Reading<Value>>>>;
  /** An option that overrides the mode, in the modes listed or else in all. */
  readonly option?: { readonly name: Switch; readonly in?: readonly Mode[]; readonly reading: Reading<Value> };
  /** What holds instead for the targets with a trait, in the modes listed or else in all. `option` overrides it. */
  readonly target?: {
    readonly trait: "hasSignedChar" | "followsGcc";
    readonly in?: readonly Mode[];
    readonly unless?: Switch;
    readonly reading: Reading<Value>;
  };
  /** What holds instead under a `-std=`, whatever the target. `option` overrides it. */
  readonly standards?: Readonly<Partial<Record<Standard, Reading<Value>>>>;
  readonly witness: Witness;
}

/** Gives a rule the union of its readings' values as its type, so that comparisons with them are checked. */
export const defineRule = <const Value extends string>(rule: DialectRule<Value>): DialectRule<Value> => rule;

export function readingOf<Value extends string>(
  rule: DialectRule<Value>,
  {
    mode,
    switches,
    abi,
    standard,
  }: Pick<CompileOptions, "mode" | "switches" | "standard"> & Partial<Pick<CompileOptions, "abi">>,
): Reading<Value> {
  const { option, target } = rule;
  if (option && switches[option.name] && (option.in?.includes(mode) ?? true)) return option.reading;
  const refinement = standardInForce({ mode, standard });
  const byStandard = refinement && rule.standards?.[refinement];
  if (byStandard) return byStandard;
  const isForTarget = target && abi && abis[abi][target.trait] && !(target.unless && switches[target.unless]);
  if (isForTarget && (target.in?.includes(mode) ?? true)) return target.reading;
  if (mode === "cckr") return rule.traditional;
  return rule.modes?.[mode] ?? rule.ansi;
}

/** One reading for GNU C99 and every later edition. */
export const fromGnu99 = <const Value extends string>(reading: Reading<Value>): DialectRule<Value>["standards"] => ({
  gnu99: reading,
  gnu11: reading,
  gnu17: reading,
  gnu23: reading,
});

export const inGnuC = <const Value extends string>(reading: Reading<Value>): DialectRule<Value>["standards"] => ({
  gnu89: reading,
  ...fromGnu99(reading),
});
