import { ChevronRight, CircleDot, Copy, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "../../page/ui/Badge.tsx";
import { Button } from "../../page/ui/Button.tsx";
import { Checkbox } from "../../page/ui/Field.tsx";
import type { CheckHeading } from "../../run/grade/score.ts";
import { type Check, mostChecks } from "../../work/exercise.ts";
import { CheckResult, pointsText } from "../lessons/CheckResult.tsx";
import { patched, unlessEmpty } from "./draft-sheet.ts";
import { FileList, Fold, Line, NumberLine, TextArea } from "./fields.tsx";
import { labels } from "./flaw-place.ts";
import type { Form } from "./form.ts";
import { editTask } from "./open-sheet.ts";
import { Dialects, MatchSelect, SetupFields, setupFields, summaryOf, WordsLine } from "./SetupFields.tsx";
import styles from "./setting.module.css";
import type { Tried } from "./trying.ts";

interface CheckCardProps {
  readonly form: Form;
  readonly index: number;
  readonly heading: CheckHeading;
  /** Of the exercise as it is now. */
  readonly tried: Tried | undefined;
  readonly isOpen: boolean;
  readonly onOpen: (index: number | undefined) => void;
}

export function CheckCard(props: CheckCardProps): ReactElement {
  const { form, index, heading, tried, isOpen, onOpen } = props;
  const { stdin = "", args = [], stdout } = form.exercise.task.checks[index];
  const solution = tried?.solution?.[index];
  const given = [...args, stdin].join(" ").slice(0, 60);
  return (
    <section aria-label={heading.name} className={styles.card}>
      <button
        type="button"
        aria-expanded={isOpen}
        className={styles.head}
        onClick={() => onOpen(isOpen ? undefined : index)}
      >
        <ChevronRight aria-hidden />
        <strong>{heading.name}</strong>
        <span className={styles.glimpse}>
          {!isOpen && stdout !== undefined && `${given} → ${stdout.slice(0, 100)}`}
        </span>
        {solution && (
          <Badge tone={solution.shortfall ? "error" : "green"}>
            Solution {solution.shortfall ? "fails" : "passes"}
          </Badge>
        )}
        {tried && !tried.starter[index].shortfall && <Badge tone="warning">Starter passes</Badge>}
        {heading.hidden && <Badge tone="violet">Hidden</Badge>}
        <span className={styles.small}>{pointsText(heading.points)}</span>
      </button>
      {isOpen && (
        <div className={styles.stack}>
          <CheckFields {...props} />
          {solution?.shortfall && (
            <CheckResult startsOpen check={{ ...solution.check, name: "Your solution" }} verdicts={solution.verdicts} />
          )}
        </div>
      )}
    </section>
  );
}

function CheckFields({ form, index, heading, onOpen }: CheckCardProps): ReactElement {
  const { exercise } = form;
  const { checks } = exercise.task;
  const check = checks[index];
  const edit = (changes: Partial<Check>): void => editTask({ checks: checks.with(index, patched(check, changes)) });
  const duplicate = (): void => {
    editTask({ checks: checks.toSpliced(index + 1, 0, patched(check, { name: undefined })) });
    onOpen(index + 1);
  };
  const remove = (): void => {
    form.undoable(`“${heading.name}” was removed.`, () => editTask({ checks: checks.toSpliced(index, 1) }));
    onOpen(undefined);
  };
  return (
    <>
      <div className={styles.named}>
        <Line
          isProse
          label={labels.name}
          placeholder={heading.name}
          text={check.name ?? ""}
          onChange={(name) => edit({ name: unlessEmpty(name.trim()) })}
        />
        <NumberLine
          label={labels.points}
          placeholder="1"
          value={check.points}
          onChange={(points) => edit({ points })}
        />
      </div>
      <div className={styles.pair}>
        <TextArea
          label={labels.stdin}
          placeholder={check.stdin ?? exercise.stdin}
          value={check.stdin ?? ""}
          onChange={(stdin) => edit({ stdin: unlessEmpty(stdin) })}
        />
        <TextArea
          label={labels.stdout}
          placeholder={check.stdout === "" ? "It must print nothing." : "While this is empty, any output passes."}
          value={check.stdout ?? ""}
          onChange={(stdout) => edit({ stdout: unlessEmpty(stdout) })}
          action={
            <Button small variant="quiet" icon={CircleDot} onClick={() => form.record({ checks: [index] })}>
              Record from the solution
            </Button>
          }
        />
      </div>
      <div className={styles.row}>
        <MatchSelect setup={check} inherited={exercise} onChange={edit} />
        <Checkbox checked={heading.hidden} onChange={(hidden) => edit({ hidden: hidden || undefined })}>
          Hidden from students
        </Checkbox>
        <span className={styles.grow} />
        <Button small variant="quiet" icon={Copy} disabled={checks.length >= mostChecks} onClick={duplicate}>
          Duplicate
        </Button>
        <Button small variant="quiet" icon={Trash2} onClick={remove}>
          Remove
        </Button>
      </div>
      <RarerFields form={form} check={check} edit={edit} />
    </>
  );
}

const runFields = [...setupFields, "flags", "under", "files"];
const demandFields = ["uses", "avoids", "status", "writes"];
const shownFields = ["name", "points", "hidden", "stdin", "stdout", "match", ...runFields, ...demandFields];

interface RarerFieldsProps {
  readonly form: Form;
  readonly check: Check;
  readonly edit: (changes: Partial<Check>) => void;
}

function RarerFields({ form: { exercise, undoable }, check, edit }: RarerFieldsProps): ReactElement {
  const unshown = Object.keys(check).filter((field) => !shownFields.includes(field));
  const constructs = (field: "uses" | "avoids", placeholder: string): ReactElement => (
    <Line
      label={labels[field]}
      placeholder={placeholder}
      text={check[field]?.join(", ") ?? ""}
      onChange={(text) => edit({ [field]: unlessEmpty(text.split(",").flatMap((item) => item.trim() || [])) })}
    />
  );
  const editFiles = (field: "files" | "writes", files: Check["files"]): void => {
    const isRemoval = Object.keys(files ?? {}).length < Object.keys(check[field] ?? {}).length;
    if (isRemoval) undoable("The file was removed.", () => edit({ [field]: files }));
    else edit({ [field]: files });
  };
  return (
    <div>
      <Fold title="How it is run" summary={summaryOf(check, runFields)}>
        <SetupFields setup={check} inherited={exercise} onChange={edit} />
        <Dialects
          under={check.under}
          hint="With none, it is run as all checks are."
          onChange={(under) => edit({ under })}
        />
        <WordsLine
          label={labels.flags}
          placeholder="such as -DSIZE=3"
          words={check.flags}
          onChange={(flags) => edit({ flags })}
        />
        <FileList
          action="Add a file"
          description="For this check only. It replaces any file of the same name."
          label={(name) => `File ${name}`}
          files={check.files}
          onChange={(files) => editFiles("files", files)}
        />
      </Fold>
      <Fold title="What else it asks" summary={summaryOf(check, [...demandFields, ...unshown])}>
        <div className={styles.pair}>
          {constructs("uses", "such as recursion, malloc()")}
          {constructs("avoids", "such as loop, strlen()")}
        </div>
        <p className={styles.small}>
          With commas between them: loop, for, while, do, if, switch, goto, recursion, array, pointer, struct, global,
          an operator such as %, a function such as malloc(), or a pragma. Add a place as in “loop in main”.
        </p>
        <div className={styles.row}>
          {check.status !== "any" && (
            <NumberLine
              label={labels.status}
              placeholder="0"
              value={check.status}
              onChange={(status) => edit({ status })}
            />
          )}
          <Checkbox checked={check.status === "any"} onChange={(isAny) => edit({ status: isAny ? "any" : undefined })}>
            Any exit status passes
          </Checkbox>
        </div>
        <FileList
          action="Expect a file"
          description="The program must leave this file. Recording fills in its text."
          label={(name) => `Expected in ${name}`}
          files={check.writes}
          onChange={(files) => editFiles("writes", files)}
        />
        {unshown.length > 0 && <p className={styles.small}>Kept from the YAML file: {unshown.join(", ")}.</p>}
      </Fold>
    </div>
  );
}
