/** The checker: from the syntax tree to the typed tree. It goes on after any mistake, and always gives a whole tree. */

import type { DeclaredDistribution } from "../../runtime/isa/distribution.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type * as Syntax from "../parse/syntax.ts";
import type { Preprocessed } from "../preprocess/token.ts";
import { basicTypes } from "./basic-types.ts";
import { type Checker, type PragmaChecks, UnitState } from "./context.ts";
import { checkDeclaration } from "./declarations/declaration.ts";
import { checkTypeName } from "./declarations/declarators.ts";
import { checkInitializer } from "./declarations/initializer.ts";
import { checkAssumedSizes } from "./declarations/member-sizes.ts";
import { requireComplete } from "./declarations/objects.ts";
import { checkSpecifiers } from "./declarations/specifiers.ts";
import { checkStaticAssertion } from "./declarations/static-assertion.ts";
import { checkExpression } from "./expressions/expression.ts";
import { checkFunctionDefinition } from "./function-definition.ts";
import { lint } from "./lint/lint.ts";
import { arrayOfOne } from "./messages/declarations.ts";
import { reportMissingIncludes } from "./missing-includes.ts";
import { withNestedFunctions } from "./nested-functions.ts";
import { type Occurrence, type Scope, Scopes } from "./scopes.ts";
import { labelAddress } from "./statements/label-addresses.ts";
import { StatementChecker } from "./statements/statement.ts";
import type { Declaration, Expression, FunctionDefinition, StaticObject, TranslationUnit } from "./tree.ts";
import { reportImplicitCalls } from "./unknown-names.ts";

export interface Checked {
  readonly unit: TranslationUnit;
  /** Every name that was understood, those in headers included. */
  readonly occurrences: readonly Occurrence[];
  /** The file scope comes first, and each scope before those inside it. */
  readonly scopes: readonly Scope[];
  readonly distributions: readonly DeclaredDistribution[];
}

export interface CheckContext {
  readonly dialect: Dialect;
  readonly reporter: Reporter;
  readonly pragmas: PragmaChecks;
  readonly readHeader?: Checker["readHeader"];
  /** Hears of each expression, inner ones first. The tree keeps only the value of some, such as an array's size. */
  readonly onExpression?: (expression: Expression) => void;
}

type Item = FunctionDefinition | Declaration;

export function check(syntax: Syntax.SyntaxTree, preprocessed: Preprocessed, context: CheckContext): Checked {
  const checker = createChecker(syntax, preprocessed, context);
  const items = syntax.items.flatMap((item) => checkItem(checker, item) ?? []);
  checker.pragmas.reportLost(checker);
  reportImplicitCalls(checker);
  reportMissingIncludes(checker);
  const settled = items.map((item) => settleInline(checker, item));
  const objects = staticObjects(checker);
  const { placement, distributions } = checker.pragmas.finishUnit(checker, items);
  const unit = { file: syntax.file, items: settled, objects, placement };
  checkAssumedSizes(checker, unit);
  lint(checker, unit);
  return { unit, occurrences: checker.occurrences, scopes: checker.scopes.all, distributions };
}

export function createChecker(
  syntax: Syntax.SyntaxTree,
  preprocessed: Preprocessed,
  { dialect, reporter, pragmas, readHeader, onExpression }: CheckContext,
): Checker {
  const checker: Checker = {
    dialect,
    reporter,
    syntax,
    preprocessed,
    readHeader,
    types: basicTypes(dialect),
    scopes: new Scopes(),
    occurrences: [],
    unit: new UnitState(syntax),
    pragmas,
    function: undefined,
    textOf: ({ file, start, end }) => preprocessed.sources.get(file)?.text.slice(start, end) ?? "",
    expression: (node) => {
      const expression = checkExpression(checker, node);
      onExpression?.(expression);
      return expression;
    },
    typeName: (node) => checkTypeName(checker, node),
    specifiers: (node) => checkSpecifiers(checker, node),
    initializer: (target, node) => checkInitializer(checker, target, node),
    labelAddress: (node) => labelAddress(checker, node),
    functionDefinition: (node) => pragmas.apart(() => checkFunctionDefinition(checker, node)),
    blockItems: (node, current) => new StatementChecker(checker, current).items(node),
  };
  return checker;
}

function checkItem(checker: Checker, item: Syntax.ExternalItem): Item | Item[] | undefined {
  if (item.kind === "function") return withNestedFunctions(checker, checkFunctionDefinition(checker, item));
  if (item.kind === "declaration") return checkDeclaration(checker, item);
  if (item.kind === "static-assertion") checkStaticAssertion(checker, item);
  if (item.kind === "pragma") checker.pragmas.filePragma(checker, item);
  return undefined;
}

/** A declaration after the definition can still make an inline function an ordinary one (C99 6.7.4). */
function settleInline({ unit }: Checker, item: Item): Item {
  if (item.kind !== "function" || item.symbol.linkage === "internal" || unit.notOnlyInline.has(item.symbol))
    return item;
  return { ...item, isInlineDefinition: true };
}

/** The tentative definitions become real ones here, at the end of the unit (manual 9.2). */
function staticObjects(checker: Checker): StaticObject[] {
  return [...checker.unit.objects].map(([symbol, initializer]) => {
    const { type } = symbol;
    if (type.kind === "array" && type.length === undefined) {
      if (checker.reporter.errorCount === 0) checker.reporter.report(arrayOfOne, symbol);
      symbol.type = { kind: "array", element: type.element, length: 1 };
    }
    requireComplete(checker, symbol);
    return { symbol, initializer };
  });
}
