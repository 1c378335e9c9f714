import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeOutput, OutputDecoder } from "./output-decoder.ts";

const bytes = (latin1: string) => Buffer.from(latin1, "latin1");

test.each([
  ["\xc9\xcd\xcd\xbb\n\xbaHi\xba\n\xc8\xcd\xcd\xbc", "╔══╗\n║Hi║\n╚══╝"],
  ["\xda\xc4MENU\xc4\xbf", "┌─MENU─┐"],
  ["\x1b[1;1H\xc9\x1b[36m\xcd", "\x1b[1;1H╔\x1b[36m═"],
  ["\xc9cole, caf\xe9, a\xe7\xe3o \xe9 Stra\xdfe", "École, café, ação é Straße"],
  ["n\xa3mero, caf\x82, 25\xf8C, x\xfd, \xdbO\xdb \xfe", "número, café, 25°C, x², █O█ ■"],
  ["\xba\xc3\xbcber\xba", "║über║"],
  ["\xed\xa0\x80", "φáÇ"],
])("%j is shown as %s", (output, shown) => {
  expect(decodeOutput(bytes(output))).toBe(shown);
});

test("UTF-8 is never changed", () => {
  const isKept = (text: string) => decodeOutput(Buffer.from(text)) === text;
  fc.assert(fc.property(fc.string({ unit: "binary" }), isKept));
});

test("where the output is cut makes no difference, and no byte is dropped", () => {
  const byte = fc.oneof(fc.integer({ min: 0x80, max: 0xff }), fc.constantFrom(0x20, 0x61, 0x1b, 0x5b, 0xcd, 0xbb));
  // Once a frame is drawn, a block is shown at once, even if it might have begun a character.
  const noBlock = byte.filter((value) => value < 0xdb || value > 0xde);
  const property = fc.property(fc.array(fc.array(noBlock, { maxLength: 3 })), (pieces) => {
    const decoder = new OutputDecoder();
    const text = pieces.map((piece) => decoder.decode(Uint8Array.from(piece))).join("") + decoder.flush();
    expect(text).toBe(decodeOutput(Uint8Array.from(pieces.flat())));
    expect(4 * text.length).toBeGreaterThanOrEqual(pieces.flat().length);
  });
  fc.assert(property, { numRuns: 2000 });
});
