import { ClipboardList, FileUp, type LucideIcon } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { useStore } from "../../page/store/store.ts";
import { useLoaded } from "../../page/ui/use-loaded.ts";
import type { Exercise } from "../../work/exercise.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";
import { Note } from "./fields.tsx";
import { exercisesIn } from "./open-sheet.ts";
import { listSavedSheets, type SavedSheet } from "./saved-sheets.ts";
import styles from "./setting.module.css";

interface WayProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly detail: string;
  readonly onClick: () => void;
}

export function Way({ icon: Icon, title, detail, onClick }: WayProps): ReactElement {
  return (
    <button type="button" className={styles.way} onClick={onClick}>
      <Icon aria-hidden />
      <span>
        <strong>{title}</strong>
        <span className={styles.muted}>{detail}</span>
      </span>
    </button>
  );
}

interface SourcesProps {
  readonly onFile: (exercises: Exercise[], title: string) => void;
  readonly onSaved: (saved: SavedSheet) => void;
  /** The ways that come first. */
  readonly children?: ReactNode;
}

/** Where an exercise can come from. */
export function Sources({ onFile, onSaved, children }: SourcesProps): ReactElement {
  const [problem, setProblem] = useState<string>();
  const openId = useStore((state) => state.draftId);
  const loaded = useLoaded(listSavedSheets);
  const saved = loaded.state === "loaded" ? loaded.value.filter(({ draft }) => draft.id !== openId) : [];

  const choose = (): void => {
    const input = Object.assign(document.createElement("input"), { type: "file", accept: ".yaml,.yml,.txt" });
    input.addEventListener("change", async () => {
      const file = input.files?.[0];
      try {
        if (file) onFile(await exercisesIn(file), file.name.replace(/\.[^.]*$/, ""));
      } catch (error) {
        setProblem(reasonOf(error));
      }
    });
    input.click();
  };

  return (
    <div className={styles.stack}>
      {children}
      <Way icon={FileUp} title="Open a YAML file" detail="Nothing in it runs until you ask." onClick={choose} />
      {problem && <Note tone="problem">{problem}</Note>}
      {loaded.state === "failed" && <Note tone="warning">This browser does not let C Prism read its drafts.</Note>}
      {saved.length > 0 && <h3>Your exercises</h3>}
      {saved.map((each) => (
        <Way
          key={each.draft.id}
          icon={ClipboardList}
          title={each.title}
          detail={detailOf(each)}
          onClick={() => onSaved(each)}
        />
      ))}
    </div>
  );
}

function detailOf({ exercises, sheet, draft }: SavedSheet): string {
  const size =
    exercises.length > 1 ? counted(exercises.length, "exercise") : counted(exercises[0].task.checks.length, "check");
  const saved = new Date(draft.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return [size, !sheet && "unfinished", saved].filter(Boolean).join(" · ");
}
