/** The words for a read or a write that its pointer does not allow. */
import { abis } from "../../../isa/abi.ts";
import type { ArrayDescription, DebugType } from "../../../isa/debug-info.ts";
import type { Finding } from "../../../machine/fault.ts";
import type { Thread } from "../../../machine/thread.ts";
import { counted } from "../../words.ts";
import type { Ending, MemoryObject } from "../memory-view.ts";
import type { CheckState } from "../state/check-state.ts";
import { fields } from "../state/object-table.ts";
import type { Site } from "../state/sites.ts";
import {
  calledFunction,
  capitalized,
  culpritFor,
  elementOf,
  extentOf,
  hex,
  isStream,
  nameOf,
  noteAt,
  notesOn,
  withArticle,
} from "./objects.ts";

export interface Attempt {
  readonly kind: "load" | "store";
  readonly address: number;
  readonly size: number;
  readonly inLibrary: boolean;
}

/** An attempt, and who made it. */
interface Scene extends Attempt {
  readonly called: string | undefined;
  /** Such as `"strcpy" tried to write`. */
  readonly tried: string;
}

/** The bytes that a pointer may reach. */
interface Extent {
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly element: DebugType | undefined;
  readonly isBlock: boolean;
  readonly notes: Finding["notes"];
}

/** An address below this is taken for a member or an element reached through a null pointer. */
const nullReach = 0x1_0000;
const handlesStrings = /^(st[rp]|f?gets|f?puts|ato)|printf$|scanf$/;

function sceneOf(state: CheckState, thread: Thread, attempt: Attempt): Scene {
  const called = calledFunction(state, thread, attempt.inLibrary);
  return { ...attempt, called, tried: `${culpritFor(called)} tried to ${attempt.kind === "load" ? "read" : "write"}` };
}

export function explainAccess(state: CheckState, thread: Thread, id: number, attempt: Attempt): Finding {
  const scene = sceneOf(state, thread, attempt);
  const object = state.describe(id);
  if (!object) return explainNoObject(state, state.objects.get(id, fields.root), scene);
  const finding = object.ending
    ? explainEnded(object, object.ending, scene)
    : explainBounds(violatedExtent(state, id, object, attempt), scene);
  return { ...finding, object: extentOf(object) };
}

function explainNoObject(state: CheckState, id: number, { tried }: Scene): Finding {
  const site = state.siteOf(id);
  if (site.kind === "cut") return explainCut(site);
  if (state.objects.get(id, fields.ending) === 0) {
    return { id: "bad-argument", message: `${tried} more arguments from a va_list than were passed.` };
  }
  return { id: "use-after-return", message: `${tried} from a va_list whose function has returned.` };
}

export function explainCut({ typeName, span }: Extract<Site, { kind: "cut" }>): Finding {
  return {
    id: "pointer-truncated",
    message: `This pointer has been cut short: it was kept in ${withArticle(typeName)}, which holds 32 of its 64 bits.`,
    why: "Under -64 a pointer does not fit in an int. Keep it in a pointer, or in an intptr_t from <stdint.h>.",
    notes: noteAt(span, "Its upper half was lost here."),
  };
}

export const explainClosed = (lead: string, notes: Finding["notes"]): Finding => ({
  id: "use-after-free",
  message: `${lead} is already closed.`,
  why: "After fclose, a FILE pointer may not be used again, not even for another fclose.",
  notes,
});

function explainEnded(object: MemoryObject, ending: Ending, { tried, called }: Scene): Finding {
  const [name, notes] = [nameOf(object), notesOn(object)];
  if (ending.kind === "freed") {
    if (isStream(object)) return explainClosed(`${culpritFor(called)} was given a stream that`, notes);
    const wasResized = ending.call.function.startsWith("realloc");
    return {
      id: "use-after-free",
      message: `${tried} ${name} that ${wasResized ? '"realloc" has replaced' : "is already freed"}.`,
      why: wasResized
        ? "realloc may move a block, so all pointers into the old one are stale. Use only the pointer that it returns."
        : "Once a block is freed, no pointer to it may be used. Take what you need from it before calling free.",
      notes,
    };
  }
  if (ending.kind === "scope") {
    return {
      id: "use-after-scope",
      message: `${tried} ${name} after the block that declares it has ended.`,
      why: "A variable lives only until the closing brace of its block. Declare it further out.",
      notes,
    };
  }
  const owner = object.origin.kind === "variable" ? object.origin.owner?.name : undefined;
  return {
    id: "use-after-return",
    message: `${tried} ${name} after ${owner ? `its function, "${owner}",` : "its function"} has returned.`,
    why: "A function's local variables end when it returns. For data that must last, use malloc, make the variable static, or let the caller pass in the array.",
    notes,
  };
}

/** The outermost of the nested extents that the attempt leaves: the whole object, a member, or a row. */
function violatedExtent(state: CheckState, id: number, object: MemoryObject, attempt: Attempt): Extent {
  const { objects } = state;
  const site = state.siteOf(id);
  if (site.kind !== "part") {
    const { address, size, origin } = object;
    const [name, notes] = [nameOf(object), notesOn(object)];
    return { name, address, size, element: elementOf(object), isBlock: origin.kind === "heap", notes };
  }
  const parent = objects.get(id, fields.link);
  if (!objects.allows(parent, attempt.address, attempt.size)) return violatedExtent(state, parent, object, attempt);
  const { array } = site;
  const address = objects.get(id, fields.start);
  return {
    name: nameOfArray(array),
    address,
    size: objects.get(id, fields.end) - address,
    element: elementOf({
      origin: { kind: "literal" },
      type: array.type.kind === "array" ? array.type.element : undefined,
    }),
    isBlock: false,
    notes: [...noteOnArray(array), ...(array.kind === "member" ? notesOn(object) : [])],
  };
}

function explainBounds(extent: Extent, scene: Scene): Finding {
  const { name, size, element, notes } = extent;
  const offset = scene.address - extent.address;
  const side = offset < 0 ? "before the start" : "past the end";
  const isIndexed = element !== undefined && !scene.called && size >= element.size;
  const message = isIndexed
    ? `${scene.tried} element ${Math.floor(offset / element.size)}, ${side} of ${name}, which has ${capacityOf(extent)}.`
    : `${scene.tried} ${side} of ${name}, which has ${capacityOf(extent)}.`;
  return { id: "out-of-bounds", message, why: whyOutside(extent, scene), notes };
}

function capacityOf({ size, element, isBlock }: Extent): string {
  const bytes = counted(size, "byte");
  if (!element || element.size === 1) return bytes;
  const count = Math.floor(size / element.size);
  if (!isBlock) return counted(count, "element");
  if (count === 0) return `${bytes}, while one ${element.name} takes ${element.size}`;
  return `${bytes}: room for ${counted(count, "element")} of type ${element.name}`;
}

function whyOutside({ address, size, element, isBlock }: Extent, scene: Scene): string {
  const { called, kind } = scene;
  if (scene.address < address) return "The first element has index 0. An index or a pointer has gone below that.";
  if (called && handlesStrings.test(called)) {
    return kind === "store"
      ? "A string takes one byte more than its length, for the '\\0' that ends it. Make more room, or limit what is stored."
      : "A string must end with '\\0'. This one has none, so the function ran on past it.";
  }
  if (called) return `The size given to "${called}" is more than the object has.`;
  if (isBlock && element && size < element.size)
    return "Ask for the size of the object, not of a pointer: malloc(sizeof *p).";
  const indexes = element
    ? validIndexes(Math.floor(size / element.size))
    : "A pointer may reach only the object that it was made from.";
  return isBlock && element?.size !== 1
    ? `${indexes} A block's size is in bytes: for n elements, ask for n * sizeof *p.`
    : indexes;
}

function validIndexes(length: number): string {
  if (length === 0) return "It has no elements at all.";
  return length === 1 ? "The only valid index is 0." : `The valid indexes are 0 to ${length - 1}.`;
}

function nameOfArray({ kind, name }: ArrayDescription): string {
  if (kind === "row") return name ? `a row of "${name}"` : "a row";
  return kind === "member" ? `the member "${name}"` : `"${name}"`;
}

const noteOnArray = ({ name, declared }: ArrayDescription): NonNullable<Finding["notes"]> =>
  noteAt(declared, `"${name}" is declared here.`);

export function explainIndex(array: ArrayDescription, index: bigint, length: number): Finding {
  const side = index < 0n ? "before the start" : "past the end";
  const hasRows = array.type.kind === "array" && array.type.element.kind === "array";
  const isOffByOne = index === BigInt(length) && length > 0;
  return {
    id: "out-of-bounds",
    message: `Index ${index} is ${side} of ${nameOfArray(array)}, which has ${counted(length, hasRows ? "row" : "element")}.`,
    why: `${validIndexes(length)}${isOffByOne ? " Counting starts at 0, so a loop should test with <, not <=." : ""}`,
    notes: noteOnArray(array),
  };
}

/** For an attempt that the machine would refuse. Undefined if the machine's own words for it say as much. */
export function explainRefusal(state: CheckState, thread: Thread, tag: number, attempt: Attempt): Finding | undefined {
  const { address, size, kind } = attempt;
  const scene = sceneOf(state, thread, attempt);
  const object = state.describe(tag);
  if (address >= 0 && address < nullReach && !object) return explainNull(scene);
  const { executable, memory } = state.machine;
  const works = abis[executable.abi].allowsMisaligned && memory.rightsAt(address) !== 0;
  if (address % size !== 0 && (object || works)) {
    const within = object ? `, ${counted(address - object.address, "byte")} into ${nameOf(object)}` : "";
    const rule = works ? "A PC lets it pass, but in C" : "On MIPS";
    return {
      id: "misaligned-access",
      message: `${scene.tried} ${size} bytes at ${hex(address)}${within}. That address is not a multiple of ${size}.`,
      why: `${rule} a value must lie at a multiple of its size. A cast from a char pointer often breaks that; memcpy can copy from any address.`,
      notes: object && notesOn(object),
      object: object && extentOf(object),
    };
  }
  if (!object) return undefined;
  const [name, notes] = [nameOf(object), notesOn(object)];
  if (kind === "load" || address >= state.machine.executable.data.address) return undefined;
  if (object.origin.kind !== "literal") {
    const why = `${capitalized(name)} lies in read-only memory, and casting the const away does not move it.`;
    return {
      id: "write-to-literal",
      message: `${scene.tried} to ${name}, which is const.`,
      why,
      notes,
      object: extentOf(object),
    };
  }
  return {
    id: "write-to-literal",
    message: `${scene.tried} into the string literal ${quote(state.machine.memory.read(object.address, object.size - 1))}.`,
    why: 'String literals are read-only. For text that can change, declare an array: char s[] = "text";',
    object: extentOf(object),
  };
}

function quote(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return JSON.stringify(text.length > 30 ? `${text.slice(0, 30)}...` : text);
}

function explainNull({ tried, address }: Scene): Finding {
  return {
    id: "null-dereference",
    message: `${tried} through a null pointer${address === 0 ? "" : `, at address ${address}`}.`,
    why: "A null pointer points to nothing. Test for NULL first: a search that finds nothing, the end of a list, and a malloc or fopen that fails all give it.",
  };
}
