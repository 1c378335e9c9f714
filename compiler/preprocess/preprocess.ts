import type { SourceFile } from "../source/span.ts";
import type { PreprocessContext } from "./context.ts";
import { Expander } from "./expander.ts";
import { Abandoned } from "./limits.ts";
import { lexeme, makeToken } from "./make-token.ts";
import { Output } from "./output.ts";
import { predefineMacros } from "./predefined.ts";
import { Reader } from "./reader.ts";
import type { Expansion, Preprocessed } from "./token.ts";
import { Tracer } from "./tracer.ts";
import { Unit } from "./unit.ts";

/** Translation phases 1 to 4. Whatever the text, it returns tokens that end in one of kind `end`. */
export function preprocess(file: SourceFile, context: PreprocessContext): Preprocessed {
  const unit = new Unit(context);
  const reader = new Reader(unit);
  const { tokens } = unit;
  const tracer = context.steps && new Tracer(context.steps);
  const expansions: Expansion[] = [];
  let isAbandoned = false;
  try {
    predefineMacros(unit);
    unit.open(file, { file: file.name, start: 0, end: 0 });
    new Output(tokens, new Expander(reader, unit, "text", 0, { tokens, expansions }, tracer), unit).fill();
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
    isAbandoned = true;
    tokens.length = 0;
    expansions.length = 0;
  }
  const end = { file: file.name, start: file.text.length, end: file.text.length };
  tokens.push({ ...makeToken(lexeme("end", ""), end, false, true, true), isDamaged: reader.hasLostText });
  const sources = new Map([[file.name, file]]);
  for (const [name, { source }] of unit.scannedFiles) sources.set(name, source);
  const { definitions: macros, macroUses, includes, skipped, lintComments } = unit;
  const isIncomplete = unit.isIncomplete || isAbandoned;
  return {
    file,
    sources,
    tokens,
    macros,
    macroUses,
    expansions,
    includes,
    skipped,
    emptyConditionals: unit.emptyConditionals,
    lintComments,
    isIncomplete,
    isAbandoned,
  };
}
