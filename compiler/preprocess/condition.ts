/** Evaluates the expression of an `#if`, in 64 bits (C99 6.10.1). */
import type { Span } from "../source/span.ts";
import { expandTokens } from "./expander.ts";
import { admitModern } from "./extensions.ts";
import { findHeader, readHeaderName } from "./include.ts";
import { maxNesting } from "./limits.ts";
import { decodeCharacter, encodingOf } from "./literals/characters.ts";
import { decodeNumber } from "./literals/numbers.ts";
import { isWord } from "./make-token.ts";
import { invalidCondition } from "./messages/directives.ts";
import type { Directive } from "./open-file.ts";
import { precedenceOf } from "./precedence.ts";
import type { Token } from "./token.ts";
import type { Unit } from "./unit.ts";

interface Value {
  readonly number: bigint;
  readonly isUnsigned: boolean;
}

const typed = (number: bigint, isUnsigned: boolean): Value => ({
  number: isUnsigned ? BigInt.asUintN(64, number) : BigInt.asIntN(64, number),
  isUnsigned,
});

const truth = (holds: boolean): Value => ({ number: holds ? 1n : 0n, isUnsigned: false });

/** Thrown after the message. */
class InvalidCondition extends Error {}

export function isDefined(name: Token, unit: Unit): boolean {
  const macro = unit.lookUp(name);
  if (macro) unit.noteUse(macro, name);
  return macro !== undefined;
}

/** Undefined after a message. */
export function evaluateCondition({ operands, span }: Directive, unit: Unit): boolean | undefined {
  try {
    return new Condition(expandTokens(operands, unit, "condition"), span, unit).evaluate();
  } catch (error) {
    if (error instanceof InvalidCondition) return undefined;
    throw error;
  }
}

/** `isLive` is false in an operand that `&&`, `||` or `?:` passes over, where dividing by zero is no mistake. */
class Condition {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly directive: Span,
    private readonly unit: Unit,
  ) {}

  evaluate(): boolean {
    const { number } = this.conditional(true);
    const rest = this.token;
    if (rest?.text === "=") this.fail('it compares with "=", where "==" is needed');
    if (rest) this.fail(`an operator is missing before "${rest.spelling}"`);
    return number !== 0n;
  }

  private get token(): Token | undefined {
    return this.tokens.at(this.index);
  }

  private fail(problem: string, at = this.token ?? this.tokens.at(-1)): never {
    this.unit.reporter.report(invalidCondition, { span: at?.span ?? this.directive, problem });
    throw new InvalidCondition();
  }

  private accept(text: string): boolean {
    const isThere = this.token?.text === text;
    if (isThere) this.index++;
    return isThere;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.fail(`a "${text}" is missing`);
  }

  private nested(read: () => Value): Value {
    if (++this.depth > maxNesting) this.unit.refuse("nesting", this.directive);
    const value = read();
    this.depth--;
    return value;
  }

  private conditional(isLive: boolean): Value {
    const condition = this.binary(1, isLive);
    if (!this.accept("?")) return condition;
    const holds = condition.number !== 0n;
    const whenTrue = this.nested(() => this.conditional(isLive && holds));
    this.expect(":");
    const whenFalse = this.nested(() => this.conditional(isLive && !holds));
    return typed((holds ? whenTrue : whenFalse).number, whenTrue.isUnsigned || whenFalse.isUnsigned);
  }

  private binary(lowest: number, isLive: boolean): Value {
    let left = this.unary(isLive);
    for (let operator = this.token; operator && precedenceOf(operator.text) >= lowest; operator = this.token) {
      this.index++;
      const { text } = operator;
      const isSettled = text === (left.number === 0n ? "&&" : "||");
      const right = this.nested(() => this.binary(precedenceOf(text) + 1, isLive && !isSettled));
      if (isLive && right.number === 0n && (text === "/" || text === "%")) this.fail("it divides by zero", operator);
      left = combine(text, left, right);
    }
    return left;
  }

  private unary(isLive: boolean): Value {
    const operator = ["+", "-", "~", "!"].find((text) => this.accept(text));
    if (!operator) return this.primary(isLive);
    const { number, isUnsigned } = this.nested(() => this.unary(isLive));
    if (operator === "!") return truth(number === 0n);
    return typed(operator === "-" ? -number : operator === "~" ? ~number : number, isUnsigned);
  }

  private primary(isLive: boolean): Value {
    const token = this.token ?? this.fail("a value is missing at its end");
    this.index++;
    if (token.text === "(") {
      const value = this.nested(() => this.conditional(isLive));
      this.expect(")");
      return value;
    }
    if (token.kind === "number") return this.integer(token);
    if (token.kind === "character" && !token.isDamaged) {
      const value = decodeCharacter(token, encodingOf(token, this.unit), this.unit);
      if (value === undefined) throw new InvalidCondition();
      return typed(BigInt(value), false);
    }
    if (token.kind === "string") this.fail("the preprocessor cannot work with strings", token);
    return isWord(token) ? this.word(token) : this.fail(`a value is missing before "${token.spelling}"`, token);
  }

  private integer(token: Token): Value {
    const literal = decodeNumber(token, this.unit);
    if (!literal) throw new InvalidCondition();
    if (literal.kind === "floating") this.fail("the preprocessor works with integers only", token);
    if (literal.value >> 64n !== 0n) this.fail("this number does not fit in 64 bits", token);
    return typed(literal.value, literal.suffix.startsWith("u") || literal.value >> 63n !== 0n);
  }

  private word(token: Token): Value {
    if (token.text === "defined") return this.defined();
    if (token.text === "__has_builtin" || token.text === "__has_attribute") return this.hasFeature(token);
    if (token.text === "__has_include") return this.hasInclude(token);
    if (token.isDamaged) throw new InvalidCondition();
    if (token.text === "sizeof") this.fail("the preprocessor knows no types, and so has no sizeof", token);
    if (this.token?.text === "(") this.fail(`"${token.spelling}" is not a macro that takes arguments`, token);
    return truth(false);
  }

  private defined(): Value {
    const isEnclosed = this.accept("(");
    const name = this.token;
    if (!name || !isWord(name)) this.fail('"defined" needs the name of a macro');
    this.index++;
    if (isEnclosed) this.expect(")");
    return truth(isDefined(name, this.unit));
  }

  private hasFeature({ text }: Token): Value {
    this.expect("(");
    const name = this.token;
    if (!name || !isWord(name)) this.fail(`${text} needs a name`);
    this.index++;
    this.expect(")");
    return truth(
      this.unit.features?.[text === "__has_builtin" ? "hasBuiltin" : "hasAttribute"](name.spelling) ?? false,
    );
  }

  private hasInclude(operator: Token): Value {
    admitModern(this.unit, operator, "__has_include", "C23");
    this.expect("(");
    let close = this.index;
    while (close < this.tokens.length && this.tokens[close].text !== ")") close++;
    const header =
      readHeaderName(this.tokens.slice(this.index, close)) ?? this.fail("__has_include needs a header's name");
    this.index += header.length;
    this.expect(")");
    return truth(findHeader(header, this.unit) !== undefined);
  }
}

const comparisons: Readonly<Record<string, (a: bigint, b: bigint) => boolean>> = {
  "||": (a, b) => a !== 0n || b !== 0n,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const arithmetic: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&": (a, b) => a & b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? 0n : a / b),
  "%": (a, b) => (b === 0n ? 0n : a % b),
};

function combine(operator: string, left: Value, right: Value): Value {
  if (operator === "<<") return typed(left.number << (right.number & 63n), left.isUnsigned);
  if (operator === ">>") return typed(left.number >> (right.number & 63n), left.isUnsigned);
  const isUnsigned = left.isUnsigned || right.isUnsigned;
  const [a, b] = [left, right].map(({ number }) => typed(number, isUnsigned).number);
  return operator in comparisons ? truth(comparisons[operator](a, b)) : typed(arithmetic[operator](a, b), isUnsigned);
}
