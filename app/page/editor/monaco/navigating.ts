/** Definitions, references and renaming. */
import { isSystemFile, type Span } from "../../../../compiler/source/span.ts";
import { askAnalysis } from "../../analysis/analysis.ts";
import { useStore } from "../../store/store.ts";
import { askModel } from "./ask-model.ts";
import { languageId } from "./language.ts";
import { modelOf, nameOf, rangeOf, spanOf, uriOf } from "./models.ts";
import { editor, languages, Range } from "./monaco.ts";

/** Monaco can show a place only in a file that has a model, so one is made if need be. */
async function locationOf(span: Span): Promise<languages.Location> {
  const { file: name } = span;
  const textOf = async (): Promise<string | undefined> =>
    isSystemFile(name)
      ? askAnalysis((service) => service.libraryHeader(name))
      : useStore.getState().files.find((file) => file.name === name)?.text;
  const model = editor.getModel(uriOf(name)) ?? modelOf({ name, text: (await textOf()) ?? "" });
  return { uri: model.uri, range: rangeOf(model, span) };
}

export function registerNavigation(): void {
  languages.registerDefinitionProvider(languageId, {
    provideDefinition: async (model, position) => {
      const span = await askModel(model, "definition", model.getOffsetAt(position));
      return span && locationOf(span);
    },
  });
  languages.registerReferenceProvider(languageId, {
    // Declarations are always included, or Monaco would jump to a single use instead of showing the list.
    provideReferences: async (model, position) => {
      const spans = (await askModel(model, "references", model.getOffsetAt(position))) ?? [];
      return Promise.all(spans.map(locationOf));
    },
  });
  editor.registerEditorOpener({
    openCodeEditor: (_source, uri, place = { lineNumber: 1, column: 1 }) => {
      const model = editor.getModel(uri);
      const range = Range.isIRange(place) ? Range.lift(place) : Range.fromPositions(place);
      if (model) useStore.getState().reveal(spanOf(model, range), { focus: true });
      return model !== null;
    },
  });
}

const interrupted = { refusal: "The text changed meanwhile. Try again." };

export function registerRenaming(): void {
  languages.registerRenameProvider(languageId, {
    resolveRenameLocation: async (model, position) => {
      const target = (await askModel(model, "renameTarget", model.getOffsetAt(position))) ?? interrupted;
      if ("refusal" in target) return { range: Range.fromPositions(position), text: "", rejectReason: target.refusal };
      const range = rangeOf(model, target.span);
      return { range, text: model.getValueInRange(range) };
    },
    // The edits go through the store, which also knows the files that are not on show.
    provideRenameEdits: async (model, position, typed) => {
      const newName = typed.trim();
      const result = (await askModel(model, "rename", { offset: model.getOffsetAt(position), newName })) ?? interrupted;
      const { applyEdits, notify, refusesChange } = useStore.getState();
      if ("refusal" in result) {
        notify({ kind: "news", text: `Nothing was renamed. ${result.refusal}` });
        return { edits: [] };
      }
      const others = new Set(result.edits.map(({ span }) => span.file).filter((file) => file !== nameOf(model)));
      if (refusesChange(...others)) return { edits: [] };
      applyEdits(result.edits);
      if (others.size > 0) notify({ kind: "news", text: `Also renamed in ${[...others].join(", ")}.` });
      return { edits: [] };
    },
  });
}
