import { Cpu } from "lucide-react";
import { type HTMLAttributes, type ReactElement, useMemo, useState } from "react";
import type { AssemblyRow } from "../../../compiler/explain/assembly.ts";
import { parseFlags } from "../../../compiler/options/flags.ts";
import type { OptimizationLevel } from "../../../compiler/options/options.ts";
import { counted } from "../../../runtime/observe/words.ts";
import { useView } from "../../page/analysis/use-view.ts";
import { PanelBar, Pending } from "../../page/panel/parts.tsx";
import { RowList } from "../../page/panel/RowList.tsx";
import rowStyles from "../../page/panel/rows.module.css";
import { useLinkedRow } from "../../page/panel/use-linked-row.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { classNames } from "../../page/ui/class-names.ts";
import { EmptyState } from "../../page/ui/EmptyState.tsx";
import { Checkbox } from "../../page/ui/Field.tsx";
import { Segments } from "../../page/ui/Segments.tsx";
import styles from "./AssemblyPanel.module.css";
import { type Code, useLastListing } from "./last-listing.ts";

const levels = (["0", "1", "2", "3"] as const).map((value) => ({ value, title: `-O${value}` }));

export default function AssemblyPanel(): ReactElement {
  const flags = useStore((state) => state.flags);
  const openPanel = useStore((state) => state.openPanel);
  const [chosenLevel, setChosenLevel] = useState<OptimizationLevel>();
  const [showsDirectives, setShowsDirectives] = useState(false);
  const level = chosenLevel ?? parseFlags(flags).options.optimization ?? 0;
  const { value, error } = useView("assembly", { level });
  const last = useLastListing(value);
  const code = value?.code ?? last;
  const showErrors = <Button onClick={() => openPanel("diagnostics")}>Show the errors</Button>;
  if (!value) return <Pending error={error} />;
  if (!code) {
    return (
      <EmptyState icon={Cpu} title="No assembly while there are errors" action={showErrors}>
        The compiler makes machine code only from a program that it fully understood.
      </EmptyState>
    );
  }
  return (
    <>
      {value.code ? (
        <PanelBar about={<Effect {...code} />}>
          <Checkbox checked={showsDirectives} onChange={setShowsDirectives}>
            Directives
          </Checkbox>
          <Segments
            label="Optimization level"
            value={`${level}`}
            choices={levels}
            onChange={(next) => setChosenLevel(Number(next) as OptimizationLevel)}
          />
        </PanelBar>
      ) : (
        <div role="status" className={styles.old}>
          <p>
            <strong>Old listing.</strong> This is from before the errors that the code has now.
          </p>
          {showErrors}
        </div>
      )}
      <Listing all={code.rows} showsDirectives={showsDirectives} />
    </>
  );
}

function Effect({ level, instructions, unoptimized }: Code): ReactElement {
  const change = Math.abs(instructions - unoptimized);
  const effect =
    change === 0 ? "as many as at -O0" : `${change} ${instructions < unoptimized ? "fewer" : "more"} than at -O0`;
  return (
    <>
      <strong>{counted(instructions, "instruction")}</strong>, {level === 0 ? "not optimized" : effect}
    </>
  );
}

function Listing({
  all,
  showsDirectives,
}: {
  readonly all: Code["rows"];
  readonly showsDirectives: boolean;
}): ReactElement {
  const rows = useMemo(() => all.filter(({ kind }) => showsDirectives || kind !== "directive"), [all, showsDirectives]);
  const link = useLinkedRow(rows);
  const [pointedAt, setPointedAt] = useState<AssemblyRow>();
  if (rows.length === 0) return <EmptyState icon={Cpu} title="This file defines no code or data" />;
  const current = link.current === undefined ? undefined : rows[link.current];
  const isOfCurrentLine = ({ line, span }: AssemblyRow): boolean =>
    line !== undefined && line === current?.line && span?.file === current.span?.file;
  const attributesOf = (row: AssemblyRow): HTMLAttributes<HTMLElement> => ({
    className: classNames(styles[row.kind], isOfCurrentLine(row) && styles.ofCurrentLine),
    title: row.description,
    onMouseEnter: () => setPointedAt(row),
    onMouseLeave: () => setPointedAt(undefined),
  });
  const described = pointedAt?.description ? pointedAt : current;
  return (
    <>
      <RowList label="MIPS assembly" rows={rows} link={link} attributesOf={attributesOf}>
        {(row) => <Line {...row} />}
      </RowList>
      <p className={styles.description}>
        {described?.description ?? "Point at an instruction, or select one, to read what it does."}
        {described?.inDelaySlot && " It stands in a delay slot: it runs before the branch or jump above takes effect."}
      </p>
    </>
  );
}

function Line({ kind, text, line, encoding, inDelaySlot }: AssemblyRow): ReactElement {
  const [, mnemonic, operands] = (kind === "instruction" && /^\s*(\S+)\s*(.*)$/.exec(text)) || [];
  return (
    <>
      <span className={styles.lineNumber}>{kind === "source" && line}</span>
      {mnemonic && <code className={styles.mnemonic}>{mnemonic}</code>}
      <span className={rowStyles.code}>{operands ?? text.trim().replaceAll("\t", " ")}</span>
      {inDelaySlot && <span className={rowStyles.muted}>delay slot</span>}
      {encoding && <code className={styles.encoding}>{encoding}</code>}
    </>
  );
}
