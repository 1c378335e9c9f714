/** Drafts as they are stored. Like links, they are promised to open for ever: fields may only be added, as optional. */
import * as v from "valibot";
import { filesOf, sizeOf, totalSize } from "./contents.ts";
import { toStored, workSchema } from "./stored-work.ts";
import { replacementBetween } from "./text.ts";
import type { Work } from "./work.ts";

export interface Version {
  /** Milliseconds since 1970. It grows with each save of one writer. */
  readonly savedAt: number;
  readonly work: Work;
}

export interface Draft extends Version {
  readonly id: string;
  /** New with every save. */
  readonly revision: string;
  /** Names the one opening, in one tab, that made this revision. */
  readonly writer: string;
}

export const versionSchema = v.object({ savedAt: v.number(), work: workSchema });
export const draftSchema = v.object({
  ...versionSchema.entries,
  id: v.string(),
  revision: v.string(),
  writer: v.string(),
});

export const readDraft = (stored: unknown): Draft | undefined =>
  v.parse(v.fallback(v.optional(draftSchema), undefined), stored);

export const readVersions = (stored: unknown): Version[] =>
  (Array.isArray(stored) ? stored : []).flatMap((item) => {
    const result = v.safeParse(versionSchema, item);
    return result.success ? [result.output] : [];
  });

export const storable = (version: Version): unknown => ({ ...version, work: toStored(version.work) });

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join("");

/** A lesson, an exercise and an embedded frame each look for a draft with a name of their own. */
export const isFoundByName = (id: string): boolean => /^(?:lesson|exercise|embed)-/.test(id);

/** Equal for two stored programs that differ only in where the user was looking. */
export const contentOf = (work: Work): string =>
  JSON.stringify(
    toStored({
      ...work,
      panel: undefined,
      activeFile: undefined,
      cursor: undefined,
      main: work.keepsMain ? work.main : undefined,
    }),
  );

/** The author's title, or else the comment that the program opens with, or else the name of its first file. */
export function titleOf({ title, files: [{ name, text }] }: Work): string {
  const comment = /^\s*(?:\/\/+ *|\/\*(?:\s|\*(?!\/))*)(.*?)\s*(?:\*+\/|\n|$)/.exec(text.slice(0, 300))?.[1];
  return title || comment?.replace(/\.$/, "").slice(0, 80) || name;
}

const versionInterval = 2 * 60_000;
const largeLoss = 40;
const mostVersions = 40;
const largestHistory = 4_000_000;

/** Whether `previous` belongs in the history when `next` replaces it: every few minutes, and before any large loss. */
export function deservesVersion(previous: Draft, next: Draft): boolean {
  const period = ({ savedAt }: Version): number => Math.floor(savedAt / versionInterval);
  if (previous.writer !== next.writer || period(previous) !== period(next)) return true;
  return filesOf(previous.work).some((file) => {
    const successor = filesOf(next.work).find(({ name }) => name === file.name);
    if (!successor) return true;
    if (!("text" in file && "text" in successor)) return sizeOf(file) !== sizeOf(successor);
    const { start, end } = replacementBetween(file.text, successor.text);
    return end - start >= largeLoss;
  });
}

/** Newest first. The oldest versions make room, but the newest always stays. None keeps the files that runs wrote. */
export function withVersion(history: readonly Version[], { savedAt, work }: Version): Version[] {
  const { diskChanges: _, ...own } = work;
  const versions = [{ savedAt, work: own }, ...history];
  while (!fitsInHistory(versions)) versions.pop();
  return versions;
}

/** One version always fits, however large it is. */
export function fitsInHistory(versions: readonly Version[]): boolean {
  if (versions.length > mostVersions) return false;
  return versions.length === 1 || totalSize(versions.flatMap(({ work }) => filesOf(work))) <= largestHistory;
}
