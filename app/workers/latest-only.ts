/**
 * Runs one job at a time, and of those that arrive meanwhile only the last. A slow worker so never builds up a queue.
 * A job learns from `isCurrent` whether its result is still wanted.
 */
export class LatestOnly {
  private latest: Job | undefined;
  private busy = false;

  submit(job: Job): void {
    this.latest = job;
    if (!this.busy) void this.work();
  }

  cancel(): void {
    this.latest = undefined;
  }

  private async work(): Promise<void> {
    const job = this.latest;
    if (!job) return;
    this.busy = true;
    try {
      await job(() => this.latest === job);
    } finally {
      this.busy = false;
      if (this.latest !== job) void this.work();
    }
  }
}

type Job = (isCurrent: () => boolean) => Promise<void>;
