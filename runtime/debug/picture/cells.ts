import type { DebugMember, DebugType } from "../../isa/debug-info.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import type { Value } from "../expression/evaluate.ts";
import { arrayOf, hasUnsetBits, isReadable, type Place, placeOfMember, readScalar, type Subject } from "../place.ts";
import { bytesText, isCharacter, numberText, stringAt } from "./format.ts";
import type { Cell, CellContent, Unfolded } from "./model.ts";
import { describePointer } from "./pointers.ts";

/** How memory differs from the moment that was shown before. */
export interface Changes {
  /** The first address from `start` up to `end` that holds something else now. */
  firstIn(start: number, end: number): number | undefined;
  /** The cell with this key as it was shown then. */
  earlier(key: string): Cell | undefined;
}

export interface CellOptions {
  readonly unfolded: Unfolded;
  readonly changes?: Changes;
  /** Addresses that pointers hold. An element at one is never folded away. */
  readonly aimedAt?: readonly number[];
}

/** A pointer that was met, and the object that it was made from. */
export interface Reference {
  readonly cell: Cell & { readonly kind: "pointer" };
  readonly address: number;
  readonly target: DebugType;
  readonly object: MemoryObject;
}

interface Naming {
  readonly label: string;
  readonly expression: string;
}

/** What a cell lies in. */
interface Surroundings {
  /** Where the whole object ends, and with it a last member of unknown length. */
  readonly end: number;
  readonly record?: DebugType;
  /** Only one member of a union means anything, so a pointer in one may be another member's bytes. */
  readonly isInUnion?: boolean;
}

const shownElements = { inFull: 20, ofLongArray: 8, aggregates: 8, characters: 24, whenCrowded: 2 };
/** With this many cells, arrays show only their first elements. */
const crowd = 1500;
const mostChangesFollowed = 3;

/** Each time that a fold is opened, four times as much is shown. */
export const widened = (count: number, key: string, unfolded: Unfolded): number =>
  count * 4 ** Math.min(unfolded[key] ?? 0, 4);

/** Turns typed memory into cells, and gathers the pointers among them. */
export class CellReader {
  readonly references: Reference[] = [];
  private count = 0;

  constructor(
    private readonly subject: Subject,
    private readonly options: CellOptions,
  ) {}

  read(
    naming: Naming,
    type: DebugType,
    place: Place,
    within: Surroundings = { end: place.address + place.size },
  ): Cell {
    this.count++;
    const key = `${place.address} ${naming.label} ${type.name}`;
    const isLink = type.kind === "pointer" && isSameRecord(type.target, within.record);
    const common = { ...naming, key, typeName: type.name, place, isLink };
    if (!isReadable(this.subject.memory, place) || type.kind === "void" || type.kind === "function")
      return { ...common, kind: "unset" };
    if (type.kind === "array") return { ...common, ...this.array(common, type, within) };
    if ("members" in type) {
      const inside = { end: within.end, record: type, isInUnion: within.isInUnion || type.kind === "union" };
      const children = type.members.map((member) => this.member(naming.expression, place.address, member, inside));
      return { ...common, kind: type.kind, children };
    }
    const bytes = bytesText(this.subject, place);
    if (hasUnsetBits(this.subject, place)) return { ...common, bytes, kind: "unset" };
    const scalar = { ...common, bytes, isChanged: this.isChanged(key, place, bytes) };
    const value = readScalar(this.subject.memory, place, type);
    if (type.kind !== "pointer") return { ...scalar, kind: "number", text: numberText(value, type) };
    const object = this.subject.view.pointeeOf(place.address);
    const content = describePointer(this.subject, BigInt(value), type.target, object);
    if (within.isInUnion && content.state === "wild") return { ...scalar, kind: "number", text: content.text };
    const cell = { ...scalar, ...content };
    if (object && content.state !== "null")
      this.references.push({ cell, address: Number(value), target: type.target, object });
    return cell;
  }

  /** The cell for what an expression gave. */
  ofValue(expression: string, result: Value): Cell {
    const { type } = result;
    const naming = { label: expression, expression };
    if ("place" in result) return this.read(naming, type, result.place);
    const { value } = result;
    const content: CellContent =
      type.kind === "pointer"
        ? describePointer(this.subject, BigInt(value), type.target, this.subject.view.objectAt(Number(value)))
        : { kind: "number", text: numberText(value, type) };
    return { ...naming, ...content, key: expression, typeName: type.name };
  }

  private isChanged(key: string, { address, size, bits }: Place, bytes: string): boolean {
    const { changes } = this.options;
    const earlier = changes?.earlier(key);
    if (earlier) return earlier.bytes !== bytes;
    return !bits && changes?.firstIn(address, address + size) !== undefined;
  }

  private member(owner: string, address: number, member: DebugMember, within: Surroundings): Cell {
    const place = placeOfMember(address, member);
    const { name, type } = member;
    const naming = { label: name ?? "", expression: name ? memberExpression(owner, name) : owner };
    if (type.kind !== "array" || type.size > 0 || type.element.size === 0)
      return this.read(naming, type, place, within);
    const flexible = arrayOf(type.element, Math.max(0, Math.floor((within.end - place.address) / type.element.size)));
    return this.read(naming, flexible, { ...place, size: flexible.size }, within);
  }

  private array(
    whole: Naming & { key: string; place: Place },
    { element }: DebugType & { kind: "array" },
    within: Surroundings,
  ): CellContent {
    const { key, expression, place } = whole;
    const length = element.size > 0 ? Math.floor(place.size / element.size) : 0;
    const string = isCharacter(element) ? stringAt(this.subject, place.address, length) : undefined;
    const placeOf = (index: number, count: number): Place => ({
      address: place.address + index * element.size,
      size: count * element.size,
    });
    const owner = /^[*(]/.test(expression) ? `(${expression})` : expression;
    const children: Cell[] = [];
    let next = 0;
    for (const index of [...this.shownIndexes(key, place, element, string?.length), length]) {
      if (index > next) {
        const label = `${next}…${index - 1}`;
        const count = index - next;
        children.push({
          kind: "fold",
          count,
          key: `${key}…${next}`,
          label,
          expression,
          typeName: element.name,
          place: placeOf(next, count),
        });
      }
      const naming = { label: `${index}`, expression: `${owner}[${index}]` };
      if (index < length) children.push(this.read(naming, element, placeOf(index, 1), within));
      next = index + 1;
    }
    return { kind: "array", children, text: string?.text };
  }

  /** The first elements, and those that are pointed to or have just changed. In rising order. */
  private shownIndexes(
    key: string,
    { address, size }: Place,
    element: DebugType,
    stringLength: number | undefined,
  ): number[] {
    if (element.size === 0) return [];
    const { unfolded, changes, aimedAt = [] } = this.options;
    const length = Math.floor(size / element.size);
    const leading = widened(this.usualCount(element, length, stringLength), key, unfolded);
    const indexes = new Set(Array.from({ length: length <= leading + 1 ? length : leading }, (_, index) => index));
    const indexAt = (inside: number): number => Math.floor((inside - address) / element.size);
    const end = address + length * element.size;
    for (const target of aimedAt) if (target >= address && target < end) indexes.add(indexAt(target));
    let from = address + leading * element.size;
    for (let count = 0; count < mostChangesFollowed && from < end && this.count < crowd; count++) {
      const changed = changes?.firstIn(from, end);
      if (changed === undefined) break;
      indexes.add(indexAt(changed));
      from = address + (indexAt(changed) + 1) * element.size;
    }
    return [...indexes].sort((a, b) => a - b);
  }

  private usualCount(element: DebugType, length: number, stringLength: number | undefined): number {
    if (this.count > crowd) return shownElements.whenCrowded;
    if (element.kind === "array" || "members" in element) return shownElements.aggregates;
    if (stringLength && length > shownElements.ofLongArray) return Math.min(stringLength + 1, shownElements.characters);
    return length <= shownElements.inFull ? length : shownElements.ofLongArray;
  }
}

function memberExpression(owner: string, name: string): string {
  if (!owner.startsWith("*")) return `${owner}.${name}`;
  const pointer = owner.slice(1);
  return /^[*(]/.test(pointer) ? `(${pointer})->${name}` : `${pointer}->${name}`;
}

/** A typedef and a tag make two types, which share their list of members. */
function isSameRecord(type: DebugType, record: DebugType | undefined): boolean {
  return "members" in type && record !== undefined && "members" in record && type.members === record.members;
}
