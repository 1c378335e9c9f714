import { textWidth } from "../cell-width.ts";
import { asEcho } from "../echo.ts";

/** What the keys that were typed amount to: text for the program, or the end of its input. */
export type Entry = { readonly kind: "text"; readonly text: string } | { readonly kind: "end" };

interface Line {
  readonly before: string;
  readonly after: string;
}

const emptyLine: Line = { before: "", after: "" };

// Without a plain character to build on, a combining mark counts as one.
const firstCharacter = (text: string): string => /^.\p{Mark}*/su.exec(text)?.[0] ?? "";
const lastCharacter = (text: string): string => /.\p{Mark}*$/su.exec(text)?.[0] ?? "";
export const charactersOf = (text: string): string[] => text.match(/.\p{Mark}*/gsu) ?? [];
const withoutLast = (text: string): string => text.slice(0, text.length - lastCharacter(text).length);
const withoutFirst = (text: string): string => text.slice(firstCharacter(text).length);

type Edit = (line: Line) => Line;

const toStart: Edit = ({ before, after }) => ({ before: "", after: before + after });
const toEnd: Edit = ({ before, after }) => ({ before: before + after, after: "" });
const eraseWord: Edit = ({ before, after }) => ({ before: before.trimEnd().replace(/\S+$/, ""), after });

const edits: ReadonlyMap<string, Edit> = new Map<string, Edit>([
  ["\x7f", ({ before, after }) => ({ before: withoutLast(before), after })], // Backspace
  ["\x1b[3~", ({ before, after }) => ({ before, after: withoutFirst(after) })], // Delete
  ["\x1b[D", ({ before, after }) => ({ before: withoutLast(before), after: lastCharacter(before) + after })], // Left
  ["\x1b[C", ({ before, after }) => ({ before: before + firstCharacter(after), after: withoutFirst(after) })], // Right
  ["\x1b[H", toStart], // Home
  ["\x01", toStart], // Ctrl+A
  ["\x1b[F", toEnd], // End
  ["\x05", toEnd], // Ctrl+E
  ["\x15", ({ after }) => ({ before: "", after })], // Ctrl+U
  ["\x0b", ({ before }) => ({ before, after: "" })], // Ctrl+K
  ["\x17", eraseWord], // Ctrl+W
  ["\b", eraseWord], // Ctrl+Backspace
]);

const historySteps: ReadonlyMap<string, number> = new Map([
  ["\x1b[A", -1],
  ["\x1b[B", 1],
]);

export const endOfInputKey = "\x04";

/** Gives a program whole lines, as a terminal driver does. Keys wait unseen until the program asks for input. */
export class LineEditor {
  private line = emptyLine;
  private keys: string[] = [];
  private nextKey = 0;
  private readonly history: string[] = [];
  private historyIndex = 0;
  private remembers = true;

  constructor(private readonly echo: (text: string) => void) {}

  /** Takes a key, or a paste. An escape sequence is always one key, so a terminal's own reports never become input. */
  type(data: string): void {
    const keys = data.startsWith("\x1b") ? [data] : (data.match(/\r\n|\p{Control}|\P{Control}+/gu) ?? []);
    this.keys = this.keys.slice(this.nextKey).concat(keys);
    this.nextKey = 0;
  }

  /** Puts keys before those that wait. */
  putBack(keys: readonly string[]): void {
    this.keys = keys.concat(this.keys.slice(this.nextKey));
    this.nextKey = 0;
  }

  /** The next key as it is, for a program that does its own editing. */
  takeKey(): Entry | undefined {
    const unfinished = this.line.before + this.line.after;
    if (unfinished !== "") this.putBack([unfinished]);
    this.line = emptyLine;
    const next = this.keys.at(this.nextKey);
    if (next === undefined) return undefined;
    const isWhole = next.startsWith("\x1b") || next === "\r\n";
    const [first] = next;
    if (isWhole || first === next) this.nextKey++;
    else this.keys[this.nextKey] = next.slice(first.length);
    return { kind: "text", text: next.startsWith("\x1b") ? next : first };
  }

  /** Works through the waiting keys until they complete an entry. A line that is not shown stays out of the history. */
  take(isShown = true): Entry | undefined {
    this.remembers = isShown;
    while (this.nextKey < this.keys.length) {
      const entry = this.press(this.keys[this.nextKey++]);
      if (entry) return entry;
    }
    return undefined;
  }

  /** Forgets what was typed for one run, but not the history, which saves typing in the next. */
  clear(): void {
    this.line = emptyLine;
    this.keys = [];
    this.nextKey = 0;
  }

  private press(key: string): Entry | undefined {
    if (key === "\r" || key === "\n" || key === "\r\n") return this.submit("\n");
    if (key === endOfInputKey) return this.line.before + this.line.after === "" ? { kind: "end" } : this.submit("");
    const edit = edits.get(key);
    const step = historySteps.get(key);
    if (edit) this.change(edit(this.line));
    else if (step) this.recall(step);
    else if (key === "\t" || !/\p{Control}/u.test(key)) this.change({ ...this.line, before: this.line.before + key });
    return undefined;
  }

  private submit(ending: string): Entry {
    this.change(toEnd(this.line));
    this.echo(ending);
    const text = this.line.before;
    if (this.remembers && text !== "" && text !== this.history.at(-1)) this.history.push(text);
    this.historyIndex = this.history.length;
    this.line = emptyLine;
    return { kind: "text", text: text + ending };
  }

  private recall(step: number): void {
    const index = this.historyIndex + step;
    if (index < 0 || index > this.history.length) return;
    this.historyIndex = index;
    this.change({ before: this.history[index] ?? "", after: "" });
  }

  /** Redraws with backspaces alone, which the screen lets climb back over a wrapped line. */
  private change(next: Line): void {
    const { before, after } = this.line;
    const kept = next.before.startsWith(before) ? before : "";
    const back = (cells: number): string => "\b".repeat(cells);
    const leftOver = Math.max(0, textWidth(before + after) - textWidth(next.before + next.after));
    this.echo(
      back(textWidth(before) - textWidth(kept)) +
        asEcho(next.before.slice(kept.length) + next.after) +
        " ".repeat(leftOver) +
        back(leftOver + textWidth(next.after)),
    );
    this.line = next;
  }
}
