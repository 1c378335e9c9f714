import { abis } from "../../runtime/isa/abi.ts";
import type { CompileOptions } from "../options/options.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import type { Diagnostic, DiagnosticDefinition, Severity } from "./diagnostic.ts";

/** Past this many messages of one severity, more would only bury the first ones. */
const maxMessagesPerSeverity = 200;

/** `fussy` is a warning under -fullwarn, -Wall or -wlint, and otherwise nothing: for what is often meant as it stands. */
export type Weight = Severity | "fussy";

/** Collects the messages of one compilation, under the options that hide them or change their class. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly counts: Record<Severity, number> = { remark: 0, warning: 0, error: 0 };
  private readonly seen = new Set<string>();
  private isMuted = false;

  constructor(private readonly options: CompileOptions) {}

  get errorCount(): number {
    return this.counts.error;
  }

  /** Whether this message has been given for text that starts where the span does. */
  hasReported({ id }: Pick<DiagnosticDefinition, "id">, { file, start }: Span): boolean {
    return this.diagnostics.some((each) => each.id === id && each.span?.file === file && each.span.start === start);
  }

  /** Lets a stage skip an analysis whose only product would be hidden. */
  shows(definition: DiagnosticDefinition): boolean {
    return this.severityOf(definition.id, definition.severity) !== undefined;
  }

  /** For text that may have been misread, where any message would be a guess. */
  muted<Result>(action: () => Result): Result {
    const wasMuted = this.isMuted;
    this.isMuted = true;
    try {
      return action();
    } finally {
      this.isMuted = wasMuted;
    }
  }

  /** `severity` is for a mistake whose class depends on a dialect rule. */
  report<Facts>(definition: DiagnosticDefinition<Facts>, facts: Facts, severity: Weight = definition.severity): void {
    const shown = this.severityOf(definition.id, severity);
    if (!shown || this.isMuted || this.counts[shown] >= maxMessagesPerSeverity) return;
    const description = definition.describe(facts);
    const { span } = description;
    // A headline is one line, whatever it quotes.
    const message = description.message.replace(/[\r\n]\s*/g, " ");
    if (severity !== "error" && span && isSystemFile(span.file)) return;
    // A macro that uses its argument twice would otherwise report one mistake twice.
    const key = `${span?.file}:${span?.start}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.counts[shown]++;
    this.diagnostics.push({ id: definition.id, severity: shown, ...description, message });
  }

  private severityOf(id: string, natural: Weight): Severity | undefined {
    // After an error there is no program to translate, so no option can soften one.
    if (natural === "error") return natural;
    const { severities, switches, abi, warningsAreErrors } = this.options;
    const severity = Object.hasOwn(severities, id) ? severities[id] : natural;
    if (severity === "error") return severity;
    if (severity === "off" || switches.w) return undefined;
    if (severity === "fussy" && !switches.fullwarn && !switches.wlint) return undefined;
    if (severity !== "remark") return warningsAreErrors ? "error" : "warning";
    // The old 32-bit compiler has no remarks (manual A.1): there, lint's findings are warnings under -wlint.
    if (switches.wlint) return "warning";
    return switches.fullwarn && !abis[abi].hasOldTools ? severity : undefined;
  }
}
