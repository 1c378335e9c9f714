/** The archive's encoding of plain values. A number takes seven bits to a byte, with its sign in the lowest bit. */

export class ByteWriter {
  private readonly written: number[] = [];

  number(...values: number[]): void {
    for (const value of values) {
      let rest = value < 0 ? -2 * value - 1 : 2 * value;
      for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.written.push((rest % 0x80) | 0x80);
      this.written.push(rest);
    }
  }

  flag(value: boolean): void {
    this.number(value ? 1 : 0);
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.number(items.length);
    for (const item of items) write(item);
  }

  raw(bytes: Uint8Array): void {
    for (const byte of bytes) this.written.push(byte);
  }

  bytes(bytes: Uint8Array): void {
    this.number(bytes.length);
    this.raw(bytes);
  }

  words(words: Uint32Array): void {
    this.number(words.length);
    for (const word of words) this.written.push(word >>> 24, (word >>> 16) & 0xff, (word >>> 8) & 0xff, word & 0xff);
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.written);
  }
}

export class ByteReader {
  constructor(
    private readonly source: Uint8Array,
    public position = 0,
  ) {}

  number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = this.source[this.position++];
      value += (byte & 0x7f) * scale;
    }
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  flag(): boolean {
    return this.number() !== 0;
  }

  list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.number(); left > 0; left--) items.push(read());
    return items;
  }

  bytes(): Uint8Array {
    const length = this.number();
    this.position += length;
    return this.source.subarray(this.position - length, this.position);
  }

  words(): Uint32Array {
    const words = new Uint32Array(this.number());
    const view = new DataView(this.source.buffer, this.source.byteOffset + this.position);
    for (let index = 0; index < words.length; index++) words[index] = view.getUint32(4 * index);
    this.position += words.byteLength;
    return words;
  }
}
