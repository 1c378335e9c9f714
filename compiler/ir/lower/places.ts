/** Finds where lvalues are. */
import { findMember } from "../../check/layout.ts";
import type { Expression, MemberAccess, Name, Subscript } from "../../check/tree.ts";
import type { Address } from "../ir.ts";
import { decayedArray, markSubscript, probeIndex } from "./array-probes.ts";
import { offsetBy } from "./builder.ts";
import type { Lowering, Place } from "./context.ts";
import { initialize } from "./initializers.ts";
import { placeAt } from "./memory.ts";
import { byteOffset } from "./pointers.ts";
import { fixedSizeOf, hasVariableSize, isVolatile } from "./representation.ts";

export function lowerPlace(lowering: Lowering, expression: Expression): Place {
  const { type, span } = expression;
  switch (expression.kind) {
    case "name":
      return placeAt(type, addressOfName(lowering, expression));
    case "string":
      return placeAt(type, { kind: "symbol", symbol: lowering.data.nameOf(expression, span), offset: 0 });
    case "compound-literal": {
      const place = placeAt(type, addressOfName(lowering, expression));
      if (expression.symbol.storage === "automatic") initialize(lowering, place, expression.initializer);
      return place;
    }
    case "dereference":
      return through(
        lowering,
        expression,
        expression.operand,
        lowering.code.addressIn(lowering.scalar(expression.operand)),
      );
    case "subscript":
      return {
        ...through(lowering, expression, expression.pointer, addressOfElement(lowering, expression)),
        isUnaligned: isInPackedRecord(expression),
      };
    case "member":
      return placeOfMember(lowering, expression);
    default:
      // A struct that is not an lvalue, such as the result of a call, still has members.
      return placeAt(type, lowering.aggregate(expression));
  }
}

function addressOfName({ frame, data }: Lowering, { symbol, span }: Pick<Name, "symbol" | "span">): Address {
  if (symbol.kind === "object" && symbol.storage === "automatic") return frame.addressOf(symbol);
  return { kind: "symbol", symbol: data.nameOf(symbol, span), offset: 0 };
}

function addressOfElement(lowering: Lowering, subscript: Subscript): Address {
  const { code } = lowering;
  const { pointer, index, type } = subscript;
  const array = decayedArray(pointer);
  if (array?.type.kind === "array" && index.kind === "integer" && !hasVariableSize(array.type) && !lowering.observe) {
    const isInside = index.value >= 0n && index.value < Number(array.type.length);
    if (isInside) return offsetBy(lowering.place(array).address, Number(index.value) * fixedSizeOf(type));
  }
  markSubscript(lowering, subscript);
  const base = lowering.scalar(pointer);
  const offset = byteOffset(lowering, pointer.type, index, (count) => probeIndex(lowering, subscript, count));
  return code.addressIn(code.binary("add", base, offset));
}

function placeOfMember(lowering: Lowering, access: MemberAccess): Place {
  const { object, arrow, member, offset, type } = access;
  const whole = arrow
    ? through(lowering, access, object, lowering.code.addressIn(lowering.scalar(object)))
    : lowering.place(object);
  return {
    type,
    address: offsetBy(whole.address, offset),
    bits: member.bits,
    isVolatile: whole.isVolatile || isVolatile(type),
    aliasGroup: whole.aliasGroup,
    isUnaligned: isInPackedRecord(access),
  };
}

/** As in GCC, only what is reached by name is known to be. A pointer to a packed member is taken to be aligned. */
function isInPackedRecord(lvalue: Expression): boolean {
  if (lvalue.kind === "subscript") {
    const array = decayedArray(lvalue.pointer);
    return array !== undefined && isInPackedRecord(array);
  }
  if (lvalue.kind !== "member") return false;
  const { object, arrow, member } = lvalue;
  const owner = arrow && object.type.kind === "pointer" ? object.type.target : object.type;
  const path = findMember(owner, member.name ?? "") ?? [member];
  const holder = arrow ? decayedArray(object) : object;
  return path.some(({ isPacked }) => isPacked) || (holder !== undefined && isInPackedRecord(holder));
}

const through = (lowering: Lowering, { type }: Expression, pointer: Expression, address: Address): Place => ({
  type,
  address,
  isVolatile: isVolatile(type),
  aliasGroup: aliasGroupOf(lowering, pointer),
});

/**
 * Manual 7.7.2.1 and 7.7.2.2. Only a parameter's `__restrict` is used: it holds for the whole function, while two
 * restricted pointers in different blocks may well point to the same thing.
 */
function aliasGroupOf({ alias, aliasGroups }: Lowering, pointer: Expression): number | undefined {
  const root = rootOf(pointer);
  if (root.kind !== "name" || root.symbol.kind !== "object" || root.type.kind !== "pointer") return undefined;
  const { symbol } = root;
  if (alias === "any" && !(symbol.isParameter && symbol.type.isRestrict)) return undefined;
  if (!aliasGroups.has(symbol)) aliasGroups.set(symbol, aliasGroups.size);
  return aliasGroups.get(symbol);
}

/** What is left of a pointer without its offsets: the `p` of `p + 1`, and of the row in `p[i][j]`. */
function rootOf(pointer: Expression): Expression {
  if (pointer.kind === "pointer-offset") return rootOf(pointer.pointer);
  const isRow = pointer.kind === "conversion" && pointer.reason === "array-decay";
  return isRow && pointer.operand.kind === "subscript" ? rootOf(pointer.operand.pointer) : pointer;
}
