/** The rules that the linker follows. */
import { defineRule } from "../rule.ts";

const relaxed = {
  value: "relaxed",
  because: "Definitions without an initializer are taken as declarations of the one object that all files share.",
  cite: "Manual A.16.11",
} as const;

export const refDefModel = defineRule({
  id: "ref-def-model",
  title: "An external object that several files define",
  family: "linkage",
  ansi: {
    value: "strict",
    because:
      "Without extern each is a definition, initialized to zero if need be; the linker warns and keeps the first.",
    cite: "Manual 2.2.3",
  },
  traditional: relaxed,
  option: { name: "common", reading: { ...relaxed, cite: "Manual 2.2.3" } },
  witness: {
    source: '#include <stdio.h>\n\nint seats;\n\nint main()\n{\n    printf("%d\\n", seats);\n    return 0;\n}\n',
    otherSource: "int seats = 40;\n",
    runs: [
      { flags: ["-ansi"], stdout: "0\n", message: "multiple-definition" },
      { flags: ["-ansi", "-common"], stdout: "40\n" },
      { flags: ["-cckr"], stdout: "40\n" },
    ],
  },
});

const bothNames = {
  value: "both names",
  because: "Names such as environ and timezone reach the same objects as _environ and _timezone.",
  cite: "Manual 2.5.3",
} as const;

export const libraryDataNames = defineRule({
  id: "library-data-names",
  title: "The names of the library's environ, timezone and related objects",
  family: "linkage",
  ansi: {
    value: "only with an underscore",
    because: "ANSI C leaves the plain names to the program, so the library uses _environ and the like.",
    cite: "Manual 2.5.3",
  },
  traditional: bothNames,
  modes: { xansi: bothNames, ansiposix: { ...bothNames, cite: "C Prism" }, c99: { ...bothNames, cite: "C Prism" } },
  witness: {
    source: [
      "#include <stdio.h>",
      "",
      "extern char **environ, **_environ;",
      "",
      "int main()",
      "{",
      '    puts(&environ == &_environ ? "one object" : "two objects");',
      "    return 0;",
      "}",
      "",
    ].join("\n"),
    runs: [
      { flags: ["-ansi"], message: "undefined-symbol" },
      { flags: ["-xansi"], stdout: "one object\n" },
      { flags: ["-cckr"], stdout: "one object\n" },
    ],
  },
});
