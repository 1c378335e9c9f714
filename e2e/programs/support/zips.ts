import { zipSync } from "fflate";
import { crc32 } from "../../../app/work/opening/zip-directory.ts";

export const zipOf = (files: Readonly<Record<string, string | Uint8Array>>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])), { level: 1 });

interface RawEntry {
  readonly name: string | Buffer;
  readonly data?: string;
  readonly flags?: number;
  readonly method?: number;
  readonly checksum?: number;
  readonly extra?: Buffer;
}

const words = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

/** A zip as another tool might write it: nothing is compressed, and no name is flagged as UTF-8. */
export function rawZip(entries: readonly RawEntry[]): Uint8Array {
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const { flags = 0, method = 0, extra = Buffer.alloc(0), ...entry } of entries) {
    const [name, data] = [Buffer.from(entry.name), Buffer.from(entry.data ?? "")];
    const sizes = longs(entry.checksum ?? crc32(data), data.length, data.length);
    const common = [words(20, flags, method, 0, 0), sizes, words(name.length, extra.length)];
    directory = Buffer.concat([
      directory,
      longs(0x02014b50),
      words(20),
      ...common,
      words(0, 0, 0),
      longs(0, body.length),
      name,
      extra,
    ]);
    body = Buffer.concat([body, longs(0x04034b50), ...common, name, extra, data]);
  }
  const end = [
    longs(0x06054b50),
    words(0, 0, entries.length, entries.length),
    longs(directory.length, body.length),
    words(0),
  ];
  return Buffer.concat([body, directory, ...end]);
}

const printing = (header: string): string =>
  `#include <stdio.h>\n#include "${header}"\nint main(void) { printf("%d", N); }`;
const reading = (name: string): string =>
  `#include <stdio.h>\nint main(void) { int n = 0; fscanf(fopen("${name}", "r"), "%d", &n); printf("%d", n); }`;
const header = "#define N 42\n";

/** As students hand them in. Each prints 42. */
export const studentZips = {
  "a build folder": zipOf({
    "lab/main.c": printing("a.h"),
    "lab/a.h": header,
    "lab/cmake-build-debug/CMakeFiles/3.28/CompilerIdC/CMakeCCompilerId.c": "int main(void) { return 0; }",
  }),
  "decomposed names": rawZip([
    { name: "TP/main.c", data: reading("données.txt") },
    { name: "TP/donne\u0301es.txt", data: "42\n" },
  ]),
  "a doubled folder": zipOf({ "Lab1/Lab1/main.c": reading("data.txt"), "Lab1/Lab1/data.txt": "42\r\n" }),
  "an editor's cache": zipOf({
    "lab/main.c": printing("a.h"),
    "lab/a.h": header,
    "lab/.vs/lab/v17/Browse.VC.db": new Uint8Array(9_000_000),
  }),
  "an include folder": zipOf({
    "lab/src/main.c": printing("a.h"),
    "lab/include/a.h": header,
    "lab/Makefile": "CFLAGS=-Iinclude\n",
  }),
  "names in UTF-8": rawZip([
    { name: "lab/main.c", data: printing("größe.h") },
    { name: "lab/größe.h", data: header },
    { name: "lab/übung.c", data: "int u;\n" },
  ]),
};
