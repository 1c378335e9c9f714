/** The part of a record of calls that is drawn, as it stands at the present step. */
import type { Replay } from "../replay/replay.ts";
import type { Argument, CallRecord, RecordedCall } from "./call-record.ts";

export interface CallNode {
  readonly kind: "call";
  readonly key: number;
  readonly name: string;
  /** Absent if the call was made before the record begins. */
  readonly arguments?: readonly Argument[];
  /** "left" is for a call that ended without returning, as through `longjmp` or `exit`. */
  readonly state: "current" | "open" | "returned" | "left" | "future";
  /** Of a call that has yet to return, only when looking ahead. */
  readonly result?: string;
  /** Its first step. */
  readonly step?: number;
  /** On a thread's outermost call, if there are several threads. */
  readonly thread?: number;
  readonly children: readonly TreeNode[];
}

/** Calls that are left out. */
export interface FoldNode {
  readonly kind: "fold";
  readonly key: number;
  readonly count: number;
  readonly isFuture: boolean;
  readonly step?: number;
  /** The call in progress that is shown below them. */
  readonly children: readonly TreeNode[];
}

export type TreeNode = CallNode | FoldNode;

export interface CallTree {
  readonly kind: "calls";
  readonly roots: readonly TreeNode[];
  /** How many calls the record holds, and the steps that it covers. */
  readonly count: number;
  readonly from: number;
  /** Whether the run has more calls than a record holds. */
  readonly isCut: boolean;
  /** Absent if it goes to the end of the run. */
  readonly to?: number;
}

/** Up to `whole` calls are all drawn, so that the picture keeps still. Of more, those `near` the present one. */
const shownCalls = { whole: 200, near: 48, outermost: 2, innermost: 10 };

export function callTree(record: CallRecord, replay: Replay, focus: number, looksAhead: boolean): CallTree {
  const { calls, from, isComplete, reach } = record;
  const now = replay.position.step;
  const alive = new Set(replay.outcome?.kind === "exit" ? [] : replay.guest.threads().map(({ id }) => id));
  const hasBegun = ({ start = 0 }: RecordedCall): boolean => start <= now;
  const isOver = ({ end = Infinity }: RecordedCall): boolean => end < now;
  const isOpen = (call: RecordedCall): boolean => hasBegun(call) && !isOver(call) && alive.has(call.thread);
  const current = calls.findLast((call) => call.thread === focus && isOpen(call));
  const roots = calls.filter(({ parent }) => !parent);
  const anchor = current ?? roots.at(0);
  const shown = new Set(calls.length <= shownCalls.whole || !anchor ? calls : callsAround(anchor, roots));
  const sizes = calls.map(() => 1);
  for (const { index, parent } of calls.toReversed()) if (parent) sizes[parent.index] += sizes[index];
  const resumed = resumptionOf(anchor, shown);
  const hasThreads = roots.some(({ thread }) => thread !== roots[0].thread);

  const stateOf = (call: RecordedCall): CallNode["state"] => {
    if (!hasBegun(call)) return "future";
    if (isOpen(call)) return call === current ? "current" : "open";
    return call.hasReturned ? "returned" : "left";
  };
  const nodeOf = (call: RecordedCall): CallNode => ({
    kind: "call",
    key: call.index,
    name: call.info.name,
    arguments: call.arguments,
    state: stateOf(call),
    result: looksAhead || isOver(call) ? call.result : undefined,
    step: call.start,
    thread: hasThreads && !call.parent ? call.thread : undefined,
    children: nodesOf(call.children),
  });
  const foldOf = (hidden: readonly RecordedCall[]): FoldNode => {
    const below = resumed && hidden.includes(resumed.hidden) ? [resumed.shown] : [];
    const total = (some: readonly RecordedCall[]): number => some.reduce((sum, { index }) => sum + sizes[index], 0);
    const isFuture = !hasBegun(hidden[0]);
    const nearest = isFuture ? hidden[0] : (below[0]?.parent ?? hidden.findLast(hasBegun));
    const count = total(hidden) - total(below);
    return { kind: "fold", key: hidden[0].index, count, isFuture, step: nearest?.start, children: below.map(nodeOf) };
  };
  function nodesOf(siblings: readonly RecordedCall[]): TreeNode[] {
    const groups: RecordedCall[][] = [];
    for (const call of siblings) {
      const last = groups.at(-1);
      if (last && !shown.has(call) && !shown.has(last[0])) last.push(call);
      else groups.push([call]);
    }
    return groups.map((group) => (shown.has(group[0]) ? nodeOf(group[0]) : foldOf(group)));
  }
  return {
    kind: "calls",
    roots: nodesOf(roots),
    count: calls.length,
    isCut: from > 0 || record.isFull,
    from,
    to: isComplete ? undefined : reach.step,
  };
}

/** Both ends of the way to the call, and then its neighbours, nearest first. */
function callsAround(anchor: RecordedCall, roots: readonly RecordedCall[]): Set<RecordedCall> {
  const path: RecordedCall[] = [];
  for (let call: RecordedCall | undefined = anchor; call; call = call.parent) path.push(call);
  const found = new Set([...path.slice(0, shownCalls.innermost), ...path.slice(-shownCalls.outermost)]);
  const onPath = new Set(path);
  for (const call of found) {
    const siblings = call.parent?.children ?? roots;
    const place = siblings.indexOf(call);
    // The siblings of a call whose caller is left out would have nothing to hang from.
    const beside = !call.parent || found.has(call.parent) ? [siblings[place - 1], siblings[place + 1]] : [];
    const below = call.children.find((child) => onPath.has(child)) ?? call.children.at(0);
    for (const next of [below && !onPath.has(below) ? below : undefined, ...beside]) {
      if (next && found.size < shownCalls.near) found.add(next);
    }
  }
  return found;
}

/** Where the way to the anchor has a gap: the outermost call that is left out, and the first shown below the gap. */
function resumptionOf(
  anchor: RecordedCall | undefined,
  shown: ReadonlySet<RecordedCall>,
): { hidden: RecordedCall; shown: RecordedCall } | undefined {
  let below = anchor;
  while (below?.parent && shown.has(below.parent)) below = below.parent;
  let hidden = below?.parent;
  while (hidden?.parent && !shown.has(hidden.parent)) hidden = hidden.parent;
  return below && hidden && { hidden, shown: below };
}
