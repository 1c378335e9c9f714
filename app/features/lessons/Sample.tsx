import { Fragment, type ReactElement } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import styles from "./CheckResult.module.css";
import { type Piece, shownText } from "./shown-text.ts";

interface SampleProps {
  readonly label: string;
  readonly text: string;
  /** The offset of the first difference. */
  readonly mark?: number;
  readonly isExpected?: boolean;
}

/** An input or an output, with its spaces, line ends and other invisible characters drawn. */
export function Sample({ label, text, mark, isExpected }: SampleProps): ReactElement {
  const { pieces, before, after } = shownText(text, mark);
  return (
    <figure className={styles.sample} data-expected={isExpected}>
      <figcaption>{label}</figcaption>
      {text === "" ? (
        <p className={styles.nothing}>Nothing</p>
      ) : (
        <pre>
          {before > 0 && <i>{counted(before, "character")} before this</i>}
          {[...pieces.entries()].map(([index, piece]) => (
            <Fragment key={index}>{piece.isMarked ? <mark>{drawn(piece)}</mark> : drawn(piece)}</Fragment>
          ))}
          {after > 0 && <i>{counted(after, "more character")}</i>}
        </pre>
      )}
    </figure>
  );
}

/** A glyph comes from the style sheet, so that copying gives the spaces themselves. Other characters could upset the line. */
function drawn({ text, glyph }: Piece): ReactElement | string {
  if (!glyph) return text;
  return /^[ \t\n]$/.test(text) ? (
    <span data-glyph={glyph} className={styles.spacing}>
      {text}
    </span>
  ) : (
    <span className={styles.odd}>{glyph}</span>
  );
}
