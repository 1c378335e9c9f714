import { CircleX, Equal, EqualNot } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";
import type { ExplainedFlow, ModeSummary } from "../../../compiler/explain/conversions.ts";
import type { Flow } from "../../../compiler/explain/flow.ts";
import type { Evaluation } from "../../../compiler/explain/flow-values.ts";
import { describeNote, notesOn } from "../../../compiler/explain/notes.ts";
import { reasonTexts } from "../../../compiler/explain/reasons.ts";
import { describeRule } from "../../../compiler/explain/stated-rules.ts";
import type { Story } from "../../../compiler/explain/story.ts";
import { spanContains } from "../../../compiler/source/span.ts";
import { Cite, Scroller, SourceLink } from "../../page/panel/parts.tsx";
import { SavePicture } from "../../page/panel/save/SavePicture.tsx";
import { Figures } from "../../page/panel/ValueBox.tsx";
import type { Run } from "../../page/running/background-run.ts";
import { useStore } from "../../page/store/store.ts";
import { Badge } from "../../page/ui/Badge.tsx";
import type { DialectValues } from "../../run/compare/values.ts";
import styles from "./ExpressionStory.module.css";
import { FlowDiagram, type Opener } from "./FlowDiagram.tsx";
import { ValuesNote } from "./ValuesNote.tsx";

interface StoryProps extends Story {
  readonly values: Run<DialectValues>;
  readonly openerOf: Opener;
}

/** One expression, drawn as this mode reads it and as the other dialect would, with the reasons. */
export function ExpressionStory({ mode, otherMode, pair, isAtCursor, values, openerOf }: StoryProps): ReactElement {
  const { here, other, differs, line } = pair;
  const { site, span, text } = here.result;
  const columns = useRef<HTMLDivElement>(null);
  const chosen = useStore(({ promotions }) => promotions.evaluation);
  const show = useStore((state) => state.showInPromotions);
  const wanted = chosen && (chosen.site ?? site) === site ? chosen.number - 1 : 0;
  const run = values.state === "done" ? values.result : undefined;
  const evaluation = Math.min(wanted, (run?.here?.flows.get(site)?.evaluations.length ?? 1) - 1);
  const valuesOn = (side: keyof DialectValues): Evaluation | undefined =>
    run?.[side]?.flows.get(site)?.evaluations[evaluation];
  const rejection = otherMode.errors.find((error) => spanContains(span, error.span));
  const showsOther = differs && other && !rejection;
  return (
    <Scroller label="Conversions of one expression" className={styles.story}>
      <header className={styles.heading}>
        <h2>
          <code>{here.shorthand ?? text}</code>
        </h2>
        <SourceLink span={span}>line {line}</SourceLink>
        {showsOther && (
          <Badge tone="accent">
            <EqualNot aria-hidden /> differs by dialect
          </Badge>
        )}
        {!differs && other && !rejection && (
          <Badge>
            <Equal aria-hidden /> same types under {otherMode.flag}
          </Badge>
        )}
        <SavePicture name="promotions" heading={here.shorthand ?? text} picture={() => columns.current} />
        {here.shorthand && (
          <p className={styles.hint}>
            This works out <code>{text}</code>, and stores the result.
          </p>
        )}
        {wanted > 0 && values.state === "idle" && (
          <p className={styles.hint}>Press Show values to see evaluation {wanted + 1}.</p>
        )}
        {!isAtCursor && <p className={styles.hint}>Put the cursor on any other expression to see its steps.</p>}
      </header>
      <ValuesNote
        values={values}
        site={site}
        otherFlag={showsOther ? otherMode.flag : undefined}
        evaluation={evaluation}
        onStep={(index) => show({ evaluation: { site, number: index + 1 } })}
      />
      {(rejection || !other) && (
        <p className={styles.note}>
          <CircleX aria-hidden />
          <span>
            <code>{otherMode.flag}</code>{" "}
            {rejection ? `rejects this. ${rejection.message}` : "does not read this expression."}
          </span>
        </p>
      )}
      <div ref={columns} className={styles.columns}>
        <Column mode={mode} caption="your dialect" flow={here} values={valuesOn("here")}>
          <FlowDiagram flow={here} values={valuesOn("here")} openerOf={openerOf} />
        </Column>
        {showsOther && (
          <Column
            mode={otherMode}
            caption={otherMode.flag === "-cckr" ? "traditional C" : "ANSI C"}
            flow={other}
            values={valuesOn("other")}
          >
            <FlowDiagram flow={other} values={valuesOn("other")} openerOf={openerOf} />
          </Column>
        )}
      </div>
      <StepReasons flows={{ [mode.flag]: here, ...(showsOther && { [otherMode.flag]: other }) }} />
    </Scroller>
  );
}

interface ColumnProps {
  readonly mode: ModeSummary;
  readonly caption: string;
  readonly flow: ExplainedFlow;
  readonly values: Evaluation | undefined;
  readonly children: ReactNode;
}

/** The value of the heading's expression. For one that stores or is only converted, it is the value that arrives. */
function outcomeOf({ operation, shorthand, result }: Flow, values: Evaluation | undefined): string | undefined {
  const stage = operation && !shorthand ? 0 : result.steps.length;
  return values?.[result.site]?.[stage]?.text;
}

/** The outcome and the rules stand first, so that no diagram is tall enough to push them out of sight. */
function Column({ mode, caption, flow, values, children }: ColumnProps): ReactElement {
  const outcome = outcomeOf(flow, values);
  return (
    <section aria-label={`Under ${mode.flag}`} className={styles.column}>
      <h3>
        <code>{mode.flag}</code> <span>{caption}</span>{" "}
        {outcome && (
          <span className={styles.outcome}>
            {flow.operation && !flow.shorthand ? "gives" : "ends as"} <Figures text={outcome} />
          </span>
        )}
      </h3>
      <div className={styles.rules}>
        {flow.rules.map((rule) => {
          const { title, because, cite } = mode.readings[rule.id];
          const effect = describeRule(rule);
          return (
            <p key={`${rule.id} ${effect}`} title={title}>
              <strong>{effect}</strong> {because} <Cite>{cite}</Cite>
            </p>
          );
        })}
      </div>
      {children}
    </section>
  );
}

function StepReasons({ flows }: { readonly flows: Readonly<Record<string, Flow>> }): ReactElement {
  const notes = notesOn(flows);
  if (notes.length === 0) return <p className={styles.hint}>This one step converts nothing without being asked.</p>;
  return (
    <dl className={styles.reasons}>
      {notes.map((note) => {
        const { title, cite } = reasonTexts[note.reason];
        return (
          <div key={note.reason}>
            <dt>{title}</dt>
            <dd>
              {describeNote(note)} <Cite>{cite}</Cite>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
