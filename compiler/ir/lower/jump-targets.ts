import type { Label } from "../../check/symbols.ts";
import type { Case } from "../../check/tree.ts";
import type { Block } from "../ir.ts";
import type { Builder } from "./builder.ts";

/** Where `break`, `continue`, `goto` and `switch` lead. */
export class JumpTargets {
  private readonly labels = new Map<Label | Case, Block>();
  private enclosing: { readonly break?: Block; readonly continue?: Block } = {};

  constructor(private readonly code: Builder) {}

  get hasLabels(): boolean {
    return this.labels.size > 0;
  }

  blockOf(label: Label | Case): Block {
    let block = this.labels.get(label);
    if (!block) {
      block = this.code.newBlock();
      this.labels.set(label, block);
    }
    return block;
  }

  targetOf(jump: "break" | "continue"): Block {
    const target = this.enclosing[jump];
    if (!target) throw new Error(`This ${jump} has nowhere to go.`);
    return target;
  }

  within(targets: { readonly break: Block; readonly continue?: Block }, lowerBody: () => void): void {
    const outer = this.enclosing;
    this.enclosing = { ...outer, ...targets };
    lowerBody();
    this.enclosing = outer;
  }
}
