/** What a source gives to a program and wants from it, as its syntax shows. */
import { type Analysis, preprocessFile } from "../../../compiler/analyze.ts";
import { type CompileOptions, defaultOptions } from "../../../compiler/options/options.ts";
import { parse } from "../../../compiler/parse/parse.ts";
import type { Declarator, Specifiers } from "../../../compiler/parse/syntax.ts";
import { cPlusPlus } from "../../../compiler/preprocess/messages/dialects.ts";
import type { Token } from "../../../compiler/preprocess/token.ts";
import { Project } from "../../../compiler/project.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { isUnit } from "../../work/names.ts";

export type Parsed = Pick<Analysis, "preprocessed" | "syntax" | "diagnostics">;

export interface Outline {
  /** C++ counts as having one, since its own message is what Run should give. */
  readonly hasMain: boolean;
  /** The names that other files can use. */
  readonly defines: ReadonlySet<string>;
  /** Those of them that no other file may define too. */
  readonly claims: ReadonlySet<string>;
  /** The names that it uses, and that neither it nor the library's headers account for. */
  readonly needs: ReadonlySet<string>;
  /** Every file that was read for it. */
  readonly sources: ReadonlyMap<string, SourceFile>;
}

export function parseFile(file: SourceFile, project: Project, options: CompileOptions): Parsed {
  const { preprocessed, dialect, reporter } = preprocessFile(file, project, options);
  return { preprocessed, syntax: parse(preprocessed, { dialect, reporter }), diagnostics: reporter.diagnostics };
}

const has = ({ storage }: Specifiers, word: string): boolean => storage.some((each) => each.word === word);

const isFunction = ({ derivations: [first] }: Declarator): boolean =>
  first?.kind === "prototype" || first?.kind === "old-style";

export function outlineOf({ preprocessed, syntax, diagnostics }: Parsed): Outline {
  const [defines, claims, known, declared] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];
  for (const item of syntax.items) {
    if (item.kind !== "function" && item.kind !== "declaration") continue;
    const parts =
      item.kind === "function" ? [{ declarator: item.declarator, initializer: item.body }] : item.declarators;
    const isPrivate = has(item.specifiers, "static") || has(item.specifiers, "typedef");
    const isInline = item.specifiers.functionSpecifiers.some(({ word }) => word === "inline");
    for (const { declarator, initializer } of parts) {
      if (!declarator.name) continue;
      const { name, isSystem } = declarator.name;
      const isDefinition = initializer !== undefined || !(isFunction(declarator) || has(item.specifiers, "extern"));
      if (isPrivate || (isSystem && !isDefinition)) known.add(name);
      // An inline definition may leave the one that is linked to another file, which declares it extern.
      else if (isInline && !has(item.specifiers, "extern")) declared.add(name);
      else (isDefinition || isInline ? defines : declared).add(name);
      if (initializer && !isPrivate && !isInline) claims.add(name);
    }
  }
  const needs = [...usedNames(preprocessed.tokens, declared)].filter((name) => !known.has(name) && !defines.has(name));
  const isForeign = diagnostics.some(({ id }) => id === cPlusPlus.id);
  const isMainLost = syntax.skippedNames.has("main") && !known.has("main");
  return {
    hasMain: claims.has("main") || isMainLost || isForeign,
    defines,
    claims,
    needs: new Set(needs),
    sources: preprocessed.sources,
  };
}

/** For a file by itself, without the headers and options that a project would give it. */
export const hasMain = (file: SourceFile): boolean =>
  isUnit(file.name) && outlineOf(parseFile(file, new Project({ files: [file], headers: {} }), defaultOptions)).hasMain;

/** What is called, what is declared at file scope and named again, and what a block declares extern. */
function usedNames(tokens: readonly Token[], declared: ReadonlySet<string>): Set<string> {
  const used = new Set<string>();
  const seen = new Set<string>();
  let [depth, isExtern] = [0, false];
  for (const [index, { kind, text }] of tokens.entries()) {
    if (text === "{") depth++;
    else if (text === "}") depth--;
    else if (text === "extern" || text === ";") isExtern = text === "extern" && depth > 0;
    if (kind !== "identifier" || [".", "->"].includes(tokens[index - 1]?.text)) continue;
    if (declared.has(text) ? seen.has(text) : isExtern || tokens[index + 1].text === "(") used.add(text);
    seen.add(text);
  }
  return used;
}
