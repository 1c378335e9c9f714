/** Programs whose two halves call each other through generated signatures, and check every value that arrives. */

import fc from "fast-check";
import { abis } from "../../../runtime/isa/abi.ts";
import type { AbiName } from "../../../runtime/isa/executable.ts";

const integers = ["signed char", "unsigned char", "short", "unsigned short", "int", "unsigned", "long", "long long"];
const promotions: Readonly<Record<string, string>> = {
  "signed char": "int",
  "unsigned char": "int",
  short: "int",
  "unsigned short": "int",
  float: "double",
};

type Type =
  | { readonly kind: "scalar"; readonly name: string }
  | { readonly kind: "struct" | "union"; readonly members: readonly Member[] };

interface Member {
  readonly type: Type;
  readonly length: number | undefined;
}

export interface Signature {
  readonly result: Type | undefined;
  readonly parameters: readonly Type[];
  /** `variadic` names the first parameters only; `old` has no prototype. */
  readonly style: "prototype" | "variadic" | "old";
  readonly namedCount: number;
  readonly throughPointer: boolean;
}

const scalarOf = (...names: string[]): fc.Arbitrary<Type> =>
  fc.constantFrom(...names).map((name) => ({ kind: "scalar", name }));
const floating = scalarOf("float", "double");
const scalar = fc.oneof(scalarOf(...integers, "char *"), floating);

function aggregateOf(type: fc.Arbitrary<Type>, maxLength: number): fc.Arbitrary<Type> {
  const length = fc.constantFrom(undefined, undefined, undefined, undefined, undefined, 1, 3, 7);
  return fc.record({
    kind: fc.constantFrom("struct", "struct", "struct", "union"),
    members: fc.array(fc.record({ type, length }), { minLength: 1, maxLength }),
  });
}

const aggregate = fc.oneof(
  aggregateOf(floating, 2),
  aggregateOf(scalar, 2),
  aggregateOf(fc.oneof(scalar, scalar, aggregateOf(scalar, 2)), 5),
);

export const signatures: fc.Arbitrary<Signature> = fc.record({
  result: fc.option(fc.oneof(scalar, aggregate, aggregate), { nil: undefined }),
  parameters: fc.array(fc.oneof(scalar, scalar, aggregate), { minLength: 1, maxLength: 11, size: "max" }),
  style: fc.constantFrom("prototype", "prototype", "variadic", "old"),
  namedCount: fc.integer({ min: 1, max: 9 }),
  throughPointer: fc.boolean(),
});

function spell(type: Type): string {
  if (type.kind === "scalar") return type.name;
  const members = type.members.map(({ type, length }, at) => `${spell(type)} m${at}${length ? `[${length}]` : ""};`);
  return `${type.kind} { ${members.join(" ")} }`;
}

/** Each scalar in an object, with a constant for it that fills all its bytes. A union has its first member. */
function leavesOf(type: Type, path: string, seed: number): { path: string; value: string }[] {
  if (type.kind === "scalar") {
    const bits = BigInt.asUintN(64, BigInt(seed + 1) * 0x9e37_79b9_7f4a_7c15n);
    const number = type.name === "float" || type.name === "double" ? `${seed}.1` : `0x${bits.toString(16)}ULL`;
    return [{ path, value: `(${type.name}) ${type.name === "char *" ? "(long) " : ""}${number}` }];
  }
  return type.members.slice(0, type.kind === "union" ? 1 : undefined).flatMap((member, at) =>
    Array.from({ length: member.length ?? 1 }, (_, element) => {
      const inner = `${path}.m${at}${member.length ? `[${element}]` : ""}`;
      return leavesOf(member.type, inner, (31 * seed + 7 * at + element) % 100_003);
    }).flat(),
  );
}

const promoted = (type: Type): Type =>
  type.kind === "scalar" ? { kind: "scalar", name: promotions[type.name] ?? type.name } : type;

/** A function `SELF(n)` of this signature, and a function that calls `OTHER(n)`, which has it too. */
function functionsFor({ result, style, throughPointer, ...signature }: Signature, id: number): string {
  const namedCount = style === "variadic" ? Math.min(signature.namedCount, signature.parameters.length) : 99;
  // va_start needs a last named parameter that promotion leaves alone.
  const types = signature.parameters.map((type, at) =>
    style === "old" || at >= namedCount - 1 ? promoted(type) : type,
  );
  const variables = types.map((type, at) => ({ name: `p${at}`, typeName: `T${id}_${at}`, type, seed: 13 * id + at }));
  const returned = result ? [{ name: "r", typeName: `R${id}`, type: result, seed: 13 * id + 12 }] : [];
  type Variable = (typeof variables)[number];
  const leaves = (list: readonly Variable[]) => list.flatMap(({ type, name, seed }) => leavesOf(type, name, seed));
  const declare = (list: readonly Variable[]): string[] => list.map(({ typeName, name }) => `${typeName} ${name}`);
  const fill = (list: readonly Variable[]): string[] => leaves(list).map(({ path, value }) => `${path} = ${value}`);
  const check = (list: readonly Variable[]): string[] =>
    leaves(list).map(({ path, value }) => `if (${path} != ${value}) say(SIDE " got a wrong ${path} in ${id}\\n")`);

  const [named, unnamed] = [variables.slice(0, namedCount), variables.slice(namedCount)];
  const list = [...declare(named), ...(style === "variadic" ? ["..."] : [])].join(", ");
  const [resultType, prototype] = [result ? `R${id}` : "void", style === "old" ? "" : list];
  const fetch = unnamed.map(({ typeName, name }) => `${typeName} ${name} = va_arg(rest, ${typeName})`);
  const start = style === "variadic" ? ["va_list rest", `va_start(rest, p${namedCount - 1})`, ...fetch] : [];
  const callee = [
    ...start,
    ...check(variables),
    ...declare(returned),
    ...fill(returned),
    `return ${result ? "r" : ""}`,
  ];
  const call = `${throughPointer ? `pointer${id}` : `OTHER(${id})`}(${variables.map(({ name }) => name).join(", ")})`;
  const caller = [...declare([...variables, ...returned]), ...fill(variables), result ? `r = ${call}` : call];
  const body = (statements: readonly string[]): string => `{\n${statements.map((each) => `  ${each};\n`).join("")}}`;
  return [
    ...[...variables, ...returned].map(({ type, typeName }) => `typedef ${spell(type)} ${typeName};`),
    `${resultType} OTHER(${id})(${prototype});`,
    `static ${resultType} (*volatile pointer${id})(${prototype}) = OTHER(${id});`,
    `${resultType} SELF(${id})(${list}) ${body(callee)}`,
    `void SELF(call${id})(void) ${body([...caller, ...check(returned)])}`,
  ].join("\n");
}

/** One half of the program. Its `SELF(all)` makes every call, with values live across each in the saved registers. */
export function halfOfProgram(list: readonly Signature[], self: string, other: string): string {
  const kept = Array.from({ length: 10 }, (_, at) => at);
  return [
    "#include <stdarg.h>",
    `#define SIDE "${self}"\n#define SELF(name) ${self}_##name\n#define OTHER(name) ${other}_##name`,
    "void say(const char *);",
    ...list.map(functionsFor),
    `static void (*const calls[])(void) = { ${list.map((_, id) => `SELF(call${id})`).join(", ")} };`,
    "static volatile int one = 1;",
    "void SELF(all)(void (*inner)(void)) {",
    ...kept.map((at) => `  long i${at} = one + ${at}; double d${at} = one + ${at};`),
    `  for (int id = 0; id < ${list.length}; id++) calls[id]();`,
    "  inner();",
    ...kept.map((at) => `  if (i${at} != ${at + 1} || d${at} != ${at + 1}) say(SIDE " lost a saved register\\n");`),
    "}",
    "",
  ].join("\n");
}

/** Linux's numbers. */
const systemCalls = {
  o32: { write: 4004, exit: 4001 },
  n32: { write: 6001, exit: 6058 },
  n64: { write: 5001, exit: 5058 },
};

/** Stands in for a C library. Each half runs once inside the other, so each must preserve the other's registers. */
export const harnessFor = (abi: AbiName): string => `
  static long system_call(long number, long first, const void *second, long third) {
    register long v0 __asm__("$2") = number;
    register long a0 __asm__("$4") = first, a1 __asm__("$5") = (long) second, a2 __asm__("$6") = third;
    __asm__ volatile("syscall" : "+r"(v0) : "r"(a0), "r"(a1), "r"(a2)
      : "$1", "$3", "$7", "$8", "$9", "$10", "$11", "$12", "$13", "$14", "$15", "$24", "$25", "hi", "lo", "memory");
    return v0;
  }
  void say(const char *text) { while (*text) system_call(${systemCalls[abis[abi].convention].write}, 1, text++, 1); }
  void *memcpy(void *to, const void *from, __SIZE_TYPE__ size) {
    while (size--) ((volatile char *) to)[size] = ((const char *) from)[size];
    return to;
  }
  void __copy_bytes(void *to, const void *from, __SIZE_TYPE__ size) { memcpy(to, from, size); }
  void ours_all(void (*)(void)), theirs_all(void (*)(void));
  static void innermost(void) { say("done\\n"); }
  static void inner(void) { theirs_all(innermost); }
  static void middle(void) { ours_all(inner); }
  void __start(void) { theirs_all(middle); system_call(${systemCalls[abis[abi].convention].exit}, 0, 0, 0); }
`;
