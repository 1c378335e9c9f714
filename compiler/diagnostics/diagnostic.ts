import type { Span } from "../source/span.ts";

export type Severity = "remark" | "warning" | "error";

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** Whether the fix is surely what the author meant. */
  readonly certain: boolean;
  readonly edits: readonly TextEdit[];
  /** Options to add, when the remedy lies in the mode and not in the text. */
  readonly flags?: readonly string[];
}

/** A second place that the message is about: "It was first declared here." */
export interface Note {
  readonly span: Span;
  readonly message: string;
}

export interface Description {
  /** The smallest span that shows the mistake. Only a message about a whole file has none; it gives `file`. */
  readonly span?: Span;
  readonly file?: string;
  /** One whole sentence that stands alone, on one line. */
  readonly message: string;
  readonly why?: string;
  readonly notes?: readonly Note[];
  readonly fix?: Fix;
  /** A second choice, where both an edit and an option would help. */
  readonly otherFix?: Fix;
}

export const fixesOf = ({ fix, otherFix }: Pick<Description, "fix" | "otherFix">): Fix[] =>
  [fix, otherFix].filter((each) => each !== undefined);

export interface Diagnostic extends Description {
  readonly id: string;
  readonly severity: Severity;
}

/** The longer explanation behind an id. A test compiles both examples: only `wrong` may draw the message. */
export interface Explanation {
  readonly text: string;
  /** Whole programs. */
  readonly wrong: string;
  readonly right: string;
  readonly flags?: readonly string[];
  /** Further files that both examples are compiled with, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface DiagnosticDefinition<Facts = never> {
  readonly id: string;
  /** A remark shows only under `-fullwarn` or `-wlint`. */
  readonly severity: Severity;
  readonly describe: (facts: Facts) => Description;
  readonly explanation: Explanation;
}

export const defineDiagnostic = <Facts>(definition: DiagnosticDefinition<Facts>): DiagnosticDefinition<Facts> =>
  definition;

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === "error");
