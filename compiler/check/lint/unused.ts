/** Names that are declared and never used. `ARGSUSED` and `REFERENCED` comments excuse them. */
import { isSystemFile } from "../../source/span.ts";
import { unusedName, unusedParameter } from "../messages/lint-flow.ts";
import type { OrdinarySymbol } from "../symbols.ts";
import type { FunctionDefinition } from "../tree.ts";
import type { Linter } from "./context.ts";

export function lintUnused(linter: Linter, definitions: readonly FunctionDefinition[]): void {
  const { reporter, comments, syntax, preprocessed } = linter;
  if (reporter.errorCount > 0 || (!reporter.shows(unusedName) && !reporter.shows(unusedParameter))) return;
  const { declared, used } = sortSymbols(linter);
  const isUnused = (symbol: OrdinarySymbol): boolean => !used.has(symbol) && !syntax.skippedNames.has(symbol.name);
  for (const symbol of declared) {
    // A header declares things for all the files that include it.
    const isPrivate = symbol.kind !== "typedef" && symbol.kind !== "enumerator" && symbol.linkage !== "external";
    const isParameter = symbol.kind === "object" && symbol.isParameter;
    if (isPrivate && !isParameter && symbol.span.file === preprocessed.file.name && isUnused(symbol))
      reporter.report(unusedName, symbol);
  }
  for (const { symbol: owner, parameters } of definitions) {
    const comment = comments.on(owner, "ARGSUSED");
    for (const { symbol } of parameters.slice(0, comment && (comment.count ?? 0))) {
      if (symbol.name !== "" && isUnused(symbol)) reporter.report(unusedParameter, symbol);
    }
  }
}

function sortSymbols({ occurrences, preprocessed, unit }: Linter): {
  declared: Set<OrdinarySymbol>;
  used: Set<OrdinarySymbol>;
} {
  const declarations = occurrences.flatMap((occurrence) =>
    occurrence.kind === "symbol" && occurrence.declares && !isSystemFile(occurrence.span.file) ? [occurrence] : [],
  );
  const used = new Set(unit.markedUnused);
  for (const { kind, entity, declares } of occurrences) if (kind === "symbol" && !declares) used.add(entity);
  for (const { name, before } of preprocessed.lintComments) {
    const next =
      name === "REFERENCED" && declarations.find(({ span }) => span.file === before.file && span.start >= before.start);
    if (next) used.add(next.entity);
  }
  return { declared: new Set(declarations.map(({ entity }) => entity)), used };
}
