/** The words for the use of a value that was never set. */
import type { Finding } from "../../../machine/fault.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { MemoryObject } from "../memory-view.ts";
import type { CheckState } from "../state/check-state.ts";
import { isObjectOrigin } from "../state/sites.ts";
import { calledFunction, extentOf, nameOf, noteAt, notesOn } from "./objects.ts";

const uses = {
  branch: "This condition depends on",
  pointer: "This pointer comes from",
  index: "This index comes from",
  divisor: "This divisor comes from",
  length: "This array's length comes from",
  status: "The exit status comes from",
};

export type UnsetUse = keyof typeof uses;

export function explainUnset(
  state: CheckState,
  thread: Thread,
  origin: number,
  use: UnsetUse,
  inLibrary: boolean,
): Finding {
  const called = calledFunction(state, thread, inLibrary);
  if (called) {
    const finding = explainOrigin(state, origin, `What "${called}" read comes from`);
    const readsStrings = /^(str|f?puts|ato)|printf$|sscanf$/.test(called);
    return readsStrings
      ? { ...finding, why: `${finding.why} A string also needs a '\\0' after its last character.` }
      : finding;
  }
  return explainOrigin(state, origin, inLibrary ? "This operation depends on" : uses[use]);
}

export const explainUnsetArgument = (state: CheckState, origin: number, called: string): Finding =>
  explainOrigin(state, origin, `This argument of "${called}" comes from`);

/** `path` leads from the object to the part, as `[2].balance` does. */
export function explainUnsetWritten(called: string, object: MemoryObject, path: string): Finding {
  const { origin } = object;
  const inBlock = path.startsWith(".") ? `the member "${path.slice(1)}"` : path ? `the part "${path}"` : "a part";
  const part = origin.kind === "variable" ? `"${origin.variable.name}${path}"` : `${inBlock} of ${nameOf(object)}`;
  return {
    id: "uninitialized",
    message: `"${called}" would write out ${part}, which was never given a value.`,
    why: "The file would get whatever was in that memory. Set every member and element first, start from = {0} or calloc, or write only what has been filled.",
    notes: notesOn(object),
    object: extentOf(object),
  };
}

/** `origin` is the tag of the unset value. */
function explainOrigin({ sites }: CheckState, origin: number, lead: string): Finding {
  const id = "uninitialized";
  const site = origin < 0 ? sites.at(-origin) : undefined;
  if (site?.kind === "no-result") {
    return {
      id,
      message: `${lead} the result of "${site.function}", which did not return a value.`,
      why: "Every path through a function whose result is used must end in a return statement with a value.",
      notes: noteAt(site.span, `"${site.function}" ended here.`),
    };
  }
  if (!site || !isObjectOrigin(site)) return { id, message: `${lead} something that was never given a value.` };
  const name = nameOf({ origin: site });
  const notes = notesOn({ origin: site });
  if (site.kind !== "variable") {
    const why = `"${site.kind === "alloca" ? "alloca" : "malloc"}" does not clear the memory that it gives. Store into each part before reading it, or use calloc.`;
    return { id, message: `${lead} a part of ${name} that was never given a value.`, why, notes };
  }
  const { type } = site.variable;
  const part =
    type.kind === "array" ? "an element" : "members" in type ? (type.isComplex ? "a part" : "a member") : undefined;
  return {
    id,
    message: part
      ? `${lead} ${part} of ${name} that was never given a value.`
      : `${lead} ${name}, which was never given a value.`,
    why: "A local variable does not start at zero: it holds whatever was in its memory. Give it a value before reading it.",
    notes,
  };
}
