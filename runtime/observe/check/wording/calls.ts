/** The words for a call whose two sides disagree. */
import type { DebugType, PassedArgument, ProbeNote, SourceSpan } from "../../../isa/debug-info.ts";
import type { Finding } from "../../../machine/fault.ts";
import { counted } from "../../words.ts";
import type { MemoryObject } from "../memory-view.ts";
import { nameOf, noteAt, notesOn, withArticle } from "./objects.ts";

type Call = Extract<ProbeNote, { kind: "call" }>;

export interface Definition {
  readonly name: string;
  readonly parameters: readonly DebugType[];
  readonly variadic: boolean;
  readonly result: DebugType;
  /** Absent for a function of the library. */
  readonly span?: SourceSpan;
}

function mismatch({ hasPrototype }: Call, { name, span }: Definition, message: string): Finding {
  const remedy = span
    ? `Declare "${name}" with its parameter types before the call.`
    : `Include the header that declares "${name}".`;
  return {
    id: "call-mismatch",
    message,
    why: hasPrototype
      ? "The declaration or the pointer that this call goes by does not match the function's definition."
      : `Without a prototype the compiler neither checks nor converts arguments, and an undeclared function is taken to return int. ${remedy}`,
    notes: noteAt(span, `"${name}" is defined here.`),
  };
}

export function explainArgumentCount(call: Call, definition: Definition): Finding {
  const { name, parameters, variadic } = definition;
  const wanted = `${variadic ? "at least " : ""}${parameters.length}`;
  return mismatch(
    call,
    definition,
    `"${name}" is called with ${counted(call.arguments.length, "argument")}, but takes ${wanted}.`,
  );
}

export function explainArgumentType(call: Call, definition: Definition, index: number): Finding {
  const [given, wanted] = [call.arguments[index].type, definition.parameters[index]].map(({ name }) =>
    withArticle(name),
  );
  return mismatch(
    call,
    definition,
    `Argument ${index + 1} of "${definition.name}" is passed as ${given}, but the function takes ${wanted}.`,
  );
}

export function explainResultType(call: Call, definition: Definition): Finding {
  const { name, result } = definition;
  const taken = withArticle(call.result.name);
  if (result.kind === "pointer" && call.result.kind === "integer" && call.result.size < result.size) {
    const message = `"${name}" returns a 64-bit pointer, but this call takes it for ${taken} and so cuts it short.`;
    return { ...mismatch(call, definition, message), id: "pointer-truncated" };
  }
  const returned = result.kind === "void" ? "nothing" : withArticle(result.name);
  const expected = call.result.kind === "void" ? "expects no result" : `takes the result for ${taken}`;
  return mismatch(call, definition, `"${name}" returns ${returned}, but this call ${expected}.`);
}

export const explainMissingArgument = (name: string, conversion: string, count: number): Finding => ({
  id: "bad-argument",
  message: `"${name}" has no argument for ${conversion}: the format is followed by ${counted(count, "argument")}.`,
  why: "Each conversion takes an argument. Write %% for a percent sign, and pass text that is not a format with %s.",
});

export function explainFormatArgument(
  name: string,
  conversion: string,
  wanted: string,
  { type, span }: PassedArgument,
): Finding {
  const lacksAddress = name.includes("scanf") && type.kind !== "pointer";
  const isForwarded = name.startsWith("v");
  return {
    id: "bad-argument",
    span,
    message: `${conversion} in "${name}" needs ${withArticle(wanted)}, but ${isForwarded ? "the" : "this"} argument is ${withArticle(type.name)}.`,
    why: lacksAddress
      ? "scanf stores through the address of each variable: write &n, not n."
      : `"${name}" converts nothing: it takes the argument to be what the format says. Change the format or the argument's type.`,
  };
}

export const explainNullString = (name: string, { span }: PassedArgument): Finding => ({
  id: "null-dereference",
  span,
  message: `%s in "${name}" needs a string, but this argument is a null pointer.`,
  why: 'Some libraries print "(null)" for it, and others crash. Test for NULL first.',
});

export const explainVariadicType = (wanted: DebugType, { type, span }: PassedArgument): Finding => ({
  id: "bad-argument",
  message: `va_arg reads ${withArticle(wanted.name)}, but the argument is ${withArticle(type.name)}.`,
  why: "Arguments that match ... are only promoted, char and short to int and float to double. va_arg must name the type that was passed.",
  notes: noteAt(span, "It was passed here."),
});

export const explainVariadicEnd = (name: string, count: number): Finding => ({
  id: "bad-argument",
  message: `va_arg reads past the last argument: "${name}" was given ${counted(count, "argument")} for its ... part.`,
  why: "A function cannot tell how many arguments it has. The caller must say, by a count, a format or a last argument such as NULL.",
});

export const explainOverlap = (name: string, object: MemoryObject | undefined): Finding => ({
  id: "overlap",
  message: `"${name}" was asked to copy between parts of ${object ? nameOf(object) : "memory"} that overlap.`,
  why: name.endsWith("printf")
    ? "The text would be overwritten while it is being read. Print into another array, or append at s + strlen(s)."
    : "The source would be overwritten while it is being read. Use memmove, which allows that.",
  notes: object && notesOn(object),
});

export const explainStaleJump = (name: string, span: SourceSpan | undefined): Finding => ({
  id: "use-after-return",
  span,
  message: `"longjmp" jumped back into "${name}", which has already returned.`,
  why: "A jmp_buf is good only while the function that called setjmp is still running.",
});
