/** What there is to say about a pointer. */
import type { DebugType } from "../../isa/debug-info.ts";
import { functionAt } from "../../machine/program.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { isReadable, readScalar, type Subject } from "../place.ts";
import { hexAddress, isCharacter, stringAt } from "./format.ts";
import type { CellContent, PointerState } from "./model.ts";

export type PointerContent = Extract<CellContent, { kind: "pointer" }>;

const mostArguments = 8;

/** `object` is the one that the pointer was made from. */
export function describePointer(
  subject: Subject,
  value: bigint,
  target: DebugType,
  object: MemoryObject | undefined,
): PointerContent {
  const address = Number(value);
  const described = (state: PointerState, note: string): PointerContent => ({
    kind: "pointer",
    state,
    text: hexAddress(value),
    note,
  });
  if (address === 0) return { kind: "pointer", state: "null", text: "NULL" };
  const code = functionAt(subject.executable, address);
  if (code?.address === address) return { kind: "pointer", state: "function", text: `${code.name}()` };
  if (!object) return described("wild", "points to no object");
  const name = nameOf(object);
  if (object.ending?.kind === "freed") return described("dangling", "points to a block that has been freed");
  if (object.ending) {
    return described(
      "dangling",
      `points to ${name}, whose ${object.ending.kind === "return" ? "function has returned" : "block has ended"}`,
    );
  }
  const offset = address - object.address;
  if (offset < 0 || offset > object.size) return described("outside", `points outside ${name}`);
  if (offset === object.size && offset > 0) return described("past-end", `points just past the end of ${name}`);
  const text = isCharacter(target) ? stringAt(subject, address, object.size - offset)?.text : undefined;
  // The value of a pointer to the start of a block is the block's only name.
  if (text === undefined && offset === 0 && object.origin.kind === "heap")
    return { kind: "pointer", state: "valid", text: hexAddress(value) };
  const list = object.origin.kind === "system" ? stringsAt(subject, address, target) : undefined;
  const content = described("valid", `points to ${text ?? list ?? partName(object, offset, target)}`);
  return text === undefined ? content : { ...content, string: text };
}

function partName(object: MemoryObject, offset: number, target: DebugType): string {
  const name = nameOf(object);
  const path = object.origin.kind === "variable" && object.type ? pathTo(object.type, offset, target) : undefined;
  if (path !== undefined) return name + path;
  return offset === 0 ? name : `byte ${offset} of ${name}`;
}

/** The members and subscripts that lead to the outermost part at the offset that is no larger than the target. */
function pathTo(type: DebugType, offset: number, target: DebugType): string | undefined {
  if (offset === 0 && (target.size === 0 || type.size <= target.size)) return "";
  const through = (step: string, part: DebugType, start: number): string | undefined => {
    const rest = pathTo(part, offset - start, target);
    return rest === undefined ? undefined : step + rest;
  };
  if (type.kind === "array" && type.element.size > 0) {
    const index = Math.floor(offset / type.element.size);
    return through(`[${index}]`, type.element, index * type.element.size);
  }
  const member = type.kind === "struct" ? type.members.findLast((each) => each.offset <= offset) : undefined;
  return member && through(member.name ? `.${member.name}` : "", member.type, member.offset);
}

function nameOf({ origin, address }: MemoryObject): string {
  if (origin.kind === "variable") return origin.variable.name;
  if (origin.kind === "system") return "the C library's data";
  return origin.kind === "literal" ? "a string literal" : `the block at ${hexAddress(address)}`;
}

/** The start of a list of strings that ends in a null pointer, as `argv` does. */
function stringsAt(subject: Subject, address: number, element: DebugType): string | undefined {
  if (element.kind !== "pointer" || !isCharacter(element.target)) return undefined;
  const texts: string[] = [];
  for (let index = 0; index < mostArguments; index++) {
    const place = { address: address + index * element.size, size: element.size };
    if (!isReadable(subject.memory, place)) return undefined;
    const start = Number(readScalar(subject.memory, place, element));
    if (start === 0) return `{${[...texts, "NULL"].join(", ")}}`;
    texts.push(stringAt(subject, start, Infinity)?.text ?? "?");
  }
  return `{${texts.join(", ")}, …}`;
}
