/** Output beyond this is counted and not kept. */
const capacity = 8 << 20;

/** All that the terminal has shown, with a cursor that goes back and forth with the run. */
export class Transcript {
  /** How many bytes have been shown at the present moment of the run. */
  length = 0;
  private bytes = new Uint8Array(1 << 12);

  get keptLength(): number {
    return Math.min(this.length, capacity);
  }

  /** A replay writes the same bytes over themselves. */
  add(piece: Uint8Array): void {
    const kept = piece.subarray(0, Math.max(0, capacity - this.length));
    if (kept.length > 0) {
      this.makeRoom(this.length + kept.length);
      this.bytes.set(kept, this.length);
    }
    this.length += piece.length;
  }

  /** What has been kept, from an offset up to the present. */
  since(offset: number, most = Infinity): Uint8Array {
    return this.bytes.slice(offset, Math.min(offset + most, this.keptLength));
  }

  private makeRoom(size: number): void {
    if (size <= this.bytes.length) return;
    const larger = new Uint8Array(Math.min(capacity, 2 * size));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
