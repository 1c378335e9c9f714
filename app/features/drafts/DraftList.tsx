import { type ReactElement, useMemo } from "react";
import { parseFlags } from "../../../compiler/options/flags.ts";
import { Badge } from "../../page/ui/Badge.tsx";
import { bytesOf, filesOf, formatSize } from "../../work/contents.ts";
import { type Draft, titleOf } from "../../work/draft.ts";
import type { Work } from "../../work/work.ts";
import styles from "./DraftsDialog.module.css";
import { excerptsOf } from "./excerpts.ts";

export const formatTime = (time: number, timeStyle: "short" | "medium"): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle });

function factsOf(work: Work): string {
  const files = filesOf(work);
  const names =
    files.length > 2 ? `${files[0].name} and ${files.length - 1} more` : files.map(({ name }) => name).join(", ");
  const size = files.reduce((sum, file) => sum + bytesOf(file).length, 0);
  return `${names} · ${formatSize(size)} · -${parseFlags(work.flags ?? []).options.mode}`;
}

interface DraftListProps {
  readonly drafts: readonly Draft[];
  readonly chosenId: string;
  readonly openId: string | undefined;
  readonly onChoose: (id: string) => void;
}

export function DraftList({ drafts, chosenId, openId, onChoose }: DraftListProps): ReactElement {
  const rows = useMemo(() => {
    const excerpts = excerptsOf(drafts.map(({ work }) => work));
    return drafts.map((draft, index) => ({ ...draft, excerpt: excerpts[index], facts: factsOf(draft.work) }));
  }, [drafts]);
  return (
    <ul aria-label="Drafts" className={styles.list}>
      {rows.map(({ id, work, savedAt, excerpt, facts }) => (
        <li key={id}>
          <button type="button" aria-current={id === chosenId} onClick={() => onChoose(id)}>
            <span className={styles.name}>
              <strong>{titleOf(work)}</strong>
              {work.lesson && <Badge tone="violet">Lesson</Badge>}
              {work.assignment && (
                <Badge tone="violet">{work.assignment.student === undefined ? "Exercise" : "Hand-in"}</Badge>
              )}
              {id === openId && <Badge tone="green">In this tab</Badge>}
            </span>
            {excerpt && <code>{excerpt}</code>}
            <small>{facts}</small>
            <small>{formatTime(savedAt, "short")}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}
