import type { ReactElement } from "react";
import { Markdown } from "../../page/ui/Markdown.tsx";
import { Note } from "./fields.tsx";
import { type Tried, warningsOf } from "./trying.ts";
import type { Runs } from "./use-runs.ts";

interface TestResultProps {
  /** Absent unless the exercise was run exactly as it is now. */
  readonly tried: Tried | undefined;
  readonly runs: Runs;
  /** Names the exercise, where several are shown. */
  readonly title?: string;
}

export function TestResult({ tried, runs, title }: TestResultProps): ReactElement {
  const heading = title && <strong>{title}</strong>;
  if (!tried) {
    return (
      <Note tone="plain">
        {heading}
        <p>{runs.activity ?? "Not tested as it is now."}</p>
      </Note>
    );
  }
  const warnings = warningsOf(tried);
  const { length } = tried.starter;
  const passed = tried.starter.filter(({ shortfall }) => !shortfall).length;
  const isBroken = tried.starter.every(
    ({ verdicts }) => verdicts.at(-1)?.unmet === "error" && !verdicts.at(-1)?.observed.behaviour,
  );
  return (
    <Note tone={warnings.length > 0 ? "warning" : "good"}>
      {heading}
      {warnings.map((warning) => (
        <Markdown key={warning}>{warning}</Markdown>
      ))}
      {warnings.length === 0 && (
        <p>
          Your solution passes {length === 1 ? "the check" : `all ${length} checks`}. The starter passes{" "}
          {passed === 0 ? "none" : passed}
          {isBroken && ": it does not compile"}.
        </p>
      )}
    </Note>
  );
}
