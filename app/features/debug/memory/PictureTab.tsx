import { Network } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { hexAddress } from "../../../../runtime/debug/picture/format.ts";
import { cellsOf, cellsWithin, type Picture } from "../../../../runtime/debug/picture/model.ts";
import { counted } from "../../../../runtime/observe/words.ts";
import { EmptyState } from "../../../page/ui/EmptyState.tsx";
import { unfold, useDebug } from "../debug-store.ts";
import { Drawing } from "./Drawing.tsx";
import styles from "./memory.module.css";
import { useFullScreen } from "./use-full-screen.tsx";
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
  const { isFull, button, framed } = useFullScreen(view);
  const { picture, threads, focus, outcome } = view;

  if (!isFull && cellsOf(picture).length === 0 && picture.stacks.length === 0) {
    return (
      <EmptyState icon={Network} title="Nothing is in memory">
        {outcome && "Every call has returned, and no block is left. Step back to see how it got here."}
      </EmptyState>
    );
  }
  return framed(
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
        {button}
      </Drawing>
      <Selection picture={picture} selected={selected} />
    </>,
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
