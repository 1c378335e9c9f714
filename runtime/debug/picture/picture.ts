import type { DebugType, SourceSpan } from "../../isa/debug-info.ts";
import type { Thread } from "../../machine/thread.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { arrayOf, type Subject } from "../place.ts";
import { type Call, globalsOf, localsOf, type Variable } from "../stack.ts";
import { type CellOptions, CellReader, type Reference } from "./cells.ts";
import { widened } from "./elements.ts";
import { hexAddress, isCharacter } from "./format.ts";
import type { Library } from "./library.ts";
import { Markers } from "./markers.ts";
import {
  type Arrow,
  type Cell,
  childrenOf,
  type FrameBox,
  type FrameFold,
  heapFoldKey,
  type MemoryBlock,
  type Picture,
  type Unfolded,
} from "./model.ts";

/** The calls of one thread that are to be drawn, outermost first. */
export interface ShownStack {
  readonly thread: number;
  readonly calls: readonly Call[];
}

export interface PictureRequest extends CellOptions {
  readonly stacks: readonly ShownStack[];
  /** The threads that are within a statement, and so may hold a pointer that they have yet to store. */
  readonly midStatement: readonly Thread[];
  readonly lineOf: (span: SourceSpan) => number;
  readonly library: Library;
  /** What lies at this address is never left out. */
  readonly address?: number;
}

interface DrawingRequest extends PictureRequest {
  /** The type of a row, for each block that holds a whole matrix, by its address. */
  readonly rowTypes?: ReadonlyMap<number, DebugType>;
}

const shownFrames = { outermost: 2, innermost: 6 };
const shownBlocks = 40;
/** If more blocks than this have no arrow to them, they hang from something that is folded, and are folded too. */
const mostUnattached = 3;
const longestExpression = 60;
const byte: DebugType = { kind: "integer", name: "unsigned char", size: 1, signed: false, style: "number" };
const character: DebugType = { ...byte, name: "char", style: "character" };

const stackFoldKey = (thread: number): string => `stack ${thread}`;

/** Both ends of a stack of any depth. */
export function shownDepths(thread: number, count: number, unfolded: Unfolded): number[] {
  const innermost = widened(shownFrames.innermost, stackFoldKey(thread), unfolded);
  const shown = count <= shownFrames.outermost + innermost + 1 ? count : shownFrames.outermost + innermost;
  return Array.from({ length: shown }, (_, index) => (index < shownFrames.outermost ? index : count - shown + index));
}

export function drawPicture(subject: Subject, request: PictureRequest): Picture {
  const leaked = new Set(subject.view.leakedBlocks(request.midStatement).map(({ address }) => address));
  const live = [...subject.view.heapBlocks()].filter((block) => !block.ending && !request.library.keeps(block));
  const heap = { leaked, live };
  const markers = new Markers(subject);
  const indexings = [...request.stacks.flatMap(({ calls }) => markers.ofCalls(calls)), ...markers.ofGlobals()];
  const wanted = request.address === undefined ? [] : [request.address];
  // Which elements matter is known only when all pointers, structs and rows have been met.
  const draft = (known: Partial<DrawingRequest>): CellReader => {
    const drawing = new Drawing(subject, { ...request, indexings, aimedAt: wanted, ...known }, heap);
    drawing.draw();
    return drawing.reader;
  };
  const aimedAt = ({ references }: CellReader): number[] => [
    ...new Set([...wanted, ...references.map(({ address }) => address)]),
  ];
  const first = draft({});
  const rowTypes = rowTypesOf(first.references);
  const last = rowTypes.size > 0 ? draft({ rowTypes, aimedAt: aimedAt(first) }) : first;
  const { records, columns } = last;
  const interests = {
    aimedAt: aimedAt(last),
    indexings: [...indexings, ...records.flatMap((record) => markers.ofRecord(record))],
    columns,
    rowTypes,
  };
  return new Drawing(subject, { ...request, ...interests }, heap).draw();
}

class Drawing {
  readonly reader: CellReader;
  /** Each live object that is drawn, by its address. */
  private readonly roots = new Map<number, Cell>();
  private readonly blocks = new Map<string, MemoryBlock>();
  private readonly mostBlocks: number;
  private followed = 0;
  /** Strings take little room, so they do not count. */
  private counted = 0;

  constructor(
    private readonly subject: Subject,
    private readonly request: DrawingRequest,
    private readonly heap: { readonly live: readonly MemoryObject[]; readonly leaked: ReadonlySet<number> },
  ) {
    this.reader = new CellReader(subject, request);
    this.mostBlocks = widened(shownBlocks, heapFoldKey, request.unfolded);
  }

  draw(): Picture {
    const globals = globalsOf(this.subject).map((variable) => this.variable(variable));
    const stacks = this.request.stacks.map((stack) => ({ thread: stack.thread, frames: this.frames(stack) }));
    const { address, unfolded, library } = this.request;
    this.followPointers();
    const wanted = address === undefined ? undefined : this.subject.view.objectAt(address);
    if (wanted && wanted.origin.kind !== "system" && !library.keeps(wanted)) this.addBlock(wanted);
    const unattached = (): MemoryObject[] => this.heap.live.filter((block) => !this.roots.has(block.address));
    this.addAll(unattached().filter((block) => this.heap.leaked.has(block.address)));
    if (unattached().length <= mostUnattached || unfolded[heapFoldKey]) this.addAll(unattached());
    const blocks = [...this.blocks.values()].sort((a, b) => a.address - b.address);
    const { references } = this.reader;
    const arrows = references.flatMap((reference) => this.arrowOf(reference) ?? []);
    const looseEnds = references.flatMap(({ cell, object }) =>
      object.origin.kind === "heap" && cell.state === "valid" && !this.roots.has(object.address) ? cell.key : [],
    );
    const hiddenBlocks = unattached().length;
    return { globals, stacks, blocks, hiddenBlocks, arrows, looseEnds, unwrittenOutput: library.unwrittenOutput() };
  }

  private addAll(objects: readonly MemoryObject[]): void {
    for (const object of objects) {
      if (this.counted >= this.mostBlocks) return;
      this.addBlock(object);
      this.followPointers();
    }
  }

  private variable({ declaration: { name }, type, address }: Variable): Cell {
    const cell = this.reader.read({ label: name, expression: name }, type, { address, size: type.size });
    this.roots.set(address, cell);
    return cell;
  }

  private frames({ thread, calls }: ShownStack): (FrameBox | FrameFold)[] {
    return calls.flatMap((call, index) => {
      const { frame, span } = call;
      const { depth } = frame;
      const cells = localsOf(this.subject, call).map((variable) => this.variable(variable));
      const line = span && this.request.lineOf(span);
      const box: FrameBox = {
        kind: "frame",
        key: `frame ${thread} ${depth}`,
        name: frame.info.name,
        depth,
        span,
        line,
        cells,
      };
      const count = index === 0 ? 0 : depth - calls[index - 1].frame.depth - 1;
      return count > 0 ? [{ kind: "fold", key: stackFoldKey(thread), count } as const, box] : [box];
    });
  }

  /** Breadth first, so that of a large structure the parts near the variables are drawn. */
  private followPointers(): void {
    const { references } = this.reader;
    for (; this.followed < references.length; this.followed++) {
      const reference = references[this.followed];
      if (this.counted < this.mostBlocks || reference.cell.string) this.addBlock(reference.object, reference);
    }
  }

  private addBlock(object: MemoryObject, reference?: Reference): void {
    const { origin, address, size, ending } = object;
    const key = blockKey(object);
    if (origin.kind === "variable" || this.blocks.has(key)) return;
    if (ending && ending.kind !== "freed") return;
    const isLibraryObject = reference !== undefined && this.request.library.roleOf(reference.target) !== undefined;
    const isOpaque = origin.kind === "system" || this.request.library.keeps(object);
    // Of the system's other data, only a list of pointers such as `argv` has a shape that is known.
    if (origin.kind === "system" && !isLibraryObject && reference?.target.kind !== "pointer") return;
    if (!reference?.cell.string) this.counted++;
    const common = {
      key,
      kind: origin.kind,
      span: "call" in origin ? origin.call.span : undefined,
      address,
      size,
    };
    if (ending) {
      this.blocks.set(key, { ...common, state: "freed" });
      return;
    }
    const element = origin.kind === "literal" ? character : object.type;
    const sole = isOpaque && isLibraryObject ? reference : undefined;
    const type = sole?.target ?? typeOfBlock(size, [this.request.rowTypes?.get(address), element, reference?.target]);
    const place = { address: sole?.address ?? address, size: sole?.target.size ?? size };
    const naming = { label: "", expression: blockExpression(place.address, type, reference) };
    const cell = this.reader.read(naming, type, place, { end: address + size, isRow: reference?.array !== undefined });
    this.roots.set(address, cell);
    this.blocks.set(key, { ...common, state: this.heap.leaked.has(address) ? "leaked" : "live", cell });
  }

  private arrowOf({ cell: { key: from, state }, address, target, object }: Reference): Arrow | undefined {
    const block = this.blocks.get(blockKey(object));
    const root = object.ending ? undefined : this.roots.get(object.address);
    if (state === "outside") return undefined;
    if (block && (address === block.address || !root)) return { from, to: block.key, state };
    return root && { from, to: state === "past-end" ? root.key : cellAt(root, address, target).key, state };
  }
}

/** A block is a matrix if an array of pointers divides it into equal rows. */
function rowTypesOf(references: readonly Reference[]): Map<number, DebugType> {
  const rowTypes = new Map<number, DebugType>();
  for (const { array, object, target, address } of references) {
    const length =
      array && array.length > 1 && address === object.address ? object.size / array.length / target.size : 0;
    if (!array || !Number.isInteger(length) || length < 2 || target.kind === "array" || isCharacter(target)) continue;
    const pointers = references.filter((other) => other.array === array);
    const rows = new Set(pointers.map((other) => (other.address - address) / (length * target.size)));
    const isRow = (row: number): boolean => Number.isInteger(row) && row >= 0 && row < array.length;
    if (rows.size > 1 && [...rows].every(isRow)) rowTypes.set(address, arrayOf(target, length));
  }
  return rowTypes;
}

const blockKey = ({ address, ending }: MemoryObject): string => `${ending ? "freed" : "block"} ${address}`;

/** By the first of the candidate types of which the block can hold an element. */
function typeOfBlock(size: number, candidates: readonly (DebugType | undefined)[]): DebugType {
  const element = candidates.find((type) => type && type.size > 0 && type.size <= size) ?? byte;
  const last = "members" in element ? element.members.at(-1)?.type : undefined;
  const isFlexible = last?.kind === "array" && last.size === 0;
  const length = Math.floor(size / element.size);
  return isFlexible || (length === 1 && element.size > 1) ? element : arrayOf(element, length);
}

function blockExpression(address: number, type: DebugType, reference: Reference | undefined): string {
  const element = type.kind === "array" ? type.element : type;
  const isReached = reference?.address === address && reference.target.size === element.size;
  const pointer =
    isReached && reference.cell.expression.length < longestExpression
      ? reference.cell.expression
      : `(${element.name} *)${hexAddress(address)}`;
  return type.kind === "array" ? pointer : `*${pointer}`;
}

/** The outermost cell that starts at the address and is no larger than what the pointer points to. */
function cellAt(cell: Cell, address: number, target: DebugType): Cell {
  if (cell.place?.address === address && (target.size === 0 || cell.place.size <= target.size)) return cell;
  const holders = childrenOf(cell).filter(
    ({ place }) => place && place.address <= address && address < place.address + place.size,
  );
  const inner = holders.find(({ typeName }) => typeName === target.name) ?? holders.at(0);
  return inner ? cellAt(inner, address, target) : cell;
}
