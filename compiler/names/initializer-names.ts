/** The linker knows by its name a function that the compiler has made to run before `main`. */
const prefix = "initialize.";

/** External, and so different for each file. */
export const initializerName = (file: string): string => prefix + spellFile(file);

const spellFile = (file: string): string =>
  file.replace(/[^A-Za-z0-9.]/g, (character) => `_${character.charCodeAt(0)}_`);

export const isInitializerName = (name: string): boolean => name.startsWith(prefix);

/** A function with the attribute `constructor` or `destructor`. */
export interface Hook {
  readonly kind: "constructor" | "destructor";
  readonly priority: number;
}

/** For the external pointer to such a function, which may itself be static. */
export const hookName = ({ kind, priority }: Hook, file: string, serial: number): string =>
  `.${kind}.${priority}.${spellFile(file)}.${serial}`;

export function readHookName(name: string): Hook | undefined {
  const [, kind, priority] = /^\.(constructor|destructor)\.(\d+)\./.exec(name) ?? [];
  return kind === "constructor" || kind === "destructor" ? { kind, priority: Number(priority) } : undefined;
}
