/** Turns each arrow into an SVG path. */
import type { Arrow } from "../../../../../runtime/debug/picture/model.ts";
import {
  around,
  type Box,
  bottomOf,
  cellHeight,
  type Figure,
  type Glyph,
  middleX,
  middleY,
  overlap,
  type Rectangle,
  rightOf,
} from "./figure.ts";
import { type Point, Router } from "./router.ts";

export interface Wire extends Arrow {
  readonly path: string;
  /** Its corners, or the ends of a curve. */
  readonly points: readonly Point[];
  readonly isFromBlock: boolean;
  /** It leads from a node of a tree back to its parent. */
  readonly isToParent?: boolean;
}

interface Ends {
  readonly dot: Glyph;
  readonly cell: Rectangle;
  readonly target: Rectangle;
}

type Way = Pick<Wire, "path" | "points" | "isToParent">;

const cornerRadius = 7;
/** How far below a tree's node its children may begin. */
const longestDrop = 70;

/** `places` has the box of each cell and block that is drawn, and `ownerOf` the key of the block that holds a cell. */
export function wiresOf(
  arrows: readonly Arrow[],
  sheet: Figure,
  places: ReadonlyMap<string, Box>,
  ownerOf: (key: string) => string | undefined,
): Wire[] {
  const dots = new Map(sheet.shapes.flatMap((shape) => (shape.kind === "dot" ? [[shape.key, shape]] : [])));
  const drawn = arrows.flatMap((arrow) => {
    const [dot, cell, whole] = [dots.get(arrow.from), places.get(arrow.from), places.get(arrow.to)];
    const target = whole && endOf(whole, arrow);
    return dot && cell && target ? [{ arrow, dot, cell, target, owner: ownerOf(arrow.from) }] : [];
  });
  const router = new Router(sheet.shapes, sheet);
  const branches = new Set(drawn.flatMap((ends) => (branch(ends) ? `${ends.owner} ${ends.arrow.to}` : [])));
  const ways = new Map<Ends, Way>();
  for (const ends of drawn) {
    const isToParent = branches.has(`${ends.arrow.to} ${ends.owner}`);
    const way = branch(ends) ?? (isToParent ? toParent(ends) : straight(ends, router));
    if (!way) continue;
    ways.set(ends, way);
    router.occupy(way.points, ends.target);
  }
  // The links of a structure choose before the variables, and short arrows before long ones.
  const lengthOf = ({ dot, target }: Ends): number => Math.abs(dot.x - target.x) + Math.abs(dot.y - target.y);
  const rest = drawn.filter((ends) => !ways.has(ends));
  for (const ends of rest.sort((a, b) => Number(!a.owner) - Number(!b.owner) || lengthOf(a) - lengthOf(b))) {
    const points = router.route(centreOf(ends.dot), ends.cell, ends.target);
    ways.set(ends, { points, path: rounded(points) });
    router.occupy(points, ends.target);
  }
  return drawn.flatMap((ends) => {
    const way = ways.get(ends);
    return way ? { ...ends.arrow, ...way, isFromBlock: ends.owner !== undefined } : [];
  });
}

export const isCrossed = (area: Rectangle, wires: readonly Wire[]): boolean =>
  wires.some(({ points }) =>
    points.slice(1).some(([x, y], index) => {
      const [fromX, fromY] = points[index];
      const stretch = around({ x, y, width: 0, height: 0 }, { x: fromX, y: fromY, width: 0, height: 0 });
      return (stretch.width === 0 || stretch.height === 0) && overlap(stretch, area, 1);
    }),
  );

/** Anywhere else on a strip, the arrow would seem to point to the element that lies there. */
function endOf(box: Box, { state }: Arrow): Rectangle {
  const { x, y, width, elementWidth } = box;
  if (!elementWidth) return box;
  if (state !== "past-end") return { x, y, width: elementWidth, height: cellHeight };
  return { x: x + width, y: bottomOf(box) - cellHeight, width: 6, height: cellHeight };
}

const centreOf = (area: Rectangle): Point => [middleX(area), middleY(area)];

function branch({ dot, cell, target }: Ends): Way | undefined {
  const drop = target.y - bottomOf(cell);
  if (!dot.isBranch || drop < 0 || drop > longestDrop) return undefined;
  const [[x, y], endX] = [centreOf(dot), middleX(target)];
  const path = `M${x} ${y}Q${endX + (x - endX) * 0.25} ${y + (target.y - y) * 0.45} ${endX} ${target.y}`;
  return {
    path,
    points: [
      [x, y],
      [endX, target.y],
    ],
  };
}

function toParent({ dot, target }: Ends): Way {
  const [[x, y], endY] = [centreOf(dot), target.y + 11];
  const endX = x < middleX(target) ? target.x : rightOf(target);
  const bend = x < middleX(target) ? Math.min(x, endX - 16) : Math.max(x, endX + 16);
  return {
    path: `M${x} ${y}Q${bend} ${endY} ${endX} ${endY}`,
    isToParent: true,
    points: [
      [x, y],
      [endX, endY],
    ],
  };
}

function straight({ dot, cell, target }: Ends, router: Router): Way | undefined {
  const [x, y] = centreOf(dot);
  if (y < target.y + 4 || y > Math.min(bottomOf(target) - 4, target.y + 24)) return undefined;
  const isRightwards = target.x > rightOf(cell) + 8 && router.isClear(rightOf(cell), target.x, y);
  const isLeftwards =
    x <= middleX(cell) + 1 && rightOf(target) < cell.x - 8 && router.isClear(rightOf(target), cell.x, y);
  if (!isRightwards && !isLeftwards) return undefined;
  const end = isRightwards ? target.x : rightOf(target);
  return {
    path: `M${x} ${y}H${end}`,
    points: [
      [x, y],
      [end, y],
    ],
  };
}

function rounded(corners: readonly Point[]): string {
  const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const points = corners.filter((point, index) => index === 0 || distance(point, corners[index - 1]) > 0.5);
  const towards = (from: Point, to: Point): string => {
    const share = Math.min(cornerRadius / distance(from, to), 0.5);
    return `${from[0] + (to[0] - from[0]) * share} ${from[1] + (to[1] - from[1]) * share}`;
  };
  const pieces = points.map((point, index) => {
    if (index === 0) return `M${point.join(" ")}`;
    if (index === points.length - 1) return `L${point.join(" ")}`;
    return `L${towards(point, points[index - 1])}Q${point.join(" ")} ${towards(point, points[index + 1])}`;
  });
  return pieces.join("");
}
