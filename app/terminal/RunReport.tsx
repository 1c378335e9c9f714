/** Why a run did not start, or why it ended badly, with every place in the source as a link. */
import { CircleAlert, CircleCheck, ShieldCheck, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Project } from "../../compiler/project.ts";
import { LineMap } from "../../compiler/source/line-map.ts";
import { isSystemFile, type SourceFile, type Span } from "../../compiler/source/span.ts";
import type { RunMessage, StackFrame } from "../../runtime/os/run.ts";
import { OpenFinding } from "../debug/OpenFinding.tsx";
import { useStore } from "../store/store.ts";
import { Button } from "../ui/Button.tsx";
import styles from "./RunReport.module.css";
import { runner } from "./runner.ts";

const mostErrors = 5;

export function RunReport(): ReactElement | undefined {
  const run = useStore((state) => state.run);
  if (run.phase === "refused") return <CompileErrors />;
  if (run.phase === "failed") {
    return (
      <div role="alert" className={styles.report}>
        <Message headline={`C Prism could not run this program. ${run.reason}`}>
          <p>The fault is not in your code, and your text is safe. Press Run to try again.</p>
        </Message>
      </div>
    );
  }
  if (run.phase !== "ended") return undefined;
  const { mode, outcome, files, input } = run;
  if (outcome.messages.length === 0) return mode === "check" ? <NoFaults /> : undefined;
  return (
    <RunMessages messages={outcome.messages} files={files}>
      {mode === "run" && outcome.kind === "signal" && (
        <Button
          small
          icon={ShieldCheck}
          title="Repeat this run under Check, with the same input"
          onClick={() => runner.run("check", input, run.calendar)}
        >
          Find the cause
        </Button>
      )}
      <OpenFinding />
    </RunMessages>
  );
}

function NoFaults(): ReactElement {
  return (
    <div role="alert" className={styles.report}>
      <div className={styles.message}>
        <CircleCheck aria-hidden color="var(--green)" />
        <div>
          <p className={styles.headline}>No faults found.</p>
          <p>
            This run stayed within its arrays, used no unset value and leaked no memory. Other input may take other
            paths.
          </p>
        </div>
      </div>
    </div>
  );
}

/** The list shrinks as the errors are mended. */
function CompileErrors(): ReactElement {
  const errors = useStore((state) => state.diagnostics).filter(({ severity }) => severity === "error");
  const diagnosedFiles = useStore((state) => state.diagnosedFiles) ?? [];
  const openPanel = useStore((state) => state.openPanel);
  const project = new Project({ files: diagnosedFiles, headers: {} });
  const hidden = errors.length - mostErrors;
  return (
    <div className={`${styles.report} ${styles.alone}`}>
      {numbered(errors.slice(0, mostErrors)).map(([position, { span, line, message }]) => (
        <Message
          key={position}
          headline={message}
          place={span && <Place span={span} line={line} project={project} />}
        />
      ))}
      {errors.length === 0 ? (
        <p>The program has changed. Press Run to try it again.</p>
      ) : (
        <div>
          <Button small onClick={() => openPanel("diagnostics")}>
            {hidden > 0 ? `See ${hidden} more, and the reasons` : "See why, and how to fix it"}
          </Button>
        </div>
      )}
    </div>
  );
}

/** The items of these lists may be alike, and hold no state, so each is known by its position. */
const numbered = <Item,>(items: readonly Item[]): [number, Item][] => [...items.entries()];

interface RunMessagesProps {
  readonly messages: readonly RunMessage[];
  readonly files: readonly SourceFile[];
  /** Buttons for what to do next. */
  readonly children?: ReactNode;
}

function RunMessages({ messages, files, children }: RunMessagesProps): ReactElement {
  const project = new Project({ files, headers: {} });
  const placeOf = (span: Span): ReactElement => <Place span={span} project={project} />;
  return (
    <div role="alert" className={styles.report}>
      {numbered(messages).map(([position, { severity, span, message, why, notes = [], stack = [] }]) => (
        <Message key={position} headline={message} place={span && placeOf(span)} isWarning={severity === "warning"}>
          {why && <p>{why}</p>}
          {numbered(notes).map(([number, note]) => (
            <p key={number}>
              {placeOf(note.span)} {note.message}
            </p>
          ))}
          {stack.length > 0 && <CallStack stack={stack} placeOf={placeOf} />}
        </Message>
      ))}
      <div className={styles.actions}>{children}</div>
    </div>
  );
}

interface CallStackProps {
  readonly stack: readonly StackFrame[];
  readonly placeOf: (span: Span) => ReactElement;
}

function CallStack({ stack, placeOf }: CallStackProps): ReactElement {
  return (
    <ol aria-label="Call stack" className={styles.stack}>
      {numbered(stack).map(([depth, { function: name, span, repeats = 1 }]) => (
        <li key={depth}>
          {depth === 0 ? "in" : "called by"} <code>{name}</code> {span ? <>at {placeOf(span)}</> : "in the C library"}
          {repeats > 1 && ` (${repeats.toLocaleString("en-US")} calls)`}
        </li>
      ))}
    </ol>
  );
}

interface MessageProps {
  readonly headline: string;
  readonly place?: ReactNode;
  readonly isWarning?: boolean;
  readonly children?: ReactNode;
}

function Message({ headline, place, isWarning, children }: MessageProps): ReactElement {
  const Icon = isWarning ? TriangleAlert : CircleAlert;
  return (
    <div className={styles.message}>
      <Icon aria-hidden color={isWarning ? "var(--warning)" : "var(--error)"} />
      <div>
        <p className={styles.headline}>
          {place} {headline}
        </p>
        {children}
      </div>
    </div>
  );
}

interface PlaceProps {
  readonly span: Span;
  /** The text that the span refers to. */
  readonly project: Project;
  readonly line?: number;
}

function Place({ span, project, line = project.lines(span.file).lineOf(span.start) }: PlaceProps): ReactElement {
  const go = (): void => {
    const { files, reveal } = useStore.getState();
    const file = files.find(({ name }) => name === span.file);
    if (!file && !isSystemFile(span.file)) return;
    // After an edit the offsets mean nothing, but the line is still the one that the link names.
    const isEdited = file && file.text !== project.read(span.file);
    const start = isEdited ? new LineMap(file.text).startOf(line) : span.start;
    reveal({ file: span.file, start, end: isEdited ? start : span.end }, { focus: true });
  };
  return (
    <button type="button" className={styles.place} onClick={go}>
      {span.file}:{line}
    </button>
  );
}
