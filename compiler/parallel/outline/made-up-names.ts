/** The names of the variables that outlining adds, which no C program can write, and what a debugger is told of them. */
import type { DebugVariable } from "../../../runtime/isa/debug-info.ts";

export const temporaryName = (purpose: string): string => `.${purpose}`;

export const isTemporary = (name: string): boolean => name.startsWith(".");

/** For the pointer through which an outlined function reaches a shared variable. */
export const referenceName = (variable: string): string => `&${variable}`;

/** A temporary is not shown, and a reference is shown as the variable that it leads to. */
export function describeAsWritten(variable: DebugVariable): DebugVariable | undefined {
  const { name, type } = variable;
  if (isTemporary(name)) return undefined;
  if (!name.startsWith("&") || type.kind !== "pointer") return variable;
  return { ...variable, name: name.slice(1), type: type.target, isIndirect: true };
}
