import type { FunctionInfo, ProbeValue, ValueLocation } from "../../../isa/executable.ts";
import { framePointer, stackPointer } from "../../../isa/registers.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";
import { cellsOf } from "../state/thread-shadow.ts";

/** Thirty-two bits of a probe's value, and their shadow. */
interface Word {
  value(thread: Thread): number;
  mask(thread: Thread): number;
  tag(thread: Thread): number;
  setTag(thread: Thread, tag: number): void;
}

class RegisterWord implements Word {
  private readonly index: number;
  private readonly cell: number;

  constructor(
    private readonly state: CheckState,
    register: number,
    half: number,
  ) {
    this.index = 2 * register + half;
    this.cell = cellsOf(register) + 2 * half;
  }

  value(thread: Thread): number {
    return thread.words[this.index];
  }

  mask(thread: Thread): number {
    return this.state.of(thread).cells[this.cell];
  }

  tag(thread: Thread): number {
    return this.state.of(thread).cells[this.cell + 1];
  }

  setTag(thread: Thread, tag: number): void {
    this.state.of(thread).cells[this.cell + 1] = tag;
  }
}

class SpilledWord implements Word {
  constructor(
    private readonly state: CheckState,
    private readonly info: FunctionInfo,
    private readonly offset: number,
  ) {}

  value(thread: Thread): number {
    return this.state.machine.memory.loadWord(this.address(thread));
  }

  mask(thread: Thread): number {
    return this.state.shadow.maskAt(this.address(thread));
  }

  tag(thread: Thread): number {
    return this.state.shadow.tagAt(this.address(thread));
  }

  setTag(thread: Thread, tag: number): void {
    this.state.shadow.setWord(this.address(thread), 0, tag);
  }

  private address(thread: Thread): number {
    return frameTop(this.info, thread) + this.offset;
  }
}

class ConstantWord implements Word {
  constructor(private readonly bits: number) {}

  value(): number {
    return this.bits;
  }

  mask(): number {
    return 0;
  }

  tag(): number {
    return 0;
  }

  setTag(): void {}
}

export function frameTop({ frame }: FunctionInfo, thread: Thread): number {
  return thread.get(frame.usesFramePointer ? framePointer : stackPointer) + frame.size;
}

/** A value that a probe names, wherever the compiler put it. An address is all in its low word. */
export class Operand {
  readonly low: Word;
  /** Absent in a value of 32 bits. */
  readonly high: Word | undefined;
  private readonly bits = new DataView(new ArrayBuffer(8));

  constructor(state: CheckState, info: FunctionInfo, { type, location }: ProbeValue) {
    const isWide = type === "i64" || type === "f64";
    const { memory } = state.machine;
    const wordAt = (place: ValueLocation, half: number, size: number): Word => {
      switch (place.kind) {
        case "register":
          return new RegisterWord(state, place.register, half);
        case "frame":
          return new SpilledWord(
            state,
            info,
            half === 0 ? memory.lowWordOf(place.offset, size) : memory.highWordOf(place.offset),
          );
        case "pair":
          return wordAt(half === 0 ? place.low : place.high, 0, 4);
        case "constant":
          return new ConstantWord(this.wordOfConstant(type, place.value, half));
      }
    };
    this.low = wordAt(location, 0, isWide ? 8 : 4);
    this.high = isWide ? wordAt(location, 1, 8) : undefined;
  }

  isUnset(thread: Thread): boolean {
    return this.low.mask(thread) !== 0 || (this.high !== undefined && this.high.mask(thread) !== 0);
  }

  /** The tag of whichever word has unset bits. */
  origin(thread: Thread): number {
    return (this.high && this.low.mask(thread) === 0 ? this.high : this.low).tag(thread);
  }

  /** As a signed integer, rounded if it needs more than 53 bits. */
  number(thread: Thread): number {
    const low = this.low.value(thread);
    return this.high === undefined ? low : this.high.value(thread) * 2 ** 32 + (low >>> 0);
  }

  exact(thread: Thread): bigint {
    const low = this.low.value(thread);
    return this.high === undefined ? BigInt(low) : (BigInt(this.high.value(thread)) << 32n) | BigInt(low >>> 0);
  }

  floating(thread: Thread): number {
    this.bits.setInt32(4, this.low.value(thread));
    if (this.high === undefined) return this.bits.getFloat32(4);
    this.bits.setInt32(0, this.high.value(thread));
    return this.bits.getFloat64(0);
  }

  private wordOfConstant(type: ProbeValue["type"], value: number | bigint, half: number): number {
    if (type === "f32") this.bits.setFloat32(4, Number(value));
    else if (type === "f64") this.bits.setFloat64(0, Number(value));
    else this.bits.setBigInt64(0, BigInt(value));
    return this.bits.getInt32(half === 0 ? 4 : 0);
  }
}
