/** What the commands that run or share a program take from their options. */
import { basename, isAbsolute, normalize } from "node:path";
import { defaultCpus, largestSeed, mostCpus } from "../../../runtime/os/run.ts";
import type { RunDescription } from "../../run/description.ts";
import type { Work } from "../../work/work.ts";
import { type Invocation, type OptionSpec, UsageError } from "./command.ts";
import { readBytes } from "./files.ts";
import type { Sources } from "./source-set.ts";

/** The variables of the manual, which the guest inherits. It sees nothing else of the host's environment. */
const inheritedVariable = /^(OMP_|MP_|_DSM_|PAGESIZE_|(NUM_THREADS|CHUNK|MPC_GANG|TZ)$)/;

/** What a program is given. `share` puts the same things in a link. */
export const programOptions: readonly OptionSpec[] = [
  { name: "--env", value: "NAME=VALUE", help: "Set a variable in the program's environment." },
  { name: "--file", value: "PATH", help: "Copy a file into the program's in-memory file system." },
  {
    name: "--cpus",
    value: "N",
    help: `How many processors the machine has, up to ${mostCpus}. Default: ${defaultCpus}.`,
  },
  {
    name: "--seed",
    value: "N",
    help: "Make the run replayable, on one worker. Each seed interleaves threads in its own way.",
  },
];

/** All of a run that does not depend on the command. */
export function describeProgram(invocation: Invocation, { project, flags, work, main }: Sources): RunDescription {
  const inherited = Object.keys(process.env).filter((name) => inheritedVariable.test(name));
  const settings = settingsOf(invocation, work);
  return {
    ...settings,
    files: project.userFiles,
    units: project.units.map(({ name }) => name),
    main,
    flags,
    env: { ...Object.fromEntries(inherited.map((name) => [name, process.env[name] ?? ""])), ...settings.env },
  };
}

type Settings = Pick<Work, "diskChanges" | "cpus" | "seed"> & Required<Pick<Work, "binaryFiles" | "args" | "env">>;

/** The project's, if there is one, with the command line's laid over them. */
export function settingsOf(invocation: Invocation, work: Work | undefined): Settings {
  const given = givenFiles(invocation);
  const isKept = ({ name }: { name: string }): boolean => !Object.hasOwn(given, name);
  const added = Object.entries(given).map(([name, bytes]) => ({ name, bytes }));
  return {
    binaryFiles: [...(work?.binaryFiles ?? []).filter(isKept), ...added],
    diskChanges: work?.diskChanges?.filter(isKept),
    args: invocation.programArguments ?? work?.args ?? [],
    env: { ...work?.env, ...givenVariables(invocation) },
    cpus: invocation.integer("--cpus", 1, mostCpus) ?? work?.cpus,
    seed: invocation.integer("--seed", 0, largestSeed) ?? work?.seed,
  };
}

function givenVariables(invocation: Invocation): Record<string, string> {
  const entries = invocation.all("--env").map((setting) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!name) throw new UsageError(`--env needs NAME=VALUE, and "${setting}" is not of that form.`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** A file keeps its path if that stays below the current folder; otherwise the program finds it by its bare name. */
function givenFiles(invocation: Invocation): Record<string, Uint8Array> {
  const nameOf = (path: string): string =>
    isAbsolute(path) || normalize(path).startsWith("..") ? basename(path) : normalize(path).replaceAll("\\", "/");
  return Object.fromEntries(invocation.all("--file").map((path) => [nameOf(path), readBytes(path)]));
}
