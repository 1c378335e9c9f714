/** Where in the form a flaw of an exercise lies. */
import { checkHeadings } from "../../run/grade/score.ts";
import type { Flaw } from "../../work/exercise.ts";
import type { Unfinished } from "./draft-sheet.ts";

export type Step = "task" | "starter" | "checks" | "link";

/** The form's name for each field that it shows. */
export const labels = {
  title: "Title",
  text: "Task",
  hint: "Hint",
  question: "Question",
  decoys: "Wrong choices",
  explanation: "Explanation",
  name: "Name",
  points: "Points",
  stdin: "Input",
  stdout: "Expected output",
  args: "Arguments",
  flags: "Compiler options",
  env: "Environment",
  seed: "Seed",
  cpus: "CPUs",
  status: "Exit status",
  mostInstructions: "Most instructions",
  main: "Your own main",
  uses: "Must use",
  avoids: "Must avoid",
  files: "Files",
  writes: "Files that it must write",
  under: "Dialects",
} as const;

export interface Place {
  readonly step: Step;
  readonly check?: number;
  readonly sentence: string;
}

export function placeOf({ path, message }: Flaw, exercise: Unfinished): Place {
  const field = path.findLast((key) => Object.hasOwn(labels, key)) as keyof typeof labels | undefined;
  const [first, second, index] = path;
  const check = second === "checks" && typeof index === "number" ? index : undefined;
  const owner = check === undefined ? first === "predict" && "Prediction" : checkHeadings(exercise)[check].name;
  const where = [owner, field && labels[field]].filter(Boolean).join(", ");
  const sentence = where ? `${where}: ${message}` : message;
  if (["files", "readOnly", "binaryFiles", "solution", "flags"].includes(String(first)))
    return { step: "starter", sentence };
  const isProse = ["title", "predict", "explanation"].includes(String(first)) || second === "text" || second === "hint";
  return { step: isProse ? "task" : "checks", check, sentence };
}
