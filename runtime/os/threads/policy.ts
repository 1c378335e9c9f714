import type { Thread } from "../../machine/thread.ts";

/** A thread that can run, and the time on its clock in cycles. */
export interface Candidate {
  readonly thread: Thread;
  readonly time: number;
}

/** A thread runs for so many instructions, or one more for a delay slot, unless it has to wait first. */
export interface Turn {
  readonly thread: Thread;
  readonly instructions: number;
}

/**
 * Changes how one worker interleaves threads. Left to itself, the scheduler gives the thread whose clock is furthest
 * behind a turn whose length it draws from the seed.
 */
export interface SchedulingPolicy {
  /**
   * Asked before each turn while more than one thread exists, with the candidates in order of creation and the turn
   * that the scheduler would give. `instructions` is the count of the whole process.
   */
  choose?(ready: readonly Candidate[], proposed: Turn, instructions: number): Turn;
  /**
   * The cycles for which the thread has been busy; one for each instruction unless given. Its clock adds the time that
   * it spent waiting, as it starts at its creator's time and goes on after a wait at the time of whoever woke it.
   * The events and, in a run with a seed, the program itself read these clocks. A policy that gives this also
   * accounts for threads that share a processor.
   */
  busyCycles?(thread: Thread): number;
  readonly cyclesPerMicrosecond?: number;
}
