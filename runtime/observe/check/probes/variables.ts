/** The lives of automatic variables. One gets a record only when its address is taken. */
import type { SourceSpan } from "../../../isa/debug-info.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";
import { fields } from "../state/object-table.ts";
import { frameFields, type ThreadShadow } from "../state/thread-shadow.ts";
import { explainNegativeLength } from "../wording/arithmetic.ts";
import { frameTop } from "./operand.ts";
import { type NoteOf, type ProbePoint, reportAt, requireSet } from "./probe-point.ts";

/** A frame that does not fit on the stack is reported when it is first touched. */
export function markUnset(
  { shadow, machine }: CheckState,
  thread: Thread,
  start: number,
  size: number,
  site: number,
): void {
  if (start >= thread.stack.limit && start + size <= machine.memory.size) shadow.markUnset(start, size, site);
}

export function declare({ slot, alignment }: Omit<NoteOf<"declaration">, "kind">, point: ProbePoint): Hook | undefined {
  const { state, info } = point;
  const { offset, size, variable } = info.slots[slot];
  if (!variable || variable.isParameter) return undefined;
  const site = state.siteOfVariable(variable, info);
  return (thread) =>
    markUnset(state, thread, (frameTop(info, thread) + offset + alignment - 1) & -alignment, size, site);
}

/** A jump may pass a declaration by, and the variable is then no less unset. */
export function enterBody({ hasLabels }: NoteOf<"entry">, point: ProbePoint): Hook | undefined {
  if (!hasLabels) return undefined;
  const declarations = point.info.slots.flatMap((_, slot) => declare({ slot, alignment: 1 }, point) ?? []);
  return (thread) => {
    for (const markVariable of declarations) markVariable(thread);
  };
}

export function tagLocal({ slot, offset }: NoteOf<"local-address">, point: ProbePoint): Hook | undefined {
  const { state, info, operands } = point;
  const { size, variable } = info.slots[slot];
  if (!variable) return undefined;
  const site = state.siteOfVariable(variable, info);
  const pointer = operands[0].low;
  return (thread) => {
    const frames = state.of(thread);
    const known = recordOfVariable(state, frames.get(frameFields.variables), site);
    const start = pointer.value(thread) - offset;
    pointer.setTag(thread, known || addToFrame(state, frames, frameFields.variables, start, size, site));
  };
}

/** Searches a frame's list. 0 if the variable has no record. */
export function recordOfVariable({ objects }: CheckState, first: number, site: number): number {
  let id = first;
  while (id !== 0 && objects.get(id, fields.site) !== site) id = objects.get(id, fields.link);
  return id;
}

export function addToFrame(
  { objects }: CheckState,
  frames: ThreadShadow,
  list: number,
  start: number,
  size: number,
  site: number,
): number {
  const id = objects.create(start, start + size, site, frames.get(list));
  frames.set(list, id);
  return id;
}

export function checkLength(point: ProbePoint): Hook {
  const [length] = point.operands;
  return (thread) => {
    if (requireSet(point, thread, length, "length") && length.number(thread) < 0) {
      reportAt(point, thread, () => explainNegativeLength(length.exact(thread)));
    }
  };
}

export function allocateOnStack({ slot }: NoteOf<"allocation">, point: ProbePoint): Hook {
  const { state, info, span, operands } = point;
  const [{ low: pointer }, size] = operands;
  const variable = slot === undefined ? undefined : info.slots[slot].variable;
  const site = variable
    ? state.siteOfVariable(variable, info)
    : state.sites.numberOf(span, () => ({ kind: "alloca", call: { function: "alloca", span } }));
  const [list, replaced] = [variable ? frameFields.variables : frameFields.others, new Set([site])];
  return (thread) => {
    const frames = state.of(thread);
    if (variable) endVariables(state, frames, replaced);
    const [start, bytes] = [pointer.value(thread), size.number(thread)];
    if (!requireSet(point, thread, size, "length") || start < thread.stack.limit || bytes < 0) return;
    markUnset(state, thread, start, bytes, site);
    pointer.setTag(thread, addToFrame(state, frames, list, start, bytes, site));
  };
}

export function leaveScopes({ open }: NoteOf<"scope">, { state, info }: ProbePoint): Hook | undefined {
  const isOpen = (scope: SourceSpan): boolean =>
    open.some(({ file, start, end }) => scope.start === start && scope.end === end && scope.file === file);
  const closed = new Set<number>();
  for (const slot of state.probes.factsOf(info).addressedSlots) {
    const { variable } = info.slots[slot];
    if (variable?.scope && !isOpen(variable.scope)) closed.add(state.siteOfVariable(variable, info));
  }
  return closed.size === 0 ? undefined : (thread) => endVariables(state, state.of(thread), closed);
}

function endVariables({ objects, byScope }: CheckState, frames: ThreadShadow, sites: ReadonlySet<number>): void {
  let previous = 0;
  for (let id = frames.get(frameFields.variables); id !== 0; id = objects.get(id, fields.link)) {
    if (!sites.has(objects.get(id, fields.site))) {
      previous = id;
      continue;
    }
    objects.set(id, fields.ending, byScope);
    if (previous === 0) frames.set(frameFields.variables, objects.get(id, fields.link));
    else objects.set(previous, fields.link, objects.get(id, fields.link));
  }
}
