/** The variables and text functions of GNU make. Nothing is run: of `$(shell ...)`, only a plain `find` or `ls` is understood. */

export interface Scope {
  /** Unexpanded. */
  readonly variables: ReadonlyMap<string, string>;
  /** The project's files and folders, as seen from the Makefile. */
  readonly paths: readonly string[];
  readonly folders: ReadonlySet<string>;
  /** How much more may be expanded. Variables that double each other would otherwise never end. */
  readonly budget: { steps: number };
}

export class TooComplex extends Error {}

const deepest = 40;

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** The index of the first character that matches outside all brackets, or -1. */
export function findOutside(text: string, characters: string): number {
  for (let at = 0, depth = 0; at < text.length; at++) {
    if (depth === 0 && characters.includes(text[at])) return at;
    if ("({".includes(text[at])) depth++;
    else if (")}".includes(text[at])) depth = Math.max(depth - 1, 0);
  }
  return -1;
}

export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let rest = text;
  for (let at = findOutside(rest, separator); at >= 0; at = findOutside(rest, separator)) {
    parts.push(rest.slice(0, at));
    rest = rest.slice(at + 1);
  }
  return [...parts, rest];
}

export function expand(text: string, scope: Scope, depth = 0): string {
  let result = "";
  let rest = text;
  for (let at = rest.indexOf("$"); at >= 0; at = rest.indexOf("$")) {
    const opener = rest[at + 1] ?? "";
    const length = opener === "(" || opener === "{" ? findOutside(rest.slice(at + 2), ")}") : -1;
    const reference = length < 0 ? opener : rest.slice(at + 2, at + 2 + length);
    const value = reference === "$" ? "$" : resolved(reference, scope, depth + 1);
    spend(scope, value.length + 1);
    result += rest.slice(0, at) + value;
    rest = rest.slice(at + 3 + length);
  }
  return result + rest;
}

export function spend({ budget }: Scope, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw new TooComplex();
}

function resolved(reference: string, scope: Scope, depth: number): string {
  if (depth > deepest) throw new TooComplex();
  const inner = (text: string): string => expand(text, scope, depth);
  const [, name, rest] = /^([a-z-]+)\s+(.*)$/s.exec(reference) ?? [];
  if (name === "foreach") {
    const [variable, list = "", body = ""] = splitOutside(rest, ",");
    const bound = (word: string): Scope => ({
      ...scope,
      variables: new Map(scope.variables).set(variable.trim(), word),
    });
    return wordsOf(inner(list))
      .map((word) => expand(body, bound(word), depth))
      .join(" ");
  }
  if (name === "call") {
    const [variable, ...values] = splitOutside(rest, ",").map(inner);
    const variables = new Map([...scope.variables, ...values.map((value, index) => [`${index + 1}`, value] as const)]);
    return expand(scope.variables.get(variable.trim()) ?? "", { ...scope, variables }, depth);
  }
  if (name) return apply(name, splitOutside(rest, ",").map(inner), scope).join(" ");
  const [, variable, from, to] = /^([^:]*)(?::([^=]*)=(.*))?/s.exec(inner(reference)) ?? [];
  const value = inner(scope.variables.get(variable) ?? "");
  if (from === undefined) return value;
  const stem = from.includes("%") ? "" : "%";
  return substituted(stem + from, stem + to, value).join(" ");
}

/** What `%` stands for, if the word matches the pattern. */
export function stemOf(pattern: string, word: string): string | undefined {
  const [start, end] = pattern.split("%", 2);
  if (end === undefined) return pattern === word ? "" : undefined;
  const matches = word.length >= start.length + end.length && word.startsWith(start) && word.endsWith(end);
  return matches ? word.slice(start.length, word.length - end.length) : undefined;
}

const substituted = (pattern: string, replacement: string, text: string): string[] =>
  wordsOf(text).map((word) => {
    const stem = stemOf(pattern.trim(), word);
    return stem === undefined ? word : replacement.trim().replace("%", () => stem);
  });

function apply(name: string, [first, second = "", third = ""]: readonly string[], scope: Scope): string[] {
  const isListed = (word: string): boolean => wordsOf(first).some((pattern) => stemOf(pattern, word) !== undefined);
  spend(scope, name.startsWith("filter") ? wordsOf(first).length * wordsOf(second).length : 0);
  const functions: Readonly<Record<string, () => string[]>> = {
    wildcard: () => wordsOf(first).flatMap((pattern) => matching(pattern, scope)),
    patsubst: () => substituted(first, second, third),
    subst: () => [first === "" ? third : pasted(third.split(first), second, scope)],
    addprefix: () => [pasted(["", ...wordsOf(second)], ` ${first.trim()}`, scope).trim()],
    addsuffix: () => [pasted([...wordsOf(second), ""], `${first.trim()} `, scope).trim()],
    filter: () => wordsOf(second).filter(isListed),
    "filter-out": () => wordsOf(second).filter((word) => !isListed(word)),
    notdir: () => wordsOf(first).map((word) => word.slice(word.lastIndexOf("/") + 1)),
    dir: () => wordsOf(first).map((word) => word.slice(0, word.lastIndexOf("/") + 1) || "./"),
    basename: () => wordsOf(first).map((word) => word.replace(/\.[^./]*$/, "")),
    sort: () => [...new Set(wordsOf(first))].sort(),
    strip: () => wordsOf(first),
    abspath: () => wordsOf(first),
    realpath: () => wordsOf(first),
    firstword: () => wordsOf(first).slice(0, 1),
    findstring: () => (second.includes(first) ? [first] : []),
    if: () => [first.trim() ? second : third],
    shell: () => answerTo(wordsOf(first.replace(/['"\\]/g, "")), scope),
  };
  return Object.hasOwn(functions, name) ? functions[name]() : [];
}

function pasted(parts: readonly string[], glue: string, scope: Scope): string {
  spend(scope, parts.length * glue.length);
  return parts.join(glue);
}

/** Whether a name fits a pattern with `*` and `?`. A regular expression could take for ever over many stars. */
function fitsGlob(pattern: string, name: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < name.length; ) {
    if (pattern[at] === "*") [star, resume] = [at++, index];
    else if (pattern[at] === "?" || pattern[at] === name[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(at));
}

export function matching(pattern: string, scope: Scope): string[] {
  spend(scope, scope.paths.length);
  const prefix = /^(\.\/)*/.exec(pattern)?.[0] ?? "";
  const parts = pattern.slice(prefix.length).split(/\/+/);
  const fits = (path: readonly string[]): boolean =>
    path.length === parts.length &&
    path.every((part, index) => (part === ".." ? parts[index] === part : fitsGlob(parts[index], part)));
  return scope.paths.filter((path) => fits(path.split("/"))).map((path) => prefix + path);
}

function answerTo([command, ...words]: readonly string[], scope: Scope): string[] {
  if (command === "uname") return ["Linux"];
  if (command === "pwd") return ["."];
  if (command === "ls") return words.flatMap((word) => matching(word, scope));
  if (command !== "find") return [];
  const after = (option: string): string[] => words.filter((_, index) => words[index - 1] === option);
  const end = words.findIndex((word) => /^[-(!]/.test(word));
  const [names, [type]] = [after("-name"), after("-type")];
  const fits = (path: string): boolean =>
    (!type || (type === "d") === (path === "." || scope.folders.has(path))) &&
    (names.length === 0 || names.some((name) => fitsGlob(name, path.slice(path.lastIndexOf("/") + 1))));
  return words.slice(0, end < 0 ? undefined : end).flatMap((word) => {
    spend(scope, scope.paths.length);
    const root = word.replace(/^\.\/|\/$/g, "") || ".";
    const isBelow = (path: string): boolean =>
      root === "." ? !path.startsWith("..") : `${path}/`.startsWith(`${root}/`);
    return [".", ...scope.paths].filter((path) => isBelow(path) && fits(path));
  });
}
