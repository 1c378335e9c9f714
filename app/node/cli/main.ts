import { readFileSync } from "node:fs";
import { nearestName } from "../../../compiler/names/nearest-name.ts";
import { HostMemoryError } from "../../../runtime/machine/storage.ts";
import { manifestPath } from "../paths.ts";
import { type Command, Invocation, UsageError, usageStatus } from "./command.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { finishOutput, note, write } from "./streams.ts";

/** Each is loaded only when it is used, which keeps a short run short. */
const commands = new Map<string, () => Promise<Command>>([
  ["run", async () => (await import("./run.ts")).run],
  ["cc", async () => (await import("./cc.ts")).cc],
  ["explain", async () => (await import("./explain.ts")).explain],
  ["compare", async () => (await import("./compare.ts")).compare],
  ["modernize", async () => (await import("./modernize.ts")).modernize],
  ["grade", async () => (await import("./grade.ts")).grade],
  ["share", async () => (await import("./share.ts")).share],
  ["serve", async () => (await import("./serve.ts")).serve],
]);

const internalErrorStatus = 70;

const asksForHelp = (word: string | undefined): boolean => word === "--help" || word === "-h";

async function main([name, ...line]: readonly string[]): Promise<number> {
  if (name === "help" && line.length > 0) return main([line[0], "--help"]);
  if (name === undefined || name === "help" || asksForHelp(name)) {
    const all = await Promise.all([...commands].map(async ([each, load]) => [each, await load()] as const));
    write(name === undefined ? "stderr" : "stdout", generalHelp(all));
    return name === undefined ? usageStatus : 0;
  }
  if (name === "--version") {
    write("stdout", `${JSON.parse(readFileSync(manifestPath, "utf8")).version}\n`);
    return 0;
  }
  const command = await commands.get(name)?.();
  if (!command) {
    const near = name.endsWith(".c") ? `run ${name}` : nearestName(name, commands.keys());
    throw new UsageError(
      `"${name}" is not a command. ${near ? `Did you mean "cprism ${near}"?` : '"cprism --help" lists them.'}`,
    );
  }
  if (line.slice(0, line.includes("--") ? line.indexOf("--") : undefined).some(asksForHelp)) {
    write("stdout", commandHelp(name, command));
    return 0;
  }
  return command.execute(new Invocation(line, command.options));
}

function explainFailure(error: unknown): number {
  if (error instanceof UsageError) {
    note(error.message);
    return usageStatus;
  }
  if (error instanceof HostMemoryError) {
    write("stderr", `cprism: ${error.message}\n`);
    return usageStatus;
  }
  const details = (error instanceof Error ? (error.stack ?? error.message) : String(error)).replace(/^/gm, "    ");
  write(
    "stderr",
    `cprism: error: C Prism itself failed. This is its fault, not your program's. [internal]\n${details}\n`,
  );
  return internalErrorStatus;
}

main(process.argv.slice(2))
  .catch(explainFailure)
  .finally(finishOutput)
  .then((status) => process.exit(status));
