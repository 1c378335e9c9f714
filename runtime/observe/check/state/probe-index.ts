import type { ProbeNote, SourceSpan } from "../../../isa/debug-info.ts";
import type { Executable, FunctionInfo } from "../../../isa/executable.ts";
import { type Instruction, instructionTable, registersWritten } from "../../../isa/instructions.ts";
import { stackPointer } from "../../../isa/registers.ts";
import { functionAt, instructionAt } from "../../../machine/program.ts";

/** What a function's probes and branches say about the function as a whole. */
interface FunctionFacts {
  readonly definition: (Extract<ProbeNote, { kind: "entry" }> & { readonly span: SourceSpan }) | undefined;
  /** The slots of the variables that can have records. */
  readonly addressedSlots: ReadonlySet<number>;
  /** By slot, where a declaration gives one. */
  readonly alignments: ReadonlyMap<number, number>;
  /** The addresses at which the shadows must be those of that very moment, or which control may reach from elsewhere. */
  readonly boundaries: ReadonlySet<number>;
  /** By the address of the instruction that makes the call. */
  readonly calls: ReadonlyMap<number, Extract<ProbeNote, { kind: "call" }>>;
}

export const isConditionalStore = ({ mnemonic }: Instruction): boolean => mnemonic === "sc" || mnemonic === "scd";

export class ProbeIndex {
  private readonly known = new Map<FunctionInfo, FunctionFacts>();

  constructor(private readonly executable: Executable) {}

  factsOf(info: FunctionInfo): FunctionFacts {
    const facts = this.known.get(info) ?? this.gather(info);
    this.known.set(info, facts);
    return facts;
  }

  callAt(address: number): Extract<ProbeNote, { kind: "call" }> | undefined {
    const caller = functionAt(this.executable, address);
    return caller && this.factsOf(caller).calls.get(address);
  }

  /** The address of the call that a probe announces: only the passing of its arguments lies between. */
  callAfter(address: number): number {
    for (let at = address; ; at += 4) {
      const instruction = instructionAt(this.executable, at);
      if (!instruction || instructionTable[instruction.mnemonic].flow === "call") return at;
    }
  }

  private gather(info: FunctionInfo): FunctionFacts {
    const { probes, address } = info;
    let definition: FunctionFacts["definition"];
    const addressedSlots = new Set<number>();
    const alignments = new Map<number, number>();
    const calls = new Map<number, Extract<ProbeNote, { kind: "call" }>>();
    for (const { note, span, offset } of probes) {
      if (note.kind === "entry") definition = { ...note, span };
      if (note.kind === "declaration") alignments.set(note.slot, note.alignment);
      if (note.kind === "call") calls.set(this.callAfter(address + offset), note);
      const takesAddress = note.kind === "local-address" || note.kind === "allocation";
      if (takesAddress && note.slot !== undefined) addressedSlots.add(note.slot);
    }
    return { definition, addressedSlots, alignments, calls, boundaries: this.boundariesOf(info) };
  }

  private boundariesOf({ address, size, probes, jumpTables }: FunctionInfo): Set<number> {
    const offsets = [0, ...jumpTables.flatMap(({ targets }) => targets)];
    for (const { note, offset } of probes) if (note.kind !== "value") offsets.push(offset);
    const boundaries = new Set(offsets.map((offset) => address + offset));
    for (let at = address; at < address + size; at += 4) {
      const instruction = instructionAt(this.executable, at);
      if (!instruction) continue;
      const { flow, operands } = instructionTable[instruction.mnemonic];
      const interrupts =
        instruction.mnemonic === "syscall" ||
        isConditionalStore(instruction) ||
        registersWritten(instruction).includes(stackPointer);
      if (flow || interrupts) boundaries.add(at + 4);
      if (flow) boundaries.add(at + 8);
      const target = operands.findIndex((name) => name === "branch" || name === "jump");
      if (target >= 0) boundaries.add(instruction.operands[target]);
    }
    return boundaries;
  }
}
