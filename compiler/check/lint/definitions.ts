/** What only the whole unit can tell about its functions. */
import { isCharacter, qualifiersOf } from "../classify.ts";
import { inlineViolation, mainSignature, undefinedStatic } from "../messages/functions.ts";
import type { FunctionDefinition, Name } from "../tree.ts";
import type { CType } from "../types.ts";
import { walk } from "../walk.ts";
import type { Linter } from "./context.ts";

export function lintDefinition(linter: Linter, definition: FunctionDefinition): void {
  if (definition.symbol.name === "main") lintMain(linter, definition);
  if (definition.isInlineDefinition) lintInlineDefinition(linter, definition);
}

const isInt = (type: CType): boolean => type.kind === "integer" && type.size === 4;

const isStringList = (type: CType): boolean =>
  type.kind === "pointer" && type.target.kind === "pointer" && isCharacter(type.target.target);

/** It may take `argc`, `argv` and `envp` (manual A.16.1), and may be `void`. */
function lintMain({ reporter }: Linter, { symbol, type, parameters }: FunctionDefinition): void {
  const isResultFine = type.result.kind === "void" || type.result.kind === "error" || isInt(type.result);
  const odd = parameters.find(({ symbol: { type: given } }, index) => {
    return given.kind !== "error" && (index > 2 || !(index === 0 ? isInt(given) : isStringList(given)));
  });
  if (odd || !isResultFine) {
    reporter.report(mainSignature, { span: (odd?.symbol ?? symbol).span });
  } else if (parameters.length === 1) {
    const { name, span } = parameters[0].symbol;
    reporter.report(mainSignature, { span, count: name }, name === "argc" ? "fussy" : "warning");
  } else if (type.result.kind === "void") {
    reporter.report(mainSignature, { span: symbol.span, isVoid: true }, "fussy");
  }
}

/** An inline definition must mean the same in every file (C99 6.7.4). */
function lintInlineDefinition({ reporter }: Linter, { symbol: owner, body }: FunctionDefinition): void {
  walk(body, {
    enter: (node) => {
      if (node.kind !== "name") return true;
      const { symbol, span } = node;
      const isStaticLocal = symbol.kind === "object" && symbol.linkage === "none" && symbol.storage === "static";
      if (symbol.linkage === "internal" || (isStaticLocal && !qualifiersOf(symbol.type).isConst)) {
        reporter.report(inlineViolation, { span, name: symbol.name, owner: owner.name });
      }
      return false;
    },
  });
}

/** For a name that is evaluated. */
export function lintStaticUse({ reporter, unit }: Linter, { symbol, span }: Name): void {
  if (symbol.kind !== "function" || symbol.linkage !== "internal" || unit.definedFunctions.has(symbol)) return;
  // After any other error, the definition may merely have been lost.
  if (reporter.errorCount === 0) reporter.report(undefinedStatic, { span, name: symbol.name, other: symbol.span });
}
