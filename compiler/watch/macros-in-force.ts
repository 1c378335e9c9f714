/** Preprocesses a fragment as if it stood at some place in a unit. */
import type { Analysis } from "../analyze.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { Dialect } from "../dialect/dialect.ts";
import type { FrontEndContext } from "../preprocess/context.ts";
import { Expander } from "../preprocess/expander.ts";
import type { Macro } from "../preprocess/macro.ts";
import { lexeme, makeToken } from "../preprocess/make-token.ts";
import { Output } from "../preprocess/output.ts";
import { predefineMacros } from "../preprocess/predefined.ts";
import { Reader } from "../preprocess/reader.ts";
import type { Token } from "../preprocess/token.ts";
import { Unit } from "../preprocess/unit.ts";
import { isSystemFile, type SourceFile, type Span } from "../source/span.ts";

/** The macros from one token of the user's on. */
interface Stage {
  readonly from: Span;
  readonly macros: ReadonlyMap<string, Macro>;
}

export class MacrosInForce {
  private readonly stages: Stage[] = [];

  /** Reading the unit again carries out its directives, and nothing else changes a macro. */
  constructor({ file, options, preprocessed }: Analysis) {
    const readFile = (path: string): string | undefined => preprocessed.sources.get(path)?.text;
    const unit = new Unit({
      dialect: new Dialect(options),
      reporter: new Reporter(options),
      readFile,
      now: new Date(),
    });
    predefineMacros(unit);
    unit.open(file, { file: file.name, start: 0, end: 0 });
    const reader = new Reader(unit);
    let known = "";
    for (let token = reader.next(); token; token = reader.next()) {
      const { span } = token;
      if (isSystemFile(span.file)) continue;
      const state = `${span.file} ${unit.definitions.length} ${unit.macros.size}`;
      if (state !== known) this.stages.push({ from: span, macros: new Map(unit.macros) });
      known = state;
    }
  }

  /** Without a place, the macros are those at the end of the unit. The last token is of kind `end`. */
  expand(fragment: SourceFile, at: Span | undefined, context: FrontEndContext): Token[] {
    const stage =
      this.stages.findLast(({ from }) => from.file === at?.file && from.start <= at.start) ?? this.stages.at(-1);
    const unit = new Unit({ ...context, readFile: () => undefined, now: new Date() });
    for (const [name, macro] of stage?.macros ?? []) unit.macros.set(name, macro);
    const end = { file: fragment.name, start: fragment.text.length, end: fragment.text.length };
    unit.open(fragment, end);
    // A program that includes no header still has null pointers to compare with.
    if (!unit.macros.has("NULL")) unit.open({ name: "(null)", text: "#define NULL ((void *)0)\n" }, end);
    new Output(unit.tokens, new Expander(new Reader(unit), unit), unit).fill();
    return [...unit.tokens, makeToken(lexeme("end", ""), end, false, true, true)];
  }
}
