import { X } from "lucide-react";
import { type CSSProperties, type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react";
import type { LoopTable, TableCell, TableRow } from "../../../../runtime/debug/records/loop-table.ts";
import { formatNumber } from "../../../../runtime/observe/words.ts";
import { Button, IconButton } from "../../../page/ui/Button.tsx";
import { classNames } from "../../../page/ui/class-names.ts";
import styles from "./records.module.css";
import { largest } from "./scene/figure.ts";

interface PassTableProps {
  readonly table: LoopTable | undefined;
  /** The titles of the columns that are not wanted. */
  readonly removed: readonly string[];
  readonly onRemove: (title: string) => void;
  readonly onGo: (step: number) => void;
}

export function PassTable({ table, removed, onRemove, onGo }: PassTableProps): ReactElement {
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const row = table && scroller.current?.querySelector<HTMLElement>("tr[aria-current]");
    if (!row || !scroller.current) return;
    const { scrollTop, clientHeight } = scroller.current;
    const isInView =
      row.offsetTop >= scrollTop + 2 * row.offsetHeight && row.offsetTop + row.offsetHeight <= scrollTop + clientHeight;
    if (!isInView) scroller.current.scrollTop = row.offsetTop - clientHeight / 2;
  }, [table]);
  const { rows = [], hasOutput, earlier, later } = table ?? {};
  const columns = (table?.columns ?? []).flatMap((column, index) =>
    removed.includes(column.title) ? [] : { ...column, index, width: elementWidth(rows, index) },
  );
  const hasThreads = rows.some(({ thread }) => thread !== rows[0].thread);
  const visits = [...new Set(rows.map(({ visit }) => visit))];
  const jump = (step: number | undefined, title: string): ReactNode =>
    step !== undefined && (
      <Button small variant="quiet" onClick={() => onGo(step)}>
        {title}
      </Button>
    );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without it, Safari cannot scroll the region by keyboard.
    <section ref={scroller} aria-label="Passes of the loop" tabIndex={0} className={styles.passes}>
      <table hidden={!table}>
        <thead>
          <tr>
            <th scope="col">After pass</th>
            {hasThreads && <th scope="col">Thread</th>}
            {columns.map(({ title }) => (
              <th key={title} scope="col">
                <span className={styles.title}>
                  <code>{title}</code>
                  <IconButton small icon={X} label={`Remove the column ${title}`} onClick={() => onRemove(title)} />
                </span>
              </th>
            ))}
            {hasOutput && <th scope="col">Output</th>}
          </tr>
        </thead>
        {visits.map((visit) => (
          <tbody key={visit}>
            {rows
              .filter((row) => row.visit === visit)
              .map((row) => (
                <tr
                  key={row.pass}
                  aria-current={row.isCurrent ? "step" : undefined}
                  className={classNames(row.state === "future" && styles.future)}
                  onClick={() => onGo(row.step)}
                >
                  <th scope="row">
                    <button type="button">{headingOf(row)}</button>
                  </th>
                  {hasThreads && <td>{row.thread}</td>}
                  {columns.map(({ title, index, width }) => (
                    <td key={title}>{row.cells && <Value cell={row.cells[index]} width={width} />}</td>
                  ))}
                  {hasOutput && <td className={styles.output}>{row.output?.replaceAll("\n", "↵")}</td>}
                </tr>
              ))}
          </tbody>
        ))}
      </table>
      {(earlier !== undefined || later !== undefined) && (
        <p className={styles.jumps}>
          {jump(earlier, "Go to earlier passes")}
          {jump(later, "Go to later passes")}
        </p>
      )}
    </section>
  );
}

function headingOf({ pass, state }: TableRow): string {
  if (typeof pass !== "number") return pass === "before" ? "Start" : "End";
  return state === "open" ? `${formatNumber(pass)}, so far` : formatNumber(pass);
}

/** In characters. With one width for all, the elements of an array stand below each other. */
function elementWidth(rows: readonly TableRow[], column: number): number {
  const readings = rows.map(({ cells }) => cells?.[column].reading);
  return largest(
    readings.flatMap((each) => (each?.kind === "elements" ? each.texts.map((text) => text?.length ?? 1) : [])),
  );
}

function Value({ cell: { reading, changes }, width }: { readonly cell: TableCell; readonly width: number }): ReactNode {
  switch (reading.kind) {
    case "absent":
      return undefined;
    case "problem":
      return <span className={styles.problem}>{reading.text}</span>;
    case "text":
      return <Text text={reading.text} isChanged={changes[0]} />;
    case "elements":
      return (
        <span className={styles.elements} style={{ "--characters": width } as CSSProperties}>
          {reading.texts.map((text, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: an element is known by its index.
            <Text key={index} text={text} isChanged={changes[index]} />
          ))}
          {reading.more > 0 && <i>+{formatNumber(reading.more)}</i>}
        </span>
      );
  }
}

function Text({ text, isChanged }: { readonly text: string | undefined; readonly isChanged?: boolean }): ReactElement {
  const Tag = isChanged ? "mark" : "span";
  return text === undefined ? (
    <Tag className={classNames(styles.value, styles.unset)} title="Never given a value">
      ?
    </Tag>
  ) : (
    <Tag className={styles.value}>{text}</Tag>
  );
}
