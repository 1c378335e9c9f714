import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { firstHostCall, libraryProblems, systemCalls, terminalRequests } from "../../os/call-numbers.ts";
import { hostCallNumbers, hostCalls } from "./host-calls.ts";
import { mathFunctions } from "./math-functions.ts";

const header = readFileSync(new URL("../src/calls.h", import.meta.url), "utf8");

function numbersInC(prefix: string) {
  const entries = [...header.matchAll(new RegExp(`\\b${prefix}_(\\w+) = (\\d+)`, "g"))];
  const camelCase = (name = "") => name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(entries.map(([, name, number]) => [camelCase(name), Number(number)]));
}

test("the C side knows the system calls and the problems by the system's own numbers", () => {
  expect(systemCalls).toMatchObject(numbersInC("CALL"));
  expect(numbersInC("CALL")).toHaveProperty("exit");
  expect(numbersInC("TERMINAL")).toEqual(terminalRequests);
  expect(numbersInC("PROBLEM")).toEqual(libraryProblems);
});

test("the C side and the host agree on the host calls", () => {
  const inC = numbersInC("HOST");
  const mathematics = Object.fromEntries(mathFunctions.map(({ name, number }) => [name, number]));
  expect(inC).toEqual({ ...hostCallNumbers, ...mathematics });
  expect(Object.keys(hostCalls).map(Number)).toEqual(Object.values(inC));
  expect(Math.min(...Object.values(inC))).toBe(firstHostCall);
});
