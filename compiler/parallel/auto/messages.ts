import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";

const nest = (outer: string, inner: string): string =>
  `int grid[100][100];\n\nint main(void)\n{\n${outer}    for (int i = 0; i < 100; i++)\n${inner}        for (int j = 0; j < 100; j++)\n            grid[i][j] = i + j;\n    return 0;\n}\n`;

export const apoNeedsNewAbi = defineDiagnostic({
  id: "apo-needs-new-abi",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This loop stays serial, and so do all others, because -apo does not work with -o32.",
    why: "The auto-parallelizer exists only for -n32, -64 and -pc.",
    fix: { title: "Compile with -n32", certain: true, edits: [], flags: ["-n32"] },
  }),
  explanation: {
    text: "The old 32-bit compiler has no auto-parallelizer. Choose another ABI, or write the parallel pragmas yourself.",
    wrong: nest("", ""),
    right: nest("#pragma parallel pfor\n", ""),
    flags: ["-apo", "-o32"],
  },
});

export const ivdepNotInnermost = defineDiagnostic({
  id: "ivdep-not-innermost",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This ivdep is ignored, because its loop has another loop inside it.",
    why: "It speaks only of innermost loops. For an outer loop, use #pragma concurrent.",
  }),
  explanation: {
    text: "ivdep promises that the iterations of an innermost loop do not depend on each other.",
    wrong: nest("#pragma ivdep\n", ""),
    right: nest("", "#pragma ivdep\n"),
    flags: ["-apo"],
  },
});
