import type { ByteOrder } from "../../runtime/isa/byte-order.ts";
import type { DataDefinition, Relocation } from "./object-file.ts";

/** The read-only data that code generation adds to a unit: floating constants and jump tables. */
export class UnitPool {
  readonly definitions: DataDefinition[] = [];
  private readonly doubles = new Map<bigint, string>();
  private tableCount = 0;

  constructor(private readonly byteOrder: ByteOrder) {}

  /** The name of a double with these bits. */
  double(bits: bigint): string {
    let name = this.doubles.get(bits);
    if (!name) {
      name = `.double.${this.doubles.size + 1}`;
      this.doubles.set(bits, name);
      const bytes = new Uint8Array(8);
      new DataView(bytes.buffer).setBigInt64(0, bits, this.byteOrder === "little");
      this.define(name, 8, bytes, []);
    }
    return name;
  }

  nameTable(): string {
    return `.table.${++this.tableCount}`;
  }

  /** Addresses are below 2^31, so an entry is one word in every ABI. */
  defineTable(name: string, owner: string, targets: readonly number[]): void {
    const entries = targets.map(
      (addend, index): Relocation => ({ offset: 4 * index, kind: "word", symbol: owner, addend }),
    );
    this.define(name, 4, new Uint8Array(4 * targets.length), entries);
  }

  private define(name: string, alignment: number, bytes: Uint8Array, relocations: readonly Relocation[]): void {
    const size = bytes.length;
    this.definitions.push({
      kind: "data",
      name,
      binding: "local",
      size,
      alignment,
      readOnly: true,
      bytes,
      relocations,
    });
  }
}
