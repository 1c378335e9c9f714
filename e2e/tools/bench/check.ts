/** The speed of the interpreter under Check, by CPU time, over the start of each program. */
import { observersFor } from "../../../app/run/observers.ts";
import { Process } from "../../../runtime/os/process.ts";
import { compileC } from "../../programs/support/run-c.ts";
import { geometricMean, printTable, programText, standardPrograms } from "./measure.ts";

const instructions = 50_000_000;
const slice = 500_000;

/** In million instructions a second. */
function speedOf(name: string): number {
  const { executable } = compileC(programText(name), { observe: true });
  if (!executable) throw new Error(`${name} does not compile.`);
  const started = process.cpuUsage();
  const guest = new Process(
    executable,
    { args: ["bench"], env: {}, files: {}, terminal: { stdin: false, stdout: false } },
    { write: () => undefined, now: Date.now },
    { observers: observersFor({ check: true }) },
  );
  while (guest.instructions < instructions) {
    const pause = guest.run(slice);
    if (pause.state !== "ended") continue;
    if (pause.outcome.kind === "exit") break;
    throw new Error(`${name} was stopped: ${pause.outcome.messages[0]?.message}`);
  }
  const { user, system } = process.cpuUsage(started);
  return guest.instructions / (user + system);
}

export async function checkSpeed(): Promise<void> {
  const speeds = standardPrograms.map(speedOf);
  const rows = standardPrograms.map((name, index) => [name, speeds[index].toFixed(0)]);
  printTable(
    ["Program", "Check, million instructions a second"],
    [...rows, ["geometric mean", geometricMean(speeds).toFixed(0)]],
  );
}
