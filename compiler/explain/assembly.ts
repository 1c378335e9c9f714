import { abis } from "../../runtime/isa/abi.ts";
import { instructionTable } from "../../runtime/isa/instructions.ts";
import { settledFor, toIr } from "../compile.ts";
import { hasErrors } from "../diagnostics/diagnostic.ts";
import { listing } from "../mips/listing.ts";
import type { ListingLine } from "../mips/listing-line.ts";
import type { OptimizationLevel } from "../options/options.ts";
import type { Project } from "../project.ts";
import type { Span } from "../source/span.ts";
import type { ViewContext } from "./context.ts";

export interface AssemblyRow {
  /** A "source" row quotes the line of C that the instructions after it come from. */
  readonly kind: ListingLine["kind"] | "source";
  readonly text: string;
  readonly span?: Span;
  readonly line?: number;
  /** These three are present for an instruction. */
  readonly encoding?: string;
  readonly description?: string;
  readonly inDelaySlot?: boolean;
}

export interface AssemblyView {
  /** Absent while the file has errors. */
  readonly code?: {
    readonly level: OptimizationLevel;
    readonly rows: readonly AssemblyRow[];
    readonly instructions: number;
    /** How many there are at -O0. */
    readonly unoptimized: number;
  };
}

export function assemblyView({ analysis, project }: ViewContext, asked: { level: OptimizationLevel }): AssemblyView {
  if (hasErrors(analysis.diagnostics)) return {};
  const abi = abis[analysis.options.abi];
  const { level } = settledFor(analysis, asked);
  const linesAt = (level: OptimizationLevel): ListingLine[] => listing(toIr(analysis, { level }), { abi, level });
  const countOf = (lines: readonly ListingLine[]): number => lines.filter(({ kind }) => kind === "instruction").length;
  const lines = linesAt(level);
  const unoptimized = countOf(level === 0 ? lines : linesAt(0));
  return { code: { level, rows: rowsOf(lines, project), instructions: countOf(lines), unoptimized } };
}

function rowsOf(lines: readonly ListingLine[], project: Project): AssemblyRow[] {
  const rows: AssemblyRow[] = [];
  let quoted: AssemblyRow | undefined;
  for (const entry of lines) {
    const { kind, text, span } = entry;
    if (entry.kind !== "instruction") {
      rows.push({ kind, text, span });
      continue;
    }
    const source = span && sourceRow(span, project);
    if (source && (source.line !== quoted?.line || source.span?.file !== quoted?.span?.file)) {
      rows.push(source);
      quoted = source;
    }
    const encoding = entry.word.toString(16).padStart(8, "0");
    const description = `${entry.mnemonic}: ${instructionTable[entry.mnemonic].description}`;
    rows.push({ kind, text, span, line: source?.line, encoding, description, inDelaySlot: entry.inDelaySlot });
  }
  return rows;
}

function sourceRow({ file, start: offset }: Span, project: Project): AssemblyRow {
  const lines = project.lines(file);
  const line = lines.lineOf(offset);
  const whole = lines.textOf(line);
  const text = whole.trim();
  const start = lines.startOf(line) + whole.indexOf(text);
  return { kind: "source", text: text.slice(0, 200), line, span: { file, start, end: start + text.length } };
}
