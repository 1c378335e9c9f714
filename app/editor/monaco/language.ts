/** Colours and indentation for C. Monaco's own grammar is C++'s, in which `new` and `class` would look reserved. */
import { languages } from "./monaco.ts";

export const languageId = "c";

const words = (text: string): string[] => text.split(/\s+/);

const grammar: languages.IMonarchLanguage = {
  keywords:
    words(`auto break case const continue default do else enum extern for goto if inline register restrict return
    sizeof static struct switch typedef union volatile while _Alignas _Alignof _Generic _Noreturn _Static_assert`),
  types: words("char double float int long short signed unsigned void _Bool bool FILE va_list"),
  tokenizer: {
    root: [
      [/^(\s*#\s*include\s*)(<[^>]*>)/, ["macro", "string"]],
      [/^\s*#\s*\w*/, "macro"],
      [/\/\*/, "comment", "@comment"],
      [/\/\/.*/, "comment"],
      [/L?"(?:[^"\\]|\\.)*"?/, "string"],
      [/L?'(?:[^'\\]|\\.)*'?/, "string"],
      [/\.?\d(?:[eEpP][+-]|[\w.])*/, "number"],
      [/[A-Za-z_$][\w$]*/, { cases: { "@keywords": "keyword", "@types": "type", "~\\w+_t": "type", "@default": "" } }],
      [/[{}()[\]]/, "@brackets"],
    ],
    comment: [
      [/[^*]+/, "comment"],
      [/\*\//, "comment", "@pop"],
      [/\*/, "comment"],
    ],
  },
};

const brackets: languages.CharacterPair[] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

export function registerLanguage(): void {
  languages.register({ id: languageId });
  languages.setMonarchTokensProvider(languageId, grammar);
  languages.setLanguageConfiguration(languageId, {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets,
    autoClosingPairs: [...brackets, ['"', '"'], ["'", "'"]].map(([open, close]) => ({
      open,
      close,
      notIn: ["string", "comment"],
    })),
  });
}
