import headersUrl from "../../build/toolchain/headers.json?url";
import library64Url from "../../build/toolchain/libc-64.bin?url";
import libraryN32Url from "../../build/toolchain/libc-n32.bin?url";
import libraryO32Url from "../../build/toolchain/libc-o32.bin?url";
import libraryPcUrl from "../../build/toolchain/libc-pc.bin?url";
import { type Archive, readArchive } from "../../compiler/link/archive.ts";
import type { Headers } from "../../compiler/project.ts";
import type { AbiName } from "../../runtime/isa/executable.ts";
import { reportFailedDownload } from "./downloads.ts";

const libraryUrls: Readonly<Record<AbiName, string>> = {
  o32: libraryO32Url,
  n32: libraryN32Url,
  "64": library64Url,
  pc: libraryPcUrl,
};

/** The C library's headers and archives, each fetched when it is first needed and kept from then on. */
export class Assets {
  private readonly loadedHeaders = new Map<string, Promise<Headers>>();
  private readonly loadedLibraries = new Map<string, Promise<Archive>>();

  headers(): Promise<Headers> {
    return load(this.loadedHeaders, headersUrl, (response) => response.json());
  }

  library(abi: AbiName): Promise<Archive> {
    return load(this.loadedLibraries, libraryUrls[abi], async (response) =>
      readArchive(new Uint8Array(await response.arrayBuffer())),
    );
  }
}

/** A failure is not kept, so that the next request tries again. */
function load<Value>(
  loaded: Map<string, Promise<Value>>,
  url: string,
  read: (response: Response) => Promise<Value>,
): Promise<Value> {
  const known = loaded.get(url);
  if (known) return known;
  const loading = download(url, read);
  loaded.set(url, loading);
  loading.catch(() => loaded.delete(url));
  return loading;
}

/** Some hosts answer for a missing file with their front page, so what cannot be read counts as missing too. */
async function download<Value>(url: string, read: (response: Response) => Promise<Value>): Promise<Value> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The host answered with status ${response.status}.`);
    return await read(response);
  } catch (cause) {
    reportFailedDownload();
    throw new Error("The C library could not be downloaded.", { cause });
  }
}
