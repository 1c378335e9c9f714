/** A trial as a run. */
import { defaultInstructions } from "../../work/exercise.ts";
import { unusedName } from "../../work/names.ts";
import type { RunDescription } from "../description.ts";
import { fileInput } from "../input.ts";
import { defaultOutputBytes } from "../limits.ts";
import { hasMain } from "../project/outline.ts";
import type { PlannedTrial } from "./trials.ts";

const renamesMain = "-Dmain=students_main";

/** Where the teacher has a `main`, the student's steps aside. */
function programOf({
  files = {},
  own = Object.keys(files),
  flags = [],
  main,
}: PlannedTrial): Pick<RunDescription, "files" | "units" | "flags"> {
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  const units = sources.map(({ name }) => name).filter((name) => name.endsWith(".c"));
  if (main !== undefined) {
    // After the student's first file, it can use the types, macros and static functions that are there.
    const first = units.find((name) => own.includes(name));
    const text = `${first ? `#include "${first}"\n` : ""}#undef main\n${main}\n`;
    const name = unusedName("check.c", Object.keys(files));
    return {
      files: [...sources, { name, text }],
      units: [name, ...units.filter((unit) => unit !== first)],
      flags: [...flags, renamesMain],
    };
  }
  const mains = units.length > 1 ? sources.filter(hasMain) : [];
  const teachers = mains.filter(({ name }) => !own.includes(name));
  if (teachers.length === 0 || teachers.length === mains.length || flags.some((flag) => flag.startsWith("-Dmain")))
    return { files: sources, flags };
  return {
    files: sources.map((file) => (teachers.includes(file) ? { ...file, text: `#undef main\n${file.text}` } : file)),
    flags: [...flags, renamesMain],
  };
}

/** Over ten times what Check needs. It only ends a program that makes the host work hard for each instruction. */
const secondsFor = (instructions: number): number => 60 * Math.ceil(instructions / defaultInstructions);

/** It has a seed, and its limit counts instructions, so it comes out the same on every computer. */
export function descriptionOf(trial: PlannedTrial): RunDescription {
  const { stdin = "", seed = 1, mostInstructions = defaultInstructions, args, env, cpus, check, simulate } = trial;
  return {
    ...programOf(trial),
    binaryFiles: trial.binaryFiles?.filter(({ name }) => !Object.hasOwn(trial.files ?? {}, name)),
    input: fileInput(stdin),
    limits: { instructions: mostInstructions, seconds: secondsFor(mostInstructions), outputBytes: defaultOutputBytes },
    ...{ args, env, cpus, seed, check, simulate, skipsSleep: true },
  };
}
