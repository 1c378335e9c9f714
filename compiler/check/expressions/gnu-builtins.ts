/** The built-in functions of GCC that programs reach for. Most are plain functions of the library here. */

import type * as Syntax from "../../parse/syntax.ts";
import { type Span, systemIncludeDirectory } from "../../source/span.ts";
import { voidType } from "../basic-types.ts";
import { rangeOf, unqualified } from "../classify.ts";
import { areCompatible } from "../compatibility.ts";
import { evaluateConstant } from "../constant.ts";
import type { Checker } from "../context.ts";
import { foldCall } from "../fold-calls.ts";
import { requireInteger } from "../integer-constant.ts";
import { functionTypeOf, libraryPrototypes, type Prototype } from "../library-prototypes.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import type { CType } from "../types.ts";
import { binaryOperation } from "./binary.ts";
import { counted } from "./builtin-use.ts";
import { call } from "./calls.ts";
import { asEffect, invalid } from "./conversions.ts";
import type { BuiltinChecker } from "./intrinsics.ts";
import { overflowTests } from "./overflow-tests.ts";
import { cast, sizeType } from "./unary.ts";

type Entry = readonly [name: string, check: BuiltinChecker];

const exits: ReadonlySet<string> = new Set(["abort", "exit", "_exit", "_Exit"]);
const builtIn: Span = { file: `${systemIncludeDirectory}<built-in>`, start: 0, end: 0 };

/** As in GCC, a call whose value is known is a constant expression. */
const inLibrary =
  (name: string, prototype: Prototype): BuiltinChecker =>
  (checker, { given, span }) => {
    const type = functionTypeOf(checker, prototype);
    const symbol: FunctionSymbol = {
      kind: "function",
      name,
      span: builtIn,
      type,
      linkage: "external",
      neverReturns: exits.has(name),
    };
    const made = call(checker, { kind: "name", span, type, symbol }, given, span);
    return (made.kind === "call" && foldCall(made)) || made;
  };

const widths = { "": "unsigned int", l: "unsigned long", ll: "unsigned long long" } as const;

const bitFunctions = [
  ...["popcount", "parity", "clz", "ctz", "ffs", "clrsb"].flatMap((count) =>
    Object.entries(widths).map(([suffix, type]) => [count + suffix, "int", type] as const),
  ),
  ["bswap16", "unsigned short", "unsigned short"] as const,
  ["bswap32", "unsigned int", "unsigned int"] as const,
  ["bswap64", "unsigned long long", "unsigned long long"] as const,
].map(([name, ...prototype]): Entry => [name, inLibrary(`__${name}`, prototype)]);

const precisions = { "": "double", f: "float", l: "long double" } as const;

const floatingConstants = Object.entries(precisions).flatMap(([suffix, type]) =>
  (
    [
      ["inf", 0, Infinity],
      ["huge_val", 0, Infinity],
      ["nan", 1, Number.NaN],
    ] as const
  ).map(
    ([name, count, value]): Entry => [
      name + suffix,
      counted(count, count, ({ types }, { span }) => ({ kind: "floating", span, type: types[type], value, low: 0 })),
    ],
  ),
);

const floatingTests = [
  ...["isnan", "isinf", "isfinite"].map((name): Entry => [name, inLibrary(name, ["int", "double"])]),
  ["signbit", inLibrary("__sign_bit", ["int", "double"])] as const,
];

/** The library's `__order` gives 1 for less, 2 for equal, 4 for greater, and 0 when either operand is NaN. */
const orders = { isless: 1, islessequal: 3, isgreater: 4, isgreaterequal: 6, islessgreater: 5, isunordered: 7 };

const quietComparisons = Object.entries(orders).map(
  ([name, mask]): Entry => [
    name,
    (checker, use) => {
      const { span } = use;
      const apply = (left: Expression, operator: "&" | "==" | "!=", value: number): Expression =>
        binaryOperation(checker, {
          operator,
          operatorSpan: span,
          span,
          left,
          right: { kind: "integer", span, type: checker.types.int, value: BigInt(value) },
        });
      const order = inLibrary("__order", ["int", "long double", "long double"])(checker, use);
      return apply(apply(order, "&", mask), name === "isunordered" ? "==" : "!=", 0);
    },
  ],
);

/** Evaluates the arguments that are only hints, for their effects, and then gives the value. */
const afterHints = (checker: Checker, hints: readonly Expression[], value: Expression, span: Span): Expression =>
  hints
    .map((hint) => asEffect(checker, hint))
    .filter((hint) => !evaluateConstant(hint))
    .reduceRight(
      (right, hint): Expression => ({
        kind: "comma",
        span,
        type: right.type,
        left: cast(checker, voidType, hint, hint.span),
        right,
      }),
      value,
    );

const hinted =
  (typeOf: (checker: Checker) => CType): BuiltinChecker =>
  (checker, { given: [value, ...hints], span }) =>
    afterHints(checker, hints, cast(checker, typeOf(checker), value, span), span);

const isKnown: BuiltinChecker = (checker, { given: [operand], span }) => {
  const kind = evaluateConstant(operand)?.kind;
  const holds = operand.kind === "string" || (kind !== undefined && kind !== "address");
  return { kind: "integer", span, type: checker.types.int, value: holds ? 1n : 0n };
};

const choose: BuiltinChecker = (checker, { given: [condition, first, second], span }) => {
  const value = requireInteger(checker, condition, "The first argument of __builtin_choose_expr");
  if (value === undefined) return invalid(span, first, second);
  return value === 0n ? second : first;
};

/** GCC may always answer that it does not know. */
const unknownSize: BuiltinChecker = (checker, { given, span }) => {
  const type = sizeType(checker, span);
  const wantsLeast = (requireInteger(checker, given[1], "The kind of size") ?? 0n) >= 2n;
  return { kind: "integer", span, type, value: wantsLeast ? 0n : rangeOf(type)[1] };
};

const entries: readonly Entry[] = [
  ...[...libraryPrototypes].map(([name, prototype]): Entry => [name, inLibrary(name, prototype)]),
  ...bitFunctions,
  ...floatingConstants,
  ...floatingTests,
  ...quietComparisons,
  ...overflowTests,
  ["trap", inLibrary("abort", ["void"])],
  ["unreachable", inLibrary("abort", ["void"])],
  [
    "expect",
    counted(
      2,
      2,
      hinted(({ types }) => types.long),
    ),
  ],
  [
    "expect_with_probability",
    counted(
      3,
      3,
      hinted(({ types }) => types.long),
    ),
  ],
  [
    "assume_aligned",
    counted(
      2,
      3,
      hinted(({ types }) => types.pointerTo(voidType)),
    ),
  ],
  [
    "prefetch",
    counted(
      1,
      3,
      hinted(() => voidType),
    ),
  ],
  ["constant_p", counted(1, 1, isKnown)],
  ["choose_expr", counted(3, 3, choose)],
  ["object_size", counted(2, 2, unknownSize)],
];

export const gnuBuiltins: ReadonlyMap<string, BuiltinChecker> = new Map(
  entries.map(([name, check]) => [`__builtin_${name}`, check]),
);

export function typesCompatible(checker: Checker, { span, types }: Syntax.TypesCompatible): Expression {
  const [first, second] = types.map((node) => unqualified(checker.typeName(node).type));
  return { kind: "integer", span, type: checker.types.int, value: areCompatible(first, second) ? 1n : 0n };
}
