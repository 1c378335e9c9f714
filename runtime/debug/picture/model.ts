/** A program's memory as plain data, ready to be drawn or read out. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Place } from "../place.ts";

/** "outside" has left the object that it was made from; "wild" points to no object at all. */
export type PointerState = "null" | "valid" | "past-end" | "dangling" | "outside" | "wild" | "function";

/** An index variable, or a subscript made from one, on the array that it indexes. */
export interface Marker {
  readonly label: string;
  readonly value: string;
  /** Differs from the value if the subscript counts from a pointer into the array. */
  readonly index: number;
  readonly isOutside: boolean;
}

/** Something to know about one of the library's objects. */
export interface Detail {
  readonly label: string;
  readonly text: string;
  readonly isChanged?: boolean;
}

export type CellContent =
  | { readonly kind: "number"; readonly text: string; readonly isFloating?: boolean }
  /** A file, a lock or a thread, in words. */
  | { readonly kind: "library"; readonly text: string; readonly details: readonly Detail[] }
  | { readonly kind: "unset" }
  | {
      readonly kind: "pointer";
      readonly state: PointerState;
      /** The address, `NULL`, or the name of a function. */
      readonly text: string;
      /** What it points to, in words. */
      readonly note?: string;
      /** The string that it points to, in quotes. */
      readonly string?: string;
    }
  | { readonly kind: "struct" | "union"; readonly children: readonly Cell[] }
  /** `text` is the string that an array of characters holds, in quotes. */
  | {
      readonly kind: "array";
      readonly children: readonly Cell[];
      readonly text?: string;
      readonly markers: readonly Marker[];
    }
  /** Stands for elements that are left out. */
  | { readonly kind: "fold"; readonly count: number; readonly foldKey: string };

/** A variable, a member or an element. */
export type Cell = CellContent & {
  /** The same at every step for as long as the object lives. */
  readonly key: string;
  readonly label: string;
  /** How C could name it. */
  readonly expression: string;
  readonly typeName: string;
  /** Absent for the value of an expression that names no object. */
  readonly place?: Place;
  /** A scalar's, in hexadecimal, in order of address; for a bit-field, its bits, most significant first. */
  readonly bytes?: string;
  readonly isChanged?: boolean;
  /** Whether its type is a pointer to the struct that holds it, as with the links of a list or a tree. */
  readonly isLink?: boolean;
  /** Whether its type is a pointer, even while it is unset. */
  readonly holdsPointer?: boolean;
  readonly isCharacter?: boolean;
};

export interface FrameBox {
  readonly kind: "frame";
  readonly key: string;
  readonly name: string;
  readonly depth: number;
  readonly span: SourceSpan | undefined;
  readonly line: number | undefined;
  readonly cells: readonly Cell[];
}

/** Stands for calls that are left out of a deep stack. */
export interface FrameFold {
  readonly kind: "fold";
  readonly key: string;
  readonly count: number;
}

export interface StackPicture {
  readonly thread: number;
  /** Outermost first. */
  readonly frames: readonly (FrameBox | FrameFold)[];
}

/** Memory that has no name of its own. */
export interface MemoryBlock {
  readonly key: string;
  /** "system" is data that the program was given, such as its arguments or `stdout`. */
  readonly kind: "heap" | "alloca" | "literal" | "system";
  readonly state: "live" | "freed" | "leaked";
  /** The call that allocated it. */
  readonly span: SourceSpan | undefined;
  readonly address: number;
  readonly size: number;
  /** Absent once it is freed. */
  readonly cell?: Cell;
}

/** `from` is the key of a pointer's cell, and `to` that of a cell or of a block as a whole. */
export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly state: PointerState;
}

export interface Picture {
  readonly globals: readonly Cell[];
  readonly stacks: readonly StackPicture[];
  readonly blocks: readonly MemoryBlock[];
  /** How many live blocks are left out. */
  readonly hiddenBlocks: number;
  readonly arrows: readonly Arrow[];
  /** The keys of the pointers to blocks that are left out. */
  readonly looseEnds: readonly string[];
  /** What still waits in the buffer of `stdout`, in quotes. */
  readonly unwrittenOutput?: string;
}

/** How many times each fold has been opened, by its key. */
export type Unfolded = Readonly<Record<string, number>>;

export const heapFoldKey = "heap";

export const childrenOf = (cell: Cell): readonly Cell[] => ("children" in cell ? cell.children : []);

/** A cell and all that it holds. */
export const cellsWithin = (cell: Cell): Cell[] => [cell, ...childrenOf(cell).flatMap(cellsWithin)];

export const framesOf = ({ frames }: StackPicture): FrameBox[] => frames.filter((frame) => frame.kind === "frame");

/** The variables, and the contents of the blocks. */
export const cellsOf = ({ globals, stacks, blocks }: Picture): Cell[] => [
  ...globals,
  ...stacks.flatMap(framesOf).flatMap(({ cells }) => cells),
  ...blocks.flatMap(({ cell }) => cell ?? []),
];
