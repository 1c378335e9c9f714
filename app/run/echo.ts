import { longestEchoed } from "./input.ts";

/** A terminal reads these as "cyan" and "the usual colour". The zeros tell them from a program's own. */
export const [startOfEcho, endOfEcho] = ["\x1b[036m", "\x1b[039m"];

/** Input as the terminal shows it: in the colour that sets it apart from output, and with no control characters. */
export const asEcho = (text: string): string =>
  text === "" ? "" : startOfEcho + text.replace(/\p{Control}/gu, " ") + endOfEcho;

/** A piece that was not typed just now, shown as if it had been. */
export function echoOfPiece(piece: Uint8Array): Uint8Array {
  if (piece.length > longestEchoed) return new Uint8Array();
  return new TextEncoder().encode(`${asEcho(new TextDecoder().decode(piece).replace(/\n$/, ""))}\n`);
}
