import type { Analysis } from "../../analyze.ts";
import { type Preprocessing, preprocessFile } from "../../analyze.ts";
import type { CompileOptions } from "../../options/options.ts";
import { languageFlag } from "../../options/options.ts";
import type { PreprocessContext } from "../../preprocess/context.ts";
import type { MacroDefinition } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";
import { otherDialect, type ViewContext } from "../context.ts";

/** The open file, preprocessed in one dialect. */
export interface Side extends Preprocessing {
  readonly flag: string;
  /** By macro, the text that led to each of its replacements. */
  readonly invoked: ReadonlyMap<MacroDefinition, ReadonlySet<Span>>;
  /** Preprocesses the file once more, with these changes. */
  readonly repeat: (changes: Pick<CompileOptions, "ruleValues"> & Pick<PreprocessContext, "steps">) => Preprocessing;
}

export type Pair<Item> = readonly [Item, Item];

export const mapPair = <From, To>([first, second]: Pair<From>, map: (item: From, index: number) => To): Pair<To> => [
  map(first, 0),
  map(second, 1),
];

/** The views ask again at each move of the cursor. */
const known = new WeakMap<Analysis, Pair<Side>>();

/** The chosen dialect, then the other. They share one clock, so that `__TIME__` is no difference. */
export function sidesOf({ analysis, project }: ViewContext): Pair<Side> {
  const now = new Date();
  const sideOf = (options: CompileOptions): Side => {
    const invoked = new Map<MacroDefinition, Set<Span>>();
    const onInvoke = (macro: MacroDefinition, span: Span): void => {
      invoked.set(macro, (invoked.get(macro) ?? new Set<Span>()).add(span));
    };
    return {
      ...preprocessFile(analysis.file, project, options, { now, isForText: true, onInvoke }),
      flag: languageFlag(options),
      invoked,
      repeat: ({ ruleValues = options.ruleValues, steps }) =>
        preprocessFile(analysis.file, project, { ...options, ruleValues }, { now, isForText: true, steps }),
    };
  };
  const sides = known.get(analysis) ?? mapPair([analysis.options, otherDialect(analysis.options)], sideOf);
  known.set(analysis, sides);
  return sides;
}
