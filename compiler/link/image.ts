/** Copies the definitions to their places, and fills in the addresses that they use. */

import type { ByteOrder } from "../../runtime/isa/byte-order.ts";
import type { Executable, FunctionInfo, ObjectInfo, Segment } from "../../runtime/isa/executable.ts";
import { highHalf } from "../mips/numbers.ts";
import type { Relocation, RelocationKind } from "../mips/object-file.ts";
import { withoutNesting } from "../names/made-up-names.ts";
import { sourceName } from "./archive.ts";
import { type Layout, type Section, sizeOf } from "./layout.ts";
import type { Symbols } from "./symbols.ts";
import type { Item, Target } from "./unit.ts";

export class Image {
  constructor(
    private readonly layout: Layout,
    private readonly symbols: Symbols,
    private readonly byteOrder: ByteOrder,
  ) {}

  addressOf(target: Target | undefined): number {
    const address = target && this.layout.addresses.get(target);
    if (address === undefined) throw new Error("The program refers to something that has not been placed.");
    return address;
  }

  contents(): Omit<Executable, "abi" | "entry"> {
    const { text, readOnly, data, zeroed } = this.layout.sections;
    const [constants, variables] = [this.segment(readOnly), this.segment(data)];
    const address = this.addressOf("__thread_data");
    const size = this.addressOf("__thread_data_end") - address;
    const template = variables.bytes.subarray(address - data.start);
    constants.bytes.set(template, this.addressOf("__thread_template") - readOnly.start);
    return {
      text: this.code(text),
      readOnly: constants,
      data: variables,
      threadData: size > 0 ? { address, size } : undefined,
      end: zeroed.end,
      functions: this.describeFunctions(text.items),
      objects: this.describeObjects([...readOnly.items, ...data.items, ...zeroed.items]),
    };
  }

  private describeFunctions(items: readonly Item[]): FunctionInfo[] {
    return items.flatMap((item) => {
      const { definition, unit } = item;
      if (definition.kind !== "function") return [];
      const { frame, jumpTables, lines, probes, slots } = definition.layout;
      const [name, address, size] = [
        withoutNesting(sourceName(definition.name)),
        this.addressOf(item),
        sizeOf(definition),
      ];
      return { name, address, size, inLibrary: !unit, frame, jumpTables, lines, probes, slots };
    });
  }

  private describeObjects(items: readonly Item[]): ObjectInfo[] {
    return items.flatMap((item) => {
      const { definition, unit } = item;
      if (definition.kind !== "data") return [];
      const { name, size, variable } = definition;
      return { name: sourceName(name), address: this.addressOf(item), size, inLibrary: !unit, variable };
    });
  }

  private code({ items, start, end }: Section): Uint32Array {
    const words = new Uint32Array((end - start) / 4);
    for (const item of items) {
      if (item.definition.kind !== "function") continue;
      const first = (this.addressOf(item) - start) / 4;
      words.set(item.definition.words, first);
      for (const relocation of item.definition.relocations) {
        words[first + relocation.offset / 4] |= fieldFor(relocation.kind, this.valueOf(relocation, item));
      }
    }
    return words;
  }

  private segment({ items, start, end }: Section): Segment {
    const bytes = new Uint8Array(end - start);
    const view = new DataView(bytes.buffer);
    const isLittle = this.byteOrder === "little";
    for (const item of items) {
      if (item.definition.kind !== "data") continue;
      const first = this.addressOf(item) - start;
      bytes.set(item.definition.bytes, first);
      for (const relocation of item.definition.relocations) {
        const value = this.valueOf(relocation, item);
        if (relocation.kind === "doubleword") view.setBigInt64(first + relocation.offset, BigInt(value), isLittle);
        else view.setInt32(first + relocation.offset, value, isLittle);
      }
    }
    return { address: start, bytes };
  }

  private valueOf({ symbol, addend }: Relocation, { unit }: Item): number {
    return this.addressOf(this.symbols.resolve(symbol, unit)) + addend;
  }
}

function fieldFor(kind: RelocationKind, address: number): number {
  if (kind === "jump") return (address >>> 2) & 0x03ff_ffff;
  return kind === "high" ? highHalf(address) : address & 0xffff;
}
