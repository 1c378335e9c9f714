import type { ReactElement } from "react";
import type { Diagnostic } from "../../../compiler/diagnostics/diagnostic.ts";
import type { RunReport } from "../../run/report.ts";
import type { PastSource } from "../panel/past-source.ts";
import { useStore } from "../store/store.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Message, numbered, Place } from "./Message.tsx";
import styles from "./RunReport.module.css";

/** More would push the output out of sight. */
const mostWarnings = 3;

export const warningsOf = ({ diagnostics }: RunReport): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === "warning");

interface RunWarningsProps {
  readonly warnings: readonly Diagnostic[];
  readonly source: PastSource;
}

/** The compiler's warnings, since a student who looks at a wrong output does not look in Diagnostics. */
export function RunWarnings({ warnings, source }: RunWarningsProps): ReactElement | undefined {
  const openPanel = useStore((state) => state.openPanel);
  if (warnings.length === 0) return undefined;
  const hidden = warnings.length - mostWarnings;
  return (
    <>
      {numbered(warnings.slice(0, mostWarnings)).map(([position, { span, message }]) => (
        <Message
          key={position}
          tone="warning"
          headline={message}
          place={span && source.read(span.file) !== undefined && <Place span={span} source={source} />}
        />
      ))}
      <p className={styles.aside}>
        <LinkButton onClick={() => openPanel("diagnostics")}>
          {hidden > 0 ? `See ${hidden} more, and the reasons` : "See why the compiler warns"}
        </LinkButton>
      </p>
    </>
  );
}
