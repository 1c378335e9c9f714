/**
 * A `Work` as JSON, the form inside links and drafts. Both are promised to open for ever: a field may be added if it is
 * optional, and none may change its meaning. Fields that this version does not know are ignored.
 */
import * as v from "valibot";
import { largestSeed, mostCpus } from "../../runtime/os/run.ts";
import { assignmentSchema } from "./assignment.ts";
import { authoringSchema } from "./authoring.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { mostFiles } from "./limits.ts";
import { viewEntries } from "./link-view.ts";
import { momentSchema } from "./moment.ts";
import { problemWithName } from "./names.ts";
import type { Work } from "./work.ts";

const fileName = v.pipe(
  v.string(),
  v.check((name) => problemWithName(name) === undefined),
);

const base64Bytes = v.pipe(v.string(), v.transform(fromBase64), v.instance(Uint8Array));

/** Everything but the files. */
export const settingsSchema = v.object({
  readings: v.optional(v.array(v.object({ name: v.string(), encoding: v.string(), bytes: base64Bytes }))),
  main: v.optional(v.string()),
  keepsMain: v.optional(v.boolean()),
  flags: v.optional(v.array(v.string())),
  args: v.optional(v.array(v.string())),
  env: v.optional(v.record(v.string(), v.string())),
  stdin: v.optional(v.string()),
  cpus: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(mostCpus))),
  seed: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(largestSeed))),
  title: v.optional(v.string()),
  panel: v.optional(v.string()),
  sides: v.optional(v.object({ left: v.string(), right: v.string() })),
  lesson: v.optional(v.string()),
  assignment: v.optional(assignmentSchema),
  activeFile: v.optional(v.string()),
  cursor: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
});

export const workSchema = v.pipe(
  v.object({
    files: v.pipe(v.array(v.object({ name: fileName, text: v.string() })), v.minLength(1)),
    binaryFiles: v.optional(v.array(v.object({ name: fileName, bytes: base64Bytes }))),
    diskChanges: v.optional(v.array(v.object({ name: v.string(), bytes: v.optional(base64Bytes) }))),
    authoring: v.optional(authoringSchema),
    moment: v.optional(momentSchema),
    ...settingsSchema.entries,
    ...viewEntries,
  }),
  v.check(({ files, binaryFiles = [] }) => {
    const names = [...files, ...binaryFiles].map(({ name }) => name);
    return names.length <= mostFiles && new Set(names).size === names.length;
  }),
);

const isEmpty = (value: unknown): boolean =>
  value === undefined || value === "" || (typeof value === "object" && Object.keys(value ?? {}).length === 0);

const encodings = new WeakMap<Uint8Array, string>();

/** A draft is stored at every key, and its data files seldom change. */
function encoded(bytes: Uint8Array): string {
  const text = encodings.get(bytes) ?? toBase64(bytes);
  encodings.set(bytes, text);
  return text;
}

/** Leaves out what is empty, to keep links short. */
export function toStored(work: Work): Record<string, unknown> {
  const binaryFiles = work.binaryFiles?.map(({ name, bytes }) => ({ name, bytes: encoded(bytes) }));
  const diskChanges = work.diskChanges?.map(({ name, bytes }) => (bytes ? { name, bytes: encoded(bytes) } : { name }));
  const readings = work.readings?.map((reading) => ({ ...reading, bytes: encoded(reading.bytes) }));
  return Object.fromEntries(
    Object.entries({ ...work, binaryFiles, diskChanges, readings }).filter(([, value]) => !isEmpty(value)),
  );
}

export function fromStored(stored: unknown): Work | undefined {
  const result = v.safeParse(workSchema, stored);
  return result.success ? result.output : undefined;
}
