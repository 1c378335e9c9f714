import { Download } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { embedSnippet, pageAddress } from "../../page/browser/address.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { useCopy } from "../../page/ui/use-copy.ts";
import { longLink } from "../../work/limits.ts";
import { linkTo } from "../../work/link.ts";
import { type Sheet, workForStudents } from "../../work/sheet.ts";
import { CopyField } from "../share/CopyField.tsx";
import { longLinkWarning } from "../share/long-link.ts";
import { QrButton } from "../share/QrButton.tsx";
import { nameOf, type Unfinished } from "./draft-sheet.ts";
import { Line, Note } from "./fields.tsx";
import { downloadExercises } from "./open-sheet.ts";
import styles from "./setting.module.css";
import { TestResult } from "./TestResult.tsx";
import type { Runs } from "./use-runs.ts";

interface LinkStepProps {
  readonly drafts: readonly Unfinished[];
  readonly sheet: Sheet;
  readonly runs: Runs;
}

export function LinkStep({ drafts, sheet, runs }: LinkStepProps): ReactElement {
  const title = useStore((state) => state.title);
  const setTitle = useStore((state) => state.setTitle);
  const isSheet = drafts.length > 1;
  const hidden = drafts.flatMap(({ task }) => task.checks).filter((check) => check.hidden).length;
  return (
    <>
      {[...drafts.entries()].map(([index, draft]) => (
        <TestResult key={index} tried={runs.resultOf(draft)} runs={runs} title={isSheet ? nameOf(draft) : undefined} />
      ))}
      {isSheet && <Line isProse label="Title of the sheet" text={title} onChange={setTitle} />}
      <Note tone="plain">
        <strong>A link cannot hide its checks.</strong> A student can read every check that it holds. Your solution{" "}
        {hidden > 0
          ? `and ${counted(hidden, "hidden check")} are not in it: they stay in your draft and your YAML file, so grade with one of those.`
          : "is not in it. A check that you mark as hidden stays out too, in your draft and your YAML file."}
      </Note>
      {!runs.activity && <Link sheet={sheet} />}
      <div className={styles.row}>
        <Button icon={Download} onClick={() => downloadExercises(sheet.exercises)}>
          Save as YAML
        </Button>
        <p className={styles.small}>Your own copy, with the solution and all checks. It is not for students.</p>
      </div>
    </>
  );
}

function Link({ sheet }: { readonly sheet: Sheet }): ReactElement {
  const copier = useCopy();
  const link = useMemo(() => linkTo(workForStudents(sheet)), [sheet]);
  if ("problem" in link) return <Note tone="problem">{link.problem} Use smaller files or fewer exercises.</Note>;
  const address = pageAddress(link.fragment);
  return (
    <>
      <CopyField
        label="Link for students"
        text={address}
        action="Copy link"
        hint="Nothing is uploaded. Later edits need a new link."
        copier={copier}
      />
      {link.fragment.length > longLink && (
        <Note tone="warning">
          {longLinkWarning(link.fragment)} Put it on a course page, or hide the largest checks.
        </Note>
      )}
      <CopyField
        label="Embed"
        text={embedSnippet(link.fragment, sheet.title ?? sheet.exercises[0].title)}
        action="Copy HTML"
        hint="Paste this into a course page."
        copier={copier}
      />
      <QrButton link={address} />
    </>
  );
}
