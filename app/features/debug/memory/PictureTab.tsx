import { Maximize2, Minimize2, Network } from "lucide-react";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { hexAddress } from "../../../../runtime/debug/picture/format.ts";
import { cellsOf, cellsWithin, type Picture } from "../../../../runtime/debug/picture/model.ts";
import { counted } from "../../../../runtime/observe/words.ts";
import { IconButton } from "../../../page/ui/Button.tsx";
import { EmptyState } from "../../../page/ui/EmptyState.tsx";
import { unfold, useDebug } from "../debug-store.ts";
import { Drawing } from "./Drawing.tsx";
import { FullScreen } from "./FullScreen.tsx";
import styles from "./memory.module.css";
import { CellRow } from "./Variables.tsx";

export function PictureTab({
  view,
  showsBytes,
}: {
  readonly view: DebugView;
  readonly showsBytes: boolean;
}): ReactElement {
  const [selected, select] = useState<string>();
  const guilty = useDebug(({ finding }) => (finding?.time === view.position.time ? finding.message.object : undefined));
  const [isFull, setFull] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const wasFull = useRef(false);
  const close = useCallback(() => setFull(false), []);
  const { picture, threads, focus, outcome, needsInput } = view;
  // Input is typed in the terminal, which the full screen hides.
  if (isFull && needsInput) close();
  useEffect(() => {
    if (wasFull.current && !isFull && !needsInput) opener.current?.focus();
    wasFull.current = isFull;
  }, [isFull, needsInput]);

  if (!isFull && cellsOf(picture).length === 0 && picture.stacks.length === 0) {
    return (
      <EmptyState icon={Network} title="Nothing is in memory">
        {outcome && "Every call has returned, and no block is left. Step back to see how it got here."}
      </EmptyState>
    );
  }
  const contents = (
    <>
      <Drawing
        picture={picture}
        focus={threads.length > 1 ? focus : undefined}
        showsBytes={showsBytes}
        address={guilty?.address}
        markedSize={guilty?.size}
        largestScale={isFull ? 1.8 : undefined}
        selected={selected}
        onSelect={select}
        onUnfold={unfold}
      >
        <IconButton
          small
          ref={opener}
          icon={isFull ? Minimize2 : Maximize2}
          label={isFull ? "Leave full screen" : "Picture in full screen"}
          aria-disabled={needsInput}
          onClick={() => setFull(!isFull)}
        />
      </Drawing>
      <Selection picture={picture} selected={selected} />
    </>
  );
  return isFull ? (
    <FullScreen view={view} onClose={close}>
      {contents}
    </FullScreen>
  ) : (
    contents
  );
}

function Selection({
  picture,
  selected,
}: {
  readonly picture: Picture;
  readonly selected: string | undefined;
}): ReactElement | undefined {
  const block = picture.blocks.find(({ key }) => key === selected);
  const cell =
    block?.cell ??
    cellsOf(picture)
      .flatMap(cellsWithin)
      .find(({ key }) => key === selected);
  if (!cell?.place) return undefined;
  return (
    <section aria-label="Selected object" className={styles.footer}>
      <CellRow cell={{ ...cell, label: cell.expression }} />
      <p className={styles.address}>
        {cell.place.bits ? counted(cell.place.bits.width, "bit") : counted(cell.place.size, "byte")} at{" "}
        <code>{hexAddress(cell.place.address)}</code>
        {cell.bytes && (
          <>
            , {cell.place.bits ? "most significant" : "lowest address"} first: <code>{cell.bytes}</code>
          </>
        )}
      </p>
    </section>
  );
}
