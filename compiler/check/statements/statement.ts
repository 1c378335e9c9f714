/** Statements (manual 8). */

import type * as Syntax from "../../parse/syntax.ts";
import type { Checker, FunctionState, SwitchState } from "../context.ts";
import { checkDeclaration } from "../declarations/declaration.ts";
import { checkStaticAssertion } from "../declarations/static-assertion.ts";
import { noteGnuExtension } from "../enforce.ts";
import { asCondition, asEffect, asValue, invalid, isInvalid, promote } from "../expressions/conversions.ts";
import { invalidStorageClass } from "../messages/declarations.ts";
import { misplacedStatement, switchNotInteger } from "../messages/statements.ts";
import type {
  CompoundStatement,
  Declaration,
  Expression,
  ExpressionStatement,
  For,
  If,
  Statement,
  Switch,
} from "../tree.ts";
import { checkAssembly } from "./assembly.ts";
import { checkComputedGoto } from "./label-addresses.ts";
import { checkGoto, checkLabeled, withLocalLabels } from "./labels.ts";
import { checkReturn } from "./return.ts";

/** Checks the statements of one function. */
export class StatementChecker {
  constructor(
    private readonly checker: Checker,
    private readonly current: FunctionState,
  ) {}

  /** The items of a block, in the current scope. */
  items({ span, items }: Syntax.CompoundStatement): CompoundStatement {
    const { variableScope } = this.current;
    const check = (): Statement[] =>
      this.checker.pragmas.blockItems(this.checker, items, (item) =>
        item.kind === "labeled" ? this.labeled(item) : [this.statement(item)],
      );
    const local = items.flatMap((item) => (item.kind === "local-labels" ? item.names : []));
    const body = local.length > 0 ? withLocalLabels(this.current, local, check) : check();
    this.current.variableScope = variableScope;
    return { kind: "block", span, body };
  }

  private statement(node: Syntax.Statement): Statement {
    const { checker, current } = this;
    const { span } = node;
    switch (node.kind) {
      case "block":
        return checker.scopes.within("block", span, () => this.items(node));
      case "declaration":
        return checkDeclaration(checker, node);
      case "expression":
        return this.expressionStatement(node);
      case "if":
        return this.ifChain(node);
      case "while":
        return { kind: "while", span, condition: this.condition(node.condition), body: this.loopBody(node.body) };
      case "do":
        return { kind: "do", span, body: this.loopBody(node.body), condition: this.condition(node.condition) };
      case "for":
        return checker.scopes.within("block", span, () => this.forLoop(node));
      case "switch":
        return this.switchStatement(node);
      case "labeled": {
        const body = this.labeled(node);
        return body.length === 1 ? body[0] : { kind: "block", span, body };
      }
      case "goto":
        return checkGoto(checker, current, node);
      case "computed-goto":
        return checkComputedGoto(checker, current, node);
      case "assembly":
        return checkAssembly(checker, node);
      case "function":
        return this.nestedFunction(node);
      case "break":
      case "continue":
        return this.jump(node);
      case "return":
        return checkReturn(checker, current, node);
      case "static-assertion":
        checkStaticAssertion(checker, node);
        return { kind: "empty", span };
      case "pragma":
      case "local-labels":
      case "empty":
      case "invalid":
        return { kind: "empty", span };
    }
  }

  private nestedFunction(node: Syntax.FunctionDefinition): Statement {
    const { span } = node;
    const nested = this.checker.functionDefinition(node);
    if (!nested) return { kind: "empty", span };
    this.checker.unit.nestedDefinitions.push(nested);
    return { kind: "declaration", span, base: nested.type.result, declarators: [], nested };
  }

  private labeled(node: Syntax.Labeled): Statement[] {
    return checkLabeled(this.checker, this.current, node, () => this.statement(node.body));
  }

  private condition(node: Syntax.Expression): Expression {
    return asCondition(this.checker, this.checker.expression(node));
  }

  private effect(node: Syntax.Expression): Expression {
    return asEffect(this.checker, this.checker.expression(node));
  }

  private expressionStatement({ span, expression }: Syntax.ExpressionStatement): ExpressionStatement {
    return { kind: "expression", span, expression: this.effect(expression) };
  }

  /** Follows `else if` in a loop, since a chain may have thousands of links. */
  private ifChain(first: Syntax.If): Statement {
    const links: Omit<If, "alternative">[] = [];
    let rest: Syntax.Statement | undefined = first;
    for (; rest?.kind === "if"; rest = rest.alternative) {
      links.push({
        kind: "if",
        span: rest.span,
        condition: this.condition(rest.condition),
        consequent: this.statement(rest.consequent),
      });
    }
    let alternative = rest && this.statement(rest);
    for (let index = links.length - 1; index > 0; index--) alternative = { ...links[index], alternative };
    return { ...links[0], alternative };
  }

  private loopBody(node: Syntax.Statement): Statement {
    this.current.loopDepth++;
    const body = this.statement(node);
    this.current.loopDepth--;
    return body;
  }

  private forLoop(node: Syntax.For): For {
    const { variableScope } = this.current;
    const start =
      node.start?.kind === "declaration"
        ? this.loopDeclaration(node.start)
        : node.start && this.expressionStatement(node.start);
    const condition = node.condition && this.condition(node.condition);
    const step = node.step && this.effect(node.step);
    const body = this.loopBody(node.body);
    this.current.variableScope = variableScope;
    return { kind: "for", span: node.span, start, condition, step, body };
  }

  /** It may declare only automatic variables (C99 6.8.5). */
  private loopDeclaration(node: Syntax.Declaration): Declaration {
    const declaration = checkDeclaration(this.checker, node);
    const storage = node.specifiers.storage.find(({ word }) => word !== "auto" && word !== "register");
    const routine = declaration.declarators.find(({ symbol }) => symbol.kind === "function");
    const { reporter } = this.checker;
    if (storage)
      reporter.report(invalidStorageClass, {
        span: storage.span,
        word: storage.word,
        on: 'the variable of a "for" loop',
      });
    else if (routine) reporter.report(misplacedStatement, { span: routine.span, word: "function" });
    else if (this.checker.scopes.current.tags.size > 0)
      noteGnuExtension(this.checker, node.specifiers.span, 'Declaring a tag in a "for" loop');
    return declaration;
  }

  private switchStatement(node: Syntax.Switch): Switch {
    const { checker, current } = this;
    let subject = promote(checker, asValue(checker, checker.expression(node.subject)));
    if (subject.type.kind !== "integer" && !isInvalid(subject)) {
      checker.reporter.report(switchNotInteger, subject);
      subject = invalid(subject.span, subject);
    }
    const outer = current.switch;
    const state: SwitchState = {
      type: subject.type,
      variableScope: current.variableScope,
      cases: [],
      taken: new Map(),
    };
    current.switch = state;
    const body = this.statement(node.body);
    current.switch = outer;
    return { kind: "switch", span: node.span, subject, body, cases: state.cases };
  }

  private jump({ kind, span }: Syntax.Jump): Statement {
    const { loopDepth, switch: enclosingSwitch, node } = this.current;
    if (loopDepth > 0 || (kind === "break" && enclosingSwitch)) return { kind, span };
    if (!node.isDamaged) this.checker.reporter.report(misplacedStatement, { span, word: kind });
    return { kind: "empty", span };
  }
}
