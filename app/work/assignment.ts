/** The exercises that a program belongs to, as links, drafts and zips hold them. Fields may only be added, as optional. */
import * as v from "valibot";

/** Twice as deep as an exercise goes. Far deeper data would overflow the stack of whatever stores it. */
const deepest = 16;

const isShallow = (value: unknown, room = deepest): boolean =>
  typeof value !== "object" || (room > 0 && Object.values(value ?? {}).every((each) => isShallow(each, room - 1)));

export const assignmentSchema = v.object({
  /** One, or a sheet. They stay unread until they are wanted, by sheet.ts, so that a first visit need not load the format. */
  exercises: v.pipe(
    v.array(v.unknown()),
    v.check((exercises) => isShallow(exercises)),
  ),
  /** Of the sheet. */
  title: v.optional(v.string()),
  /** Which of them the files answer. By default the first. */
  at: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  /** This is the teacher's link: its files are the starter, and opening it resumes the student's own work. */
  isStart: v.optional(v.boolean()),
  /** Present if this was handed in. */
  student: v.optional(v.string()),
});

export type Assignment = v.InferOutput<typeof assignmentSchema>;

const glanceSchema = v.fallback(
  v.object({
    readOnly: v.optional(v.union([v.string(), v.array(v.string())]), []),
    binaryFiles: v.optional(v.record(v.string(), v.string()), {}),
    predict: v.optional(v.unknown()),
  }),
  { readOnly: [], binaryFiles: {} },
);

/** The little that the page needs of the open exercise before it has the format. */
export function glanceAt({ exercises, at = 0 }: Assignment): { readOnly: string[]; hasPrediction: boolean } {
  const { readOnly, binaryFiles, predict } = v.parse(glanceSchema, exercises[at]);
  return { readOnly: [readOnly, Object.keys(binaryFiles)].flat(), hasPrediction: predict !== undefined };
}

const withSortedKeys = (_: string, value: unknown): unknown =>
  typeof value === "object" && value && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** FNV-1a in 64 bits, kept as two halves. The browser's own hashes are absent on a host without HTTPS. */
function hashOf(text: string): string {
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (const byte of new TextEncoder().encode(text)) {
    const mixed = (low ^ byte) >>> 0;
    const product = mixed * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (mixed << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return [high, low].map((half) => half.toString(16).padStart(8, "0")).join("");
}

/** Names the draft and the progress of an exercise, in whichever link or sheet it comes. It must never change. */
export const exerciseId = ({ exercises, at = 0 }: Assignment): string =>
  `exercise-${hashOf(JSON.stringify(exercises[at] ?? null, withSortedKeys))}`;
