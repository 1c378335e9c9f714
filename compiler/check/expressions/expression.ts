/** From the syntax of an expression to its typed form. The other files of this folder work on typed operands. */

import type * as Syntax from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import { voidType } from "../basic-types.ts";
import { unqualified } from "../classify.ts";
import type { Checker } from "../context.ts";
import { misplacedStatement } from "../messages/statements.ts";

import type { ArithmeticOperator, Expression, LengthBinding } from "../tree.ts";
import { assignment, compoundAssignment, increment } from "./assignment.ts";
import { binaryOperation, logicalOperation, subscript } from "./binary.ts";
import { findBuiltin, offsetOf, vaArg } from "./builtins.ts";
import { call } from "./calls.ts";
import { complexPart } from "./complex.ts";
import { compoundLiteral } from "./compound-literal.ts";
import { conditional, shortConditional } from "./conditional.ts";
import { asEffect, invalid, isInvalid } from "./conversions.ts";
import { checkFragments } from "./fragments.ts";
import { genericSelection } from "./generic.ts";
import { typesCompatible } from "./gnu-builtins.ts";
import { characterLiteral, floatingLiteral, integerLiteral, stringLiteral } from "./literals.ts";
import { selectMember } from "./members.ts";
import { nameExpression } from "./names.ts";
import { judgeReversal } from "./reversed-assignment.ts";
import { addressOf, cast, dereference, measure, unaryOperation } from "./unary.ts";

export function checkExpression(checker: Checker, node: Syntax.Expression): Expression {
  const { span } = node;
  const check = checker.expression;
  switch (node.kind) {
    case "integer":
      return integerLiteral(checker, node);
    case "floating":
      return floatingLiteral(checker, node);
    case "character":
      return characterLiteral(checker, node);
    case "string":
      return stringLiteral(checker, node.encoding, node.units, span);
    case "nullptr":
      return cast(
        checker,
        checker.types.pointerTo(voidType),
        { kind: "integer", span, type: checker.types.int, value: 0n },
        span,
      );
    case "name":
      return nameExpression(checker, node, false);
    case "parenthesized": {
      const inner = check(node.inner);
      checker.unit.parenthesized.add(inner);
      return inner;
    }
    case "unary":
      return checker.unit.leadingOperands.get(node) ?? applyUnary(checker, node, check(node.operand));
    case "postfix":
      return increment(checker, node.operator, true, check(node.operand), span);
    case "binary":
      return checkChain(checker, node);
    case "assignment":
      return checkAssignment(checker, node);
    case "label-address":
      return checker.labelAddress(node);
    case "conditional":
      if (!node.whenTrue) return shortConditional(checker, check(node.condition), check(node.whenFalse), span);
      return conditional(checker, check(node.condition), check(node.whenTrue), check(node.whenFalse), span);
    case "cast": {
      const { type, lengths } = checker.typeName(node.type);
      return withLengths(lengths, cast(checker, type, check(node.operand), span));
    }
    case "call":
      return checkCall(checker, node);
    case "subscript":
      return subscript(checker, check(node.array), check(node.index), span);
    case "member": {
      const { arrow, operatorSpan, member: name } = node;
      return selectMember(checker, { object: check(node.object), arrow, operatorSpan, name, span });
    }
    case "sizeof":
    case "alignof":
      return checkMeasure(checker, node);
    case "compound-literal": {
      const { type, lengths } = checker.typeName(node.type);
      return withLengths(lengths, compoundLiteral(checker, type, node));
    }
    case "generic":
      return genericSelection(checker, node);
    case "statement-expression":
      return statementExpression(checker, node.body, span);
    case "va-arg": {
      const { type, lengths } = checker.typeName(node.type);
      return withLengths(lengths, vaArg(checker, unqualified(type), node));
    }
    case "types-compatible":
      return typesCompatible(checker, node);
    case "offsetof":
      return offsetOf(checker, node);
    case "invalid":
      return checkFragments(checker, node);
  }
}

function withLengths(lengths: readonly LengthBinding[], operand: Expression): Expression {
  const { span, type } = operand;
  return lengths.length === 0 ? operand : { kind: "with-lengths", span, type, lengths, operand };
}

function applyUnary(checker: Checker, { operator, span }: Syntax.Unary, operand: Expression): Expression {
  switch (operator) {
    case "*":
      return dereference(checker, operand, span);
    case "__real__":
    case "__imag__":
      return complexPart(checker, operator, operand, span);
    case "&":
      return addressOf(checker, operand, span);
    case "++":
    case "--":
      return increment(checker, operator, false, operand, span);
    default:
      return unaryOperation(checker, operator, operand, span);
  }
}

/** Walks down the left operands in a loop, since `a + b + c + ...` may be thousands of operators deep. */
function checkChain(checker: Checker, last: Syntax.Binary): Expression {
  const links: Syntax.Binary[] = [];
  let first: Syntax.Expression = last;
  for (; first.kind === "binary"; first = first.left) links.push(first);
  return links.reduceRight((left, link) => checkBinary(checker, link, left), checker.expression(first));
}

function checkBinary(checker: Checker, node: Syntax.Binary, left: Expression): Expression {
  const { operator, operatorSpan, span } = node;
  if (operator === "," && isInvalid(left)) excuseDeclarator(checker, node.right);
  const right = checker.expression(node.right);
  if (operator === "&&" || operator === "||")
    return logicalOperation(checker, { operator, operatorSpan, span, left, right });
  if (operator !== ",") return binaryOperation(checker, { operator, operatorSpan, span, left, right });
  const [first, second] = [asEffect(checker, left), asEffect(checker, right)];
  return { kind: "comma", span, type: unqualified(second.type), left: first, right: second };
}

/** `a, b = 1, c[2];` with unknown names is a declaration that lacks its type, which is one mistake. */
function excuseDeclarator({ scopes, unit }: Checker, item: Syntax.Expression): void {
  const declarator = item.kind === "assignment" ? item.target : item;
  const named = declarator.kind === "subscript" ? declarator.array : declarator;
  if (named.kind === "name" && !scopes.find(named.name)) unit.unknownNames.add(named.name);
}

function checkAssignment(checker: Checker, node: Syntax.Assignment): Expression {
  const { operatorSpan, span } = node;
  const left = checker.expression(node.target);
  if (node.reversal) return checkReversal(checker, node, node.reversal, left);
  const right = checker.expression(node.value);
  if (node.operator === "=") return assignment(checker, left, right, span);
  const operator = node.operator.slice(0, -1) as ArithmeticOperator;
  return compoundAssignment(checker, { operator, operatorSpan, span, left, right });
}

function checkReversal(
  checker: Checker,
  node: Syntax.Assignment,
  reversal: Syntax.Reversal,
  left: Expression,
): Expression {
  const { operatorSpan, span } = node;
  const { prefix, operator } = reversal;
  const operand = checker.expression(prefix.operand);
  const reading = judgeReversal(checker, reversal, left, operand);
  checker.unit.leadingOperands.set(prefix, reading === "early" ? operand : applyUnary(checker, prefix, operand));
  const right = checker.expression(node.value);
  checker.unit.leadingOperands.delete(prefix);
  if (reading === "early") return compoundAssignment(checker, { operator, operatorSpan, span, left, right });
  // That an address goes into an integer has just had its message.
  const isReported = reading === "doubtful" && right.kind === "address";
  return assignment(checker, left, isReported ? cast(checker, left.type, right, right.span) : right, span);
}

function checkCall(checker: Checker, { callee, arguments: written, span }: Syntax.Call): Expression {
  const checkArguments = (): Expression[] => written.map((argument) => checker.expression(argument));
  if (callee.kind !== "name") return call(checker, checker.expression(callee), checkArguments(), span);
  const builtin = findBuiltin(checker, callee.name);
  if (builtin) return builtin(checker, { name: callee.name, given: checkArguments(), span });
  return call(checker, nameExpression(checker, callee, true), checkArguments(), span);
}

function checkMeasure(checker: Checker, { kind, operand, span }: Syntax.Measure): Expression {
  const operator = kind === "sizeof" ? kind : "_Alignof";
  if (operand.kind !== "type-name") {
    const expression = checker.expression(operand);
    return measure(checker, operator, expression.type, expression, span);
  }
  const { type, lengths } = checker.typeName(operand);
  const result = measure(checker, operator, type, undefined, span);
  return kind === "sizeof" && type.kind === "array" ? withLengths(lengths, result) : result;
}

function statementExpression(checker: Checker, node: Syntax.CompoundStatement, span: Span): Expression {
  const current = checker.function;
  if (!current) {
    checker.reporter.report(misplacedStatement, { span, word: "({" });
    return invalid(span);
  }
  const block = checker.scopes.within("block", node.span, () => checker.blockItems(node, current));
  const last = block.body.at(-1);
  const closing = last?.kind === "labeled" ? last.body : last;
  if (closing?.kind !== "expression")
    return { kind: "statement-expression", span, type: voidType, body: block, result: undefined };
  const body = block.body.slice(0, -1);
  if (last?.kind === "labeled") body.push({ ...last, body: { kind: "empty", span: last.span } });
  const result = closing.expression;
  return { kind: "statement-expression", span, type: unqualified(result.type), body: { ...block, body }, result };
}
