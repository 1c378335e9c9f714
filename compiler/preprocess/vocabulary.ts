/** The fixed words and punctuators of C. */
import type { Dialect } from "../dialect/dialect.ts";
import { fortranKeyword, lineComments, modernKeywords } from "../dialect/rules/syntax.ts";
import { type Lexeme, lexeme } from "./make-token.ts";

// biome-ignore format: a table
const keywords = [
  "auto", "break", "case", "char", "const", "continue", "default", "do", "double", "else", "enum", "extern", "float",
  "for", "goto", "if", "int", "long", "register", "return", "short", "signed", "sizeof", "static", "struct", "switch",
  "typedef", "union", "unsigned", "void", "volatile", "while",
  "_Alignas", "_Alignof", "_Atomic", "_Bool", "_Complex", "_Generic", "_Imaginary", "_Noreturn", "_Static_assert",
  "_Thread_local", "__attribute__", "__extension__", "__int128", "__builtin_va_arg", "__builtin_offsetof",
  "__builtin_types_compatible_p", "__auto_type", "__label__",
];

/** GNU C spells each of these `__word` and `__word__` too, in every mode. */
const underscored: Readonly<Record<string, string>> = {
  alignof: "_Alignof",
  asm: "asm",
  attribute: "__attribute__",
  complex: "_Complex",
  const: "const",
  imag: "__imag__",
  inline: "inline",
  real: "__real__",
  restrict: "restrict",
  signed: "signed",
  thread: "_Thread_local",
  typeof: "typeof",
  volatile: "volatile",
};

// biome-ignore format: a table
const punctuators = [
  "[", "]", "(", ")", "{", "}", ".", "->", "++", "--", "&", "*", "+", "-", "~", "!", "/", "%", "<<", ">>", "<", ">",
  "<=", ">=", "==", "!=", "^", "|", "&&", "||", "?", ":", ";", "...", "=", "*=", "/=", "%=", "+=", "-=", "<<=", ">>=",
  "&=", "^=", "|=", ",", "#", "##",
];

const digraphs = { "<:": "[", ":>": "]", "<%": "{", "%>": "}", "%:": "#", "%:%:": "##" };

const allPunctuators = [
  ...punctuators.map((spelling) => lexeme("punctuator", spelling)),
  ...Object.entries(digraphs).map(([spelling, text]) => lexeme("punctuator", spelling, text)),
].sort((a, b) => b.spelling.length - a.spelling.length);

/** By the code of their first character, longest first. */
export const punctuatorsByStart: readonly (readonly Lexeme[])[] = Array.from({ length: 128 }, (_, code) =>
  allPunctuators.filter(({ spelling }) => spelling.charCodeAt(0) === code),
);

/** What the lexer needs to know of the mode, and the words that it has met, so that equal names share one string. */
export class Vocabulary {
  readonly hasLineComments: boolean;
  private readonly words = new Map<string, Lexeme>();

  constructor(dialect: Dialect) {
    this.hasLineComments = dialect.value(lineComments) === "comment";
    for (const [word, text] of Object.entries(underscored)) {
      this.reserve(`__${word}`, text);
      this.reserve(`__${word}__`, text);
    }
    for (const keyword of keywords) this.reserve(keyword);
    for (const name of ["__int128_t", "__uint128_t"]) this.reserve(name, "__int128");
    if (dialect.value(fortranKeyword) === "keyword") this.reserve("fortran");
    if (dialect.value(modernKeywords) !== "names") this.reserve("inline");
    if (dialect.value(modernKeywords) === "keywords") this.reserve("restrict");
  }

  word(spelling: string): Lexeme {
    let word = this.words.get(spelling);
    if (!word) {
      word = lexeme("identifier", spelling, spelling.includes("\\") ? withoutUniversalNames(spelling) : spelling);
      this.words.set(spelling, word);
    }
    return word;
  }

  private reserve(spelling: string, text = spelling): void {
    this.words.set(spelling, lexeme("keyword", spelling, text));
  }
}

const withoutUniversalNames = (spelling: string): string =>
  spelling.replace(/\\(?:u.{4}|U.{8})/g, (name) => String.fromCodePoint(Number.parseInt(name.slice(2), 16)));
