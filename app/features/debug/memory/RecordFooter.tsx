import type { ReactElement, ReactNode } from "react";
import { Checkbox } from "../../../page/ui/Field.tsx";
import { useDebug } from "../debug-store.ts";
import styles from "./records.module.css";

interface RecordFooterProps {
  readonly isLate: boolean;
  /** What is left out. */
  readonly note: string | undefined;
  readonly children: ReactNode;
}

export function RecordFooter({ isLate, note, children }: RecordFooterProps): ReactElement {
  const looksAhead = useDebug((state) => state.looksAhead);
  return (
    <>
      <p role="status" className={styles.note}>
        {isLate ? "Going through the run to catch up with this step…" : note}
      </p>
      <div className={styles.footer}>
        {children}
        <Checkbox checked={looksAhead} onChange={(checked) => useDebug.setState({ looksAhead: checked })}>
          Look ahead
        </Checkbox>
      </div>
    </>
  );
}
