const chunkShift = 12;
const chunkMask = (1 << chunkShift) - 1;
const wordsPerSet = 2;

export const noCpu = -1;

/** A set of up to 64 CPUs for each line of memory. Room is taken only where lines are in use. */
export class CpuSets {
  private readonly chunks: (Int32Array | undefined)[];

  constructor(lines: number) {
    this.chunks = new Array((lines >> chunkShift) + 1).fill(undefined);
  }

  add(line: number, cpu: number): void {
    const chunk = this.chunks[line >> chunkShift] ?? new Int32Array(wordsPerSet << chunkShift);
    this.chunks[line >> chunkShift] = chunk;
    chunk[wordsPerSet * (line & chunkMask) + (cpu >> 5)] |= 1 << cpu;
  }

  /** Says whether the CPU was in the set. */
  remove(line: number, cpu: number): boolean {
    const chunk = this.chunks[line >> chunkShift];
    const word = wordsPerSet * (line & chunkMask) + (cpu >> 5);
    if (chunk === undefined || (chunk[word] & (1 << cpu)) === 0) return false;
    chunk[word] ^= 1 << cpu;
    return true;
  }

  /** The lowest member that is at least `least`. */
  next(line: number, least: number): number {
    const chunk = this.chunks[line >> chunkShift];
    for (let word = least >> 5; chunk !== undefined && word < wordsPerSet; word++) {
      const bits = chunk[wordsPerSet * (line & chunkMask) + word] & (-1 << Math.max(least - 32 * word, 0));
      if (bits !== 0) return 32 * word + 31 - Math.clz32(bits & -bits);
    }
    return noCpu;
  }
}
