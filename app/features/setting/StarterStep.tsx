import type { ReactElement } from "react";
import { parseFlags, withAbi, withMode } from "../../../compiler/options/flags.ts";
import { modes } from "../../../compiler/options/options.ts";
import { abis } from "../../../runtime/isa/abi.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { type Choice, Select } from "../../page/ui/Field.tsx";
import { Segments } from "../../page/ui/Segments.tsx";
import { isCode, listed } from "../../work/names.ts";
import { byName, textIn } from "./draft-sheet.ts";
import { TextArea } from "./fields.tsx";
import type { Form } from "./form.ts";
import { editExercise, editFields } from "./open-sheet.ts";
import styles from "./setting.module.css";
import { type Role, roleOf, withEmptyFunctions, withRole } from "./starter.ts";

const modeChoices = modes.map((mode) => ({ value: mode, title: `-${mode}` }));
const abiChoices = Object.values(abis).map(({ name, title }) => ({ value: name, title: `-${name}: ${title}` }));

const roles: readonly Choice<Role>[] = [
  { value: "starter", title: "Starter" },
  { value: "readOnly", title: "Read-only" },
  { value: "withheld", title: "Not given" },
];

export function StarterStep({ form }: { readonly form: Form }): ReactElement {
  const { files, flags = [], binaryFiles = {} } = form.exercise;
  const solution = byName(useStore((state) => state.files));
  const setFlags = useStore((state) => state.setFlags);
  const { mode, abi } = parseFlags(flags).options;
  const others = flags.filter((flag) => flag !== `-${mode}` && flag !== `-${abi}`);
  const data = Object.keys(binaryFiles);
  return (
    <>
      <div className={styles.row}>
        <Select label="Dialect" value={mode} choices={modeChoices} onChange={(to) => setFlags(withMode(flags, to))} />
        <Select
          label="Target"
          value={abi}
          summary={`-${abi}`}
          choices={abiChoices}
          onChange={(to) => setFlags(withAbi(flags, to))}
        />
        <p className={styles.small}>
          Checks use these{others.length > 0 && `, and ${others.join(" ")} from Options`}, whatever a student chooses.
        </p>
      </div>
      {Object.keys({ ...solution, ...files }).map((name) => (
        <FileCard key={name} form={form} name={name} solved={textIn(solution, name)} />
      ))}
      {data.length > 0 && <p className={styles.muted}>Students also get {listed(data)}, read-only.</p>}
    </>
  );
}

interface FileCardProps {
  readonly form: Form;
  readonly name: string;
  /** Absent if the file has been deleted or renamed in the editor. */
  readonly solved: string | undefined;
}

function FileCard({ form: { exercise, undoable }, name, solved }: FileCardProps): ReactElement {
  const setText = useStore((state) => state.setText);
  const role = roleOf(exercise, name);
  const starter = textIn(exercise.files, name) ?? "";
  const kind = isCode(name) ? "code" : "data";
  const setStarter = (text: string): void => editFields({ files: { ...exercise.files, [name]: text } });
  const replace = (text: string): void => undoable(`The starter of ${name} was replaced.`, () => setStarter(text));
  const setRole = (chosen: Role): void => {
    const change = (): void => editExercise((each) => withRole(each, name, chosen, solved ?? starter));
    if (role === "starter") undoable(`The starter of ${name} was removed.`, change);
    else change();
  };
  const remarks = {
    starter: "",
    readOnly: "Students get all of it, and cannot change it.",
    withheld: "It is part of your solution only.",
  };
  return (
    <section aria-label={name} className={styles.card}>
      <div className={styles.head}>
        <strong>{name}</strong>
        <span className={`${styles.grow} ${styles.small}`}>
          <span className={styles.roomy}>{remarks[role]}</span>
        </span>
        <Segments label={`What students get of ${name}`} value={role} choices={roles} onChange={setRole} />
      </div>
      {(role === "starter" || solved === undefined) && (
        <div className={styles.stack}>
          <div className={styles.pair}>
            <TextArea
              label="Students start from"
              kind={kind}
              value={starter}
              onChange={setStarter}
              action={
                solved !== undefined && (
                  <span>
                    <Button small variant="quiet" onClick={() => replace(solved)}>
                      Copy the solution
                    </Button>
                    {isCode(name) && (
                      <Button small variant="quiet" onClick={() => replace(withEmptyFunctions(solved))}>
                        Empty its functions
                      </Button>
                    )}
                  </span>
                )
              }
            />
            {solved === undefined ? (
              <p className={styles.muted}>
                Your program no longer has this file, so your solution is tested with the text here. Choose “Not given”
                to drop it.
              </p>
            ) : (
              <TextArea
                label="Your solution, which stays out of the link"
                kind={kind}
                value={solved}
                onChange={(text) => setText(name, text)}
              />
            )}
          </div>
        </div>
      )}
    </section>
  );
}
