/** GNU's tools for MIPS and QEMU, as the comparisons use them. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyze } from "../../../compiler/analyze.ts";
import { toIr } from "../../../compiler/compile.ts";
import type { IrModule } from "../../../compiler/ir/ir.ts";
import type { GenerateSettings } from "../../../compiler/mips/generate.ts";
import { parseFlags } from "../../../compiler/options/flags.ts";
import { abis } from "../../../runtime/isa/abi.ts";
import type { AbiName } from "../../../runtime/isa/executable.ts";
import { projectOf } from "../../programs/support/run-c.ts";

/** Whether the long form of each comparison was asked for. */
export const isFullRun = process.env.ORACLE === "full";

/** Whether native GCC is the one that `-pc` imitates. */
export const isOnPc = process.platform === "linux" && process.arch === "x64";

const toolchains: Readonly<Record<AbiName, { prefix: string; flags: readonly string[]; qemu: string }>> = {
  o32: { prefix: "mips-linux-gnu-", flags: ["-mabi=32"], qemu: "qemu-mips" },
  n32: { prefix: "mips64-linux-gnuabi64-", flags: ["-mabi=n32"], qemu: "qemu-mipsn32" },
  "64": { prefix: "mips64-linux-gnuabi64-", flags: ["-mabi=64"], qemu: "qemu-mips64" },
  pc: { prefix: "mips64el-linux-gnuabi64-", flags: ["-mabi=64"], qemu: "qemu-mips64el" },
};

/** What GCC needs to make code like ours: not position-independent, and with no global pointer. */
export const likeOurCode = ["-mno-abicalls", "-fno-pic", "-G0"];

/** A temporary folder in which tools run. */
export class Workshop {
  constructor(readonly directory: string) {}

  path(name: string): string {
    return join(this.directory, name);
  }

  write(name: string, text: string): string {
    writeFileSync(this.path(name), text);
    return name;
  }

  /** Gives the standard output, and throws unless the status is 0. */
  run(command: string, args: readonly string[], seconds = 120): string {
    const limits = { timeout: 1000 * seconds, maxBuffer: 1 << 28 };
    const { error, status, signal, stdout, stderr } = spawnSync(command, args, { cwd: this.directory, ...limits });
    if (error) throw new Error(`${command} could not be run: ${error.message}`);
    if (status !== 0) throw new Error(`${command} ended with ${signal ?? `status ${status}`}:\n${stderr}${stdout}`);
    return stdout.toString();
  }

  /** Also assembles and links. Plain `char` has the sign that ours has. */
  gcc(abi: AbiName, args: readonly string[]): void {
    const { prefix, flags } = toolchains[abi];
    this.run(`${prefix}gcc`, [...flags, abis[abi].hasSignedChar ? "-fsigned-char" : "-funsigned-char", ...args]);
  }

  binutil(abi: AbiName, name: "objcopy" | "objdump", args: readonly string[]): string {
    return this.run(`${toolchains[abi].prefix}${name}`, args);
  }

  qemu(abi: AbiName, program: string, seconds?: number): string {
    return this.run(toolchains[abi].qemu, [this.path(program)], seconds);
  }
}

export function inWorkshop<Result>(work: (workshop: Workshop) => Result): Result {
  const directory = mkdtempSync(join(tmpdir(), "cprism-oracle-"));
  try {
    return work(new Workshop(directory));
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** What our code generator is given for one source file. */
export function generatorInput(source: string, flags: readonly string[]): [IrModule, GenerateSettings] {
  const { options } = parseFlags(flags);
  const project = projectOf(source);
  const analysis = analyze(project.units[0], project, options, new Date(0));
  const error = analysis.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`${error.message} (${source.slice(error.span?.start).split("\n")[0]})`);
  const level = options.optimization ?? 0;
  return [toIr(analysis, { level }), { abi: abis[options.abi], level }];
}
