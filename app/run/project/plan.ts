/** Which of a project's sources make up its program. A project may hold several programs, and sources that are in none. */
import type { Headers } from "../../../compiler/project.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import type { Target } from "../../work/makefile/targets.ts";
import { baseName, folderOf, isMakefile, isUnit } from "../../work/names.ts";
import { headerFoldersFor, nearness } from "../../work/opening/includes.ts";
import type { Outline } from "./outline.ts";

export interface Plan {
  /** The sources that define `main`. */
  readonly mains: readonly string[];
  /** The sources that are no part of the program. */
  readonly unused: readonly string[];
  /** The one whose program this is. */
  readonly main?: string;
  readonly units: readonly string[];
  /** The Makefile that has a say in this program. */
  readonly makefile?: string;
  /** The options that the Makefile gives it. */
  readonly makeFlags: readonly string[];
  /** The further `-I` options that its headers need. */
  readonly headerFlags: readonly string[];
}

export interface Planning {
  readonly files: readonly SourceFile[];
  readonly headers: Headers;
  readonly outlineOf: (file: SourceFile) => Outline;
  /** Sources, in the order of preference. The first that has a `main` is taken. */
  readonly wanted?: readonly (string | undefined)[];
}

export const flagsOfPlan = ({ makeFlags, headerFlags }: Plan): string[] => [...makeFlags, ...headerFlags];

const knownTargets = new WeakMap<readonly SourceFile[], Target[]>();

/** Those of the Makefile nearest the top come first. */
export async function targetsIn(files: readonly SourceFile[]): Promise<Target[]> {
  const depthOf = ({ name }: SourceFile): number => name.split("/").length;
  const makefiles = files.filter(({ name }) => isMakefile(name)).sort((a, b) => depthOf(a) - depthOf(b));
  if (makefiles.length === 0) return [];
  const { targetsOf } = await import("../../work/makefile/targets.ts");
  const targets = knownTargets.get(files) ?? makefiles.flatMap((makefile) => targetsOf(makefile, files) ?? []);
  knownTargets.set(files, targets);
  return targets;
}

export async function planProgram({ files, headers, outlineOf, wanted = [] }: Planning): Promise<Plan> {
  const outlines = new Map(files.filter(({ name }) => isUnit(name)).map((file) => [file.name, outlineOf(file)]));
  const mains = [...outlines].filter(([, { hasMain }]) => hasMain).map(([name]) => name);
  const targets = await targetsIn(files);
  const usual = mains.filter((name) => baseName(name) === "main.c");
  const main = [...wanted, ...targets.flatMap(({ sources }) => sources), ...usual, ...mains].find(
    (name) => name !== undefined && mains.includes(name),
  );
  const target = targetFor(main, mains, targets);
  const units = main === undefined ? [...outlines.keys()] : unitsFor(main, outlines, target?.sources ?? []);
  const makeFlags = target?.flags ?? [];
  const given = makeFlags.filter((flag) => flag.startsWith("-I")).map((flag) => flag.slice(2));
  const folders = headerFoldersFor(units, files, { given, isInLibrary: (name) => Object.hasOwn(headers, name) });
  const isRead = (name: string): boolean =>
    units.some((unit) => unit === name || outlines.get(unit)?.sources.has(name));
  const unused = [...outlines.keys()].filter((name) => !isRead(name));
  return {
    mains,
    main,
    units,
    unused,
    makefile: target?.makefile,
    makeFlags,
    headerFlags: folders.map((each) => `-I${each}`),
  };
}

/** One that names the source, or else what the nearest Makefile above it does with any. */
function targetFor(main: string | undefined, mains: readonly string[], targets: readonly Target[]): Target | undefined {
  if (main === undefined) return targets.at(0);
  const naming = targets.filter(({ sources }) => sources.includes(main));
  const own = naming.find(({ sources }) => sources.every((name) => name === main || !mains.includes(name)));
  // A list with several mains in it, as a wildcard makes, cannot be linked, and says nothing of which files belong together.
  if (naming.length > 0) return own ?? { ...naming[0], sources: [] };
  return targets.findLast(({ makefile, sources }) => sources.length === 0 && main.startsWith(folderOf(makefile)));
}

/**
 * The Makefile's list, or where there is only one `main` every source that no other includes. To those come the sources
 * that define what is still missing.
 */
function unitsFor(main: string, outlines: ReadonlyMap<string, Outline>, listed: readonly string[]): string[] {
  const helpers = [...outlines].filter(([, { hasMain }]) => !hasMain);
  const isIncluded = (name: string): boolean =>
    [...outlines].some(([other, { sources }]) => other !== name && sources.has(name));
  const isAlone = helpers.length === outlines.size - 1;
  const isGiven = (name: string): boolean => (listed.length > 0 ? listed.includes(name) : isAlone && !isIncluded(name));
  const chosen = new Map([...outlines].filter(([name, { hasMain }]) => name === main || (!hasMain && isGiven(name))));
  const isDefined = (symbol: string): boolean => [...chosen.values()].some(({ defines }) => defines.has(symbol));
  const isClaimed = (symbol: string): boolean => [...chosen.values()].some(({ claims }) => claims.has(symbol));
  for (const [user, { needs, sources }] of chosen) {
    const meritOf = ([name, { claims }]: readonly [string, Outline]): number =>
      ([...claims].some(isClaimed) ? 0 : 1000) +
      (sources.has(name.replace(/c$/, "h")) ? 100 : 0) +
      nearness(name, user);
    for (const symbol of needs) {
      const givers = isDefined(symbol) ? [] : helpers.filter(([, { defines }]) => defines.has(symbol));
      const [best] = givers.sort((a, b) => meritOf(b) - meritOf(a));
      if (best) chosen.set(...best);
    }
  }
  return [...outlines.keys()].filter((name) => chosen.has(name));
}
