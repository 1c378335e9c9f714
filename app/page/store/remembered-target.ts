/** The target that new projects start with: the one that the user last chose. */
import { parseFlags, withAbi } from "../../../compiler/options/flags.ts";
import { defaultOptions } from "../../../compiler/options/options.ts";
import { type AbiName, abiNames } from "../../../runtime/isa/executable.ts";
import type { Work } from "../../work/work.ts";
import { isEmbedded } from "../browser/address.ts";
import { browserStorage } from "../browser/web-storage.ts";

const key = "c-prism:target";

export function rememberTarget(abi: AbiName): void {
  if (!isEmbedded()) browserStorage.setItem(key, abi);
}

/** Only for work that has no settings of its own. A target that its Makefile names stays. */
export function withRememberedTarget(work: Work): Work {
  const { flags = [] } = work;
  const abi = isEmbedded() ? undefined : abiNames.find((name) => name === browserStorage.getItem(key));
  if (!abi || abi === defaultOptions.abi || parseFlags([`-${abi}`, ...flags]).options.abi !== abi) return work;
  return { ...work, flags: withAbi(flags, abi) };
}
