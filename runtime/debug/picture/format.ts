/** Values as a student would write them. */
import { mostSignificantFirst, shiftOfField } from "../../isa/byte-order.ts";
import type { DebugType } from "../../isa/debug-info.ts";
import { rights } from "../../machine/memory.ts";
import { escapes } from "../expression/arithmetic.ts";
import { bitMaskAt, type Place, type Scalar, type Subject } from "../place.ts";

const longestString = 60;

export const hexAddress = (address: Scalar): string => `0x${address.toString(16)}`;

/** An `unsigned char` is taken for a byte. */
export const isCharacter = (type: DebugType): boolean =>
  type.kind === "integer" && type.style === "character" && !type.name.includes("unsigned");

export function numberText(value: Scalar, type: DebugType): string {
  if (type.kind !== "integer") return floatingText(Number(value), type.size);
  const enumerator = type.enumerators?.find((each) => each.value === Number(value));
  if (enumerator) return enumerator.name;
  const isLegible = value === 0n || (value >= 7 && value <= 13) || (value >= 32 && value < 127);
  return isCharacter(type) && isLegible ? `'${escaped(Number(value), "'")}'` : `${value}`;
}

/** The fewest digits that give the same number again. */
function floatingText(value: number, size: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  let shortest = value;
  for (let digits = 9; size === 4 && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  const text = Object.is(value, -0) ? "-0" : `${shortest}`;
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function escaped(code: number, quote: string): string {
  const letter = Object.keys(escapes).find((name) => escapes[name] === code);
  if (letter) return `\\${letter}`;
  if (code < 32 || code >= 127) return `\\${code.toString(8).padStart(code === 0 ? 1 : 3, "0")}`;
  const character = String.fromCharCode(code);
  return character === quote || character === "\\" ? `\\${character}` : character;
}

/** The string at an address, in quotes, and its length. Undefined if an unset byte or the end of `room` comes first. */
export function stringAt(
  { memory, view }: Subject,
  address: number,
  room: number,
): { text: string; length: number } | undefined {
  let text = "";
  for (let length = 0; length < room; length++) {
    if (memory.rightsAt(address + length) === rights.none || view.unsetBitsAt(address + length) !== 0) break;
    const code = memory.loadByte(address + length);
    if (code === 0) return { text: `"${text}"`, length };
    if (length === longestString) return { text: `"${text}"…`, length };
    text += escaped(code, '"');
  }
  return undefined;
}

/** The last characters of some output, in quotes. */
export function quotedEnd(bytes: Uint8Array, most: number): string {
  const characters = [...new TextDecoder().decode(bytes)];
  const shown = characters.slice(-most).map((each) => (each > "\x7f" ? each : escaped(each.charCodeAt(0), '"')));
  return `${characters.length > most ? "…" : ""}"${shown.join("")}"`;
}

export function bytesText({ memory, view }: Subject, place: Place): string {
  const bytes = [...memory.read(place.address, place.size)];
  const isUnset = (offset: number): boolean =>
    (view.unsetBitsAt(place.address + offset) & bitMaskAt(memory.byteOrder, place, offset)) !== 0;
  const { bits } = place;
  if (!bits)
    return bytes.map((byte, offset) => (isUnset(offset) ? "??" : byte.toString(16).padStart(2, "0"))).join(" ");
  const binary = bytes.map((byte, offset) => (isUnset(offset) ? "????????" : byte.toString(2).padStart(8, "0")));
  const end = 8 * place.size - shiftOfField(memory.byteOrder, 8 * place.size, bits);
  return mostSignificantFirst(memory.byteOrder, binary)
    .join("")
    .slice(end - bits.width, end);
}
