/** The fields that a check has, and that an exercise can set for all of its checks. */
import type { ReactElement } from "react";
import { modes } from "../../../compiler/options/options.ts";
import { joinWords, splitWords } from "../../../compiler/options/words.ts";
import { defaultCpus } from "../../../runtime/os/run.ts";
import { Checkbox, type Choice, Select } from "../../page/ui/Field.tsx";
import { defaultInstructions, type Match, type Setup, type Trial } from "../../work/exercise.ts";
import { unlessEmpty } from "./draft-sheet.ts";
import { Line, NumberLine, TextArea } from "./fields.tsx";
import { labels } from "./flaw-place.ts";
import styles from "./setting.module.css";

interface WordsLineProps {
  readonly label: string;
  readonly placeholder?: string;
  readonly words: readonly string[] | undefined;
  readonly onChange: (words: string[] | undefined) => void;
}

export function WordsLine({ words = [], onChange, ...field }: WordsLineProps): ReactElement {
  return <Line {...field} text={joinWords(words)} onChange={(text) => onChange(unlessEmpty(splitWords(text)))} />;
}

interface SetupProps {
  readonly setup: Setup;
  /** What holds where `setup` says nothing. */
  readonly inherited: Setup;
  readonly onChange: (changes: Omit<Setup, "files">) => void;
}

const matches: readonly Choice<Match>[] = [
  { value: "exact", title: "Exactly" },
  { value: "words", title: "Ignoring case and spacing" },
  { value: "contains", title: "Anywhere in the output" },
  { value: "numbers", title: "By its last numbers" },
];

export function MatchSelect({ setup, inherited: { match: usual = "exact" }, onChange }: SetupProps): ReactElement {
  const choose = (match: Match): void => onChange({ match: match === usual ? undefined : match });
  return <Select small label="Match" value={setup.match ?? usual} choices={matches} onChange={choose} />;
}

function variablesIn(text: string): Record<string, string> {
  const pairs = splitWords(text).map((word) => word.split("="));
  return Object.fromEntries(pairs.filter(([name]) => name).map(([name, ...value]) => [name, value.join("=")]));
}

export function SetupFields({ setup, inherited, onChange }: SetupProps): ReactElement {
  const { check: isUsuallyChecked = false, leaks: usualLeaks = "fail" } = inherited;
  const isChecked = setup.check ?? isUsuallyChecked;
  const setLeaks = (leaks: Setup["leaks"]): void => onChange({ leaks: leaks === usualLeaks ? undefined : leaks });
  const number = (field: "seed" | "cpus" | "mostInstructions", usual: number): ReactElement => (
    <NumberLine
      label={labels[field]}
      placeholder={`${inherited[field] ?? usual}`}
      value={setup[field]}
      onChange={(value) => onChange({ [field]: value })}
    />
  );
  return (
    <>
      <div className={styles.ticks}>
        <Checkbox
          checked={isChecked}
          onChange={(check) => onChange({ check: check === isUsuallyChecked ? undefined : check })}
        >
          Run with Check, so that a fault of memory fails
        </Checkbox>
        {isChecked && (
          <Checkbox
            checked={(setup.leaks ?? usualLeaks) === "remark"}
            onChange={(is) => setLeaks(is ? "remark" : "fail")}
          >
            A leak is only a remark
          </Checkbox>
        )}
      </div>
      <div className={styles.several}>
        <WordsLine
          label={labels.args}
          placeholder={joinWords(inherited.args ?? [])}
          words={setup.args}
          onChange={(args) => onChange({ args })}
        />
        <Line
          label={labels.env}
          placeholder="NAME=value"
          text={joinWords(Object.entries(setup.env ?? {}).map((pair) => pair.join("=")))}
          onChange={(text) => onChange({ env: unlessEmpty(variablesIn(text)) })}
        />
        {number("seed", 1)}
        {number("cpus", defaultCpus)}
        {number("mostInstructions", defaultInstructions)}
      </div>
      <TextArea
        kind="code"
        label={labels.main}
        hint="It takes the place of the student's, and can call the functions of their first file."
        placeholder={inherited.main}
        value={setup.main ?? ""}
        onChange={(main) => onChange({ main: unlessEmpty(main) })}
      />
    </>
  );
}

interface DialectsProps {
  readonly under: readonly Trial[] | undefined;
  readonly hint: string;
  readonly onChange: (under: Trial[] | undefined) => void;
}

const isOnly = (trial: Trial, mode: string): boolean =>
  Object.keys(trial).length === 1 && trial.flags?.join(" ") === `-${mode}`;

/** Setups that are more than a dialect come from a file, and are kept. */
export function Dialects({ under = [], hint, onChange }: DialectsProps): ReactElement {
  const others = under.filter((trial) => !modes.some((mode) => isOnly(trial, mode))).length;
  const toggle = (mode: string, isOn: boolean): void =>
    onChange(unlessEmpty(isOn ? [...under, { flags: [`-${mode}`] }] : under.filter((trial) => !isOnly(trial, mode))));
  return (
    <fieldset className={styles.ticks}>
      <legend>Must pass in each of these dialects</legend>
      {modes.map((mode) => (
        <Checkbox key={mode} checked={under.some((trial) => isOnly(trial, mode))} onChange={(is) => toggle(mode, is)}>
          <code>-{mode}</code>
        </Checkbox>
      ))}
      <p className={styles.small}>{others > 0 ? `Further setups from the YAML file: ${others}.` : hint}</p>
    </fieldset>
  );
}

const foldedLabels: Readonly<Record<string, string>> = {
  ...labels,
  check: "Check",
  leaks: "Leaks",
  match: "Match",
};

/** Names those of the fields that are set. */
export const summaryOf = (owner: object, fields: readonly string[]): string =>
  fields
    .filter((field) => Object.hasOwn(owner, field))
    .map((field) => foldedLabels[field] ?? field)
    .join(", ");

export const setupFields = ["check", "leaks", "args", "env", "seed", "cpus", "mostInstructions", "main"];
