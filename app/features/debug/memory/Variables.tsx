/** The call stack and all the data, as text that the keyboard can work through. */

import { ChevronRight } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { type Cell, childrenOf, heapFoldKey, type StackPicture } from "../../../../runtime/debug/picture/model.ts";
import { counted } from "../../../../runtime/observe/words.ts";
import { Scroller } from "../../../page/panel/parts.tsx";
import { Badge } from "../../../page/ui/Badge.tsx";
import { Button } from "../../../page/ui/Button.tsx";
import { classNames } from "../../../page/ui/class-names.ts";
import { functionTitle } from "../../../page/ui/function-title.ts";
import { selectCurrentFrame, unfold, useDebug } from "../debug-store.ts";
import { CellActions } from "./CellActions.tsx";
import styles from "./memory.module.css";
import { valueText } from "./value-text.ts";
import { blockTitle, isFaulty } from "./words.ts";

export function Variables({ view: { picture, focus, threads } }: { readonly view: DebugView }): ReactElement {
  const { globals, stacks, blocks, hiddenBlocks } = picture;
  return (
    <Scroller label="Call stack and variables">
      {stacks.map((stack) => (
        <CallStack
          key={stack.thread}
          stack={stack}
          title={threads.length > 1 ? `Call stack of thread ${stack.thread}` : "Call stack"}
          isFocused={stack.thread === focus}
        />
      ))}
      {globals.length > 0 && (
        <div>
          <h2 className={styles.heading}>Globals</h2>
          <CellList cells={globals} />
        </div>
      )}
      {blocks.length > 0 && (
        <div>
          <h2 className={styles.heading}>Blocks</h2>
          {blocks.map((block) => (
            <div key={block.key}>
              <p className={classNames(styles.blockTitle, block.state !== "live" && styles.faulty)}>
                {blockTitle(block)}
              </p>
              {block.cell && <CellList cells={[{ ...block.cell, label: block.cell.expression }]} />}
            </div>
          ))}
          {hiddenBlocks > 0 && <Unfold foldKey={heapFoldKey} what={counted(hiddenBlocks, "more block")} />}
        </div>
      )}
    </Scroller>
  );
}

interface CallStackProps {
  readonly stack: StackPicture;
  readonly title: string;
  readonly isFocused: boolean;
}

/** Innermost first. Choosing a call shows its line, and computes the watches in it. */
function CallStack({ stack, title, isFocused }: CallStackProps): ReactElement {
  const current = useDebug(selectCurrentFrame);
  return (
    <div>
      <h2 className={styles.heading}>{title}</h2>
      <ol aria-label={title} className={styles.list}>
        {stack.frames.toReversed().map((frame) => (
          <li key={frame.key}>
            {frame.kind === "fold" ? (
              <Unfold foldKey={frame.key} what={counted(frame.count, "more call")} />
            ) : (
              <>
                <button
                  type="button"
                  className={styles.call}
                  disabled={!isFocused}
                  aria-current={frame === current}
                  onClick={() => useDebug.setState({ depth: frame.depth })}
                >
                  <code>{functionTitle(frame)}</code> <span>{frame.span && `${frame.span.file}:${frame.line}`}</span>
                </button>
                <CellList cells={frame.cells} />
              </>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}

function Unfold({ foldKey, what }: { readonly foldKey: string; readonly what: string }): ReactElement {
  return (
    <Button small variant="quiet" onClick={() => unfold(foldKey)}>
      … {what}
    </Button>
  );
}

function CellList({ cells }: { readonly cells: readonly Cell[] }): ReactElement {
  return (
    <ul className={styles.list}>
      {cells.map((cell) => (
        <li key={cell.key}>
          {cell.kind === "fold" ? (
            <Unfold foldKey={cell.foldKey} what={counted(cell.count, "more element")} />
          ) : (
            <CellRow cell={cell} />
          )}
        </li>
      ))}
    </ul>
  );
}

/** `actions` stand at the end of the row. */
export function CellRow({
  cell,
  actions = <CellActions cell={cell} canWatch />,
}: {
  readonly cell: Cell;
  readonly actions?: ReactElement;
}): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const showsBytes = useDebug((state) => state.showsBytes);
  const children = childrenOf(cell);
  return (
    <>
      <div className={styles.line}>
        {children.length > 0 ? (
          <button
            type="button"
            aria-expanded={isOpen}
            aria-label={`Parts of ${cell.expression}`}
            className={styles.twisty}
            onClick={() => setOpen(!isOpen)}
          >
            <ChevronRight aria-hidden />
          </button>
        ) : (
          <span className={styles.twisty} />
        )}
        <code className={styles.name}>{/^\d+$/.test(cell.label) && cell.place ? `[${cell.label}]` : cell.label}</code>
        <code
          className={classNames(styles.text, cell.kind === "unset" && styles.muted, isFaulty(cell) && styles.faulty)}
        >
          {valueText(cell)} {cell.isChanged && <Badge tone="yellow">changed</Badge>}
        </code>
        {showsBytes && <code className={styles.type}>{cell.bytes}</code>}
        <code className={classNames(styles.type, styles.typeName)}>{cell.typeName}</code>
        {actions}
      </div>
      {isOpen && (
        <div className={styles.parts}>
          <CellList cells={children} />
        </div>
      )}
    </>
  );
}
