import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp, Check, Info, X } from "lucide-react";
import { type KeyboardEvent, memo, type ReactElement, useEffect, useMemo, useRef } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import type { Row } from "../../run/grade/grading.ts";
import { checkHeadings } from "../../run/grade/score.ts";
import { type Grading, type Order, useMarking } from "./marking-store.ts";
import { nameAt, ordered } from "./order.ts";
import styles from "./table.module.css";

const rowHeight = 44;

/** Each row is one tab stop, and the arrow keys move among the cells. */
function moveFocus(event: KeyboardEvent): void {
  const cell = (event.target as HTMLElement).closest("td, th") as HTMLTableCellElement | null;
  if (!cell || !event.key.startsWith("Arrow")) return;
  const isBack = event.key === "ArrowUp" || event.key === "ArrowLeft";
  const isAcross = event.key === "ArrowLeft" || event.key === "ArrowRight";
  const step = (from?: Element | null) => (isBack ? from?.previousElementSibling : from?.nextElementSibling);
  for (let next = step(isAcross ? cell : cell.parentElement); next; next = step(next)) {
    const button = (isAcross ? next : next.children[cell.cellIndex])?.querySelector("button");
    if (!button) continue;
    event.preventDefault();
    button.focus();
    return;
  }
}

/** Students by checks. Only the rows in sight are drawn. */
export function MarksTable({ grading }: { readonly grading: Grading }): ReactElement {
  const order = useMarking((state) => state.order);
  const cell = useMarking((state) => state.cell);
  const headings = useMemo(() => checkHeadings(grading.exercise), [grading.exercise]);
  const indexes = useMemo(() => ordered(grading, order), [grading, order]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: indexes.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 10,
    // The headings take some of the height.
    scrollPaddingEnd: 2 * rowHeight,
  });
  const chosenPlace = cell ? indexes.indexOf(cell.row) : -1;
  useEffect(() => {
    if (chosenPlace >= 0) virtualizer.scrollToIndex(chosenPlace);
  }, [chosenPlace, virtualizer]);
  const items = virtualizer.getVirtualItems();
  const heading = (by: Order["by"], title: string, detail?: string): ReactElement => {
    const isActive = order?.by === by;
    const Arrow = order?.isReversed ? ArrowDown : ArrowUp;
    return (
      <th key={by} scope="col" aria-sort={isActive ? (order.isReversed ? "descending" : "ascending") : undefined}>
        <button
          type="button"
          title={title}
          onClick={() => useMarking.setState({ order: { by, isReversed: isActive && !order.isReversed } })}
        >
          <span className={styles.title}>{title}</span>
          <small>
            {detail}
            {isActive && <Arrow aria-hidden />}
          </small>
        </button>
      </th>
    );
  };
  return (
    <div ref={scroller} className={styles.scroller}>
      <table
        aria-label="Marks"
        aria-rowcount={indexes.length + 1}
        className={styles.table}
        style={{ "--checks": headings.length, "--row-height": `${rowHeight}px` } as object}
        onKeyDown={moveFocus}
      >
        <thead>
          <tr aria-rowindex={1}>
            {heading("name", "Student")}
            {heading("score", "Score")}
            {headings.map(({ name, points }, index) => heading(index, name, counted(points, "point")))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: items.at(0)?.start ?? 0 }} />
          {items.map(({ index: place }) => {
            const index = indexes[place];
            return (
              <MarksRow
                key={index}
                {...{ index, place }}
                name={nameAt(grading, index)}
                row={grading.rows[index]}
                width={headings.length}
                chosen={cell?.row === index ? cell.check : undefined}
              />
            );
          })}
          <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
    </div>
  );
}

interface MarksRowProps {
  readonly index: number;
  readonly place: number;
  readonly name: string;
  readonly row: Row | undefined;
  /** The number of checks. */
  readonly width: number;
  readonly chosen: number | undefined;
}

const MarksRow = memo(function MarksRow({ index, place, name, row, width, chosen }: MarksRowProps): ReactElement {
  const show = (check: number): void => useMarking.setState({ cell: { row: index, check } });
  const firstFailed = Math.max(row?.checks.findIndex(({ passed }) => !passed) ?? 0, 0);
  return (
    <tr aria-rowindex={place + 2} data-chosen={chosen !== undefined}>
      <th scope="row">
        <button type="button" disabled={!row} title={row?.name} onClick={() => show(firstFailed)}>
          <span className={styles.name}>
            {name}
            {row?.student && row.student !== row.name && <small>{row.name}</small>}
          </span>
          {row?.notes && <Info role="img" aria-label="Has a note" />}
        </button>
      </th>
      {!row || row.problem ? (
        <td colSpan={width + 1} className={row ? styles.problem : styles.waiting} title={row?.problem}>
          {row?.problem ?? "Not graded yet"}
        </td>
      ) : (
        <>
          <td className={styles.score}>
            <strong>{row.score}</strong> / {row.maxScore}
          </td>
          {row.checks.map(({ name: check, passed, reason, remarks }, at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two checks may have one name.
            <td key={at}>
              <button
                type="button"
                tabIndex={-1}
                aria-label={`${check}: ${passed ? "passed" : "failed"}${remarks ? ", with a remark" : ""}`}
                aria-current={chosen === at}
                title={reason ?? remarks?.join("\n")}
                className={passed ? styles.passed : styles.failed}
                onClick={() => show(at)}
              >
                {passed ? <Check aria-hidden /> : <X aria-hidden />}
                {remarks && <Info aria-hidden />}
              </button>
            </td>
          ))}
        </>
      )}
    </tr>
  );
});
