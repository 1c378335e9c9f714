/** What the preprocessor makes of a file: the tokens for the parser, and a record of its work for the editor. */
import type { SourceFile, Span } from "../source/span.ts";

/** `number` is any preprocessing number, valid or not; `stray` is a character that starts no token of C. */
export type TokenKind =
  "keyword" | "identifier" | "number" | "character" | "string" | "punctuator" | "pragma" | "stray" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** As written, once trigraphs and line splices are gone. */
  readonly spelling: string;
  /** What it means: the spelling, except that `<%` is `{` and `__inline__` is `inline`. */
  readonly text: string;
  /** A token from a macro's body has the span of the outermost invocation; one from an argument keeps its own. */
  readonly span: Span;
  /** Where its characters stand: inside the `#define`, for a token from a macro's body. */
  readonly spelledAt: Span;
  /** The innermost macro that it came through. */
  readonly origin: MacroOrigin | undefined;
  /** Spelled in a system header, and so free of the dialect's restrictions. */
  readonly isSystem: boolean;
  readonly startsLine: boolean;
  readonly followsSpace: boolean;
  /** It starts a macro's argument after white space, which only a preprocessor that works on text would keep. */
  readonly isPadded: boolean;
  /** It names a macro, but was met inside that macro's own expansion and so is never replaced (C99 6.10.3.4). */
  readonly isPainted: boolean;
  /** A mistake in or just before it has been reported, so later stages keep quiet about it. */
  readonly isDamaged: boolean;
  /** Present exactly when `kind` is `pragma`. */
  readonly pragma: Pragma | undefined;
}

/** The prefix of a literal; `u8` counts as none. Where a `wchar_t` is one byte (manual 4.2.1), `L` has UTF-8. */
export type Encoding = "" | "L" | "u" | "U";

export interface MacroOrigin {
  readonly macro: MacroDefinition;
  /** The expansion in which this macro's name was found. */
  readonly outer: MacroOrigin | undefined;
}

/** A `#pragma` line or `_Pragma` operator that the preprocessor does not carry out itself. */
export interface Pragma {
  readonly span: Span;
  /** What follows the word `pragma`. */
  readonly tokens: readonly Token[];
  readonly expandedTokens: readonly Token[];
}

export interface MacroDefinition {
  readonly name: string;
  /** Of the name in its `#define`. Undefined for a predefined macro and for one from `-D`. */
  readonly nameSpan: Span | undefined;
  /** Undefined for an object-like macro. In a variadic macro the last is `__VA_ARGS__`, or the name before `...`. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

/** A macro's name in the user's text: expanded, tested by `#ifdef` or `defined`, or removed by `#undef`. */
export interface MacroUse {
  readonly macro: MacroDefinition;
  readonly span: Span;
}

/** An outermost invocation in the user's text. It became `tokens.slice(firstToken, endToken)`. */
export interface Expansion {
  readonly macro: MacroDefinition;
  readonly span: Span;
  readonly firstToken: number;
  readonly endToken: number;
}

export interface Include {
  /** Of the header's name, with its quotes or angle brackets. */
  readonly span: Span;
  readonly name: string;
  /** The file that was found. */
  readonly path: string | undefined;
  /** Where the tokens of that file start in the result, if it has any. */
  readonly firstToken: number;
}

export const lintCommentNames = [
  "PRINTFLIKE",
  "SCANFLIKE",
  "ARGSUSED",
  "VARARGS",
  "NOTREACHED",
  "REFERENCED",
  "FALLTHROUGH",
] as const;

/** A comment that speaks to the compiler (manual, appendix B). */
export interface LintComment {
  readonly name: (typeof lintCommentNames)[number];
  /** The number after the name, as in `VARARGS2`. */
  readonly count: number | undefined;
  readonly span: Span;
  /** The span of the first token after the comment. */
  readonly before: Span;
}

export interface Preprocessed {
  readonly file: SourceFile;
  /** Every file that was read, by name, `file` included. */
  readonly sources: ReadonlyMap<string, SourceFile>;
  /** The last one is of kind `end`. */
  readonly tokens: readonly Token[];
  /** Every definition that was in force at some point, in order. Predefined macros come first. */
  readonly macros: readonly MacroDefinition[];
  readonly macroUses: readonly MacroUse[];
  readonly expansions: readonly Expansion[];
  readonly includes: readonly Include[];
  /** The lines that conditional directives left out. */
  readonly skipped: readonly Span[];
  /** The user's conditionals of which no group was kept, each from `#if` to `#endif`. */
  readonly emptyConditionals: readonly Span[];
  readonly lintComments: readonly LintComment[];
  /** A header is missing or text was lost. That has been reported, and any unknown name may be due to it. */
  readonly isIncomplete: boolean;
  /** The text is not C, or is past a limit. That has been reported, and the tokens are not worth parsing. */
  readonly isAbandoned: boolean;
}

/** The names of the macros that a token came through, outermost first. */
export function macroChain(token: Token): string[] {
  const names: string[] = [];
  for (let origin = token.origin; origin; origin = origin.outer) names.push(origin.macro.name);
  return names.reverse();
}
