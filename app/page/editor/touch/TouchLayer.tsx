/** What a touch screen has in place of Monaco's squiggles, hints and hovers. */
import { type ReactElement, type RefObject, useCallback, useEffect, useMemo, useState } from "react";
import { LineMap } from "../../../../compiler/source/line-map.ts";
import type { SourceFile } from "../../../../compiler/source/span.ts";
import type { Message } from "../../../run/format-message.ts";
import { isCode } from "../../../work/names.ts";
import { useAnswer } from "../../analysis/use-view.ts";
import { selectFaults } from "../../store/run-slice.ts";
import { useStore } from "../../store/store.ts";
import { ask } from "../ask.ts";
import { Explanation, type Tap } from "./Explanation.tsx";
import { Marks } from "./Marks.tsx";

interface TouchLayerProps {
  readonly file: SourceFile;
  readonly area: RefObject<HTMLTextAreaElement | null>;
  readonly gutter: RefObject<HTMLElement | null>;
}

/** The verdicts of `-apo`, for as long as the text is the one that they are about. */
function useLoopHints({ name, text }: SourceFile) {
  const flags = useStore((state) => state.flags);
  const isAnalysed = useStore(({ files, diagnosedFiles }) => files === diagnosedFiles);
  const question = useCallback(
    async () => ({ text, flags, hints: await ask(name, "loopHints", undefined) }),
    [name, text, flags],
  );
  const { value } = useAnswer(isAnalysed && flags.includes("-apo") && isCode(name) ? question : undefined);
  return value?.text === text && value.flags === flags ? (value.hints ?? []) : [];
}

export function TouchLayer({ file, area, gutter }: TouchLayerProps): ReactElement {
  const diagnostics = useStore(({ files, diagnosedFiles, diagnostics }) =>
    files === diagnosedFiles ? diagnostics : undefined,
  );
  const faults = useStore(selectFaults);
  const messages: Message[] = [...faults, ...(diagnostics ?? [])].filter(({ span }) => span?.file === file.name);
  const hints = useLoopHints(file);
  const lines = useMemo(() => new LineMap(file.text), [file.text]);
  const [tap, setTap] = useState<Tap & { readonly text: string }>();
  const markedLines = [...messages.map(({ span }) => span?.start ?? 0), ...hints.map(({ offset }) => offset)].map(
    (offset) => lines.lineOf(offset),
  );

  useEffect(() => {
    const [field, margin] = [area.current, gutter.current];
    if (!field || !margin) return undefined;
    const isLow = ({ clientY }: MouseEvent): boolean => {
      const { top, height } = field.getBoundingClientRect();
      return clientY > top + height / 2;
    };
    const inText = (event: MouseEvent): void => {
      const { selectionStart: offset, selectionEnd, value: text } = field;
      setTap(offset === selectionEnd ? { text, offset, line: lines.lineOf(offset), isLow: isLow(event) } : undefined);
    };
    // A line is half as high as a finger, so a mark also takes the touches on the lines beside it.
    const inMargin = (event: MouseEvent): void => {
      const { lineHeight, paddingTop } = getComputedStyle(field);
      const y = event.clientY - field.getBoundingClientRect().top + field.scrollTop - Number.parseFloat(paddingTop);
      const distanceOf = (line: number): number => Math.abs(y / Number.parseFloat(lineHeight) - (line - 0.5));
      const [line] = markedLines
        .filter((each) => distanceOf(each) <= 1.5)
        .sort((a, b) => distanceOf(a) - distanceOf(b));
      setTap(line ? { text: field.value, line, isLow: isLow(event) } : undefined);
    };
    const elsewhere = ({ target }: Event): void => {
      if (!field.parentElement?.contains(target as Node)) setTap(undefined);
    };
    document.addEventListener("click", elsewhere, true);
    field.addEventListener("click", inText);
    margin.addEventListener("click", inMargin);
    return () => {
      document.removeEventListener("click", elsewhere, true);
      field.removeEventListener("click", inText);
      margin.removeEventListener("click", inMargin);
    };
  });

  const isOnLine = (offset: number | undefined): boolean => offset !== undefined && lines.lineOf(offset) === tap?.line;
  return (
    <>
      <Marks file={file} messages={messages} hints={hints} area={area} />
      {tap?.text === file.text && (
        <Explanation
          key={`${tap.line} ${tap.offset}`}
          file={file}
          tap={tap}
          messages={messages.filter(({ span }) => isOnLine(span?.start))}
          hints={hints.filter(({ offset }) => isOnLine(offset))}
          onClose={() => setTap(undefined)}
        />
      )}
    </>
  );
}
