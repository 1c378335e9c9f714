/** Where pointers get their tags, and where those are narrowed, widened and dropped. */
import type { DebugType } from "../../../isa/debug-info.ts";
import type { Hook } from "../../../machine/observer.ts";
import { objectAt } from "../../../machine/program.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";
import { fields, transient } from "../state/object-table.ts";
import { isThreadData, ownCopy } from "../state/thread-locals.ts";
import { explainCut, explainIndex } from "../wording/accesses.ts";
import { explainUnrelatedPointers } from "../wording/arithmetic.ts";
import type { Operand } from "./operand.ts";
import { type NoteOf, type ProbePoint, reportAt, requireSet } from "./probe-point.ts";

/** A last member that is no longer than this only holds the place of a longer one, if its block has room for that. */
const longestPlaceholder = 8;

/** The name must match, as the linker's `edata` may well be where some variable starts. */
export function tagStatic({ symbol, offset }: NoteOf<"static-address">, { state, operands }: ProbePoint): Hook {
  const pointer = operands[0].low;
  let [start, tag] = [0, 0];
  return (thread) => {
    if (pointer.value(thread) - offset !== start) {
      start = pointer.value(thread) - offset;
      tag = objectAt(state.machine.executable, start)?.name === symbol ? (state.statics.get(start) ?? 0) : 0;
    }
    pointer.setTag(thread, tag !== 0 && isThreadData(state, start) ? ownCopy(state, thread, tag) : tag);
  };
}

export function confineToPart({ array }: NoteOf<"part">, { state, operands }: ProbePoint): Hook {
  const [{ low: pointer }, { low: size }] = operands;
  const site = state.sites.numberOf(array, () => ({ kind: "part", array }));
  const { tail } = array;
  return (thread) => {
    const parent = pointer.tag(thread);
    const start = pointer.value(thread);
    if (parent <= 0 || (tail && hasRoomAfter(state, parent, start - tail.offset, tail.structSize, array.type.size)))
      return;
    pointer.setTag(thread, state.objects.createPart(parent, start, start + size.value(thread), site));
  };
}

/** Whether a struct was given extra bytes for its last member, rather than being the first of an array. */
function hasRoomAfter(state: CheckState, id: number, struct: number, structSize: number, tailSize: number): boolean {
  const { objects } = state;
  const site = state.siteOf(objects.get(id, fields.root));
  if (site.kind === "variable") return !holdsStructs(site.variable.type);
  const room = objects.get(id, fields.end) - struct;
  const isAlone = struct === objects.get(id, fields.start) && room > structSize;
  return isAlone && (room % structSize !== 0 || tailSize <= longestPlaceholder);
}

/** A variable of any other type is a buffer that the program carves up as it likes. */
const holdsStructs = (type: DebugType): boolean =>
  type.kind === "array" ? holdsStructs(type.element) : type.kind === "struct";

export function checkIndex({ array }: NoteOf<"index">, point: ProbePoint): Hook {
  const [index, length] = point.operands;
  return (thread) => {
    if (!requireSet(point, thread, index, "index")) return;
    const value = index.number(thread);
    if (value >= 0 && value < length.low.value(thread)) return;
    reportAt(point, thread, () => explainIndex(array, index.exact(thread), length.low.value(thread)));
  };
}

/** A block that has ended is left out, as a program may be repairing its pointers after `realloc`. */
export function checkPointerPair({ operator }: NoteOf<"pointer-pair">, point: ProbePoint): Hook {
  const { state, operands } = point;
  const [{ low: left }, { low: right }] = operands;
  return (thread) => {
    const [one, other] = [left.tag(thread), right.tag(thread)];
    if (one <= 0 || other <= 0 || state.objects.get(one, fields.root) === state.objects.get(other, fields.root)) return;
    const [first, second] = [state.describe(one), state.describe(other)];
    if (!first || !second || first.ending || second.ending) return;
    reportAt(point, thread, () => explainUnrelatedPointers(operator, first, second));
  };
}

/** A table is often passed as its first row. A pointer that has been moved on to a later row is confined to that. */
export function moveToOwnRow(state: CheckState, thread: Thread, { low: pointer }: Operand): void {
  const { objects } = state;
  const tag = pointer.tag(thread);
  if (tag <= 0 || pointer.value(thread) < objects.get(tag, fields.end)) return;
  const site = state.siteOf(tag);
  if (site.kind !== "part" || !site.array.isFirst) return;
  const [address, first, table] = [
    pointer.value(thread),
    objects.get(tag, fields.start),
    objects.get(tag, fields.link),
  ];
  const size = objects.get(tag, fields.end) - first;
  if (size <= 0 || !objects.allows(table, address, 1)) return;
  const start = address - ((address - first) % size);
  pointer.setTag(thread, objects.createPart(table, start, start + size, objects.get(tag, fields.site)));
}

/**
 * A cast to a struct or an array may lead from a member back to what holds it. An integer may have been made into any
 * address, so its tag counts only while it is still in its object.
 */
export function convertToPointer({ target, fromInteger }: NoteOf<"to-pointer">, point: ProbePoint): Hook {
  const { state, operands } = point;
  const { objects } = state;
  const pointer = operands[0].low;
  const widens = fromInteger || target.kind === "struct" || target.kind === "union" || target.kind === "array";
  const type = target.size > 0 ? state.types.numberOf(target, () => target) : 0;
  return (thread) => {
    const tag = pointer.tag(thread);
    if (tag <= 0) return;
    const root = objects.get(tag, fields.root);
    const site = state.siteOf(root);
    const address = pointer.value(thread);
    const start = objects.get(root, fields.start);
    if (site.kind === "cut") reportAt(point, thread, () => explainCut(site));
    if (site.kind === "heap" && address === start && objects.get(root, fields.type) === 0) {
      objects.set(root, fields.type, type);
    }
    const isAstray = fromInteger && (address < start || address > objects.get(root, fields.end));
    if (widens) pointer.setTag(thread, isAstray ? 0 : root);
  };
}

/** Keeping a pointer's low half is harmless, in a hash for example, until that is taken for a pointer again. */
export function markCut({ type }: NoteOf<"narrowing">, { state, span, operands }: ProbePoint): Hook {
  const value = operands[0].low;
  const site = state.sites.numberOf(value, () => ({ kind: "cut", typeName: type.name, span }));
  return (thread) => {
    if (value.tag(thread) <= 0) return;
    const id = state.objects.create(0, 0, site);
    state.objects.set(id, fields.ending, transient);
    value.setTag(thread, id);
  };
}
