import type { ProbeNote, SourceSpan } from "../../../isa/debug-info.ts";
import type { FunctionInfo } from "../../../isa/executable.ts";
import type { Finding } from "../../../machine/fault.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";
import { explainUnset, type UnsetUse } from "../wording/unset.ts";
import type { Operand } from "./operand.ts";

export type NoteOf<Kind extends ProbeNote["kind"]> = Extract<ProbeNote, { kind: Kind }>;

/** One probe in its place. */
export interface ProbePoint {
  readonly state: CheckState;
  readonly info: FunctionInfo;
  readonly address: number;
  readonly span: SourceSpan;
  readonly operands: readonly Operand[];
}

/** The finding stands at the probe's span unless it has its own. */
export function reportAt({ state, span }: ProbePoint, thread: Thread, explain: () => Finding): void {
  state.report(() => ({ span, ...explain() }), thread);
}

/** Says whether the operand is set, and reports it if not. */
export function requireSet(point: ProbePoint, thread: Thread, operand: Operand, use: UnsetUse): boolean {
  if (!operand.isUnset(thread)) return true;
  reportUnset(point, thread, operand, use);
  return false;
}

function reportUnset(point: ProbePoint, thread: Thread, operand: Operand, use: UnsetUse): void {
  reportAt(point, thread, () => explainUnset(point.state, thread, operand.origin(thread), use, false));
}
