/** A position inside an aggregate, which moves through its parts in the order that an initializer fills them. */
import { sizeOf } from "../measure.ts";
import type { ArrayType, BitField, CType, Member, RecordType } from "../types.ts";

/** A part of the object that is being initialized. */
export interface Slot {
  readonly type: CType;
  readonly offset: number;
  readonly bits?: BitField;
}

export interface AggregateSlot extends Slot {
  readonly type: ArrayType | RecordType;
}

export const isAggregate = (slot: Slot): slot is AggregateSlot =>
  slot.type.kind === "array" || slot.type.kind === "record";

/** One aggregate, and which of its parts comes next. */
export class Level {
  index = 0;
  /** Bit-fields that only pad take no initializer (manual 7.11.1). */
  readonly members: readonly Member[];
  private readonly count: number;

  constructor(readonly slot: AggregateSlot) {
    const { type } = slot;
    const all = type.kind === "record" ? (type.definition.layout?.members ?? []) : [];
    this.members = all.filter(({ name, bits }) => name !== undefined || !bits);
    this.count =
      type.kind === "record" ? this.members.length : typeof type.length === "number" ? type.length : Infinity;
  }

  get isUnion(): boolean {
    return this.slot.type.kind === "record" && this.slot.type.definition.keyword === "union";
  }

  get isExhausted(): boolean {
    return this.index >= this.count;
  }

  get part(): Slot {
    const { type, offset } = this.slot;
    if (type.kind === "array") return { type: type.element, offset: offset + this.index * (sizeOf(type.element) ?? 0) };
    const member = this.members[this.index];
    return { type: member.type, offset: offset + member.offset, bits: member.bits };
  }

  advance(): void {
    this.index = this.isUnion ? this.count : this.index + 1;
  }
}

/** The levels that lie between one pair of braces: more than one where inner braces were left out. */
export class Cursor {
  readonly outermost: Level;
  private readonly levels: Level[];

  constructor(slot: AggregateSlot) {
    this.outermost = new Level(slot);
    this.levels = [this.outermost];
  }

  get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  enter(slot: AggregateSlot): void {
    this.levels.push(new Level(slot));
  }

  restart(): void {
    this.levels.length = 1;
  }

  /** Steps out of the levels that are full. False when the outermost is. */
  findRoom(): boolean {
    while (this.level.isExhausted && this.levels.length > 1) {
      this.levels.pop();
      this.level.advance();
    }
    return !this.level.isExhausted;
  }
}
