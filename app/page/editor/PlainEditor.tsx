import { type ReactElement, useCallback, useEffect, useMemo, useRef } from "react";
import { LineMap } from "../../../compiler/source/line-map.ts";
import { isSystemFile, type SourceFile, type Span } from "../../../compiler/source/span.ts";
import { isCode } from "../../work/names.ts";
import { isReadOnly } from "../store/files-slice.ts";
import { selectFaults } from "../store/run-slice.ts";
import { useStore } from "../store/store.ts";
import { verbatim } from "../ui/Field.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { useMedia } from "../ui/use-media.ts";
import { colour } from "./colouring.ts";
import type { EditorExtensions } from "./extensions.ts";
import styles from "./PlainEditor.module.css";

/** What C is made of, and a phone's keyboard hides two screens deep. */
const symbols = ["\t", ..."{}();\"&*=<>[]#%\\'_!|/+-"];
const indentation = "    ";
/** All of the text is drawn again at each key, which gets slow beyond this many characters. */
const longestColoured = 20_000;

/** Editing must go on even if this cannot be fetched. */
const loadTouchLayer = () => import("./touch/TouchLayer.tsx");

interface PlainEditorProps extends Pick<EditorExtensions, "useStep"> {
  readonly file: SourceFile;
}

/** A text area over a coloured copy of its text, for touch screens and for the moments before Monaco has loaded. */
export function PlainEditor({ file, useStep }: PlainEditorProps): ReactElement {
  const { name, text } = file;
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLDivElement>(null);
  const isTouch = useMedia("(pointer: coarse)");
  const touch = useLoaded(useCallback(async () => (isTouch ? loadTouchLayer() : undefined), [isTouch]));
  const isColoured = isCode(name) && text.length <= longestColoured;
  const lines = useMemo(() => new LineMap(text), [text]);
  const isLocked = useStore((state) => isSystemFile(name) || isReadOnly(state, name));
  const revealed = useStore((state) => state.revealed);
  const { setText, select } = useStore.getState();

  useEffect(() => {
    const { selection } = useStore.getState();
    if (!area.current) return;
    if (revealed?.focus && revealed.span === selection) area.current.focus();
    area.current.setSelectionRange(selection.start, selection.end);
    scrollToOffset(area.current, selection.start);
  }, [revealed]);

  const step = useStep();
  const fault = useStore(selectFaults).at(-1)?.span;
  const followed = step ?? fault;
  useEffect(() => {
    // The terminal may be about to take room for its report.
    const frame = requestAnimationFrame(
      () => area.current && followed?.file === name && scrollToOffset(area.current, followed.start),
    );
    return () => cancelAnimationFrame(frame);
  }, [followed, name]);

  useEffect(() => {
    const element = area.current;
    element?.addEventListener("beforeinput", keepIndentation);
    return () => element?.removeEventListener("beforeinput", keepIndentation);
  }, []);

  return (
    <div className={styles.editor}>
      <div className={styles.page}>
        <div ref={gutter} aria-hidden className={styles.gutter}>
          <LineNumbers name={name} lines={lines} step={step} />
        </div>
        {isColoured && (
          <pre aria-hidden>
            {colour(`${text}\n`).map(({ start, kind, text: piece }) => (
              <span key={start} style={kind ? { color: `var(--code-${kind})` } : undefined}>
                {piece}
              </span>
            ))}
          </pre>
        )}
        {touch.state === "loaded" && touch.value && <touch.value.TouchLayer file={file} area={area} gutter={gutter} />}
        <textarea
          ref={area}
          data-plain-editor
          data-coloured={isColoured}
          aria-label={`Code editor for ${name}`}
          wrap="off"
          readOnly={isLocked}
          value={text}
          onChange={({ target }) => setText(name, target.value)}
          onSelect={({ currentTarget }) =>
            select({ file: name, start: currentTarget.selectionStart, end: currentTarget.selectionEnd })
          }
          onScroll={({ currentTarget: { scrollLeft, scrollTop, parentElement } }) => {
            gutter.current?.scrollTo(0, scrollTop);
            for (const layer of parentElement?.querySelectorAll(":scope > pre") ?? [])
              layer.scrollTo(scrollLeft, scrollTop);
          }}
          {...verbatim}
        />
      </div>
      <div role="toolbar" aria-label="Symbols" className={styles.symbols}>
        {symbols.map((symbol) => (
          <button
            key={symbol}
            type="button"
            // Keeps the focus, and with it the on-screen keyboard, in the text.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => area.current && insert(area.current, symbol === "\t" ? indentation : symbol)}
          >
            {symbol === "\t" ? "Tab" : symbol}
          </button>
        ))}
      </div>
    </div>
  );
}

interface LineNumbersProps {
  readonly name: string;
  readonly lines: LineMap;
  readonly step: Span | undefined;
}

/** One block of text, however long the file, with the debugger's line and those that have a message marked over it. */
function LineNumbers({ name, lines, step }: LineNumbersProps): ReactElement {
  const diagnostics = useStore((state) => state.diagnostics);
  const faults = useStore(selectFaults);
  const { lineCount } = lines;
  const numbers = useMemo(() => Array.from({ length: lineCount }, (_, index) => index + 1).join("\n"), [lineCount]);
  const marked = new Map<number, string>(
    diagnostics
      .filter(({ span }) => span?.file === name)
      .toSorted((a, b) => Number(a.severity === "error") - Number(b.severity === "error"))
      .map(({ line = 1, severity }) => [line, severity]),
  );
  for (const { span } of faults) if (span?.file === name) marked.set(lines.lineOf(span.start), "error");
  const stepLine = step?.file === name ? lines.lineOf(step.start) : undefined;
  if (stepLine) marked.set(stepLine, "accent");
  return (
    <div>
      {numbers}
      {[...marked].map(([line, severity]) => (
        <span
          key={line}
          style={{ top: `${line - 1}lh`, color: `var(--${severity})`, background: `var(--${severity}-soft)` }}
        >
          {line === stepLine ? "▶" : line}
        </span>
      ))}
    </div>
  );
}

/** `execCommand` is the only way to insert text that the browser's own undo knows about. */
function insert(area: HTMLTextAreaElement, text: string): void {
  area.focus();
  document.execCommand("insertText", false, text);
}

/** Listens for the input, not the key: on-screen keyboards do not report their keys. */
function keepIndentation(this: HTMLTextAreaElement, event: InputEvent): void {
  if (event.inputType !== "insertLineBreak") return;
  const before = this.value.slice(0, this.selectionStart);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const indent =
    line.slice(0, line.length - line.trimStart().length) + (line.trimEnd().endsWith("{") ? indentation : "");
  if (indent === "") return;
  event.preventDefault();
  insert(this, `\n${indent}`);
}

function scrollToOffset(area: HTMLTextAreaElement, offset: number): void {
  const lineHeight = Number.parseFloat(getComputedStyle(area).lineHeight);
  const top = (new LineMap(area.value).lineOf(offset) - 1) * lineHeight;
  const isInView = top >= area.scrollTop && top + 2 * lineHeight <= area.scrollTop + area.clientHeight;
  if (!isInView && area.clientHeight > 0) area.scrollTop = top - area.clientHeight / 3;
}
