import { readsKeys, usualMode } from "../../../runtime/os/terminal/state.ts";
import type { TerminalNews } from "../feed.ts";
import { endOfInputKey, LineEditor } from "./line-editor.ts";

const interruptKey = "\x03";

/** Hands a program what is typed, by lines or by keys as it asks. The page and the command's raw terminal share it. */
export class Keyboard {
  mode = usualMode;
  private readonly editor: LineEditor;
  private deliver: ((bytes: Uint8Array | undefined) => void) | undefined;

  constructor(
    echo: (text: string) => void,
    private readonly interrupt: () => void,
  ) {
    this.editor = new LineEditor((text) => this.mode.kind === "line" && echo(text));
  }

  follow({ kind, hasSignals, returned = [], discards }: TerminalNews): void {
    this.mode = { kind, hasSignals };
    if (discards) this.editor.clear();
    this.editor.putBack(returned.map((key) => new TextDecoder().decode(key)));
    this.serveReader();
  }

  /** Takes a key, or a paste. */
  type(data: string): void {
    if (data === interruptKey && this.mode.hasSignals) {
      this.editor.clear();
      this.interrupt();
      return;
    }
    this.editor.type(data);
    this.serveReader();
  }

  /** The next line or key, or undefined at an end of input. */
  read(): Promise<Uint8Array | undefined> {
    return new Promise((resolve) => {
      this.deliver = resolve;
      this.serveReader();
    });
  }

  /** Hands over an unfinished line first, as Ctrl+D does. Among keys, Ctrl+D would be only one more. */
  endInput(): void {
    if (readsKeys(this.mode.kind)) this.hand(undefined);
    else this.type(endOfInputKey.repeat(2));
  }

  /** A read that is open never ends. What has been typed stays. */
  dropReader(): void {
    this.deliver = undefined;
  }

  reset(): void {
    this.dropReader();
    this.editor.clear();
    this.mode = usualMode;
  }

  private serveReader(): void {
    if (!this.deliver) return;
    const entry = readsKeys(this.mode.kind) ? this.editor.takeKey() : this.editor.take(this.mode.kind === "line");
    if (entry) this.hand(entry.kind === "text" ? new TextEncoder().encode(entry.text) : undefined);
  }

  private hand(bytes: Uint8Array | undefined): void {
    const { deliver } = this;
    this.deliver = undefined;
    deliver?.(bytes);
  }
}
