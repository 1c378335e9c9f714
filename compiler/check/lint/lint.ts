/** The passes that look for likely mistakes in a tree that the checker has finished. */

import { isSystemFile } from "../../source/span.ts";
import type { Checker } from "../context.ts";
import type { Expression, TranslationUnit } from "../tree.ts";
import { isExpression, isLoop, type Node, walk } from "../walk.ts";
import { lintReturnedValue, lintSizeof } from "./addresses.ts";
import { LintComments } from "./comments.ts";
import { lintAlternative, lintBitwise, lintComparison } from "./comparisons.ts";
import { lintCondition, lintDiscarded } from "./conditions.ts";
import type { Linter } from "./context.ts";
import { lintDefinition, lintStaticUse } from "./definitions.ts";
import { lintFlow } from "./flow.ts";
import { lintFormat } from "./formats.ts";
import { lintDanglingElse, lintIndentation } from "./indentation.ts";
import { lintOldStyleCall } from "./old-style-calls.ts";
import { lintFileFormats, lintPortability } from "./portability.ts";
import { truthOf } from "./reachability.ts";
import { lintSequencing } from "./sequencing.ts";
import { lintSigns, type MixedComparison, mixesSigns } from "./signs.ts";
import { lintCommas, lintExclusiveTests, lintFlush } from "./slips.ts";
import { lintUninitialized } from "./uninitialized.ts";
import { lintUnused } from "./unused.ts";
import { lintArithmetic, lintConversion, lintNegation, lintSubscript } from "./values.ts";

export function lint(checker: Checker, unit: TranslationUnit): void {
  const comments = new LintComments(checker.preprocessed.lintComments, unit);
  const linter: Linter = { ...checker, comments, isLayoutTrusted: checker.reporter.errorCount === 0 };
  const items = unit.items.filter(({ span }) => !isSystemFile(span.file));
  for (const item of items) {
    const { isWhole, mixedComparisons } = lintNodes(linter, item.kind === "function" ? item.body : item);
    if (item.kind !== "function") continue;
    if (!isWhole) checker.unit.flawedFunctions.add(item.symbol);
    lintSigns(linter, item, mixedComparisons);
    lintDefinition(linter, item);
  }
  lintFileFormats(linter, unit);
  // What follows reasons about whole functions, and would only guess where a part of one is missing.
  const definitions = items
    .filter((item) => item.kind === "function")
    .filter(({ symbol }) => !checker.unit.flawedFunctions.has(symbol));
  for (const definition of definitions) lintUninitialized(linter, definition);
  lintFlow(linter, definitions);
  lintUnused(linter, definitions);
}

/** A tree is not whole if it holds an expression that is not valid. */
function lintNodes(linter: Linter, root: Node): { isWhole: boolean; mixedComparisons: MixedComparison[] } {
  let isWhole = true;
  const mixedComparisons: MixedComparison[] = [];
  /** The full expressions that the walk is inside, and whether a variable is changed below the top of each. */
  const open: { readonly expression: Expression; hasInnerWrite: boolean }[] = [];
  walk(root, {
    enter: (node, ancestors) => {
      const parent = ancestors.at(-1);
      isWhole &&= node.kind !== "invalid";
      if (node.kind === "invalid" || (parent && isNeverEvaluated(node, parent))) return false;
      if (isExpression(node) && parent && !isExpression(parent)) open.push({ expression: node, hasInnerWrite: false });
      else if (node.kind === "assignment" || node.kind === "update") open[open.length - 1].hasInnerWrite = true;
      lintNode(linter, node, parent);
      lintPortability(linter, node, ancestors);
      if (node.kind === "binary" && mixesSigns(node))
        mixedComparisons.push({ comparison: node, loops: ancestors.filter((each) => each.kind === "for") });
      return true;
    },
    leave: (node) => {
      const full = open.at(-1)?.expression === node ? open.pop() : undefined;
      if (full?.hasInnerWrite) lintSequencing(linter, full.expression);
    },
  });
  return { isWhole, mixedComparisons };
}

/** Code that a constant guards, as in `N ? total / N : 0`, is allowed to look wrong. */
function isNeverEvaluated(node: Node, parent: Node): boolean {
  switch (parent.kind) {
    case "sizeof":
      return true;
    case "if":
    case "conditional": {
      const isFirstBranch = node === (parent.kind === "if" ? parent.consequent : parent.whenTrue);
      return node !== parent.condition && truthOf(parent.condition) === !isFirstBranch;
    }
    case "logical":
      return (
        node === parent.right && parent.left.kind !== "logical" && truthOf(parent.left) === (parent.operator === "||")
      );
    default:
      return false;
  }
}

function lintNode(linter: Linter, node: Node, parent: Node | undefined): void {
  switch (node.kind) {
    case "if":
    case "while":
    case "do":
    case "for":
      if (node.condition) lintCondition(linter, node.condition, isLoop(node));
      if (node.kind === "for" && node.step) lintDiscarded(linter, node.step);
      if (node.kind === "if" && linter.isLayoutTrusted) lintDanglingElse(linter, node);
      break;
    case "block":
      if (linter.isLayoutTrusted) lintIndentation(linter, node);
      break;
    case "comma":
      if (parent?.kind !== "comma" || parent.left !== node) lintCommas(linter, node, parent);
      break;
    case "expression":
      lintDiscarded(linter, node.expression);
      break;
    case "return":
      if (node.value) lintReturnedValue(linter, node.value);
      break;
    case "binary":
      lintComparison(linter, node, parent !== undefined && isLoop(parent));
      lintBitwise(linter, node);
      lintArithmetic(linter, node);
      break;
    case "logical":
      lintAlternative(linter, node);
      lintExclusiveTests(linter, node);
      break;
    case "name":
      lintStaticUse(linter, node);
      break;
    case "unary":
      lintNegation(linter, node);
      break;
    case "conversion":
      lintConversion(linter, node);
      break;
    case "subscript":
      lintSubscript(linter, node, parent?.kind === "address" || node.type.kind === "array");
      break;
    case "sizeof":
      lintSizeof(linter, node);
      break;
    case "call":
      lintFormat(linter, node);
      lintOldStyleCall(linter, node);
      lintFlush(linter, node);
      break;
  }
}
