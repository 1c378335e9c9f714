import { ClipboardList, FileText, TriangleAlert } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { choose } from "../../page/files/choose.ts";
import { Button } from "../../page/ui/Button.tsx";
import { Select, TextField } from "../../page/ui/Field.tsx";
import { useLoaded } from "../../page/ui/use-loaded.ts";
import type { Exercise } from "../../work/exercise.ts";
import type { Sheet } from "../../work/sheet.ts";
import { listSavedSheets } from "../setting/saved-sheets.ts";
import styles from "./marking.module.css";
import { useMarking } from "./marking-store.ts";
import { chooseSheet, receiveExercise, refreshSheet } from "./receive.ts";

export function ExerciseChooser(): ReactElement {
  const sheet = useMarking((state) => state.sheet);
  useEffect(() => void refreshSheet(), []);
  return sheet ? <Chosen sheet={sheet} /> : <Choices />;
}

function summaryOf({ task: { checks } }: Exercise): string {
  const hidden = checks.filter((check) => check.hidden).length;
  return counted(checks.length, "check") + (hidden > 0 ? `, ${hidden} of them hidden` : "");
}

function Chosen({ sheet: { exercises } }: { readonly sheet: Sheet }): ReactElement {
  const at = useMarking((state) => state.at);
  const exercise = exercises[at];
  return (
    <>
      <div className={styles.item}>
        <ClipboardList aria-hidden />
        <p className={styles.itemName}>
          <strong>{exercise.title}</strong>
          <br />
          <span className={styles.muted}>{summaryOf(exercise)}</span>
        </p>
        <Button small onClick={() => chooseSheet(undefined)}>
          Change
        </Button>
      </div>
      {exercises.length > 1 && (
        <Select
          label="Exercise of the sheet"
          value={String(at)}
          summary={`${at + 1} of ${exercises.length}`}
          choices={exercises.map(({ title }, index) => ({ value: String(index), title: `${index + 1}. ${title}` }))}
          onChange={(value) => useMarking.setState({ at: Number(value) })}
        />
      )}
      <Withheld exercise={exercise} />
    </>
  );
}

export function Withheld({ exercise: { task } }: { readonly exercise: Exercise }): ReactElement | undefined {
  if (!task.withheld) return undefined;
  return (
    <p className={styles.warning}>
      <TriangleAlert aria-hidden />
      This is the students' copy, which lacks {counted(task.withheld, "hidden check")}. Grade with your saved exercise
      or its YAML file to run them all.
    </p>
  );
}

function Choices(): ReactElement {
  const saved = useLoaded(listSavedSheets);
  const [link, setLink] = useState("");
  return (
    <>
      {saved.state === "loaded" && saved.value.length > 0 && (
        <ul aria-label="Your saved exercises" className={styles.list}>
          {saved.value.map(({ title, draft, sheet }) => (
            <li key={draft.id}>
              <button
                type="button"
                className={styles.item}
                disabled={!sheet}
                onClick={() => chooseSheet(sheet, draft.id)}
              >
                <ClipboardList aria-hidden />
                <span className={styles.itemName}>{title}</span>
                <span className={styles.muted}>
                  {sheet ? new Date(draft.savedAt).toLocaleDateString() : "Unfinished"}
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className={styles.dropHere}>
        <p>Drop the exercise's YAML file here.</p>
        <Button icon={FileText} onClick={() => choose({}, ([file]) => file && receiveExercise(file))}>
          Choose its file…
        </Button>
      </div>
      <form
        className={styles.linkForm}
        onSubmit={(event) => {
          event.preventDefault();
          if (link.includes("#")) receiveExercise(link.slice(link.indexOf("#")));
          else useMarking.setState({ problem: "That is not a link to an exercise." });
        }}
      >
        <TextField
          label="Or the link that you gave the students"
          hint="It does not hold the hidden checks."
          value={link}
          onChange={({ target }) => setLink(target.value)}
        />
        <Button type="submit" disabled={!link.trim()}>
          Use link
        </Button>
      </form>
    </>
  );
}
