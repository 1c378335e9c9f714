import { ChevronLeft, ChevronRight, CircleX, Equal, EqualNot } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import type { ChosenFlow } from "../../../compiler/explain/choose-flow.ts";
import type { ConversionsView, FlowPair, ModeSummary } from "../../../compiler/explain/conversions.ts";
import { chainsIn, type Flow } from "../../../compiler/explain/flow.ts";
import { reasonTexts } from "../../../compiler/explain/reasons.ts";
import { spanContains } from "../../../compiler/source/span.ts";
import type { DialectValues } from "../../compare/service.ts";
import { Badge } from "../../ui/Badge.tsx";
import { IconButton } from "../../ui/Button.tsx";
import { Cite, counted, Scroller, SourceLink } from "../shared/parts.tsx";
import type { Run } from "../shared/runs.ts";
import styles from "./ExpressionStory.module.css";
import { FlowDiagram, type Opener } from "./FlowDiagram.tsx";

interface StoryProps extends ChosenFlow {
  readonly view: ConversionsView;
  readonly values: Run<DialectValues>;
  readonly openerOf: Opener;
}

/** One expression, drawn as this mode reads it and as the other dialect would, with the reasons. */
export function ExpressionStory({ view, pair, isAtCursor, values, openerOf }: StoryProps): ReactElement {
  const { here, other, differs, line } = pair;
  const { site, span, text } = here.result;
  const [wanted, setWanted] = useState(0);
  const run = values.state === "done" ? values.result : undefined;
  const evaluation = Math.min(wanted, (run?.here?.flows.get(site)?.evaluations.length ?? 1) - 1);
  const valuesOn = (side: keyof DialectValues) => run?.[side]?.flows.get(site)?.evaluations[evaluation];
  const rejection = view.otherMode.errors.find((error) => spanContains(span, error.span));
  const showsOther = differs && other && !rejection;
  return (
    <Scroller label="Conversions of one expression" className={styles.story}>
      <header className={styles.heading}>
        <h2>
          <code>{text}</code>
        </h2>
        <SourceLink span={span}>line {line}</SourceLink>
        {showsOther && (
          <Badge tone="accent">
            <EqualNot aria-hidden /> differs by dialect
          </Badge>
        )}
        {!isAtCursor && (
          <p className={styles.hint}>The most interesting expression here. Click on any other in the editor.</p>
        )}
      </header>
      <ValuesNote
        values={values}
        site={site}
        otherFlag={showsOther ? view.otherMode.flag : undefined}
        evaluation={evaluation}
        onStep={setWanted}
      />
      <div className={styles.columns}>
        <Column mode={view.mode} caption="your mode" pair={pair} flow={here}>
          <FlowDiagram flow={here} values={valuesOn("here")} openerOf={openerOf} />
        </Column>
        {showsOther && (
          <Column
            mode={view.otherMode}
            caption={view.otherMode.flag === "-cckr" ? "traditional C" : "ANSI C"}
            pair={pair}
            flow={other}
          >
            <FlowDiagram flow={other} values={valuesOn("other")} openerOf={openerOf} />
          </Column>
        )}
      </div>
      {!showsOther && (
        <OtherDialectNote flag={view.otherMode.flag} rejection={rejection?.message} isRead={other !== undefined} />
      )}
      <StepReasons flows={showsOther ? [here, other] : [here]} />
    </Scroller>
  );
}

interface ColumnProps {
  readonly mode: ModeSummary;
  readonly caption: string;
  readonly pair: FlowPair;
  readonly flow: Flow;
  readonly children: ReactNode;
}

function Column({ mode, caption, pair, flow, children }: ColumnProps): ReactElement {
  const applied = chainsIn(flow).flatMap(({ steps }) => steps.flatMap(({ rule }) => rule ?? []));
  const rules = [...new Set([...applied, ...pair.rules])].filter((id) => id in mode.readings);
  return (
    <section aria-label={`Under ${mode.flag}`} className={styles.column}>
      <h3>
        <code>{mode.flag}</code> <span>{caption}</span>
      </h3>
      {children}
      <div className={styles.rules}>
        {rules.map((id) => {
          const { title, value, because, cite } = mode.readings[id];
          return (
            <p key={id}>
              {title}: <strong>{value}</strong>. {because} <Cite>{cite}</Cite>
            </p>
          );
        })}
      </div>
    </section>
  );
}

interface OtherDialectNoteProps {
  readonly flag: string;
  readonly rejection: string | undefined;
  readonly isRead: boolean;
}

function OtherDialectNote({ flag, rejection, isRead }: OtherDialectNoteProps): ReactElement {
  const agrees = isRead && !rejection;
  const objection = rejection ? `rejects this. ${rejection}` : "does not read this expression.";
  return (
    <p className={styles.note}>
      {agrees ? <Equal aria-hidden /> : <CircleX aria-hidden />}
      <span>
        <code>{flag}</code> {agrees ? "uses the same types here." : objection}
      </span>
    </p>
  );
}

function StepReasons({ flows }: { readonly flows: readonly Flow[] }): ReactElement {
  const reasons = new Set(flows.flatMap(chainsIn).flatMap(({ steps }) => steps.map(({ reason }) => reason)));
  if (reasons.size === 0) return <p className={styles.hint}>Nothing here is converted without being asked.</p>;
  return (
    <dl className={styles.reasons}>
      {[...reasons].map((reason) => {
        const { title, because, cite } = reasonTexts[reason];
        return (
          <div key={reason}>
            <dt>{title}</dt>
            <dd>
              {because} <Cite>{cite}</Cite>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

interface ValuesNoteProps {
  readonly values: Run<DialectValues>;
  readonly site: string;
  /** Present if the other dialect is drawn too. */
  readonly otherFlag: string | undefined;
  readonly evaluation: number;
  readonly onStep: (evaluation: number) => void;
}

function ValuesNote({ values, site, otherFlag, evaluation, onStep }: ValuesNoteProps): ReactElement | undefined {
  if (values.state === "idle") return undefined;
  const found = values.state === "done" ? values.result.here?.flows.get(site) : undefined;
  const kept = found?.evaluations.length ?? 0;
  return (
    <div className={styles.values}>
      <p role="status">{valuesSentence(values, site, otherFlag, evaluation)}</p>
      {kept > 1 && (
        <>
          <IconButton
            small
            icon={ChevronLeft}
            label="Earlier evaluation"
            disabled={evaluation === 0}
            onClick={() => onStep(evaluation - 1)}
          />
          <IconButton
            small
            icon={ChevronRight}
            label="Later evaluation"
            disabled={evaluation === kept - 1}
            onClick={() => onStep(evaluation + 1)}
          />
        </>
      )}
    </div>
  );
}

function valuesSentence(
  values: Run<DialectValues>,
  site: string,
  otherFlag: string | undefined,
  evaluation: number,
): string {
  if (values.state === "failed") return values.reason;
  if (values.state !== "done") return "Running the program…";
  const { here, other } = values.result;
  if (!here) return "The program does not compile, so there are no values.";
  const found = here.flows.get(site);
  if (!found) return `This was not computed${here.isCut ? " before the run was stopped" : " in the run"}.`;
  const { count, evaluations } = found;
  return [
    count === 1
      ? "Values from a run."
      : `Evaluation ${evaluation + 1} of ${here.isCut ? "at least " : ""}${count.toLocaleString("en-US")}.`,
    evaluations.length < count && `${counted(evaluations.length, "evaluation")} can be shown.`,
    otherFlag && !other && `The program does not compile under ${otherFlag}, so that side has no values.`,
  ]
    .filter(Boolean)
    .join(" ");
}
