/**
 * Turns a program's output into text. What is UTF-8 is read as that. Any other byte is shown as DOS would show it, or
 * as Latin-1 where it stands in a word: 201 is a corner in a frame, and É in "École".
 */

const dosCharacters =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

const isAsciiLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a && byte < 0x80;
const isFrame = (byte: number): boolean => byte >= 0xb0 && byte <= 0xdf;
const isBlock = (byte: number): boolean => byte >= 0xdb && byte <= 0xde;
const isLatinLetter = (byte: number): boolean => byte >= 0xc0 && byte !== 0xd7 && byte !== 0xf7 && !isBlock(byte);
/** DOS's °, ², ■ and its space follow a letter as often as the Latin-1 letters of those codes do. */
const isDosSign = (byte: number): boolean => byte === 0xf8 || byte >= 0xfd;
/** à, è and é are words. */
const isWord = (byte: number): boolean => byte === 0xe0 || byte === 0xe8 || byte === 0xe9;

/** Neighbours in a frame, such as ═╗ and ─┐, that also spell a rare character in UTF-8. */
const framePairs = /^([╚╔╠═][╣╗╝]|[─┌][┤┐]|█[░▒▓])$/;
const dos = (byte: number): string => dosCharacters[byte - 0x80];

const [escapeByte, bracket] = [0x1b, 0x5b];
const nothing = -1;

/** How many bytes of UTF-8 start at the index: 0 if they are none, and `nothing` if more bytes must tell. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  if (first < 0xc2 || first > 0xf4) return 0;
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) {
    if (at + index === bytes.length) return nothing;
    const least = index === 1 && first === 0xe0 ? 0xa0 : index === 1 && first === 0xf0 ? 0x90 : 0x80;
    const most = index === 1 && first === 0xed ? 0x9f : index === 1 && first === 0xf4 ? 0x8f : 0xbf;
    if (bytes[at + index] < least || bytes[at + index] > most) return 0;
  }
  return length;
}

/** Gives the same text however the output is cut into pieces. */
export class OutputDecoder {
  private readonly utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  /** What cannot be read until more has come. */
  private held = new Uint8Array();
  /** The last byte that was read, and whether it was a letter of a word, as the end of an escape sequence is not. */
  private previous = 0;
  private isInWord = false;
  private isInSequence = false;
  private hasDrawnFrame = false;

  decode(piece: Uint8Array): string {
    const bytes = new Uint8Array(this.held.length + piece.length);
    bytes.set(this.held);
    bytes.set(piece, this.held.length);
    return this.read(bytes, false);
  }

  /** For when nothing more will come for a while. */
  flush(): string {
    return this.read(this.held, true);
  }

  private read(bytes: Uint8Array, isLast: boolean): string {
    let [text, start, at] = ["", 0, 0];
    while (at < bytes.length) {
      const byte = bytes[at];
      const length = byte < 0x80 ? 1 : this.textLength(bytes, at);
      if (length > 0) {
        this.noteText(byte);
        at += length;
        continue;
      }
      if (!isLast && this.mustWait(bytes, at, length)) break;
      text += this.utf8.decode(bytes.subarray(start, at)) + this.readStray(byte, bytes[at + 1], bytes[at + 2]);
      start = ++at;
    }
    this.held = bytes.slice(at);
    return text + this.utf8.decode(bytes.subarray(start, at));
  }

  private textLength(bytes: Uint8Array, at: number): number {
    const length = sequenceLength(bytes, at);
    if (length === 2 && this.hasDrawnFrame && framePairs.test(dos(bytes[at]) + dos(bytes[at + 1]))) return 0;
    return length;
  }

  /** A game must show its blocks at once. Only scripts that DOS never had start with their codes. */
  private mustWait(bytes: Uint8Array, at: number, length: number): boolean {
    const [byte, left] = [bytes[at], bytes.length - at];
    if (isBlock(byte) && this.hasDrawnFrame) return false;
    if (length === nothing) return true;
    const isSquare = byte === 0xfe && !this.isInWord;
    return isLatinLetter(byte) && !isSquare && (left === 1 || (left === 2 && this.mayStartWord(byte, bytes[at + 1])));
  }

  private mayStartWord(byte: number, next: number): boolean {
    return isLatinLetter(next) && next !== byte && byte >= 0xe0;
  }

  private noteText(byte: number): void {
    const endsSequence = this.isInSequence && byte >= 0x40;
    this.isInWord = isAsciiLetter(byte) && !this.isInSequence;
    this.isInSequence = (this.isInSequence && !endsSequence) || (this.previous === escapeByte && byte === bracket);
    this.previous = byte;
  }

  private readStray(byte: number, next = 0, afterNext = 0): string {
    const isLatin = this.isLatin(byte, next, afterNext);
    this.hasDrawnFrame ||= !isLatin && isFrame(byte);
    // The accented letters of DOS come first in its table.
    this.isInWord = isLatin || byte < 0xa6;
    this.previous = byte;
    return isLatin ? String.fromCharCode(byte) : dos(byte);
  }

  private isLatin(byte: number, next: number, afterNext: number): boolean {
    if (!isLatinLetter(byte) || byte === this.previous || byte === next) return false;
    if (isDosSign(byte)) return isAsciiLetter(next) && (this.isInWord || (byte === 0xf8 && next >= 0x61));
    if (isFrame(byte) && this.hasDrawnFrame) return this.isInWord && isAsciiLetter(next);
    const startsWord = isAsciiLetter(next) || (this.mayStartWord(byte, next) && isAsciiLetter(afterNext));
    return this.isInWord || startsWord || isWord(byte);
  }
}

export function decodeOutput(bytes: Uint8Array): string {
  const decoder = new OutputDecoder();
  return decoder.decode(bytes) + decoder.flush();
}
