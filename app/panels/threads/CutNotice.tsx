import type { ReactElement } from "react";
import type { EventGroup } from "../../../runtime/os/threads/events.ts";
import { counted } from "../shared/parts.tsx";
import { formatDuration } from "./format.ts";
import type { ShownRun } from "./shown-run.ts";
import styles from "./threads.module.css";

const losses: readonly (readonly [EventGroup, string])[] = [
  ["structure", "nothing is shown"],
  ["chunks", "the chunks of loops are not shown"],
  ["waits", "only waits at barriers are shown"],
  ["locks", "the holding of locks is not shown"],
  ["tasks", "tasks are not shown"],
];

/** Says what the record of the run leaves out. */
export function CutNotice({ run }: { readonly run: ShownRun }): ReactElement | undefined {
  const { cuts, unit, threadsLeftOut } = run.timeline;
  const sentences = losses.flatMap(([group, loss]) => {
    const time = cuts[group];
    return time === undefined ? [] : [`After ${formatDuration(time, unit)}, ${loss}.`];
  });
  if (threadsLeftOut > 0) sentences.push(`There is no lane for the last ${counted(threadsLeftOut, "thread")}.`);
  if (sentences.length === 0) return undefined;
  return <p className={styles.notice}>The record was cut, but the run was not. {sentences.join(" ")}</p>;
}
