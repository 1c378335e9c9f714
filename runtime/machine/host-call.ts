/** Guest memory as the program itself may use it. An access that the program could not make raises its signal. */
export interface GuestMemory {
  /** Unsigned. */
  loadByte(address: number): number;
  storeByte(address: number, value: number): void;
  /** Signed, 32 bits. */
  loadWord(address: number): number;
  storeWord(address: number, value: number): void;
  loadDouble(address: number): number;
  storeDouble(address: number, value: number): void;
  read(address: number, length: number): Uint8Array;
  write(address: number, bytes: Uint8Array): void;
  /** Up to the null byte, a character for each byte. */
  readString(address: number): string;
  /** A byte for each character, and no null after them. */
  writeString(address: number, text: string): void;
}

export interface HostCallContext {
  /** `$4` to `$7`, as signed 32-bit integers. */
  integer(index: 0 | 1 | 2 | 3): number;
  /** The same registers as addresses. */
  pointer(index: 0 | 1 | 2 | 3): number;
  /** `$f12` and `$f14`. */
  double(index: 0 | 1): number;
  readonly memory: GuestMemory;
  /** The thread's direction of rounding and its flags. */
  floatControl: number;
}

/** A computation that the host does for the library. It keeps no state, so that threads and replay need not know it. */
export interface HostCall {
  /** An integer goes to `$2`, cut to 32 bits, and a double to `$f0`. No other register changes. */
  readonly result: "integer" | "double";
  compute(context: HostCallContext): number;
}

/** By call number. */
export type HostCallTable = Readonly<Record<number, HostCall>>;
