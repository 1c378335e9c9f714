/** Two accesses that no sequence point orders must not be to one object, if either changes it. */
import { rights } from "../../../machine/memory.ts";
import type { Hook } from "../../../machine/observer.ts";
import { explainUnsequenced } from "../wording/arithmetic.ts";
import { type NoteOf, type ProbePoint, reportAt } from "./probe-point.ts";

export function startSequence({ count }: NoteOf<"sequence">, { state }: ProbePoint): Hook {
  return (thread) => {
    const shadow = state.of(thread);
    for (let index = 0; index < count; index++) shadow.setAccess(index, 0);
  };
}

/**
 * Linking the first node of a ring stores pointers that are there already, and no order can change what is read. Such
 * a store is kept as minus its address, so that it meets only other changes.
 */
export function checkRivalAccess({ accesses, index, rivals }: NoteOf<"rival-access">, point: ProbePoint): Hook {
  const { state, operands } = point;
  const { memory } = state.machine;
  const [pointer, assigned] = [operands[0], operands.at(1)];
  return (thread) => {
    const shadow = state.of(thread);
    const address = pointer.low.value(thread);
    if (address === 0 || pointer.isUnset(thread)) return;
    const isIdle =
      assigned !== undefined &&
      address % 4 === 0 &&
      memory.rightsAt(address) !== rights.none &&
      memory.loadWord(memory.lowWordOf(address, assigned.high ? 8 : 4)) === assigned.low.value(thread);
    shadow.setAccess(index, isIdle ? -address : address);
    for (const rival of rivals) {
      const met = shadow.accessAt(rival);
      const areChanges = accesses[index].isChange && accesses[rival].isChange;
      if (areChanges ? Math.abs(met) !== address : isIdle || met !== address) continue;
      const [change, other] = accesses[index].isChange ? [index, rival] : [rival, index];
      reportAt(point, thread, () => explainUnsequenced(accesses[change], accesses[other]));
    }
  };
}
