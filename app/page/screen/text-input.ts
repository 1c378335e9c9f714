/**
 * Takes all typed text from xterm.js, which loses and doubles characters under an on-screen keyboard. Such a keyboard
 * sends no keys: it edits the text field, and may rewrite a whole word. So each edit is compared with the text before it,
 * and becomes the backspaces and characters that have the same effect.
 */
import { charactersOf } from "../../run/terminal/line-editor.ts";

/** What browsers report for every key that goes to an input method. */
const composingKeyCode = 229;
const backspace = "\x7f";

interface Listener {
  type(data: string): void;
  /** Whether what is typed cannot be taken back, so that an accent must wait for its letter. */
  isFinal(): boolean;
}

export function keysBetween(before: string, after: string): string {
  const [old, now] = [charactersOf(before), charactersOf(after)];
  let kept = 0;
  while (kept < old.length && old[kept] === now[kept]) kept++;
  return backspace.repeat(old.length - kept) + now.slice(kept).join("");
}

/** The listeners are on an ancestor of the field and capture, so that they come before those of xterm.js. */
export class TextInput {
  /** What the field held when it was last read. */
  private sent = "";
  private isComposing = false;

  constructor(
    ancestor: HTMLElement,
    private readonly field: HTMLTextAreaElement,
    private readonly listener: Listener,
  ) {
    const take = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      handle: (event: HTMLElementEventMap[Name]) => void,
    ): void => ancestor.addEventListener(name, handle, { capture: true });
    take("keydown", (event) => {
      if (event.keyCode === composingKeyCode) event.stopPropagation();
    });
    for (const name of ["keypress", "compositionupdate"] as const) take(name, (event) => event.stopPropagation());
    take("compositionstart", (event) => {
      event.stopPropagation();
      this.dropForeignText();
      this.isComposing = true;
    });
    take("compositionend", (event) => {
      event.stopPropagation();
      this.isComposing = false;
      this.readField();
    });
    take("beforeinput", () => this.isComposing || this.dropForeignText());
    take("input", (event) => {
      event.stopPropagation();
      this.readField();
    });
    // xterm.js types a paste itself.
    take("paste", (event) => event.preventDefault());
    field.enterKeyHint = "enter";
    field.autocomplete = "off";
  }

  /** For when the line has changed in another way, so that the field no longer mirrors its end. */
  reset(): void {
    this.field.value = "";
    this.sent = "";
    this.isComposing = false;
  }

  /** xterm.js puts the selection in the field for copying, and empties the field when it loses the focus. */
  private dropForeignText(): void {
    if (this.field.value !== this.sent) this.reset();
  }

  private readField(): void {
    const text = this.field.value;
    const keys = keysBetween(this.sent, text);
    if (this.isComposing && this.listener.isFinal() && /[^ -~]/.test(keys)) return;
    this.sent = text;
    if (text.includes("\n")) this.reset();
    // Keyboards put a no-break space at the end of a field.
    if (keys !== "") this.listener.type(keys.replaceAll("\n", "\r").replaceAll("\u00a0", " "));
  }
}
