import type { Role } from "./access.ts";
import { type Lane, VectorClock } from "./vector-clock.ts";

/** Code that runs in order whatever the schedule: a thread's own code, one iteration, one section or one task. */
export class Strand {
  /** The time of its accesses, until it next tells another strand what it has done. */
  now = 0;
  /** Earlier times on its lane belong to other strands. */
  since = 0;
  item = 0;
  construct = 0;
  /**
   * Static loops of one shape give an iteration to the same thread (OpenMP 3.0, 2.5.1), so from this time on, the
   * accesses on its lane that have its item number are its own past.
   */
  sameShapeSince = Infinity;
  /** It has branched on a value that tells threads apart, so it need not act alike on another thread. */
  knowsItsThread = false;
  /** It has acted on what it overheard since its latest `ll`, so that value decides whether the `sc` is reached. */
  hasActed = false;

  constructor(
    readonly thread: number,
    readonly lane: Lane,
    public role: Role,
    /** What has happened before it. */
    readonly known = new VectorClock(),
    /**
     * What came before it only because others reached a critical section, or an atomic access, first. That holds while it has the lock, and
     * afterwards only if it acts on what it found there: otherwise it would have done the same had it been the first.
     */
    readonly overheard = new VectorClock(),
  ) {
    this.restart(role, 0);
  }

  /** Becomes a new strand, for which the old one's accesses are another's. */
  restart(role: Role, item: number): void {
    this.role = role;
    this.item = item;
    this.now = this.lane.tick();
    this.since = this.now;
  }

  follows(lane: number, time: number, item: number): boolean {
    if (time <= this.known.timeOn(lane)) return true;
    return lane === this.lane.number && (time >= this.since || (time >= this.sameShapeSince && item === this.item));
  }

  actOnOverheard(): void {
    this.known.join(this.overheard);
    this.hasActed = true;
  }

  /** Lets whoever learns from the clock come after its accesses so far, but not after those to come. */
  publish(clock: VectorClock): void {
    clock.raise(this.lane.number, this.now);
    this.lane.published = Math.max(this.lane.published, this.now);
    this.now = this.lane.tick();
  }
}
