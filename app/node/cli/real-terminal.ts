/** The terminal that the command runs in, as a program's keyboard. */
import type { ReadStream } from "node:tty";
import { stripVTControlCharacters } from "node:util";
import type { TerminalNews } from "../../run/feed.ts";
import { Keyboard } from "../../run/terminal/keyboard.ts";
import { isTerminal, write } from "./streams.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: A terminal sends its special keys as escape sequences.
const keyPattern = /\x1b(?:\[[0-?]*[ -/]*[@-~]|O.)?|\p{Control}|\P{Control}+/gu;
const signalKeys: ReadonlyMap<string, NodeJS.Signals> = new Map([
  ["\x1a", "SIGTSTP"],
  ["\x1c", "SIGQUIT"],
]);
const endingSignals = ["SIGTERM", "SIGHUP", "SIGQUIT"] as const;

const openStream = (): ReadStream => new (process.getBuiltinModule("node:tty").ReadStream)(0);

/**
 * The terminal keeps its own line editing until the program first asks for anything else. It is then raw until the run
 * ends, and lines are edited here, so that no key is lost or shown while the mode changes.
 */
export class RealTerminal {
  private readonly keyboard = new Keyboard(showTyped, () => process.kill(process.pid, "SIGINT"));
  private raw: ReadStream | undefined;
  /** Hands a read of a line that is still open over to the raw terminal. */
  private handOver: (() => void) | undefined;

  readonly read = (): Promise<Uint8Array | undefined> => (this.raw ? this.keyboard.read() : this.readLine());

  readonly follow = (news: TerminalNews): void => {
    if (!this.raw && (news.kind !== "line" || !news.hasSignals)) this.makeRaw();
    this.keyboard.follow(news);
  };

  readonly restore = (): void => {
    const { raw } = this;
    if (!raw) return;
    this.raw = undefined;
    process.off("exit", this.restore);
    for (const signal of endingSignals) process.off(signal, this.die);
    raw.setRawMode(false).destroy();
  };

  /** A stream for each read: one would end for good at Ctrl+D, and would take lines that were typed for the shell. */
  private readLine(): Promise<Uint8Array | undefined> {
    return new Promise((resolve) => {
      const stream = openStream();
      const finish = (line?: Uint8Array | Promise<Uint8Array | undefined>): void => {
        this.handOver = undefined;
        stream.destroy();
        resolve(line);
      };
      this.handOver = () => finish(this.keyboard.read());
      stream.on("end", finish).on("error", () => finish());
      stream.once("data", finish);
    });
  }

  private makeRaw(): void {
    this.handOver?.();
    const end = (): void => this.keyboard.endInput();
    this.raw = openStream().on("error", end).on("end", end).setRawMode(true).setEncoding("utf8");
    this.raw.on("data", (data: string) => {
      for (const key of data.match(keyPattern) ?? []) this.press(key);
    });
    process.on("exit", this.restore);
    for (const signal of endingSignals) process.on(signal, this.die);
  }

  private press(key: string): void {
    const signal = this.keyboard.mode.hasSignals && process.platform !== "win32" && signalKeys.get(key);
    if (!signal) return void this.keyboard.type(key);
    // The shell gets its usual terminal for as long as the command is suspended.
    this.raw?.setRawMode(false);
    process.kill(process.pid, signal);
    this.raw?.setRawMode(true);
  }

  private readonly die = (signal: NodeJS.Signals): void => {
    this.restore();
    process.kill(process.pid, signal);
  };
}

/** As the terminal itself would, with no colour. */
function showTyped(text: string): void {
  const stream = (["stdout", "stderr"] as const).find(isTerminal);
  if (stream) write(stream, stripVTControlCharacters(text));
}
