/** A place as people count it: both from 1, and the column in characters, so that an emoji counts once. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns. LF, CRLF and a lone CR each end a line. */
export class LineMap {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + ending.length);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    let column = 1;
    for (let at = this.startOf(line); at < offset; at++) {
      const unit = this.text.charCodeAt(at);
      const isLowSurrogate = (unit & 0xfc00) === 0xdc00;
      const isByteOrderMark = at === 0 && unit === 0xfeff;
      if (!isLowSurrogate && !isByteOrderMark) column++;
    }
    return { line, column };
  }

  /** The line without its ending. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/[\r\n]+$/, "");
  }
}
