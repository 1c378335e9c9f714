import { libraryFactsName } from "../../runtime/isa/debug-info.ts";
import type { ObjectFile } from "../mips/object-file.ts";

/** No code uses the library's description of itself, so only this reference makes the linker keep it. */
export function libraryFactsReference(file: string, pointerSize: 4 | 8): ObjectFile {
  const kind = pointerSize === 8 ? "doubleword" : "word";
  const reference = {
    name: ".library-facts",
    size: pointerSize,
    alignment: pointerSize,
    readOnly: true,
    bytes: new Uint8Array(),
    relocations: [{ offset: 0, kind, symbol: libraryFactsName, addend: 0 }],
  } as const;
  return { file, definitions: [{ kind: "data", binding: "global", ...reference }], imports: new Map() };
}
