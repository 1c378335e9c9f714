/**
 * What the page keeps in an entry of the browser's history. That outlasts a reload, also in a frame and where storage is
 * blocked. An entry may have been written by an earlier release, so every field is optional.
 */

import * as v from "valibot";
import { writeState } from "../../page/browser/history-state.ts";
import { readReloads } from "../../page/browser/reloads.ts";
import { tabStorage } from "../../page/browser/web-storage.ts";
import { progressSchema } from "../../work/progress.ts";
import { toStored, workSchema } from "../../work/stored-work.ts";
import type { Work } from "../../work/work.ts";

const storedWork: v.GenericSchema<unknown, Work> = workSchema;

const placeSchema = v.object({
  /** That of the address, with its `#`, or empty. */
  fragment: v.optional(v.string(), ""),
  /** The draft that the program is in, or goes to at its first change. */
  draftId: v.optional(v.string()),
  /** The program itself, while neither the address nor a draft holds it. */
  work: v.optional(storedWork),
  panel: v.optional(v.string()),
  isPreview: v.optional(v.boolean()),
});

const unsavedSchema = v.object({ draftId: v.string(), leftAt: v.number(), work: storedWork });

const handoverSchema = v.object({
  unsaved: v.array(unsavedSchema),
  progress: v.record(v.string(), v.optional(progressSchema)),
  area: v.picklist(["lesson", "code", "explain", "terminal"]),
  selection: v.object({ file: v.string(), start: v.number(), end: v.number() }),
});

const entrySchema = v.object({
  ...placeSchema.entries,
  /** In a lesson or an exercise: the student's own program, which closing it brings back. */
  own: v.optional(placeSchema),
  handover: v.optional(handoverSchema),
});

/** All that is needed to find a program again. */
export type Place = v.InferOutput<typeof placeSchema>;

/** A program that was left with changes which storage had not confirmed. */
export type Unsaved = v.InferOutput<typeof unsavedSchema>;

/** What a page that is about to reload leaves for the next. */
export type Handover = v.InferOutput<typeof handoverSchema>;

export type Entry = v.InferOutput<typeof entrySchema>;

/** An address that was typed or followed has only its fragment. */
export function readEntry(): Entry {
  const result = v.safeParse(entrySchema, history.state);
  return { ...(result.success && result.output), fragment: location.hash };
}

/** Says whether the browser took it. */
export function writeEntry(how: "pushState" | "replaceState", entry: Entry): boolean {
  const { own, handover } = entry;
  const state = {
    ...storable(entry),
    own: own && storable(own),
    handover: handover && { ...handover, unsaved: handover.unsaved.map(storable) },
    fragment: undefined,
    reloads: readReloads(),
  };
  return writeState(how, state, location.pathname + location.search + entry.fragment);
}

const storable = (holder: Pick<Place, "work">): object => ({ ...holder, work: holder.work && toStored(holder.work) });

const ownKey = "c-prism:own";

/** An address that is followed during a reload makes a new entry, which would not know the student's own program. */
export function leaveOwnPlace(own: Place): void {
  tabStorage.setItem(ownKey, JSON.stringify(storable(own)));
}

export function takeOwnPlace(): Place | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), placeSchema), tabStorage.getItem(ownKey));
  tabStorage.removeItem(ownKey);
  return result.success ? result.output : undefined;
}
