import { Info, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { classNames } from "../../../page/ui/class-names.ts";
import { useDebug } from "../debug-store.ts";
import styles from "./memory.module.css";

/** What goes wrong in this step, and what the last move has to report. */
export function StepNotes({
  view: { mistake, outcome, remark, position },
}: {
  readonly view: DebugView;
}): ReactElement {
  const opened = useDebug(({ finding }) => (finding?.time === position.time ? finding.message : undefined));
  const fault = opened ?? mistake ?? outcome?.messages.findLast(({ severity }) => severity === "runtime error");
  return (
    <div role="status" className={styles.notes}>
      {fault && (
        <div className={classNames(styles.note, styles.fault)}>
          <TriangleAlert aria-hidden />
          <p>
            <strong>
              {!outcome && "This step goes wrong. "}
              {fault.message}
            </strong>{" "}
            {fault.why}
            {fault.values?.map(({ name, value, note, flaw }) => (
              <span key={name} className={classNames(styles.faultValue, flaw && styles.faulty)}>
                <code>{`${name} = ${value}`}</code>
                {flaw && note && ` (${note})`}
              </span>
            ))}
          </p>
        </div>
      )}
      {remark && (
        <div className={styles.note}>
          <Info aria-hidden />
          <p>{remark}</p>
        </div>
      )}
    </div>
  );
}
