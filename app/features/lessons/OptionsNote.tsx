import { type ReactElement, useMemo } from "react";
import { parseFlags, withAbi, withMode } from "../../../compiler/options/flags.ts";
import { joinWords } from "../../../compiler/options/words.ts";
import { useStore } from "../../page/store/store.ts";
import { LinkButton } from "../../page/ui/Button.tsx";
import { taskTrials } from "../../run/grade/trials.ts";
import type { Exercise } from "../../work/exercise.ts";
import styles from "./LessonPane.module.css";
import { Prose } from "./Prose.tsx";

/** The dialect and the target are named even where they are the default. */
function spelledOut(flags: readonly string[]): string[] {
  const { mode, abi } = parseFlags(flags).options;
  return withMode(withAbi(flags, abi), mode);
}

const keyOf = (flags: readonly string[]): string => joinWords(spelledOut(flags).sort());

const mostNamed = 3;

/** Tells a student whose options are those of no check, since Run could then do something else than the test. */
export function OptionsNote({ exercise }: { readonly exercise: Exercise }): ReactElement | undefined {
  const own = useStore((state) => state.flags);
  const setFlags = useStore((state) => state.setFlags);
  const used = useMemo(
    () => new Map(taskTrials(exercise, {}).map(({ flags = [] }) => [keyOf(flags), flags])),
    [exercise],
  );
  if (used.size === 0 || used.has(keyOf(own))) return undefined;
  const quoted = (flags: readonly string[]): string => `\`${joinWords(spelledOut(flags))}\``;
  const sets = [...used.values()];
  const named = [...sets.slice(0, mostNamed).map(quoted), ...(sets.length > mostNamed ? ["others"] : [])];
  return (
    <div className={styles.note}>
      <Prose>{`The checks use ${new Intl.ListFormat("en").format(named)}, but Run uses your ${quoted(own)}.`}</Prose>
      <LinkButton onClick={() => setFlags(sets[0])}>Switch to {joinWords(spelledOut(sets[0]))}</LinkButton>
    </div>
  );
}
