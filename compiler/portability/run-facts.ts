/** What a run must know of the source to tell that the program leans on a PC. */
import { abis } from "../../runtime/isa/abi.ts";
import type { PortabilityFacts } from "../../runtime/isa/executable.ts";
import type { Analysis } from "../analyze.ts";
import { mindsByteOrder, transfersIn } from "../check/lint/transfers.ts";
import { fileByteOrder } from "../check/messages/portability.ts";
import { quoteType } from "../check/quote.ts";
import type { CompileOptions } from "../options/options.ts";
import { isSystemFile } from "../source/span.ts";

const rangeNames: ReadonlySet<string> = new Set(["errno", "ERANGE", "LONG_MAX", "LONG_MIN", "ULONG_MAX"]);

export function portabilityFacts(analyses: readonly Analysis[], { abi, switches }: CompileOptions): PortabilityFacts {
  const testsRange = analyses.some(({ preprocessed }) =>
    preprocessed.macroUses.some(({ macro, span }) => rangeNames.has(macro.name) && !isSystemFile(span.file)),
  );
  const reads =
    abis[abi].byteOrder === "big" && !switches.w
      ? analyses
          .flatMap(({ checked, preprocessed }) => transfersIn(checked.unit, preprocessed))
          .filter(({ isRead }) => isRead)
      : [];
  const isKnown = ({ preprocessed, diagnostics }: Analysis): boolean =>
    mindsByteOrder(preprocessed) || diagnostics.some(({ id }) => id === fileByteOrder.id);
  const unknown = reads.length > 0 && !analyses.some(isKnown) ? reads : [];
  return { testsRange, wideReads: unknown.map(({ span, type, path }) => ({ span, type: quoteType(type), path })) };
}
