import { type Diagnostic, hasErrors } from "../../../compiler/diagnostics/diagnostic.ts";
import { parseFlags } from "../../../compiler/options/flags.ts";
import { totalSize } from "../../work/contents.ts";
import { LatestOnly } from "../../workers/latest-only.ts";
import type { LocatedDiagnostic, Sources } from "../../workers/sources.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";
import { useRecovery } from "../browser/recovery.ts";
import { obstacleOf } from "../store/program-slice.ts";
import { typingPause } from "../store/settled.ts";
import { type AppState, useStore } from "../store/store.ts";
import { askAnalysis } from "./analysis.ts";
import { settlePlan, updatePlan } from "./keep-plan.ts";

/** Generating code takes longer than analysis and holds up the panels, so it waits for a real break in the typing. */
const buildingPause = 350;

/** Above this many characters, building is left until Run asks for it. */
const largestBuildAhead = 100_000;

const diagnosedParts = ["files", "flags", "main", "chosenMain", "stray", "opening"] as const;

/** Keeps the store's diagnostics in step with its files and flags. */
export function keepDiagnostics(): void {
  const jobs = new LatestOnly();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = (delay: number, job: Parameters<LatestOnly["submit"]>[0]): void => {
    clearTimeout(timer);
    jobs.cancel();
    timer = setTimeout(() => jobs.submit(job), delay);
  };

  const diagnose = async (isCurrent: () => boolean): Promise<void> => {
    const failure = await updatePlan().then(() => undefined, asDiagnostics);
    if (!isCurrent()) return;
    const { files, flags, main } = useStore.getState();
    const diagnostics =
      failure ?? (await askAnalysis((service) => service.diagnose({ files, flags, main })).catch(asDiagnostics));
    if (!isCurrent()) return;
    publish({ files, flags, main }, diagnostics);
    if (!hasErrors(diagnostics) && isWorthBuilding(useStore.getState())) schedule(buildingPause, prepare);
  };

  schedule(0, diagnose);
  useRecovery.subscribe(({ attempt }, before) => attempt !== before.attempt && schedule(0, diagnose));
  useStore.subscribe((state, before) => {
    const { files, diagnosedFiles, selection, binaryFiles } = state;
    if (diagnosedParts.some((part) => state[part] !== before[part]))
      schedule(files === before.files || !diagnosedFiles ? 0 : typingPause, diagnose);
    // A failure here is met again by the next analysis, which reports it.
    else if (selection.file !== before.selection.file || binaryFiles !== before.binaryFiles)
      settlePlan().catch(() => undefined);
  });
}

async function prepare(isCurrent: () => boolean): Promise<void> {
  const { files, flags, main } = useStore.getState();
  // A failure here is met again by Run, which reports it.
  const diagnostics = await askAnalysis((service) => service.prepare({ files, flags, main })).catch(() => undefined);
  if (diagnostics && isCurrent()) publish({ files, flags, main }, diagnostics);
}

/** Someone who has only begun, or who is studying a lone function, should not be told that there is no `main`. */
const isWorthBuilding = ({ files, plan }: AppState): boolean =>
  plan?.main !== undefined && totalSize(files) <= largestBuildAhead;

/** Stores the messages, unless the sources have changed since. */
export function publish({ files, flags, main }: Sources, diagnostics: readonly LocatedDiagnostic[]): void {
  const state = useStore.getState();
  if (state.files !== files || state.flags !== flags || state.main !== main) return;
  const ignoredFlags = parseFlags(flags).problems.map(
    (message): Diagnostic => ({ id: "bad-option", severity: "warning", message, why: "It is ignored." }),
  );
  const obstacle = obstacleOf(state);
  useStore.setState({
    diagnostics: [...(obstacle ? [obstacle] : []), ...ignoredFlags, ...diagnostics],
    diagnosedFiles: files,
  });
}

const asDiagnostics = (error: unknown): Diagnostic[] => [
  {
    id: "internal",
    severity: "error",
    message: `C Prism could not analyse this program. ${reasonOf(error)}`,
    why: "The fault is not in your code, and your text is safe. The next change tries again.",
  },
];
