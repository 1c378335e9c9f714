/** The names whose meaning depends on the mode, with the rule that decides each. */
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

export const modeMacros: readonly ModeMacros[] = [
  { rule: standardMacro, when: "defined", names: ["__STDC__"] },
  { rule: versionMacro, when: "defined", names: ["__STDC_VERSION__", "__STDC_HOSTED__"] },
  {
    rule: systemMacros,
    when: "defined",
    names: ["sgi", "unix", "mips", "host_mips", "MIPSEB", "LANGUAGE_C", "SYSTYPE_SVR4"],
  },
  {
    rule: extensionMacros,
    when: "defined",
    names: ["__EXTENSIONS__", "__INLINE_INTRINSICS", "_SGI_SOURCE", "_LONGLONG"],
  },
  { rule: extensionMacros, when: "undefined", names: ["__STRICT_ANSI__"] },
  { rule: posixMacro, when: "defined", names: ["_POSIX_SOURCE"] },
  { rule: plainChar, when: "unsigned", names: ["__CHAR_UNSIGNED__"] },
];

export const ruleByName: ReadonlyMap<string, DialectRule> = new Map<string, DialectRule>([
  ...modeMacros.flatMap(({ rule, names }) => names.map((name) => [name, rule] as const)),
  ["inline", modernKeywords],
  ["restrict", modernKeywords],
  ["fortran", fortranKeyword],
]);
