/** The parts of Check's result that the command line and the page word alike. */
import type { NamedValue } from "../../runtime/machine/fault.ts";
import { formatNumber } from "../../runtime/observe/words.ts";
import type { StackFrame } from "../../runtime/os/run.ts";
import type { Untried } from "./report.ts";

export const assignmentText = ({ name, value }: NamedValue): string => `${name} = ${value}`;

/** For after a function's name: `(n = 3, from = 'A')`. */
export const argumentsText = (values: readonly NamedValue[] = []): string =>
  values.length > 0 ? `(${values.map(assignmentText).join(", ")})` : "";

/** For after a frame that stands for a recursion. */
export function repeatsText({ repeats = 1, firstArguments = [] }: StackFrame): string {
  const first = firstArguments.length > 0 ? `, the first with ${firstArguments.map(assignmentText).join(", ")}` : "";
  return repeats > 1 ? ` (${formatNumber(repeats)} calls)${first}` : "";
}

export const untriedText = (untried: readonly Untried[]): string =>
  untried.includes("schedules")
    ? "Other input and other schedules of the threads were not tried, and may take other paths."
    : "Other input was not tried, and may take other paths.";
