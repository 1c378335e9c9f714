import { counted } from "../../../runtime/observe/words.ts";
import { sheetFrom } from "../../run/grade/exercise-source.ts";
import type { Exercise } from "../../work/exercise.ts";
import { ExerciseError } from "../../work/exercise-file.ts";
import type { Sheet } from "../../work/sheet.ts";
import { isLinkWord } from "../project/operand.ts";
import { UsageError } from "./command.ts";
import { readText } from "./files.ts";

/** The word names a YAML file, or is a link. */
export function openSheet(word: string): Sheet {
  const text = isLinkWord(word) ? word : readText(word);
  try {
    return sheetFrom(text);
  } catch (error) {
    if (error instanceof ExerciseError) throw new UsageError(`${word}:${error.line}: ${error.message}`);
    throw new UsageError(`Cannot open the exercise. ${(error as Error).message}`);
  }
}

export function exerciseOf({ exercises }: Sheet, number: number | undefined): Exercise {
  const chosen = exercises.at((number ?? 1) - 1);
  if (chosen && (number !== undefined || exercises.length === 1)) return chosen;
  const choices = exercises.map(({ title }, index) => `${index + 1} for ${JSON.stringify(title)}`).join(", ");
  throw new UsageError(`This sheet has ${counted(exercises.length, "exercise")}. Choose with --number: ${choices}.`);
}
