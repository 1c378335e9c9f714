import type { Analysis } from "../analyze.ts";
import type { Project } from "../project.ts";
import type { SourceFile, Span } from "../source/span.ts";

/** What the editor's questions about one file are answered from. */
export interface AssistContext {
  readonly project: Project;
  /** The file in the editor: a unit, or a header of the user's or the library's. */
  readonly file: SourceFile;
  /** Of the unit that the file is part of. */
  readonly analysis: Analysis;
  /** Of every unit, `analysis` among them. */
  readonly analyses: () => readonly Analysis[];
  /** The names that `#include <...>` can find. */
  readonly libraryHeaders: readonly string[];
}

/** A header is read as the first unit that includes it sees it, and otherwise as a unit of its own. */
export function assistContext(
  project: Project,
  name: string,
  analysisOf: (file: SourceFile) => Analysis,
  libraryHeaders: readonly string[],
): AssistContext {
  const file = { name, text: project.read(name) ?? "" };
  const unit =
    project.units.find((candidate) => candidate.name === name) ??
    project.units.find((candidate) => analysisOf(candidate).preprocessed.sources.has(name));
  const units = unit ? project.units : [...project.units, file];
  return { project, file, analysis: analysisOf(unit ?? file), analyses: () => units.map(analysisOf), libraryHeaders };
}

/** Whether the character at the offset belongs to the span. */
export const covers = (span: Span, file: string, offset: number): boolean =>
  span.file === file && span.start <= offset && offset < span.end;

/** Whether a cursor at the offset is in the span or at one of its ends. */
export const touches = (span: Span, file: string, offset: number): boolean =>
  span.file === file && span.start <= offset && offset <= span.end;

export const placeKey = ({ file, start }: Span): string => `${file}:${start}`;
