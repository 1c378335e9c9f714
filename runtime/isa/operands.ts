import { firstConditionRegister, firstFloatRegister } from "./registers.ts";

/** Where an operand lies in the instruction word, and what it means. */
export type OperandField = { readonly shift: number; readonly width: number } & (
  | {
      readonly kind: "register";
      /** The register that a field of zero names. */
      readonly first: number;
      readonly reads: boolean;
      readonly writes: boolean;
    }
  /** A branch's or a jump's operand is the address that it goes to. */
  | { readonly kind: "signed" | "unsigned" | "branch" | "jump" }
);

type Role = "reads" | "writes" | "updates";

function register(first: number, shift: number, role: Role, width = 5): OperandField {
  return { kind: "register", first, shift, width, reads: role !== "writes", writes: role !== "reads" };
}

/** By the architecture's names for the fields. `=` marks a register that is written, `+` one also read. */
export const operandFields = {
  rs: register(0, 21, "reads"),
  /** The same field as `rs`, written in parentheses after the operand before it. */
  base: register(0, 21, "reads"),
  rt: register(0, 16, "reads"),
  "rt=": register(0, 16, "writes"),
  "rt+": register(0, 16, "updates"),
  "rd=": register(0, 11, "writes"),
  "rd+": register(0, 11, "updates"),
  fr: register(firstFloatRegister, 21, "reads"),
  ft: register(firstFloatRegister, 16, "reads"),
  "ft=": register(firstFloatRegister, 16, "writes"),
  fs: register(firstFloatRegister, 11, "reads"),
  "fs=": register(firstFloatRegister, 11, "writes"),
  "fd=": register(firstFloatRegister, 6, "writes"),
  "fd+": register(firstFloatRegister, 6, "updates"),
  cc: register(firstConditionRegister, 18, "reads", 3),
  "cc=": register(firstConditionRegister, 8, "writes", 3),
  sa: { kind: "unsigned", shift: 6, width: 5 },
  signed: { kind: "signed", shift: 0, width: 16 },
  unsigned: { kind: "unsigned", shift: 0, width: 16 },
  hint: { kind: "unsigned", shift: 16, width: 5 },
  breakCode: { kind: "unsigned", shift: 16, width: 10 },
  trapCode: { kind: "unsigned", shift: 6, width: 10 },
  branch: { kind: "branch", shift: 0, width: 16 },
  jump: { kind: "jump", shift: 0, width: 26 },
} as const satisfies Record<string, OperandField>;

export type OperandName = keyof typeof operandFields;
