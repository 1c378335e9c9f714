import { abis } from "../../../runtime/isa/abi.ts";
import { abiNames } from "../../../runtime/isa/executable.ts";

/** For a test that expects IRIX's results, or that would learn nothing more from `-pc` than from `-64`. */
export const sgiAbiNames = abiNames.filter((name) => abis[name].library === "irix");
