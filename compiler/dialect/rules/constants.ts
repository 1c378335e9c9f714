import { defineRule, fromGnu99 } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const wordSizedConstant = defineRule({
  id: "word-sized-constant",
  title: "The type of a hexadecimal or octal constant whose top bit is set",
  family: "constants",
  ansi: { value: "unsigned", because: "It takes the first type that can hold its value.", cite: "Manual 3.4" },
  traditional: {
    value: "signed",
    because: "There are no unsigned constants, so the top bit is read as a sign.",
    cite: "Manual 3.4",
  },
  witness: {
    source: printingProgram("", 'double mask = 0x80000000;\nprintf("%.0f\\n", mask);'),
    runs: [
      { flags: ["-ansi"], stdout: "2147483648\n" },
      { flags: ["-cckr"], stdout: "-2147483648\n" },
    ],
  },
});

export const largeDecimalConstant = defineRule({
  id: "large-decimal-constant",
  title: "The type of a decimal constant that is just too large for long",
  family: "constants",
  ansi: {
    value: "unsigned long",
    because: "A constant too large for a signed type is unsigned.",
    cite: "Manual 3.4.1",
  },
  traditional: {
    value: "long",
    because: "There are no unsigned constants, so the value wraps around.",
    cite: "Manual 3.4",
  },
  modes: {
    c99: { value: "long long", because: "A decimal constant without a suffix is always signed.", cite: "C99 6.4.4.1" },
  },
  standards: fromGnu99({
    value: "long long",
    because: "A decimal constant without a suffix is always signed.",
    cite: "C99 6.4.4.1",
  }),
  witness: {
    source: printingProgram("", 'double many = 3000000000;\nprintf("%.0f %d\\n", many, (int)sizeof 3000000000);'),
    runs: [
      { flags: ["-ansi"], stdout: "3000000000 4\n" },
      { flags: ["-cckr"], stdout: "-1294967296 4\n" },
      { flags: ["-c99"], stdout: "3000000000 8\n" },
    ],
  },
});

export const unsignedSuffix = defineRule({
  id: "unsigned-suffix",
  title: "The suffix U on an integer constant",
  family: "constants",
  ansi: { value: "allowed", because: "The suffix makes the constant unsigned.", cite: "Manual 3.4.1" },
  traditional: { value: "error", because: "Only a cast can make a constant unsigned.", cite: "Manual 3.4.1" },
  witness: {
    source: printingProgram("", 'printf("%u\\n", 7U);'),
    runs: [
      { flags: ["-ansi"], stdout: "7\n" },
      { flags: ["-cckr"], message: "suffix-not-traditional" },
    ],
  },
});

export const floatingSuffix = defineRule({
  id: "floating-suffix",
  title: "The suffixes F and L on a floating constant",
  family: "constants",
  ansi: { value: "allowed", because: "F makes a float, and L a long double.", cite: "Manual 3.4.4" },
  traditional: { value: "error", because: "Every floating constant is a double.", cite: "Manual 2.3.2, 3.4.4" },
  witness: {
    source: printingProgram("", 'printf("%.2f\\n", 0.25F);'),
    runs: [
      { flags: ["-ansi"], stdout: "0.25\n" },
      { flags: ["-cckr"], message: "suffix-not-traditional" },
    ],
  },
});

export const floatingConstantType = defineRule({
  id: "floating-constant-type",
  title: "The type of a floating constant beside a float",
  family: "constants",
  ansi: { value: "double", because: "A constant without a suffix is always a double.", cite: "Manual 2.3.2, 5.2" },
  traditional: { value: "double", because: "Every floating constant is a double.", cite: "Manual 3.4.4" },
  option: {
    name: "float",
    in: ["cckr"],
    reading: {
      value: "float",
      because: "With -float, a constant does not pull float arithmetic up to double.",
      cite: "Manual 2.3.2, 5.2",
    },
  },
  witness: {
    source: printingProgram("float tenth = 0.1;", 'printf("%d\\n", tenth == 0.1);'),
    runs: [
      { flags: ["-ansi"], stdout: "0\n" },
      { flags: ["-cckr"], stdout: "0\n" },
      { flags: ["-cckr", "-float"], stdout: "1\n" },
    ],
  },
});

export const stringLiteralStorage = defineRule({
  id: "string-literal-storage",
  title: "How string literals are stored",
  family: "constants",
  ansi: { value: "shared", because: "Equal literals may be one read-only array.", cite: "Manual 3.5" },
  traditional: { value: "distinct", because: "Each literal is an array of its own.", cite: "Manual 3.5" },
  option: {
    name: "use_readwrite_const",
    reading: {
      value: "writable",
      because: "With -use_readwrite_const, each literal is an array of its own that may be changed.",
      cite: "Manual A.16.5",
    },
  },
  witness: {
    source: printingProgram('char *first = "echo", *second = "echo";', 'printf("%d\\n", first == second);'),
    runs: [
      { flags: ["-ansi"], stdout: "1\n" },
      { flags: ["-cckr"], stdout: "0\n" },
      { flags: ["-ansi", "-use_readwrite_const"], stdout: "0\n" },
    ],
  },
});
