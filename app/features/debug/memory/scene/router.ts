/** Finds arrows their ways round what is drawn, by a search on a coarse raster. */
import { bottomOf, middleX, middleY, type Rectangle, rightOf, type Shape, type Size } from "./figure.ts";

export type Point = readonly [x: number, y: number];

/** Where an arrow may start or end, and the direction in which it runs there: right, down, left or up. */
interface Port {
  readonly point: Point;
  readonly direction: number;
  readonly cost: number;
}

const pitch = 6;
const steps: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
/** Against 2 for one step in the open. */
const costs = {
  step: 2,
  bend: 7,
  crossing: 9,
  overlap: 24,
  inCard: 1,
  nearEdge: 5,
  title: 3,
  index: 7,
  text: 30,
  cell: 45,
};
/** Room for an arrowhead. */
const approach = 11;
/** How many steps may be tried for one arrow and for all, before an arrow is drawn as a plain elbow. */
const effort = { each: 30_000, all: 300_000 };

export class Router {
  private readonly columns: number;
  private readonly ground: Uint8Array;
  /** For each point, the target of the arrow that passes it horizontally, and then vertically. */
  private readonly lanes: Uint16Array;
  private readonly targets = new Map<Rectangle, number>();
  private effortLeft = effort.all;

  constructor(shapes: readonly Shape[], { width, height }: Size) {
    this.columns = Math.ceil(width / pitch);
    this.ground = new Uint8Array(this.columns * Math.ceil(height / pitch));
    this.lanes = new Uint16Array(2 * this.ground.length);
    // Arrows belong on the right of the variables, where they do not come between a name and its frame.
    this.cover({ x: 0, y: 0, width: 3 * pitch, height }, 0, costs.nearEdge);
    for (const shape of shapes) {
      if (shape.kind === "text") this.cover(shape, 1, shape.givesWay ? costs.index : costs.text);
      if (shape.kind !== "box" || shape.role === "area") continue;
      if (shape.role === "card") this.coverCard(shape);
      else if (shape.role === "title") this.cover(shape, 0, costs.title);
      else {
        this.cover(shape, 4, costs.nearEdge);
        this.cover(shape, 1, costs.cell);
      }
    }
  }

  /** Whether a level line meets nothing that is drawn. */
  isClear(from: number, to: number, y: number): boolean {
    for (let x = from + pitch; x <= to - pitch; x += pitch)
      if (this.ground[this.indexOf([x, y])] >= costs.index) return false;
    return true;
  }

  /** Makes later arrows keep off this one, unless they have the same target. */
  occupy(points: readonly Point[], target: Rectangle): void {
    for (const [index, end] of points.slice(1).entries()) {
      const start = points[index];
      const count = Math.ceil((2 * Math.hypot(end[0] - start[0], end[1] - start[1])) / pitch) || 1;
      const axis = Math.abs(end[0] - start[0]) > Math.abs(end[1] - start[1]) ? 0 : 1;
      for (let step = 0; step <= count; step++) {
        const at = (along: number): number => start[along] + ((end[along] - start[along]) * step) / count;
        this.lanes[2 * this.indexOf([at(0), at(1)]) + axis] = this.numberOf(target);
      }
    }
  }

  /** The corners of a way from the dot in a cell to the edge of the target. */
  route(dot: Point, cell: Rectangle, target: Rectangle): Point[] {
    const [x, y] = dot;
    const exits: Port[] = [
      { point: [rightOf(cell) + 5, y], direction: 0, cost: 0 },
      { point: [x, bottomOf(cell) + 5], direction: 1, cost: 8 },
      // A dot that is off the middle has the cell's text to its left.
      { point: [cell.x - 5, y], direction: 2, cost: x > middleX(cell) + 1 ? 10 * costs.text : 16 },
      { point: [x, cell.y - 5], direction: 3, cost: 10 },
    ];
    const found = this.search(exits, entrancesOf(target), this.numberOf(target));
    const level = target.y + Math.min(target.height / 2, 11);
    if (!found)
      return [
        dot,
        [rightOf(cell) + 9, y],
        [rightOf(cell) + 9, target.y - 9],
        [target.x - 9, target.y - 9],
        [target.x - 9, level],
        [target.x, level],
      ];
    const { states, entrance } = found;
    const points: [number, number][] = [[x, y]];
    const directions = [...states.map((state) => state % 4), entrance.direction];
    for (const [index, state] of states.entries()) {
      if (directions[index] !== directions[index + 1]) points.push(this.pointOf(state >> 2));
    }
    points.push([...entrance.point]);
    // The first and the last stretch leave the raster, to meet the middles of their cells.
    const [across, acrossEnd] = [1 - (directions[0] % 2), 1 - (entrance.direction % 2)];
    if (points.length > 2) points[points.length - 2][acrossEnd] = entrance.point[acrossEnd];
    points[1][across] = dot[across];
    return points;
  }

  private search(
    exits: readonly Port[],
    entrances: readonly Port[],
    target: number,
  ): { states: number[]; entrance: Port } | undefined {
    const goals = entrances.map(({ point: [x, y], direction }) =>
      this.indexOf([x - approach * steps[direction][0], y - approach * steps[direction][1]]),
    );
    const ends = goals.map((goal) => this.pointOf(goal));
    const reached = new Map<number, { cost: number; from: number; isDone?: boolean }>();
    const queue = new Queue();
    const offer = (state: number, cost: number, from: number): void => {
      if ((reached.get(state)?.cost ?? Infinity) <= cost) return;
      reached.set(state, { cost, from });
      const [x, y] = this.pointOf(Math.max(state, 0) >> 2);
      let least = state < 0 ? 0 : Infinity;
      for (const end of ends) least = Math.min(least, Math.abs(end[0] - x) + Math.abs(end[1] - y));
      queue.add(state, cost + (1.2 * costs.step * least) / pitch);
    };
    for (const { point, direction, cost } of exits) {
      const index = this.indexOf(point);
      offer(4 * index + direction, cost + 2 * this.costAt(index, direction, target), Number.NaN);
    }
    for (let tries = 0; tries < effort.each && this.effortLeft-- > 0; tries++) {
      const state = queue.take() ?? Number.NaN;
      const here = reached.get(state);
      if (!here) break;
      if (here.isDone) continue;
      here.isDone = true;
      // A negative state is that of having arrived, by the entrance that it numbers.
      if (state < 0) {
        const states: number[] = [];
        for (let at = here.from; !Number.isNaN(at); at = reached.get(at)?.from ?? Number.NaN) states.push(at);
        return { states: states.reverse(), entrance: entrances[-state - 1] };
      }
      const [index, heading] = [state >> 2, state % 4];
      for (const [number, goal] of goals.entries()) {
        const { direction, cost } = entrances[number];
        if (goal !== index || direction === (heading + 2) % 4) continue;
        const last = this.costAt(index, direction, target) + (direction === heading ? 0 : costs.bend);
        offer(-number - 1, here.cost + cost + last, state);
      }
      for (const direction of [heading, (heading + 1) % 4, (heading + 3) % 4]) {
        const column = (index % this.columns) + steps[direction][0];
        const next = index + steps[direction][0] + steps[direction][1] * this.columns;
        if (column < 2 || column >= this.columns || next < this.columns || next >= this.ground.length) continue;
        const bend = direction === heading ? 0 : costs.bend;
        offer(4 * next + direction, here.cost + bend + this.costAt(next, direction, target), state);
      }
    }
    return undefined;
  }

  private costAt(index: number, direction: number, target: number): number {
    const [along, across] = [this.lanes[2 * index + (direction % 2)], this.lanes[2 * index + 1 - (direction % 2)]];
    if (along === target) return costs.step;
    const crossing = across === 0 || across === target ? 0 : costs.crossing;
    return costs.step + this.ground[index] + crossing + (along === 0 ? 0 : costs.overlap);
  }

  private numberOf(target: Rectangle): number {
    if (!this.targets.has(target)) this.targets.set(target, this.targets.size + 1);
    return this.targets.get(target) ?? 0;
  }

  private indexOf([x, y]: Point): number {
    return Math.max(0, Math.round(y / pitch)) * this.columns + Math.max(0, Math.round(x / pitch));
  }

  private pointOf(index: number): [number, number] {
    return [(index % this.columns) * pitch, Math.floor(index / this.columns) * pitch];
  }

  /** An arrow that ran along a border would be taken for it. */
  private coverCard(card: Rectangle): void {
    this.cover(card, 0, costs.inCard);
    const edges = [{ height: 0 }, { width: 0 }, { y: bottomOf(card), height: 0 }, { x: rightOf(card), width: 0 }];
    for (const edge of edges) this.cover({ ...card, ...edge }, 3, costs.nearEdge);
  }

  private cover(area: Rectangle, margin: number, cost: number): void {
    const first = (at: number): number => Math.max(0, Math.ceil((at - margin) / pitch));
    for (let row = first(area.y); row * pitch <= bottomOf(area) + margin; row++) {
      for (let column = first(area.x); column * pitch <= rightOf(area) + margin && column < this.columns; column++) {
        const index = row * this.columns + column;
        this.ground[index] = Math.max(this.ground[index], cost);
      }
    }
  }
}

function entrancesOf(target: Rectangle): Port[] {
  const level = Math.min(middleY(target), target.y + 11);
  const spots = target.width < 56 ? [middleX(target)] : [target.x + 14, middleX(target), rightOf(target) - 14];
  return [
    { point: [target.x, level], direction: 0, cost: 0 },
    { point: [rightOf(target), level], direction: 2, cost: 8 },
    { point: [rightOf(target), level + 6], direction: 2, cost: 28 },
    ...spots.map((x, index): Port => ({ point: [x, target.y], direction: 1, cost: 2 + 6 * index })),
    ...spots.map((x, index): Port => ({ point: [x, bottomOf(target)], direction: 3, cost: 4 + 6 * index })),
  ];
}

/** A binary heap that gives the item of least priority first. */
class Queue {
  private readonly entries: { readonly item: number; readonly priority: number }[] = [];

  add(item: number, priority: number): void {
    const { entries } = this;
    let at = entries.length;
    for (; at > 0 && entries[(at - 1) >> 1].priority > priority; at = (at - 1) >> 1)
      entries[at] = entries[(at - 1) >> 1];
    entries[at] = { item, priority };
  }

  take(): number | undefined {
    const { entries } = this;
    const [first, last] = [entries.at(0), entries.pop()];
    if (!last || entries.length === 0) return first?.item;
    let at = 0;
    for (let child = 1; child < entries.length; child = 2 * at + 1) {
      if (child + 1 < entries.length && entries[child + 1].priority < entries[child].priority) child++;
      if (entries[child].priority >= last.priority) break;
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = last;
    return first?.item;
  }
}
