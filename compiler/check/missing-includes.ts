/** A missing header is one mistake, however many of its names are used, so the uses are gathered and reported last. */
import type { Severity } from "../diagnostics/diagnostic.ts";
import { extensionMacros, standardMacro } from "../dialect/rules/preprocessing.ts";
import type { Span } from "../source/span.ts";
import type { Checker, LibraryUse } from "./context.ts";
import { missingInclude } from "./messages/names.ts";
import { headerOf } from "./standard-names.ts";

const gravity: Readonly<Record<Severity, number>> = { remark: 0, warning: 1, error: 2 };

/** These declare `NULL` and `size_t` as well. */
const headersWithStddef = ["stdio.h", "stdlib.h", "string.h", "time.h"];

/** False if the name is not the library's. */
export function noteLibraryUse({ unit }: Checker, name: string, span: Span, severity: Severity): boolean {
  const header = headerOf(name);
  if (header) unit.libraryUses.push({ name, span, header, severity });
  return header !== undefined;
}

export function reportMissingIncludes(checker: Checker): void {
  const { unit, preprocessed, reporter } = checker;
  const isIncluded = (header: string): boolean => preprocessed.includes.some(({ name }) => name === header);
  const provider = headersWithStddef.find(
    (header) => !isIncluded(header) && unit.libraryUses.some((use) => use.header === header),
  );
  const gravest = new Map<string, LibraryUse>();
  for (const use of unit.libraryUses) {
    const header = (provider && (use.name === "NULL" || use.name === "size_t") && provider) || use.header;
    // If the header is there, each name that it does not declare in this mode is a mistake of its own.
    const key = isIncluded(header) ? use.name : header;
    if (isIncluded(header)) noteHiddenName(checker, use);
    const known = gravest.get(key);
    if (!known || gravity[use.severity] > gravity[known.severity]) gravest.set(key, { ...use, header });
  }
  for (const use of gravest.values()) {
    reporter.report(
      missingInclude,
      { ...use, isIncluded: isIncluded(use.header), place: placeForInclude(checker) },
      use.severity,
    );
  }
}

/** Strict ANSI C hides all that is not the standard's, and traditional C what old programs define themselves. */
function noteHiddenName({ dialect }: Checker, { name, span, header }: LibraryUse): void {
  const rule = dialect.value(extensionMacros) === "undefined" ? extensionMacros : standardMacro;
  dialect.apply(rule, span, () => `<${header}> does not declare "${name}".`);
}

/** The start of the line with the first `#include`, or else of the file. */
function placeForInclude({ preprocessed: { file, includes } }: Checker): Span {
  const first = includes.find(({ span }) => span.file === file.name);
  const start = first ? file.text.lastIndexOf("\n", first.span.start) + 1 : 0;
  return { file: file.name, start, end: start };
}
