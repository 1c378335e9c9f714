import { hiRegister, loRegister, returnAddress } from "./registers.ts";
import { loads, opcode, row, stores } from "./row.ts";

const three = ["rd=", "rs", "rt"] as const;
const two = ["rs", "rt"] as const;
const withSigned = ["rt=", "rs", "signed"] as const;
const withUnsigned = ["rt=", "rs", "unsigned"] as const;
const shift = ["rd=", "rt", "sa"] as const;
const shiftBy = ["rd=", "rt", "rs"] as const;
const load = ["rt=", "signed", "base"] as const;
const merge = ["rt+", "signed", "base"] as const;
const store = ["rt", "signed", "base"] as const;
const compareTwo = ["rs", "rt", "branch"] as const;
const compareOne = ["rs", "branch"] as const;
const trap = ["rs", "rt", "trapCode"] as const;

const hiLo = { alsoWrites: [hiRegister, loRegister] };
const branch = { flow: "branch" } as const;
const likely = { flow: "likely" } as const;
const onlyIfTaken = "The delay slot runs only if it does.";

function zeroTest(selector: number): number {
  return opcode(1) | (selector << 16);
}

export const integerRows = {
  addu: row(0x21, three, 1, "Adds two 32-bit integers. The sum wraps around."),
  subu: row(0x23, three, 1, "Subtracts the last 32-bit integer from the middle one. The result wraps around."),
  addiu: row(opcode(0x09), withSigned, 1, "Adds a constant to a 32-bit integer. The sum wraps around."),
  daddu: row(0x2d, three, 3, "Adds two 64-bit integers. The sum wraps around."),
  dsubu: row(0x2f, three, 3, "Subtracts the last 64-bit integer from the middle one. The result wraps around."),
  daddiu: row(opcode(0x19), withSigned, 3, "Adds a constant to a 64-bit integer. The sum wraps around."),
  and: row(0x24, three, 1, "Keeps the bits that are set in both registers."),
  or: row(0x25, three, 1, "Keeps the bits that are set in either register. With $zero, it copies a register."),
  xor: row(0x26, three, 1, "Keeps the bits in which two registers differ."),
  nor: row(0x27, three, 1, "Sets the bits that are clear in both registers. With $zero, it inverts every bit."),
  andi: row(opcode(0x0c), withUnsigned, 1, "Keeps the bits that are also set in a 16-bit constant."),
  ori: row(opcode(0x0d), withUnsigned, 1, "Sets the bits that are set in a 16-bit constant."),
  xori: row(opcode(0x0e), withUnsigned, 1, "Inverts the bits that are set in a 16-bit constant."),
  lui: row(opcode(0x0f), ["rt=", "unsigned"], 1, "Loads a constant into the upper half of a 32-bit word."),
  slt: row(0x2a, three, 1, "Gives 1 if the middle register is less than the last, as signed numbers, or else 0."),
  sltu: row(0x2b, three, 1, "Gives 1 if the middle register is less than the last, as unsigned numbers, or else 0."),
  slti: row(opcode(0x0a), withSigned, 1, "Gives 1 if a register is less than a constant, as signed numbers."),
  sltiu: row(opcode(0x0b), withSigned, 1, "Gives 1 if a register is less than a constant, as unsigned numbers."),
  movz: row(0x0a, ["rd+", "rs", "rt"], 4, "Copies the middle register if the last one is zero."),
  movn: row(0x0b, ["rd+", "rs", "rt"], 4, "Copies the middle register if the last one is not zero."),

  sll: row(0x00, shift, 1, "Shifts a 32-bit integer left by a constant. By 0, it cuts a 64-bit integer to 32 bits."),
  srl: row(0x02, shift, 1, "Shifts a 32-bit integer right by a constant, filling with zeros."),
  sra: row(0x03, shift, 1, "Shifts a 32-bit integer right by a constant, copying its sign."),
  sllv: row(0x04, shiftBy, 1, "Shifts a 32-bit integer left by the count in a register, modulo 32."),
  srlv: row(0x06, shiftBy, 1, "Shifts a 32-bit integer right by the count in a register, filling with zeros."),
  srav: row(0x07, shiftBy, 1, "Shifts a 32-bit integer right by the count in a register, copying its sign."),
  dsll: row(0x38, shift, 3, "Shifts a 64-bit integer left by a constant."),
  dsrl: row(0x3a, shift, 3, "Shifts a 64-bit integer right by a constant, filling with zeros."),
  dsra: row(0x3b, shift, 3, "Shifts a 64-bit integer right by a constant, copying its sign."),
  dsll32: row(0x3c, shift, 3, "Shifts a 64-bit integer left by 32 plus a constant."),
  dsrl32: row(0x3e, shift, 3, "Shifts a 64-bit integer right by 32 plus a constant, filling with zeros."),
  dsra32: row(0x3f, shift, 3, "Shifts a 64-bit integer right by 32 plus a constant, copying its sign."),
  dsllv: row(0x14, shiftBy, 3, "Shifts a 64-bit integer left by the count in a register, modulo 64."),
  dsrlv: row(0x16, shiftBy, 3, "Shifts a 64-bit integer right by the count in a register, filling with zeros."),
  dsrav: row(0x17, shiftBy, 3, "Shifts a 64-bit integer right by the count in a register, copying its sign."),

  mult: row(0x18, two, 1, "Multiplies signed 32-bit integers. The product's halves go to hi and lo.", hiLo),
  multu: row(0x19, two, 1, "Multiplies unsigned 32-bit integers. The product's halves go to hi and lo.", hiLo),
  div: row(0x1a, two, 1, "Divides signed 32-bit integers: the quotient goes to lo, the remainder to hi.", hiLo),
  divu: row(0x1b, two, 1, "Divides unsigned 32-bit integers: the quotient goes to lo, the remainder to hi.", hiLo),
  dmult: row(0x1c, two, 3, "Multiplies signed 64-bit integers. The product's halves go to hi and lo.", hiLo),
  dmultu: row(0x1d, two, 3, "Multiplies unsigned 64-bit integers. The product's halves go to hi and lo.", hiLo),
  ddiv: row(0x1e, two, 3, "Divides signed 64-bit integers: the quotient goes to lo, the remainder to hi.", hiLo),
  ddivu: row(0x1f, two, 3, "Divides unsigned 64-bit integers: the quotient goes to lo, the remainder to hi.", hiLo),
  mfhi: row(0x10, ["rd="], 1, "Fetches hi: a remainder, or the upper half of a product.", { alsoReads: [hiRegister] }),
  mflo: row(0x12, ["rd="], 1, "Fetches lo: a quotient, or the lower half of a product.", { alsoReads: [loRegister] }),
  mthi: row(0x11, ["rs"], 1, "Copies a register to hi.", { alsoWrites: [hiRegister] }),
  mtlo: row(0x13, ["rs"], 1, "Copies a register to lo.", { alsoWrites: [loRegister] }),

  lb: row(opcode(0x20), load, 1, "Loads a signed byte from memory.", loads(1)),
  lbu: row(opcode(0x24), load, 1, "Loads an unsigned byte from memory.", loads(1)),
  lh: row(opcode(0x21), load, 1, "Loads a signed 16-bit integer from memory.", loads(2)),
  lhu: row(opcode(0x25), load, 1, "Loads an unsigned 16-bit integer from memory.", loads(2)),
  lw: row(opcode(0x23), load, 1, "Loads a 32-bit word from memory.", loads(4)),
  lwu: row(opcode(0x27), load, 3, "Loads a 32-bit word from memory and extends it with zeros.", loads(4)),
  ld: row(opcode(0x37), load, 3, "Loads a 64-bit doubleword from memory.", loads(8)),
  sb: row(opcode(0x28), store, 1, "Stores a register's lowest byte in memory.", stores(1)),
  sh: row(opcode(0x29), store, 1, "Stores a register's lowest 16 bits in memory.", stores(2)),
  sw: row(opcode(0x2b), store, 1, "Stores a 32-bit word in memory.", stores(4)),
  sd: row(opcode(0x3f), store, 3, "Stores a 64-bit doubleword in memory.", stores(8)),
  lwl: row(opcode(0x22), merge, 1, "Loads the left part of a word that is not aligned.", loads(4)),
  lwr: row(opcode(0x26), merge, 1, "Loads the right part of a word that is not aligned.", loads(4)),
  swl: row(opcode(0x2a), store, 1, "Stores the left part of a word that is not aligned.", stores(4)),
  swr: row(opcode(0x2e), store, 1, "Stores the right part of a word that is not aligned.", stores(4)),
  ll: row(opcode(0x30), load, 2, "Loads a word and watches it, to begin an atomic update.", loads(4)),
  lld: row(opcode(0x34), load, 3, "Loads a doubleword and watches it, to begin an atomic update.", loads(8)),
  sc: row(opcode(0x38), merge, 2, "Stores a word unless it changed since ll; gives 1 if it stored.", stores(4)),
  scd: row(opcode(0x3c), merge, 3, "Stores a doubleword unless it changed since lld; gives 1 if so.", stores(8)),
  sync: row(0x0f, [], 2, "Finishes all earlier loads and stores before any later one begins."),
  pref: row(opcode(0x33), ["hint", "signed", "base"], 4, "Hints that an address will be used soon. It never faults."),

  beq: row(opcode(0x04), compareTwo, 1, "Branches if two registers are equal.", branch),
  bne: row(opcode(0x05), compareTwo, 1, "Branches if two registers differ.", branch),
  blez: row(opcode(0x06), compareOne, 1, "Branches if a register is zero or negative.", branch),
  bgtz: row(opcode(0x07), compareOne, 1, "Branches if a register is greater than zero.", branch),
  bltz: row(zeroTest(0), compareOne, 1, "Branches if a register is negative.", branch),
  bgez: row(zeroTest(1), compareOne, 1, "Branches if a register is zero or positive.", branch),
  beql: row(opcode(0x14), compareTwo, 2, `Branches if two registers are equal. ${onlyIfTaken}`, likely),
  bnel: row(opcode(0x15), compareTwo, 2, `Branches if two registers differ. ${onlyIfTaken}`, likely),
  blezl: row(opcode(0x16), compareOne, 2, `Branches if a register is zero or negative. ${onlyIfTaken}`, likely),
  bgtzl: row(opcode(0x17), compareOne, 2, `Branches if a register is greater than zero. ${onlyIfTaken}`, likely),
  bltzl: row(zeroTest(2), compareOne, 2, `Branches if a register is negative. ${onlyIfTaken}`, likely),
  bgezl: row(zeroTest(3), compareOne, 2, `Branches if a register is zero or positive. ${onlyIfTaken}`, likely),
  j: row(opcode(0x02), ["jump"], 1, "Jumps to a label.", { flow: "jump" }),
  jr: row(0x08, ["rs"], 1, "Jumps to the address in a register. With $ra, it returns.", { flow: "jump" }),
  jal: row(opcode(0x03), ["jump"], 1, "Calls a function, leaving the return address in $ra.", {
    flow: "call",
    alsoWrites: [returnAddress],
  }),
  jalr: row(0x09 | (returnAddress << 11), ["rs"], 1, "Calls the function whose address is in a register.", {
    flow: "call",
    alsoWrites: [returnAddress],
  }),

  syscall: row(0x0c, [], 1, "Asks the operating system for the service whose number is in $v0."),
  break: row(0x0d, ["breakCode"], 1, "Raises SIGTRAP. Code 7 means a division by zero."),
  teq: row(0x34, trap, 2, "Raises SIGTRAP if two registers are equal. Code 7 means a division by zero."),
  tne: row(0x36, trap, 2, "Raises SIGTRAP if two registers differ."),
};
