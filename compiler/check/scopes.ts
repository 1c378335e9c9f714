import type { Span } from "../source/span.ts";
import type { Label, OrdinarySymbol } from "./symbols.ts";
import type { EnumDefinition, IntegerType, Member, RecordDefinition, RecordType } from "./types.ts";

export type TaggedType = RecordType | (IntegerType & { readonly enumeration: EnumDefinition });

/** A name is visible from its declaration to the end of the scope's span (manual 4.1.1). */
export interface Scope {
  /** A function's `body` lies inside its `parameters`, although ANSI C treats the two as one. */
  readonly kind: "file" | "prototype" | "parameters" | "body" | "block";
  /** The file scope has none: it covers every file of the unit. */
  readonly span: Span | undefined;
  readonly parent: Scope | undefined;
  readonly symbols: Map<string, OrdinarySymbol>;
  readonly tags: Map<string, TaggedType>;
}

/** One place where a name is written. Occurrences of the same thing share their `entity`. */
export type Occurrence = { readonly span: Span; readonly declares: boolean } & (
  | { readonly kind: "symbol"; readonly entity: OrdinarySymbol }
  | { readonly kind: "member"; readonly entity: Member }
  | { readonly kind: "tag"; readonly entity: RecordDefinition | EnumDefinition }
  | { readonly kind: "label"; readonly entity: Label }
);

export class Scopes {
  readonly file: Scope = { kind: "file", span: undefined, parent: undefined, symbols: new Map(), tags: new Map() };
  /** Outer scopes come before those inside them. */
  readonly all: Scope[] = [this.file];
  current: Scope = this.file;

  within<Result>(kind: Scope["kind"], span: Span, work: () => Result): Result {
    const parent = this.current;
    this.current = { kind, span, parent, symbols: new Map(), tags: new Map() };
    this.all.push(this.current);
    const result = work();
    this.current = parent;
    return result;
  }

  /** The innermost scope that declares an ordinary name. */
  private scopeOf(name: string): Scope | undefined {
    let scope: Scope | undefined = this.current;
    while (scope && !scope.symbols.has(name)) scope = scope.parent;
    return scope;
  }

  find(name: string): OrdinarySymbol | undefined {
    return this.scopeOf(name)?.symbols.get(name);
  }

  /** What the name means, if that is declared in a function's body and has no linkage. */
  findLocal(name: string): OrdinarySymbol | undefined {
    const scope = this.scopeOf(name);
    const symbol = scope?.kind === "body" || scope?.kind === "block" ? scope.symbols.get(name) : undefined;
    return symbol && "linkage" in symbol && symbol.linkage !== "none" ? undefined : symbol;
  }

  findTag(name: string): TaggedType | undefined {
    let scope: Scope | undefined = this.current;
    while (scope && !scope.tags.has(name)) scope = scope.parent;
    return scope?.tags.get(name);
  }

  /** The innermost come first. */
  *visibleSymbols(): Generator<OrdinarySymbol> {
    for (let scope: Scope | undefined = this.current; scope; scope = scope.parent) yield* scope.symbols.values();
  }
}
