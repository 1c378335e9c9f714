import type { ArrayDescription, PassedArgument, SourceSpan } from "../../../isa/debug-info.ts";
import type { ObjectOrigin } from "../memory-view.ts";

/** A place in the program that makes objects, or values that are unset. */
export type Site =
  | ObjectOrigin
  /** A member or a row, to which a pointer is confined. */
  | { readonly kind: "part"; readonly array: ArrayDescription }
  /** What one call passed for `...`. */
  | { readonly kind: "arguments"; readonly function: string; readonly passed: readonly PassedArgument[] }
  /** A 64-bit pointer that has lost its upper half. */
  | { readonly kind: "cut"; readonly typeName: string; readonly span: SourceSpan }
  | { readonly kind: "no-result"; readonly function: string; readonly span: SourceSpan };

export function isObjectOrigin(site: Site): site is ObjectOrigin {
  return site.kind !== "part" && site.kind !== "arguments" && site.kind !== "cut" && site.kind !== "no-result";
}

/**
 * Numbers facts about the program's text from 1, so that typed arrays can refer to them. It only grows, and a number
 * never changes its meaning, so snapshots leave it out.
 */
export class Registry<Item> {
  private readonly items: Item[] = [];
  private readonly numbers = new Map<unknown, number>();

  numberOf(key: unknown, create: () => Item): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.items.push(create());
      this.numbers.set(key, number);
    }
    return number;
  }

  at(number: number): Item {
    return this.items[number - 1];
  }
}
