/** The kinds of field that the form is made of. */
import { ChevronRight, CircleCheck, Info, Plus, Trash2, TriangleAlert } from "lucide-react";
import { type ReactElement, type ReactNode, useId, useState } from "react";
import { colour } from "../../page/editor/colouring.ts";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import { classNames } from "../../page/ui/class-names.ts";
import { TextField, verbatim } from "../../page/ui/Field.tsx";
import { NameDialog } from "../../page/ui/NameDialog.tsx";
import type { Files } from "../../work/exercise.ts";
import { isCode, problemWithName } from "../../work/names.ts";
import { unlessEmpty } from "./draft-sheet.ts";
import styles from "./fields.module.css";

/** All of the text is drawn again at each key. */
const longestColoured = 20_000;

interface TextAreaProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly kind?: "prose" | "data" | "code";
  readonly rows?: number;
  readonly placeholder?: string;
  readonly hint?: string;
  /** Stands beside the label. */
  readonly action?: ReactNode;
}

/** It lies over a copy of its text, which gives it its height and C its colours. */
export function TextArea(props: TextAreaProps): ReactElement {
  const { label, value, onChange, kind = "data", rows = 2, placeholder, hint, action } = props;
  const id = useId();
  const isColoured = kind === "code" && value.length <= longestColoured;
  return (
    <div className={styles.field}>
      <div className={styles.label}>
        <label htmlFor={id}>{label}</label>
        {action}
      </div>
      <div className={styles.area} data-kind={kind} data-coloured={isColoured}>
        <div>
          <pre aria-hidden>
            {isColoured
              ? colour(`${value}\n`).map(({ start, kind: ink, text }) => (
                  <span key={start} style={ink ? { color: `var(--code-${ink})` } : undefined}>
                    {text}
                  </span>
                ))
              : `${value || (placeholder ?? "")}\n`}
          </pre>
          <textarea
            {...{ id, rows, value, placeholder }}
            {...(kind !== "prose" && verbatim)}
            aria-describedby={hint && `${id}-hint`}
            onChange={({ target }) => onChange(target.value)}
          />
        </div>
      </div>
      {hint && (
        <p id={`${id}-hint`} className={styles.hint}>
          {hint}
        </p>
      )}
    </div>
  );
}

interface LineProps {
  readonly label: string;
  /** The value, written out. */
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly placeholder?: string;
  readonly hint?: string;
  readonly problem?: string;
  readonly isProse?: boolean;
}

/** For a value that is read from its text at each key. The text stays as it is typed until the field is left. */
export function Line({ text, onChange, isProse, ...field }: LineProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      {...field}
      className={classNames(styles.line, isProse && styles.prose)}
      value={typed ?? text}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(target.value);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

interface NumberLineProps extends Pick<LineProps, "label" | "placeholder" | "hint"> {
  readonly value: number | undefined;
  readonly onChange: (value: number | undefined) => void;
}

/** Text that is no number leaves the value as it was. The format judges its range. */
export function NumberLine({ value, onChange, ...field }: NumberLineProps): ReactElement {
  const [isNumber, setIsNumber] = useState(true);
  const read = (text: string): void => {
    const number = text.trim() === "" ? undefined : Number(text);
    const isGood = number === undefined || Number.isFinite(number);
    setIsNumber(isGood);
    if (isGood) onChange(number);
  };
  return (
    <div onBlurCapture={() => setIsNumber(true)}>
      <Line {...field} text={`${value ?? ""}`} problem={isNumber ? undefined : "Give a number."} onChange={read} />
    </div>
  );
}

interface FileListProps {
  readonly action: string;
  readonly description: string;
  readonly label: (name: string) => string;
  readonly files: Files | undefined;
  readonly onChange: (files: Files | undefined) => void;
}

export function FileList({ action, description, label, files = {}, onChange }: FileListProps): ReactElement {
  const [isNaming, setNaming] = useState(false);
  const remove = (name: string): void => {
    const { [name]: _, ...others } = files;
    onChange(unlessEmpty(others));
  };
  return (
    <>
      {Object.entries(files).map(([name, text]) => (
        <TextArea
          key={name}
          label={label(name)}
          kind={isCode(name) ? "code" : "data"}
          value={text}
          onChange={(value) => onChange({ ...files, [name]: value })}
          action={<IconButton small icon={Trash2} label={`Remove ${name}`} onClick={() => remove(name)} />}
        />
      ))}
      <Button small icon={Plus} className={styles.add} onClick={() => setNaming(true)}>
        {action}
      </Button>
      {isNaming && (
        <NameDialog
          title={action}
          description={description}
          action="Add"
          initial="data.txt"
          problemWith={(name) => (Object.hasOwn(files, name) ? "That file is there already." : problemWithName(name))}
          onSubmit={(name) => onChange({ ...files, [name]: "" })}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}

interface FoldProps {
  readonly title: string;
  /** What is set inside, so that nothing that counts is out of sight. */
  readonly summary?: string;
  readonly children: ReactNode;
}

export function Fold({ title, summary, children }: FoldProps): ReactElement {
  return (
    <details className={styles.fold}>
      <summary>
        <ChevronRight aria-hidden className={styles.chevron} />
        {title}
        {summary && <span>{summary}</span>}
      </summary>
      <div>{children}</div>
    </details>
  );
}

const noteIcons = { good: CircleCheck, warning: TriangleAlert, problem: TriangleAlert, plain: Info };

interface NoteProps {
  readonly tone: keyof typeof noteIcons;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export function Note({ tone, action, children }: NoteProps): ReactElement {
  const Icon = noteIcons[tone];
  return (
    <div className={styles.note} data-tone={tone} role={tone === "problem" ? "alert" : undefined}>
      <Icon aria-hidden />
      <div>{children}</div>
      {action}
    </div>
  );
}
