/** WebAssembly instructions as expressions. Each builder gives the bytes that leave its value on the stack. */

/** Bytes in order, nested at will. */
export type Code = number | Uint8Array | readonly Code[];

export const valueTypes = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c } as const;
export type ValueType = keyof typeof valueTypes;

export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

/** For any whole number that a double holds exactly. */
function signed(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(Math.floor(value / 0x80))];
}

export function flatten(code: Code): Uint8Array<ArrayBuffer> {
  let bytes = new Uint8Array(256);
  let length = 0;
  const reserve = (count: number): void => {
    if (length + count <= bytes.length) return;
    const larger = new Uint8Array(2 * (length + count));
    larger.set(bytes);
    bytes = larger;
  };
  const append = (parts: readonly Code[]): void => {
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if (typeof part === "number") {
        reserve(1);
        bytes[length++] = part;
      } else if (part instanceof Uint8Array) {
        reserve(part.length);
        bytes.set(part, length);
        length += part.length;
      } else {
        append(part);
      }
    }
  };
  append([code]);
  return bytes.subarray(0, length);
}

export type Unary = (operand: Code) => Code;
export type Binary = (left: Code, right: Code) => Code;
export type Load = (index: Code, offset?: number) => Code;
export type Store = (index: Code, value: Code, offset?: number) => Code;

function unary(opcode: number): Unary {
  return (operand) => [operand, opcode];
}

function binary(opcode: number): Binary {
  return (left, right) => [left, right, opcode];
}

function load(opcode: Code, size: number): Load {
  const alignment = Math.log2(size);
  return (index, offset = 0) => [index, opcode, alignment, unsigned(offset)];
}

function store(opcode: Code, size: number): Store {
  const alignment = Math.log2(size);
  return (index, value, offset = 0) => [index, value, opcode, alignment, unsigned(offset)];
}

const atomic = 0xfe;

/** Both integer types have the same operations in the same order, from these opcodes on. */
function integerOperations(comparisons: number, arithmetic: number) {
  return {
    isZero: unary(comparisons),
    equal: binary(comparisons + 1),
    notEqual: binary(comparisons + 2),
    less: binary(comparisons + 3),
    below: binary(comparisons + 4),
    greater: binary(comparisons + 5),
    above: binary(comparisons + 6),
    atMost: binary(comparisons + 7),
    atLeast: binary(comparisons + 9),
    add: binary(arithmetic),
    subtract: binary(arithmetic + 1),
    multiply: binary(arithmetic + 2),
    divide: binary(arithmetic + 3),
    divideUnsigned: binary(arithmetic + 4),
    and: binary(arithmetic + 7),
    or: binary(arithmetic + 8),
    xor: binary(arithmetic + 9),
    shiftLeft: binary(arithmetic + 10),
    shiftRight: binary(arithmetic + 11),
    shiftRightUnsigned: binary(arithmetic + 12),
    rotateRight: binary(arithmetic + 14),
  };
}

function floatOperations(comparisons: number, arithmetic: number) {
  return {
    equal: binary(comparisons),
    notEqual: binary(comparisons + 1),
    less: binary(comparisons + 2),
    atMost: binary(comparisons + 4),
    absolute: unary(arithmetic),
    negate: unary(arithmetic + 1),
    squareRoot: unary(arithmetic + 6),
    add: binary(arithmetic + 7),
    subtract: binary(arithmetic + 8),
    multiply: binary(arithmetic + 9),
    divide: binary(arithmetic + 10),
  };
}

export const i32 = {
  type: "i32",
  ...integerOperations(0x45, 0x6a),
  constant: (value: number): Code => [0x41, signed(value | 0)],
  wrap: unary(0xa7),
  truncate: unary(0xaa),
  bitsOf: unary(0xbc),
  load: load(0x28, 4),
  loadSignedByte: load(0x2c, 1),
  loadByte: load(0x2d, 1),
  loadSignedHalf: load(0x2e, 2),
  loadHalf: load(0x2f, 2),
  store: store(0x36, 4),
  storeByte: store(0x3a, 1),
  storeHalf: store(0x3b, 2),
  loadAtomically: load([atomic, 0x10], 4),
  /** Its value is the expected one followed by the replacement. */
  compareExchange: store([atomic, 0x48], 4),
} as const;

export const i64 = {
  type: "i64",
  ...integerOperations(0x50, 0x7c),
  constant: (value: number): Code => [0x42, signed(value)],
  extend: unary(0xac),
  extendUnsigned: unary(0xad),
  truncate: unary(0xb0),
  bitsOf: unary(0xbd),
  load: load(0x29, 8),
  store: store(0x37, 8),
  loadAtomically: load([atomic, 0x11], 8),
  compareExchange: store([atomic, 0x49], 8),
} as const;

export const f32 = {
  type: "f32",
  ...floatOperations(0x5b, 0x8b),
  fromWord: unary(0xb2),
  fromDoubleword: unary(0xb4),
  demote: unary(0xb6),
  withBits: unary(0xbe),
  load: load(0x2a, 4),
  store: store(0x38, 4),
} as const;

export const f64 = {
  type: "f64",
  ...floatOperations(0x61, 0x99),
  constant(value: number): Code {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setFloat64(0, value, true);
    return [0x44, bytes];
  },
  fromWord: unary(0xb7),
  fromDoubleword: unary(0xb9),
  promote: unary(0xbb),
  withBits: unary(0xbf),
  load: load(0x2b, 8),
  store: store(0x39, 8),
} as const;

export type IntegerType = typeof i32 | typeof i64;
export type FloatType = typeof f32 | typeof f64;

export const control = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  branch: 0x0c,
  branchTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  noResult: 0x40,
  fence: [atomic, 0x03, 0x00],
} as const;

export function getLocal(index: number): Code {
  return [0x20, unsigned(index)];
}

export function setLocal(index: number, value: Code): Code {
  return [value, 0x21, unsigned(index)];
}

/** Computes both values. */
export function select(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  return [whenTrue, whenFalse, condition, 0x1b];
}

/** Computes only the value chosen. Neither may hold a branch out of itself. */
export function choose(type: ValueType, condition: Code, whenTrue: Code, whenFalse: Code): Code {
  return [condition, control.if, valueTypes[type], whenTrue, control.else, whenFalse, control.end];
}
