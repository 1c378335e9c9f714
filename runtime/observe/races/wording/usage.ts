/** How a function uses the place that one of its stores writes to, which decides what would mend a race on it. */
import type { Executable } from "../../../isa/executable.ts";
import { type Instruction, instructionTable, registersRead, registersWritten } from "../../../isa/instructions.ts";
import { firstFloatRegister } from "../../../isa/registers.ts";
import { resultRegister } from "../../../machine/host-context.ts";
import { functionAt } from "../../../machine/program.ts";
import { codeOf, isCall } from "../code-facts.ts";

export type Usage =
  /** It writes before it reads, as with a temporary or the index of an inner loop. */
  | { readonly kind: "overwrites" }
  | { readonly kind: "accumulates"; readonly operator: string }
  /** It reads first, and makes the new value in some other way, as in a search for the largest. */
  | { readonly kind: "revises" };

/** A value as the expression that made it. Equal expressions are the same object. */
interface Term {
  readonly number: number;
  readonly operation: string;
  readonly operands: readonly Term[];
}

const operators: readonly [RegExp, string][] = [
  [/^d?(?:add|sub)/, "+"],
  [/^d?mul/, "*"],
  [/^and/, "&"],
  [/^or/, "|"],
  [/^xor/, "^"],
];
const resultRegisters = [resultRegister, firstFloatRegister];
const conversion = /^(?:cvt|trunc|d?m[tf]c1|mov\.|mflo|d?s[lr][la](?:32)?$)/;

export function usageAt(executable: Executable, site: number): Usage {
  const info = functionAt(executable, site);
  const code = info ? codeOf(executable, info) : [];
  const accesses = new Evaluation().accessesIn(code);
  const store = accesses.get((site - (info?.address ?? 0)) / 4);
  const first = [...accesses.values()].find(({ address }) => address === store?.address);
  if (!store?.stored || first?.stored) return { kind: "overwrites" };
  const operator = operatorIn(store.stored, store.address);
  return operator ? { kind: "accumulates", operator } : { kind: "revises" };
}

/** The one operator that leads from the old value at the address to this one, as in `sum + a - b`. */
function operatorIn(value: Term, address: Term): string | undefined {
  const { operation, operands } = unconverted(value);
  const operator = operators.find(([pattern]) => pattern.test(operation))?.[1];
  const leadsThere = (operand: Term): boolean =>
    (operand.operation === "load" && operand.operands[0] === address) || operatorIn(operand, address) === operator;
  return operator && operands.map(unconverted).some(leadsThere) ? operator : undefined;
}

const unconverted = (term: Term): Term =>
  conversion.test(term.operation.split(" ")[0]) && term.operands.length > 0 ? unconverted(term.operands[0]) : term;

/** Reads unoptimized code straight through, ignoring its branches. That is right within a statement, and enough for advice. */
class Evaluation {
  private readonly terms = new Map<string, Term>();
  private readonly registers = new Map<number, Term>();

  accessesIn(code: readonly Instruction[]): Map<number, { address: Term; stored?: Term }> {
    const accesses = new Map<number, { address: Term; stored?: Term }>();
    for (const [index, instruction] of code.entries()) {
      const { access } = instructionTable[instruction.mnemonic];
      if (!access) {
        this.compute(instruction, index);
        continue;
      }
      const [register, offset, base] = instruction.operands;
      const address = this.term(`at ${offset}`, [this.valueIn(base)]);
      accesses.set(index, access.kind === "store" ? { address, stored: this.valueIn(register) } : { address });
      if (access.kind === "load") this.registers.set(register, this.term("load", [address]));
    }
    return accesses;
  }

  private compute(instruction: Instruction, index: number): void {
    const { mnemonic, operands } = instruction;
    const [sources, targets] = [registersRead(instruction), registersWritten(instruction)];
    const constants = operands.filter((operand) => !sources.includes(operand) && !targets.includes(operand));
    const values = sources.map((register) => this.valueIn(register));
    const isMove = mnemonic === "or" && values.length === 1;
    const value = isMove ? values[0] : this.term([mnemonic, ...constants].join(" "), values);
    for (const register of targets) this.registers.set(register, value);
    if (isCall(instruction))
      for (const register of resultRegisters) this.registers.set(register, this.term(`call ${index}`, []));
  }

  private valueIn(register: number): Term {
    return this.registers.get(register) ?? this.term(`register ${register}`, []);
  }

  private term(operation: string, operands: readonly Term[]): Term {
    const key = `${operation}(${operands.map(({ number }) => number).join()})`;
    const term = this.terms.get(key) ?? { number: this.terms.size, operation, operands };
    this.terms.set(key, term);
    return term;
  }
}
