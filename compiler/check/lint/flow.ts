/** Functions that end without a result, and statements that never run. */
import { bareReturn } from "../../dialect/rules/types.ts";
import { fallsThrough, missingReturn, unreachableCode } from "../messages/lint-flow.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { FunctionDefinition } from "../tree.ts";
import type { Linter } from "./context.ts";
import { type Flow, traceFlow } from "./reachability.ts";

const libraryExits: ReadonlySet<string> = new Set([
  "exit",
  "_exit",
  "_Exit",
  "quick_exit",
  "abort",
  "longjmp",
  "siglongjmp",
  "pthread_exit",
  "__assert",
]);

export function lintFlow(linter: Linter, definitions: readonly FunctionDefinition[]): void {
  const exits = new Set<FunctionSymbol>();
  const neverReturns = (symbol: FunctionSymbol): boolean =>
    symbol.neverReturns ||
    exits.has(symbol) ||
    (libraryExits.has(symbol.name) && !linter.unit.definedFunctions.has(symbol));
  const trace = ({ body, symbol }: FunctionDefinition): Flow => {
    const flow = traceFlow(body, linter.comments, neverReturns);
    if (!flow.reachesEnd && !flow.returns) exits.add(symbol);
    return flow;
  };
  // A function such as `die()` may be defined after its callers, who then need a second look.
  const firstLook = definitions.map(trace);
  const flows = exits.size > 0 ? definitions.map(trace) : firstLook;
  definitions.forEach((definition, index) => {
    for (const span of flows[index].unreachable) linter.reporter.report(unreachableCode, { span });
    for (const span of flows[index].fallThroughs) linter.reporter.report(fallsThrough, { span });
    if (flows[index].reachesEnd) reportMissingReturn(linter, definition, flows[index]);
  });
}

function reportMissingReturn(
  { dialect, reporter, unit }: Linter,
  definition: FunctionDefinition,
  { returnsValue }: Flow,
): void {
  const { symbol, type, body } = definition;
  const { result } = type;
  if (result.kind === "void" || result.kind === "error" || symbol.name === "main") return;
  // Before `void`, a function that returned nothing was left without a type, or called an `int`.
  const isOldStyleInt = !type.parameters && result.kind === "integer" && result.name === "int";
  const isProcedure =
    (unit.typelessFunctions.has(symbol) && !returnsValue) || (isOldStyleInt && dialect.value(bareReturn) === "allowed");
  const span = { ...body.span, start: body.span.end - 1 };
  reporter.report(missingReturn, { span, name: symbol.name, result, returnsValue }, isProcedure ? "remark" : "warning");
}
