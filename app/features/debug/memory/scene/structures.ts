/** Recognizes lists and trees among the blocks, by how they point to each other. */
import {
  type Arrow,
  type Cell,
  cellsWithin,
  childrenOf,
  type MemoryBlock,
} from "../../../../../runtime/debug/picture/model.ts";

export interface Node {
  readonly block: MemoryBlock;
  /** The links by which it leads on to others of its type: one in a list, more in a tree. */
  readonly branches: readonly Cell[];
  /** Its other links, such as those to its predecessor or its parent. */
  readonly backLinks: readonly Cell[];
  /** By the key of the pointer from which each hangs. */
  readonly children: Map<string, Node>;
  /** The next in its row. */
  successor?: Node;
}

export interface Forest {
  /** What hangs from an element of an array that is a variable, by the key of the pointer. */
  readonly anchored: ReadonlyMap<string, Node>;
  readonly roots: readonly Node[];
  /** The addresses of the nodes of each list, in the order in which they are drawn. */
  readonly rows: readonly (readonly number[])[];
}

/** Until a link has been set there is only its name to say that it leads back. */
const backLinkName = /^_?p?_?(prev|pred|par(ent)?$|back|up$|father)|(prev|parent)(ious)?$/i;

const cellsIn = ({ cell }: MemoryBlock): Cell[] => (cell ? cellsWithin(cell) : []);
const linksOf = (block: MemoryBlock): Cell[] =>
  block.cell?.kind === "struct" ? cellsIn(block).filter(({ isLink }) => isLink) : [];

export const pointersInArrays = (cell: Cell): Cell[] =>
  cell.kind === "array"
    ? cellsWithin(cell).filter(({ kind }) => kind === "pointer")
    : childrenOf(cell).flatMap(pointersInArrays);

/** The block that holds each cell, by the cell's key. A block holds itself. */
export const ownersOf = (blocks: readonly MemoryBlock[]): Map<string, MemoryBlock> =>
  new Map(blocks.flatMap((block) => [block, ...cellsIn(block)].map(({ key }) => [key, block] as const)));

/** Each block is in the forest once. `earlierRows` are the rows of the picture that was shown before. */
export function findStructures(
  blocks: readonly MemoryBlock[],
  variables: readonly Cell[],
  arrows: readonly Arrow[],
  earlierRows: Forest["rows"] = [],
): Forest {
  return new Grower(blocks, arrows).forest(variables, earlierRows);
}

class Grower {
  private readonly nodes = new Map<MemoryBlock, Node>();
  private readonly targets = new Map<string, Node>();
  /** The nodes whose branches lead to each node. */
  private readonly leaders = new Map<Node, Node[]>();
  private readonly placed = new Set<Node>();
  private readonly keptRows = new Map<Node, Node[]>();
  private readonly inArrays = new Set<Node | undefined>();
  private readonly rows: number[][] = [];

  constructor(blocks: readonly MemoryBlock[], arrows: readonly Arrow[]) {
    const owners = ownersOf(blocks);
    const pointees = new Map(arrows.map(({ from, to }) => [from, owners.get(to)]));
    const isBack = backLinksOf(blocks, pointees);
    for (const block of blocks) {
      const links = linksOf(block);
      const [branches, backLinks] = [links.filter((link) => !isBack(link)), links.filter(isBack)];
      this.nodes.set(block, { block, branches, backLinks, children: new Map() });
    }
    for (const [from, block] of pointees) {
      const node = block && this.nodes.get(block);
      if (node) this.targets.set(from, node);
    }
    for (const node of this.nodes.values()) {
      for (const next of this.followers(node)) this.leaders.set(next, [...(this.leaders.get(next) ?? []), node]);
    }
  }

  forest(variables: readonly Cell[], earlierRows: Forest["rows"]): Forest {
    const all = [...this.nodes.values()];
    const contents = all.flatMap(({ block }) => block.cell ?? []);
    for (const { key } of [...variables, ...contents].flatMap(pointersInArrays))
      this.inArrays.add(this.targets.get(key));
    const byAddress = new Map(all.map((node) => [node.block.address, node]));
    for (const row of earlierRows) this.keep(row.flatMap((address) => byAddress.get(address) ?? []));

    const anchored = new Map<string, Node>();
    for (const { key } of variables.flatMap(pointersInArrays)) {
      const node = this.targets.get(key);
      const head = node && node.branches.length < 2 && this.isHead(node) ? this.grow(node) : undefined;
      if (head) anchored.set(key, head);
    }
    const named = variables.flatMap(cellsWithin).flatMap(({ key }) => this.targets.get(key) ?? []);
    const held = new Set(all.flatMap((node) => this.pointersOf(node).map(({ key }) => this.targets.get(key))));
    const isFree = (node: Node): boolean => !held.has(node) && !this.leaders.has(node);
    // A ring has no first block, so it starts where a variable points.
    const starts = [...named.filter(isFree), ...all.filter(isFree), ...named, ...all];
    const roots = starts.flatMap((node) => this.grow(node) ?? []);
    return { anchored, roots, rows: this.rows };
  }

  private followers({ branches }: Node): Node[] {
    return branches.flatMap(({ key }) => this.targets.get(key) ?? []);
  }

  private pointersOf({ block, branches, backLinks }: Node): Cell[] {
    return cellsIn(block).filter(
      (cell) => this.targets.has(cell.key) && !branches.includes(cell) && !backLinks.includes(cell),
    );
  }

  /** A node that is about to be linked in before the head of a bucket does not yet take the chain from the bucket. */
  private isHead(node: Node): boolean {
    return (this.leaders.get(node) ?? []).every((leader) => !this.leaders.has(leader) && !this.inArrays.has(leader));
  }

  /** While a list is reversed, or a node is taken out, its nodes stay where they were and only the arrows move. */
  private keep(row: Node[]): void {
    const places = new Map(row.map((node, index) => [node, index]));
    const spans = row.flatMap((node, index) =>
      this.followers(node).map((next) => Math.abs((places.get(next) ?? Infinity) - index)),
    );
    const isEntered = (node: Node): boolean => this.leaders.get(node)?.every((leader) => !places.has(leader)) === true;
    const isAlike = row.every(({ block, branches }) => block.state === "freed" || branches.length === 1);
    const isRow = spans.length >= row.length - 3 && spans.filter((span) => span !== 1).length <= 1;
    const isShared = row.filter((node) => this.inArrays.has(node)).length > 0;
    if (!isAlike || !isRow || isShared || spans.includes(Infinity) || row.some(isEntered)) return;
    for (const node of row) this.keptRows.set(node, row);
  }

  /** Gives the first node of what it has placed. */
  private grow(start: Node): Node | undefined {
    if (this.placed.has(start)) return undefined;
    const kept = this.keptRows.get(start);
    const family = kept ?? [start];
    for (const node of family) this.placed.add(node);
    // Breadth first, so that a node that two others point to hangs from the nearer.
    for (const node of kept ? [] : family) {
      for (const { key } of node.branches) {
        const next = this.targets.get(key);
        if (!next || this.placed.has(next) || this.keptRows.has(next)) continue;
        this.placed.add(next);
        family.push(next);
        if (node.branches.length > 1) node.children.set(key, next);
        else node.successor = next;
      }
    }
    for (const [index, node] of kept?.entries() ?? []) node.successor = family[index + 1];
    if (family.length > 1 && family.every(({ branches }) => branches.length < 2))
      this.rows.push(family.map(({ block }) => block.address));
    for (const node of family) this.growHeld(node);
    return family[0];
  }

  /** Heads come first, so that a list hangs from the pointer to its head and not from the one to its tail. */
  private growHeld(node: Node): void {
    const pointers = this.pointersOf(node);
    for (const wantsHead of [true, false]) {
      for (const { key } of pointers) {
        const target = this.targets.get(key);
        const isRipe =
          target && (!wantsHead || !this.leaders.has(target) || (this.inArrays.has(target) && this.isHead(target)));
        const child = isRipe ? this.grow(target) : undefined;
        if (child) node.children.set(key, child);
      }
    }
  }
}

/** Of two members that always undo each other, one leads back, whatever they are called. */
function backLinksOf(
  blocks: readonly MemoryBlock[],
  pointees: ReadonlyMap<string, MemoryBlock | undefined>,
): (link: Cell) => boolean {
  const nameOf = ({ typeName, label }: Cell): string => `${typeName} ${label}`;
  const counts = new Map<string, { set: number; undone: number; partners: Set<string> }>();
  for (const block of blocks) {
    for (const link of linksOf(block)) {
      const count = counts.get(nameOf(link)) ?? { set: 0, undone: 0, partners: new Set() };
      counts.set(nameOf(link), count);
      const target = pointees.get(link.key);
      if (!target || target === block) continue;
      const partner = linksOf(target).find(({ key, label }) => pointees.get(key) === block && label !== link.label);
      count.set++;
      if (!partner || /^\d/.test(link.label)) continue;
      count.undone++;
      count.partners.add(nameOf(partner));
    }
  }
  const back = new Set(blocks.flatMap(linksOf).flatMap((link) => (backLinkName.test(link.label) ? nameOf(link) : [])));
  // Of two links the first leads back, as in a list. Of more it is the last, as a parent follows the branches.
  const isOfPair = blocks.some((block) => linksOf(block).length === 2);
  const byPartners = (isOfPair ? [...counts] : [...counts].reverse()).sort(
    ([, a], [, b]) => b.partners.size - a.partners.size,
  );
  for (const [name, { set, undone, partners }] of byPartners) {
    if (2 * undone > set && ![...partners].some((partner) => back.has(partner))) back.add(name);
  }
  return (link) => back.has(nameOf(link));
}
