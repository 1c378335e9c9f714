/** The synchronization intrinsics (manual, chapter 11), GCC's `__sync_` spellings of them, and its `__atomic_` family. */
import type { Span } from "../../source/span.ts";
import { voidType } from "../basic-types.ts";
import { isScalar, qualifiersOf, unqualified } from "../classify.ts";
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
  readonly alsoTakes?: "floating" | "pointer" | "any scalar";
  /** Whether it works on objects of one or two bytes too. */
  readonly takesSmall?: boolean;
  readonly givesNothing?: boolean;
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
  ["lock_acquire", { operation: { kind: "lock" }, barrier: "acquire", operandCount: 0, givesNothing: true }],
  ["lock_release", { operation: swap, barrier: "release", operandCount: 0, alsoTakes: "pointer", givesNothing: true }],
]);

/** Each is sequentially consistent, whatever order its last arguments ask for. */
const ordered = (operation: AtomicOperation, operandCount: number, alsoTakes?: "any scalar"): Intrinsic => ({
  operation,
  barrier: "full",
  operandCount,
  alsoTakes,
  takesSmall: true,
});

const gnuAtomics: ReadonlyMap<string, Intrinsic> = new Map([
  ...(["add", "sub", "or", "and", "xor", "nand"] as const).flatMap((operator): [string, Intrinsic][] => [
    [`__atomic_fetch_${operator}`, ordered({ kind: "update", operator, gives: "old" }, 1)],
    [`__atomic_${operator}_fetch`, ordered({ kind: "update", operator, gives: "new" }, 1)],
  ]),
  ["__atomic_load_n", ordered({ kind: "load" }, 0, "any scalar")],
  ["__atomic_store_n", { ...ordered(swap, 1, "any scalar"), givesNothing: true }],
  ["__atomic_exchange_n", ordered(swap, 1, "any scalar")],
  ["__atomic_compare_exchange_n", ordered({ kind: "compare-and-exchange" }, 2, "any scalar")],
]);

export function findIntrinsic(name: string): BuiltinChecker | undefined {
  if (!name.startsWith("__")) return undefined;
  const stem = name.replace(/^__(sync_)?/, "");
  if (["synchronize", "atomic_thread_fence", "atomic_signal_fence"].includes(stem))
    return (_, { span }) => ({ kind: "builtin", span, type: voidType, builtin: "synchronize", arguments: [] });
  const known = gnuAtomics.get(name) ?? intrinsics.get(stem);
  const intrinsic = known && name.startsWith("__sync_") ? { ...known, takesSmall: true } : known;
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
  const isExchange = operation.kind === "compare-and-exchange";
  const operands = given.slice(1, operandCount + 1).map((value, index) => {
    const wanted = isExchange && index === 0 ? checker.types.pointerTo(type) : type;
    return convertForAssignment(checker, value, wanted, { reason: "argument", callee, position: index + 2 });
  });
  if (barrier === "release") operands.push({ kind: "integer", span, type, value: 0n });
  const isTest = isExchange || (operation.kind === "compare-and-swap" && operation.gives === "success");
  const result = intrinsic.givesNothing ? voidType : isTest ? checker.types.int : type;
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

const suits = ({ operation, alsoTakes, takesSmall }: Intrinsic, type: CType): boolean =>
  isScalar(type) &&
  (type.kind === "integer" || type.kind === alsoTakes || alsoTakes === "any scalar") &&
  type.size <= 8 &&
  (type.size >= 4 || takesSmall === true) &&
  (!qualifiersOf(type).isConst || operation.kind === "load");

function requirementOf({ alsoTakes, takesSmall }: Intrinsic): string {
  const integers = takesSmall ? "an integer" : "an int, a long or a long long";
  const others = {
    floating: ", a float or a double",
    pointer: ", or a pointer",
    "any scalar": ", a float, a double or a pointer",
  };
  return `the address of ${integers}${alsoTakes ? others[alsoTakes] : ""} that it can change`;
}
