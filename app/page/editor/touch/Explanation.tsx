import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useCallback } from "react";
import type { Hint } from "../../../../compiler/assist/hints.ts";
import type { HoverBlock } from "../../../../compiler/assist/hover/section.ts";
import type { SourceFile } from "../../../../compiler/source/span.ts";
import type { Message } from "../../../run/format-message.ts";
import { isCode } from "../../../work/names.ts";
import { useAnswer } from "../../analysis/use-view.ts";
import { FixButton } from "../../panel/FixButton.tsx";
import { IconButton } from "../../ui/Button.tsx";
import { ask } from "../ask.ts";
import styles from "./touch.module.css";

export interface Tap {
  readonly line: number;
  /** Absent for a tap in the margin. */
  readonly offset?: number;
  /** In the lower half of the editor. The explanation takes the other half. */
  readonly isLow: boolean;
}

interface ExplanationProps {
  readonly file: SourceFile;
  readonly tap: Tap;
  /** Those of the line. */
  readonly messages: readonly Message[];
  readonly hints: readonly Hint[];
  readonly onClose: () => void;
}

/** A finger puts the cursor on either side of the last letter of a name. At the end of a line, it means to type. */
function aimedAt(text: string, offset: number): number | undefined {
  if (/^[\r\n]?$/.test(text.charAt(offset))) return undefined;
  return /\w/.test(text.charAt(offset - 1)) && /[\s;,()[\]]/.test(text[offset]) ? offset - 1 : offset;
}

const withCode = (text: string): ReactNode[] =>
  [...text.split(/`([^`\n]+)`/).entries()].map(([index, piece]) =>
    index % 2 === 0 ? piece : <code key={index}>{piece}</code>,
  );

function Block({ block }: { readonly block: HoverBlock }): ReactElement {
  if (block.kind === "code") return <pre>{block.text}</pre>;
  if (block.kind === "text") return <p>{withCode(block.text)}</p>;
  return (
    <table>
      <thead>
        <tr>
          {block.head.map((cell) => (
            <th key={cell}>{cell}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...block.rows.entries()].map(([row, cells]) => (
          <tr key={row}>
            {[...cells.entries()].map(([column, cell]) => (
              <td key={column}>{withCode(cell)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Explanation({
  file: { name, text },
  tap,
  messages,
  hints,
  onClose,
}: ExplanationProps): ReactElement | undefined {
  const offset = tap.offset === undefined || !isCode(name) ? undefined : aimedAt(text, tap.offset);
  const question = useCallback(() => ask(name, "hover", offset ?? 0), [name, offset]);
  const blocks = (useAnswer(offset === undefined ? undefined : question).value ?? []).flatMap(
    (section) => section.blocks,
  );
  // The word that starts a loop gives the whole verdict itself.
  const verdicts = blocks.length > 0 ? [] : hints;
  if (messages.length + verdicts.length + blocks.length === 0) return undefined;
  return (
    <aside
      // Were the editor to lose the focus, its row of symbols would go, and the buttons here move from under the finger.
      onMouseDown={(event) => event.preventDefault()}
      aria-label="Explanation"
      aria-live="polite"
      className={styles.card}
      data-side={tap.isLow ? "top" : "bottom"}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: without it, a keyboard cannot scroll a long explanation. */}
      <div tabIndex={0} className={styles.content}>
        {messages.map((message) => (
          <div
            key={`${message.span?.start} ${message.message}`}
            className={styles.message}
            data-severity={message.severity.replace("runtime ", "")}
          >
            <p>
              <strong>{message.message}</strong> {message.why}
            </p>
            {"fix" in message && message.fix && <FixButton fix={message.fix} />}
          </div>
        ))}
        {verdicts.map(({ offset: at, label, explanation = "" }) => (
          <p key={at}>
            <strong>
              Line {tap.line} is{label.replace(/\.?$/, ".")}
            </strong>{" "}
            {withCode(explanation)}
          </p>
        ))}
        {[...blocks.entries()].map(([index, block]) => (
          <Block key={index} block={block} />
        ))}
      </div>
      <IconButton icon={X} label="Close the explanation" onClick={onClose} />
    </aside>
  );
}
