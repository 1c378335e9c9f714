/** The synchronization intrinsics (manual, chapter 11), and GCC's `__sync_` spellings of them. */
import type { Span } from "../../source/span.ts";
import { voidType } from "../basic-types.ts";
import { qualifiersOf, unqualified } from "../classify.ts";
import type { Checker } from "../context.ts";
import { argumentCount, builtinMisuse } from "../messages/functions.ts";
import type { AtomicCall, AtomicOperation, Expression } from "../tree.ts";
import type { CType } from "../types.ts";
import { convertForAssignment } from "./assignability.ts";
import { asValue, invalid, isInvalid } from "./conversions.ts";

export interface BuiltinUse {
  readonly name: string;
  readonly given: readonly Expression[];
  readonly span: Span;
}

export type BuiltinChecker = (checker: Checker, use: BuiltinUse) => Expression;

interface Intrinsic extends Pick<AtomicCall, "operation" | "barrier"> {
  /** Besides the pointer. Any further arguments only name what the barrier protects. */
  readonly operandCount: number;
  /** What it works on besides integers. */
  readonly alsoTakes?: "floating" | "pointer";
}

const operators = ["add", "sub", "or", "and", "xor", "nand", "mpy", "min", "max"] as const;
const bitwiseOperators: readonly string[] = ["or", "and", "xor", "nand"];
const swap: AtomicOperation = { kind: "update", operator: "swap", gives: "old" };

const compareAndSwap = (gives: "old" | "success"): Intrinsic => ({
  operation: { kind: "compare-and-swap", gives },
  barrier: "full",
  operandCount: 2,
  alsoTakes: "pointer",
});

const intrinsics: ReadonlyMap<string, Intrinsic> = new Map([
  ...operators.flatMap((operator) =>
    (["old", "new"] as const).map((gives): [string, Intrinsic] => [
      gives === "old" ? `fetch_and_${operator}` : `${operator}_and_fetch`,
      {
        operation: { kind: "update", operator, gives },
        barrier: "full",
        operandCount: 1,
        alsoTakes: bitwiseOperators.includes(operator) ? undefined : "floating",
      },
    ]),
  ),
  ["compare_and_swap", compareAndSwap("success")],
  ["bool_compare_and_swap", compareAndSwap("success")],
  ["val_compare_and_swap", compareAndSwap("old")],
  ["lock_test_and_set", { operation: swap, barrier: "acquire", operandCount: 1, alsoTakes: "pointer" }],
  ["lock_acquire", { operation: { kind: "lock" }, barrier: "acquire", operandCount: 0 }],
  ["lock_release", { operation: swap, barrier: "release", operandCount: 0, alsoTakes: "pointer" }],
]);

export function findIntrinsic(name: string): BuiltinChecker | undefined {
  if (!name.startsWith("__")) return undefined;
  const stem = name.replace(/^__(sync_)?/, "");
  if (stem === "synchronize")
    return (_, { span }) => ({ kind: "builtin", span, type: voidType, builtin: "synchronize", arguments: [] });
  const intrinsic = intrinsics.get(stem);
  return intrinsic && ((checker, use) => checkIntrinsic(checker, intrinsic, use));
}

function checkIntrinsic(checker: Checker, intrinsic: Intrinsic, { name, given, span }: BuiltinUse): Expression {
  const { operation, barrier, operandCount } = intrinsic;
  const callee = `"${name}"`;
  if (given.some(isInvalid)) return invalid(span, ...given);
  if (given.length <= operandCount) {
    checker.reporter.report(argumentCount, { span, name: callee, expected: operandCount + 1, given: given.length });
    return invalid(span, ...given);
  }
  const pointer = asValue(checker, given[0]);
  const target = pointer.type.kind === "pointer" ? pointer.type.target : voidType;
  if (!suits(intrinsic, target)) {
    checker.reporter.report(builtinMisuse, { span: pointer.span, name, needs: requirementOf(intrinsic) });
    return invalid(span, ...given);
  }
  const type = unqualified(target);
  const operands = given
    .slice(1, operandCount + 1)
    .map((value, index) =>
      convertForAssignment(checker, value, type, { reason: "argument", callee, position: index + 2 }),
    );
  if (barrier === "release") operands.push({ kind: "integer", span, type, value: 0n });
  const isTest = operation.kind === "compare-and-swap" && operation.gives === "success";
  const result = operandCount === 0 ? voidType : isTest ? checker.types.int : type;
  return {
    kind: "builtin",
    span,
    type: result,
    builtin: "atomic",
    operation,
    barrier,
    arguments: [pointer, ...operands],
  };
}

const suits = ({ alsoTakes }: Intrinsic, type: CType): boolean =>
  (type.kind === "integer" || type.kind === alsoTakes) &&
  (type.size === 4 || type.size === 8) &&
  !qualifiersOf(type).isConst;

function requirementOf({ alsoTakes }: Intrinsic): string {
  const others = alsoTakes === "floating" ? ", a float or a double" : alsoTakes ? ", or a pointer" : "";
  return `the address of an int, a long or a long long${others} that it can change`;
}
