import { Repeat } from "lucide-react";
import { type FormEvent, type ReactElement, useMemo, useState } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import type { LoopChoice, LoopTable } from "../../../../runtime/debug/records/loop-table.ts";
import { formatNumber } from "../../../../runtime/observe/words.ts";
import { sourceNamed } from "../../../page/store/files-slice.ts";
import { useStore } from "../../../page/store/store.ts";
import { EmptyState } from "../../../page/ui/EmptyState.tsx";
import { Select, verbatim } from "../../../page/ui/Field.tsx";
import { goToStep } from "../commands.ts";
import { useDebug } from "../debug-store.ts";
import memory from "./memory.module.css";
import { PassTable } from "./PassTable.tsx";
import { RecordFooter } from "./RecordFooter.tsx";
import styles from "./records.module.css";
import { useFullScreen } from "./use-full-screen.tsx";
import { useRecord } from "./use-record.ts";

export default function LoopTab({ view }: { readonly view: DebugView }): ReactElement {
  const looksAhead = useDebug((state) => state.looksAhead);
  const { loop, added, removed } = useDebug((state) => state.table);
  const request = useMemo(() => ({ kind: "loop", looksAhead, loop, added }) as const, [looksAhead, loop, added]);
  const { record, isLate } = useRecord(view, request);
  const [text, setText] = useState("");
  const { button, framed } = useFullScreen(view, "Table");
  const table = record?.kind === "loop" ? record : undefined;
  if (table?.loops.length === 0) {
    return (
      <EmptyState icon={Repeat} title="This program has no loop">
        Each pass of a for, while or do loop would be a row here.
      </EmptyState>
    );
  }
  const shown = table?.loop ?? 0;
  const setColumn = (title: string, isShown: boolean): void => {
    const listed = (titles: readonly string[] = [], isIn: boolean): string[] => [
      ...titles.filter((each) => each !== title),
      ...(isIn ? [title] : []),
    ];
    // A column that the table had of itself, such as `a[]`, need not be an expression.
    const isOwn = removed[shown]?.includes(title) && table?.columns.some((column) => column.title === title);
    const next = {
      loop: shown,
      added: { ...added, [shown]: listed(added[shown], isShown && !isOwn) },
      removed: { ...removed, [shown]: listed(removed[shown], !isShown) },
    };
    useDebug.setState({ table: next });
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (text.trim()) setColumn(text.trim(), true);
    setText("");
  };
  const go = (step: number): void => {
    chooseLoop(shown);
    goToStep(step);
  };
  return framed(
    <>
      <div className={styles.chooser}>
        {table && <LoopChooser table={table} isChosen={loop !== undefined} />}
        {button}
      </div>
      <PassTable table={table} removed={removed[shown] ?? []} onRemove={(title) => setColumn(title, false)} onGo={go} />
      <RecordFooter isLate={isLate} note={table && remarkOn(table)}>
        <form onSubmit={submit}>
          <input
            aria-label="Add a column"
            placeholder="Add a column, such as a[i]"
            className={memory.entry}
            value={text}
            onChange={({ target }) => setText(target.value)}
            {...verbatim}
          />
        </form>
      </RecordFooter>
    </>,
  );
}

function remarkOn({ columns, rows, to, earlier, later }: LoopTable): string | undefined {
  const faulty = columns.find(({ problem }) => problem);
  if (faulty) return `${faulty.title}: ${faulty.problem}`;
  if (rows.length === 0 && earlier !== undefined) return "The passes of this loop lie far back in the run.";
  if (to === undefined) return rows.length === 0 ? "The run never comes to this loop." : undefined;
  return later === undefined ? `What comes after step ${formatNumber(to)} is not known yet.` : undefined;
}

function chooseLoop(loop: number | undefined): void {
  useDebug.setState(({ table }) => ({ table: { ...table, loop } }));
}

function LoopChooser({ table, isChosen }: { readonly table: LoopTable; readonly isChosen: boolean }): ReactElement {
  const isStale = useDebug((state) => state.isStale);
  const titleOf = ({ header, line, function: owner }: LoopChoice): string => {
    const source = isStale ? undefined : sourceNamed(useStore.getState(), header.file)?.text;
    const text = source?.slice(header.start, header.end).replace(/\s+/g, " ").trim();
    return `${owner}, line ${line}${text ? `: ${text.slice(0, 80)}` : ""}`;
  };
  const choices = table.loops.map((each) => ({ value: `${each.id}`, title: titleOf(each) }));
  return (
    <Select
      small
      hideLabel
      label="Loop"
      value={isChosen ? `${table.loop}` : ""}
      summary={choices[table.loop ?? 0].title}
      choices={[{ value: "", title: "The loop that the run is in" }, ...choices]}
      onChange={(value) => chooseLoop(value ? Number(value) : undefined)}
    />
  );
}
