import fc from "fast-check";
import { expect, test } from "vitest";
import { readPicture } from "./read.ts";

const colours: Record<string, string> = {
  ff0000ff: "R",
  "00ff00ff": "G",
  "0000ffff": "B",
  ffffffff: "W",
  "000000ff": "K",
  "00000000": ".",
};

/** A letter for each pixel. */
function read(bytes: Uint8Array, name = "a.bmp") {
  const { picture, fault } = readPicture(bytes, name);
  const pixels = picture && Buffer.from(picture.pixels).toString("hex").match(/.{8}/g);
  return { shown: pixels?.map((pixel) => colours[pixel] ?? pixel).join(""), fault };
}

const netpbm = (text: string, hex = "") => Buffer.concat([Buffer.from(text), Buffer.from(hex, "hex")]);

/** Of 2 × 2 pixels. */
function bmp(bits: number, pixels: string, { table = "", height = 2, compression = 0, order = "LE", gap = 0 } = {}) {
  const header = Buffer.alloc(54 + gap);
  const [long, short] =
    order === "LE" ? (["writeInt32LE", "writeInt16LE"] as const) : (["writeInt32BE", "writeInt16BE"] as const);
  header.write("BM");
  for (const [at, value] of [
    [10, 54 + table.length / 2],
    [14, 40],
    [18, 2],
    [22, height],
    [30, compression],
  ])
    header[long](value, at + gap);
  header[short](bits, 28 + gap);
  return Buffer.concat([header, Buffer.from(table + pixels.replaceAll(" ", ""), "hex")]);
}

const table = "0000ff0000ff0000ff000000ffffff00";

test.each([
  ["P1", netpbm("P1 2 2\n10\n0 1"), "KWWK"],
  ["P2", netpbm("P2\n# note\n2 1 # size\n15\n0 15\n"), "KW"],
  ["P3", netpbm("P3\r\n2 2\r\n255\r\n255 0 0 0 255 0 0 0 255 255 255 255"), "RGBW"],
  ["P4", netpbm("P4 2 2\n", "8040"), "KWWK"],
  ["P5 of 16 bits", netpbm("P5 2 1 1000\n", "000003e8"), "KW"],
  ["P6 that starts with the byte of a space", netpbm("P6 2 1 32\n", "200000002000"), "RG"],
  ["1-bit BMP", bmp(1, "80000000 40000000", { table: table.slice(0, 16) }), "RGGR"],
  ["4-bit BMP", bmp(4, "23000000 01000000", { table }), "RGBW"],
  ["8-bit BMP", bmp(8, "02030000 00010000", { table }), "RGBW"],
  ["16-bit BMP", bmp(16, "1f00ff7f 007ce003"), "RGBW"],
  [
    "16-bit BMP with masks",
    bmp(16, "1f00ffff 00f8e007", { compression: 3, table: "00f80000e00700001f000000" }),
    "RGBW",
  ],
  ["24-bit BMP", bmp(24, "ff0000ffffff0000 0000ff00ff000000"), "RGBW"],
  ["32-bit BMP from the top", bmp(32, "0000ff0000ff0000 ff000000ffffff00", { height: -2 }), "RGBW"],
  ["8-bit BMP in runs", bmp(8, "0202 0000 0100 0101 0001", { table, compression: 1 }), "RGBB"],
  ["4-bit BMP in runs", bmp(4, "0223 0000 0003 0100 0001", { table, compression: 2 }), "RGBW"],
])("%s", (_, bytes, shown) => {
  expect(read(bytes)).toEqual({ shown, fault: undefined });
});

test.each([
  [/high byte first.*-pc/, bmp(24, "00".repeat(16), { order: "BE" }), undefined],
  [/^Its first header takes 16 bytes/, bmp(24, "00".repeat(16), { gap: 2 }), undefined],
  [/high byte first.*16 bytes/, bmp(24, "00".repeat(16), { gap: 2, order: "BE" }), undefined],
  [/padded to a multiple of 4 bytes, here from 6 to 8/, bmp(24, "00".repeat(12)), "K.KK"],
  [/table of colours/, bmp(8, "00".repeat(8)), "KKKK"],
  [/within its headers/, bmp(24, "").subarray(0, 30), undefined],
  [/ends after 1 of the 2 pixels/, netpbm("P3 2 1 255 255 0 0 0"), "R."],
  [/"-1" stands in row 1, column 2/, netpbm("P2 2 1 255 0 -1"), "K."],
  [/the value 300/, netpbm("P2 1 1 255 300"), "W"],
  [/should start with P2/, netpbm("P5 1 1 49\n1 1 1\n"), "W"],
  [/has "wide" where the width is due/, netpbm("P3 wide"), undefined],
  [/more than can be shown/, netpbm("P6 99999 99999 255\n"), undefined],
  [/starts with "GI"/, netpbm("GIF89a"), undefined],
])("a malformed one says %s", (words, bytes, shown) => {
  expect(read(bytes)).toEqual({ shown, fault: expect.stringMatching(words) });
});

test("damage anywhere gives a picture or a reason", () => {
  const sound = fc.constantFrom(
    bmp(8, "0202 0001", { table, compression: 1 }),
    bmp(16, "00".repeat(24), { compression: 3, table }),
    netpbm("P5 2 1 9\n", "0102"),
  );
  fc.assert(
    fc.property(sound, fc.nat(70), fc.nat(255), fc.nat(90), (file, at, byte, length) => {
      const { picture, fault } = readPicture(
        Uint8Array.from(file, (old, index) => (index === at ? byte : old)).subarray(0, length),
        "a",
      );
      expect(picture ?? fault).toBeDefined();
    }),
    { numRuns: 500 },
  );
});
