import type { DebugExpression } from "../../isa/debug-info.ts";

/** A pointer that cannot be followed. */
export interface BadPointer {
  readonly flaw: "null" | "dangling" | "outside";
  readonly pointer: DebugExpression;
}

/** Why an expression has no value, in a sentence for the student. */
export class ExpressionError extends Error {
  constructor(
    reason: string,
    readonly badPointer?: BadPointer,
  ) {
    super(reason);
  }
}

export function refuse(reason: string, badPointer?: BadPointer): never {
  throw new ExpressionError(reason, badPointer);
}

/** The result, or why there is none. */
export function attempt<Result>(compute: () => Result): Result | ExpressionError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}
