import { type ReactElement, useMemo, useRef } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import type { CallTree } from "../../../../runtime/debug/records/call-tree.ts";
import { counted, formatNumber } from "../../../../runtime/observe/words.ts";
import { classNames } from "../../../page/ui/class-names.ts";
import { goToStep } from "../commands.ts";
import { useDebug } from "../debug-store.ts";
import drawing from "./drawing.module.css";
import { RecordFooter } from "./RecordFooter.tsx";
import styles from "./records.module.css";
import { TreeSvg } from "./TreeSvg.tsx";
import { layOutTree } from "./tree-layout.ts";
import { useFullScreen } from "./use-full-screen.tsx";
import { useRecord } from "./use-record.ts";
import { useSize, useViewport } from "./use-viewport.ts";
import { ViewControls } from "./ViewControls.tsx";
import { controlsSize } from "./viewport.ts";

export default function CallsTab({ view }: { readonly view: DebugView }): ReactElement {
  const looksAhead = useDebug((state) => state.looksAhead);
  const request = useMemo(() => ({ kind: "calls", looksAhead }) as const, [looksAhead]);
  const { record, isLate } = useRecord(view, request);
  const { isFull, button, framed } = useFullScreen(view);
  const tree = record?.kind === "calls" ? record : undefined;
  return framed(
    <>
      <TreeDrawing tree={tree} largestScale={isFull ? 1.8 : 1.15} button={button} />
      <RecordFooter isLate={isLate} note={tree && limitsOf(tree)}>
        <p className={styles.legend}>
          Choose a call to go there. What is dashed {looksAhead && "or in parentheses "}is still to come.
        </p>
      </RecordFooter>
    </>,
  );
}

function limitsOf({ count, from, to, isCut }: CallTree): string | undefined {
  if (!isCut) return to === undefined ? undefined : `The calls after step ${formatNumber(to)} are not known yet.`;
  const range = `from step ${formatNumber(Math.max(1, from))} to ${to === undefined ? "the end" : formatNumber(to)}`;
  return `The record is cut: it holds and counts ${counted(count, "call")}, ${range}, and moves with the run.`;
}

interface TreeDrawingProps {
  readonly tree: CallTree | undefined;
  readonly largestScale: number;
  readonly button: ReactElement;
}

function TreeDrawing({ tree, largestScale, button }: TreeDrawingProps): ReactElement {
  const scroller = useRef<HTMLElement>(null);
  const size = useSize(scroller);
  const scene = useMemo(() => tree && size && layOutTree(tree.roots), [tree, size]);
  const viewport = useViewport(scroller, scene, size, largestScale);
  const reachesControls = scene && size && scene.width * viewport.scale > size.width - 2 * controlsSize.width;
  return (
    <div className={drawing.drawing}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard pans and zooms it. */}
      <section ref={scroller} aria-label="Tree of calls" tabIndex={0} className={drawing.scroller}>
        {scene && (
          <TreeSvg
            scene={scene}
            scale={viewport.scale}
            className={classNames(styles.tree, reachesControls && drawing.aboveControls)}
            onGo={goToStep}
          />
        )}
      </section>
      <ViewControls name="calls" scroller={scroller} viewport={viewport}>
        {button}
      </ViewControls>
    </div>
  );
}
