/**
 * The bounds of arrays that are only part of an object. A subscript is checked against the array's own length, and a
 * pointer made from a member or a row is confined to it. An expression that only forms an address, such as `&a[n]`,
 * is not judged until that is used.
 */
import type { ArrayDescription } from "../../../runtime/isa/debug-info.ts";
import type { Conversion, Expression, MemberAccess, Subscript } from "../../check/tree.ts";
import type { Operand } from "../ir.ts";
import { constant } from "../operands.ts";
import { probe, takeAddress } from "./check-probes.ts";
import type { Lowering, Use } from "./context.ts";
import type { DebugTypes } from "./debug-types.ts";
import { byteSize } from "./pointers.ts";

export const decayedArray = (pointer: Expression): Expression | undefined =>
  pointer.kind === "conversion" && pointer.reason === "array-decay" ? pointer.operand : undefined;

export function lowerAddressOf(lowering: Lowering, operand: Expression): Operand {
  if (lowering.observe) markAddressed(lowering, operand);
  return takeAddress(lowering, lowering.place(operand).address);
}

function markAddressed({ uses }: Lowering, lvalue: Expression): void {
  let part = lvalue;
  while (part.kind === "member" && !part.arrow) part = part.object;
  if (part.kind === "subscript") uses.set(part, "addressed");
}

export function lowerDecay(lowering: Lowering, decay: Conversion): Operand {
  const { operand: array } = decay;
  const use = lowering.uses.get(decay);
  if (lowering.observe && use !== "indexed") markAddressed(lowering, array);
  const pointer = takeAddress(lowering, lowering.place(array).address);
  const types = lowering.data.debugTypes;
  const description = types && describeArray(types, array);
  if (description && confines(description, use)) {
    probe(lowering, () => ({ kind: "part", array: description }), [pointer, byteSize(lowering, array.type)]);
  }
  return pointer;
}

/** `&m[i][j]` is how programs start a walk over a whole matrix, so it stays free of its row. */
function confines({ kind, tail }: ArrayDescription, use: Use | undefined): boolean {
  if (kind === "member") return use !== "indexed" || tail !== undefined;
  return kind === "row" && use === undefined;
}

/** For before the subscript's pointer is lowered. */
export function markSubscript({ observe, uses }: Lowering, subscript: Subscript): void {
  if (!observe || !decayedArray(subscript.pointer)) return;
  uses.set(subscript.pointer, uses.get(subscript) === "addressed" ? "addressed" : "indexed");
}

/** `index` is as wide as a pointer. */
export function probeIndex(lowering: Lowering, { pointer }: Subscript, index: Operand): void {
  const { code, frame, data } = lowering;
  const array = decayedArray(pointer);
  if (!data.debugTypes || array?.type.kind !== "array" || lowering.uses.get(pointer) !== "indexed") return;
  const description = describeArray(data.debugTypes, array);
  const { length } = array.type;
  if (!description || description.tail || length === undefined) return;
  const bound = typeof length === "number" ? constant(code.pointerType, length) : code.load(frame.lengthOf(length));
  probe(lowering, () => ({ kind: "index", array: description }), [index, bound]);
}

/** Undefined if the array's type is no promise about its extent. */
function describeArray(types: DebugTypes, array: Expression): ArrayDescription | undefined {
  if (array.type.kind !== "array" || array.type.length === undefined || array.type.length === 0) return undefined;
  const type = types.describe(array.type);
  switch (array.kind) {
    case "name":
      return { kind: "variable", type, ...declarationOf(array) };
    case "member":
      return describeMember(array, { kind: "member", type, ...declarationOf(array) }, array.type.length === 1);
    case "subscript": {
      const isFirst = array.index.kind === "integer" && array.index.value === 0n;
      return { kind: "row", type, isFirst, ...declarationOf(array) };
    }
    case "dereference":
      return array.type.length === 1 ? undefined : { kind: "row", type, isFirst: true, ...declarationOf(array) };
    default:
      return undefined;
  }
}

/** The members of a union overlap on purpose, and a last member of one element is the "struct hack". */
function describeMember(
  { object, arrow, member }: MemberAccess,
  description: ArrayDescription,
  hasOneElement: boolean,
): ArrayDescription | undefined {
  const record = arrow && object.type.kind === "pointer" ? object.type.target : object.type;
  const layout =
    record.kind === "record" && record.definition.keyword === "struct" ? record.definition.layout : undefined;
  if (!layout?.members.includes(member)) return undefined;
  if (layout.members.at(-1) !== member) return description;
  if (hasOneElement) return undefined;
  const isNamed = !arrow && object.kind === "name";
  return isNamed ? description : { ...description, tail: { offset: member.offset, structSize: layout.size } };
}

/** The variable or member through which an array, or the matrix of a row, was reached. */
function declarationOf(expression: Expression): Pick<ArrayDescription, "name" | "declared"> {
  switch (expression.kind) {
    case "name":
      return { name: expression.symbol.name, declared: expression.symbol.span };
    case "member":
      return { name: expression.member.name, declared: expression.member.span };
    case "subscript":
    case "pointer-offset":
      return declarationOf(expression.pointer);
    case "dereference":
    case "conversion":
      return declarationOf(expression.operand);
    default:
      return {};
  }
}
