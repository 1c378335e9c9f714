import { CircleDot, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../page/ui/Button.tsx";
import { checkHeadings } from "../../run/grade/score.ts";
import { mostChecks } from "../../work/exercise.ts";
import { CheckCard } from "./CheckCard.tsx";
import { unlessEmpty } from "./draft-sheet.ts";
import { Fold, TextArea } from "./fields.tsx";
import type { Form } from "./form.ts";
import { editFields, editTask } from "./open-sheet.ts";
import { Dialects, MatchSelect, SetupFields, setupFields, summaryOf } from "./SetupFields.tsx";
import styles from "./setting.module.css";

interface ChecksStepProps {
  readonly form: Form;
  readonly open: number | undefined;
  readonly onOpen: (index: number | undefined) => void;
}

export function ChecksStep({ form, open, onOpen }: ChecksStepProps): ReactElement {
  const { exercise, runs } = form;
  const { checks, under } = exercise.task;
  const tried = runs.resultOf(exercise);
  const add = (): void => {
    editTask({ checks: [...checks, {}] });
    onOpen(checks.length);
  };
  return (
    <>
      {[...checkHeadings(exercise).entries()].map(([index, heading]) => (
        <CheckCard key={index} {...{ form, index, heading, tried, onOpen }} isOpen={index === open} />
      ))}
      <div className={styles.row}>
        <Button icon={Plus} disabled={checks.length >= mostChecks} onClick={add}>
          Add a check
        </Button>
        {checks.length > 1 && (
          <Button icon={CircleDot} onClick={() => form.record({ checks: [...checks.keys()] })}>
            Record all outputs
          </Button>
        )}
      </div>
      <Fold
        title="For all checks"
        summary={summaryOf({ ...exercise, ...exercise.task }, ["match", "under", ...setupFields, "stdin"])}
      >
        <div>
          <MatchSelect setup={exercise} inherited={{}} onChange={editFields} />
        </div>
        <Dialects
          under={under}
          hint="With none, the dialect of the starter is used."
          onChange={(chosen) => editTask({ under: chosen })}
        />
        <SetupFields setup={exercise} inherited={{}} onChange={editFields} />
        <TextArea
          label="Prepared input"
          hint="For the student's own runs, and for checks that have none."
          value={exercise.stdin ?? ""}
          onChange={(stdin) => editFields({ stdin: unlessEmpty(stdin) })}
        />
      </Fold>
    </>
  );
}
