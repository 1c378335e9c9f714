/** Everything that a panel can ask for. Each view is plain data, computed only while it is on show. */
import type { DeclaredDistribution } from "../../runtime/isa/distribution.ts";
import { diagnosticDefinitions } from "../catalogue.ts";
import type { Explanation } from "../diagnostics/diagnostic.ts";
import { parseFlags } from "../options/flags.ts";
import { assemblyView } from "./assembly.ts";
import { astView } from "./ast.ts";
import type { ViewContext } from "./context.ts";
import { conversionsView } from "./conversions.ts";
import { definitionUsesView } from "./preprocessor/definition-uses.ts";
import { preprocessedView } from "./preprocessor/lines.ts";
import { macroStepsView } from "./preprocessor/macro-steps.ts";
import { retuneView } from "./retune.ts";
import { rulesView } from "./rules.ts";
import { tokensView } from "./tokens.ts";
import { type TypeGrid, typeGrid } from "./type-grid.ts";

const views = {
  tokens: tokensView,
  preprocessed: preprocessedView,
  macroSteps: macroStepsView,
  definitionUses: definitionUsesView,
  ast: astView,
  conversions: conversionsView,
  assembly: assemblyView,
  rules: rulesView,
  retune: retuneView,
  distributions: ({ analysis }: ViewContext): readonly DeclaredDistribution[] => analysis.checked.distributions,
  /** The flags choose the mode. The ABI and the sign of char stay the program's. */
  grid: ({ analysis: { options } }: ViewContext, { flags }: { flags: readonly string[] }): TypeGrid => {
    const { mode, switches } = parseFlags(flags).options;
    const { signed, "funsigned-char": unsigned } = options.switches;
    return typeGrid({ ...options, mode, switches: { ...switches, signed, "funsigned-char": unsigned } });
  },
  explanation: (_: ViewContext, { id }: { id: string }): { explanation?: Explanation } => ({
    explanation: diagnosticDefinitions.find((definition) => definition.id === id)?.explanation,
  }),
};

type Views = typeof views;

export type ViewName = keyof Views;
export type ViewParameters<Name extends ViewName> =
  Parameters<Views[Name]> extends [ViewContext, infer Own] ? Own : undefined;
export type ViewResult<Name extends ViewName> = ReturnType<Views[Name]>;

type ViewTable = { [Name in ViewName]: (context: ViewContext, parameters: ViewParameters<Name>) => ViewResult<Name> };

const table: ViewTable = views;

export const computeView = <Name extends ViewName>(
  name: Name,
  context: ViewContext,
  parameters: ViewParameters<Name>,
): ViewResult<Name> => table[name](context, parameters);
