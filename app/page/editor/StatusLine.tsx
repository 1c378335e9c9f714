import { CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import type { Severity } from "../../../compiler/diagnostics/diagnostic.ts";
import { LineMap } from "../../../compiler/source/line-map.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { isReadOnly } from "../store/files-slice.ts";
import { useStore } from "../store/store.ts";
import pane from "../ui/Pane.module.css";
import styles from "./EditorPane.module.css";

const severities: readonly Severity[] = ["error", "warning", "remark"];

export function StatusLine({ file }: { readonly file: SourceFile | undefined }): ReactElement {
  const saving = useStore((state) => state.saving);
  const isLocked = useStore((state) => isReadOnly(state, state.selection.file));
  return (
    <div className={styles.status}>
      <span aria-live="polite">
        <Problems />
      </span>
      <span className={styles.wayOut}>
        <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
      </span>
      <span className={pane.spacer} />
      {isLocked && <span>Read-only</span>}
      {saving === "saving" && <span className={styles.settled}>Saving…</span>}
      {saving === "saved" && (
        <span className={styles.settled} title="Kept in this browser, under Project, Drafts">
          Saved
        </span>
      )}
      {saving === "outdated" && (
        <span title="Another tab changed or deleted this draft. Your next edit here is saved apart from it.">
          Outdated
        </span>
      )}
      {saving === "failed" && <span className={styles.failed}>Not saved</span>}
      {file && <CursorPosition text={file.text} />}
    </div>
  );
}

function Problems(): ReactElement | undefined {
  const diagnostics = useStore((state) => state.diagnostics);
  const isKnown = useStore((state) => state.diagnosedFiles !== undefined);
  const openPanel = useStore((state) => state.openPanel);
  if (!isKnown) return undefined;

  const counts = severities
    .map((severity) => ({ severity, count: diagnostics.filter((item) => item.severity === severity).length }))
    .filter(({ count }) => count > 0);
  const worst = counts.at(0)?.severity;
  const Icon = worst === undefined ? CircleCheck : worst === "error" ? CircleAlert : TriangleAlert;
  const summary = counts.map(({ severity, count }) => `${count} ${severity}${count > 1 ? "s" : ""}`).join(", ");
  return (
    <button type="button" className={styles.problems} onClick={() => openPanel("diagnostics")}>
      <Icon aria-hidden color={`var(--${worst ?? "green"})`} />
      {summary || "Compiles cleanly"}
    </button>
  );
}

function CursorPosition({ text }: { readonly text: string }): ReactElement {
  const offset = useStore(({ selection }) => selection.end);
  const lines = useMemo(() => new LineMap(text), [text]);
  const { line, column } = lines.positionOf(Math.min(offset, text.length));
  return (
    <span>
      Line {line}, column {column}
    </span>
  );
}
