/** GCC's `__builtin_add_overflow` and its kin, which compare the exact result with the range of a type. */

import { isBoolean } from "../classify.ts";
import type { CType, IntegerName } from "../types.ts";
import { counted, misuse } from "./builtin-use.ts";
import { convertArguments } from "./calls.ts";
import { asValue, bitFieldOf, invalid } from "./conversions.ts";
import type { BuiltinChecker } from "./intrinsics.ts";

type Operation = "add" | "sub" | "mul";

const isPlainInteger = (type: CType): boolean => type.kind === "integer" && !isBoolean(type);

const generic = (operation: Operation, stores: boolean): BuiltinChecker =>
  counted(3, 3, (checker, use) => {
    const values = use.given.map((argument) => asValue(checker, argument));
    const [left, right, { type }] = values;
    const suits = stores
      ? type.kind === "pointer" && isPlainInteger(type.target) && !type.target.isConst
      : isPlainInteger(type) && !bitFieldOf(values[2]);
    if (left.type.kind !== "integer" || right.type.kind !== "integer" || !suits)
      return misuse(
        checker,
        use,
        `two integers, and ${stores ? "the address of an integer that it can change" : "a third whose type is that of the result"}`,
      );
    return {
      kind: "builtin",
      span: use.span,
      type: checker.types._Bool,
      builtin: `${operation}_overflow`,
      arguments: values,
    };
  });

const typed =
  (operation: Operation, name: IntegerName): BuiltinChecker =>
  (checker, use) => {
    const type = checker.types[name];
    const parameters = [type, type, checker.types.pointerTo(type)].map((each) => ({ name: undefined, type: each }));
    const signature = { kind: "function", result: checker.types._Bool, parameters, variadic: false } as const;
    const given = convertArguments(checker, { name: `"${use.name}"`, signature }, use.given, use.span);
    return given ? generic(operation, true)(checker, { ...use, given }) : invalid(use.span, ...use.given);
  };

const widths = { "": "int", l: "long", ll: "long long" } as const;

/** By name, without `__builtin_`. */
export const overflowTests = (["add", "sub", "mul"] as const).flatMap((operation): [string, BuiltinChecker][] => [
  [`${operation}_overflow`, generic(operation, true)],
  [`${operation}_overflow_p`, generic(operation, false)],
  ...Object.entries(widths).flatMap(([suffix, name]): [string, BuiltinChecker][] => [
    [`s${operation}${suffix}_overflow`, typed(operation, name)],
    [`u${operation}${suffix}_overflow`, typed(operation, `unsigned ${name}`)],
  ]),
]);
