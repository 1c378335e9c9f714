import type { DebugExpression, DebugType } from "../../../runtime/isa/debug-info.ts";
import { sizeOf } from "../../check/measure.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Expression, MemberAccess, Name, Subscript } from "../../check/tree.ts";
import { isTemporary } from "../../names/made-up-names.ts";
import { decayedArray } from "./array-probes.ts";
import type { DebugTypes } from "./debug-types.ts";
import { expressionText, type TextOf, variableBehind } from "./expression-text.ts";
import { isSignedField } from "./representation.ts";

/** Both this and the evaluator recurse. */
const deepest = 100;

/** Turns typed expressions into the plain data that the runtime can evaluate in a stopped program. */
export class DebugExpressions {
  private readonly known = new Map<Expression, DebugExpression>();
  private depth = 0;

  constructor(
    private readonly types: DebugTypes,
    private readonly textOf: TextOf | undefined,
    private readonly slotOf?: (symbol: ObjectSymbol) => number | undefined,
  ) {}

  describe(expression: Expression): DebugExpression {
    let described = this.known.get(expression);
    if (!described) {
      const type = this.types.describe(expression.type);
      described = ++this.depth > deepest ? { kind: "opaque", type } : this.create(expression, type);
      this.depth--;
      this.known.set(expression, described);
    }
    return described;
  }

  private create(node: Expression, type: DebugType): DebugExpression {
    const variable = variableBehind(node);
    if (variable) return this.name(variable, type);
    switch (node.kind) {
      case "integer":
        return { kind: "constant", type, value: node.value };
      case "floating":
        return { kind: "constant", type, value: node.value + node.low };
      case "sizeof": {
        const size = sizeOf(node.measured);
        if (size !== undefined) return { kind: "constant", type, value: BigInt(size) };
        return node.operand ? { kind: "size", type, operand: this.describe(node.operand) } : { kind: "opaque", type };
      }
      case "conversion": {
        const decays = node.reason === "array-decay" || node.reason === "function-decay";
        return { kind: decays ? "decay" : "conversion", type, operand: this.describe(node.operand) };
      }
      case "address":
        return { kind: "address", type, operand: this.describe(node.operand) };
      case "dereference":
        return { kind: "dereference", type, text: this.text(node), pointer: this.describe(node.operand) };
      case "subscript":
        return this.element(node, type);
      case "member":
        return this.member(node);
      case "unary":
        return { kind: "unary", type, operator: node.operator, operand: this.describe(node.operand) };
      case "binary":
      case "logical":
        return this.binary(type, node.left, node.operator, node.right);
      case "pointer-offset":
        return this.binary(type, node.pointer, node.operator, node.index);
      case "pointer-difference":
        return this.binary(type, node.left, "-", node.right);
      case "comma":
        return this.binary(type, node.left, ",", node.right);
      case "conditional": {
        const [test, second, no] = [node.condition, node.whenTrue, node.whenFalse].map((part) => this.describe(part));
        const yes: DebugExpression = node.reusesCondition ? { kind: "conversion", type, operand: test } : second;
        return { kind: "choice", type, test, yes, no };
      }
      default:
        return { kind: "opaque", type };
    }
  }

  private name(node: Name, type: DebugType): DebugExpression {
    const { symbol } = node;
    const text = this.text(node);
    if (isTemporary(symbol.name)) return { kind: "opaque", type };
    if (symbol.kind === "function") return { kind: "function", type, text, declared: symbol.span };
    const isLinked = symbol.linkage === "external";
    return { kind: "variable", type, text, declared: symbol.span, isLinked, slot: this.slotOf?.(symbol) };
  }

  private element(node: Subscript, type: DebugType): DebugExpression {
    const array = decayedArray(node.pointer);
    // A last member may have been allocated with room for more elements than its type has.
    const isBounded = array !== undefined && !(array.kind === "member" && isLastMember(array));
    const [pointer, index] = [this.describe(node.pointer), this.describe(node.index)];
    return { kind: "element", type, text: this.text(node), pointer, index, isBounded };
  }

  private member(node: MemberAccess): DebugExpression {
    const { object, arrow, offset, member } = node;
    const { bits } = member;
    const held = bits && node.type.kind === "integer" ? { ...node.type, signed: isSignedField(node.type) } : node.type;
    const type = this.types.describe(held);
    return { kind: "member", type, text: this.text(node), owner: this.describe(object), arrow, offset, bits };
  }

  private binary(type: DebugType, left: Expression, operator: string, right: Expression): DebugExpression {
    return { kind: "binary", type, operator, left: this.describe(left), right: this.describe(right) };
  }

  private text(node: Expression): string {
    return expressionText(node, this.textOf);
  }
}

function isLastMember({ object: { type }, member }: MemberAccess): boolean {
  const record = type.kind === "pointer" ? type.target : type;
  return record.kind !== "record" || record.definition.layout?.members.at(-1) === member;
}
