import type { Both } from "../../../compiler/compare/places.ts";
import { withAbi } from "../../../compiler/options/flags.ts";
import type { AbiName } from "../../../runtime/isa/executable.ts";
import { defaultSides } from "../../work/default-sides.ts";
import { rememberTarget } from "./remembered-target.ts";
import type { Slice } from "./slice.ts";

export interface OptionsSlice {
  /** Compiler options, as on the command line. */
  readonly flags: readonly string[];
  /** Without the program's name. */
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** Input prepared beforehand. When there is none, the program reads from the terminal. */
  readonly stdin: string;
  /** The emulated machine's processors, and the seed that makes its runs repeat. */
  readonly cpus: number | undefined;
  readonly seed: number | undefined;
  /** The options that each side of Compare adds to `flags`, as they were typed. */
  readonly sides: Both<string>;
  readonly setSides: (sides: Both<string>) => void;
  readonly setMachine: (machine: Partial<Pick<OptionsSlice, "cpus" | "seed">>) => void;
  readonly setFlags: (flags: readonly string[]) => void;
  /** The user's own choice, which new projects take too, unless it was only a step of a lesson. */
  readonly chooseAbi: (abi: AbiName) => void;
  readonly setArgs: (args: readonly string[]) => void;
  readonly setEnv: (env: Readonly<Record<string, string>>) => void;
  readonly setStdin: (stdin: string) => void;
}

export const createOptionsSlice: Slice<OptionsSlice, { readonly lesson: string | undefined }> = (set, get) => ({
  flags: [],
  args: [],
  env: {},
  stdin: "",
  cpus: undefined,
  seed: undefined,
  sides: defaultSides,
  setSides: (sides) => set({ sides }),
  setMachine: (machine) => set(machine),
  setFlags: (flags) => set({ flags }),
  chooseAbi: (abi) => {
    if (get().lesson === undefined) rememberTarget(abi);
    set({ flags: withAbi(get().flags, abi) });
  },
  setArgs: (args) => set({ args }),
  setEnv: (env) => set({ env }),
  setStdin: (stdin) => set({ stdin }),
});
