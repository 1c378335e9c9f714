import type { ReactElement } from "react";
import { Markdown } from "../../page/ui/Markdown.tsx";
import { unlessEmpty } from "./draft-sheet.ts";
import { Fold, Line, TextArea } from "./fields.tsx";
import { labels } from "./flaw-place.ts";
import type { Form } from "./form.ts";
import { editFields, editTask } from "./open-sheet.ts";
import { PredictionFields } from "./PredictionFields.tsx";
import styles from "./setting.module.css";

export function TaskStep({ form }: { readonly form: Form }): ReactElement {
  const { title, task, predict } = form.exercise;
  return (
    <>
      <Line isProse label={labels.title} text={title} onChange={(text) => editFields({ title: text })} />
      <div className={styles.pair}>
        <TextArea
          kind="prose"
          label={labels.text}
          rows={9}
          placeholder="Say what the program must do. Markdown works: `code`, **bold**, lists and tables."
          value={task.text}
          onChange={(text) => editTask({ text })}
        />
        <section aria-label="As students see it" className={styles.preview}>
          <h3>As students see it</h3>
          <div>
            {task.text.trim() ? (
              <Markdown topLevel={4}>{task.text}</Markdown>
            ) : (
              <p className={styles.muted}>The task appears here as you write it.</p>
            )}
          </div>
        </section>
      </div>
      <div>
        <Fold title="Hint" summary={task.hint}>
          <TextArea
            kind="prose"
            label="A nudge for a student who asks"
            value={task.hint ?? ""}
            onChange={(hint) => editTask({ hint: unlessEmpty(hint) })}
          />
        </Fold>
        <Fold title="Prediction" summary={predict?.question}>
          <PredictionFields form={form} />
        </Fold>
      </div>
    </>
  );
}
