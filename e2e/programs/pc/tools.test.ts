import { expect, test } from "vitest";
import { cellsOf, cellsWithin } from "../../../runtime/debug/picture/model.ts";
import { causesOf, compareC, program } from "../compare/support.ts";
import { Walk } from "../debug/walk.ts";

test("the debugger reads little-endian values, and goes back over a misaligned store", () => {
  const walk = new Walk(
    `#include <stdint.h>
_Alignas(4096) char pages[8192];
int main(void) {
    struct { unsigned low : 3, high : 9, unset : 4; } bits;
    struct __attribute__((packed)) { char tag; int wide : 30; double real; } tight = {1, -5, 0.25};
    int length = 3, row[length], word = 0x01020304, *pointer = &word;
    long double quarter = 0.25L;
    bits.low = 6, bits.high = 300, row[2] = 7;
    *(int32_t *)(pages + 4094) = 0x05060708;
    return 0;
}`,
    { flags: ["-pc"] },
  ).runTo("return 0");
  // It stops at a mistake first.
  expect(walk.here()).toContain("0x05060708");
  walk.move("continue");
  const watches = [
    "bits.low",
    "bits.high",
    "tight.wide",
    "tight.real",
    "*pointer",
    "quarter",
    "sizeof row",
    "+pages[4096]",
  ];
  expect(watches.map((each) => walk.watch(each))).toEqual(["6", "300", "-5", "0.25", "16909060", "0.25", "12", "6"]);
  const cells = cellsOf(walk.look().picture).flatMap(cellsWithin);
  const cell = (name: string) => cells.find(({ expression }) => expression === name);
  expect([cell("word")?.bytes, cell("bits.low")?.bytes, cell("bits.unset")?.kind]).toEqual([
    "04 03 02 01",
    "110",
    "unset",
  ]);
  expect(walk.seek(1).watch("+pages[4096]")).toBe("0");
});

test.each([
  ["long n = 1;", 'unsigned char *first = (unsigned char *)&n;\nprintf("%d", *first);', "abi-byte-order:4"],
  ["union { long n; char bytes[8]; } u = {1};", 'printf("%d", u.bytes[0]);', "abi-byte-order:4"],
  ["", '#ifdef sgi\nputs("IRIX");\n#endif', "abi-macros:4"],
])("Compare does not blame the sizes for %s %s", async (declarations, body, cause) => {
  expect(causesOf(await compareC(program(declarations, body), "-n32", "-pc"))).toEqual([cause]);
});
