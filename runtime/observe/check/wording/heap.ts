/** The words for a block that is freed wrongly, or not at all. */
import type { SourceSpan } from "../../../isa/debug-info.ts";
import type { Finding } from "../../../machine/fault.ts";
import type { Thread } from "../../../machine/thread.ts";
import { counted } from "../../words.ts";
import type { LibraryCall, MemoryObject } from "../memory-view.ts";
import type { CheckState } from "../state/check-state.ts";
import { explainCut } from "./accesses.ts";
import { calledFunction, culpritFor, extentOf, hex, nameOf, noteAt, notesOn } from "./objects.ts";

const onlyBlocks = "Only the very pointer that malloc, calloc or realloc returned can be freed.";

/** `id` is the object that the pointer belongs to, or 0. */
export function explainBadRelease(state: CheckState, thread: Thread, id: number, address: number): Finding {
  const site = id > 0 ? state.siteOf(id) : undefined;
  if (site?.kind === "cut") return explainCut(site);
  const given = `${culpritFor(calledFunction(state, thread, true))} was given`;
  const object = state.describe(id);
  if (!object) {
    return {
      id: "invalid-free",
      message: `${given} ${hex(address)}, which is not a block from malloc.`,
      why: onlyBlocks,
    };
  }
  return { ...explainReleaseOf(object, address, given), object: extentOf(object) };
}

function explainReleaseOf(object: MemoryObject, address: number, given: string): Finding {
  const [name, notes] = [nameOf(object), notesOn(object)];
  if (object.origin.kind !== "heap") {
    const message = `${given} the address of ${name}, which did not come from malloc.`;
    return { id: "invalid-free", message, why: `${onlyBlocks} Variables and literals need no freeing.`, notes };
  }
  const offset = address - object.address;
  if (offset !== 0) {
    return {
      id: "invalid-free",
      message: `${given} a pointer ${counted(Math.abs(offset), "byte")} ${offset > 0 ? "past" : "before"} the start of ${name}.`,
      why: `${onlyBlocks} Keep it, and walk through the block with a second one.`,
      notes,
    };
  }
  const wasResized = object.ending?.kind === "freed" && object.ending.call.function.startsWith("realloc");
  return {
    id: "double-free",
    message: `${given} ${name} that ${wasResized ? '"realloc" has replaced' : "is already freed"}.`,
    why: wasResized
      ? "realloc frees the block that it is given. Use only the pointer that it returns."
      : "Each block may be freed once, however many pointers lead to it. Copying a pointer does not copy its block.",
    notes,
  };
}

export interface Leak {
  readonly call: LibraryCall;
  readonly count: number;
  readonly bytes: number;
  readonly first: MemoryObject | undefined;
  /** The call of the function that allocated the first of them. */
  readonly caller: SourceSpan | undefined;
}

export function explainLeak({ call, count, bytes, first, caller }: Leak): Finding {
  const size = counted(bytes, "byte");
  return {
    id: "leak",
    span: call.span,
    message:
      count === 1
        ? `A block of ${size} that "${call.function}" allocated here was never freed, and no pointer to it is left.`
        : `${counted(count, "block")} that "${call.function}" allocated here, ${size} in all, were never freed, and the program can no longer reach them.`,
    why: "Free each block before the last pointer to it is overwritten or goes out of scope.",
    notes: noteAt(caller, `${count === 1 ? "It" : "One"} was allocated during this call.`, first?.allocatedAt),
    object: first && extentOf(first),
  };
}
