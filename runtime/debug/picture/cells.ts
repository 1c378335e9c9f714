import type { DebugMember, DebugType } from "../../isa/debug-info.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import type { Stored, Value } from "../expression/evaluate.ts";
import { arrayOf, hasUnsetBits, isReadable, type Place, placeOfMember, readScalar, type Subject } from "../place.ts";
import {
  type ArrayInMemory,
  type Interests,
  leadingCount,
  markersOn,
  notableIndexes,
  occupiedIndexes,
  widened,
} from "./elements.ts";
import { bytesText, isCharacter, numberText, stringAt } from "./format.ts";
import type { Library } from "./library.ts";
import type { Cell, CellContent } from "./model.ts";
import { describePointer, type PointerContent } from "./pointers.ts";

export interface CellOptions extends Interests {
  /** Without it, the library's objects are shown as the structs that they are made of. */
  readonly library?: Library;
}

/** A pointer that was met, and the object that it was made from. */
export interface Reference {
  readonly cell: Cell & { readonly kind: "pointer" };
  readonly address: number;
  readonly target: DebugType;
  readonly object: MemoryObject;
  /** The array of which the pointer is an element. */
  readonly array: ArrayInMemory | undefined;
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
  /** Whether an array here is one of several that make a matrix. */
  readonly isRow?: boolean;
  /** The array of which it is an element. */
  readonly array?: ArrayInMemory;
}

/** With this many cells, arrays show only their first elements. */
const crowd = 1500;
const mostColumnsAdded = 6;

/** Turns typed memory into cells, and gathers the pointers among them. */
export class CellReader {
  readonly references: Reference[] = [];
  readonly records: Stored[] = [];
  /** What `Interests.columns` should be, by the rows that were met. */
  readonly columns = new Map<string, Set<number>>();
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
    const common = {
      ...naming,
      key,
      typeName: type.name,
      place,
      isLink,
      holdsPointer: type.kind === "pointer",
      isCharacter: isCharacter(type),
    };
    if (!isReadable(this.subject.memory, place) || type.kind === "void" || type.kind === "function")
      return { ...common, kind: "unset" };
    const meaning = this.options.library?.describe(type, place.address);
    if (meaning) return { ...common, ...this.withChanges(key, meaning) };
    if (type.kind === "array") return { ...common, ...this.array(common, type, within) };
    if ("members" in type) {
      if (type.kind === "struct") this.records.push({ type, place });
      const inside = { end: within.end, record: type, isInUnion: within.isInUnion || type.kind === "union" };
      const children = type.members.map((member) => this.member(naming.expression, place.address, member, inside));
      return { ...common, ...((type.isComplex && complexOf(children)) || { kind: type.kind, children }) };
    }
    const bytes = bytesText(this.subject, place);
    if (hasUnsetBits(this.subject, place)) return { ...common, bytes, kind: "unset" };
    const scalar = { ...common, bytes, isChanged: this.isChanged(key, place, bytes) };
    const value = readScalar(this.subject.memory, place, type);
    if (type.kind !== "pointer")
      return { ...scalar, kind: "number", text: numberText(value, type), isFloating: type.kind === "floating" };
    const object = this.subject.view.pointeeOf(place.address);
    const content = this.pointer(BigInt(value), type.target, object);
    if (within.isInUnion && content.state === "wild") return { ...scalar, kind: "number", text: content.text };
    const cell = { ...scalar, ...content };
    if (object && content.state !== "null")
      this.references.push({
        cell,
        address: Number(value),
        target: type.target,
        object,
        array: within.array,
      });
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
        ? this.pointer(BigInt(value), type.target, this.subject.view.objectAt(Number(value)))
        : { kind: "number", text: numberText(value, type) };
    return { ...naming, ...content, key: expression, typeName: type.name };
  }

  private pointer(value: bigint, target: DebugType, object: MemoryObject | undefined): PointerContent {
    const content = describePointer(this.subject, value, target, object);
    const { library } = this.options;
    if (library?.roleOf(target) !== "stream") return content;
    if (object?.ending?.kind === "freed") return { ...content, note: "points to a FILE that has been closed" };
    const stream = content.state === "valid" ? library.describe(target, Number(value)) : undefined;
    return stream?.kind === "library" ? { ...content, note: `points to a FILE: ${stream.text}` } : content;
  }

  private withChanges(key: string, content: CellContent): CellContent & Pick<Cell, "isChanged"> {
    const earlier = this.options.changes?.earlier(key);
    if (content.kind !== "library" || !earlier) return content;
    if (earlier.kind !== "library") return { ...content, isChanged: true };
    const details = content.details.map((detail) => ({
      ...detail,
      isChanged: !earlier.details.some(({ label, text }) => label === detail.label && text === detail.text),
    }));
    return { ...content, details, isChanged: earlier.text !== content.text };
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
    whole: Naming & { key: string; typeName: string; place: Place },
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
    const array = { place, element, length };
    const markers = markersOn(array, this.options, within.array);
    const isRow = within.isRow === true && !string?.length;
    const foldKey = isRow ? `rows ${whole.typeName}` : key;
    const usual = leadingCount(array, { isRow, isCrowded: this.count > crowd, stringLength: string?.length });
    const leading = widened(usual, foldKey, this.options.unfolded);
    const notable = notableIndexes(
      array,
      leading,
      markers,
      this.count > crowd ? { aimedAt: this.options.aimedAt } : this.options,
    );
    if (isRow) this.noteColumns(foldKey, notable);
    const first = Array.from({ length: length <= leading + 1 ? length : leading }, (_, index) => index);
    const occupied = this.count > crowd ? [] : occupiedIndexes(this.subject, array, leading);
    const shown = new Set([...first, ...notable, ...occupied, ...(this.options.columns?.get(foldKey) ?? [])]);
    const inside = { ...within, isRow: true, array };
    const children: Cell[] = [];
    let next = 0;
    for (const index of [...[...shown].sort((a, b) => a - b), length]) {
      if (index > next) {
        const label = `${next}…${index - 1}`;
        const count = index - next;
        children.push({
          kind: "fold",
          count,
          foldKey,
          key: `${key}…${next}`,
          label,
          expression,
          typeName: element.name,
          place: placeOf(next, count),
        });
      }
      const naming = { label: `${index}`, expression: `${owner}[${index}]` };
      if (index < length) children.push(this.read(naming, element, placeOf(index, 1), inside));
      next = index + 1;
    }
    return { kind: "array", children, text: string?.text, markers };
  }

  private noteColumns(foldKey: string, indexes: readonly number[]): void {
    const columns = this.columns.get(foldKey) ?? new Set();
    for (const index of indexes) if (columns.size < mostColumnsAdded) columns.add(index);
    this.columns.set(foldKey, columns);
  }
}

function complexOf([real, imaginary]: readonly Cell[]): (CellContent & Pick<Cell, "isChanged" | "bytes">) | undefined {
  if (real.kind !== "number" || imaginary.kind !== "number") return undefined;
  const text = `${real.text} ${imaginary.text.startsWith("-") ? "-" : "+"} ${imaginary.text.replace(/^-/, "")}i`;
  return {
    kind: "number",
    text,
    bytes: `${real.bytes} ${imaginary.bytes}`,
    isChanged: real.isChanged || imaginary.isChanged,
  };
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
