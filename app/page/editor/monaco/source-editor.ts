import { isSystemFile, type SourceFile, sameSpan } from "../../../../compiler/source/span.ts";
import { isAnotherExercise } from "../../../work/authoring.ts";
import { isReadOnly, sourceNamed } from "../../store/files-slice.ts";
import { selectFaults } from "../../store/run-slice.ts";
import type { Reveal } from "../../store/selection-slice.ts";
import { type AppState, useStore } from "../../store/store.ts";
import { codeFontSize, designToken } from "../../styles/theme.ts";
import type { MonacoExtension } from "../extensions.ts";
import { addActions } from "./actions.ts";
import { keepDialectColours } from "./dialect-colours.ts";
import styles from "./MonacoEditor.module.css";
import { showMarkers } from "./markers.ts";
import { modelOf, nameOf, rangeOf, spanOf } from "./models.ts";
import { editor, type IDisposable, KeyCode } from "./monaco.ts";

const editorOptions = (): editor.IStandaloneEditorConstructionOptions => ({
  model: null,
  automaticLayout: true,
  fontFamily: designToken("font-code"),
  fontSize: codeFontSize(),
  lineHeight: 22 / 14,
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 20,
  folding: false,
  renderFinalNewline: "on",
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    useShadows: false,
    // Otherwise its appearing scrolls the text, and leaves the line numbers behind.
    ignoreHorizontalScrollbarInContentHeight: true,
    alwaysConsumeMouseWheel: false,
  },
  fixedOverflowWidgets: true,
  wordBasedSuggestions: "off",
  // Enter after a name that is complete starts a new line.
  acceptSuggestionOnEnter: "smart",
  suggest: { matchOnWordStartOnly: true, filterGraceful: false },
  suggestLineHeight: 24,
  inlayHints: { fontSize: codeFontSize() - 2, maximumLength: 0 },
  // A text area is what screen readers and input methods know best.
  editContext: false,
});

const settlingTime = 500;

/** The list of references shows other files in an editor of its own, whose changes would never reach the store. */
const keepPreviewsReadOnly = (): IDisposable =>
  editor.onDidCreateEditor((preview) => queueMicrotask(() => preview.updateOptions({ readOnly: true })));

/** Ties one Monaco editor to the store: text, selection, highlight and markers, in both directions. */
export class SourceEditor {
  private readonly view: editor.IStandaloneCodeEditor;
  private readonly highlight: editor.IEditorDecorationsCollection;
  private readonly viewStates = new Map<string, editor.ICodeEditorViewState | null>();
  private readonly unsubscribe: () => void;
  private readonly extensions: readonly IDisposable[];
  /** Set while the editor is being brought in line with the store, whose own changes must not echo back. */
  private isFollowing = false;
  private handledReveal: Reveal | undefined;

  constructor(container: HTMLElement, extensions: readonly MonacoExtension[]) {
    this.view = editor.create(container, editorOptions());
    this.highlight = this.view.createDecorationsCollection();
    this.view.onDidChangeModelContent(() => this.reportText());
    this.view.onDidChangeCursorSelection(() => this.reportSelection());
    this.offerWayOut();
    addActions(this.view);
    this.extensions = [
      keepDialectColours(this.view),
      keepPreviewsReadOnly(),
      ...extensions.map((attach) => attach(this.view)),
    ];
    this.unsubscribe = useStore.subscribe((state, before) => this.follow(() => this.update(state, before)));
  }

  /** Shows a file of the project, or a header of the library. */
  show(file: SourceFile): void {
    this.follow(() => this.switchTo(file));
  }

  focus(): void {
    this.view.focus();
  }

  dispose(): void {
    this.unsubscribe();
    for (const extension of this.extensions) extension.dispose();
    this.view.dispose();
    for (const model of editor.getModels()) model.dispose();
  }

  private follow(change: () => void): void {
    if (this.isFollowing) return;
    this.isFollowing = true;
    try {
      change();
    } finally {
      this.isFollowing = false;
    }
  }

  private update(state: AppState, before: AppState): void {
    if (state.files !== before.files || state.lentFiles !== before.lentFiles)
      this.updateModels(
        state,
        state.opening !== before.opening || isAnotherExercise(before.authoring, state.authoring),
      );
    const active = sourceNamed(state, state.selection.file);
    if (active) this.switchTo(active);
    if (state.readOnly !== before.readOnly)
      this.view.updateOptions({ readOnly: isReadOnly(state, state.selection.file) });
    if (state.revealed !== before.revealed) this.reveal(state);
    if (state.highlight !== before.highlight) this.showHighlight(state);
    if (state.run !== before.run) this.scrollToFault(state);
    if (
      state.diagnostics !== before.diagnostics ||
      state.files !== before.files ||
      selectFaults(state) !== selectFaults(before)
    ) {
      showMarkers(state);
    }
  }

  /** Another program gets new models, so that undo cannot bring the last one's text into it. */
  private updateModels(state: AppState, isAnotherProgram: boolean): void {
    for (const model of editor.getModels()) {
      const name = nameOf(model);
      const file = sourceNamed(state, name);
      if (file && !isAnotherProgram) modelOf(file);
      else if (!isSystemFile(name)) {
        model.dispose();
        this.viewStates.delete(name);
      }
    }
    // An edit from outside may have moved the cursor.
    queueMicrotask(() => this.reportSelection());
  }

  private switchTo(file: SourceFile): void {
    const previous = this.view.getModel();
    if (previous && nameOf(previous) === file.name) return;
    if (previous) this.viewStates.set(nameOf(previous), this.view.saveViewState());
    const hadFocus = this.view.hasTextFocus();
    const model = modelOf(file);
    this.view.setModel(model);
    const state = useStore.getState();
    this.view.updateOptions({ readOnly: isReadOnly(state, file.name), ariaLabel: `Code editor for ${file.name}` });
    if (hadFocus) this.view.focus();

    const viewState = this.viewStates.get(file.name);
    if (viewState) this.view.restoreViewState(viewState);
    else this.view.setSelection(rangeOf(model, state.selection));
    this.reveal(state);
    showMarkers(state);
    queueMicrotask(() => this.reportSelection());
  }

  private reveal({ revealed, selection }: AppState): void {
    const model = this.view.getModel();
    if (!model || !revealed || revealed === this.handledReveal || revealed.span.file !== nameOf(model)) return;
    this.handledReveal = revealed;
    // The plain editor may have seen to the request already, and the user moved on.
    const range = rangeOf(model, selection);
    this.view.setSelection(range);
    // On a narrow page the editor is only now coming into view.
    requestAnimationFrame(() => {
      this.view.layout();
      this.view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
      if (revealed.focus) this.view.focus();
    });
  }

  /** The cursor stays where it is, as the user may be typing. */
  private scrollToFault(state: AppState): void {
    const model = this.view.getModel();
    const span = selectFaults(state).at(-1)?.span;
    if (!model || span?.file !== nameOf(model)) return;
    const line = model.getPositionAt(span.start).lineNumber;
    // The terminal is about to take room for its report.
    const reveal = (): void => this.view.revealLineInCenterIfOutsideViewport(line, editor.ScrollType.Immediate);
    const resizing = this.view.onDidLayoutChange(reveal);
    setTimeout(() => resizing.dispose(), settlingTime);
    reveal();
  }

  private showHighlight({ highlight }: AppState): void {
    const model = this.view.getModel();
    if (!model || highlight?.file !== nameOf(model)) this.highlight.clear();
    else this.highlight.set([{ range: rangeOf(model, highlight), options: { className: styles.highlight } }]);
  }

  private reportText(): void {
    const model = this.view.getModel();
    if (!model || this.isFollowing) return;
    this.follow(() => useStore.getState().setText(nameOf(model), model.getValue()));
    if (useStore.getState().run.phase === "ended") showMarkers(useStore.getState());
  }

  private reportSelection(): void {
    const model = this.view.getModel();
    const range = this.view.getSelection();
    if (!model || !range || this.isFollowing) return;
    const { selection, select } = useStore.getState();
    const span = spanOf(model, range);
    if (span.file === selection.file && !sameSpan(span, selection)) select(span);
  }

  /** Tab indents, so on its own it would trap the keyboard. Straight after Escape it moves the focus instead. */
  private offerWayOut(): void {
    let isLeaving = false;
    const setLeaving = (value: boolean): void => {
      if (value !== isLeaving) this.view.updateOptions({ tabFocusMode: value });
      isLeaving = value;
    };
    this.view.onKeyDown(({ keyCode }) => {
      if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) setLeaving(keyCode === KeyCode.Escape);
    });
    this.view.onDidBlurEditorText(() => setLeaving(false));
  }
}
