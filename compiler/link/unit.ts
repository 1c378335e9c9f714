import type { Reporter } from "../diagnostics/reporter.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Definition, ObjectFile } from "../mips/object-file.ts";
import type { Span } from "../source/span.ts";

export interface LinkContext {
  readonly dialect: Dialect;
  readonly reporter: Reporter;
}

/** One of the user's object files, with the names that only it can see. */
export interface Unit {
  readonly object: ObjectFile;
  readonly locals: Map<string, UserItem>;
}

/** A definition that may be placed in the program. Without a unit, it is the library's. */
export interface Item {
  readonly definition: Definition;
  readonly unit: Unit | undefined;
}

export interface UserItem extends Item {
  readonly unit: Unit;
}

/** The addresses that the linker itself defines (manual 2.5.2), and those that the library makes new threads from. */
export const boundaries = [
  "etext",
  "edata",
  "end",
  "__thread_data",
  "__thread_data_end",
  "__thread_template",
  "__thread_template_end",
] as const;
export type Boundary = (typeof boundaries)[number];

/** What a name stands for. */
export type Target = Item | Boundary;

export const siteOf = ({ unit, definition }: UserItem): { file: string; span: Span | undefined } => ({
  file: unit.object.file,
  span: definition.span,
});
