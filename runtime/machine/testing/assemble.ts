/** Small executables from instructions, for tests that do without the compiler. */
import { encode } from "../../isa/encode.ts";
import {
  type AbiName,
  type Executable,
  type FrameInfo,
  type FunctionInfo,
  pageSize,
  textAddress,
} from "../../isa/executable.ts";
import type { Mnemonic } from "../../isa/instructions.ts";

/** A label, a raw word, or an instruction whose operands may be labels. */
export type Line = string | number | readonly [Mnemonic, ...(number | string)[]];

export interface Routine {
  readonly name: string;
  readonly lines: readonly Line[];
  readonly frame?: FrameInfo;
}

export const nop: Line = ["sll", 0, 0, 0];
export const notAnInstruction = 0xffff_ffff;
export const readOnlyAddress = textAddress + 8 * pageSize;
export const dataAddress = readOnlyAddress + pageSize;

const noFrame: FrameInfo = { size: 0, usesFramePointer: false, saved: [], prologueSize: 0 };

export function assemble(routines: readonly Routine[], abi: AbiName = "n32", data = new Uint8Array(64)): Executable {
  const labels = new Map<string, number>();
  const words: Exclude<Line, string>[] = [];
  const here = () => textAddress + 4 * words.length;
  const functions = routines.map(({ name, lines, frame = noFrame }): FunctionInfo => {
    const address = here();
    for (const line of [name, ...lines]) {
      if (typeof line === "string") labels.set(line, here());
      else words.push(line);
    }
    return {
      name,
      address,
      size: here() - address,
      frame,
      inLibrary: false,
      jumpTables: [],
      lines: [],
      probes: [],
      slots: [],
    };
  });
  const text = Uint32Array.from(words, (word, index) => {
    if (typeof word === "number") return word;
    const [mnemonic, ...operands] = word;
    const resolved = operands.map((operand) =>
      typeof operand === "string" ? (labels.get(operand) ?? Number.NaN) : operand,
    );
    return encode({ mnemonic, operands: resolved }, textAddress + 4 * index);
  });
  const readOnly = { address: readOnlyAddress, bytes: new Uint8Array(16).fill(7) };
  return {
    abi,
    entry: textAddress,
    text,
    readOnly,
    data: { address: dataAddress, bytes: data },
    end: dataAddress + data.length,
    functions,
    objects: [],
  };
}
