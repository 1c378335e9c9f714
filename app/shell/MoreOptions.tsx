import { type ReactElement, useState } from "react";
import { parseFlags, withFlags, withSwitch } from "../../compiler/options/flags.ts";
import { modes, type Switch } from "../../compiler/options/options.ts";
import { joinWords, splitWords } from "../../compiler/options/words.ts";
import { abiNames } from "../../runtime/isa/executable.ts";
import { useStore } from "../page/store/store.ts";
import { Checkbox, TextField } from "../page/ui/Field.tsx";
import { problemWithFlags } from "../work/flag-problems.ts";
import styles from "./CompilerOptions.module.css";
import { MachineOptions } from "./MachineOptions.tsx";

const commonSwitches: readonly { readonly name: Switch; readonly title: string }[] = [
  { name: "fullwarn", title: "Show every warning and remark" },
  { name: "mp", title: "Obey parallel pragmas and OpenMP" },
  { name: "apo", title: "Find parallel loops automatically" },
  { name: "signed", title: "Make plain char signed" },
  { name: "float", title: "Keep float arithmetic in float (-cckr)" },
];

const selectorFlags = new Set([...modes, ...abiNames].map((name) => `-${name}`));

/** The options that the Dialect and ABI selectors do not already show. */
export const otherFlags = (flags: readonly string[]): string[] => flags.filter((flag) => !selectorFlags.has(flag));

export function MoreOptions(): ReactElement {
  const { flags, args, env, setFlags, setArgs, setEnv } = useStore();
  const { switches } = parseFlags(flags).options;
  const selected = flags.filter((flag) => selectorFlags.has(flag));

  return (
    <>
      <WordsField
        label="Arguments"
        placeholder='input.txt 42 "two words"'
        hint="What main receives in argv."
        words={args}
        onChange={setArgs}
      />
      <fieldset className={styles.switches}>
        <legend>Compiler</legend>
        {commonSwitches.map(({ name, title }) => (
          <Checkbox key={name} checked={!!switches[name]} onChange={(on) => setFlags(withSwitch(flags, name, on))}>
            <code>-{name}</code> {title}
          </Checkbox>
        ))}
      </fieldset>
      <WordsField
        label="Compiler options"
        placeholder="-DDEBUG -O0 -Wall"
        words={otherFlags(flags)}
        problemWith={problemWithFlags}
        onChange={(words) => setFlags(withFlags(selected, words))}
      />
      <WordsField
        label="Environment"
        placeholder="NAME=value"
        words={Object.entries(env).map(([name, value]) => `${name}=${value}`)}
        problemWith={problemWithVariables}
        onChange={(words) => setEnv(Object.fromEntries(words.flatMap(variableIn)))}
      />
      <MachineOptions />
    </>
  );
}

function variableIn(word: string): [name: string, value: string][] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
  return name ? [[name, value]] : [];
}

function problemWithVariables(words: readonly string[]): string | undefined {
  const wrong = words.find((word) => variableIn(word).length === 0);
  return wrong === undefined ? undefined : `"${wrong}" has no effect until it reads NAME=value.`;
}

interface WordsFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly hint?: string;
  readonly words: readonly string[];
  readonly problemWith?: (words: readonly string[]) => string | undefined;
  readonly onChange: (words: readonly string[]) => void;
}

/** Edits a list of words as one line. Each key takes effect, while the line stays as it was typed. */
function WordsField({ words, problemWith, onChange, ...field }: WordsFieldProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const line = typed ?? joinWords(words);
  return (
    <TextField
      {...field}
      value={line}
      problem={problemWith?.(splitWords(line))}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(splitWords(target.value));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
