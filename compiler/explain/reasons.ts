import type { ConversionReason } from "../check/tree.ts";

interface ReasonText {
  readonly title: string;
  readonly because: string;
  readonly cite: string;
}

/** Why each kind of conversion happens, as far as all modes agree. Where they do not, the dialect table says the rest. */
export const reasonTexts: Readonly<Record<ConversionReason, ReasonText>> = {
  cast: { title: "cast", because: "A cast converts its operand to the type that it names.", cite: "Manual 6.5" },
  "array-decay": {
    title: "array to pointer",
    because: "An array that is used as a value becomes a pointer to its first element.",
    cite: "Manual 5.7.1",
  },
  "function-decay": {
    title: "function to pointer",
    because: "A function that is used as a value becomes a pointer to it.",
    cite: "Manual 5.7.1",
  },
  "integer-promotion": {
    title: "integer promotion",
    because: "C does no arithmetic in types narrower than int, so they are widened first.",
    cite: "Manual 5.6.1",
  },
  "float-promotion": {
    title: "float promotion",
    because: "The float is widened to double before it is used.",
    cite: "Manual 5.2",
  },
  "usual-arithmetic": {
    title: "common type",
    because: "The usual arithmetic conversions give both operands one type.",
    cite: "Manual 5.6.2",
  },
  "complex-arithmetic": {
    title: "common precision",
    because:
      "In complex arithmetic both operands get the wider floating precision of the two. A real operand stays real.",
    cite: "C99 6.3.1.8",
  },
  "pointer-match": {
    title: "pointer match",
    because: "The operation needs a pointer of this type. Only the type changes, and not the address.",
    cite: "Manual 5.7.3",
  },
  assignment: {
    title: "assignment",
    because: "A value is converted to the type of the object that it is stored in.",
    cite: "Manual 6.17",
  },
  initialization: {
    title: "initialization",
    because: "An initial value is converted to the type of the object, as in an assignment.",
    cite: "Manual 7.11",
  },
  argument: {
    title: "argument",
    because: "With a prototype in scope, an argument is converted to the type of its parameter.",
    cite: "Manual 2.3.4",
  },
  "default-argument": {
    title: "argument promotion",
    because:
      "Where no prototype gives a parameter's type, as after the format of printf, an integer narrower than int is promoted, and a float becomes a double.",
    cite: "Manual 2.3.4",
  },
  "old-style-parameter": {
    title: "old-style parameter",
    because: "A function defined in the old style receives promoted arguments, and narrows them as it starts.",
    cite: "Manual 2.4",
  },
  return: {
    title: "return",
    because: "A returned value is converted to the result type of the function.",
    cite: "Manual 8.5.4",
  },
  "case-label": {
    title: "case label",
    because: "A case constant is converted to the promoted type of the switch's expression.",
    cite: "Manual 8.3.2",
  },
};

/** Whether the rules of a family can change the type of an expression. */
export const decidesTypes = (family: string): boolean => ["conversions", "constants", "types", "abi"].includes(family);
