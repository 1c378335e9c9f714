/** Gives each definition its address. */
import { pageSize, textAddress } from "../../runtime/isa/executable.ts";
import { roundUp } from "../mips/numbers.ts";
import { type Definition, isZeroed } from "../mips/object-file.ts";
import type { Item, Target } from "./unit.ts";

const sectionNames = ["text", "readOnly", "data", "zeroed"] as const;
type SectionName = (typeof sectionNames)[number];

export interface Section {
  readonly items: Item[];
  start: number;
  end: number;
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

export function layOut(items: readonly Item[]): Layout {
  const empty = (): Section => ({ items: [], start: 0, end: 0 });
  const sections = { text: empty(), readOnly: empty(), data: empty(), zeroed: empty() };
  for (const item of items) sections[sectionOf(item.definition)].items.push(item);

  const addresses = new Map<Target, number>();
  let next = textAddress;
  for (const name of sectionNames) {
    const section = sections[name];
    if (name !== "zeroed") next = roundUp(next, pageSize);
    section.start = next;
    for (const item of section.items) {
      const { definition } = item;
      if (definition.kind === "data") next = roundUp(next, definition.alignment);
      addresses.set(item, next);
      // Even an empty object has an address of its own.
      next += Math.max(sizeOf(definition), 1);
    }
    section.end = next;
  }
  sections.zeroed.end = roundUp(next, 16);
  addresses.set("etext", sections.text.end).set("edata", sections.data.end).set("end", sections.zeroed.end);
  return { sections, addresses };
}
