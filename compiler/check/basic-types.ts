import type { Dialect } from "../dialect/dialect.ts";
import { plainChar } from "../dialect/rules/types.ts";
import type {
  ComplexType,
  CType,
  ErrorType,
  FloatingName,
  FloatingType,
  IntegerName,
  IntegerType,
  PointerType,
  VoidType,
} from "./types.ts";

export const voidType: VoidType = { kind: "void" };
export const errorType: ErrorType = { kind: "error" };

export const complexOf = ({ name, size }: FloatingType): ComplexType => ({
  kind: "complex",
  name: `${name} _Complex`,
  part: { kind: "floating", name, size },
  size: 2 * size,
});

/** The arithmetic types by name, with the sizes of one ABI (manual 4.2.2). */
export type BasicTypes = Readonly<Record<IntegerName, IntegerType> & Record<FloatingName, FloatingType>> & {
  readonly pointerTo: (target: CType) => PointerType;
};

export function basicTypes(dialect: Dialect): BasicTypes {
  const { longSize, longDoubleSize, pointerSize } = dialect.abi;
  const integer = (name: IntegerName, size: IntegerType["size"], signed: boolean): IntegerType => ({
    kind: "integer",
    name,
    size,
    signed,
  });
  return {
    _Bool: integer("_Bool", 1, false),
    char: integer("char", 1, dialect.value(plainChar) === "signed"),
    "signed char": integer("signed char", 1, true),
    "unsigned char": integer("unsigned char", 1, false),
    short: integer("short", 2, true),
    "unsigned short": integer("unsigned short", 2, false),
    int: integer("int", 4, true),
    "unsigned int": integer("unsigned int", 4, false),
    long: integer("long", longSize, true),
    "unsigned long": integer("unsigned long", longSize, false),
    "long long": integer("long long", 8, true),
    "unsigned long long": integer("unsigned long long", 8, false),
    float: { kind: "floating", name: "float", size: 4 },
    double: { kind: "floating", name: "double", size: 8 },
    "long double": { kind: "floating", name: "long double", size: longDoubleSize },
    pointerTo: (target) => ({ kind: "pointer", target, size: pointerSize }),
  };
}
