import { type AppState, useStore } from "../../page/store/store.ts";
import { decodeLink } from "../../work/link.ts";
import type { Work } from "../../work/work.ts";
import { type DebugState, useDebug } from "./debug-store.ts";
import { keepMarks, keptMarks, type MarkedProgram } from "./kept-marks.ts";

const hasMarks = ({ breakpoints, watches }: DebugState): boolean => breakpoints.length + watches.length > 0;

function openProgram(): MarkedProgram {
  const { opening, draftId = opening.draft?.id, files } = useStore.getState();
  return { draftId, files };
}

/** Another program starts with the breakpoints and watches that it had, and with the offer of its link's step, if it has one. */
export function followProgram(): void {
  let isBeginning = false;
  const keep = (): void => keepMarks(openProgram(), useDebug.getState());
  const begin = ({ opening, files }: AppState): void => {
    const link = opening.fromLink ? decodeLink(location.hash) : undefined;
    const work = link?.kind === "work" ? link.work : undefined;
    const offer = work?.moment && { ...work.moment, diskChanges: work.diskChanges ?? [] };
    isBeginning = true;
    useDebug.setState({ ...keptMarks({ draftId: opening.draft?.id, files }), offer });
    isBeginning = false;
    if (offer) useStore.getState().openPanel("memory");
  };
  begin(useStore.getState());
  useStore.subscribe((state, before) => {
    if (state.opening !== before.opening) begin(state);
    // An edit may go to a copy of the draft, and the marks go along.
    else if (state.draftId !== before.draftId && hasMarks(useDebug.getState())) keep();
  });
  useDebug.subscribe((state, before) => {
    const isChange = state.breakpoints !== before.breakpoints || state.watches !== before.watches;
    if (isChange && !isBeginning) keep();
  });
}

/** Whether a reload would lose breakpoints or watches, as where storage is blocked. */
export function hasUnkeptMarks(): boolean {
  const { breakpoints, watches } = useDebug.getState();
  const kept = keptMarks(openProgram());
  return kept.breakpoints.length < breakpoints.length || kept.watches.length < watches.length;
}

/** What a link adds while a session is open on the program as it stands. */
export function presentMoment(): Pick<Work, "moment" | "diskChanges"> {
  const { moment, isStale, hasOtherOptions, watches } = useDebug.getState();
  if (!moment || isStale || hasOtherOptions) return {};
  const { diskChanges, ...step } = moment;
  return { moment: { ...step, watches: [...watches] }, diskChanges };
}
