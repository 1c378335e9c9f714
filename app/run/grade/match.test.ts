import { expect, test } from "vitest";
import { firstDifference } from "./match.ts";

test.each([
  ["exact", "a b\n", "a b"],
  ["exact", "a b", "a b \n\n"],
  ["words", "Sum: 12\nDone", "sum :12 DONE\n"],
  ["words", "ÉTÉ", "été"],
  ["contains", "is prime\n", "Number? 7 is prime."],
  ["numbers", "12 3.5", "Enter 3 numbers: Sum = 12, mean = 3.50."],
  ["numbers", "-4 0", "From 1-4: x=-4, y=-0.00"],
  ["numbers", "0.5 1000", "p = .5; n = 1e3"],
  ["numbers", "5", "Result...5"],
  ["numbers", "7", "--7--"],
  ["numbers", "007", "7"],
])("%s takes %j for %j", (match, expected, actual) => {
  expect(firstDifference(expected, actual, match)).toBeUndefined();
});

/** The bar is where the difference is marked. */
test.each([
  ["exact", "a| b", "a|\tb"],
  ["exact", "a|\nb", "a| \nb"],
  ["exact", "|a", "| a"],
  ["exact", "ab|c", "ab|"],
  ["exact", "|😀", "|😁"],
  ["words", "|1 23", "|12 3"],
  ["words", "sum|", "sum |4"],
  ["contains", "is |prime", "7 is |not prime"],
  ["contains", "|yes", "no|"],
  ["numbers", "12 |3.5", "2 values: 12 |3.51"],
  ["numbers", "|4", "x = |-4"],
  ["numbers", "|9007199254740993", "|9007199254740992"],
  ["numbers", "1 |2", "1|"],
  ["numbers", "|5", "5, and then |6"],
])("%s tells %j from %j", (match, expected, actual) => {
  expect(firstDifference(expected.replace("|", ""), actual.replace("|", ""), match)).toEqual({
    expected: expected.indexOf("|"),
    actual: actual.indexOf("|"),
  });
});
