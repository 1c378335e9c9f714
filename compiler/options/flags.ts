import type { AbiName } from "../../runtime/isa/executable.ts";
import { nearestName } from "../names/nearest-name.ts";
import {
  type CompileOptions,
  defaultOptions,
  type MacroOption,
  type Mode,
  modes,
  type OptimizationLevel,
  type Standard,
  type Switch,
  switches,
} from "./options.ts";

export interface ParsedFlags {
  readonly options: CompileOptions;
  /** The words that are not options: file names. */
  readonly operands: readonly string[];
  /** A sentence for each option that could not be understood. Those are left out of `options`. */
  readonly problems: readonly string[];
}

type Draft = { -readonly [Key in keyof CompileOptions]: CompileOptions[Key] };

type Language = readonly [Mode, Standard?];

/** The ways to write each edition's year. */
const editions = [
  ["99", "9x"],
  ["11", "1x"],
  ["17", "18"],
  ["23", "2x"],
] as const;

const modeFlags: ReadonlyMap<string, Language> = new Map<string, Language>([
  ...modes.map((mode): [string, Language] => [`-${mode}`, [mode]]),
  ["-traditional", ["cckr"]],
  ...["c89", "c90", "iso9899:1990"].map((name): [string, Language] => [`-std=${name}`, ["ansi"]]),
  ...["gnu89", "gnu90"].map((name): [string, Language] => [`-std=${name}`, ["xansi", "gnu89"]]),
  ...editions.flatMap(([year, other]) =>
    [year, other].flatMap((written): [string, Language][] => [
      [`-std=c${written}`, year === "99" ? ["c99"] : ["c99", `c${year}`]],
      [`-std=gnu${written}`, ["xansi", `gnu${year}`]],
    ]),
  ),
  ["-std=iso9899:1999", ["c99"]],
  ["-std=iso9899:2011", ["c99", "c11"]],
  ["-std=iso9899:2017", ["c99", "c17"]],
  ["-std=iso9899:2018", ["c99", "c17"]],
]);

const abiFlags: ReadonlyMap<string, AbiName> = new Map<string, AbiName>([
  ["-o32", "o32"],
  ["-32", "o32"],
  ["-n32", "n32"],
  ["-64", "64"],
  ["-pc", "pc"],
  ["-m32", "n32"],
  ["-m64", "64"],
  ["-mabi=32", "o32"],
  ["-mabi=n32", "n32"],
  ["-mabi=64", "64"],
]);

const switchFlags: ReadonlyMap<string, Switch> = new Map<string, Switch>([
  ...switches.map((name): [string, Switch] => [`-${name}`, name]),
  ["-Wall", "fullwarn"],
  ["-Wextra", "fullwarn"],
  ["-fopenmp", "mp"],
  ["-fsigned-char", "signed"],
  ["-fcommon", "common"],
  ["-fwritable-strings", "use_readwrite_const"],
  ["-fdollars-in-identifiers", "dollar"],
]);

const levelFlags: ReadonlyMap<string, OptimizationLevel> = new Map<string, OptimizationLevel>([
  ["-O0", 0],
  ["-O1", 1],
  ["-Og", 1],
  ["-O", 2],
  ["-O2", 2],
  ["-Os", 2],
  ["-Oz", 2],
  ["-O3", 3],
  ["-O4", 3],
  ["-Ofast", 3],
]);

const severityFlags: ReadonlyMap<string, CompileOptions["severities"][string]> = new Map([
  ["-woff", "off"],
  ["-diag_suppress", "off"],
  ["-diag_remark", "remark"],
  ["-diag_warning", "warning"],
  ["-diag_error", "error"],
] as const);

/** Options that ask for what is always so here, that only tune another compiler, or that need files on a disk. */
const withoutEffect: readonly RegExp[] = [
  /^-(g\d?|ggdb\d?|l(m|c|mp|gomp|pthread|rt)|L.+|pthread|pipe|static|shared|non_shared|f(PIC|pic|PIE|pie)|no-pie)$/,
  /^-(pedantic(-errors)?|W[a-z0-9=-]*|use_readonly_const|acpp|oldcpp|fsyntax-only|fdiagnostics-.+)$/,
  /^-f(no-common|wrapv|no-strict-aliasing|no-builtin)$/,
  /^-f(no-)?(fast-math|unroll-loops|inline(-functions)?|omit-frame-pointer|stack-protector.*|lto|tree-vectorize)$/,
  /^-(m(arch|tune)=.+|r(4000|5000|8000|10000|12000)|LNO:.+|TARG:.+)$/,
];

const adviceOnFlags: readonly (readonly [RegExp, string])[] = [
  [/^-fsanitize=/, 'To find undefined behaviour, leaks and races, use "cprism run --check".'],
  [/^-std=(c|gnu)\+\+/, "This is a compiler for C, and not for C++."],
  [/^-o$/, 'No program file is made: "cprism run" compiles and runs in one step.'],
  [/^-[cES]$/, 'It belongs to "cprism cc".'],
];

/** Options whose value may be the next word. */
const takesValue = (flag: string): boolean =>
  flag === "-D" ||
  flag === "-U" ||
  flag === "-I" ||
  flag === "-Xlocal" ||
  flag === "-Xlocaldata" ||
  severityFlags.has(flag);

/** Reads compiler options spelled as in the manual, or as GCC spells them. A later option overrides an earlier one. */
export function parseFlags(words: readonly string[]): ParsedFlags {
  const options: Draft = { ...defaultOptions };
  const operands: string[] = [];
  const problems: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (!word.startsWith("-") || word === "-") {
      operands.push(word);
      continue;
    }
    const next = words[index + 1];
    const problem = applyFlag(options, word, isValueOf(word, next) ? words[++index] : undefined);
    if (problem) problems.push(problem);
  }
  if (options.switches.apo) options.switches = { ...options.switches, mp: true };
  return { options, operands, problems };
}

function isValueOf(flag: string, word: string | undefined): boolean {
  if (flag === "-apo") return word === "list" || word === "keep";
  return takesValue(flag) && word !== undefined && !word.startsWith("-") && !(flag === "-I" && word.endsWith(".c"));
}

/** Returns a sentence if the option is wrong. */
function applyFlag(options: Draft, flag: string, value: string | undefined): string | undefined {
  const language = modeFlags.get(flag);
  // A PC has 64 bits already.
  const abi = flag === "-m64" && options.abi === "pc" ? "pc" : abiFlags.get(flag);
  const name = switchFlags.get(flag);
  const level = levelFlags.get(flag);
  if (flag === "-apo" && value) options.apoReport = value === "keep" ? "keep" : "list";
  if (language) chooseLanguage(options, language);
  else if (abi) options.abi = abi;
  else if (name) options.switches = { ...options.switches, [name]: true };
  else if (level !== undefined) options.optimization = level;
  else if (flag === "-Werror") options.warningsAreErrors = true;
  else if (/^-mips[1-4]$/.test(flag)) options.isaLevel = Number(flag.at(-1));
  else if (flag.startsWith("-D") || flag.startsWith("-U"))
    return addMacro(options, flag.slice(0, 2), value ?? flag.slice(2));
  else if (flag.startsWith("-I")) addIncludeDirectory(options, value ?? flag.slice(2));
  else if (flag.startsWith("-OPT:")) return applyOptimizerGroup(options, flag.slice("-OPT:".length));
  else if (flag.startsWith("-MP:")) return applyPlacementGroup(options, flag.slice("-MP:".length));
  else if (/^(-Wl,)?-Xlocal(data)?(,|$)/.test(flag)) return addThreadLocals(options, `${flag},${value ?? ""}`);
  else return applySeverityFlag(options, flag, value);
  return undefined;
}

function chooseLanguage(options: Draft, [mode, standard]: Language): void {
  options.mode = mode;
  if (standard) options.standard = standard;
  else delete options.standard;
}

function addMacro(options: Draft, flag: string, text: string): string | undefined {
  const [, name, body] = /^([A-Za-z_$][\w$]*(?:\([^)]*\))?)(?:=(.*))?$/s.exec(text) ?? [];
  if (!name || (flag === "-U" && body !== undefined)) return `${flag} needs the name of a macro, as in ${flag}DEBUG.`;
  const macro: MacroOption = flag === "-D" ? { kind: "define", name, body: body ?? "1" } : { kind: "undefine", name };
  options.macros = [...options.macros, macro];
  return undefined;
}

/** A bare `-I` removes the standard directory from the search. */
function addIncludeDirectory(options: Draft, directory: string): void {
  if (directory === "") options.switches = { ...options.switches, nostdinc: true };
  else options.includeDirectories = [...options.includeDirectories, directory];
}

/** `-Wl,` may pass several at once, as in `-Wl,-Xlocal,a,-Xlocal,b`. */
function addThreadLocals(options: Draft, list: string): string | undefined {
  const names = list.split(",").filter((word) => !/^(-Wl|-Xlocal|-Xlocaldata|)$/.test(word));
  if (names.length === 0 || !names.every((name) => /^[A-Za-z_$][\w$]*$/.test(name)))
    return "-Xlocal needs the name of a global variable, as in -Wl,-Xlocal,counter.";
  options.threadLocalNames = [...options.threadLocalNames, ...names];
  return undefined;
}

function applyPlacementGroup(options: Draft, group: string): string | undefined {
  for (const setting of group.split(":")) {
    const [, name, value = "on"] = /^(dsm|clone|check_reshape)(?:=(on|off))?$/.exec(setting.toLowerCase()) ?? [];
    if (!name)
      return `-MP:${setting} is not an option. The settings are dsm, clone and check_reshape, each =on or =off.`;
    options.placement = { ...options.placement, [name]: value === "on" };
  }
  return undefined;
}

function applyOptimizerGroup(options: Draft, group: string): string | undefined {
  for (const setting of group.split(":")) {
    const alias = /^alias=(any|restrict|disjoint)$/.exec(setting)?.[1];
    const roundoff = /^(?:roundoff|ro)=([0-3])$/.exec(setting)?.[1];
    if (alias) options.alias = alias as CompileOptions["alias"];
    else if (roundoff) options.roundoff = Number(roundoff);
    else return `-OPT:${setting} is not an option. Try -OPT:alias=restrict, -OPT:alias=disjoint or -OPT:roundoff=2.`;
  }
  return undefined;
}

function applySeverityFlag(options: Draft, flag: string, value: string | undefined): string | undefined {
  const [name, joinedValue] = flag.split("=");
  const severity = severityFlags.get(name);
  if (!severity) return withoutEffect.some((pattern) => pattern.test(flag)) ? undefined : unknownFlag(flag);
  const ids = (value ?? joinedValue)?.split(",").filter(Boolean) ?? [];
  if (ids.length === 0) return `${name} needs the ids of messages, separated by commas.`;
  if (name === "-woff" && ids.includes("all")) options.switches = { ...options.switches, w: true };
  else options.severities = { ...options.severities, ...Object.fromEntries(ids.map((id) => [id, severity])) };
  return undefined;
}

function unknownFlag(flag: string): string {
  if (flag.startsWith("-l"))
    return `There is no library "${flag.slice(2)}". The C and math libraries are always linked.`;
  const advice = adviceOnFlags.find(([pattern]) => pattern.test(flag))?.[1];
  if (advice) return `${flag} is not an option here. ${advice}`;
  const known = [modeFlags, abiFlags, switchFlags, levelFlags, severityFlags].flatMap((table) => [...table.keys()]);
  const near = nearestName(flag, known);
  return `${flag} is not an option.${near ? ` Did you mean ${near}?` : ""}`;
}

/** The same options in another mode. */
export const withMode = (flags: readonly string[], mode: Mode): string[] => [
  `-${mode}`,
  ...flags.filter((flag) => !modeFlags.has(flag)),
];

export const withAbi = (flags: readonly string[], abi: AbiName): string[] => [
  ...flags.filter((flag) => !abiFlags.has(flag)),
  `-${abi}`,
];

export const withSwitch = (flags: readonly string[], name: Switch, on: boolean): string[] => [
  ...flags.filter((flag, index) => {
    const owner = index > 0 && isValueOf(flags[index - 1], flag) ? flags[index - 1] : flag;
    return switchFlags.get(owner) !== name;
  }),
  ...(on ? [`-${name}`] : []),
];

/** Adds options, dropping those that they override. */
export function withFlags(flags: readonly string[], added: readonly string[]): string[] {
  const tables = [modeFlags, abiFlags, levelFlags].filter((table) => added.some((flag) => table.has(flag)));
  const isOverridden = (flag: string): boolean =>
    tables.some((table) => table.has(flag)) || (switchFlags.has(flag) && added.includes(flag));
  return [...flags.filter((flag) => !isOverridden(flag)), ...added];
}

/** The same options with other `-I` directories. */
export function withIncludeDirectories(flags: readonly string[], directories: readonly string[]): string[] {
  const isValue = (index: number): boolean => flags[index - 1] === "-I" && flags[index]?.startsWith("-") === false;
  const names = (flag: string, index: number): boolean => /^-I./.test(flag) || isValue(index) || isValue(index + 1);
  return [...flags.filter((flag, index) => !names(flag, index)), ...directories.map((directory) => `-I${directory}`)];
}
