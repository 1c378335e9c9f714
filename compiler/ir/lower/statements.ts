import type {
  Case,
  Declarator,
  DoWhile,
  Expression,
  For,
  If,
  Labeled,
  Return,
  Statement,
  Switch,
  While,
} from "../../check/tree.ts";
import type { Span } from "../../source/span.ts";
import type { BasicBlock, Operand } from "../ir.ts";
import { constant } from "../operands.ts";
import { lowerArgument } from "./calls.ts";
import { discard, probe, probeDeclaration, probeScope } from "./check-probes.ts";
import { cleanUp, endGuards, keptFromCleanups } from "./cleanups.ts";
import { lowerComputedGoto } from "./computed-goto.ts";
import type { Lowering } from "./context.ts";
import { initialize } from "./initializers.ts";
import { placeAt } from "./memory.ts";
import { bindLengths, byteSize } from "./pointers.ts";
import { probeStatement } from "./probes.ts";
import { hasVariableSize, isAggregate } from "./representation.ts";

export function lowerStatement(lowering: Lowering, statement: Statement): void {
  const { code, frame, targets, guarded } = lowering;
  const guardedCount = guarded.length;
  switch (statement.kind) {
    case "block":
      frame.inScope(statement.span, () => {
        for (const inner of statement.body) lowering.statement(inner);
        endGuards(lowering, guardedCount);
      });
      probeScope(lowering);
      break;
    case "declaration":
      for (const declarator of statement.declarators) {
        lowerDeclarator(lowering, declarator, { ...statement.span, end: statement.declarators[0].span.start });
        if (declarator.cleanup) guarded.push(declarator);
      }
      break;
    case "expression":
      probeStatement(lowering, statement.span, [statement.expression]);
      discard(lowering, statement.expression);
      break;
    case "if":
      lowerIf(lowering, statement);
      break;
    case "while":
      lowerLoop(lowering, statement, undefined);
      probeScope(lowering);
      break;
    case "do":
      lowerDoWhile(lowering, statement);
      probeScope(lowering);
      break;
    case "for":
      frame.inScope(statement.span, () => {
        if (statement.start) lowering.statement(statement.start);
        lowerLoop(lowering, statement, statement.step);
        endGuards(lowering, guardedCount);
      });
      probeScope(lowering);
      break;
    case "switch":
      lowerSwitch(lowering, statement);
      probeScope(lowering);
      break;
    case "case":
    case "labeled":
      lowerLabels(lowering, statement);
      break;
    case "goto":
      probeStatement(lowering, statement.span);
      cleanUp(
        lowering,
        guarded.filter(({ symbol }) => !statement.label.guarded?.includes(symbol)),
      );
      code.jump(targets.blockOf(statement.label));
      break;
    case "computed-goto":
      probeStatement(lowering, statement.span);
      lowerComputedGoto(lowering, statement);
      break;
    case "break":
    case "continue":
      probeStatement(lowering, statement.span);
      cleanUp(lowering, guarded.slice(targets.targetOf(statement.kind).guardedCount));
      code.jump(targets.targetOf(statement.kind).block);
      break;
    case "return":
      lowerReturn(lowering, statement);
      break;
    case "empty":
      break;
  }
}

function lowerDeclarator(
  lowering: Lowering,
  { symbol, lengths, initializer, span }: Declarator,
  specifiers: Span,
): void {
  const { code, frame } = lowering;
  const isAutomatic = symbol.kind === "object" && symbol.storage === "automatic";
  code.span = span;
  if (lowering.observe && (lengths.length > 0 || (isAutomatic && initializer))) {
    const values = [...lengths, ...(initializer?.stores ?? [])].map(({ value }) => value);
    probeStatement(lowering, span, values, { specifiers });
  }
  bindLengths(lowering, lengths);
  if (!isAutomatic) return;
  if (hasVariableSize(symbol.type)) {
    frame.allocateArray(symbol, byteSize(lowering, symbol.type));
    return;
  }
  frame.renew(symbol);
  // An initializer sets all of an aggregate, but that of a scalar may read the scalar itself.
  if (!initializer || !isAggregate(symbol.type)) probeDeclaration(lowering, symbol);
  if (initializer) initialize(lowering, placeAt(symbol.type, frame.addressOf(symbol)), initializer);
}

function test(lowering: Lowering, condition: Expression, whenTrue: BasicBlock, whenFalse: BasicBlock): void {
  probeStatement(lowering, condition.span, [condition]);
  lowering.branch(condition, whenTrue, whenFalse);
}

/** Walks along a chain of `else if`, which may be too long to recurse over. */
function lowerIf(lowering: Lowering, statement: If): void {
  const { code } = lowering;
  const after = code.newBlock();
  let rest: Statement | undefined = statement;
  while (rest?.kind === "if") {
    const { condition, consequent, alternative }: If = rest;
    const whenTrue = code.newBlock();
    const whenFalse = alternative ? code.newBlock() : after;
    code.span = condition.span;
    test(lowering, condition, whenTrue, whenFalse);
    code.enter(whenTrue);
    lowering.statement(consequent);
    code.jump(after);
    if (alternative) code.enter(whenFalse);
    rest = alternative;
  }
  if (rest) lowering.statement(rest);
  code.enter(after);
}

function lowerLoop(lowering: Lowering, { condition, body, span }: While | For, step: Expression | undefined): void {
  const { code, targets } = lowering;
  const [top, inside, next, after] = [code.newBlock(), code.newBlock(), code.newBlock(), code.newBlock()];
  const header = condition?.span ?? { ...span, end: Math.max(span.start, body.span.start) };
  code.span = header;
  code.enter(top);
  probeStatement(lowering, header, condition && [condition], { loop: { span, body: body.span, advance: step?.span } });
  if (condition) lowering.branch(condition, inside, after);
  code.enter(inside);
  targets.within({ break: after, continue: next }, () => lowering.statement(body));
  code.enter(next);
  probeScope(lowering);
  if (step) {
    probeStatement(lowering, step.span, [step]);
    discard(lowering, step);
  }
  probe(lowering, () => ({ kind: "repeat" }), [], span);
  code.jump(top);
  code.enter(after);
}

function lowerDoWhile(lowering: Lowering, { condition, body, span }: DoWhile): void {
  const { code, targets } = lowering;
  const [top, next, after] = [code.newBlock(), code.newBlock(), code.newBlock()];
  code.span = condition.span;
  code.enter(top);
  targets.within({ break: after, continue: next }, () => lowering.statement(body));
  code.enter(next);
  probeScope(lowering);
  probeStatement(lowering, condition.span, [condition], { loop: { span, body: body.span } });
  lowering.branch(condition, top, after);
  code.enter(after);
}

function lowerSwitch(lowering: Lowering, { subject, body, cases }: Switch): void {
  const { code, targets } = lowering;
  const after = code.newBlock();
  code.span = subject.span;
  probeStatement(lowering, subject.span, [subject]);
  const value = lowering.scalar(subject);
  const type = code.typeOf(value);
  const fallback = cases.find(({ match }) => !match);
  code.terminate({
    op: "switch",
    value,
    cases: cases.flatMap((each) =>
      each.match ? [{ value: BigInt(constant(type, each.match.value).value), target: targets.blockOf(each) }] : [],
    ),
    otherwise: fallback ? targets.blockOf(fallback) : after,
    span: subject.span,
  });
  targets.within({ break: after }, () => lowering.statement(body));
  code.enter(after);
}

/** Walks along a run of labels, for the same reason. */
function lowerLabels(lowering: Lowering, first: Case | Labeled): void {
  let statement: Statement = first;
  while (statement.kind === "case" || statement.kind === "labeled") {
    lowering.code.enter(lowering.targets.blockOf(statement.kind === "case" ? statement : statement.label));
    statement = statement.body;
  }
  probeScope(lowering);
  lowering.statement(statement);
}

export function lowerReturn(lowering: Lowering, { value, span }: Pick<Return, "value" | "span">): void {
  probeStatement(lowering, span, value && [value]);
  if (value && value.type.kind !== "void") {
    const made = lowerArgument(lowering, value);
    const given =
      made.kind === "scalar" ? made : { ...made, address: keptFromCleanups(lowering, value.type, made.address) };
    cleanUp(lowering, lowering.guarded);
    if (lowering.defaultResult !== undefined && given.kind === "scalar") {
      probe(lowering, () => ({ kind: "exit-status" }), [given.value], span);
    }
    lowering.code.terminate({ op: "return", value: given, span });
    return;
  }
  if (value) discard(lowering, value);
  cleanUp(lowering, lowering.guarded);
  const result: Operand | undefined = lowering.defaultResult;
  if (result === undefined && lowering.hasResult) probe(lowering, () => ({ kind: "no-result" }), [], span);
  lowering.code.terminate({
    op: "return",
    value: result === undefined ? undefined : { kind: "scalar", value: result },
    span,
  });
}
