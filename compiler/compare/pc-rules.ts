/** The points on which a PC differs from SGI's targets, beyond sizes: its library, its processor and GCC's choices. */

import { type Abi, abis } from "../../runtime/isa/abi.ts";
import { holdsWideNumber, libraryCallee, pointeeOf, withoutCasts } from "../check/lint/transfers.ts";
import { sizeOf } from "../check/measure.ts";
import type { Call, Expression } from "../check/tree.ts";
import { asConverted } from "../check/tree-outline.ts";
import type { CType } from "../check/types.ts";
import { walk } from "../check/walk.ts";
import type { Reading } from "../dialect/rule.ts";
import type { Span } from "../source/span.ts";
import { type AbiRule, byteOrder } from "./abi-rule.ts";
import type { Term } from "./results.ts";

const pcRule = (id: string, title: string, read: (abi: Abi) => Omit<Reading, "cite">): AbiRule => ({
  id,
  title,
  readingIn: ({ abi }) => ({ ...read(abis[abi]), cite: "C Prism" }),
});

const isGlibc = ({ library }: Abi): boolean => library === "glibc";

export const randomNumbers = pcRule("abi-rand", "The numbers that rand gives", (abi) => ({
  value: `0 to ${isGlibc(abi) ? 2147483647 : 32767}`,
  because: `Each library has a generator of its own, so one seed gives other numbers. This is ${isGlibc(abi) ? "glibc's" : "the standard's example"}.`,
}));

export const pointerFormat = pcRule("abi-pointer-format", "How %p writes a pointer", (abi) => ({
  value: isGlibc(abi) ? "with 0x, and null as (nil)" : "bare hexadecimal digits",
  because: "C leaves the form to the library.",
}));

export const wideCharacters = pcRule("abi-wide-char", "Wide characters and locales", ({ wideCharType }) =>
  wideCharType === "int"
    ? { value: "32 bits", because: "A wchar_t holds any letter, and there are UTF-8 locales." }
    : { value: "8 bits", because: "A wchar_t is one byte, so a letter beyond ASCII takes several." },
);

export const argumentOrder = pcRule("abi-argument-order", "The order in which arguments are evaluated", (abi) => ({
  value: abi.followsGcc ? "last to first" : "first to last",
  because: "C leaves the order to the compiler.",
}));

export const enumType = pcRule("abi-enum-type", "The type of an enum without negative constants", (abi) => ({
  value: abi.followsGcc ? "unsigned int" : "int",
  because: "C leaves it to the compiler, as long as it holds every constant.",
}));

export const badDivision = pcRule("abi-division", "An integer division that has no result", (abi) => ({
  value: `SIG${abi.divisionSignal}`,
  because: abi.trapsDivisionOverflow
    ? "A divisor of zero raises it, and so does the least integer divided by -1."
    : "A divisor of zero raises it. The least integer divided by -1 wraps around.",
}));

export const misalignment = pcRule("abi-alignment", "A value at an address that is no multiple of its size", (abi) =>
  abi.allowsMisaligned
    ? { value: "works", because: "A PC's processor reads and writes at any address, though C does not promise it." }
    : { value: "SIGBUS", because: "A MIPS processor refuses such a load or store." },
);

export const badConversion = pcRule(
  "abi-bad-conversion",
  "A floating value that is too large for an integer",
  (abi) => ({
    value: `the ${abi.invalidConversion} value`,
    because: "C does not define the result, so the processor decides.",
  }),
);

export const pcRules: readonly AbiRule[] = [
  ...[randomNumbers, pointerFormat, wideCharacters, argumentOrder],
  ...[enumType, badDivision, misalignment, badConversion],
];

const randomFunctions = /^(?:rand|rand_r|random)$/;
const letterFunctions = /^(?:setlocale|wc[a-z]+|mb[a-z]+|tow[a-z]+|isw[a-z]+|f?getwc(?:har)?|btowc)$/;
const copiers: ReadonlySet<string> = new Set(["memcpy", "memmove", "memcmp"]);
const fileMovers: ReadonlySet<string> = new Set(["fread", "fwrite", "read", "write"]);

/** The call of which the term is an argument. */
export function callAround({ visit }: Term): Call | undefined {
  const node = asConverted(visit).parent?.node;
  return node?.kind === "call" ? node : undefined;
}

const pieceOf = (type: CType | undefined): CType | undefined => (type?.kind === "array" ? pieceOf(type.element) : type);

/** Whether the bytes of one are cut into numbers in another way than those of the other. */
function cutsOtherwise(first: Expression, second: Expression): boolean {
  const [one, other] = [first, second].map((each) => pieceOf(pointeeOf(each)));
  if (!one || !other || one.kind === "void" || other.kind === "void") return false;
  if (!holdsWideNumber(one) && !holdsWideNumber(other)) return false;
  if (one.kind === "record" && other.kind === "record") return one.definition !== other.definition;
  return one.kind === "record" || other.kind === "record" || sizeOf(one) !== sizeOf(other);
}

/** The memory whose bytes a call of the library moves or compares as they lie, where their order shows. */
export function rawMemoryOf(call: Call): Expression | undefined {
  const name = libraryCallee(call) ?? "";
  const [first, second] = call.arguments;
  if (call.arguments.length < 3) return undefined;
  if (copiers.has(name)) return cutsOtherwise(first, second) ? first : undefined;
  const memory = name.startsWith("f") ? first : second;
  const type = fileMovers.has(name) ? pointeeOf(memory) : undefined;
  return type && holdsWideNumber(type) ? memory : undefined;
}

/** `unsigned char *bytes = object`, as a function does that shows any object byte by byte. */
export function seesBytesOfVoid({ visit }: Term): boolean {
  const { node, parent } = visit;
  if (node.kind !== "name" || node.type.kind !== "pointer" || node.type.target.kind !== "void") return false;
  const type = parent?.node.kind === "conversion" ? parent.node.type : undefined;
  return type?.kind === "pointer" && type.target.kind === "integer" && type.target.name === "unsigned char";
}

function hasEffect(argument: Expression): boolean {
  let isFound = false;
  walk(argument, {
    enter: (node) => {
      const isPureCall = /^(?:str|is|to|f?abs|sqrt|pow)/.test(libraryCallee(node) ?? "");
      isFound ||= node.kind === "assignment" || node.kind === "update" || (node.kind === "call" && !isPureCall);
      return !isFound && node.kind !== "sizeof";
    },
  });
  return isFound;
}

const isLiteral = (argument: Expression): boolean =>
  ["integer", "floating", "string", "sizeof"].includes(withoutCasts(argument).kind);

const dependsOnOrder = (call: Call): boolean =>
  call.arguments.filter((each) => !isLiteral(each)).length > 1 && call.arguments.some(hasEffect);

const hasPointerFormat = (node: Expression): boolean =>
  node.kind === "string" && /%[-#\d]*p/.test(new TextDecoder().decode(node.bytes).replaceAll("%%", ""));

/** Whether the two sides have a wide character here, or an array of them. */
export function isWideCharacter(left: CType, right: CType): boolean {
  const names = [left, right].map(pieceOf).map((type) => type?.kind === "integer" && type.name);
  return names.includes("unsigned char") && names.includes("int");
}

/** The rules that show in one term. Those on which the two sides agree are dropped later. */
export function pcUses(left: Term, right: Term): { readonly rule: string; readonly span: Span }[] {
  const [node, other] = [left.visit.node, right.visit.node];
  const callee = libraryCallee(node) ?? "";
  const call = callAround(left);
  const isArgument = (argument: Expression | undefined): boolean => argument === asConverted(left.visit).node;
  const isEnum =
    node.type.kind === "integer" &&
    other.type.kind === "integer" &&
    node.type.enumeration !== undefined &&
    node.type.signed !== other.type.signed;
  const uses = [
    randomFunctions.test(callee) && ([randomNumbers, node] as const),
    letterFunctions.test(callee) && ([wideCharacters, node] as const),
    isEnum && ([enumType, node] as const),
    seesBytesOfVoid(left) && ([byteOrder, node] as const),
    call && libraryCallee(call)?.endsWith("printf") && hasPointerFormat(node) && ([pointerFormat, call] as const),
    call && isArgument(call.arguments[0]) && dependsOnOrder(call) && ([argumentOrder, call] as const),
    call && isArgument(rawMemoryOf(call)) && ([byteOrder, call] as const),
  ];
  return uses.flatMap((use) => (use ? { rule: use[0].id, span: use[1].span } : []));
}
