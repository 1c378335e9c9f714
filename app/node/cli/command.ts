import { nearestName } from "../../../compiler/names/nearest-name.ts";

/** The command was called wrongly. Its message is for the user, and the exit status is 2. */
export class UsageError extends Error {}

export const usageStatus = 2;

export interface OptionSpec {
  /** With its dashes. */
  readonly name: string;
  /** The placeholder that help shows, if the option takes a value. */
  readonly value?: string;
  readonly help: string;
}

/** Every command that compiles has it. It stays among the words, since it says which of the files are meant. */
export const mainOption: OptionSpec = {
  name: "--main",
  value: "FILE",
  help: "Where several sources define main, the one whose program is meant.",
};

export interface Command {
  /** What follows the command's name. */
  readonly usage: string;
  readonly description: string;
  readonly options: readonly OptionSpec[];
  /** Whether help lists the compiler's options too. */
  readonly compiles: boolean;
  /** Gives the exit status. */
  execute(invocation: Invocation): number | Promise<number>;
}

/** A command line, sorted into the command's own options, the compiler's words and the program's arguments. */
export class Invocation {
  /** Compiler options and file names. */
  readonly words: string[] = [];
  /** What follows `--`, if that was given. */
  readonly programArguments?: readonly string[];
  private readonly given = new Map<string, string[]>();

  constructor(line: readonly string[], specs: readonly OptionSpec[]) {
    const end = line.includes("--") ? line.indexOf("--") : line.length;
    this.programArguments = end < line.length ? line.slice(end + 1) : undefined;
    const rest = line.slice(0, end).reverse();
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
      const [, name = word, joined] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
      const spec = specs.find((each) => each.name === name);
      if (spec) this.given.set(name, [...this.all(name), valueFor(spec, joined, rest)]);
      else if (name === mainOption.name) this.words.push(`${name}=${valueFor(mainOption, joined, rest)}`);
      else if (word.startsWith("--std=")) this.words.push(word.slice(1));
      else if (name.startsWith("--")) throw unknownOption(name, specs);
      else this.words.push(word);
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  all(name: string): readonly string[] {
    return this.given.get(name) ?? [];
  }

  /** The last value given. */
  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const chosen = choices.find((choice) => choice === text);
    if (text !== undefined && !chosen) throw new UsageError(`${name} must be one of: ${choices.join(", ")}.`);
    return chosen;
  }

  integer(name: string, least: number, most: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new UsageError(`${name} must be a whole number from ${least} to ${most}.`);
  }

  seconds(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
    throw new UsageError(`${name} must be a number of seconds above 0.`);
  }
}

function valueFor({ name, value }: OptionSpec, joined: string | undefined, rest: string[]): string {
  if (!value && joined !== undefined) throw new UsageError(`${name} takes no value.`);
  const text = value ? (joined ?? rest.pop()) : "";
  if (text === undefined) throw new UsageError(`${name} needs a value: ${name} ${value}.`);
  return text;
}

function unknownOption(name: string, specs: readonly OptionSpec[]): UsageError {
  const near = nearestName(
    name,
    specs.map((spec) => spec.name),
  );
  return new UsageError(`${name} is not an option of this command.${near ? ` Did you mean ${near}?` : ""}`);
}
