/** Places a tree of calls: callers above, and the calls that each makes from left to right. */
import type { CallNode, TreeNode } from "../../../../runtime/debug/records/call-tree.ts";
import { counted } from "../../../../runtime/observe/words.ts";
import { fontSizes, largest, type Rectangle, type Size, widthOf } from "./scene/figure.ts";

export interface PlacedNode extends Rectangle {
  readonly node: TreeNode;
  readonly title: string;
  readonly detail: string;
  readonly parent: PlacedNode | undefined;
}

export interface TreeScene extends Size {
  /** Each comes before those that it calls. */
  readonly nodes: readonly PlacedNode[];
  readonly sights: readonly Rectangle[];
}

/** Horizontal distances are from the middle of its root. */
interface Subtree {
  readonly node: TreeNode;
  readonly width: number;
  readonly children: readonly { readonly tree: Subtree; readonly offset: number }[];
  /** How far it reaches to each side, level by level. */
  readonly outline: readonly Extent[];
}

type Extent = readonly [left: number, right: number];

const nodeHeight = 32;
const gaps = { across: 8, down: 13, around: 10, forThread: 14 };
/** In characters. */
const longest = { value: 14, arguments: 34 };

const cut = (text: string, most: number): string =>
  [...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;

function titleOf(node: TreeNode): string {
  if (node.kind === "fold") return "…";
  const values = node.arguments?.map(({ value }) => cut(value, longest.value)).join(", ") ?? "…";
  return `${node.name}(${cut(values, longest.arguments)})`;
}

function detailOf(node: TreeNode): string {
  if (node.kind === "fold") return counted(node.count, "call");
  if (node.result !== undefined) return `= ${cut(node.result, longest.value)}`;
  return { current: "running", open: "waiting", returned: "done", left: "no return", future: "" }[node.state];
}

/** All of it, for a tooltip and for a screen reader. */
export function describeNode(node: TreeNode): string {
  if (node.kind === "fold") return `${counted(node.count, "more call")}${node.isFuture ? ", still to come" : ""}`;
  const { name, state, result, thread } = node;
  const values = node.arguments?.map((each) => `${each.name} = ${each.value}`).join(", ") ?? "…";
  const states: Record<CallNode["state"], string> = {
    current: "is running",
    open: "waits for a call that it has made",
    returned: result === undefined ? "has returned" : `returned ${result}`,
    left: "ended without returning",
    future: "is still to come",
  };
  const ahead = state !== "returned" && result !== undefined ? `, and will return ${result}` : "";
  return `${name}(${values})${thread === undefined ? "" : ` in thread ${thread}`} ${states[state]}${ahead}`;
}

export function layOutTree(roots: readonly TreeNode[]): TreeScene {
  const { children, outline } = sideBySide(roots);
  const left = Math.min(0, ...outline.map(([from]) => from)) - gaps.around;
  const top = gaps.around + (roots.some((root) => "thread" in root && root.thread !== undefined) ? gaps.forThread : 0);
  const nodes: PlacedNode[] = [];
  const place = ({ node, width, children: below }: Subtree, middle: number, parent?: PlacedNode): void => {
    const y = parent ? parent.y + nodeHeight + gaps.down : top;
    const texts = { title: titleOf(node), detail: detailOf(node) };
    const placed = { node, parent, ...texts, x: middle - width / 2, y, width, height: nodeHeight };
    nodes.push(placed);
    for (const { tree, offset } of below) place(tree, middle + offset, placed);
  };
  for (const { tree, offset } of children) place(tree, offset - left);
  const current = nodes.find(({ node }) => node.kind === "call" && node.state === "current") ?? nodes.at(0);
  const sights = current ? [current, ...nodes.filter(({ parent }) => parent === current)] : [];
  for (let caller = current?.parent; caller; caller = caller.parent) sights.push(caller);
  return {
    nodes,
    sights,
    width: largest(nodes.map(({ x, width }) => x + width)) + gaps.around,
    height: largest(nodes.map(({ y }) => y + nodeHeight)) + gaps.around,
  };
}

function subtreeOf(node: TreeNode): Subtree {
  // Room for the words that come and go keeps the picture still from step to step.
  const width = 10 + Math.max(widthOf(titleOf(node), fontSizes.value), widthOf(detailOf(node)), widthOf("running"));
  const { children, outline } = sideBySide(node.children);
  return { node, width, children, outline: [[-width / 2, width / 2], ...outline] };
}

/** Each goes as far to the left as those before it allow, and then the row is centred. */
function sideBySide(siblings: readonly TreeNode[]): Pick<Subtree, "children" | "outline"> {
  const outline: Extent[] = [];
  const children = siblings.map(subtreeOf).map((tree) => {
    const offset = largest(
      tree.outline.slice(0, outline.length).map(([left], level) => outline[level][1] + gaps.across - left),
    );
    tree.outline.forEach(([left, right], level) => {
      outline[level] = [outline[level]?.[0] ?? left + offset, right + offset];
    });
    return { tree, offset };
  });
  const middle = (children.at(-1)?.offset ?? 0) / 2;
  return {
    children: children.map(({ tree, offset }) => ({ tree, offset: offset - middle })),
    outline: outline.map(([left, right]) => [left - middle, right - middle]),
  };
}
