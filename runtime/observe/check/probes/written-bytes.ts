/** What goes into a file must have been set. Padding need not be, nor the slack after a string or a union's member. */
import { shiftOfField } from "../../../isa/byte-order.ts";
import type { DebugMember, DebugType } from "../../../isa/debug-info.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { MemoryObject } from "../memory-view.ts";
import type { CheckState } from "../state/check-state.ts";
import type { Site } from "../state/sites.ts";
import { explainUnsetWritten } from "../wording/unset.ts";
import { type NoteOf, type ProbePoint, reportAt } from "./probe-point.ts";

/** Which argument is the data, and those whose product is its size. */
const writers: ReadonlyMap<string, { readonly data: number; readonly factors: readonly number[] }> = new Map([
  ["fwrite", { data: 0, factors: [1, 2] }],
  ["write", { data: 1, factors: [2] }],
  ["pwrite", { data: 1, factors: [2] }],
]);

const byte: DebugType = { kind: "integer", name: "char", size: 1, signed: false, style: "character" };

export function checkWrittenBytes(name: string, call: NoteOf<"call">, point: ProbePoint): Hook | undefined {
  const { state } = point;
  const values = point.operands.slice(1);
  const writer = writers.get(name);
  if (!writer || values.length < 3) return undefined;
  const { span, target } = call.arguments[writer.data];
  const pointer = values[writer.data].low;
  return (thread) => {
    const [start, tag] = [pointer.value(thread), pointer.tag(thread)];
    const size = writer.factors.reduce((product, index) => product * values[index].number(thread), 1);
    // Bytes outside the object are found where the library reads them.
    if (tag <= 0 || size <= 0 || !state.objects.allows(tag, start, size)) return;
    const search = new UnsetSearch(state, start, start + size);
    const object = search.hasUnset(start, start + size) ? state.describe(tag) : undefined;
    const path = object && search.inObject(object, target);
    if (object && path !== undefined)
      reportAt(point, thread, () => ({ ...explainUnsetWritten(name, object, path), span }));
  };
}

const holdsRecords = (type: DebugType | undefined): boolean =>
  type?.kind === "array" ? holdsRecords(type.element) : type !== undefined && "members" in type;

/** Looks among the bytes from `start` to `end` for a part that lacks its value, and gives the path to it. */
class UnsetSearch {
  /** Set for an object of plain bytes. A struct that was copied into it has brought padding along, who knows where. */
  private buffer: Site | undefined;

  constructor(
    private readonly state: CheckState,
    private readonly start: number,
    private readonly end: number,
  ) {}

  hasUnset(from: number, to: number): boolean {
    return this.firstUnset(from, to) !== undefined;
  }

  /** `target` is what the program's pointer said that the bytes are. */
  inObject({ origin, address, type }: MemoryObject, target: DebugType | undefined): string | undefined {
    const isVariable = origin.kind === "variable";
    const isCarved = target && target.size > 0 && holdsRecords(target) && !(isVariable && holdsRecords(type));
    if (!isCarved && !holdsRecords(type)) this.buffer = origin;
    if (isVariable && type && !isCarved) return this.inPart(type.size > 0 ? type : flattened(type), address, this.end);
    const [element, first] = isCarved ? [target, this.start] : [type ?? byte, address];
    const isAlone = first + element.size >= this.end || ("members" in element && endsOpen(element.members));
    const path = isAlone ? this.inPart(element, first, this.end) : this.inElements(element, first, this.end);
    // A path from the middle of the object would name the wrong part.
    return path && (first !== address || (isVariable && isCarved)) ? "" : path;
  }

  /** `limit` is where an array of unknown length ends. */
  private inPart(type: DebugType, address: number, limit: number): string | undefined {
    const end = type.size > 0 && !("members" in type) ? address + type.size : limit;
    if (!this.hasUnset(address, end)) return undefined;
    if (type.kind === "array") return this.inElements(type.element, address, end);
    if (!("members" in type)) return "";
    const paths = type.members.map((member) => this.inMember(member, address, limit));
    if (type.kind === "struct") return paths.find((path) => path !== undefined);
    return paths.length === 0 || paths.includes(undefined) ? undefined : "";
  }

  private inMember(member: DebugMember, owner: number, limit: number): string | undefined {
    const { name, type, offset, bits } = member;
    const address = owner + offset;
    const end = type.size > 0 ? address + type.size : limit;
    const path = bits ? this.inBitField(address, bits) : this.inPart(type, address, end);
    return path === undefined || name === undefined ? path : `.${name}${path}`;
  }

  private inBitField(unit: number, { start, width }: NonNullable<DebugMember["bits"]>): string | undefined {
    const { byteOrder } = this.state.machine.memory;
    for (let bit = start; bit < start + width; bit++) {
      const mask = 1 << shiftOfField(byteOrder, 8, { start: bit & 7, width: 1 });
      if (this.unsetBitsAt(unit + (bit >> 3)) & mask) return "";
    }
    return undefined;
  }

  private inElements(element: DebugType, address: number, end: number): string | undefined {
    const { size } = element;
    if (size === 1 && element.kind === "integer") return this.inCharacters(address, end);
    if (size === 0) return undefined;
    for (let at = this.firstUnset(address, end); at !== undefined; ) {
      const index = Math.floor((at - address) / size);
      const next = address + (index + 1) * size;
      const path = this.inPart(element, next - size, next);
      if (path !== undefined) return `[${index}]${path}`;
      at = this.firstUnset(next, end);
    }
    return undefined;
  }

  private inCharacters(address: number, end: number): string | undefined {
    const { machine, shadow, sites } = this.state;
    const unset = this.firstUnset(address, end);
    if (unset === undefined) return undefined;
    for (let at = Math.max(address, this.start); at < unset; at++)
      if (machine.memory.loadByte(at) === 0) return undefined;
    const origin: Site | undefined = sites.at(-shadow.tagAt(unset));
    const mayBePadding = origin?.kind !== "variable" || holdsRecords(origin.variable.type);
    if (this.buffer && origin !== this.buffer && mayBePadding) return undefined;
    return unset === address ? "" : `[${unset - address}]`;
  }

  private firstUnset(from: number, to: number): number | undefined {
    const end = Math.min(to, this.end);
    for (let at = Math.max(from, this.start); at < end; at++) {
      if (this.state.shadow.maskAt(at) === 0) at |= 3;
      else if (this.unsetBitsAt(at) !== 0) return at;
    }
    return undefined;
  }

  private unsetBitsAt(address: number): number {
    const isWritten = address >= this.start && address < this.end;
    return isWritten ? (this.state.shadow.maskAt(address) >>> this.state.shadow.shiftOf(address, 1)) & 0xff : 0;
  }
}

/** The rows of a variable length array have no size in its type. */
const flattened = (type: DebugType): DebugType =>
  type.kind === "array" && type.element.kind === "array" && type.element.size === 0 ? flattened(type.element) : type;

const endsOpen = (members: readonly DebugMember[]): boolean => members.at(-1)?.type.size === 0;
