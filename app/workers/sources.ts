import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import type { Project } from "../../compiler/project.ts";
import type { SourceFile } from "../../compiler/source/span.ts";

/** A message with the line and column of its span. */
export interface LocatedDiagnostic extends Diagnostic {
  readonly line?: number;
  readonly column?: number;
}

/** All that a compilation depends on. Every request carries it, so a new worker needs no history. */
export interface Sources {
  readonly files: readonly SourceFile[];
  readonly flags: readonly string[];
  /** The source whose program is meant, where several define `main`. */
  readonly main?: string;
}

/** Whether they are analysed alike, whichever program is meant. */
export const sameSources = (a: Sources, b: Sources): boolean =>
  a.flags.join("\0") === b.flags.join("\0") &&
  a.files.length === b.files.length &&
  a.files.every(({ name, text }, index) => name === b.files[index].name && text === b.files[index].text);

export const locate = (diagnostics: readonly Diagnostic[], project: Project): LocatedDiagnostic[] =>
  diagnostics.map((diagnostic) => {
    const { span } = diagnostic;
    return span ? { ...diagnostic, ...project.lines(span.file).positionOf(span.start) } : diagnostic;
  });
