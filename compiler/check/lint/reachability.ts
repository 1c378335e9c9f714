/** Which statements control can reach. Every label is taken to be the target of some jump. */
import type { Span } from "../../source/span.ts";
import { evaluateConstant, isNonzero } from "../constant.ts";
import { calledFunction } from "../expressions/calls.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { Case, CompoundStatement, DoWhile, Expression, For, If, Statement, Switch, While } from "../tree.ts";
import type { LintComments } from "./comments.ts";

export interface Flow {
  readonly reachesEnd: boolean;
  readonly returns: boolean;
  readonly returnsValue: boolean;
  /** The first statement of each stretch that nothing leads to. */
  readonly unreachable: readonly Span[];
  /** The case labels that the statements before them run on into. */
  readonly fallThroughs: readonly Span[];
}

export const truthOf = (condition: Expression): boolean | undefined => {
  const constant = evaluateConstant(condition);
  return constant && isNonzero(constant);
};

export function traceFlow(
  body: CompoundStatement,
  comments: LintComments,
  neverReturns: (symbol: FunctionSymbol) => boolean,
): Flow {
  const tracer = new Tracer(comments, neverReturns);
  const reachesEnd = tracer.statement(body, true);
  const { returns, returnsValue, unreachable, fallThroughs } = tracer;
  return { reachesEnd, returns, returnsValue, unreachable, fallThroughs };
}

/** A `break` or `return` after a call that never returns is a matter of style. */
const unremarkable: ReadonlySet<Statement["kind"]> = new Set([
  "case",
  "labeled",
  "empty",
  "break",
  "return",
  "declaration",
]);

/** Each method takes whether control reaches a statement, and gives whether it goes on past its end. */
class Tracer {
  returns = false;
  returnsValue = false;
  readonly unreachable: Span[] = [];
  readonly fallThroughs: Span[] = [];
  private breaks = false;
  private continues = false;

  constructor(
    private readonly comments: LintComments,
    private readonly neverReturns: (symbol: FunctionSymbol) => boolean,
  ) {}

  statement(statement: Statement, isReached: boolean): boolean {
    switch (statement.kind) {
      case "block":
        return this.block(statement, isReached);
      case "expression":
        return isReached && !this.stops(statement.expression);
      case "if":
        return this.ifChain(statement, isReached);
      case "while":
      case "do":
      case "for":
        return this.loop(statement, isReached);
      case "switch":
        return this.switchStatement(statement, isReached);
      case "case":
      case "labeled":
        return this.statement(statement.body, true);
      case "break":
        this.breaks ||= isReached;
        return false;
      case "continue":
        this.continues ||= isReached;
        return false;
      case "return":
        this.returns ||= isReached;
        this.returnsValue ||= statement.value !== undefined;
        return false;
      case "goto":
      case "computed-goto":
        return false;
      case "directive":
        // Some threads may go past the statement without running it.
        this.statement(statement.body, isReached);
        return isReached;
      default:
        return isReached;
    }
  }

  private block({ body, span }: CompoundStatement, isEntered: boolean): boolean {
    let isReached = isEntered;
    let isNews = isEntered;
    for (const [index, statement] of body.entries()) {
      if (this.comments.before(statement.span, "NOTREACHED")) [isReached, isNews] = [false, false];
      if (!isReached && isNews && !unremarkable.has(statement.kind)) {
        this.unreachable.push(statement.span);
        isNews = false;
      }
      if (isReached && statement.kind === "case" && index > 0) this.noteFallThrough(body[index - 1], statement);
      isNews ||= statement.kind === "case" || statement.kind === "labeled";
      isReached = this.statement(statement, isReached);
      isNews ||= isReached;
    }
    return isReached && !this.comments.atEndOf(span, "NOTREACHED");
  }

  /** An empty statement before the label is another label's body, or the attribute `fallthrough`. */
  private noteFallThrough(previous: Statement, { span, match }: Case): void {
    const last = previous.kind === "case" ? previous.body : previous;
    if (last.kind !== "empty" && !this.comments.before(span, "FALLTHROUGH"))
      this.fallThroughs.push({ ...span, end: span.start + (match ? "case" : "default").length });
  }

  private ifChain(first: If, isEntered: boolean): boolean {
    let isReached = isEntered;
    let goesOn = false;
    let rest: Statement | undefined = first;
    for (; rest?.kind === "if"; rest = rest.alternative) {
      const truth = truthOf(rest.condition);
      goesOn = this.statement(rest.consequent, isReached && truth !== false) || goesOn;
      isReached &&= truth !== true;
    }
    return (rest ? this.statement(rest, isReached) : isReached) || goesOn;
  }

  private loop({ kind, condition, body }: While | DoWhile | For, isEntered: boolean): boolean {
    const outer = { breaks: this.breaks, continues: this.continues };
    this.breaks = this.continues = false;
    const truth = condition ? truthOf(condition) : true;
    const endsRound = this.statement(body, isEntered && (kind === "do" || truth !== false)) || this.continues;
    const isTested = endsRound || (kind !== "do" && isEntered);
    const goesOn = this.breaks || (isTested && truth !== true);
    Object.assign(this, outer);
    return goesOn;
  }

  private switchStatement(statement: Switch, isEntered: boolean): boolean {
    const outerBreaks = this.breaks;
    this.breaks = false;
    const goesOn = this.statement(statement.body, false) || this.breaks || (isEntered && !isExhaustive(statement));
    this.breaks = outerBreaks;
    return goesOn;
  }

  /** Whether evaluating the expression never ends, as with `exit(1)` or `assert(0)`. */
  private stops(expression: Expression): boolean {
    switch (expression.kind) {
      case "call": {
        const symbol = calledFunction(expression);
        return symbol !== undefined && this.neverReturns(symbol);
      }
      case "conversion":
        return this.stops(expression.operand);
      case "comma":
        return this.stops(expression.right);
      case "logical":
        return this.stops(expression.right) && truthOf(expression.left) === (expression.operator === "&&");
      case "conditional": {
        const truth = truthOf(expression.condition);
        return (
          (truth === false || this.stops(expression.whenTrue)) && (truth === true || this.stops(expression.whenFalse))
        );
      }
      default:
        return false;
    }
  }
}

/** With a default, or with a case for every constant of its enum. */
function isExhaustive({ subject, cases }: Switch): boolean {
  const values = new Set(cases.map(({ match }) => match?.value));
  const enumeration = subject.type.kind === "integer" ? subject.type.enumeration : undefined;
  return values.has(undefined) || (enumeration?.enumerators.every(({ value }) => values.has(BigInt(value))) ?? false);
}
