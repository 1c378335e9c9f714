import { expect, test } from "vitest";
import { failures } from "./errors.ts";
import {
  createFileSystem,
  type FileSystem,
  fileContents,
  type OpenFile,
  open,
  readFile,
  rename,
  seek,
  unlink,
  writeFile,
} from "./file-system.ts";

const [readWrite, append, create, exclusive] = [2, 0x8, 0x100, 0x400];

function opened(system: FileSystem, path: string, flags: number) {
  return system.descriptors.get(open(system, path, flags)) as OpenFile;
}

test("a file has one name however it is spelled, and a directory exists while it holds one", () => {
  const system = createFileSystem({ "data/in.txt": Uint8Array.of(1, 2) });
  expect([...readFile(opened(system, "./data//x/../in.txt", 0), 9)]).toEqual([1, 2]);
  expect(open(system, "data", 0)).toBe(failures.EISDIR);
  expect(open(system, "other/out.txt", create)).toBe(failures.ENOENT);
  expect(open(system, "data/in.txt", create | exclusive)).toBe(failures.EEXIST);
  expect(rename(system, "data/in.txt", "/tmp/in.txt")).toBe(0);
  expect(Object.keys(fileContents(system))).toEqual(["/tmp/in.txt"]);
});

test("writing past the end leaves zeros, and appending ignores the position", () => {
  const system = createFileSystem({});
  const file = opened(system, "a", readWrite | create);
  seek(system, 3, 2, 0);
  writeFile(system, file, Uint8Array.of(7));
  writeFile(system, opened(system, "a", readWrite | append), Uint8Array.of(8));
  expect([...fileContents(system).a]).toEqual([0, 0, 7, 8]);
  expect([seek(system, 3, -5, 2), seek(system, 1, 0, 0)]).toEqual([failures.EINVAL, failures.ESPIPE]);
});

test("the room for files is bounded, also for those that are open but have no name", () => {
  const system = createFileSystem({});
  const large = new Uint8Array(40 << 20);
  expect(writeFile(system, opened(system, "a", readWrite | create), large)).toBe(large.length);
  unlink(system, "a");
  expect(writeFile(system, opened(system, "b", readWrite | create), large)).toBe(failures.ENOSPC);
  const results = Array.from({ length: 200 }, () => open(system, "b", 0));
  expect(results.at(-1)).toBe(failures.EMFILE);
});
