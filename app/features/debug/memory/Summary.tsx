import type { ReactElement } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { counted } from "../../../../runtime/observe/words.ts";
import { sourceNamed } from "../../../page/store/files-slice.ts";
import { useStore } from "../../../page/store/store.ts";
import { useDebug } from "../debug-store.ts";
import styles from "./memory.module.css";
import { valueText } from "./value-text.ts";

/** Where the run stands, in a fixed height, so that the picture below does not jump. */
export function Summary({ view }: { readonly view: DebugView }): ReactElement {
  const leaks = view.picture.blocks.filter(({ state }) => state === "leaked").length;
  return (
    <span className={styles.summary}>
      {leaks > 0 && <span className={styles.faulty}>{counted(leaks, "block")} leaked. </span>}
      <Stance view={view} />
    </span>
  );
}

function Stance({
  view: { stance, outcome, processor, needsInput, returned, threads, focus },
}: {
  readonly view: DebugView;
}): ReactElement | string {
  const { span, specifiers } = threads.find(({ id }) => id === focus) ?? {};
  const text = useStore((state) => sourceNamed(state, span?.file)?.text);
  const isStale = useDebug((state) => state.isStale);
  if (outcome)
    return outcome.kind === "exit"
      ? `The program has ended with status ${outcome.status}.`
      : "The program cannot go on.";
  if (needsInput) return "Waiting for input in the terminal.";
  if (stance === "library") return `Inside ${processor.function}, in the C library.`;
  if (returned) {
    return (
      <>
        <code>{returned.function}</code> has returned {returned.result && <strong>{valueText(returned.result)}</strong>}
      </>
    );
  }
  if (isStale) return "This is the program as it was before your edits.";
  // The members of a struct that the declaration defines would push the variable out of sight.
  const type = specifiers && text?.slice(specifiers.start, specifiers.end).replace(/\{.*\}/s, "{…}");
  return (
    <>
      {stance === "statement" ? "Next" : "In"}:{" "}
      <code>
        {type}
        {text?.slice(span?.start, span?.end)}
      </code>
    </>
  );
}
