/** Numbers the iterations of a loop nest from 0, and finds the values of the indices from such a number. */
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Expression, For, SharedLoop } from "../../check/tree.ts";
import { type CountedLoop, readCountedLoop } from "../counted-loop.ts";
import { type Maker, type Step, unsigned, unsignedWide, wide } from "./maker.ts";

/** One loop of the nest. The expressions are temporaries. */
export interface Level {
  readonly index: ObjectSymbol;
  readonly first: Expression;
  /** Both are `long long`. */
  readonly step: Expression;
  readonly count: Expression;
}

/** Adds what evaluates the loops' headers to the steps. */
export function levelsOf(make: Maker, steps: Step[], loops: readonly For[], { indices, iterate }: SharedLoop): Level[] {
  if (iterate) {
    const [index] = indices;
    const first = make.keep(steps, "first", iterate.first, index.type);
    const stated = make.keep(steps, "count", iterate.count, wide);
    const count = make.keep(steps, "count", make.choose(wide, make.binary(stated, ">", 0), stated, 0));
    return [{ index, first, count, step: make.keep(steps, "step", iterate.step, wide) }];
  }
  return loops.map((loop) => {
    const header = readCountedLoop(loop);
    if (header.kind !== "counted") throw new Error("A shared loop must be counted.");
    const first = make.keep(steps, "first", header.first);
    const bound = make.keep(steps, "bound", header.bound);
    const amount = make.convert(header.step, wide);
    const step = make.keep(steps, "step", header.subtracts ? negated(make, amount) : amount, wide);
    const count = make.keep(steps, "count", countOf(make, header, make.convert(first, bound.type), bound, step));
    return { index: header.index, first, step, count };
  });
}

const negated = (make: Maker, value: Expression): Expression => make.binary(make.convert(0, unsignedWide), "-", value);

/** Worked out without a sign, since the distance between two integers may not fit in their type. */
function countOf(
  make: Maker,
  { comparison }: CountedLoop,
  first: Expression,
  bound: Expression,
  step: Expression,
): Expression {
  const towards = (rises: boolean, isInclusive: boolean): Expression => {
    const [low, high] = rises ? [first, bound] : [bound, first];
    const distance = make.convert(distanceBetween(make, low, high), unsignedWide);
    const reach = isInclusive ? distance : make.binary(distance, "-", 1);
    const count = make.binary(make.binary(reach, "/", rises ? step : negated(make, step)), "+", 1);
    return make.choose(wide, make.binary(low, isInclusive ? "<=" : "<", high), count, 0);
  };
  if (comparison !== "!=") return towards(comparison.startsWith("<"), comparison.endsWith("="));
  return make.choose(wide, make.binary(step, ">", 0), towards(true, false), towards(false, false));
}

function distanceBetween(make: Maker, low: Expression, high: Expression): Expression {
  if (low.type.kind === "pointer")
    return { kind: "pointer-difference", span: make.span, type: wide, left: high, right: low };
  return make.binary(make.convert(high, unsignedWide), "-", low);
}

/** `from` moved on by a number of steps. An integer wraps, so that the step after the last iteration is no overflow. */
export function advanced(make: Maker, { step }: Level, from: Expression, steps?: Expression): Expression {
  const { type } = from;
  if (type.kind !== "integer") return make.offset(from, steps ? make.binary(step, "*", steps) : step);
  const modular = type.size === 8 ? unsignedWide : unsigned;
  const distance = steps ? make.binary(make.convert(step, modular), "*", steps) : step;
  return make.binary(make.convert(from, modular), "+", distance);
}

/** The indices of one thread, on its way through a chunk. */
export interface Cursor {
  /** Sets them for the first iteration. */
  readonly start: readonly Step[];
  /** Moves them on to the next. */
  readonly advance: Expression;
}

/** `indices` are the thread's copies, and `number` is that of the first iteration. */
export function cursorAt(
  make: Maker,
  levels: readonly Level[],
  indices: readonly Expression[],
  number: Expression,
): Cursor {
  const start: Step[] = [];
  const rest = make.keep(start, "rest", number);
  const positions: Expression[] = [rest];
  for (let depth = levels.length - 1; depth > 0; depth--) {
    positions[depth] = make.keep(start, "position", make.binary(rest, "%", levels[depth].count));
    start.push(make.assign(rest, make.binary(rest, "/", levels[depth].count)));
  }
  start.push(
    ...levels.map((level, depth) => make.assign(indices[depth], advanced(make, level, level.first, positions[depth]))),
  );

  const advanceFrom = (depth: number): Expression => {
    const [level, index, position] = [levels[depth], indices[depth], positions[depth]];
    const next = make.sequence(make.assign(index, advanced(make, level, index)), make.convert(0, wide));
    if (depth === 0) return next;
    const isInside = make.binary(make.assign(position, make.binary(position, "+", 1)), "<", level.count);
    const carry = make.sequence(make.assign(index, level.first), make.assign(position, 0), advanceFrom(depth - 1));
    return make.choose(wide, isInside, next, carry);
  };
  return { start, advance: advanceFrom(levels.length - 1) };
}
