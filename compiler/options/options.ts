import type { AbiName } from "../../runtime/isa/executable.ts";

export const modes = ["xansi", "ansi", "ansiposix", "cckr", "c99"] as const;
export type Mode = (typeof modes)[number];

/** What `-std=` can ask for beyond a mode. */
export const standards = ["gnu89", "gnu99", "gnu11", "gnu17", "gnu23", "c11", "c17", "c23"] as const;
export type Standard = (typeof standards)[number];

/** A standard refines only its own mode, and the panels try the same options in others. */
export const standardInForce = ({ mode, standard }: Pick<CompileOptions, "mode" | "standard">): Standard | undefined =>
  standard && mode === (standard.startsWith("gnu") ? "xansi" : "c99") ? standard : undefined;

/** The option that chose the language. */
export function languageFlag(options: Pick<CompileOptions, "mode" | "standard">): string {
  const standard = standardInForce(options);
  return standard ? `-std=${standard}` : `-${options.mode}`;
}

/** Options that are only on or off, spelled as on the command line without the dash. */
export const switches = [
  "float",
  "signed",
  "funsigned-char",
  "dollar",
  "common",
  "use_readwrite_const",
  "prototypes",
  "fullwarn",
  "wlint",
  "w",
  "nostdinc",
  "mp",
  "apo",
] as const;
export type Switch = (typeof switches)[number];

export type OptimizationLevel = 0 | 1 | 2 | 3;

/** `-D` and `-U`, in command-line order. */
export type MacroOption =
  | {
      readonly kind: "define" /** With its parameters, if any: `MAX(a,b)`. */;
      readonly name: string;
      readonly body: string;
    }
  | { readonly kind: "undefine"; readonly name: string };

export interface CompileOptions {
  readonly mode: Mode;
  /** It refines the mode. */
  readonly standard?: Standard;
  readonly abi: AbiName;
  /** From `-mips1` to `-mips4`; it sets `__mips` and `_MIPS_ISA`. Absent means the ABI's default. */
  readonly isaLevel?: number;
  /** Absent leaves the choice to the job: a run optimizes, while listings and observed runs do not. */
  readonly optimization?: OptimizationLevel;
  readonly switches: Readonly<Partial<Record<Switch, true>>>;
  readonly macros: readonly MacroOption[];
  readonly includeDirectories: readonly string[];
  /** What `-OPT:alias` lets the optimizer assume about named pointers. */
  readonly alias: "any" | "restrict" | "disjoint";
  /** From `-OPT:roundoff`: at 2 and above, `-apo` may reorder floating arithmetic. Absent means 2 under `-O3`, else 0. */
  readonly roundoff?: number;
  /** The word after `-apo`. */
  readonly apoReport?: "list" | "keep";
  /** The globals that `-Xlocal` gives each thread a copy of. */
  readonly threadLocalNames: readonly string[];
  /** The settings of `-MP:`, under their own names. */
  readonly placement: { readonly dsm: boolean; readonly clone: boolean; readonly check_reshape: boolean };
  /** By diagnostic id, from `-diag_remark`, `-diag_warning`, `-diag_error` and `-woff`. */
  readonly severities: Readonly<Record<string, "remark" | "warning" | "error" | "off">>;
  /** `-Werror`. */
  readonly warningsAreErrors: boolean;
  /** Values by rule id that override the mode. Compare sets one at a time, to find the rule behind a difference. */
  readonly ruleValues?: Readonly<Record<string, string>>;
  /** Likewise for single places, by `overrideKey`. */
  readonly overrides?: ReadonlyMap<string, string>;
}

export const defaultOptions: CompileOptions = {
  mode: "xansi",
  abi: "n32",
  switches: {},
  macros: [],
  includeDirectories: [],
  alias: "any",
  threadLocalNames: [],
  placement: { dsm: true, clone: true, check_reshape: false },
  severities: {},
  warningsAreErrors: false,
};
