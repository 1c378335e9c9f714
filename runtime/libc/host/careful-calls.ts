/** The host calls of a program that uses <fenv.h>. Any other program is spared their extra work. */
import type { Executable } from "../../isa/executable.ts";
import { floatFlags, roundingBits, roundingOfMagnitude } from "../../isa/float-environment.ts";
import { usesFloatEnvironment } from "../../machine/float-care.ts";
import type { HostCall, HostCallContext, HostCallTable } from "../../machine/host-call.ts";
import { type Flagged, flagsOfFunction, invalidIfMade, roundWithFlags, zeroSum } from "./exceptions.ts";
import {
  formatNumbered,
  hostCallNumbers,
  hostCalls,
  loadPair,
  negativeText,
  pairSize,
  storePair,
} from "./host-calls.ts";
import { fusedMultiplyAdd, type MathFunction, mathFunctions } from "./math-functions.ts";
import { pair } from "./pair.ts";
import { exactValue } from "./parse-float.ts";
import { add, type FloatFormat, fromPair, multiply, type Pair } from "./ratio.ts";

function parseFloatCall(call: HostCallContext): number {
  const exact = exactValue(new TextDecoder().decode(call.memory.read(call.pointer(0), call.integer(1))));
  const rounding = roundingOfMagnitude(call.floatControl & roundingBits, (call.integer(2) & negativeText) !== 0);
  const { value, flags } = roundWithFlags(formatNumbered(call.integer(2)), exact, rounding);
  storePair(call.memory, call.pointer(3), value);
  call.floatControl |= flags;
  return Number((flags & (floatFlags.overflow | floatFlags.underflow)) !== 0);
}

function wideMathCall(call: HostCallContext): number {
  const leading = (index: number): number => call.memory.loadDouble(call.pointer(1) + index * pairSize);
  const [x, y] = [leading(0), leading(1)];
  const status = hostCalls[hostCallNumbers.wideMath].compute(call);
  const chosen = mathFunctions.find(({ number }) => number === call.integer(0));
  if (chosen) call.floatControl |= flagsOfFunction(chosen.name, leading(0), x, y);
  return status;
}

function fuse([x, y, z]: readonly Pair[], format: FloatFormat, rounding: number): Flagged {
  if (![x, y, z].every(({ high, low }) => Number.isFinite(high) && Number.isFinite(low))) {
    const value = fusedMultiplyAdd(x, y, z, format);
    return { value, flags: invalidIfMade(value.high, x.high, y.high, z.high) };
  }
  const exact = add(multiply(fromPair(x), fromPair(y)), fromPair(z));
  if (exact.numerator !== 0n) return roundWithFlags(format, exact, rounding);
  return { value: pair(zeroSum(x.high * y.high, z.high, rounding)), flags: 0 };
}

function fmaCall(call: HostCallContext): number {
  const operands = [0, 1, 2].map((index) => loadPair(call.memory, call.pointer(1) + index * pairSize));
  const { value, flags } = fuse(operands, formatNumbered(call.integer(0)), call.floatControl & roundingBits);
  storePair(call.memory, call.pointer(1), value);
  call.floatControl |= flags;
  return 0;
}

const mathCall = ({ name, ofDoubles }: MathFunction): HostCall => ({
  result: "double",
  compute(call: HostCallContext): number {
    const result = ofDoubles(call.double(0), call.double(1));
    call.floatControl |= flagsOfFunction(name, result, call.double(0), call.double(1));
    return result;
  },
});

export function hostCallsFor(executable: Executable): HostCallTable {
  if (!usesFloatEnvironment(executable)) return hostCalls;
  return {
    ...hostCalls,
    [hostCallNumbers.parseFloat]: { result: "integer", compute: parseFloatCall },
    [hostCallNumbers.wideMath]: { result: "integer", compute: wideMathCall },
    [hostCallNumbers.fma]: { result: "integer", compute: fmaCall },
    ...Object.fromEntries(mathFunctions.map((each) => [each.number, mathCall(each)])),
  };
}
