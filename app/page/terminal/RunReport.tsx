import { ShieldCheck } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { isSwitchToPc } from "../../../runtime/isa/pc-switch.ts";
import type { FindingNote } from "../../../runtime/machine/fault.ts";
import type { RunMessage, StackFrame } from "../../../runtime/os/run.ts";
import { kindOf } from "../../run/description.ts";
import { argumentsText, repeatsText, untriedText } from "../../run/finding-text.ts";
import { type Untried, untriedBy } from "../../run/report.ts";
import { PastSource } from "../panel/past-source.ts";
import { runner } from "../running/runner.ts";
import { changeSince } from "../store/run-settings.ts";
import { useStore } from "../store/store.ts";
import { Button, LinkButton } from "../ui/Button.tsx";
import { functionTitle } from "../ui/function-title.ts";
import { CompileErrors } from "./CompileErrors.tsx";
import { Message, numbered, Place } from "./Message.tsx";
import styles from "./RunReport.module.css";
import { RunWarnings, warningsOf } from "./RunWarnings.tsx";
import { pcHints, SwitchToPc } from "./SwitchToPc.tsx";
import { Values } from "./Values.tsx";

const outdated = {
  text: "This is about the program as it was before your edits.",
  options: "This is about a run with the options and input from before your changes.",
};

export interface ReportProps {
  /** What the page offers to do with a finding of Check. */
  readonly findingAction: ReactNode;
}

/** Why a run did not start, or how it ended, with every place in the source as a link. */
export function RunReport({ findingAction }: ReportProps): ReactElement | undefined {
  const run = useStore((state) => state.run);
  const change = useStore((state) => state.run.phase === "ended" && changeSince(state.run, state));
  const lastRun = useStore((state) => state.lastRun);
  // A lesson is about mending the program, and its checks choose their own targets.
  const isLesson = useStore((state) => state.lesson !== undefined);
  const hints = lastRun && !isLesson ? pcHints(lastRun.report) : [];
  if (run.phase === "refused") return <CompileErrors />;
  if (run.phase === "failed") {
    return (
      <Report>
        <Message headline={`C Prism could not run this program. ${run.reason}`}>
          <p>The fault is not in your code, and your text is safe. Press Run to try again.</p>
        </Message>
      </Report>
    );
  }
  // A loop that waits for EOF in a char can only be stopped.
  const shown = run.phase === "ended" ? run : run.phase === "stopped" && hints.length > 0 ? lastRun : undefined;
  if (!shown) return undefined;
  const { settings, description, report } = shown;
  const messages = run.phase === "ended" ? [...report.messages, ...hints] : hints;
  const warnings = warningsOf(report).filter(
    ({ id, span }) => !hints.some((hint) => hint.id === id && hint.span === span),
  );
  const untried = run.phase === "ended" && report.messages.length === 0 && untriedBy(report);
  if (messages.length === 0 && warnings.length === 0 && !untried) return undefined;
  const source = new PastSource(description.files);
  const pictured = report.messages.find(({ severity }) => severity === "runtime error");
  const isCrash = kindOf(description) === "run" && report.outcome === "signal";
  const findCause = (
    <Button
      small
      variant="primary"
      icon={ShieldCheck}
      title="Repeat this run under Check, with the same input and files"
      onClick={() => runner.repeat({ settings, description: { ...description, check: true } })}
    >
      Find the cause
    </Button>
  );
  return (
    <Report
      action={
        <>
          {messages.some(({ fix }) => isSwitchToPc(fix)) && <SwitchToPc kind={kindOf(description)} />}
          {run.phase === "ended" && (isCrash ? findCause : findingAction)}
        </>
      }
    >
      {change && !untried && <p className={styles.aside}>{outdated[change]}</p>}
      {untried && <NoFaults isOutdated={!!change} untried={untried} />}
      {numbered(messages).map(([position, message]) => (
        <Fault key={position} {...message} source={source} isPictured={message === pictured} />
      ))}
      <RunWarnings warnings={warnings} source={source} />
      {description.check && report.messages.length > 0 && (
        <p className={styles.aside}>This run had the seed {description.seed}.</p>
      )}
    </Report>
  );
}

/** The action is what to do next. It stays in sight however long the messages are. */
function Report({ action, children }: { readonly action?: ReactNode; readonly children: ReactNode }): ReactElement {
  return (
    <div role="alert" className={styles.report}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: without it, Safari cannot scroll the messages by keyboard. */}
      <div tabIndex={0} className={styles.messages}>
        {children}
      </div>
      <div className={styles.action}>{action}</div>
    </div>
  );
}

/** A verdict on other text or other options must not pass for one on these. */
function NoFaults({
  isOutdated,
  untried,
}: {
  readonly isOutdated: boolean;
  readonly untried: readonly Untried[];
}): ReactElement {
  if (isOutdated) {
    return <p className={styles.aside}>No faults were found before your changes. Press Check to try them.</p>;
  }
  return (
    <Message tone="green" headline="No faults found.">
      <p>This run stayed within its arrays, used no unset value and leaked no memory.</p>
      <p>{untriedText(untried)}</p>
    </Message>
  );
}

function Fault(props: RunMessage & { readonly source: PastSource; readonly isPictured: boolean }): ReactElement {
  const { severity, span, message, why, notes = [], values, stack = [], thread, source } = props;
  const place = span && <Place span={span} source={source} />;
  return (
    <Message headline={message} place={place} tone={severity === "warning" ? "warning" : "error"}>
      <Values values={values} />
      {why && <p>{why}</p>}
      {numbered(notes).map(([number, note]) => (
        <Note key={number} {...note} time={props.isPictured ? note.time : undefined} source={source} />
      ))}
      {stack.length > 0 && <CallStack stack={stack} thread={thread} source={source} />}
    </Message>
  );
}

/** A note that says when it happened leads to memory as it was then. */
function Note({ span, message, time, source }: FindingNote & { readonly source: PastSource }): ReactElement {
  const show = (): void => {
    source.reveal(span);
    useStore.getState().showFault(time);
  };
  return (
    <p>
      <Place span={span} source={source} />{" "}
      {time === undefined ? (
        message
      ) : (
        <LinkButton title="See memory at that step" onClick={show}>
          {message}
        </LinkButton>
      )}
    </p>
  );
}

interface CallStackProps {
  readonly thread: number | undefined;
  readonly stack: readonly StackFrame[];
  readonly source: PastSource;
}

function CallStack({ stack, thread, source }: CallStackProps): ReactElement {
  return (
    <ol aria-label="Call stack" className={styles.stack}>
      {numbered(stack).map(([depth, frame]) => (
        <li key={depth}>
          {depth === 0 ? "in" : "called by"}{" "}
          <code>{functionTitle({ name: frame.function }) + argumentsText(frame.arguments)}</code>{" "}
          {frame.span ? "at " : !frame.omitted && "in the C library"}
          {frame.span && <Place span={frame.span} source={source} />}
          {repeatsText(frame)}
        </li>
      ))}
      {thread !== undefined && <li>in thread {thread}</li>}
    </ol>
  );
}
