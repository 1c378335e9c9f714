import { nearestName } from "../names/nearest-name.ts";
import { joinSpans, type SourceFile, type Span, spanEnd, systemIncludeDirectory } from "../source/span.ts";
import { expandTokens } from "./expander.ts";
import { adviceOn, courseHeaderOf, isCPlusPlusHeader, libraryHeaders } from "./headers.ts";
import { Abandoned } from "./limits.ts";
import { spell } from "./make-token.ts";
import { cPlusPlus } from "./messages/dialects.ts";
import { extraTokens, invalidInclude, missingHeader } from "./messages/directives.ts";
import type { Directive } from "./open-file.ts";
import type { Token } from "./token.ts";
import type { Unit } from "./unit.ts";

interface HeaderName {
  readonly name: string;
  readonly isQuoted: boolean;
  readonly span: Span;
  /** In tokens. */
  readonly length: number;
}

export function readHeaderName(tokens: readonly Token[]): HeaderName | undefined {
  const first = tokens.at(0);
  if (first?.spelling.startsWith('"') && !first.isDamaged) {
    return { name: first.spelling.slice(1, -1), isQuoted: true, span: first.span, length: 1 };
  }
  const close = tokens.findIndex(({ text }) => text === ">");
  if (first?.text !== "<" || close < 2) return undefined;
  const span = joinSpans(first.span, tokens[close].span);
  return { name: spell(tokens.slice(1, close)), isQuoted: false, span, length: close + 1 };
}

/**
 * A quoted name is sought beside the including file first; then come the `-I` directories, then the system's. A project's
 * own copy of a course's header comes before the system's, however the name is written.
 */
export function findHeader(
  { name, isQuoted }: Pick<HeaderName, "name" | "isQuoted">,
  unit: Unit,
): SourceFile | undefined {
  const { includeDirectories, switches } = unit.dialect.options;
  const including = unit.file.scanned.source.name;
  const beside = including.slice(0, including.lastIndexOf("/") + 1);
  const course = courseHeaderOf(name);
  const paths = [
    ...(isQuoted ? [beside + name] : []),
    ...includeDirectories.map((directory) => `${directory}/${name}`),
    // An own copy may itself include the system's.
    ...(course ? [beside + name, name].filter((path) => path !== including) : []),
    ...(switches.nostdinc ? [] : [systemIncludeDirectory + (course ?? name)]),
  ];
  for (const path of (name.startsWith("/") ? [name] : paths).map(normalize)) {
    const text = unit.scannedFiles.get(path)?.source.text ?? unit.readFile(path);
    if (text !== undefined) return { name: path, text };
  }
  return undefined;
}

function normalize(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return (path.startsWith("/") ? "/" : "") + segments.join("/");
}

export function include(directive: Directive, unit: Unit): void {
  const tokens = readHeaderName(directive.operands) ? directive.operands : expandTokens(directive.operands, unit);
  const header = readHeaderName(tokens) ?? guessHeaderName(directive, unit);
  if (!header) return;
  if (header.length < tokens.length)
    unit.reporter.report(extraTokens, { name: "include", tokens: tokens.slice(header.length) });
  const found = findHeader(header, unit) ?? reportMissing(header, unit);
  if (!directive.hash.isSystem)
    unit.includes.push({ span: header.span, name: header.name, path: found?.name, firstToken: unit.tokens.length });
  if (!found) return;
  const guard = unit.guards.get(found.name);
  if (unit.onceOnly.has(found.name) || (guard !== undefined && unit.macros.has(guard))) return;
  unit.open(found, header.span);
}

/** Makes what it can of `#include stdio.h` or `#include <stdio.h`, so that the header's names are not missed too. */
function guessHeaderName({ operands, span: start }: Directive, unit: Unit): HeaderName | undefined {
  const span = operands.length > 0 ? joinSpans(operands[0].span, operands[operands.length - 1].span) : start;
  const name = /[\w/+-]+\.h\b/.exec(spell(operands))?.[0];
  const isQuoted = name !== undefined && !findHeader({ name, isQuoted: false }, unit);
  const exists = name !== undefined && findHeader({ name, isQuoted }, unit) !== undefined;
  const written = isQuoted ? `"${name}"` : `<${name}>`;
  unit.reporter.report(invalidInclude, { span, meant: exists ? written : undefined });
  if (exists) return { name, isQuoted, span, length: Number.POSITIVE_INFINITY };
  unit.isIncomplete = true;
  return undefined;
}

/** Returns the header that was probably meant, to go on with. */
function reportMissing({ name, isQuoted, span }: HeaderName, unit: Unit): SourceFile | undefined {
  if (isCPlusPlusHeader(name)) {
    const inC = [`${name}.h`, `${name.slice(1)}.h`].find((header) => libraryHeaders.includes(header));
    unit.reporter.report(cPlusPlus, {
      span,
      evidence: `The header <${name}>`,
      instead: inC && `C has <${inC}> instead.`,
    });
    throw new Abandoned();
  }
  const advice = adviceOn(name);
  const own = isQuoted ? undefined : findHeader({ name, isQuoted: true }, unit);
  const near = advice || own ? undefined : nearestHeader(name, isQuoted);
  const meant = near === undefined ? own : findHeader({ name: near, isQuoted: false }, unit);
  const replacement = meant && (own ? `"${name}"` : `<${near}>`);
  const line = { ...spanEnd(span), start: unit.file.lines.startOf(unit.file.lines.lineOf(span.start)) };
  unit.reporter.report(missingHeader, { span, line, name, isQuoted, advice, replacement });
  unit.isIncomplete ||= !own;
  return meant;
}

/** A quoted name is most likely the user's own file, so only a slip in case or spacing counts there. */
function nearestHeader(name: string, isQuoted: boolean): string | undefined {
  const tidy = name.toLowerCase().replaceAll(" ", "");
  if (libraryHeaders.includes(tidy)) return tidy;
  if (isQuoted) return undefined;
  const stem = tidy.replace(/[.,]\w*$/, "");
  const stems = libraryHeaders.map((header) => header.slice(0, -2));
  const near = stems.includes(stem)
    ? stem
    : nearestName(
        stem,
        stems.filter((known) => known.includes("/") === stem.includes("/")),
      );
  return near && `${near}.h`;
}
