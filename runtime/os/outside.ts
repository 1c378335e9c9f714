import { failures } from "./errors.ts";
import { positionAfterSeek } from "./file-system.ts";
import type { Host, RunOptions } from "./run.ts";
import type { InputKind } from "./terminal/state.ts";

type OutputStream = Parameters<Host["write"]>[0];

/**
 * Everything by which the world can affect a run, and a run the world. Recording the answers of `now`, `look` and
 * `read` is enough to repeat a run.
 */
export interface Outside {
  /** Milliseconds since 1970. */
  now(): number;
  /** Whether a read would not have to wait. */
  readonly hasInput: boolean;
  /** How many bytes can be read before the next wait or end of input. */
  readonly unread: number;
  /** Whether an end of input follows those bytes. */
  readonly hasEnd: boolean;
  /** Takes in a piece of input, if one has come. */
  look(kind: InputKind): void;
  /** Drops what has been taken in and not read. */
  discardInput(): void;
  /** At most `size` bytes of standard input: none at its end, and undefined if the program must wait. */
  read(size: number): Uint8Array | undefined;
  /** Moves in standard input, as lseek does. Undefined if the program must wait for the file. */
  seek(offset: number, whence: number): number | undefined;
  write(stream: OutputStream, bytes: Uint8Array): void;
}

const newline = 10;

/** The outside as a host gives it. Output is gathered, so that the host hears once what a slice wrote in bits. */
export class HostConnection implements Outside {
  /** What has not been read yet. An empty piece stands for an end of input. */
  input: Uint8Array[] = [];
  /** When the input is a file, it stays whole, and this is where the next read starts. */
  position = 0;
  private output: Uint8Array[] = [];
  private stream: OutputStream = "stdout";

  constructor(
    private readonly host: Host,
    private readonly options: Pick<RunOptions, "terminal" | "isInputFile">,
  ) {}

  now(): number {
    return this.host.now();
  }

  provideInput(bytes: Uint8Array): void {
    if (bytes.length > 0) this.input.push(new Uint8Array(bytes));
  }

  endInput(): void {
    this.input.push(new Uint8Array());
  }

  get hasInput(): boolean {
    return this.input.length > 0;
  }

  get unread(): number {
    let total = 0;
    for (const piece of this.input) {
      if (piece.length === 0) break;
      total += piece.length;
    }
    return Math.max(0, total - this.position);
  }

  /** A file comes in one piece, so nothing can follow it. */
  get hasEnd(): boolean {
    return this.input.some((piece) => this.options.isInputFile || piece.length === 0);
  }

  /** The host may show the piece, which must come after the prompt. */
  look(kind: InputKind): void {
    this.flush();
    const piece = this.host.look?.(kind);
    if (piece) this.input.push(new Uint8Array(piece));
  }

  discardInput(): void {
    this.input = [];
    this.host.discardInput?.();
  }

  /** A terminal gives a line at a time, and can be read again after Ctrl+D. The end of anything else is final. */
  read(size: number): Uint8Array | undefined {
    const piece = this.input.at(0);
    const isTerminal = this.options.terminal.stdin;
    if (piece === undefined || (piece.length === 0 && !isTerminal)) return piece;
    if (this.options.isInputFile) {
      const taken = piece.subarray(this.position, this.position + size);
      this.position += taken.length;
      return taken;
    }
    const available = piece.subarray(0, size);
    const lineLength = isTerminal ? available.indexOf(newline) + 1 : 0;
    const taken = lineLength > 0 ? available.subarray(0, lineLength) : available;
    if (taken.length === piece.length) this.input.shift();
    else this.input[0] = piece.subarray(taken.length);
    return taken;
  }

  seek(offset: number, whence: number): number | undefined {
    if (!this.options.isInputFile) return failures.ESPIPE;
    const file = this.input.at(0);
    const position = file && positionAfterSeek(this.position, file.length, offset, whence);
    if (position !== undefined && position >= 0) this.position = position;
    return position;
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    if (stream !== this.stream) this.flush();
    this.stream = stream;
    if (bytes.length > 0) this.output.push(bytes);
  }

  flush(): void {
    if (this.output.length === 0) return;
    const joined = new Uint8Array(this.output.reduce((total, piece) => total + piece.length, 0));
    let offset = 0;
    for (const piece of this.output) {
      joined.set(piece, offset);
      offset += piece.length;
    }
    this.output = [];
    this.host.write(this.stream, joined);
  }
}
