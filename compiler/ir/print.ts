import type { Address, Argument, Call, Instruction, IrFunction, Operand, Terminator } from "./ir.ts";
import { isRegister, resultOf } from "./operands.ts";

/** A function as text, for tests and for looking at what a pass did. */
export function printFunction({ name, parameters, registers, blocks }: IrFunction): string {
  const names = parameters.map((each) => (each.kind === "scalar" ? `%${each.register}` : `slot${each.slot}`));
  const lines = [`${name}(${names.join(", ")})`];
  for (const block of blocks) {
    lines.push(`b${block.id}:`);
    for (const instruction of block.instructions) {
      const result = resultOf(instruction);
      lines.push(
        `  ${result === undefined ? "" : `%${result}:${registers[result]} = `}${printInstruction(instruction)}`,
      );
    }
    lines.push(`  ${printTerminator(block.terminator)}`);
  }
  return lines.join("\n");
}

const operand = (value: Operand): string => (isRegister(value) ? `%${value}` : String(value.value));

function address(place: Address): string {
  const base =
    place.kind === "register" ? `%${place.base}` : place.kind === "slot" ? `slot${place.slot}` : place.symbol;
  return `[${base}${place.offset > 0 ? "+" : ""}${place.offset || ""}]`;
}

const argument = (passed: Argument): string =>
  passed.kind === "scalar" ? operand(passed.value) : `${passed.shape.size} bytes at ${address(passed.address)}`;

function printCall({ callee, arguments: passed, result }: Call): string {
  const target = callee.kind === "symbol" ? callee.symbol : operand(callee.value);
  return `call ${target}(${passed.map(argument).join(", ")})${result?.kind === "aggregate" ? ` into slot${result.slot}` : ""}`;
}

function printInstruction(instruction: Instruction): string {
  switch (instruction.op) {
    case "copy":
      return operand(instruction.value);
    case "unary":
    case "convert":
      return `${instruction.operator} ${operand(instruction.value)}`;
    case "binary":
      return `${instruction.operator} ${operand(instruction.left)}, ${operand(instruction.right)}`;
    case "compare":
      return `${instruction.condition} ${operand(instruction.left)}, ${operand(instruction.right)}`;
    case "address":
      return `address ${address(instruction.address)}`;
    case "load":
      return `load${instruction.isVolatile ? " volatile" : ""} ${instruction.type} ${address(instruction.address)}`;
    case "store":
      return `store${instruction.isVolatile ? " volatile" : ""} ${instruction.type} ${address(instruction.address)}, ${operand(instruction.value)}`;
    case "call":
      return printCall(instruction);
    case "syscall":
      return `syscall ${[instruction.number, ...instruction.arguments].map(operand).join(", ")}`;
    case "stack-allocate":
      return `stack-allocate ${operand(instruction.size)}`;
    case "stack-restore":
      return `stack-restore ${operand(instruction.value)}`;
    case "load-linked":
      return `load-linked ${operand(instruction.pointer)}`;
    case "store-conditional":
      return `store-conditional ${operand(instruction.pointer)}, ${operand(instruction.value)}`;
    case "probe":
      return ["probe", instruction.note.kind, ...instruction.values.map(operand)].join(" ");
    default:
      return instruction.op;
  }
}

function printTerminator(terminator: Terminator): string {
  switch (terminator.op) {
    case "jump":
      return `jump b${terminator.target.id}`;
    case "branch": {
      const { condition, left, right, whenTrue, whenFalse } = terminator;
      return `if ${condition} ${operand(left)}, ${operand(right)} then b${whenTrue.id} else b${whenFalse.id}`;
    }
    case "switch": {
      const cases = terminator.cases.map(({ value, target }) => `${value}: b${target.id}`);
      return `switch ${operand(terminator.value)} { ${[...cases, `else b${terminator.otherwise.id}`].join(", ")} }`;
    }
    case "return":
      return terminator.value ? `return ${argument(terminator.value)}` : "return";
  }
}
