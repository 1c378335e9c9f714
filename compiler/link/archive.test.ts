import { expect, it } from "vitest";
import type { DataDefinition, Definition, FunctionDefinition, ObjectFile } from "../mips/object-file.ts";
import { readArchive, sourceName, writeArchive } from "./archive.ts";

const unit = (...definitions: Definition[]): ObjectFile => ({ file: "unit.c", definitions, imports: new Map() });

const counter = (size: number): DataDefinition => ({
  kind: "data",
  name: "counter",
  binding: "local",
  size,
  alignment: 8,
  readOnly: false,
  bytes: Uint8Array.of(1, 255),
  relocations: [],
});

const user = (name: string, symbol: string): FunctionDefinition => ({
  kind: "function",
  name,
  binding: "global",
  words: Uint32Array.of(0xffff_ffff, 0x03e0_0008),
  relocations: [{ offset: 4, kind: "low", symbol, addend: -70_000 }],
  layout: {
    frame: { size: 2 ** 30, usesFramePointer: true, saved: [{ register: 31, offset: -8, size: 8 }], prologueSize: 8 },
    jumpTables: [{ offset: 4, targets: [0, 400] }],
    lines: [],
    probes: [],
    slots: [],
  },
});

it("gives back a definition as it was written, even if it uses a name from outside", () => {
  const archive = readArchive(writeArchive([unit(user("start", "main"))]));
  expect(archive.find("start")).toEqual(user("start", "main"));
  expect(archive.find("main")).toBeUndefined();
});

it("keeps the static names of its units apart, and out of sight", () => {
  const units = [unit(user("first", "counter"), counter(8)), unit(user("second", "counter"), counter(16))];
  const archive = readArchive(writeArchive(units));
  const used = ["first", "second"].map((name) => archive.find(archive.find(name)?.relocations[0].symbol ?? ""));
  expect(used).toMatchObject([{ size: 8 }, { size: 16, bytes: Uint8Array.of(1, 255) }]);
  expect(sourceName(used[0]?.name ?? "")).toBe("counter");
  expect(archive.names()).toEqual(["first", "second"]);
});

it("refuses a name defined twice, and a file cut short", () => {
  expect(() => writeArchive([unit(user("f", "g")), unit(user("f", "g"))])).toThrow("defines f a second time");
  expect(() => readArchive(writeArchive([unit(user("f", "g"))]).subarray(0, -1))).toThrow("damaged");
});
