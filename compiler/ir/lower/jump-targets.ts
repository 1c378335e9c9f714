import type { Label } from "../../check/symbols.ts";
import type { Case, Declarator } from "../../check/tree.ts";
import type { BasicBlock } from "../ir.ts";
import type { Builder } from "./builder.ts";

/** `guardedCount` variables with a cleanup stay in scope on the way there. */
interface Exit {
  readonly block: BasicBlock;
  readonly guardedCount: number;
}

/** Where `break`, `continue`, `goto` and `switch` lead. */
export class JumpTargets {
  private readonly labels = new Map<Label | Case, BasicBlock>();
  private enclosing: { readonly break?: Exit; readonly continue?: Exit } = {};

  constructor(
    private readonly code: Builder,
    private readonly guarded: readonly Declarator[],
  ) {}

  get hasLabels(): boolean {
    return this.labels.size > 0;
  }

  blockOf(label: Label | Case): BasicBlock {
    let block = this.labels.get(label);
    if (!block) {
      block = this.code.newBlock();
      this.labels.set(label, block);
    }
    return block;
  }

  targetOf(jump: "break" | "continue"): Exit {
    const target = this.enclosing[jump];
    if (!target) throw new Error(`This ${jump} has nowhere to go.`);
    return target;
  }

  within(targets: { readonly break: BasicBlock; readonly continue?: BasicBlock }, lowerBody: () => void): void {
    const outer = this.enclosing;
    const exit = (block: BasicBlock): Exit => ({ block, guardedCount: this.guarded.length });
    this.enclosing = {
      break: exit(targets.break),
      continue: targets.continue ? exit(targets.continue) : outer.continue,
    };
    lowerBody();
    this.enclosing = outer;
  }
}
