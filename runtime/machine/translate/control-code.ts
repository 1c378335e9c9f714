import { returnAddress } from "../../isa/registers.ts";
import type { Locals } from "./locals.ts";
import type { Operation } from "./operation.ts";
import { type Code, i32, i64, select, setLocal } from "./wasm/code.ts";
import type { Translation, Writer } from "./writer.ts";

type Comparison = "equal" | "notEqual" | "less" | "greater" | "atMost" | "atLeast";

function compare(locals: Locals, comparison: Comparison, left: number, right: number): Code {
  const type = locals.commonType(left, right);
  return type[comparison](locals.get(type, left), locals.get(type, right));
}

function branchOnPair(comparison: Comparison): Translation {
  return ([rs, rt], { locals, decision }) => setLocal(decision, compare(locals, comparison, rs, rt));
}

function branchOnSign(comparison: Comparison): Translation {
  return ([rs], { locals, decision }) => setLocal(decision, compare(locals, comparison, rs, 0));
}

function branchOnCondition(comparison: Comparison): Translation {
  return ([cc], { locals, decision }) => setLocal(decision, i32[comparison](locals.get(i32, cc), i32.constant(0)));
}

/** As in the interpreter, an address that does not fit in 32 bits becomes one above 2 GB. */
const jumpThrough: Translation = ([rs], { locals, decision }) => {
  const low = locals.get(i32, rs);
  if (locals.isNarrow(rs)) return setLocal(decision, low);
  const fits = i64.isZero(i64.shiftRightUnsigned(locals.get(i64, rs), i64.constant(32)));
  return setLocal(decision, select(fits, low, i32.or(low, i32.constant(1 << 31))));
};

function link({ locals }: Writer, { address }: Operation): Code {
  return locals.set(i32, returnAddress, i32.constant(address + 8));
}

function trapIf(comparison: Comparison): Translation {
  return ([rs, rt], writer, operation) =>
    writer.scopes.when(compare(writer.locals, comparison, rs, rt), () => writer.defer(operation));
}

export const controlCode = {
  beq: branchOnPair("equal"),
  beql: branchOnPair("equal"),
  bne: branchOnPair("notEqual"),
  bnel: branchOnPair("notEqual"),
  blez: branchOnSign("atMost"),
  blezl: branchOnSign("atMost"),
  bgtz: branchOnSign("greater"),
  bgtzl: branchOnSign("greater"),
  bltz: branchOnSign("less"),
  bltzl: branchOnSign("less"),
  bgez: branchOnSign("atLeast"),
  bgezl: branchOnSign("atLeast"),
  bc1f: branchOnCondition("equal"),
  bc1fl: branchOnCondition("equal"),
  bc1t: branchOnCondition("notEqual"),
  bc1tl: branchOnCondition("notEqual"),
  j: () => [],
  jr: jumpThrough,
  jal: (_operands, writer, operation) => link(writer, operation),
  jalr: (operands, writer, operation) => [jumpThrough(operands, writer, operation), link(writer, operation)],
  syscall: (_operands, writer, operation) => writer.defer(operation),
  break: (_operands, writer, operation) => writer.defer(operation),
  teq: trapIf("equal"),
  tne: trapIf("notEqual"),
} satisfies Record<string, Translation>;
