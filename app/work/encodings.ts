import { dosCodePages } from "./dos-code-pages.ts";
import { listed } from "./names.ts";
import type { Reading } from "./work.ts";

/** Those that the page offers, by the names that `decodeText` takes. */
export const encodingTitles: Readonly<Record<string, string>> = {
  "utf-8": "UTF-8",
  gbk: "GBK (Simplified Chinese)",
  big5: "Big5 (Traditional Chinese)",
  shift_jis: "Shift-JIS (Japanese)",
  "euc-jp": "EUC-JP (Japanese)",
  "euc-kr": "EUC-KR (Korean)",
  "windows-1251": "Windows-1251 (Cyrillic)",
  "koi8-r": "KOI8-R (Russian)",
  ibm866: "CP866 (Cyrillic, DOS)",
  "windows-1252": "Windows-1252 (Western European)",
  "windows-1250": "Windows-1250 (Central European)",
  "windows-1254": "Windows-1254 (Turkish)",
  "windows-1253": "Windows-1253 (Greek)",
  "windows-1255": "Windows-1255 (Hebrew)",
  "windows-1256": "Windows-1256 (Arabic)",
  "windows-1257": "Windows-1257 (Baltic)",
  "windows-1258": "Windows-1258 (Vietnamese)",
  "windows-874": "Windows-874 (Thai)",
  cp437: "CP437 (DOS)",
  cp850: "CP850 (Western European, DOS)",
  cp852: "CP852 (Central European, DOS)",
  cp857: "CP857 (Turkish, DOS)",
};

export const encodingTitle = (encoding: string): string =>
  Object.hasOwn(encodingTitles, encoding) ? encodingTitles[encoding] : encoding;

const aliases: ReadonlyMap<string, string> = new Map([
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["euckr", "euc-kr"],
  ["eucjp", "euc-jp"],
  ["gb18030", "gbk"],
]);

/** Our name for an encoding that is spelled as iconv or a browser would, if it can be read. */
export function encodingNamed(spelling: string): string | undefined {
  const name = spelling.toLowerCase();
  if (dosCodePages.has(name)) return name;
  try {
    return aliases.get(name) ?? new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

const charsetFlag = "-finput-charset=";

/** Takes out GCC's option, which is about reading files and not about compiling them. Throws a sentence for the user. */
export function splitCharset(words: readonly string[]): { readonly rest: string[]; readonly encoding?: string } {
  const isCharset = (word: string): boolean => String(word).startsWith(charsetFlag);
  const spelling = words.findLast(isCharset)?.slice(charsetFlag.length);
  const encoding = spelling === undefined ? undefined : encodingNamed(spelling);
  if (spelling !== undefined && !encoding) {
    throw new TypeError(
      `${charsetFlag}${spelling} names no encoding that can be read. Try one of: ${Object.keys(encodingTitles).join(", ")}.`,
    );
  }
  return { rest: words.filter((word) => !isCharset(word)), encoding };
}

export function notesOnGuesses(guesses: readonly Pick<Reading, "name" | "encoding">[]): { text: string }[] {
  return [...new Set(guesses.map(({ encoding }) => encoding))].map((encoding) => {
    const names = guesses.filter((guess) => guess.encoding === encoding).map(({ name }) => name);
    return { text: `The encoding of ${listed(names, 3)} seems to be ${encodingTitle(encoding)}.` };
  });
}

export const howToOverrule = `To name another encoding, give ${charsetFlag}NAME.`;
