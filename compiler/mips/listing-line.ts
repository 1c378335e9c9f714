import type { Mnemonic } from "../../runtime/isa/instructions.ts";
import type { Span } from "../source/span.ts";

/** One line of assembly. `text` is the whole line as `-S` prints it, tabs included. */
export type ListingLine = {
  readonly text: string;
  /** The source that the line comes from. */
  readonly span?: Span;
} & (
  | { readonly kind: "directive" | "label" | "data" }
  | {
      readonly kind: "instruction";
      /** Its row in the instruction table; `text` may use a shorter name such as `move` or `nop`. */
      readonly mnemonic: Mnemonic;
      /** The encoding. A field that the linker fills in is zero. */
      readonly word: number;
      /** Bytes from the start of the function. */
      readonly offset: number;
      readonly inDelaySlot: boolean;
    }
);
