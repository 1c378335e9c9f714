/** Gives each definition its address. */
import { pageSize, textAddress } from "../../runtime/isa/executable.ts";
import { roundUp } from "../mips/numbers.ts";
import { type Definition, isZeroed } from "../mips/object-file.ts";
import type { Item, Target } from "./unit.ts";

type SectionName = "text" | "readOnly" | "data" | "zeroed";

export interface Section {
  readonly items: readonly Item[];
  readonly start: number;
  readonly end: number;
}

export interface Layout {
  readonly sections: Readonly<Record<SectionName, Section>>;
  readonly addresses: ReadonlyMap<Target, number>;
}

export const sizeOf = (definition: Definition): number =>
  definition.kind === "function" ? definition.words.byteLength : definition.size;

function sectionOf(definition: Definition): SectionName {
  if (definition.kind === "function") return "text";
  if (definition.readOnly) return "readOnly";
  return isZeroed(definition) ? "zeroed" : "data";
}

/** Every thread's copy of the thread-local data starts at a multiple of this. */
const threadDataAlignment = 128;

const isThreadLocal = ({ definition }: Item): boolean =>
  definition.kind === "data" && definition.isThreadLocal === true;

/**
 * The thread-local objects end the data and begin the zeroed data, so that they form one block. Its first part is
 * repeated at the end of the read-only data, as the template for later threads.
 */
export function layOut(items: readonly Item[]): Layout {
  const addresses = new Map<Target, number>();
  const place = (name: SectionName, perThread: boolean, start: number): number =>
    placeAll(
      items.filter((item) => sectionOf(item.definition) === name && isThreadLocal(item) === perThread),
      start,
      addresses,
    );
  const section = (name: SectionName, start: number, end: number): Section => {
    const own = items.filter(({ definition }) => sectionOf(definition) === name);
    return { items: own.sort((a, b) => (addresses.get(a) ?? 0) - (addresses.get(b) ?? 0)), start, end };
  };

  const text = section("text", textAddress, place("text", false, textAddress));
  const readOnlyStart = roundUp(text.end, pageSize);
  const template = roundUp(place("readOnly", false, readOnlyStart), 8);
  const readOnly = section("readOnly", readOnlyStart, template + place("data", true, 0));
  const dataStart = roundUp(readOnly.end, pageSize);
  const threadData = roundUp(place("data", false, dataStart), items.some(isThreadLocal) ? threadDataAlignment : 1);
  const data = section("data", dataStart, place("data", true, threadData));
  const threadDataEnd = place("zeroed", true, data.end);
  const zeroed = section("zeroed", data.end, roundUp(place("zeroed", false, threadDataEnd), 16));

  addresses.set("etext", text.end).set("edata", data.end).set("end", zeroed.end);
  addresses.set("__thread_data", threadData).set("__thread_data_end", threadDataEnd);
  addresses.set("__thread_template", template).set("__thread_template_end", readOnly.end);
  return { sections: { text, readOnly, data, zeroed }, addresses };
}

/** Gives the address after the last. */
function placeAll(items: readonly Item[], start: number, addresses: Map<Target, number>): number {
  let next = start;
  for (const item of items) {
    const { definition } = item;
    next = roundUp(next, definition.alignment ?? 1);
    addresses.set(item, next);
    // Even an empty object has an address of its own.
    next += Math.max(sizeOf(definition), 1);
  }
  return next;
}
