import { type MemoryImage, sizeBeyond } from "./pages.ts";
import { isBefore, type Position } from "./position.ts";

interface Saved {
  readonly position: Position;
  readonly memory: MemoryImage;
  /** The bytes held by the program's files. */
  readonly extraSize: number;
}

export interface CheckpointLimits {
  /** In instructions. A seek replays at most this many, until the run outgrows the other limits. */
  readonly interval: number;
  readonly bytes: number;
  readonly count: number;
}

export const defaultLimits: CheckpointLimits = { interval: 250_000, bytes: 96 << 20, count: 2048 };

/** Saved states, evenly spread over a run. When they outgrow their limits, every other one is dropped. */
export class Checkpoints<Checkpoint extends Saved> {
  private kept: Checkpoint[];
  private interval: number;
  private size = 0;

  constructor(
    first: Checkpoint,
    private readonly limits: CheckpointLimits,
  ) {
    this.kept = [first];
    this.interval = limits.interval;
  }

  /** The time from which another is wanted. */
  get nextTime(): number {
    return this.kept[this.kept.length - 1].position.time + this.interval;
  }

  add(checkpoint: Checkpoint): void {
    this.size += costOf(checkpoint, this.kept.at(-1));
    this.kept.push(checkpoint);
    if (this.size <= this.limits.bytes && this.kept.length <= this.limits.count) return;
    this.keep(this.kept.filter((_, index) => index % 2 === 0));
    this.interval *= 2;
  }

  /** The latest from which the run has still to reach `goal`, or else the first. */
  before(goal: Position): Checkpoint {
    return this.kept.findLast(({ position }) => isBefore(position, goal)) ?? this.kept[0];
  }

  discardFrom(goal: Position): void {
    this.keep(this.kept.filter(({ position }, index) => index === 0 || isBefore(position, goal)));
  }

  private keep(checkpoints: Checkpoint[]): void {
    this.kept = checkpoints;
    this.size = checkpoints.slice(1).reduce((size, each, index) => size + costOf(each, checkpoints[index]), 0);
  }
}

/** The checker keeps two words of shadow for each word of memory, and saves them as the memory is saved. */
const shadowShare = 2;

const costOf = ({ memory, extraSize }: Saved, earlier: Saved | undefined): number =>
  (1 + shadowShare) * sizeBeyond(memory, earlier?.memory) + extraSize;
