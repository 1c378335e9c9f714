/** Breakpoints and watches across reloads. They lie beside the drafts, since setting one is no edit and makes no draft. */
import * as v from "valibot";
import { browserStorage } from "../../page/browser/web-storage.ts";
import type { DebugState } from "./debug-store.ts";

type Marks = Pick<DebugState, "breakpoints" | "watches">;

export interface MarkedProgram {
  readonly draftId: string | undefined;
  readonly files: readonly { readonly name: string; readonly text: string }[];
}

const storageKey = "c-prism:breakpoints";
const mostPrograms = 50;

const entrySchema = v.object({
  draftId: v.optional(v.string()),
  /** Of the files. A program that has not been edited is in no draft, and is known by this. */
  checksum: v.number(),
  breakpoints: v.array(
    v.object({
      file: v.string(),
      line: v.pipe(v.number(), v.integer(), v.minValue(1)),
      condition: v.optional(v.string()),
    }),
  ),
  watches: v.array(v.string()),
});
const storedSchema = v.fallback(v.pipe(v.string(), v.parseJson(), v.array(entrySchema)), []);

const entries = (): v.InferOutput<typeof entrySchema>[] => v.parse(storedSchema, browserStorage.getItem(storageKey));

function checksumOf({ files }: MarkedProgram): number {
  let sum = 0;
  for (const { text } of files) {
    for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
  }
  return sum;
}

export function keptMarks(program: MarkedProgram): Marks {
  const [all, checksum] = [entries(), checksumOf(program)];
  const found =
    all.find(({ draftId }) => draftId === program.draftId) ?? all.find((each) => each.checksum === checksum);
  const exists = ({ file }: Marks["breakpoints"][number]): boolean => program.files.some(({ name }) => name === file);
  return { breakpoints: found?.breakpoints.filter(exists) ?? [], watches: found?.watches ?? [] };
}

export function keepMarks(program: MarkedProgram, { breakpoints, watches }: Marks): void {
  const entry = { draftId: program.draftId, checksum: checksumOf(program), breakpoints, watches };
  const others = entries().filter(({ draftId }) => draftId !== entry.draftId);
  browserStorage.setItem(storageKey, JSON.stringify([entry, ...others].slice(0, mostPrograms)));
}
