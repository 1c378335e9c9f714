/** Where the members of a structure or union lie (manual 7.3, 7.4). */
import type { Span } from "../source/span.ts";
import { alignmentOf, alignUp, sizeOf } from "./measure.ts";
import type { CType, Member, RecordDefinition, RecordLayout } from "./types.ts";

export interface Field {
  readonly name: string | undefined;
  readonly span: Span;
  readonly type: CType;
  /** Of a bit-field. */
  readonly width?: number;
  /** From `_Alignas`. */
  readonly alignment?: number;
  /** The most that its type may ask for, from `#pragma pack` or the attribute `packed`. */
  readonly packing?: number;
  /** A bit-field that starts at the next free bit, even if it then leaves a unit of its type. */
  readonly crossesUnits?: boolean;
}

export function layOut(keyword: RecordDefinition["keyword"], fields: readonly Field[]): RecordLayout {
  const members: Member[] = [];
  let usedBits = 0;
  let alignment = 1;
  for (const field of fields) {
    const { member, endBit } = place(field, keyword === "union" ? 0 : usedBits);
    if (field.width !== 0) members.push(member);
    usedBits = Math.max(usedBits, endBit);
    const onlyPads = field.width !== undefined && field.name === undefined;
    if (!onlyPads) alignment = Math.max(alignment, fieldAlignment(field));
  }
  return { members, size: alignUp(Math.ceil(usedBits / 8), alignment), alignment };
}

const fieldAlignment = ({ type, alignment = 1, packing = Infinity }: Field): number =>
  Math.max(Math.min(alignmentOf(type), packing), alignment);

function place(field: Field, firstFreeBit: number): { member: Member; endBit: number } {
  const { name, span, type, width } = field;
  const size = sizeOf(type) ?? 0;
  if (width === undefined) {
    const offset = alignUp(Math.ceil(firstFreeBit / 8), fieldAlignment(field));
    const isPacked = fieldAlignment(field) < alignmentOf(type);
    return { member: { name, span, type, offset, ...(isPacked && { isPacked }) }, endBit: (offset + size) * 8 };
  }
  if (field.crossesUnits && width > 0) {
    const start = firstFreeBit % 8;
    const bits = { width, start, unitSize: Math.ceil((start + width) / 8) };
    return { member: { name, span, type, offset: (firstFreeBit - start) / 8, bits }, endBit: firstFreeBit + width };
  }
  const unitBits = size * 8;
  const needsNewUnit = width === 0 || (firstFreeBit % unitBits) + width > unitBits;
  const firstBit = needsNewUnit ? alignUp(firstFreeBit, unitBits) : firstFreeBit;
  const start = firstBit % unitBits;
  const member = { name, span, type, offset: (firstBit - start) / 8, bits: { width, start } };
  return { member, endBit: firstBit + width };
}

const isAnonymousRecord = (member: Member): boolean => member.name === undefined && member.type.kind === "record";

const membersOf = (type: CType): readonly Member[] => (type.kind === "record" && type.definition.layout?.members) || [];

/** The members that lead to a name: the anonymous ones that hold it, and last the member itself. */
export function findMember(type: CType, name: string): readonly Member[] | undefined {
  for (const member of membersOf(type)) {
    if (member.name === name) return [member];
    const rest = isAnonymousRecord(member) && findMember(member.type, name);
    if (rest) return [member, ...rest];
  }
  return undefined;
}

/** Every member that `.` can name, those of anonymous members included. */
export function namedMembers(type: CType): Member[] {
  return membersOf(type).flatMap((member) => {
    if (isAnonymousRecord(member)) return namedMembers(member.type);
    return member.name === undefined ? [] : [member];
  });
}

/** Each record is searched once, however many members have its type. */
export function hasConstMember(type: CType, searched = new Set<readonly Member[]>()): boolean {
  if (type.kind === "array") return Boolean(type.element.isConst) || hasConstMember(type.element, searched);
  const members = membersOf(type);
  if (searched.has(members)) return false;
  searched.add(members);
  return members.some((member) => member.type.isConst || hasConstMember(member.type, searched));
}

export function hasFlexibleMember(type: CType): boolean {
  const last = membersOf(type).at(-1)?.type;
  return last?.kind === "array" && last.length === undefined;
}
