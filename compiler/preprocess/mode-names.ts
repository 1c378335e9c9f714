/** The names whose meaning depends on the mode, with the rule that decides each. */
import { type Abi, abis } from "../../runtime/isa/abi.ts";
import type { DialectRule } from "../dialect/rule.ts";
import {
  extensionMacros,
  posixMacro,
  standardMacro,
  systemMacros,
  versionMacro,
} from "../dialect/rules/preprocessing.ts";
import { fortranKeyword, modernKeywords } from "../dialect/rules/syntax.ts";
import { plainChar } from "../dialect/rules/types.ts";

interface ModeMacros {
  readonly rule: DialectRule;
  /** The value of the rule under which they are defined. */
  readonly when: string;
  readonly names: readonly string[];
}

export const modeMacros = (abi: Abi): ModeMacros[] => [
  { rule: standardMacro, when: "defined", names: ["__STDC__"] },
  { rule: versionMacro, when: "defined", names: ["__STDC_VERSION__", "__STDC_HOSTED__"] },
  {
    rule: systemMacros,
    when: "defined",
    names: abi.plainMacros,
  },
  {
    rule: extensionMacros,
    when: "defined",
    names: abi.extensionMacros,
  },
  { rule: extensionMacros, when: "undefined", names: ["__STRICT_ANSI__"] },
  { rule: posixMacro, when: "defined", names: ["_POSIX_SOURCE"] },
  { rule: plainChar, when: "unsigned", names: ["__CHAR_UNSIGNED__"] },
];

const rulesByName = (abi: Abi): ReadonlyMap<string, DialectRule> =>
  new Map<string, DialectRule>([
    ...modeMacros(abi).flatMap(({ rule, names }) => names.map((name) => [name, rule] as const)),
    ["inline", modernKeywords],
    ["restrict", modernKeywords],
    ["fortran", fortranKeyword],
  ]);

const rulesByAbi = new Map(Object.values(abis).map((abi) => [abi, rulesByName(abi)]));

export const ruleForName = (name: string, abi: Abi): DialectRule | undefined => rulesByAbi.get(abi)?.get(name);

/** The rules that decide whether a macro is predefined. */
export const macroRules: readonly DialectRule[] = modeMacros(abis.n32).map(({ rule }) => rule);
