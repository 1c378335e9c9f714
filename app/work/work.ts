import type { SourceFile } from "../../compiler/source/span.ts";
import type { Assignment } from "./assignment.ts";
import type { Authoring } from "./authoring.ts";
import type { PromotionsView } from "./link-view.ts";
import type { Moment } from "./moment.ts";

/** A data file that is not text. */
export interface BinaryFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file that a program made or changed. Without bytes, one that it removed. */
export interface DiskChange {
  readonly name: string;
  readonly bytes?: Uint8Array;
}

/** How a source that was not Unicode has been read. */
export interface Reading {
  readonly name: string;
  readonly encoding: string;
  /** Its lines that hold more than ASCII, as they were in the file. */
  readonly bytes: Uint8Array;
}

/** A program with everything that is needed to run it again: what a link, a draft and a zip each hold. */
export interface Work {
  /** Sources, headers and text data. There is at least one. */
  readonly files: readonly SourceFile[];
  readonly binaryFiles?: readonly BinaryFile[];
  /** What earlier runs did to the files. A draft keeps it; a link does only to reach its moment, and a zip never. */
  readonly diskChanges?: readonly DiskChange[];
  readonly readings?: readonly Reading[];
  /** The file whose `main` is run, where several have one. */
  readonly main?: string;
  /** The choice stays when a file with another `main` is opened. */
  readonly keepsMain?: boolean;
  readonly flags?: readonly string[];
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Input prepared beforehand. */
  readonly stdin?: string;
  readonly cpus?: number;
  readonly seed?: number;
  readonly title?: string;
  readonly panel?: string;
  /** The options that each side of Compare adds, as they were typed. */
  readonly sides?: { readonly left: string; readonly right: string };
  /** The id of the lesson that is shown beside the program. */
  readonly lesson?: string;
  /** The exercise that this program answers. */
  readonly assignment?: Assignment;
  /** The exercises that are being set with this program. They have hidden checks, so only a draft keeps them. */
  readonly authoring?: Authoring;
  /** A step of a run that a link points at. */
  readonly moment?: Moment;
  readonly activeFile?: string;
  /** The offset of the cursor in the active file. */
  readonly cursor?: number;
  /** Where the selection ends, if there is one. It starts at the cursor. */
  readonly selectionEnd?: number;
  /** A page that has room for only one part opens on the panel, and not on the code. */
  readonly showsPanel?: boolean;
  readonly promotions?: PromotionsView;
}
