/** Follows the cursor through a program's output, for `wherex` and `wherey`. Every character counts as one cell. */

export interface Cursor {
  /** Both from 0. */
  row: number;
  column: number;
  /** How much of an escape sequence has been written, and the numbers in it so far. */
  sequence: "none" | "escape" | "control";
  numbers: number[];
}

interface Bounds {
  readonly rows: number;
  readonly columns: number;
}

/** The page's terminal grows to fit a program that places the cursor, up to this size. */
export const largestScreen: Bounds = { rows: 60, columns: 160 };

const codes = { backspace: 8, tab: 9, newline: 10, return: 13, escape: 27, space: 32, bracket: 91, semicolon: 59 };
const tabWidth = 8;
const mostNumbers = 2;

export const newCursor = (): Cursor => ({ row: 0, column: 0, sequence: "none", numbers: [] });

export function followOutput(cursor: Cursor, bytes: Uint8Array, window: Bounds): void {
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (cursor.sequence !== "none") followSequence(cursor, byte, window);
    else if (byte < codes.space) followControl(cursor, byte, window);
    else if (!continuesCharacter(bytes, index)) {
      if (cursor.column === window.columns) startLine(cursor, window);
      cursor.column++;
    }
  }
}

/** The later bytes of a character in UTF-8. After plain text such a byte is a character of DOS. */
const continuesCharacter = (bytes: Uint8Array, index: number): boolean =>
  (bytes[index] & 0xc0) === 0x80 && bytes[index - 1] >= 0x80;

export function startLine(cursor: Cursor, window: Bounds): void {
  cursor.column = 0;
  moveDown(cursor, window);
}

/** At the last row the screen scrolls instead. */
function moveDown(cursor: Cursor, { rows }: Bounds): void {
  if (cursor.row !== rows - 1) cursor.row = Math.min(cursor.row + 1, Math.max(rows, largestScreen.rows) - 1);
}

function followControl(cursor: Cursor, byte: number, window: Bounds): void {
  if (byte === codes.newline) startLine(cursor, window);
  else if (byte === codes.return) cursor.column = 0;
  else if (byte === codes.backspace) cursor.column = Math.max(0, cursor.column - 1);
  else if (byte === codes.tab) cursor.column += tabWidth - (cursor.column % tabWidth);
  else if (byte === codes.escape) cursor.sequence = "escape";
}

function followSequence(cursor: Cursor, byte: number, window: Bounds): void {
  const character = String.fromCharCode(byte);
  const { numbers } = cursor;
  if (cursor.sequence === "escape") {
    cursor.sequence = byte === codes.bracket ? "control" : "none";
    cursor.numbers = [0];
    if (character === "D") moveDown(cursor, window);
  } else if (character >= "0" && character <= "9") {
    numbers.push(10 * (numbers.pop() ?? 0) + Number(character));
  } else if (byte === codes.semicolon) {
    if (numbers.length <= mostNumbers) numbers.push(0);
  } else if (character >= "@") {
    cursor.sequence = "none";
    move(cursor, character, window);
  }
}

function move(cursor: Cursor, command: string, window: Bounds): void {
  const [first, second] = [cursor.numbers[0] || 1, cursor.numbers[1] || 1];
  const place = (wanted: number, side: keyof Bounds): number =>
    (wanted <= largestScreen[side] ? wanted : Math.min(wanted, window[side])) - 1;
  const shift = (from: number, by: number, side: keyof Bounds): number =>
    Math.max(0, Math.min(from + by, Math.max(from, window[side] - 1)));
  if (command === "H" || command === "f")
    [cursor.row, cursor.column] = [place(first, "rows"), place(second, "columns")];
  else if (command === "G") cursor.column = place(first, "columns");
  else if (command === "A" || command === "B") cursor.row = shift(cursor.row, command === "A" ? -first : first, "rows");
  else if (command === "C" || command === "D")
    cursor.column = shift(cursor.column, command === "D" ? -first : first, "columns");
}
