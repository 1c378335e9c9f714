import { FileArchive, Folder, FolderOpen, Play, X } from "lucide-react";
import { type ReactElement, useId } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { choose } from "../../page/files/choose.ts";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import { Select, verbatim } from "../../page/ui/Field.tsx";
import { ExerciseChooser } from "./ExerciseChooser.tsx";
import { startGrading } from "./grade-class.ts";
import styles from "./marking.module.css";
import { useMarking } from "./marking-store.ts";
import { receiveFiles } from "./receive.ts";

const kinds = [
  { value: "either", title: "Judged by its contents" },
  { value: "class", title: "A class" },
  { value: "project", title: "One student's" },
] as const;

export function Setup(): ReactElement {
  const { sheet, sources, links, problem, grading } = useMarking();
  const lacking = !sheet ? "Choose the exercise." : sources.length === 0 && !links.trim() && "Add the submissions.";
  return (
    <>
      <div className={styles.setup}>
        <section aria-label="The exercise" className={styles.step}>
          <h3>1. The exercise</h3>
          <ExerciseChooser />
        </section>
        <section aria-label="The submissions" className={styles.step}>
          <h3>2. The submissions</h3>
          <Submissions />
        </section>
      </div>
      {problem && (
        <p role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
      <div className={styles.footer}>
        <p className={styles.muted}>{lacking || (grading && "Grading again replaces the marks.")}</p>
        {grading && <Button onClick={() => useMarking.setState({ showsMarks: true })}>Back to the marks</Button>}
        <Button variant="primary" icon={Play} disabled={Boolean(lacking)} onClick={startGrading}>
          Grade
        </Button>
      </div>
    </>
  );
}

const mostListed = 4;

function Submissions(): ReactElement {
  const { sources, links, holds } = useMarking();
  const linksId = useId();
  const shown = sources.length > mostListed ? sources.slice(0, mostListed - 1) : sources;
  const lines = [
    ...shown.map((source) => ({ title: source.name, sources: [source] })),
    ...(shown === sources
      ? []
      : [{ title: `${sources.length - shown.length} more`, sources: sources.slice(shown.length) }]),
  ];
  return (
    <>
      <div className={styles.dropHere}>
        <p>Drop a course site's zip, a folder or files here.</p>
        <div className={styles.buttons}>
          <Button icon={FileArchive} onClick={() => choose({ multiple: true }, receiveFiles)}>
            Choose files…
          </Button>
          <Button icon={FolderOpen} onClick={() => choose({ webkitdirectory: true }, receiveFiles)}>
            Choose a folder…
          </Button>
        </div>
      </div>
      {lines.length > 0 && (
        <ul className={styles.list}>
          {lines.map(({ title, sources: own }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two files may have one name.
            <li key={index} className={styles.item}>
              {"folder" in own[0] ? <Folder aria-hidden /> : <FileArchive aria-hidden />}
              <span className={styles.itemName}>{title}</span>
              {own.length === 1 && "folder" in own[0] && (
                <span className={styles.muted}>{counted(own[0].folder.length, "file")}</span>
              )}
              <IconButton
                small
                icon={X}
                label={`Remove ${title}`}
                onClick={() => useMarking.setState({ sources: sources.filter((each) => !own.includes(each)) })}
              />
            </li>
          ))}
        </ul>
      )}
      {sources.some((source) => "folder" in source || /\.zip$/i.test(source.name)) && (
        <Select
          label="Each folder or zip is"
          value={holds}
          choices={kinds}
          onChange={(value) => useMarking.setState({ holds: value })}
        />
      )}
      <div className={styles.links}>
        <label htmlFor={linksId}>Or paste the students' links</label>
        <textarea
          id={linksId}
          rows={3}
          wrap="off"
          placeholder="One on each line. A name may stand before it."
          value={links}
          onChange={({ target }) => useMarking.setState({ links: target.value })}
          {...verbatim}
        />
      </div>
    </>
  );
}
