/** The built-in functions of the manual's appendix C, and those that the library's headers are made of. */

import { gnuTypeExtensions } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { voidType } from "../basic-types.ts";
import { isCharacter } from "../classify.ts";
import { survivesPromotion } from "../compatibility.ts";
import type { Checker } from "../context.ts";
import { requireInteger } from "../integer-constant.ts";
import { findMember } from "../layout.ts";
import { isComplete, sizeOf } from "../measure.ts";
import { builtinMisuse, promotedVaArg } from "../messages/functions.ts";
import { incompleteType } from "../messages/types.ts";
import type { Builtin, Expression } from "../tree.ts";
import type { CType, FloatingName, FunctionType, IntegerName } from "../types.ts";
import { assignment } from "./assignment.ts";
import { counted, misuse } from "./builtin-use.ts";
import { convertArguments } from "./calls.ts";
import { joinParts } from "./complex.ts";
import { asValue, balance, convert, invalid, isInvalid } from "./conversions.ts";
import { gnuBuiltins } from "./gnu-builtins.ts";
import { type BuiltinChecker, type BuiltinUse, findIntrinsic } from "./intrinsics.ts";
import { isLvalue } from "./lvalues.ts";
import { offsetOfPath, reportUnknownMember } from "./members.ts";
import { typeGenericCall } from "./type-generic.ts";
import { cast, sizeType } from "./unary.ts";

type Arithmetic = IntegerName | FloatingName;

/** A built-in that is called just like a function with this prototype. */
const prototyped =
  (builtin: Builtin, result: Arithmetic | "void *", ...parameters: Arithmetic[]): BuiltinChecker =>
  (checker, { name, given, span }) => {
    const { types } = checker;
    const signature: FunctionType = {
      kind: "function",
      result: result === "void *" ? types.pointerTo(voidType) : types[result],
      parameters: parameters.map((parameter) => ({ name: undefined, type: types[parameter] })),
      variadic: false,
    };
    const values = convertArguments(checker, { name: `"${name}"`, signature }, given, span);
    return values
      ? { kind: "builtin", span, type: signature.result, builtin, arguments: values }
      : invalid(span, ...given);
  };

const builtins: ReadonlyMap<string, BuiltinChecker> = new Map([
  ...gnuBuiltins,
  ["__builtin_alloca", prototyped("alloca", "void *", "unsigned int")],
  ["__builtin_fsqrt", prototyped("fsqrt", "float", "float")],
  ["__builtin_sqrt", prototyped("sqrt", "double", "double")],
  // The manual's is for a float, and GCC's for a double.
  [
    "__builtin_fabs",
    (checker, use) =>
      (checker.dialect.abi.followsGcc ? prototyped("dabs", "double", "double") : prototyped("fabs", "float", "float"))(
        checker,
        use,
      ),
  ],
  ["__builtin_dabs", prototyped("dabs", "double", "double")],
  ["__builtin_cast_f2i", prototyped("cast_f2i", "int", "float")],
  ["__builtin_cast_i2f", prototyped("cast_i2f", "float", "int")],
  ["__builtin_cast_d2ll", prototyped("cast_d2ll", "long long", "double")],
  ["__builtin_cast_ll2d", prototyped("cast_ll2d", "double", "long long")],
  ["__builtin_copy_dhi2i", prototyped("copy_dhi2i", "int", "double")],
  ["__builtin_copy_dlo2i", prototyped("copy_dlo2i", "int", "double")],
  ["__builtin_copy_i2dhi", prototyped("copy_i2dhi", "double", "int")],
  ["__builtin_copy_i2dlo", prototyped("copy_i2dlo", "double", "int", "double")],
  ["__builtin_host_math", prototyped("host_math", "double", "int", "double", "double")],
  ["__builtin_thread_offset", prototyped("thread_offset", "long")],
  ["__builtin_complex", counted(2, 2, joinParts)],
  ["__generic_call", counted(1, Infinity, typeGenericCall)],
  ["__high_multiply", counted(2, 2, highMultiply)],
  ["__builtin_syscall", counted(1, 5, systemCall)],
  ["__builtin_va_start", counted(1, 2, vaStart)],
  ["__builtin_va_end", counted(1, 1, (checker, { given, span }) => cast(checker, voidType, given[0], span))],
  [
    "__builtin_va_copy",
    counted(2, 2, (checker, { given, span }) =>
      cast(checker, voidType, assignment(checker, given[0], given[1], span), span),
    ),
  ],
]);

export const findBuiltin = (checker: Checker, name: string): BuiltinChecker | undefined =>
  builtins.get(name === "alloca" && meansAlloca(checker) ? "__builtin_alloca" : name) ?? findIntrinsic(name);

/** These take a type, so the parser reads them. */
const specialForms = ["__builtin_va_arg", "__builtin_offsetof", "__builtin_types_compatible_p"];

export const hasBuiltin = (name: string): boolean =>
  builtins.has(name) || specialForms.includes(name) || findIntrinsic(name) !== undefined;

/** No library can supply `alloca`, so a call means the built-in even without its header, unless the name is taken. */
function meansAlloca({ scopes, syntax, dialect }: Checker): boolean {
  const isDefined = syntax.items.some((item) => item.kind === "function" && item.declarator.name?.name === "alloca");
  const kind = scopes.find("alloca")?.kind ?? "function";
  return kind === "function" && !isDefined && dialect.value(gnuTypeExtensions) !== "error";
}

function highMultiply(checker: Checker, use: BuiltinUse): Expression {
  const { given, span } = use;
  if (given.some(({ type }) => type.kind !== "integer")) return misuse(checker, use, "two integers");
  const { left, right, type } = balance(checker, given[0], given[1], span);
  return { kind: "builtin", span, type, builtin: "high_multiply", arguments: [left, right] };
}

function systemCall(checker: Checker, use: BuiltinUse): Expression {
  const values = use.given.map((argument) => asValue(checker, argument));
  if (values.some(({ type }) => type.kind !== "integer" && type.kind !== "pointer")) {
    return misuse(checker, use, "integers and pointers");
  }
  const type = checker.types.long;
  const words = values.map((value) => convert(checker, value, type, "argument"));
  return { kind: "builtin", span: use.span, type, builtin: "syscall", arguments: words };
}

const listRequirement = 'a variable of type "va_list"';

const isVaList = (list: Expression): boolean =>
  isLvalue(list) && list.type.kind === "pointer" && isCharacter(list.type.target);

function vaStart(checker: Checker, written: BuiltinUse): Expression {
  const use = { ...written, name: "va_start" };
  const [list] = use.given;
  if (!isVaList(list)) return misuse(checker, use, listRequirement);
  if (!checker.function?.isVariadic) return misuse(checker, use, 'a function whose parameters end in "..."');
  return { kind: "builtin", span: use.span, type: voidType, builtin: "va_start", arguments: [list] };
}

export function vaArg(checker: Checker, type: CType, node: Syntax.VaArg): Expression {
  const { span } = node;
  const list = checker.expression(node.list);

  if (isInvalid(list) || type.kind === "error") return invalid(span, list);
  const use = { name: "va_arg", given: [list], span };
  if (!isVaList(list)) return misuse(checker, use, listRequirement);
  if (!isComplete(type) || type.kind === "array") return misuse(checker, use, "the type of an argument");
  const read = (passed: CType): Expression => ({
    kind: "builtin",
    span,
    type: passed,
    builtin: "va_arg",
    arguments: [list],
  });
  if (survivesPromotion(type)) return read(type);
  const passed = type.kind === "floating" ? checker.types.double : checker.types.int;
  checker.reporter.report(promotedVaArg, { span: node.type.span, type, passed });
  return convert(checker, read(passed), type, "cast");
}

export function offsetOf(checker: Checker, { span, type: typeNode, path }: Syntax.OffsetOf): Expression {
  let place: Place | undefined = { type: checker.typeName(typeNode).type, offset: 0 };
  for (const step of path) {
    if (!place || place.type.kind === "error") return invalid(span);
    place = stepInto(checker, place, step);
  }
  return place ? { kind: "integer", span, type: sizeType(checker, span), value: BigInt(place.offset) } : invalid(span);
}

interface Place {
  readonly type: CType;
  readonly offset: number;
}

function stepInto(checker: Checker, { type, offset }: Place, step: Syntax.Designator): Place | undefined {
  const { span } = step;
  const refuse = (needs: string): undefined =>
    void checker.reporter.report(builtinMisuse, { span, name: "offsetof", needs });
  if (step.kind === "index") {
    if (type.kind !== "array") return refuse("an array before each index");
    const index = requireInteger(checker, checker.expression(step.index), "This index");
    if (index === undefined) return undefined;
    return { type: type.element, offset: offset + Number(index) * (sizeOf(type.element) ?? 0) };
  }
  if (type.kind !== "record") return refuse("a structure or union before each member");
  if (!isComplete(type))
    return void checker.reporter.report(incompleteType, { span, subject: "The owner of this member", type });
  const members = findMember(type, step.member.name);
  const member = members?.at(-1);
  if (!members || !member) return void reportUnknownMember(checker, type, step.member);
  checker.occurrences.push({ kind: "member", entity: member, span: step.member.span, declares: false });
  return member.bits
    ? refuse("a member that is not a bit-field")
    : { type: member.type, offset: offset + offsetOfPath(members) };
}
