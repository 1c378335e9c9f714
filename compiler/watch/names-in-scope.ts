import type { Analysis } from "../analyze.ts";
import type { Scope } from "../check/scopes.ts";
import { isSystemFile, type Span, sameSpan } from "../source/span.ts";

/**
 * One scope with all that can be named at a place in a unit. Beneath that lie the file scopes of the other units, as a
 * debugger should find a global from anywhere.
 */
export function namesInScope(own: Analysis, all: readonly Analysis[], at: Span | undefined): Scope {
  const names: Scope = { kind: "file", span: undefined, parent: undefined, symbols: new Map(), tags: new Map() };
  const place = at && insideBody(own, at);
  const around = own.checked.scopes.filter(
    ({ span }) => !span || (span.file === place?.file && span.start <= place.start && place.start < span.end),
  );
  for (const scope of [...all.filter((other) => other !== own).map(({ checked }) => checked.scopes[0]), ...around]) {
    const isLocal = scope.kind === "block" || scope.kind === "body";
    for (const [name, symbol] of scope.symbols) {
      const isLinked = "linkage" in symbol && symbol.linkage !== "none";
      const isAhead =
        isLocal && !isLinked && place && symbol.span.start >= place.start && !sameSpan(symbol.span, place);
      const isHidden = isSystemFile(symbol.span.file) && !around.includes(scope) && names.symbols.has(name);
      if (!isAhead && !isHidden) names.symbols.set(name, symbol);
    }
    for (const [tag, type] of scope.tags) names.tags.set(tag, type);
  }
  return names;
}

/** A call that is just beginning stands at its function's name, where the parameters are not in scope yet. */
function insideBody({ checked }: Analysis, at: Span): Span {
  const entered = checked.unit.items.find((item) => item.kind === "function" && sameSpan(item.symbol.span, at));
  return entered?.kind === "function" ? entered.body.span : at;
}
