import { FitAddon } from "@xterm/addon-fit";
import type { IMarker, Terminal } from "@xterm/xterm";
import { largestScreen } from "../../../runtime/os/terminal/cursor.ts";
import { usualWindow, type WindowSize } from "../../../runtime/os/terminal/state.ts";
import { codeFontSize } from "../styles/theme.ts";

export interface ViewportState {
  readonly hasMoreAbove: boolean;
  readonly hasMoreBelow: boolean;
  /** Whether the program is played by keys on a picture that the pane is too small for. */
  readonly wantsRoom: boolean;
}

const noSize: WindowSize = { rows: 0, columns: 0 };
const lineHeights = { text: 1.2, picture: 1 };
/** In pixels. Beyond this the screen is panned instead. */
const smallestFont = 7;
/** What a program that places the cursor past the right edge is taken to write there. */
const usualTextLength = 12;

const larger = (a: WindowSize, b: WindowSize): WindowSize => ({
  rows: Math.max(a.rows, b.rows),
  columns: Math.max(a.columns, b.columns),
});

/**
 * Fits the terminal to its element, and scrolls it. Programs that draw count on a screen of some 80 by 25, which the pane
 * seldom has. For them the terminal grows beyond the element, or its letters shrink.
 */
export class Viewport {
  /** Whether the program reads single keys. */
  readsKeys = false;
  private readonly fitter = new FitAddon();
  private isFilling = false;
  /** What the element holds in the usual font. */
  private room = usualWindow;
  /** The size that the cursor's places need, and that of the pictures which are printed again and again from the top. */
  private addressed = noSize;
  private printed = noSize;
  private top: IMarker | undefined;
  private isAtTop = false;
  private placements = 0;
  private erasures = 0;
  /** Pixels of a swipe that do not yet make a row. */
  private remainder = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly element: HTMLElement,
    private readonly onChange: (state: ViewportState) => void,
  ) {
    Object.assign(element.style, { height: "100%", overflow: "auto", scrollbarWidth: "none" });
    terminal.loadAddon(this.fitter);
    for (const final of ["H", "f"])
      terminal.parser.registerCsiHandler({ final }, ([row, column]) =>
        this.place(Number(row) || 1, Number(column) || 1),
      );
    terminal.parser.registerCsiHandler({ final: "J" }, () => {
      this.erasures++;
      return false;
    });
    // The top is marked only now, since clearing the screen disposes of markers.
    terminal.onLineFeed(() => {
      if (this.isAtTop) this.top = terminal.registerMarker(-terminal.buffer.active.cursorY);
      this.isAtTop = false;
    });
    terminal.onRender(() => this.report());
    element.addEventListener("scroll", () => this.report());
  }

  /** What a program that starts now is told. */
  get size(): WindowSize {
    return this.room;
  }

  reset(): void {
    const hasGrown = this.addressed !== noSize || this.printed !== noSize;
    [this.addressed, this.printed, this.placements, this.readsKeys] = [noSize, noSize, 0, false];
    this.erasures = 0;
    this.top?.dispose();
    this.isAtTop = false;
    if (hasGrown) this.fit();
  }

  /** When the terminal fills the page, no more room can be had, so a picture is shrunk to its height as well. */
  setFilling(isFilling: boolean): void {
    this.isFilling = isFilling;
    this.fit();
  }

  fit(): void {
    const { terminal, element } = this;
    if (!terminal.element || element.offsetHeight === 0) return;
    const needed = larger(this.addressed, this.printed);
    let fontSize = codeFontSize();
    this.room = this.measure(fontSize, lineHeights.text);
    // The lines of a frame must meet.
    const lineHeight = needed.rows > 1 ? lineHeights.picture : lineHeights.text;
    let fitting = this.measure(fontSize, lineHeight);
    while (
      fontSize > smallestFont &&
      (fitting.columns < needed.columns || (this.isFilling && fitting.rows < needed.rows))
    )
      fitting = this.measure(--fontSize, lineHeight);
    const { rows, columns } = larger(fitting, this.addressed);
    // With this option new rows come at the bottom. Taken from the scrollback, they would push a picture down.
    terminal.options.windowsPty = this.isPictureFixed ? { backend: "conpty", buildNumber: 21376 } : {};
    terminal.resize(columns, rows);
    this.report();
  }

  scrollBy(right: number, down: number): void {
    const { terminal, element } = this;
    const { viewportY, baseY } = terminal.buffer.active;
    const isInElement = down < 0 ? element.scrollTop > 0 : viewportY === baseY;
    element.scrollBy(right, isInElement ? down : 0);
    if (isInElement) return;
    this.remainder += down;
    const rows = Math.trunc(this.remainder / this.rowHeight);
    this.remainder -= rows * this.rowHeight;
    terminal.scrollLines(rows);
  }

  scrollPageUp(): void {
    this.scrollBy(0, this.rowHeight - this.element.clientHeight);
  }

  scrollToEnd(): void {
    this.terminal.scrollToBottom();
    this.element.scrollTop = this.element.scrollHeight;
  }

  /** Where the terminal is larger than its element. */
  showCursorRow(): void {
    if (this.addressed === noSize) return;
    const bottom = (this.terminal.buffer.active.cursorY + 1) * this.rowHeight;
    this.element.scrollTop = Math.max(0, bottom - this.element.clientHeight);
  }

  /** Whether the program draws over what it drew before, and does not clear the screen for each picture. */
  private get isPictureFixed(): boolean {
    return this.addressed.rows > 1 || this.placements > 2 * this.erasures;
  }

  private get rowHeight(): number {
    return (this.terminal.element?.offsetHeight ?? 0) / this.terminal.rows || 1;
  }

  private measure(fontSize: number, lineHeight: number): WindowSize {
    this.terminal.options = { fontSize, lineHeight };
    const { rows, cols } = this.fitter.proposeDimensions() ?? this.terminal;
    return { rows, columns: cols };
  }

  /** Comes before the cursor moves, and leaves the move to xterm.js. A place far outside only probes for the edges. */
  private place(row: number, column: number): false {
    const { terminal } = this;
    this.placements++;
    if (row === 1 && column === 1) this.startPicture();
    if (row > largestScreen.rows || column > largestScreen.columns) return false;
    const isOutside = row > terminal.rows || column > terminal.cols;
    const columns = column > terminal.cols ? column + usualTextLength : column;
    this.addressed = larger(this.addressed, { rows: row, columns });
    if (isOutside) this.fit();
    return false;
  }

  /** Measures what was printed since the cursor was last at the top. */
  private startPicture(): void {
    const { terminal, top } = this;
    const buffer = terminal.buffer.active;
    const end = buffer.baseY + buffer.cursorY;
    if (top && !top.isDisposed && this.readsKeys && end - top.line < 2 * largestScreen.rows) {
      let [rows, columns, width] = [0, 0, 0];
      for (let index = top.line; index <= end; index++) {
        const line = buffer.getLine(index);
        if (!line?.isWrapped) [rows, width] = [rows + 1, 0];
        const isFull = buffer.getLine(index + 1)?.isWrapped;
        width += isFull ? terminal.cols : (line?.translateToString(true).length ?? 0);
        columns = Math.max(columns, width);
      }
      const isLarger = rows > this.printed.rows || columns > this.printed.columns;
      if (isLarger && rows <= largestScreen.rows && columns <= largestScreen.columns) {
        this.printed = larger(this.printed, { rows, columns });
        this.fit();
      }
    }
    top?.dispose();
    [this.top, this.isAtTop] = [undefined, true];
  }

  private report(): void {
    const { element } = this;
    const { viewportY, baseY } = this.terminal.buffer.active;
    const needed = larger(this.addressed, this.printed);
    const isGrown = this.addressed !== noSize;
    this.onChange({
      hasMoreAbove: viewportY > 0 || element.scrollTop > 1,
      hasMoreBelow:
        viewportY < baseY ||
        (isGrown && element.scrollHeight - element.scrollTop - element.clientHeight > this.rowHeight / 2),
      wantsRoom: this.readsKeys && this.placements > 1 && needed.rows > this.room.rows,
    });
  }
}
