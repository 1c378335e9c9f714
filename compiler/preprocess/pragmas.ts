import type { Span } from "../source/span.ts";
import { expandTokens } from "./expander.ts";
import { lexeme, makeToken, spell, unquote } from "./make-token.ts";
import { unknownPragma } from "./messages/directives.ts";
import type { Pragma, Token } from "./token.ts";
import type { Unit } from "./unit.ts";

/** The first words of the pragmas for multiprocessing (manual, chapters 10 to 12), of the standard's own, and of `pack`. */
// biome-ignore format: a table
const knownPragmas = new Set([
  "omp", "parallel", "pfor", "one", "critical", "independent", "synchronize", "enter", "exit", "set", "copyin", "no",
  "shared", "local", "lastlocal", "byvalue", "reduction", "if", "numthreads", "iterate", "schedtype", "chunksize",
  "nest", "affinity", "onto", "nowait", "distribute", "distribute_reshape", "redistribute", "dynamic", "page_place",
  "concurrent", "concurrentize", "noconcurrentize", "serial", "prefer", "permutation", "ivdep", "STDC", "pack",
]);

/** These speak to an editor, or tune another compiler's warnings and speed, so nothing is lost with them. */
const harmlessPragmas = new Set(["region", "endregion", "mark", "ident", "GCC", "clang", "warning"]);

/** Carries out a pragma that is meant for the preprocessor. Any other becomes a token, for the parser. */
export function runPragma(tokens: readonly Token[], span: Span, isSystem: boolean, unit: Unit): Token | undefined {
  const first = tokens.at(0);
  if (!first || harmlessPragmas.has(first.text)) return undefined;
  const isMacroStack = first.text === "push_macro" || first.text === "pop_macro";
  if (isMacroStack && tokens[2]?.kind === "string") moveMacro(first.text, unquote(tokens[2].spelling), unit);
  else if (first.text === "once") unit.onceOnly.add(unit.file.scanned.source.name);
  else {
    const isKnown = knownPragmas.has(first.text);
    if (!isKnown) unit.reporter.report(unknownPragma, first);
    const pragma = { span, tokens, expandedTokens: isKnown ? expandTokens(withNamesKept(tokens), unit) : tokens };
    return { ...makeToken(lexeme("pragma", `#pragma ${spell(tokens)}`), span, isSystem, true, true), pragma };
  }
  return undefined;
}

/** Macros are expanded in the arguments of SGI's pragmas, but not in the names of directives and clauses. */
function withNamesKept(tokens: readonly Token[]): Token[] {
  const isOpenMp = tokens[0].text === "omp";
  let depth = 0;
  return tokens.map((token, index) => {
    if (token.text === "(") depth++;
    else if (token.text === ")") depth--;
    const isName = index === 0 || (!isOpenMp && depth === 0 && knownPragmas.has(token.text));
    return isName ? { ...token, isPainted: true } : token;
  });
}

/** Whether a semicolon after the pragma's `_Pragma` is only habit. After one that acts by itself, it ends a statement. */
export function swallowsSemicolon({ tokens }: Pragma): boolean {
  const words = tokens.map(({ text }) => text).join(" ");
  const actsAlone =
    /^(omp (barrier|flush|taskwait|taskyield)|synchronize|enter|exit|copyin|redistribute|page_place|STDC)\b/;
  return knownPragmas.has(tokens[0].text) && !actsAlone.test(words);
}

function moveMacro(operation: string, name: string, { macros, pushedMacros }: Unit): void {
  const stack = pushedMacros.get(name) ?? [];
  pushedMacros.set(name, stack);
  if (operation === "push_macro") stack.push(macros.get(name));
  else if (stack.length > 0) {
    const macro = stack.pop();
    if (macro) macros.set(name, macro);
    else macros.delete(name);
  }
}
