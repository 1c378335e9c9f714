import type { DebugExpression, DebugType, ObjectExpression } from "../../isa/debug-info.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { nameOf } from "../../observe/check/wording/objects.ts";
import { counted } from "../../observe/words.ts";
import { arrayOf, hasUnsetBits, isReadable, type Place, readScalar, type Subject } from "../place.ts";
import type { Call } from "../stack.ts";
import { binaryOperation, type Computed, convert, isTrue, truth, unaryOperation } from "./arithmetic.ts";
import { refuse } from "./problem.ts";
import { findVariable } from "./variables.ts";

/** An object that has not been read yet. */
export interface Stored {
  readonly type: DebugType;
  readonly place: Place;
}

export type Value = Stored | Computed;

/** Its address can be taken even where it must not be read, as in `&a[n]`. */
interface Located extends Stored {
  /** The whole object that the pointer which led here was made from. */
  readonly object?: MemoryObject;
  /** Throws if it must not be read. */
  readonly admit?: () => void;
}

type Of<Kind extends DebugExpression["kind"]> = DebugExpression & { readonly kind: Kind };

const namesObject = (expression: DebugExpression): expression is ObjectExpression =>
  "text" in expression && expression.kind !== "function";

/**
 * Computes expressions where a call stands. It only reads, and only what may be read: where it cannot go on, it throws
 * an `ExpressionError`.
 */
export class Evaluator {
  constructor(
    private readonly subject: Subject,
    private readonly call: Call | undefined,
  ) {}

  holds(condition: DebugExpression): boolean {
    return isTrue(this.compute(condition));
  }

  evaluate(expression: DebugExpression): Value {
    return namesObject(expression) && expression.type.kind !== "function"
      ? this.stored(expression)
      : this.compute(expression);
  }

  stored(expression: ObjectExpression): Stored {
    const { type, place, admit } = withRoom(this.locate(expression));
    admit?.();
    if (!isReadable(this.subject.memory, place)) refuse(`Nothing lies at address 0x${place.address.toString(16)}.`);
    return { type, place };
  }

  private compute(expression: DebugExpression): Computed {
    const { type } = expression;
    if (namesObject(expression)) return this.read(expression);
    switch (expression.kind) {
      case "constant":
        return { type, value: expression.value };
      case "function":
        return this.function(expression);
      case "conversion":
        return this.converted(this.compute(expression.operand), type);
      case "decay":
      case "address":
        return this.addressOf(expression);
      case "size":
        return { type, value: BigInt(sizeOf(this.locate(expression.operand).type)) };
      case "unary":
        return unaryOperation(expression.operator, this.compute(expression.operand), type);
      case "binary":
        return this.binary(expression);
      case "choice":
        return this.compute(this.holds(expression.test) ? expression.yes : expression.no);
      case "opaque":
        return refuse("This cannot be computed without running the program.");
    }
  }

  private read(expression: ObjectExpression): Computed {
    if (expression.kind === "dereference" && expression.type.kind === "function")
      return this.compute(expression.pointer);
    const { memory, view } = this.subject;
    const { type, place } = this.stored(expression);
    const isScalar = type.kind === "integer" || type.kind === "floating" || type.kind === "pointer";
    if (!isScalar) refuse(`A ${type.name} cannot be computed with.`);
    if (hasUnsetBits(this.subject, place)) refuse(`"${expression.text}" has no value yet.`);
    const object = type.kind === "pointer" ? view.pointeeOf(place.address) : undefined;
    return { type, value: readScalar(memory, place, type), object };
  }

  private function({ text, type, declared }: Of<"function">): Computed {
    const named = this.subject.executable.functions.filter(({ name }) => name === text);
    const info = named.find(({ lines }) => lines[0]?.span.file === declared.file) ?? named.at(0);
    if (!info) refuse(`The program does not use "${text}".`);
    return { type: { kind: "pointer", name: type.name, size: 4, target: type }, value: BigInt(info.address) };
  }

  private converted(from: Computed, type: DebugType): Computed {
    const result = convert(from, type);
    if (type.kind !== "pointer") return result;
    return {
      ...result,
      object: from.type.kind === "pointer" ? from.object : this.subject.view.objectAt(Number(result.value)),
    };
  }

  private addressOf({ kind, type, operand }: Of<"conversion" | "decay" | "address" | "size">): Computed {
    if (operand.type.kind === "function" || type.kind !== "pointer") return { ...this.compute(operand), type };
    const { type: held, place, object, admit } = this.locate(operand);
    if (kind === "decay") admit?.();
    // Only the object knows the lengths of a variable length array.
    const target = kind === "decay" && held.kind === "array" ? held.element : held;
    return {
      type: { ...type, target },
      value: BigInt(place.address),
      object: object ?? this.subject.view.objectAt(place.address),
    };
  }

  private binary({ operator, left, right, type }: Of<"binary">): Computed {
    if (operator === "&&") return truth(this.holds(left) && this.holds(right), type);
    if (operator === "||") return truth(this.holds(left) || this.holds(right), type);
    const [first, second] = [this.compute(left), this.compute(right)];
    return operator === "," ? second : binaryOperation(operator, first, second, type);
  }

  private locate(expression: DebugExpression): Located {
    if (!namesObject(expression)) return refuse("This cannot be computed without running the program.");
    switch (expression.kind) {
      case "variable": {
        const found =
          findVariable(this.subject, this.call, expression) ?? refuse(`"${expression.text}" does not exist here.`);
        const type = found.type.kind === expression.type.kind ? found.type : expression.type;
        return { type, place: { address: found.address, size: type.size } };
      }
      case "dereference":
        return this.follow(expression, expression.pointer, this.compute(expression.pointer));
      case "element":
        return this.element(expression);
      case "member":
        return this.member(expression);
    }
  }

  private element(expression: Of<"element">): Located {
    const { pointer, text, isBounded } = expression;
    const [base, index] = [this.compute(pointer), this.compute(expression.index)];
    const element = this.follow(expression, pointer, binaryOperation("+", base, index, base.type), base.value === 0n);
    const array = isBounded && pointer.kind === "decay" ? this.locate(pointer.operand).type : undefined;
    const length = array?.kind === "array" ? array.length : undefined;
    if (length === undefined || (index.value >= 0 && index.value < length)) return element;
    const reason = `"${text}" is ${sideOf(index.value < 0)} of ${describe(pointer)}, which has ${counted(length, "element")}.`;
    return { ...element, admit: () => refuse(reason, { flaw: "outside", pointer }) };
  }

  private member(expression: Of<"member">): Located {
    const { owner, arrow, offset, bits, type } = expression;
    const placeIn = (address: number): Place => ({ address: address + offset, size: type.size, bits });
    if (arrow) {
      const { value, object } = this.compute(owner);
      const member = { type, place: placeIn(Number(value)), object };
      return { ...member, admit: () => admit(expression, owner, member, value === 0n) };
    }
    const whole = this.locate(owner);
    return { ...whole, type, place: placeIn(whole.place.address) };
  }

  private follow(
    expression: ObjectExpression,
    pointer: DebugExpression,
    { type, value, object }: Computed,
    isNull = value === 0n,
  ): Located {
    if (type.kind !== "pointer") return refuse(`${describe(pointer)} is not a pointer or an array.`);
    if (type.target.kind === "void") refuse("A void * does not say what it points to. Cast it first.");
    const located = { type: type.target, place: { address: Number(value), size: type.target.size }, object };
    return { ...located, admit: () => admit(expression, pointer, located, isNull) };
  }
}

function admit(
  { text }: ObjectExpression,
  pointer: DebugExpression,
  { place, object }: Located,
  isNull: boolean,
): void {
  if (isNull) refuse(`${describe(pointer)} is NULL.`, { flaw: "null", pointer });
  if (!object) return;
  if (object.ending) {
    const target = object.ending.kind === "freed" ? "a freed block" : `${nameOf(object)}, which no longer exists`;
    refuse(`${describe(pointer)} points to ${target}.`, { flaw: "dangling", pointer });
  }
  const isBefore = place.address < object.address;
  if (!isBefore && place.address + place.size <= object.address + object.size) return;
  const reason = `"${text}" is ${sideOf(isBefore)} of ${nameOf(object)}, which has ${counted(object.size, "byte")}.`;
  refuse(reason, { flaw: "outside", pointer });
}

/** A last member of unknown length has all that is left of its block. */
function withRoom(located: Located): Located {
  const { type, place, object } = located;
  if (type.kind !== "array" || type.length || type.element.size === 0 || !object) return located;
  const room = object.address + object.size - place.address;
  const whole = arrayOf(type.element, Math.max(0, Math.floor(room / type.element.size)));
  return { ...located, type: whole, place: { ...place, size: whole.size } };
}

const sideOf = (isBefore: boolean): string => (isBefore ? "before the start" : "past the end");

const sizeOf = ({ size, name }: DebugType): number => size || refuse(`The size of ${name} is not known.`);

/** The object that holds a pointer or is an array, under any conversions and offsets. */
export function sourceOf(pointer: DebugExpression): ObjectExpression | undefined {
  if (pointer.kind === "decay" || pointer.kind === "conversion") return sourceOf(pointer.operand);
  if (pointer.kind === "binary" && pointer.operator !== ",") return sourceOf(pointer.left);
  return namesObject(pointer) ? pointer : undefined;
}

function describe(pointer: DebugExpression): string {
  const source = sourceOf(pointer);
  return source ? `"${source.text}"` : "The pointer";
}
