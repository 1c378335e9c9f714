import type { DebugType } from "../../../isa/debug-info.ts";

type Passed = Pick<DebugType, "kind" | "size">;

const classOf = ({ kind }: Passed): string => (kind === "pointer" ? "integer" : kind === "union" ? "struct" : kind);

/** An integer narrower than `int` travels as one. */
const widthOf = ({ kind, size }: Passed): number => (kind === "integer" ? Math.max(size, 4) : size);

/**
 * Whether a value passed as one type arrives intact as the other. Traditional C mixes `int`, `long` and pointers
 * freely where they have one size, and every MIPS compiler has made that work.
 */
export const arrivesIntact = (given: Passed, expected: Passed): boolean =>
  widthOf(given) === widthOf(expected) && classOf(given) === classOf(expected);
