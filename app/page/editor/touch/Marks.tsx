import { type ReactElement, type RefObject, useEffect, useLayoutEffect, useRef } from "react";
import type { Hint } from "../../../../compiler/assist/hints.ts";
import type { SourceFile, Span } from "../../../../compiler/source/span.ts";
import type { Message } from "../../../run/format-message.ts";
import { useStore } from "../../store/store.ts";
import styles from "./touch.module.css";

interface MarksProps {
  readonly file: SourceFile;
  readonly messages: readonly Message[];
  readonly hints: readonly Hint[];
  readonly area: RefObject<HTMLTextAreaElement | null>;
}

/** A missing semicolon has an empty span, which would leave nothing to underline. */
const visible = (span: Span): Span => (span.end > span.start ? span : { ...span, start: Math.max(span.start - 1, 0) });

function bringIntoView(field: HTMLTextAreaElement, layer: HTMLElement, mark: Element): void {
  const [box, target] = [layer.getBoundingClientRect(), mark.getClientRects()[0]];
  if (!target) return;
  const [top, left] = [target.top - box.top + layer.scrollTop, target.left - box.left + layer.scrollLeft];
  if (target.top < box.top || target.bottom > box.bottom) field.scrollTop = top - box.height / 3;
  if (target.left < box.left || target.right > box.right)
    field.scrollLeft = left + target.width < box.width ? 0 : left - box.width / 4;
}

/** An invisible copy of the text, which carries underlines, the loops' verdicts and the selection of an idle editor. */
export function Marks({ file: { text }, messages, hints, area }: MarksProps): ReactElement {
  const layer = useRef<HTMLPreElement>(null);
  const selection = useStore((state) => state.selection);
  const revealed = useStore((state) => state.revealed);
  const underlined = messages.flatMap(({ span, severity }) => (span ? { ...visible(span), severity } : []));
  const ranges = [selection, ...underlined];
  const edges = [0, ...ranges.flatMap(({ start, end }) => [start, end]), ...hints.map(({ offset }) => offset)];
  const starts = [...new Set(edges)].filter((offset) => offset <= text.length).sort((a, b) => a - b);

  useLayoutEffect(() => {
    layer.current?.scrollTo(area.current?.scrollLeft ?? 0, area.current?.scrollTop ?? 0);
  });

  useEffect(() => {
    const [field, copy] = [area.current, layer.current];
    if (!revealed || !field || !copy) return undefined;
    // A panel selects while the code is out of sight, and only what is shown can be scrolled.
    const observer = new ResizeObserver(() => {
      if (field.clientHeight === 0) return;
      observer.disconnect();
      const mark = copy.querySelector("[data-selected=true]");
      if (mark) bringIntoView(field, copy, mark);
    });
    observer.observe(field);
    return () => observer.disconnect();
  }, [revealed, area]);

  return (
    <pre ref={layer} aria-hidden className={styles.marks}>
      {starts.map((start, index) => {
        const covers = (range: Span): boolean => range.start <= start && start < range.end;
        const severities = underlined.filter(covers).map(({ severity }) => severity);
        const hint = hints.find(({ offset }) => offset === start);
        return (
          <span
            key={start}
            data-hint={hint?.label}
            data-selected={covers(selection)}
            data-severity={severities.some((severity) => severity.endsWith("error")) ? "error" : severities.at(0)}
          >
            {`${text}\n`.slice(start, starts.at(index + 1))}
          </span>
        );
      })}
    </pre>
  );
}
