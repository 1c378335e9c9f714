import { X } from "lucide-react";
import { type FormEvent, type ReactElement, type ReactNode, useState } from "react";
import type { Watched } from "../../../../runtime/debug/inspector.ts";
import { IconButton } from "../../../page/ui/Button.tsx";
import { classNames } from "../../../page/ui/class-names.ts";
import { verbatim } from "../../../page/ui/Field.tsx";
import { addWatch, removeWatch } from "../debug-store.ts";
import { CellActions } from "./CellActions.tsx";
import styles from "./memory.module.css";
import { CellRow } from "./Variables.tsx";

interface WatchesProps {
  readonly watches: readonly Watched[];
  /** Where room is short, the row for adding one is left to the other views. */
  readonly givesWay: boolean;
  /** Shares the last row. */
  readonly children: ReactNode;
}

export function Watches({ watches, givesWay, children }: WatchesProps): ReactElement {
  const [text, setText] = useState("");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    addWatch(text);
    setText("");
  };
  return (
    <section aria-label="Watches" className={styles.footer}>
      <ul className={styles.list}>
        {watches.map((watched) => (
          <li key={watched.expression}>
            <Watch watched={watched} />
          </li>
        ))}
      </ul>
      <form data-gives-way={givesWay} className={styles.adding} onSubmit={submit}>
        <input
          aria-label="Add a watch"
          placeholder="Watch an expression, such as p->next"
          className={styles.entry}
          value={text}
          onChange={({ target }) => setText(target.value)}
          {...verbatim}
        />
        {children}
      </form>
    </section>
  );
}

function Watch({ watched }: { readonly watched: Watched }): ReactElement {
  const { expression } = watched;
  const remove = (
    <IconButton small icon={X} label={`Stop watching ${expression}`} onClick={() => removeWatch(expression)} />
  );
  if ("cell" in watched) {
    const actions = (
      <>
        <CellActions cell={watched.cell} />
        {remove}
      </>
    );
    return <CellRow cell={watched.cell} actions={actions} />;
  }
  return (
    <div className={styles.line}>
      <span className={styles.twisty} />
      <code className={styles.name}>{expression}</code>
      <span className={classNames(styles.text, styles.muted)}>{watched.problem}</span>
      {remove}
    </div>
  );
}
