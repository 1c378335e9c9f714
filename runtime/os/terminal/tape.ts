/**
 * Recorded input, and how it is played. A program that looks for input without waiting can tell when a piece came, but
 * only by how many of its looks found nothing. So that count is all that is recorded of the time.
 */
import { type InputKind, readsKeys } from "./state.ts";

export interface Arrival {
  /** How many looks found nothing between the piece before and this one. */
  readonly misses: number;
  /** Whether it was taken as a single key, and so was not shown as a line is. */
  readonly isKey: boolean;
}

export interface Tape {
  /** An empty one is an end of input. */
  readonly pieces: readonly Uint8Array[];
  /** By the index of the piece. One that has none is a line, and is there whenever the program looks. */
  readonly arrivals?: readonly Arrival[];
}

export interface TapePosition {
  taken: number;
  /** Since the last piece. */
  misses: number;
}

export interface Played {
  readonly piece: Uint8Array;
  /** Whether the terminal showed it as a line. */
  readonly isEchoed: boolean;
}

const alwaysThere: Arrival = { misses: 0, isKey: false };

/** Stands in for "any key", so that a pause takes nothing from input that was written for the program's questions. */
export const madeUpKey: Played = { piece: Uint8Array.of(13), isEchoed: false };

export const arrivalOf = ({ arrivals }: Tape, index: number): Arrival => arrivals?.[index] ?? alwaysThere;

/** The next piece for a program that waits. Undefined at the end of the tape. */
export function play(tape: Tape, position: TapePosition, kind: InputKind): Played | undefined {
  const piece = tape.pieces.at(position.taken);
  if (!piece) return undefined;
  const { isKey } = arrivalOf(tape, position.taken);
  if (kind === "any-key" && !isKey) return madeUpKey;
  position.taken++;
  position.misses = 0;
  return { piece, isEchoed: kind === "line" && !isKey && piece.length > 0 };
}

/** The next piece for a program that only looks, if it had come by then. */
export function playIfDue(tape: Tape, position: TapePosition, kind: InputKind): Played | undefined {
  const played = position.misses >= arrivalOf(tape, position.taken).misses ? play(tape, position, kind) : undefined;
  if (!played) position.misses++;
  return played;
}

export const arrivalAt = ({ misses }: TapePosition, kind: InputKind): Arrival => ({ misses, isKey: readsKeys(kind) });

/** Undefined if they would say nothing, as for every program that reads only lines. */
export const worthKeeping = (arrivals: readonly Arrival[]): Arrival[] | undefined =>
  arrivals.some(({ misses, isKey }) => misses > 0 || isKey) ? [...arrivals] : undefined;
