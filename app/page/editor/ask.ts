import type { Answer, Detail, Question } from "../../../compiler/assist/questions.ts";
import type { AnalysisService } from "../../workers/analysis-service.ts";
import { askAnalysis } from "../analysis/analysis.ts";
import { useStore } from "../store/store.ts";

/** Asks the compiler about a file of the program as it is now. */
export function ask<Name extends Question>(file: string, question: Name, detail: Detail<Name>): Promise<Answer<Name>> {
  const { files, flags, main } = useStore.getState();
  // Comlink's types forget that a method is generic.
  return askAnalysis((service) =>
    (service.assist as AnalysisService["assist"])({ files, flags, main }, file, question, detail),
  );
}
