import { Check, Copy } from "lucide-react";
import type { ReactElement } from "react";
import { formatNumber } from "../../../runtime/observe/words.ts";
import type { RunReport } from "../../run/report.ts";
import { runner } from "../running/runner.ts";
import type { RunState } from "../store/run-slice.ts";
import { useStore } from "../store/store.ts";
import { Badge, type Tone } from "../ui/Badge.tsx";
import { Button, IconButton } from "../ui/Button.tsx";
import { useCopy } from "../ui/use-copy.ts";
import { RunKind } from "./RunKind.tsx";
import { warningsOf } from "./RunWarnings.tsx";
import styles from "./TerminalPane.module.css";

interface Summary {
  readonly text: string;
  readonly tone?: Tone;
}

function summaryOf(run: RunState): Summary | undefined {
  switch (run.phase) {
    case "idle":
      return undefined;
    case "building":
      return { text: "Compiling…" };
    case "running":
      return { text: "Running…", tone: "accent" };
    case "reading":
      return { text: "Waiting for input", tone: "teal" };
    case "paused":
      return { text: "Debugging", tone: "accent" };
    case "stopped":
      return { text: "Stopped" };
    case "refused":
      return { text: "Did not compile", tone: "error" };
    case "failed":
      return { text: "Could not run", tone: "error" };
    case "ended":
      return summaryOfOutcome(run.report);
  }
}

function summaryOfOutcome(report: RunReport): Summary {
  const { outcome: kind, status, signal, messages } = report;
  if (kind === "signal") return { text: `Crashed with ${signal}`, tone: "error" };
  if (kind === "finding" && messages[0]?.id === "leak") return { text: "Ended with a memory leak", tone: "error" };
  if (messages.at(-1)?.id === "deadlock") return { text: "Deadlocked", tone: "error" };
  if (kind === "finding") return { text: "Halted at a fault", tone: "error" };
  const isClean = status === 0 && messages.length === 0 && warningsOf(report).length === 0;
  return { text: `Exited with status ${status}`, tone: isClean ? "green" : "warning" };
}

export function RunStatus(): ReactElement {
  const run = useStore((state) => state.run);
  const { copied, copy } = useCopy();
  const summary = summaryOf(run);
  const detail = run.phase === "ended" ? `${formatNumber(run.report.instructions)} instructions` : undefined;
  return (
    <>
      <RunKind />
      <span role="status" title={detail} className={styles.status}>
        {summary && <Badge tone={summary.tone}>{summary.text}</Badge>}
      </span>
      {run.phase === "reading" && (
        <Button small title="Ctrl+D" onClick={async () => (await runner.screen()).endInput()}>
          End input
        </Button>
      )}
      {(run.phase === "ended" || run.phase === "stopped") && (
        <IconButton
          small
          icon={copied === undefined ? Copy : Check}
          label="Copy output"
          onClick={async () => copy((await runner.screen()).text())}
        />
      )}
    </>
  );
}
