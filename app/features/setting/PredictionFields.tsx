import { CircleDot, Plus, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import { Checkbox } from "../../page/ui/Field.tsx";
import { mostConfigurations, type ShownRun } from "../../work/exercise.ts";
import { patched, type Unfinished, unlessEmpty } from "./draft-sheet.ts";
import { Line, TextArea } from "./fields.tsx";
import { labels } from "./flaw-place.ts";
import type { Form } from "./form.ts";
import { editFields } from "./open-sheet.ts";
import { WordsLine } from "./SetupFields.tsx";
import styles from "./setting.module.css";

type Prediction = NonNullable<Unfinished["predict"]>;

export function PredictionFields({ form }: { readonly form: Form }): ReactElement {
  const { predict } = form.exercise;
  const toggle = (isWanted: boolean): void => {
    if (isWanted) editFields({ predict: { question: "What will it print?", runs: [{ stdout: "" }], decoys: [""] } });
    else form.undoable("The prediction was removed.", () => editFields({ predict: undefined, explanation: undefined }));
  };
  return (
    <>
      <Checkbox checked={predict !== undefined} onChange={toggle}>
        Before the task, students predict what the starter does
      </Checkbox>
      {predict && <Fields form={form} predict={predict} />}
    </>
  );
}

function Fields({ form, predict }: { readonly form: Form; readonly predict: Prediction }): ReactElement {
  const { question, runs, decoys } = predict;
  const edit = (changes: Partial<Prediction>): void => editFields({ predict: { ...predict, ...changes } });
  const editRun = (index: number, changes: Partial<ShownRun>): void =>
    edit({ runs: runs.with(index, patched(runs[index], changes)) });
  return (
    <>
      <Line isProse label={labels.question} text={question} onChange={(text) => edit({ question: text })} />
      {[...runs.entries()].map(([index, run]) => (
        <div key={index} className={styles.pair}>
          <div className={styles.stack}>
            <TextArea
              rows={1}
              label={`Input of run ${index + 1}`}
              placeholder={form.exercise.stdin}
              value={run.stdin ?? ""}
              onChange={(stdin) => editRun(index, { stdin: unlessEmpty(stdin) })}
              action={
                runs.length > 1 && (
                  <IconButton
                    small
                    icon={Trash2}
                    label={`Remove run ${index + 1}`}
                    onClick={() =>
                      form.undoable("The run was removed.", () => edit({ runs: runs.toSpliced(index, 1) }))
                    }
                  />
                )
              }
            />
            <WordsLine
              label={`Options of run ${index + 1}`}
              placeholder="such as -cckr"
              words={run.flags}
              onChange={(flags) => editRun(index, { flags })}
            />
          </div>
          <TextArea
            label={`What run ${index + 1} prints`}
            hint={run.answer ? `The right choice reads: ${run.answer}` : "This is the right choice."}
            value={run.stdout ?? ""}
            onChange={(stdout) => editRun(index, { stdout })}
            action={
              <Button small variant="quiet" icon={CircleDot} onClick={() => form.record({ run: index })}>
                Record from the starter
              </Button>
            }
          />
        </div>
      ))}
      <div className={styles.several}>
        {[...decoys.entries()].map(([index, decoy]) => (
          <TextArea
            key={index}
            rows={1}
            label={`Wrong choice ${index + 1}`}
            value={decoy}
            onChange={(text) => edit({ decoys: decoys.with(index, text) })}
            action={
              <IconButton
                small
                icon={Trash2}
                label={`Remove wrong choice ${index + 1}`}
                onClick={() => edit({ decoys: decoys.toSpliced(index, 1) })}
              />
            }
          />
        ))}
      </div>
      <div className={styles.row}>
        <Button small icon={Plus} onClick={() => edit({ decoys: [...decoys, ""] })}>
          Add a wrong choice
        </Button>
        <Button
          small
          icon={Plus}
          disabled={runs.length >= mostConfigurations}
          onClick={() => edit({ runs: [...runs, { stdout: "" }] })}
        >
          Add a run
        </Button>
      </div>
      <TextArea
        kind="prose"
        label={labels.explanation}
        hint="Shown once the student has predicted."
        value={form.exercise.explanation ?? ""}
        onChange={(text) => editFields({ explanation: unlessEmpty(text) })}
      />
    </>
  );
}
