/** Messages as squiggles, and their fixes as quick fixes. */

import type { Fix } from "../../../../compiler/diagnostics/diagnostic.ts";
import { fixesOf } from "../../../../compiler/diagnostics/diagnostic.ts";
import type { Span } from "../../../../compiler/source/span.ts";
import type { Message } from "../../../run/format-message.ts";
import { selectFaults } from "../../store/run-slice.ts";
import { type AppState, useStore } from "../../store/store.ts";
import { languageId } from "./language.ts";
import { nameOf, rangeOf, uriOf } from "./models.ts";
import { editor, languages, MarkerSeverity, Range } from "./monaco.ts";

const severities: Readonly<Record<Message["severity"], MarkerSeverity>> = {
  error: MarkerSeverity.Error,
  "runtime error": MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  remark: MarkerSeverity.Info,
};

/** While the text is ahead of its analysis, the old squiggles stay: Monaco moves them along with the edits. */
export function showMarkers(state: AppState): void {
  const { files, diagnosedFiles, diagnostics } = state;
  for (const model of editor.getModels()) {
    editor.setModelMarkers(model, "run", markersOf(model, selectFaults(state)));
    if (files === diagnosedFiles) editor.setModelMarkers(model, "compiler", markersOf(model, diagnostics));
  }
}

function markersOf(model: editor.ITextModel, messages: readonly Message[]): editor.IMarkerData[] {
  return messages.flatMap(({ id, severity, span, message, why, notes = [] }) => {
    if (span?.file !== nameOf(model)) return [];
    const relatedInformation = notes.flatMap((note) => {
      const other = editor.getModel(uriOf(note.span.file));
      return other ? [{ resource: other.uri, message: note.message, ...rangeOf(other, note.span) }] : [];
    });
    const text = why ? `${message}\n${why}` : message;
    return [
      { ...visibleRange(model, span), severity: severities[severity], message: text, code: id, relatedInformation },
    ];
  });
}

/** A missing semicolon has an empty span, which would leave nothing to underline. */
function visibleRange(model: editor.ITextModel, span: Span): Range {
  const range = rangeOf(model, span);
  if (!range.isEmpty()) return range;
  const { startLineNumber: line, startColumn: column } = range;
  return column > 1 ? new Range(line, column - 1, line, column) : new Range(line, 1, line, 2);
}

const applyFixCommand = "prism.applyFix";

export function registerQuickFixes(): void {
  editor.registerCommand(applyFixCommand, (_services, fix: Fix) => {
    const { diagnostics, applyFix } = useStore.getState();
    // The menu may have been open since before the last change.
    if (diagnostics.flatMap(fixesOf).some((each) => each.title === fix.title && sameEdits(each, fix))) applyFix(fix);
  });
  languages.registerCodeActionProvider(languageId, {
    provideCodeActions: (model, range) => ({ actions: fixesAt(model, range), dispose: () => undefined }),
  });
}

const sameEdits = (a: Fix, b: Fix): boolean => JSON.stringify(a.edits) === JSON.stringify(b.edits);

/** The fixes for every message on the selected lines: a beginner should not have to aim. */
function fixesAt(model: editor.ITextModel, range: Range): languages.CodeAction[] {
  const { files, diagnosedFiles, diagnostics } = useStore.getState();
  if (files !== diagnosedFiles) return [];
  return diagnostics.flatMap(({ span, ...diagnostic }) => {
    if (span?.file !== nameOf(model)) return [];
    const { startLineNumber, endLineNumber } = rangeOf(model, span);
    if (endLineNumber < range.startLineNumber || startLineNumber > range.endLineNumber) return [];
    return fixesOf(diagnostic).map((fix) => {
      const command = { id: applyFixCommand, title: fix.title, arguments: [fix] };
      return { title: fix.title, kind: "quickfix", isPreferred: fix.certain, command };
    });
  });
}
