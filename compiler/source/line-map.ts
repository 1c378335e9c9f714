/** A place as people count it: both from 1, and the column in characters, so that an emoji counts once. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns. LF, CRLF and a lone CR each end a line. */
export class LineMap {
  private readonly starts: number[] = [0];
  /** The offsets of the code units that are not characters: a byte-order mark, and second halves of surrogate pairs. */
  private readonly uncounted: number[];

  constructor(readonly text: string) {
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + ending.length);
    this.uncounted = Array.from(text.matchAll(/^\ufeff|[\udc00-\udfff]/g), ({ index }) => index);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return Math.max(1, countBelow(this.starts, offset + 1));
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const start = this.startOf(line);
    const uncounted = countBelow(this.uncounted, offset) - countBelow(this.uncounted, start);
    return { line, column: offset - start - uncounted + 1 };
  }

  /** The line without its ending. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/[\r\n]+$/, "");
  }
}

function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
