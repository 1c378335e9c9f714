/** The loops of a program, as its debug information has them. */
import type { DebugLoop, ProbeNote, SourceSpan } from "../../isa/debug-info.ts";
import type { Executable, FunctionInfo } from "../../isa/executable.ts";
import { contains } from "../expression/variables.ts";

export interface Statement {
  readonly span: SourceSpan;
  readonly note: Extract<ProbeNote, { kind: "statement" }>;
}

export interface Loop extends DebugLoop {
  /** Its place among the program's loops. */
  readonly id: number;
  readonly info: FunctionInfo;
  readonly test: SourceSpan;
}

export const statementsOf = ({ probes }: FunctionInfo): Statement[] =>
  probes.flatMap(({ note, span }) => (note.kind === "statement" ? { note, span } : []));

/** In the order of the source. The parts of a loop that a macro or a pragma makes cannot be told apart. */
export function loopsOf({ functions }: Executable): Loop[] {
  return functions
    .filter(({ inLibrary }) => !inLibrary)
    .flatMap((info) =>
      statementsOf(info)
        .flatMap(({ note: { loop }, span: test }) =>
          loop && contains(loop.span, test) && !contains(loop.body, test) && !contains(test, loop.advance)
            ? { ...loop, info, test }
            : [],
        )
        .sort((a, b) => a.span.start - b.span.start),
    )
    .map((loop, id) => ({ ...loop, id }));
}
