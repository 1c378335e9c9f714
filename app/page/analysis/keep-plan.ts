/** Keeps the store's idea of the program in step with the files, the open one among them, and the user's choice. */
import { shallow } from "zustand/shallow";
import { withOtherPlan } from "../../run/project/switch.ts";
import { filesOf } from "../../work/contents.ts";
import { isUnit } from "../../work/names.ts";
import { type AppState, useStore } from "../store/store.ts";
import { askAnalysis } from "./analysis.ts";

const groundsOf = ({ files, binaryFiles, selection, chosenMain, opening }: AppState): unknown[] => [
  files,
  binaryFiles,
  selection.file,
  chosenMain,
  opening,
];

/** Options can change which program is taken, and so the options again. This ends such a circle. */
const mostChangesOfFlags = 3;
let changes = { grounds: [] as unknown[], count: 0 };

/** Says whether the store's plan is now final. It is not if the store changed meanwhile, or if the plan changed the options. */
export async function updatePlan(): Promise<boolean> {
  const asked = useStore.getState();
  const { files, flags, selection, chosenMain } = asked;
  const open = filesOf(asked).find(({ name }) => name === selection.file);
  const wanted = [chosenMain, selection.file, asked.main];
  const { plan, stray } = await askAnalysis((service) => service.plan({ files, flags }, wanted, open));
  const state = useStore.getState();
  if (state.flags !== flags || !shallow(groundsOf(asked), groundsOf(state))) return false;

  if (!shallow(changes.grounds, groundsOf(state))) changes = { grounds: groundsOf(state), count: 0 };
  const nextFlags = state.plan && changes.count < mostChangesOfFlags ? withOtherPlan(flags, state.plan, plan) : flags;
  if (nextFlags !== flags) changes.count++;
  // A main that is being retyped is gone for a moment.
  const lastMain = plan.units.find((name) => name === state.main);
  useStore.setState({
    plan: JSON.stringify(plan) === JSON.stringify(state.plan) ? state.plan : plan,
    stray: shallow(stray, state.stray) ? state.stray : stray,
    main: plan.mains.length > 1 || state.main !== undefined ? (plan.main ?? lastMain) : undefined,
    flags: nextFlags,
  });
  return nextFlags === flags;
}

/** The usual case, in which there is nothing to choose, and Run need not wait for a plan. */
export const isLoneSource = ({ files, binaryFiles, stray, main }: AppState): boolean =>
  files.length + binaryFiles.length === 1 && isUnit(files[0].name) && !stray && main === undefined;

export async function settlePlan(): Promise<void> {
  for (let isFinal = false; !isFinal; ) isFinal = await updatePlan();
}
