/** Reads the integer expressions of one loop as polynomials in its indices and in values that it does not change. */
import { evaluateInteger } from "../../check/constant.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Binary, Expression, For, Statement } from "../../check/tree.ts";
import { type CountedLoop, constantStep, readCountedLoop } from "../counted-loop.ts";
import { findNode } from "../patterns.ts";
import { valuesStoredIn } from "./function-facts.ts";
import type { Range } from "./never-zero.ts";
import { add, constant, constantOf, multiply, type Polynomial, scale, subtract, unknown } from "./polynomial.ts";

/** Beyond this, a product could wrap around within the length of a loop. */
const largestFactor = 1n << 24n;
const mostTerms = 24;
const longestChain = 12;

/** A loop that counts by a constant, and certainly ends when it reaches its bound. */
export type StandardLoop = CountedLoop & { readonly stride: bigint; readonly body: Statement };

export function readStandardLoop(loop: For): StandardLoop | undefined {
  const header = readCountedLoop(loop);
  if (header.kind !== "counted") return undefined;
  const { type } = header.index;
  const stride = constantStep(header);
  if (type.kind !== "integer" || type.size < 4 || type.isVolatile || !stride) return undefined;
  if (header.comparison === "!=" && stride !== 1n && stride !== -1n) return undefined;
  return valuesStoredIn(loop.body).has(header.index) ? undefined : { ...header, stride, body: loop.body };
}

export interface Variables {
  /** Whether the variable has one value throughout the loop. */
  isInvariant(variable: ObjectSymbol): boolean;
  /** The one value that an iteration gives it before any use. */
  definitionOf(variable: ObjectSymbol): Expression | undefined;
}

/** Reads expressions at one place in the body. It knows the indices of the loops around that place. */
export class SubscriptReader {
  constructor(
    readonly variables: Variables,
    /** The outermost first. */
    readonly ranges: readonly Range[] = [],
    private readonly indices: ReadonlyMap<ObjectSymbol, { name: string; body: Statement }> = new Map(),
    private readonly invariants = new Map<ObjectSymbol, string>(),
  ) {}

  /** The reader for the body of a loop that stands here. */
  inside({ index, first, bound, comparison, stride, body }: StandardLoop): SubscriptReader {
    const name = `index${this.ranges.length}`;
    const limit = this.read(bound);
    const last =
      limit && (comparison === "<=" || comparison === ">=" ? limit : add(limit, constant(stride > 0n ? -1n : 1n)));
    const [least, most] = stride > 0n ? [this.read(first), last] : [last, this.read(first)];
    const indices = new Map([...this.indices, [index, { name, body }]]);
    return new SubscriptReader(this.variables, [...this.ranges, { name, least, most }], indices, this.invariants);
  }

  /** The reader for a variable's definition, which may stand outside some of the loops around its use. */
  at(definition: Expression): SubscriptReader {
    const around = [...this.indices].filter(([, { body }]) => findNode(body, (node) => node === definition));
    return new SubscriptReader(this.variables, this.ranges, new Map(around), this.invariants);
  }

  /** Undefined if the expression has another form. */
  read(expression: Expression, chain = 0): Polynomial | undefined {
    const { type } = expression;
    if (type.kind !== "integer" || chain > longestChain) return undefined;
    const known = evaluateInteger(expression);
    // An unsigned constant near the top of its range is added in order to subtract.
    if (known !== undefined) return constant(type.size < 4 ? known : BigInt.asIntN(type.size * 8, known));
    if (expression.kind === "name" && expression.symbol.kind === "object")
      return this.readVariable(expression.symbol, chain);
    if (expression.kind === "binary") return withinLimits(this.readBinary(expression, chain + 1));
    if (expression.kind === "unary" && (expression.operator === "-" || expression.operator === "+")) {
      const operand = this.read(expression.operand, chain + 1);
      return operand && scale(operand, expression.operator === "-" ? -1n : 1n);
    }
    if (expression.kind !== "conversion" || expression.operand.type.kind !== "integer") return undefined;
    return type.size >= Math.max(4, expression.operand.type.size) ? this.read(expression.operand, chain) : undefined;
  }

  private readVariable(variable: ObjectSymbol, chain: number): Polynomial | undefined {
    const index = this.indices.get(variable);
    if (index) return unknown(index.name);
    const definition = this.variables.definitionOf(variable);
    if (definition) return this.at(definition).read(definition, chain + 1);
    if (!this.variables.isInvariant(variable)) return undefined;
    const name = this.invariants.get(variable) ?? `value${this.invariants.size}`;
    this.invariants.set(variable, name);
    return unknown(name);
  }

  private readBinary({ operator, left, right }: Binary, chain: number): Polynomial | undefined {
    const first = this.read(left, chain);
    const second = first && this.read(right, chain);
    if (!first || !second) return undefined;
    if (operator === "+") return add(first, second);
    if (operator === "-") return subtract(first, second);
    if (operator === "*") return multiply(first, second);
    const count = operator === "<<" ? constantOf(second) : undefined;
    return count !== undefined && count >= 0n && count < 24n ? scale(first, 1n << count) : undefined;
  }
}

function withinLimits(value: Polynomial | undefined): Polynomial | undefined {
  const isModest = ([term, factor]: [string, bigint]): boolean =>
    term === "" || (factor < largestFactor && factor > -largestFactor);
  return value && value.size <= mostTerms && [...value].every(isModest) ? value : undefined;
}
