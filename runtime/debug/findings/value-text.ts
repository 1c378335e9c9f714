/** Values in the words of a finding: as C would write them, and short enough for a line. */
import type { DebugType } from "../../isa/debug-info.ts";
import type { NamedValue } from "../../machine/fault.ts";
import { functionAt } from "../../machine/program.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { isStream, nameOf } from "../../observe/check/wording/objects.ts";
import { counted } from "../../observe/words.ts";
import type { Stored } from "../expression/evaluate.ts";
import { hexAddress, isCharacter, numberText, stringAt } from "../picture/format.ts";
import {
  arrayOf,
  hasUnsetBits,
  isReadable,
  type Place,
  placeOfMember,
  readScalar,
  type Scalar,
  type Subject,
} from "../place.ts";

type Described = Omit<NamedValue, "name">;
type Pointer = Extract<DebugType, { kind: "pointer" }>;

/** How many numbers, short strings and pointers one value may show. */
const budgets = { full: 24, brief: 4 };
/** An array that is longer than `whole` shows only its first elements. */
const shownElements = { whole: 16, first: 10 };
/** Of a larger array or struct, only what is shown is looked at. */
const largestScanned = 1 << 16;
const unset = "unset";
const more = "...";

export function describeValue(subject: Subject, { type, place }: Stored): Described {
  if (type.kind === "pointer" && !hasUnsetBits(subject, place)) return describePointer(subject, type, place);
  const writer = new ValueWriter(subject, budgets.full);
  const value = writer.write(type, place);
  if (value === unset) return { value, flaw: "unset" };
  const length = type.kind === "array" && writer.hasCut ? type.length : undefined;
  return length === undefined ? { value } : { value, note: counted(length, "element") };
}

/** For an argument in the call stack. */
export const briefValue = (subject: Subject, { type, place }: Stored): string =>
  new ValueWriter(subject, budgets.brief).write(type, place);

export function briefPointer(subject: Subject, type: Pointer, held: Scalar, object: MemoryObject | undefined): string {
  const address = Number(held);
  const text = stringBehind(subject, type, address, object) ?? pointerText(subject, type, held, object);
  if (address === 0 || !object?.ending) return text;
  return `${text} /* ${object.ending.kind === "freed" ? "freed" : "dangling"} */`;
}

function describePointer(subject: Subject, type: Pointer, place: Place): Described {
  const held = readScalar(subject.memory, place, type);
  const address = Number(held);
  const object = subject.view.pointeeOf(place.address);
  const string = stringBehind(subject, type, address, object);
  const value = string ?? pointerText(subject, type, held, object);
  if (address === 0 || !object || string) return { value };
  if (object.ending) return { value, flaw: "dangling", note: `dangling: ${fateOf(object)}` };
  const offset = address - object.address;
  if (offset < 0) return { value, flaw: "outside", note: `points before the start of ${nameOf(object)}` };
  if (offset > object.size) return { value, flaw: "outside", note: `points past the end of ${nameOf(object)}` };
  if (offset === object.size) return { value, note: `points just past the end of ${nameOf(object)}` };
  if (isStream(object)) return { value, note: "an open stream" };
  const contents = contentsAt(subject, type.target, address, object);
  // A parameter often has the name of the caller's array that it points to.
  const owner = object.origin.kind === "variable" ? object.origin.owner : undefined;
  const isCallers =
    owner && owner !== subject.view.frameOf(subject.thread, subject.view.depthOf(subject.thread) - 1).info;
  if (contents) return { value, note: `points to ${contents}${isCallers ? `, in "${owner.name}"` : ""}` };
  if (addressText(object, offset, type.target)) return { value };
  return {
    value,
    note: `points ${offset > 0 ? "into" : "to"} ${nameOf(object)}, which has ${counted(object.size, "byte")}`,
  };
}

function fateOf(object: MemoryObject): string {
  const { ending } = object;
  if (ending?.kind !== "freed")
    return `the ${ending?.kind === "return" ? "function" : "block"} of ${nameOf(object)} has ended`;
  if (isStream(object)) return "its stream has been closed";
  return ending.call.function.startsWith("realloc") ? '"realloc" has replaced its block' : "its block has been freed";
}

/** In an array or a block of such elements, all from the pointer on. */
function contentsAt(subject: Subject, target: DebugType, address: number, object: MemoryObject): string | undefined {
  const room = object.address + object.size - address;
  if (target.size === 0 || target.size > room || isOpaque(target)) return undefined;
  const [held, wanted] = [innermost(object.type ?? target), innermost(target)];
  const isUniform = held.kind === wanted.kind && held.size === wanted.size && room % target.size === 0;
  const length = isUniform && !endsOpen(target) ? room / target.size : 1;
  const type = length > 1 ? arrayOf(target, length) : target;
  const writer = new ValueWriter(subject, budgets.full);
  const text = writer.write(type, { address, size: type.size });
  if (text === unset) return length > 1 ? counted(length, "unset element") : "an unset value";
  return length > 1 && writer.hasCut ? `${counted(length, "element")}: ${text}` : text;
}

const innermost = (type: DebugType): DebugType => (type.kind === "array" ? innermost(type.element) : type);

const endsOpen = (type: DebugType): boolean => "members" in type && type.members.at(-1)?.type.size === 0;

/** The library's mutexes and their like. */
const isOpaque = (type: DebugType): boolean =>
  "members" in type && type.members.length > 0 && type.members.every(({ name }) => name?.startsWith("__"));

function stringBehind(
  subject: Subject,
  { target }: Pointer,
  address: number,
  object: MemoryObject | undefined,
): string | undefined {
  const isAlive = object !== undefined && !object.ending && address >= object.address;
  return isAlive && isCharacter(target)
    ? stringText(subject, address, object.address + object.size - address)
    : undefined;
}

function pointerText(subject: Subject, { target }: Pointer, held: Scalar, object: MemoryObject | undefined): string {
  const address = Number(held);
  if (address === 0) return "NULL";
  const code = functionAt(subject.executable, address);
  if (code?.address === address) return code.name;
  return (object && !object.ending && addressText(object, address - object.address, target)) || hexAddress(held);
}

/** `&total` or `&grid[1][2]`, where the pointer is to a variable or to one of its elements. */
function addressText({ origin, type, size }: MemoryObject, offset: number, target: DebugType): string | undefined {
  if (origin.kind !== "variable" || origin.variable.name.startsWith("(") || !type) return undefined;
  let [text, part, rest] = [`&${origin.variable.name}`, type, offset];
  const isReached = (): boolean =>
    rest === 0 &&
    (target.size === 0
      ? part.kind !== "array" || part.element.size === 0
      : part.kind === target.kind && part.size === target.size);
  while (part.kind === "array" && part.element.size > 0 && !isReached()) {
    const index = Math.floor(rest / part.element.size);
    [text, part, rest] = [`${text}[${index}]`, part.element, rest - index * part.element.size];
  }
  // A pointer that has strayed far is better known by its address.
  return isReached() && Math.abs(offset) <= 2 * size ? text : undefined;
}

function stringText(subject: Subject, address: number, room: number): string | undefined {
  return stringAt(subject, address, room)
    ?.text.replace(/…$/, more)
    .replace(/\\\\|(\\[23][0-7]{2})+/g, asUtf8);
}

/** A run of octal escapes reads better as the letters that it spells, if it does. */
function asUtf8(escapes: string): string {
  const bytes = Uint8Array.from(escapes.match(/[0-7]{3}/g) ?? [], (digits) => Number.parseInt(digits, 8));
  const letters = new TextDecoder().decode(bytes);
  return /^[\p{L}\p{M}\p{N}\p{P}\p{S}]+$/u.test(letters) && !letters.includes("\ufffd") ? letters : escapes;
}

class ValueWriter {
  /** Whether elements or members have been left out. */
  hasCut = false;

  constructor(
    private readonly subject: Subject,
    private budget: number,
  ) {}

  write(type: DebugType, place: Place): string {
    const { subject } = this;
    if (type.size === 0 || isOpaque(type) || !isReadable(subject.memory, place)) return this.spend(`{${more}}`);
    const isAggregate = type.kind === "array" || "members" in type;
    if (isAggregate ? this.isWhollyUnset(place) : hasUnsetBits(subject, place)) return this.spend(unset);
    if (type.kind === "array") return this.array(type.element, place);
    if ("members" in type && type.isComplex) {
      const [real, imaginary] = type.members.map((part) => this.write(part.type, placeOfMember(place.address, part)));
      return `${real} + ${imaginary} * I`;
    }
    if ("members" in type) {
      return this.list(type.members.length, type.members.length, (index) => {
        const member = type.members[index];
        const text = this.write(member.type, placeOfMember(place.address, member));
        return member.name ? `.${member.name} = ${text}` : text;
      });
    }
    const value = readScalar(subject.memory, place, type);
    return this.spend(type.kind === "pointer" ? this.pointer(type, place, value) : numberText(value, type));
  }

  private pointer(type: Pointer, place: Place, held: Scalar): string {
    return briefPointer(this.subject, type, held, this.subject.view.pointeeOf(place.address));
  }

  private array(element: DebugType, { address, size }: Place): string {
    const length = Math.floor(size / element.size);
    const string = isCharacter(element) ? stringText(this.subject, address, length) : undefined;
    if (string) return this.spend(string);
    return this.list(length, length <= shownElements.whole ? length : shownElements.first, (index) =>
      this.write(element, { address: address + index * element.size, size: element.size }),
    );
  }

  private list(length: number, most: number, itemAt: (index: number) => string): string {
    const items: string[] = [];
    while (items.length < most && this.budget > 0) items.push(itemAt(items.length));
    this.hasCut ||= items.length < length;
    return `{${[...items, ...(items.length < length ? [more] : [])].join(", ")}}`;
  }

  private isWhollyUnset({ address, size }: Place): boolean {
    if (size > largestScanned) return false;
    for (let at = address; at < address + size; at++) if (this.subject.view.unsetBitsAt(at) !== 0xff) return false;
    return true;
  }

  private spend(text: string): string {
    this.budget -= 1 + (text.length >> 4);
    return text;
  }
}
