/** Hands a run its input: first what its description holds, then what the host has. It records the latter. */
import { type InputKind, readsKeys, type TerminalMode, usualMode } from "../../runtime/os/terminal/state.ts";
import {
  type Arrival,
  arrivalAt,
  arrivalOf,
  madeUpKey,
  type Played,
  play,
  playIfDue,
  type TapePosition,
  worthKeeping,
} from "../../runtime/os/terminal/tape.ts";
import type { Input } from "./input.ts";

/** What a host at a keyboard is told whenever any of it changes. It holds for a read that is already open, too. */
export interface TerminalNews extends TerminalMode {
  /** Whether the program can do nothing until something is typed. */
  readonly isWaiting: boolean;
  /** Keys that the program has not taken. They come before all that has been typed since. */
  readonly returned?: readonly Uint8Array[];
  /** Whether what has been typed ahead is to be dropped. */
  readonly discards?: boolean;
}

export interface InputHost {
  /** More input than the description has, or undefined at its end. */
  readonly read?: () => Promise<Uint8Array | undefined>;
  /** Hears each line of the description's own input as the program takes it. */
  readonly echo?: (piece: Uint8Array) => void;
  readonly onTerminal?: (news: TerminalNews) => void;
}

/** A pipe may never end, so only this many bytes of what the host gives are kept for a repeat. */
const mostRecorded = 16 * 2 ** 20;
/** How long a pipe gets to bring what it already holds, and how many pieces of that are fetched. */
const headStart = { milliseconds: 100, pieces: 4 };

const endOfInput = new Uint8Array();
const newline = 10;

export class InputFeed {
  /** Whether the program wanted more than was described, and there was no host to ask. */
  ranDry = false;
  /** How many bytes the program was handed. Undefined until it asks. */
  bytesGiven: number | undefined;
  private readonly tape: { pieces: Uint8Array[]; arrivals: Arrival[] };
  private readonly position: TapePosition = { taken: 0, misses: 0 };
  private received = 0;
  /** The host's open read, and what its reads have brought that the program has not taken. */
  private reading: Promise<void> | undefined;
  private arrived: { readonly piece: Uint8Array; readonly isKey: boolean }[] = [];
  private news: TerminalNews = { ...usualMode, isWaiting: false };
  private isWaiting = false;
  private discards = false;

  constructor(
    private readonly input: Input,
    private readonly host: InputHost,
    private readonly modeNow: () => TerminalMode,
  ) {
    this.tape = { pieces: [...input.pieces], arrivals: input.pieces.map((_, index) => arrivalOf(input, index)) };
  }

  /** Describes the input with all that has been read. */
  get record(): Input {
    const arrivals = worthKeeping(this.tape.arrivals);
    return { ...this.input, pieces: [...this.tape.pieces], ...(arrivals && { arrivals }) };
  }

  private get isLive(): boolean {
    return !this.input.isComplete && this.host.read !== undefined;
  }

  private get hasPlayedAll(): boolean {
    return this.position.taken === this.tape.pieces.length;
  }

  /** For a program that may look without waiting: what a pipe or a file holds from the start must be found at once. */
  async fetchAhead(): Promise<void> {
    if (!this.isLive || this.input.source === "terminal") return;
    if (this.input.source === "file") return this.open();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<boolean>((resolve) => {
      timer = setTimeout(resolve, headStart.milliseconds, true);
    });
    while (this.arrived.length < headStart.pieces && this.arrived.at(-1)?.piece.length !== 0)
      if (await Promise.race([this.open(), late])) break;
    clearTimeout(timer);
  }

  /** For a program that waits. An empty piece is an end of input. */
  async next(): Promise<Uint8Array> {
    const { kind } = this.modeNow();
    const played = play(this.tape, this.position, kind);
    if (played) return this.hand(played);
    if (kind === "any-key" && !(this.isLive && this.host.onTerminal)) return madeUpKey.piece;
    if (!this.isLive) {
      this.ranDry ||= !this.input.isComplete;
      return this.hand({ piece: endOfInput, isEchoed: false });
    }
    this.isWaiting = true;
    this.tellHost();
    while (this.arrived.length === 0) {
      await this.open();
      this.tellHost();
    }
    this.isWaiting = false;
    const piece = this.takeArrived(this.modeNow().kind);
    this.tellHost();
    return piece;
  }

  /** For a program that does not wait. */
  look(kind: InputKind): Uint8Array | undefined {
    this.bytesGiven ??= 0;
    if (this.hasPlayedAll && this.input.isComplete) return endOfInput;
    if (this.hasPlayedAll && this.isLive && !this.isWaiting) {
      this.tellHost();
      const piece = this.arrived.length > 0 ? this.takeArrived(kind) : undefined;
      // The next key is asked for at once, so that the very next look can find it.
      if (this.arrived.length === 0 && (!piece || kind === "key")) void this.open();
      if (piece) return piece;
    }
    const played = playIfDue(this.tape, this.position, kind);
    return played && this.hand(played);
  }

  /** Drops what has been typed ahead. That was never recorded, so a repeat has nothing to drop. */
  discard(): void {
    if (this.isWaiting) return;
    this.arrived = [];
    this.discards = true;
  }

  /** Lets the host know of any change. */
  tellHost(): void {
    if (!this.isLive || this.input.source !== "terminal") return;
    const { kind, hasSignals } = this.modeNow();
    const { news, isWaiting, discards } = this;
    const returned = readsKeys(kind) ? [] : this.takeBackKeys();
    const isSame = kind === news.kind && hasSignals === news.hasSignals && isWaiting === news.isWaiting;
    if (isSame && !discards && returned.length === 0) return;
    this.discards = false;
    this.news = { kind, hasSignals, isWaiting, returned, discards };
    this.host.onTerminal?.(this.news);
  }

  /** A key that came too late to be read as one belongs to the line that is read next. */
  private takeBackKeys(): Uint8Array[] {
    if (!this.host.onTerminal || !this.arrived.some(({ isKey }) => isKey)) return [];
    return this.arrived.splice(0).map(({ piece }) => piece);
  }

  private open(): Promise<void> {
    this.reading ??= this.readFromHost();
    return this.reading;
  }

  private async readFromHost(): Promise<void> {
    const wasKey = readsKeys(this.news.kind);
    const piece = (await this.host.read?.().catch(() => undefined)) ?? endOfInput;
    const isKey = wasKey && piece.length > 0 && piece.at(-1) !== newline && !this.isWaiting;
    this.arrived.push({ piece, isKey });
    this.reading = undefined;
  }

  private takeArrived(kind: InputKind): Uint8Array {
    const piece = this.arrived.shift()?.piece ?? endOfInput;
    const { tape, position } = this;
    this.received += piece.length;
    if (this.received <= mostRecorded) {
      tape.arrivals.push(arrivalAt(position, kind));
      position.taken = tape.pieces.push(piece);
    }
    position.misses = 0;
    return this.hand({ piece, isEchoed: false }, kind);
  }

  /** The key that ends a pause is no input to speak of. */
  private hand({ piece, isEchoed }: Played, kind = this.modeNow().kind): Uint8Array {
    if (isEchoed) this.host.echo?.(piece);
    if (kind !== "any-key") this.bytesGiven = (this.bytesGiven ?? 0) + piece.length;
    return piece;
  }
}
