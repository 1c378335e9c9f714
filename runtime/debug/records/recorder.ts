import type { FunctionInfo } from "../../isa/executable.ts";
import type { Thread } from "../../machine/thread.ts";
import type { FlowListener } from "../replay/flow-hooks.ts";
import { isBefore, type Pausable, type Position } from "../replay/position.ts";
import type { Replay } from "../replay/replay.ts";
import type { Step } from "../replay/steps.ts";

/** How many instructions a record reaches beyond the present when it has been extended, and at the least. */
const lookAhead = { most: 2_000_000, least: 500_000 };

/** Notes something about a run by going through it once more. It can be stopped, and goes on where it was. */
export abstract class Recorder implements FlowListener {
  /** Whether it has got to the end of the run. */
  isComplete = false;
  protected present: Position;

  constructor(
    protected readonly replay: Replay,
    public reach: Position = { step: 0, time: 0 },
  ) {
    this.present = reach;
  }

  abstract entering(thread: Thread, info: FunctionInfo): void;
  abstract leaving(thread: Thread): void;
  protected abstract step(step: Step): void;
  /** Whether it holds as much as it should. */
  protected abstract get isFull(): boolean;

  /** Leaves the replay wherever the record ends. */
  *extend(present: Position): Pausable<void> {
    const { replay, reach } = this;
    this.present = present;
    if (this.isComplete || this.isFull || reach.time >= present.time + lookAhead.least) return;
    if (isBefore(reach, replay.position) || isBefore(replay.position, reach)) yield* replay.seek(reach);
    replay.flow.listener = this;
    try {
      const halt = yield* replay.runTo({ step: 0, time: present.time + lookAhead.most }, (step) => {
        this.step(step);
        return this.isFull;
      });
      this.isComplete = halt === "ended";
    } finally {
      replay.flow.listener = undefined;
      this.reach = replay.position;
    }
  }
}
