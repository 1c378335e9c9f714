/** Gives the files of a zip their names. Windows writes those in the code page of the user's country, and does not say which. */
import { decodeText, isUtf8 } from "../decode.ts";
import { isPlausible, joinLines } from "../foreign-lines.ts";
import { largestWork } from "../limits.ts";
import { baseName, isForCompiler } from "../names.ts";
import { type ReadSettings, readSources } from "../readings.ts";
import type { BinaryFile } from "../work.ts";
import type { Entry } from "./entry.ts";
import { readZipDirectory, type ZipEntry } from "./zip-directory.ts";

/** The code page of names on a computer whose text files are in this encoding. */
const nameEncodings: Readonly<Record<string, string>> = {
  "windows-1252": "cp850",
  "windows-1250": "cp852",
  "windows-1251": "ibm866",
  "windows-1254": "cp857",
  gbk: "gbk",
  big5: "big5",
  shift_jis: "shift_jis",
  "euc-kr": "euc-kr",
};

/** What the format prescribes. */
const standardEncoding = "cp437";

/** Throws a sentence for the user. */
export async function entriesOfZip(zip: Uint8Array, settings: ReadSettings): Promise<Entry[]> {
  const entries = readZipDirectory(zip);
  const isUnknown = ({ rawName, unicodeName = rawName }: ZipEntry): boolean => !isUtf8(unicodeName);
  const unknown = entries.filter(isUnknown).map(({ rawName }) => rawName);
  const encoding = unknown.length > 0 ? await encodingOfNames(unknown, entries, settings) : undefined;
  return entries
    .map((entry) => {
      const name = isUnknown(entry)
        ? decodeText(entry.rawName, encoding)
        : decodeText(entry.unicodeName ?? entry.rawName, "utf-8");
      // Only now, since the second byte of a character in Shift-JIS or GBK may be that of a backslash.
      return { ...entry, name: name.replaceAll("\\", "/").replace(/^(\.?\/)+/, "") };
    })
    .filter(({ name }) => name !== "" && !name.endsWith("/"));
}

/** The best evidence is a source that names one of the files. The next best is the encoding of the sources. */
async function encodingOfNames(
  names: readonly Uint8Array[],
  entries: readonly ZipEntry[],
  settings: ReadSettings,
): Promise<string> {
  const { files, readings } = await readSources(await someSources(entries), settings);
  const isMentioned = (name: string): boolean =>
    /\P{ASCII}/u.test(name) && files.some(({ text }) => text.includes(name));
  const mentioned = [standardEncoding, ...Object.values(nameEncodings), "windows-1251", "windows-1252"].find(
    (encoding) => names.some((name) => isMentioned(baseName(decodeText(name, encoding).replaceAll("\\", "/")))),
  );
  if (mentioned) return mentioned;
  const all = joinLines(names);
  const fits = (encoding: string | undefined): encoding is string =>
    encoding !== undefined && isPlausible(decodeText(all, encoding).replace(/\.\w+$/gm, ""));
  const ofSources = nameEncodings[settings.encoding ?? readings.at(0)?.encoding ?? ""];
  if (fits(ofSources)) return ofSources;
  // An accent here and there is too little for the detector, and is what a Western name looks like.
  const western = [standardEncoding, "cp850"].find((encoding) => hasOnlyLoneAccents(decodeText(all, encoding)));
  return western ?? [(await settings.loadDetector())(all)].find(fits) ?? standardEncoding;
}

const hasOnlyLoneAccents = (text: string): boolean =>
  !/[^\p{ASCII}À-ÿºª°]|\P{ASCII}{3}/u.test(text) && /[a-z]\P{ASCII}|\P{ASCII}[a-z]{2}/iu.test(text);

async function someSources(entries: readonly ZipEntry[]): Promise<BinaryFile[]> {
  const sources: BinaryFile[] = [];
  let room = largestWork;
  for (const { rawName, size, problem, read } of entries) {
    const name = decodeText(rawName, standardEncoding);
    if (problem || size > room || !isForCompiler(name) || name.startsWith("__MACOSX")) continue;
    room -= size;
    try {
      sources.push({ name, bytes: await read() });
    } catch {
      // It is reported when the project is read.
    }
  }
  return sources;
}
