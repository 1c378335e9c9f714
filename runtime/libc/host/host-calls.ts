/** What the C library asks of the host: the conversions of floating numbers, mathematics and Unicode. See src/calls.h. */

import { roundingBits } from "../../isa/float-environment.ts";
import type { GuestMemory, HostCall, HostCallContext, HostCallTable } from "../../machine/host-call.ts";
import { wideOperation } from "./exceptions.ts";
import { formatFloat } from "./format-float.ts";
import { computeWide, fusedMultiplyAdd, mathFunctions } from "./math-functions.ts";
import { parseFloatText } from "./parse-float.ts";
import { double, type FloatFormat, type Pair, single, wide } from "./ratio.ts";
import { askUnicode } from "./unicode.ts";

export const hostCallNumbers = {
  formatFloat: 100,
  parseFloat: 101,
  wideMath: 102,
  fma: 103,
  distribute: 104,
  placePages: 105,
  floatControl: 106,
  wideArithmetic: 107,
  numberTooLarge: 108,
  unicode: 109,
} as const;

export const pairSize = 16;
/** Set beside a conversion letter for the # flag. */
const alternateLetter = 0x100;

/** Set beside a format if a minus sign stands before the text. */
export const negativeText = 4;

export const formatNumbered = (number: number): FloatFormat => [single, double, wide][number & ~negativeText] ?? double;

export const loadPair = (memory: GuestMemory, address: number): Pair => ({
  high: memory.loadDouble(address),
  low: memory.loadDouble(address + 8),
});

export function storePair(memory: GuestMemory, address: number, { high, low }: Pair): void {
  memory.storeDouble(address, high);
  memory.storeDouble(address + 8, low);
}

/** (pair, letter, precision, buffer): the length of the text. */
function formatFloatCall(call: HostCallContext): number {
  const letter = call.integer(1);
  const text = formatFloat(loadPair(call.memory, call.pointer(0)), {
    letter: String.fromCharCode(letter & ~alternateLetter),
    alternate: (letter & alternateLetter) !== 0,
    precision: call.integer(2),
    rounding: call.floatControl & roundingBits,
  });
  call.memory.writeString(call.pointer(3), text);
  return text.length;
}

/** (text, length, format, pair): whether the number was out of range. */
function parseFloatCall(call: HostCallContext): number {
  let text = "";
  for (const byte of call.memory.read(call.pointer(0), call.integer(1))) text += String.fromCharCode(byte);
  const { value, isOutOfRange } = parseFloatText(text, formatNumbered(call.integer(2)));
  storePair(call.memory, call.pointer(3), value);
  return Number(isOutOfRange);
}

/** (function's call number, two pairs): the result replaces the first pair. */
function wideMathCall(call: HostCallContext): number {
  const chosen = mathFunctions.find(({ number }) => number === call.integer(0));
  if (!chosen) return -1;
  const { memory } = call;
  const address = call.pointer(1);
  storePair(memory, address, computeWide(chosen, loadPair(memory, address), loadPair(memory, address + pairSize)));
  return 0;
}

/** (format, three pairs): the result replaces the first pair. */
function fmaCall(call: HostCallContext): number {
  const operand = (index: number): Pair => loadPair(call.memory, call.pointer(1) + index * pairSize);
  const result = fusedMultiplyAdd(operand(0), operand(1), operand(2), formatNumbered(call.integer(0)));
  storePair(call.memory, call.pointer(1), result);
  return 0;
}

/** (mask, bits): replaces those bits of the floating environment, and gives all that it held before. */
function floatControlCall(call: HostCallContext): number {
  const before = call.floatControl;
  call.floatControl = (before & ~call.integer(0)) | (call.integer(1) & call.integer(0));
  return before;
}

/** (operator, two pairs): the result replaces the first pair. */
function wideArithmeticCall(call: HostCallContext): number {
  const [left, right] = [0, pairSize].map((offset) => loadPair(call.memory, call.pointer(1) + offset));
  const { value, flags } = wideOperation(
    String.fromCharCode(call.integer(0)),
    left,
    right,
    call.floatControl & roundingBits,
  );
  storePair(call.memory, call.pointer(1), value);
  call.floatControl |= flags;
  return 0;
}

/** Only an observer has any use for these: see src/dsm/model.h and src/parse-integer.c. */
const note: HostCall = { result: "integer", compute: () => 0 };

export const hostCalls: HostCallTable = {
  [hostCallNumbers.formatFloat]: { result: "integer", compute: formatFloatCall },
  [hostCallNumbers.parseFloat]: { result: "integer", compute: parseFloatCall },
  [hostCallNumbers.wideMath]: { result: "integer", compute: wideMathCall },
  [hostCallNumbers.fma]: { result: "integer", compute: fmaCall },
  [hostCallNumbers.distribute]: note,
  [hostCallNumbers.placePages]: note,
  [hostCallNumbers.floatControl]: { result: "integer", compute: floatControlCall },
  [hostCallNumbers.wideArithmetic]: { result: "integer", compute: wideArithmeticCall },
  [hostCallNumbers.numberTooLarge]: note,
  [hostCallNumbers.unicode]: { result: "integer", compute: (call) => askUnicode(call.integer(0), call.integer(1)) },
  ...Object.fromEntries(
    mathFunctions.map(({ number, ofDoubles }): [number, HostCall] => [
      number,
      { result: "double", compute: (call) => ofDoubles(call.double(0), call.double(1)) },
    ]),
  ),
};
