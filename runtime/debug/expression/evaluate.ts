import type { DebugMember, DebugType } from "../../isa/debug-info.ts";
import { hasUnsetBits, isReadable, type Place, placeOfMember, readScalar, type Subject } from "../place.ts";
import { type Call, globalsOf, isInScope, localsOf, type Variable } from "../stack.ts";
import {
  binaryOperation,
  type Computed,
  characterConstant,
  convert,
  isTrue,
  numberConstant,
  truth,
  unaryOperation,
} from "./arithmetic.ts";
import { type Expression, parseExpression, refuse } from "./syntax.ts";
import type { Types } from "./types.ts";

/** An object that has not been read yet, or a value. */
export type Value = { readonly type: DebugType; readonly place: Place } | Computed;

/** Computes expressions as if they were written where a call stands. Throws an `ExpressionError` if it cannot. */
export class Evaluator {
  /** Set inside `sizeof` and the arm of `?:` that is not taken, where only types matter and nothing is read. */
  private isUnevaluated = false;

  constructor(
    private readonly subject: Subject,
    private readonly types: Types,
    private readonly call: Call | undefined,
  ) {}

  parse(text: string): Expression {
    const { types } = this;
    return parseExpression(text, {
      pointerTo: (target) => types.pointerTo(target),
      find: (words) => (words.length === 1 && this.variable(words[0]) ? undefined : types.find(words)),
    });
  }

  holds(condition: Expression): boolean {
    return isTrue(this.operand(condition));
  }

  evaluate(expression: Expression): Value {
    const { types } = this;
    switch (expression.kind) {
      case "name":
        return this.lookUp(expression.name);
      case "number":
        return numberConstant(expression.text, types);
      case "character":
        return characterConstant(expression.text, types);
      case "size":
        return this.sizeOf(expression.type);
      case "cast":
        return convert(this.operand(expression.operand), expression.type);
      case "member":
        return this.member(this.evaluate(expression.owner), expression.name);
      case "unary":
        return this.unary(expression.operator, expression.operand);
      case "binary":
        return this.binary(expression.operator, expression.left, expression.right);
      case "choice":
        return this.holds(expression.test)
          ? this.choose(expression.yes, expression.no)
          : this.choose(expression.no, expression.yes);
    }
  }

  variable(name: string): Variable | undefined {
    const { subject, call } = this;
    const isNamed = ({ declaration }: Variable): boolean => declaration.name === name;
    const local = call && localsOf(subject, call).findLast(isNamed);
    if (local) return local;
    const globals = globalsOf(subject).filter((each) => isNamed(each) && isInScope(each.declaration, call?.span));
    return globals.findLast(({ declaration }) => declaration.span.file === call?.span?.file) ?? globals.at(0);
  }

  private lookUp(name: string): Value {
    const { types } = this;
    const variable = this.variable(name);
    if (variable) return { type: variable.type, place: { address: variable.address, size: variable.type.size } };
    const enumerator = types.enumerator(name);
    if (enumerator !== undefined) return { type: types.int, value: BigInt(enumerator) };
    if (name === "NULL") return { type: types.pointerTo({ kind: "void", name: "void", size: 0 }), value: 0n };
    const code = this.subject.executable.functions.find((info) => info.name === name);
    if (!code) refuse(`There is no "${name}" here.`);
    return { type: types.pointerTo({ kind: "function", name: "function", size: 0 }), value: BigInt(code.address) };
  }

  /** The value of an expression, read and promoted. An array gives a pointer to its first element. */
  private operand(expression: Expression): Computed {
    const { types, subject } = this;
    const result = this.evaluate(expression);
    if ("value" in result) return convert(result, types.promote(result.type));
    const { type, place } = result;
    if (type.kind === "array" || type.kind === "function") {
      return { type: types.pointerTo(type.kind === "array" ? type.element : type), value: BigInt(place.address) };
    }
    if (type.kind === "void" || "members" in type) refuse(`A ${type.name} cannot be computed with.`);
    const promoted = types.promote(type, place.bits?.width);
    if (this.isUnevaluated) return convert({ type, value: 1n }, promoted);
    if (hasUnsetBits(subject, place)) refuse(`${describe(expression)} has no value yet.`);
    return convert({ type, value: readScalar(subject.memory, place, type) }, promoted);
  }

  private unevaluated<Result>(compute: () => Result): Result {
    const before = this.isUnevaluated;
    this.isUnevaluated = true;
    try {
      return compute();
    } finally {
      this.isUnevaluated = before;
    }
  }

  private sizeOf({ size, name }: DebugType): Computed {
    return { type: this.types.pointerSized(false), value: BigInt(size || refuse(`The size of ${name} is not known.`)) };
  }

  private unary(operator: string, operand: Expression): Value {
    if (operator === "sizeof") return this.sizeOf(this.unevaluated(() => this.evaluate(operand)).type);
    if (operator === "*") return this.follow(this.operand(operand), operand);
    if (operator !== "&") return unaryOperation(operator, this.operand(operand), this.types);
    const object = this.evaluate(operand);
    if ("value" in object || object.place.bits) refuse(`${describe(operand)} has no address.`);
    return { type: this.types.pointerTo(object.type), value: BigInt(object.place.address) };
  }

  private follow({ type, value }: Computed, pointer: Expression): Value {
    if (type.kind !== "pointer") refuse(`${describe(pointer)} is not a pointer or an array.`);
    if (type.target.kind === "void") refuse("A void * does not say what it points to. Cast it first.");
    if (type.target.kind === "function") return { type, value };
    const place = { address: Number(value), size: type.target.size };
    if (this.isUnevaluated) return { type: type.target, place };
    if (value === 0n) refuse(`${describe(pointer)} is NULL.`);
    if (!isReadable(this.subject.memory, place)) refuse(`Nothing lies at address 0x${value.toString(16)}.`);
    if (this.subject.view.objectAt(place.address)?.ending?.kind === "freed")
      refuse(`${describe(pointer)} points to a freed block.`);
    return { type: type.target, place };
  }

  private member(owner: Value, name: string): Value {
    const { type } = owner;
    if (type.kind === "pointer") refuse(`This is a pointer, so write "->${name}".`);
    const member = findMember(type, name);
    if (!member || "value" in owner) return refuse(`${type.name} has no member "${name}".`);
    return { type: member.type, place: placeOfMember(owner.place.address, member) };
  }

  private binary(operator: string, left: Expression, right: Expression): Computed {
    if (operator === "&&") return truth(this.holds(left) && this.holds(right), this.types);
    if (operator === "||") return truth(this.holds(left) || this.holds(right), this.types);
    return binaryOperation(operator, this.operand(left), this.operand(right), this.types);
  }

  private choose(taken: Expression, other: Expression): Computed {
    const result = this.operand(taken);
    if (result.type.kind === "pointer") return result;
    const { type } = this.unevaluated(() => this.operand(other));
    return convert(result, type.kind === "pointer" ? type : this.types.common(result.type, type));
  }
}

/** Also looks inside members that have no name. */
function findMember(type: DebugType, name: string): DebugMember | undefined {
  for (const member of "members" in type ? type.members : []) {
    if (member.name === name) return member;
    const inner = member.name === undefined && findMember(member.type, name);
    if (inner) return { ...inner, offset: member.offset + inner.offset };
  }
  return undefined;
}

function describe(expression: Expression): string {
  if (expression.kind === "binary") return expression.operator === "+" ? describe(expression.left) : "The operand";
  return "name" in expression ? `"${expression.name}"` : "The operand";
}
