/** The words for the use of a value that was never set. */
import type { Finding } from "../../../machine/fault.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";
import { isObjectOrigin } from "../state/sites.ts";
import { calledFunction, nameOf, noteAt, notesOn } from "./objects.ts";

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
  const { kind } = site.variable.type;
  const part = kind === "array" ? "an element" : kind === "struct" || kind === "union" ? "a member" : undefined;
  return {
    id,
    message: part
      ? `${lead} ${part} of ${name} that was never given a value.`
      : `${lead} ${name}, which was never given a value.`,
    why: "A local variable does not start at zero: it holds whatever was in its memory. Give it a value before reading it.",
    notes,
  };
}
