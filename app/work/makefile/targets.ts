/** What a Makefile would compile into each of its programs, and with which options. It is read, and never run. */
import { splitWords } from "../../../compiler/options/words.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { problemWithFlags } from "../flag-problems.ts";
import { baseName, folderOf, isUnit, pathFrom } from "../names.ts";
import { expand, matching, type Scope, spend, stemOf, TooComplex } from "./expand.ts";
import { assign, type Makefile, type Rule, readRules } from "./rules.ts";

export interface Target {
  readonly makefile: string;
  /** Empty for what the Makefile would do with any source that it does not name. */
  readonly sources: readonly string[];
  readonly flags: readonly string[];
}

const mostSteps = 500_000;
const largestMakefile = 100_000;

const builtIn = {
  CC: "cc",
  CXX: "c++",
  CURDIR: ".",
  PWD: ".",
  "LINK.c": "cc $(CFLAGS) $(CPPFLAGS)",
  "COMPILE.c": "cc $(CFLAGS) $(CPPFLAGS) -c",
};
const usualRecipe = "cc $(CFLAGS) $(CPPFLAGS) -c $<";

/** The default goal's programs come first. Undefined if the Makefile is beyond this reader. */
export function targetsOf(makefile: SourceFile, files: readonly SourceFile[]): Target[] | undefined {
  if (makefile.text.length > largestMakefile) return undefined;
  try {
    return new Reader(makefile, files).targets();
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}

/** What goes into a file that make would make. */
interface Ingredients {
  readonly sources: readonly string[];
  readonly words: readonly string[];
}

const nothing: Ingredients = { sources: [], words: [] };

class Reader {
  private readonly folder: string;
  private readonly scope: Scope;
  private readonly read: Makefile;
  private readonly units: readonly string[];

  constructor(
    private readonly makefile: SourceFile,
    files: readonly SourceFile[],
  ) {
    this.folder = folderOf(makefile.name);
    this.units = files.map(({ name }) => name).filter(isUnit);
    const names = files.map(({ name }) => relativeTo(this.folder, name));
    const folders = new Set(
      names.flatMap((name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))),
    );
    const variables = new Map(Object.entries(builtIn));
    this.scope = { variables, paths: [...names, ...folders].sort(), folders, budget: { steps: mostSteps } };
    const textOf = (name: string): string | undefined =>
      files.find((file) => file.name === pathFrom(this.folder, name))?.text;
    this.read = readRules(makefile.text, variables, this.scope, (name) => textOf(name)?.slice(0, largestMakefile));
  }

  targets(): Target[] {
    const goals = [...this.read.rules, ...this.read.targetAssignments]
      .flatMap(({ targets }) => targets)
      .filter((name) => !/^\.[A-Za-z]|%|\.[oad]$/.test(name));
    const seen = new Set<string>();
    const first = expand("$(.DEFAULT_GOAL)", this.scope).trim();
    const programs = [...(first ? [first] : []), ...goals].flatMap((goal) => this.programsOf(goal, this.scope, seen));
    const pattern = this.read.rules.find(
      ({ targets, prerequisites }) => targets[0]?.includes("%") && prerequisites.some(isUnit),
    );
    const usual = commandsOf(pattern?.recipe ?? [usualRecipe], this.scope).flat();
    return [...programs.filter(({ sources }) => sources.length > 0), { sources: [], words: usual }].map(
      ({ sources, words }) => ({
        makefile: this.makefile.name,
        sources: [...new Set(sources)],
        flags: flagsAmong(words, this.folder),
      }),
    );
  }

  /** A goal is a program if it links, and otherwise stands for the programs that it needs. */
  private programsOf(goal: string, outer: Scope, seen: Set<string>): Ingredients[] {
    if (seen.has(goal) || /\.[choad]$/.test(goal)) return [];
    seen.add(goal);
    const { prerequisites, commands, scope } = this.stepFor(goal, outer);
    const needed = prerequisites.flatMap((name) => this.programsOf(name, scope, seen));
    const compiled = commands.filter((words) => words.includes("-c")).flat();
    const links = commands.filter((words) => !words.includes("-c") && words.some(isInput));
    if (commands.length === 0) {
      // make's own rule links the prerequisites with the source of the goal's name.
      const isOwn = this.sourceNamed(`${goal}.c`) !== undefined;
      links.push(...(isOwn ? [[`${goal}.o`, ...prerequisites]] : []));
    }
    return [...links.map((words) => this.ingredientsOf(words, scope, [goal], compiled)), ...needed];
  }

  private ingredientsOf(
    words: readonly string[],
    scope: Scope,
    within: readonly string[],
    more: readonly string[] = [],
  ): Ingredients {
    const inputs = words.filter((word, index) => isInput(word) && words[index - 1] !== "-o");
    const parts = inputs
      .flatMap((word) => this.globbed(word))
      .map((name) => this.partNamed(name, scope, within, more.length > 0));
    return {
      sources: parts.flatMap(({ sources }) => sources),
      words: [...parts.flatMap((part) => part.words), ...more, ...words],
    };
  }

  private partNamed(name: string, outer: Scope, within: readonly string[], isCompiled: boolean): Ingredients {
    if (within.includes(name) || within.length > 20) return nothing;
    if (isUnit(name)) return { sources: [this.sourceNamed(name) ?? []].flat(), words: [] };
    const { prerequisites, commands, scope } = this.stepFor(name, outer);
    if (name.endsWith(".a")) return this.ingredientsOf(prerequisites, scope, [...within, name]);
    const named = [...commands.flat(), ...prerequisites, name.replace(/\.o$/, ".c")].filter(isUnit);
    const source = named.map((each) => this.sourceNamed(each)).find(Boolean);
    const words = commands.length > 0 || isCompiled ? commands : commandsOf([usualRecipe], scope);
    return source ? { sources: [source], words: words.flat() } : nothing;
  }

  /** `*.o` stands for objects that are yet to be made. */
  private globbed(word: string): string[] {
    if (!/[*?]/.test(word)) return [word];
    return matching(word.replace(/\.o$/, ".c"), this.scope).map((name) => name.slice(0, -2) + word.slice(-2));
  }

  /** VPATH is not followed: a source that is not where it is named is the only one of its name, if there is one. */
  private sourceNamed(name: string): string | undefined {
    spend(this.scope, this.units.length);
    const path = pathFrom(this.folder, name);
    if (this.units.includes(path)) return path;
    const alike = this.units.filter((unit) => unit.startsWith(this.folder) && baseName(unit) === baseName(name));
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** How a file is made, from its own rules and, if those have no recipe, a pattern's. */
  private stepFor(name: string, outer: Scope): { prerequisites: string[]; commands: string[][]; scope: Scope } {
    const { rules, targetAssignments } = this.read;
    spend(outer, rules.length + outer.variables.size);
    const needsOf = ({
      targets,
      prerequisites,
      pattern = targets.find((target) => target.includes("%")),
    }: Rule): string[] => {
      const stem = pattern === undefined ? undefined : stemOf(pattern, name);
      return prerequisites.flatMap((each) => this.globbed(each.replace("%", () => stem ?? "%")));
    };
    const own = rules.filter(({ targets }) => targets.includes(name));
    const canMake = (rule: Rule): boolean =>
      rule.targets.some((target) => target.includes("%") && stemOf(target, name) !== undefined) &&
      needsOf(rule)
        .slice(0, 1)
        .some((need) => this.sourceNamed(need.replace(/\.o$/, ".c")));
    const maker = own.findLast(({ recipe }) => recipe.length > 0) ?? rules.find(canMake);
    const prerequisites = [...new Set([...(maker ? [maker] : []), ...own].flatMap(needsOf))];
    const variables = new Map(outer.variables);
    const scope = { ...outer, variables };
    for (const { targets, line } of targetAssignments) if (targets.includes(name)) assign(line, variables, scope);
    const all = prerequisites.join(" ");
    const automatic = {
      "@": name,
      "<": prerequisites[0] ?? "",
      "^": all,
      "+": all,
      "?": all,
      "*": name.replace(/\.o$/, ""),
    };
    for (const [variable, value] of Object.entries(automatic)) variables.set(variable, value);
    return { prerequisites, commands: commandsOf(maker?.recipe ?? [], scope), scope };
  }
}

const isInput = (word: string): boolean => /^[^-].*\.[coa]$/.test(word);

const isCompiler = (word: string): boolean =>
  /(^|[/-])(g?cc|clang|[cg]\+\+|clang\+\+|c89|c99|tcc|icc|mpicc)(-[\d.]+)?(\.exe)?$/.test(word);

/** The words of each command that calls a compiler. */
const commandsOf = (recipe: readonly string[], scope: Scope): string[][] =>
  recipe
    .flatMap((line) => expand(line, scope).split(/&&|;/))
    .map((command) => splitWords(command.replace(/^[\s@+-]+/, "")))
    .filter((words) => words.length > 0 && isCompiler(words[0]));

/** The options that decide what the sources mean. Those about warnings, speed and libraries are not taken. */
function flagsAmong(words: readonly string[], folder: string): string[] {
  const joined = words.map((word, index) => (/^-[IDU]$/.test(word) ? word + (words[index + 1] ?? "") : word));
  const flags = joined
    .filter((word) => /^-([IDU].|std=|(ansi|fopenmp|fcommon|fsigned-char)$)/.test(word) && !problemWithFlags([word]))
    .map((flag) => (flag.startsWith("-I") ? `-I${pathFrom(folder, flag.slice(2)) || "."}` : flag))
    .filter((flag) => !/^-I(\/|\.\.)/.test(flag));
  return [...new Set(flags)];
}

function relativeTo(folder: string, name: string): string {
  let [shared, up] = [folder, ""];
  while (!name.startsWith(shared)) [shared, up] = [folderOf(shared.slice(0, -1)), `${up}../`];
  return up + name.slice(shared.length);
}
