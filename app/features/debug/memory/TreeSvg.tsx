import { type ComponentProps, type KeyboardEvent, memo, type ReactElement } from "react";
import type { CallNode, TreeNode } from "../../../../runtime/debug/records/call-tree.ts";
import { bottomOf, fontSizes, middleX } from "./scene/figure.ts";
import { describeNode, type PlacedNode, type TreeScene } from "./tree-layout.ts";

interface TreeSvgProps extends ComponentProps<"svg"> {
  readonly scene: TreeScene;
  readonly scale: number;
  readonly onGo: (step: number) => void;
}

/** Names of the design's colours. */
const looks: Readonly<Record<CallNode["state"], { fill: string; edge: string; title: string; detail: string }>> = {
  current: { fill: "accent", edge: "accent", title: "on-accent", detail: "on-accent" },
  open: { fill: "accent-soft", edge: "accent", title: "text", detail: "accent" },
  returned: { fill: "surface-raised", edge: "border-strong", title: "text", detail: "green" },
  left: { fill: "orange-soft", edge: "orange", title: "text", detail: "orange" },
  future: { fill: "surface-sunken", edge: "border-strong", title: "text-muted", detail: "text-muted" },
};

const colour = (name: string): string => `var(--${name})`;

function stateOf(node: TreeNode): CallNode["state"] {
  if (node.kind === "call") return node.state;
  return node.isFuture ? "future" : node.children.length > 0 ? "open" : "returned";
}

const isInProgress = ({ node }: PlacedNode): boolean => ["current", "open"].includes(stateOf(node));

/** Like the picture of memory, it uses no style sheet, so that it can be saved. */
export function TreeSvg({ scene, scale, onGo, ...rest }: TreeSvgProps): ReactElement {
  const { width, height } = scene;
  return (
    <svg
      aria-label="Calls, in the order in which they are made"
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
      style={{ fontFamily: "var(--font-code)", fontVariantLigatures: "none", textRendering: "geometricPrecision" }}
      {...rest}
    >
      <Contents nodes={scene.nodes} onGo={onGo} />
    </svg>
  );
}

/** Zooming does not draw this again. */
const Contents = memo(function Contents({
  nodes,
  onGo,
}: Pick<TreeScene, "nodes"> & Pick<TreeSvgProps, "onGo">): ReactElement {
  const entrance = nodes.find(({ node }) => stateOf(node) === "current") ?? nodes[0];
  // The way to the present call is drawn over the lines that it shares.
  const edgeOrder = nodes.toSorted((a, b) => Number(isInProgress(a)) - Number(isInProgress(b)));
  return (
    <>
      {edgeOrder.map((placed) => placed.parent && <Edge key={placed.node.key} from={placed.parent} to={placed} />)}
      {nodes.map((placed) => (
        <Node key={placed.node.key} placed={placed} isEntrance={placed === entrance} onGo={onGo} />
      ))}
    </>
  );
});

function Edge({ from, to }: { readonly from: PlacedNode; readonly to: PlacedNode }): ReactElement {
  const isOpen = isInProgress(to);
  const middle = (bottomOf(from) + to.y) / 2;
  const turn = Math.max(-5, Math.min(5, middleX(to) - middleX(from)));
  return (
    <path
      d={`M${middleX(from)} ${bottomOf(from)}V${middle}H${middleX(to) - turn}q${turn} 0 ${turn} 5V${to.y}`}
      fill="none"
      stroke={colour(isOpen ? "accent" : "border-strong")}
      strokeWidth={isOpen ? 2.25 : 1}
    />
  );
}

interface NodeProps extends Pick<TreeSvgProps, "onGo"> {
  readonly placed: PlacedNode;
  /** Tab stops at one call, and the arrows lead to the others. */
  readonly isEntrance: boolean;
}

function Node({ placed, isEntrance, onGo }: NodeProps): ReactElement {
  const { node, title, detail, x, y, width, height } = placed;
  const state = stateOf(node);
  const look = looks[state];
  const hasResult = node.kind === "call" && node.result !== undefined;
  const isAhead = hasResult && state !== "returned";
  const go = (): void => {
    if (node.step !== undefined) onGo(node.step);
  };
  const press = (event: KeyboardEvent<SVGGElement>): void => {
    const { previousElementSibling: before, nextElementSibling: after } = event.currentTarget;
    const neighbour = { ArrowLeft: before, ArrowUp: before, ArrowRight: after, ArrowDown: after }[event.key];
    if (event.key === "Enter" || event.key === " ") go();
    else if (neighbour instanceof SVGGElement) neighbour.focus();
    else return;
    event.preventDefault();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
    <g
      role="button"
      tabIndex={isEntrance ? 0 : -1}
      aria-label={describeNode(node)}
      aria-current={state === "current" ? "step" : undefined}
      aria-disabled={node.step === undefined}
      cursor={node.step === undefined ? undefined : "pointer"}
      textAnchor="middle"
      onClick={go}
      onKeyDown={press}
    >
      <title>{describeNode(node)}</title>
      <rect x={x - 4} y={y - 6} width={width + 8} height={height + 12} fill="transparent" />
      <rect
        {...{ x, y, width, height }}
        rx={node.kind === "fold" ? 14 : 5}
        fill={colour(look.fill)}
        stroke={colour(look.edge)}
        strokeDasharray={state === "future" ? "4 2.5" : undefined}
      />
      {node.kind === "call" && node.thread !== undefined && (
        <text x={middleX(placed)} y={y - 5} fontSize={fontSizes.small} fill={colour("text-muted")}>
          thread {node.thread}
        </text>
      )}
      <text x={middleX(placed)} y={y + (detail ? 14 : 20)} fontSize={fontSizes.value} fill={colour(look.title)}>
        {title}
      </text>
      <text
        x={middleX(placed)}
        y={y + 27}
        fontSize={fontSizes.small}
        fontWeight={hasResult && !isAhead ? 700 : undefined}
        fontStyle={isAhead ? "italic" : undefined}
        fill={colour(state === "returned" && !hasResult ? "text-muted" : look.detail)}
      >
        {isAhead ? `(${detail})` : detail}
      </text>
    </g>
  );
}
