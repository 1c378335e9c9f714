import type { RegisterNumber } from "../../../runtime/isa/executable.ts";
import type { Ranges } from "./live-ranges.ts";

/** A register's bit in a set of integer registers, or in a set of floating ones. */
export const bitOf = (register: RegisterNumber): number => 1 << (register & 31);

/**
 * Which real registers of one kind are taken at each position. It is a segment tree whose nodes hold the union of their
 * leaves, so a question takes logarithmic time, and all the marking together is linear in the size of the code.
 */
export class Occupancy {
  private readonly nodes: Int32Array;

  constructor(private readonly positionCount: number) {
    this.nodes = new Int32Array(2 * positionCount);
  }

  /** The set of registers that are taken anywhere in the ranges. */
  takenIn(ranges: Ranges): number {
    const { nodes, positionCount } = this;
    let taken = 0;
    for (let index = 0; index < ranges.length; index += 2) {
      let left = positionCount + ranges[index];
      let right = positionCount + ranges[index + 1];
      for (; left < right; left >>= 1, right >>= 1) {
        if (left & 1) taken |= nodes[left++];
        if (right & 1) taken |= nodes[--right];
      }
    }
    return taken;
  }

  take(register: RegisterNumber, ranges: Ranges): void {
    const { nodes, positionCount } = this;
    const bit = bitOf(register);
    for (let index = 0; index < ranges.length; index += 2) {
      let first = positionCount + ranges[index];
      let last = positionCount + ranges[index + 1] - 1;
      // Above a node that has the bit, all have it.
      for (; last > 0 && !(first === last && nodes[first] & bit); first >>= 1, last >>= 1) {
        for (let node = first; node <= last; node++) nodes[node] |= bit;
      }
    }
  }
}
