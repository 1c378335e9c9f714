import { defineRule } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const unionInitializer = defineRule({
  id: "union-initializer",
  title: "Initializing a union",
  family: "initializers",
  ansi: { value: "allowed", because: "The value goes to its first member.", cite: "Manual 7.11.1" },
  traditional: { value: "error", because: "There is no way to say which member is meant.", cite: "Manual 7.11.1" },
  witness: {
    source: printingProgram("union { int whole; float real; } number = { 9 };", 'printf("%d\\n", number.whole);'),
    runs: [
      { flags: ["-ansi"], stdout: "9\n" },
      { flags: ["-cckr"], message: "initializer-not-traditional" },
    ],
  },
});

export const automaticStructInitializer = defineRule({
  id: "automatic-struct-initializer",
  title: "Initializing a structure that is a local variable",
  family: "initializers",
  ansi: { value: "allowed", because: "It is filled in each time its block is entered.", cite: "Manual 7.11.1" },
  traditional: { value: "error", because: "Only a static structure may be initialized.", cite: "Manual 7.11.1" },
  witness: {
    source: printingProgram(
      "struct size { int width, height; };",
      'struct size card = { 3, 5 };\nprintf("%d\\n", card.height);',
    ),
    runs: [
      { flags: ["-ansi"], stdout: "5\n" },
      { flags: ["-cckr"], message: "initializer-not-traditional" },
    ],
  },
});

export const computedInitializerList = defineRule({
  id: "computed-initializer-list",
  title: "A value that is not constant in the braces of a local array or structure",
  family: "initializers",
  ansi: { value: "error", because: "Values in braces must be constant.", cite: "Manual 7.11" },
  traditional: { value: "error", because: "Values in braces must be constant.", cite: "Manual 7.11" },
  modes: {
    xansi: { value: "allowed", because: "Modern C computes them when the block is entered.", cite: "C99 6.7.8" },
    c99: { value: "allowed", because: "They are computed when the block is entered.", cite: "C99 6.7.8" },
  },
  witness: {
    source: printingProgram("int base = 2;", 'int powers[2] = { 1, base };\nprintf("%d\\n", powers[1]);'),
    runs: [
      { flags: ["-ansi"], message: "initializer-not-constant" },
      { flags: ["-cckr"], message: "initializer-not-constant" },
      { flags: ["-xansi"], stdout: "2\n" },
    ],
  },
});
