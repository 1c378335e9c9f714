import type { Register } from "../ir.ts";

interface Move {
  readonly to: Register;
  readonly from: Register;
}

/** Orders moves that are meant to happen at once, so that none overwrites what another has yet to read. */
export function orderMoves(moves: readonly Move[], temporaryLike: (register: Register) => Register): Move[] {
  const waiting = new Map<Register, Register>();
  const readers = new Map<Register, number>();
  for (const { to, from } of moves) {
    if (to === from) continue;
    waiting.set(to, from);
    readers.set(from, (readers.get(from) ?? 0) + 1);
  }
  const ordered: Move[] = [];
  const saved = new Map<Register, Register>();
  /** Makes the move into a register, and then the one into its source if that has become free, and so on. */
  const follow = (start: Register): void => {
    for (let to = start, from = waiting.get(to); from !== undefined && !readers.get(to); from = waiting.get(to)) {
      ordered.push({ to, from: saved.get(from) ?? from });
      waiting.delete(to);
      readers.set(from, (readers.get(from) ?? 0) - 1);
      to = from;
    }
  };
  for (const to of waiting.keys()) follow(to);
  // Only cycles are left.
  for (const to of waiting.keys()) {
    const temporary = temporaryLike(to);
    ordered.push({ to: temporary, from: to });
    saved.set(to, temporary);
    readers.set(to, 0);
    follow(to);
  }
  return ordered;
}
