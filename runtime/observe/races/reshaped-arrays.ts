/** The portions of a reshaped array lie in memory that is no variable, so they are known only from the library's notes. */
import { elementAt, productOf } from "../../isa/distribution.ts";
import { hostCallNumbers } from "../../libc/host/host-calls.ts";
import { CallArguments, resultRegister } from "../../machine/host-context.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Thread } from "../../machine/thread.ts";
import { type DistributionNote, readNote } from "../origin/notes.ts";

const endOf = ({ address, portionStride, dimensions }: DistributionNote): number =>
  address + portionStride * productOf(dimensions.map(({ positions }) => positions));

export class ReshapedArrays {
  private notes: DistributionNote[] = [];

  constructor(private readonly machine: Machine) {}

  /** For a thread that stands at a system call. */
  hear(thread: Thread): void {
    if (thread.get(resultRegister) !== hostCallNumbers.distribute) return;
    const call = new CallArguments(this.machine, thread);
    const note = readNote(call.memory, call.pointer(0));
    if (note.portionStride === 0) return;
    this.notes = [...this.notes.filter((old) => endOf(old) <= note.address || endOf(note) <= old.address), note];
  }

  /** Such as `grid[3][4]`. */
  elementAt(address: number): string | undefined {
    const note = this.notes.find((each) => each.address <= address && address < endOf(each));
    if (!note) return undefined;
    const { name, dimensions, portionStride, elementSize } = note;
    const offset = address - note.address;
    const place = Math.floor((offset % portionStride) / elementSize);
    return `${name}[${elementAt(dimensions, Math.floor(offset / portionStride), place).join("][")}]`;
  }
}
