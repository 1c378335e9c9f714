import { type Command, mainOption } from "./command.ts";

type Row = readonly [term: string, meaning: string];

const compilerOptions: readonly Row[] = [
  ["-xansi", "ANSI C with SGI's extensions and modern C. The default."],
  ["-ansi, -ansiposix", "Strict ANSI C of 1989, without and with POSIX names."],
  ["-cckr", "Traditional C, as in the first edition of Kernighan and Ritchie."],
  ["-c99", "C99, with the everyday parts of C11 and C23."],
  ["-n32, -o32, -64, -pc", "The ABI. Default: -n32. -pc is as on a 64-bit Linux PC."],
  ["-float", "With -cckr, compute floats in single precision."],
  ["-signed", "Make plain char signed."],
  ["-common", "Let several files define one uninitialized object."],
  ["-dollar", "Allow $ in names."],
  ["-use_readwrite_const", "Make string literals distinct and writable."],
  ["-O0 ... -O3", "How much to optimize. Default: -O2 to run, -O0 for listings."],
  ["-OPT:alias=restrict|disjoint", "Promise that different named pointers never overlap."],
  ["-mp, -fopenmp", "Obey SGI's multiprocessing pragmas and OpenMP."],
  ["-apo [list|keep]", "Parallelize loops automatically. list writes NAME.list; keep, NAME.w2c.c too."],
  ["-OPT:roundoff=0...3", "From 2, -apo may reorder floating-point reductions."],
  ["-Wl,-Xlocal,NAME", "Give each thread its own copy of a global variable."],
  ["-MP:dsm|clone|check_reshape=on|off", "Obey data placement; clone functions for reshaped arrays; check their use."],
  ["-D NAME[=VALUE], -U NAME", "Define or undefine a macro."],
  ["-I DIR, -nostdinc", "Search a folder for headers; do not search the library's."],
  ["-finput-charset=NAME", "The encoding of the sources, such as GBK. Default: detected."],
  ["-fullwarn, -wlint, -prototypes", "Show more messages."],
  ["-w, -woff IDS", "Hide all warnings, or those with these ids."],
  ["-diag_remark|warning|error IDS", "Change the class of the messages with these ids."],
  ["-Wall, -Werror, -std=..., -g, -lm", "GCC's spellings work too."],
];

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}\n`).join("");
}

export function commandHelp(name: string, { usage, description, options, compiles }: Command): string {
  const own = [...options, ...(compiles ? [mainOption] : [])].map(
    ({ name: option, value, help }): Row => [value ? `${option} ${value}` : option, help],
  );
  return [
    `Usage: cprism ${name} ${usage}\n`,
    `${description}\n`,
    ...(compiles
      ? ["In place of files, name a project: a folder, a zip, a link, or a text file that holds a link.\n"]
      : []),
    `Options:\n${table([...own, ["--help", "Show this text."]])}`,
    ...(compiles ? [`Compiler options:\n${table(compilerOptions)}`] : []),
  ].join("\n");
}

export const generalHelp = (commands: readonly (readonly [string, Command])[]): string =>
  [
    "Usage: cprism COMMAND [options]\n",
    "C Prism compiles C, explains what it made of it, and runs it on an emulated MIPS machine.\n",
    `Commands:\n${table(commands.map(([name, { description }]) => [name, description]))}`,
    '"cprism COMMAND --help" lists the options of a command, and "cprism --version" gives the version.\n',
  ].join("\n");
