/**
 * The prebuilt library: a compact binary form of its definitions, without lines or spans. Reading it decodes only the
 * names; a definition is decoded when a program first needs it.
 *
 *     names (one string) | count | for each definition: its length | the definitions, in the order of the names
 */
import type { FunctionLayout } from "../../runtime/isa/executable.ts";
import { type Definition, type ObjectFile, type Relocation, relocationKinds } from "../mips/object-file.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";

export interface Archive {
  /** The external names that it defines. */
  names(): string[];
  /** Also finds its private definitions, by the names that its relocations give them. */
  find(name: string): Definition | undefined;
}

/** Follows the name of a `static` definition, with its unit's number, so that all can share one name space. */
const privateMark = "@";

/** The name that the source gave to a definition of an archive. */
export const sourceName = (name: string): string => name.split(privateMark)[0];

export function writeArchive(objects: readonly ObjectFile[]): Uint8Array {
  const definitions = mergeUnits(objects);
  // A name that the library uses without defining it, such as main, is numbered after those that it defines.
  const numbers = new Map(definitions.map(({ name }, number) => [name, number]));
  for (const { relocations } of definitions) {
    for (const { symbol } of relocations) if (!numbers.has(symbol)) numbers.set(symbol, numbers.size);
  }
  const bodies = definitions.map((definition) => writeDefinition(definition, numbers));
  const writer = new ByteWriter();
  writer.bytes(new TextEncoder().encode([...numbers.keys()].join(" ")));
  writer.list(bodies, ({ length }) => writer.number(length));
  for (const body of bodies) writer.raw(body);
  return writer.finish();
}

export function readArchive(bytes: Uint8Array): Archive {
  const header = new ByteReader(bytes);
  const names = new TextDecoder().decode(header.bytes()).split(" ");
  const lengths = header.list(() => header.number());
  const starts = new Map<string, number>();
  let position = header.position;
  lengths.forEach((length, number) => {
    starts.set(names[number], position);
    position += length;
  });
  if (position !== bytes.length) throw new RangeError("The C library's archive is damaged.");
  const decoded = new Map<string, Definition>();
  return {
    names: () => [...starts.keys()].filter((name) => !name.includes(privateMark)),
    find(name) {
      const start = starts.get(name);
      if (start === undefined) return undefined;
      const definition = decoded.get(name) ?? readDefinition(new ByteReader(bytes, start), name, names);
      decoded.set(name, definition);
      return definition;
    },
  };
}

function mergeUnits(objects: readonly ObjectFile[]): Definition[] {
  const merged = new Map<string, Definition>();
  objects.forEach(({ file, definitions }, unit) => {
    const locals = new Set(definitions.filter(({ binding }) => binding === "local").map(({ name }) => name));
    const rename = (name: string): string => (locals.has(name) ? `${name}${privateMark}${unit}` : name);
    for (const definition of definitions) {
      const name = rename(definition.name);
      const earlier = merged.get(name);
      if (earlier && definition.binding === "weak") continue;
      if (earlier && earlier.binding !== "weak") throw new Error(`${file} defines ${name} a second time.`);
      const relocations = definition.relocations.map((each) => ({ ...each, symbol: rename(each.symbol) }));
      merged.set(name, { ...definition, name, relocations });
    }
  });
  return [...merged.values()];
}

function writeDefinition(definition: Definition, numbers: ReadonlyMap<string, number>): Uint8Array {
  const writer = new ByteWriter();
  let previous = 0;
  // Distances repeat where offsets do not, so they compress far better.
  writer.list(definition.relocations, ({ offset, kind, symbol, addend }) => {
    writer.number(offset - previous, relocationKinds.indexOf(kind), addend, numbers.get(symbol) ?? 0);
    previous = offset;
  });
  writer.flag(definition.kind === "function");
  if (definition.kind === "function") {
    writer.words(definition.words);
    writeLayout(writer, definition.layout);
  } else {
    writer.number(definition.size, definition.alignment);
    writer.flag(definition.readOnly);
    writer.flag(definition.isThreadLocal === true);
    writer.bytes(definition.bytes);
  }
  return writer.finish();
}

function readDefinition(reader: ByteReader, name: string, names: readonly string[]): Definition {
  const binding = name.includes(privateMark) ? "local" : "global";
  let offset = 0;
  const relocations = reader.list<Relocation>(() => {
    offset += reader.number();
    return { offset, kind: relocationKinds[reader.number()], addend: reader.number(), symbol: names[reader.number()] };
  });
  const common = { name, binding, relocations } as const;
  if (reader.flag()) return { kind: "function", ...common, words: reader.words(), layout: readLayout(reader) };
  const [size, alignment] = [reader.number(), reader.number()];
  const [readOnly, isThreadLocal] = [reader.flag(), reader.flag() || undefined];
  return { kind: "data", ...common, size, alignment, readOnly, isThreadLocal, bytes: reader.bytes() };
}

function writeLayout(writer: ByteWriter, { frame, jumpTables }: FunctionLayout): void {
  writer.number(frame.size, frame.prologueSize);
  writer.flag(frame.usesFramePointer);
  writer.list(frame.saved, ({ register, offset, size }) => writer.number(register, offset, size));
  writer.list(jumpTables, ({ offset, targets }) => {
    writer.number(offset);
    writer.list(targets, (target) => writer.number(target));
  });
}

function readLayout(reader: ByteReader): FunctionLayout {
  const frame = {
    size: reader.number(),
    prologueSize: reader.number(),
    usesFramePointer: reader.flag(),
    saved: reader.list(() => ({
      register: reader.number(),
      offset: reader.number(),
      size: reader.number() === 8 ? (8 as const) : (4 as const),
    })),
  };
  const jumpTables = reader.list(() => ({ offset: reader.number(), targets: reader.list(() => reader.number()) }));
  return { frame, jumpTables, lines: [], probes: [], slots: [] };
}
