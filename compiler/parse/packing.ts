/** `#pragma pack`, which limits the alignment of the members of the structures after it. */
import type { Reporter } from "../diagnostics/reporter.ts";
import { spell } from "../preprocess/make-token.ts";
import type { Pragma } from "../preprocess/token.ts";
import { invalidPack } from "./messages/declarations.ts";

const form = /^pack\((?:(push|pop)|(?:(push),)?(0|1|2|4|8|16))?\)$/;

export class Packing {
  private readonly pushed: (number | undefined)[] = [];
  /** Each holds from the token with that index on. No limit means natural alignment. */
  private readonly changes: { readonly index: number; readonly limit: number | undefined }[] = [];

  constructor(private readonly reporter: Reporter) {}

  apply({ span, expandedTokens }: Pragma, index: number): void {
    const match = form.exec(spell(expandedTokens).replaceAll(" ", ""));
    if (!match) {
      this.reporter.report(invalidPack, { span });
      return;
    }
    const [, alone, beforeNumber, number] = match;
    if ((alone ?? beforeNumber) === "push") this.pushed.push(this.limitAt(index));
    if (alone === "push") return;
    this.changes.push({ index, limit: alone === "pop" ? this.pushed.pop() : Number(number) || undefined });
  }

  limitAt(index: number): number | undefined {
    return this.changes.findLast((change) => change.index <= index)?.limit;
  }
}
