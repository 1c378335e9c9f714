/** A point on which targets differ, and the one that the rules of sizes and those of a PC both speak of. */
import { type Abi, abis } from "../../runtime/isa/abi.ts";
import type { Reading } from "../dialect/rule.ts";
import type { CompileOptions } from "../options/options.ts";

export interface AbiRule {
  readonly id: string;
  readonly title: string;
  readonly readingIn: (options: CompileOptions) => Reading;
}

/** The manual knows nothing of a PC. */
export const citing = ({ library }: Abi, section: string): string =>
  library === "irix" ? `Manual ${section}` : "C Prism";

export const abiRule = (id: string, title: string, read: (abi: Abi) => Omit<Reading, "cite">): AbiRule => ({
  id,
  title,
  readingIn: ({ abi }) => ({ ...read(abis[abi]), cite: citing(abis[abi], "4.2.2") }),
});

export const firstBytes = ({ byteOrder }: Abi): string =>
  byteOrder === "big" ? "most significant" : "least significant";

export const byteOrder = abiRule("abi-byte-order", "The order of the bytes in a value", (abi) => ({
  value: `${abi.byteOrder}-endian`,
  because: `The ${firstBytes(abi)} byte has the lowest address, which shows when memory is read as another type.`,
}));
