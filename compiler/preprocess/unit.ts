import { standardVersion } from "../dialect/rules/preprocessing.ts";
import { isSystemFile, type SourceFile, type Span } from "../source/span.ts";
import type { PreprocessContext } from "./context.ts";
import { lexFragment } from "./lexer.ts";
import { Abandoned, maxExpandedTokens, maxIncludeDepth, maxSourceSize } from "./limits.ts";
import type { Macro, OldTrick } from "./macro.ts";
import { isWrittenInPlace } from "./make-token.ts";
import { type Limit, limitExceeded } from "./messages/limits.ts";
import { ruleForName } from "./mode-names.ts";
import { OpenFile } from "./open-file.ts";
import { type ScannedFile, scanFile } from "./scan.ts";
import type { Include, LintComment, MacroDefinition, MacroUse, Token } from "./token.ts";
import { Vocabulary } from "./vocabulary.ts";

/** All that the preprocessor knows while it works on one translation unit. */
export class Unit implements PreprocessContext {
  readonly dialect: PreprocessContext["dialect"];
  readonly reporter: PreprocessContext["reporter"];
  readonly readFile: PreprocessContext["readFile"];
  readonly now: Date;
  readonly features: PreprocessContext["features"];
  readonly isForText: boolean;
  readonly onInvoke: PreprocessContext["onInvoke"];

  readonly macros = new Map<string, Macro>();
  /** The names of the macros whose replacements are being rescanned. */
  readonly activeMacros = new Set<string>();
  /** By `#pragma push_macro`. */
  readonly pushedMacros = new Map<string, (Macro | undefined)[]>();
  readonly usedTricks = new Set<OldTrick>();

  readonly openFiles: OpenFile[] = [];
  readonly scannedFiles = new Map<string, ScannedFile>();
  readonly reviewedFiles = new Set<ScannedFile>();
  /** The files that hold `#pragma once`. */
  readonly onceOnly = new Set<string>();
  /** By file, the macro whose `#ifndef` encloses all of it. */
  readonly guards = new Map<string, string>();

  /** The result so far. */
  readonly tokens: Token[] = [];
  readonly definitions: MacroDefinition[] = [];
  readonly macroUses: MacroUse[] = [];
  readonly includes: Include[] = [];
  readonly skipped: Span[] = [];
  readonly emptyConditionals: Span[] = [];
  readonly lintComments: LintComment[] = [];
  isIncomplete = false;

  private readonly vocabulary: Vocabulary;
  private readonly notedUses = new Set<Span>();
  private sourceSize = 0;
  private expandedTokens = 0;

  constructor({ dialect, reporter, readFile, now, features, isForText = false, onInvoke }: PreprocessContext) {
    this.dialect = dialect;
    this.reporter = reporter;
    this.readFile = readFile;
    this.now = now;
    this.features = features;
    this.isForText = isForText;
    this.onInvoke = onInvoke;
    this.vocabulary = new Vocabulary(dialect);
  }

  /** The main file stays open to the end, so there always is one. */
  get file(): OpenFile {
    return this.openFiles[this.openFiles.length - 1];
  }

  /** `cause` is the place to blame if the file is one too many. */
  open(source: SourceFile, cause: Span): void {
    if (this.openFiles.length > maxIncludeDepth) this.refuse("include depth", cause);
    this.sourceSize += source.text.length;
    if (this.sourceSize > maxSourceSize) this.refuse("source size", cause);
    const scanned = this.scannedFiles.get(source.name) ?? scanFile(source, this.dialect, this.vocabulary);
    this.scannedFiles.set(source.name, scanned);
    this.openFiles.push(new OpenFile(scanned));
  }

  /** The tokens of text that the preprocessor has put together, as if spelled where `model` is. */
  lexLike(text: string, { span, spelledAt, isSystem }: Pick<Token, "span" | "spelledAt" | "isSystem">): Token[] {
    return lexFragment(text, this.vocabulary).map((token) => ({
      ...token,
      span,
      spelledAt,
      isSystem,
      startsLine: false,
    }));
  }

  define(macro: Macro): void {
    this.macros.set(macro.definition.name, macro);
    this.definitions.push(macro.definition);
  }

  /** Also records the rule, if the name is one that the mode gives its meaning. */
  lookUp({ spelling, span, isSystem }: Token): Macro | undefined {
    const macro = this.macros.get(spelling);
    if (isSystem || macro?.definition.nameSpan) return macro;
    const rule = ruleForName(spelling, this.dialect.abi);
    if (rule) this.dialect.apply(rule, span);
    if (macro && spelling === "__STDC_VERSION__") this.dialect.apply(standardVersion, span);
    return macro;
  }

  noteUse({ definition }: Macro, name: Token): void {
    const span = name.spelledAt;
    if (isSystemFile(span.file) || this.notedUses.has(span)) return;
    // A name that `##` made is spelled nowhere.
    if (!isWrittenInPlace(name) && this.textAt(span) !== name.spelling) return;
    this.notedUses.add(span);
    this.macroUses.push({ macro: definition, span });
  }

  private textAt({ file, start, end }: Span): string | undefined {
    return this.scannedFiles.get(file)?.source.text.slice(start, end);
  }

  spendTokens(count: number, span: Span): void {
    this.expandedTokens += count;
    if (this.expandedTokens > maxExpandedTokens) this.refuse("macro expansion", span);
  }

  /** Pasting can double one token's length again and again, so long text counts as many tokens. */
  spendText(text: string, span: Span): void {
    this.spendTokens(text.length >> 2, span);
  }

  refuse(limit: Limit, span: Span): never {
    this.reporter.report(limitExceeded, { limit, span });
    throw new Abandoned();
  }
}
