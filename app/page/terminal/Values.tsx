import type { ReactElement } from "react";
import type { NamedValue } from "../../../runtime/machine/fault.ts";
import { assignmentText } from "../../run/finding-text.ts";
import styles from "./Values.module.css";

/** What the line of a finding uses. A value that is to blame stands out. */
export function Values({ values = [] }: { readonly values?: readonly NamedValue[] }): ReactElement | undefined {
  if (values.length === 0) return undefined;
  return (
    <ul aria-label="Values" className={styles.values}>
      {values.map((value) => (
        <li key={value.name} className={value.flaw && styles.flawed}>
          <code>{assignmentText(value)}</code> {value.note && `(${value.note})`}
        </li>
      ))}
    </ul>
  );
}
