import { BookOpen, Check, CircleAlert, Info, TriangleAlert, X } from "lucide-react";
import type { ReactElement } from "react";
import { LineMap } from "../../../compiler/source/line-map.ts";
import type { Span } from "../../../compiler/source/span.ts";
import { useView } from "../../page/analysis/use-view.ts";
import { FixButton } from "../../page/panel/FixButton.tsx";
import { SourceLink } from "../../page/panel/parts.tsx";
import { useStore } from "../../page/store/store.ts";
import { Badge } from "../../page/ui/Badge.tsx";
import { Button } from "../../page/ui/Button.tsx";
import type { LocatedDiagnostic } from "../../workers/sources.ts";
import styles from "./DiagnosticsPanel.module.css";

const icons = { error: CircleAlert, warning: TriangleAlert, remark: Info } as const;

interface DiagnosticCardProps {
  readonly diagnostic: LocatedDiagnostic;
  readonly isExplained: boolean;
  readonly onExplain: (isExplained: boolean) => void;
}

export function DiagnosticCard({ diagnostic, isExplained, onExplain }: DiagnosticCardProps): ReactElement {
  const { id, severity, span, file, line, column, message, why, notes = [], fix } = diagnostic;
  const reveal = useStore((state) => state.reveal);
  const Icon = icons[severity];
  return (
    <>
      <button
        type="button"
        className={styles.headline}
        disabled={!span}
        onClick={() => span && reveal(span, { focus: true })}
      >
        <span className={styles.meta}>
          <Badge tone={severity}>
            <Icon aria-hidden />
            {severity}
          </Badge>
          {span ? `${span.file}:${line}:${column}` : file}
          <code className={styles.id}>{id}</code>
        </span>
        <span className={styles.message}>{message}</span>
        {span && <Excerpt span={span} color={`var(--${severity})`} />}
      </button>
      {why && <p className={styles.why}>{why}</p>}
      {notes.map((note) => (
        <p key={`${note.span.file}:${note.span.start}:${note.message}`}>
          <SourceLink span={note.span}>{note.message}</SourceLink>
        </p>
      ))}
      <div className={styles.actions}>
        {fix && <FixButton fix={fix} />}
        {diagnostic.otherFix && <FixButton fix={diagnostic.otherFix} variant="outlined" />}
        <Button
          small
          icon={BookOpen}
          variant="quiet"
          aria-expanded={isExplained}
          onClick={() => onExplain(!isExplained)}
        >
          Explain
        </Button>
      </div>
      {isExplained && <LongerExplanation id={id} />}
    </>
  );
}

const contextWidth = 48;

function Excerpt({ span, color }: { readonly span: Span; readonly color: string }): ReactElement | undefined {
  const text = useStore((state) => state.diagnosedFiles?.find(({ name }) => name === span.file)?.text);
  if (text === undefined) return undefined;
  const before = new LineMap(text.slice(Math.max(0, span.start - contextWidth), span.start));
  const rest = new LineMap(text.slice(span.start, span.start + 2 * contextWidth)).textOf(1);
  const length = span.end - span.start;
  return (
    <code className={styles.excerpt}>
      {before.textOf(before.lineCount).trimStart()}
      <mark style={{ textDecorationColor: color }}>{rest.slice(0, length) || "\u00a0"}</mark>
      {rest.slice(length)}
    </code>
  );
}

function LongerExplanation({ id }: { readonly id: string }): ReactElement {
  const { value, error } = useView("explanation", { id });
  if (!value?.explanation)
    return <p className={styles.why}>{error ?? (value ? "There is no more to say about this." : "…")}</p>;
  const { text, wrong, right, flags = [] } = value.explanation;
  return (
    <div className={styles.explanation}>
      <p>{text}</p>
      <figure>
        <figcaption>
          <Badge tone="red">
            <X aria-hidden /> Wrong{flags.length > 0 && ` under ${flags.join(" ")}`}
          </Badge>
        </figcaption>
        <Example code={wrong} against={right} />
      </figure>
      <figure>
        <figcaption>
          <Badge tone="green">
            <Check aria-hidden /> Right
          </Badge>
        </figcaption>
        <Example code={right} against={wrong} />
      </figure>
    </div>
  );
}

/** The lines that the other example lacks are marked. */
function Example({ code, against }: { readonly code: string; readonly against: string }): ReactElement {
  const shared = new Set(against.split("\n"));
  const lines = code
    .trimEnd()
    .split("\n")
    .map((text, number) => ({ text, number }));
  return (
    <pre>{lines.map(({ text, number }) => (shared.has(text) ? `${text}\n` : <mark key={number}>{text}</mark>))}</pre>
  );
}
