import type { ReactElement } from "react";
import { LinkButton } from "../../../page/ui/Button.tsx";
import { useDebug } from "../debug-store.ts";
import { debugging } from "../session.ts";
import { earlierMoments } from "./earlier-moments.ts";
import styles from "./finding.module.css";

/** In a session that was opened at a finding, the ways to the steps that its notes name, and back. */
export function FindingSteps(): ReactElement | undefined {
  const finding = useDebug((state) => state.finding);
  // A choice of thread makes another run, to which the finding's times do not apply.
  const isSameRun = useDebug(({ moment }) => !moment?.choices?.length);
  const moments = finding ? earlierMoments(finding.message) : [];
  if (!finding || !isSameRun || moments.length === 0) return undefined;
  return (
    <p className={styles.steps}>
      Go to the step:
      {moments.map(({ title, time }) => (
        <LinkButton key={time} onClick={() => debugging.goToStepAt(time)}>
          {title}
        </LinkButton>
      ))}
      <LinkButton onClick={() => debugging.move({ kind: "seek", position: { step: 0, time: finding.time } })}>
        Fault
      </LinkButton>
    </p>
  );
}
