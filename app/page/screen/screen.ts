import { type ITheme, type IUnicodeVersionProvider, Terminal } from "@xterm/xterm";
import "@xterm/xterm/css/xterm.css";
import { createStore } from "zustand";
import { shallow } from "zustand/shallow";
import { readsKeys, type WindowSize } from "../../../runtime/os/terminal/state.ts";
import { cellWidth } from "../../run/cell-width.ts";
import type { TerminalNews } from "../../run/feed.ts";
import { Keyboard } from "../../run/terminal/keyboard.ts";
import { OutputDecoder } from "../../run/terminal/output-decoder.ts";
import { codeFontSize, designToken, onThemeChange, whenCodeFontLoads } from "../styles/theme.ts";
import { belongsToBrowser } from "./browser-keys.ts";
import { MarkLimit } from "./mark-limit.ts";
import { Pen } from "./pen.ts";
import { followSwipes } from "./swipe.ts";
import { TextInput } from "./text-input.ts";
import { Viewport, type ViewportState } from "./viewport.ts";

export interface TranscriptLine {
  readonly row: number;
  readonly text: string;
}

/** What the controls around the screen show. */
export interface ScreenState extends ViewportState {
  /** Whether the program takes single keys. */
  readonly readsKeys: boolean;
}

const scrollback = 10_000;
/** Rows full of combining marks reach the length first. The page lays all of it out, and hears no Stop meanwhile. */
const transcriptLimits = { rows: 500, length: 40_000 };
const hyperlinkCommand = 8;

/** A full reset, then reverse wraparound, with which Backspace can return to the previous row. */
const freshScreen = "\x1bc\x1b[?45h";
const showCursor = "\x1b[?25h";
const hideCursor = "\x1b[?25l";

/** The terminal: what the program printed, and what is being typed. It outlives the components that show it. */
export class Screen {
  readonly state = createStore<ScreenState>(() => ({
    readsKeys: false,
    hasMoreAbove: false,
    hasMoreBelow: false,
    wantsRoom: false,
  }));
  private readonly element = document.createElement("div");
  private readonly terminal = new Terminal({
    allowProposedApi: true,
    convertEol: true,
    cursorInactiveStyle: "outline",
    fontFamily: designToken("font-code"),
    fontSize: codeFontSize(),
    ignoreBracketedPasteMode: true,
    minimumContrastRatio: 4.5,
    scrollback,
    theme: terminalTheme(),
  });
  readonly viewport = new Viewport(this.terminal, this.element, (state) => this.change(state));
  private readonly keyboard: Keyboard;
  private textInput: TextInput | undefined;
  private decoder = new OutputDecoder();
  private marks = new MarkLimit();
  private pen = new Pen();

  constructor(interrupt: () => void) {
    const { terminal } = this;
    this.keyboard = new Keyboard((text) => this.show(this.decoder.flush() + text), interrupt);
    terminal.unicode.register(characterWidths);
    terminal.unicode.activeVersion = characterWidths.version;
    // A program may colour its output and move the cursor, but it may not put a link on our page.
    terminal.parser.registerOscHandler(hyperlinkCommand, () => true);
    terminal.attachCustomKeyEventHandler((event) => !belongsToBrowser(event, terminal.hasSelection()));
    terminal.onKey(() => this.textInput?.reset());
    terminal.onData((data) => this.keyboard.type(data));
    terminal.write(hideCursor);
    followSwipes(this.element, (right, down) => this.viewport.scrollBy(right, down));
    onThemeChange(() => {
      terminal.options.theme = terminalTheme();
    });
  }

  /** Shows the screen in the container, until the returned function is called. */
  attach(container: HTMLElement): () => void {
    container.append(this.element);
    const observer = new ResizeObserver(() => this.fit());
    void whenCodeFontLoads().then(() => observer.observe(container));
    return () => observer.disconnect();
  }

  size(): WindowSize {
    this.fit();
    return this.viewport.size;
  }

  begin(): void {
    this.keyboard.reset();
    this.textInput?.reset();
    [this.decoder, this.marks, this.pen] = [new OutputDecoder(), new MarkLimit(), new Pen()];
    this.change({ readsKeys: false, wantsRoom: false });
    this.terminal.write(freshScreen, () => this.viewport.reset());
  }

  end(): void {
    this.keyboard.dropReader();
    this.change({ readsKeys: false });
    this.show(this.decoder.flush() + hideCursor, () => this.viewport.showCursorRow());
  }

  write(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => this.show(this.decoder.decode(bytes), resolve));
  }

  /** Hears how the program wants its input. One that is being stepped through is no game, and asks for no room. */
  follow(news: TerminalNews, { isStepped = false } = {}): void {
    const wantsKeys = readsKeys(news.kind);
    // A game hides the cursor, and means it to stay hidden.
    if (news.isWaiting)
      this.show(this.decoder.flush() + (wantsKeys ? "" : showCursor), () => wantsKeys || this.viewport.showCursorRow());
    this.terminal.write("", () => {
      this.viewport.readsKeys = news.kind === "key" && !isStepped;
    });
    this.change({ readsKeys: wantsKeys });
    this.keyboard.follow(news);
  }

  /** The next line or key that is typed, or undefined at an end of input. */
  read(): Promise<Uint8Array | undefined> {
    return this.keyboard.read();
  }

  /** As if the key had been pressed. */
  press(key: string): void {
    const isApplicationKey = this.terminal.modes.applicationCursorKeysMode && key.startsWith("\x1b[");
    this.textInput?.reset();
    this.terminal.input(isApplicationKey ? key.replace("[", "O") : key);
  }

  endInput(): void {
    this.keyboard.endInput();
  }

  focus(): void {
    this.fit();
    this.terminal.focus();
  }

  /** The last lines as plain text, each in one piece even where the screen wraps it. */
  transcript(most = transcriptLimits): TranscriptLine[] {
    const buffer = this.terminal.buffer.active;
    const rows: (TranscriptLine & { readonly isWrapped: boolean })[] = [];
    for (let row = buffer.length - 1, length = 0; row >= 0 && rows.length < most.rows && length < most.length; row--) {
      const line = buffer.getLine(row);
      const text = line?.translateToString(true) ?? "";
      length += text.length;
      rows.push({ row, text, isWrapped: line?.isWrapped ?? false });
    }
    const lines: { row: number; text: string }[] = [];
    for (const { row, text, isWrapped } of rows.reverse()) {
      const last = lines.at(-1);
      if (last && isWrapped) last.text += text;
      else lines.push({ row, text });
    }
    return lines.slice(0, lines.findLastIndex(({ text }) => text !== "") + 1);
  }

  text(): string {
    return this.transcript({ rows: Infinity, length: Infinity })
      .map(({ text }) => `${text}\n`)
      .join("");
  }

  onChange(listener: () => void): () => void {
    const subscription = this.terminal.onWriteParsed(listener);
    return () => subscription.dispose();
  }

  private show(text: string, then?: () => void): void {
    this.terminal.write(this.pen.follow(this.marks.apply(text)), then);
  }

  private change(part: Partial<ScreenState>): void {
    const next = { ...this.state.getState(), ...part };
    if (!shallow(next, this.state.getState())) this.state.setState(next);
  }

  /** The terminal measures its font when it opens, so it opens only once it can be seen. */
  private fit(): void {
    const { terminal, element } = this;
    if (element.offsetHeight === 0) return;
    if (!terminal.element) terminal.open(element);
    if (terminal.textarea)
      this.textInput ??= new TextInput(element, terminal.textarea, {
        type: (data) => terminal.input(data),
        isFinal: () => readsKeys(this.keyboard.mode.kind),
      });
    this.viewport.fit();
  }
}

/** xterm.js on its own gives an emoji one cell. Sharing our widths also keeps it in step with the line editor. */
const characterWidths: IUnicodeVersionProvider = {
  version: "prism",
  wcwidth: cellWidth,
  // The result packs the width above one bit that joins the character to the cell before it.
  charProperties: (codePoint, preceding) => {
    const width = cellWidth(codePoint);
    const precedingWidth = (preceding >> 1) & 3;
    return width === 0 && precedingWidth > 0 ? (precedingWidth << 1) | 1 : width << 1;
  },
};

function terminalTheme(): ITheme {
  return {
    background: designToken("surface"),
    foreground: designToken("text"),
    cursor: designToken("accent"),
    cursorAccent: designToken("surface"),
    selectionBackground: designToken("selection"),
    red: designToken("red"),
    green: designToken("green"),
    yellow: designToken("yellow"),
    blue: designToken("blue"),
    magenta: designToken("violet"),
    cyan: designToken("teal"),
  };
}
