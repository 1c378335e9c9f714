import { type Code, control, unsigned, type ValueType, valueTypes } from "./code.ts";

/** Anything that has an identity. */
export type Label = object;

/** The blocks that are open where code is being written. Code must be built in the order in which it will stand. */
export class Scopes {
  private readonly depths = new Map<Label, number>();
  private depth = 0;

  open(kind: "block" | "loop", label: Label, result?: ValueType): Code {
    this.depths.set(label, ++this.depth);
    return [control[kind], result ? valueTypes[result] : control.noResult];
  }

  close(): Code {
    this.depth--;
    return control.end;
  }

  when(condition: Code, body: () => Code): Code {
    this.depth++;
    return [condition, control.if, control.noResult, body(), this.close()];
  }

  branch(label: Label): Code {
    return [control.branch, this.distanceTo(label)];
  }

  /** Runs the case that `index` selects, or the last one if it is out of range. No case may reach its end. */
  switch(index: Code, cases: readonly (() => Code)[]): Code {
    const opening = cases.map(() => this.open("block", {}));
    const table = [index, control.branchTable, unsigned(cases.length - 1), cases.map((_, place) => unsigned(place))];
    return [opening, table, cases.map((body) => [this.close(), body()])];
  }

  private distanceTo(label: Label): Code {
    const depth = this.depths.get(label);
    if (depth === undefined) throw new Error("A branch goes to a block that was never opened.");
    return unsigned(this.depth - depth);
  }
}
