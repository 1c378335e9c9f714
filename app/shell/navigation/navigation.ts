/**
 * Ties the open program to the browser's history. Each program that is opened gets an entry, so Back and Forward move
 * between programs, and the address holds a link only for as long as that is the program on the screen.
 */
import { startAutosave } from "../../features/drafts/autosave.ts";
import { isLessonDraft, lessonDraftId, lessonFragment } from "../../features/lessons/open-lesson.ts";
import { useProgress } from "../../features/lessons/progress.ts";
import { isEmbedded } from "../../page/browser/address.ts";
import { useRecovery } from "../../page/browser/recovery.ts";
import { tabStorage } from "../../page/browser/web-storage.ts";
import { type AppState, useStore } from "../../page/store/store.ts";
import { hasTask, workOf } from "../../page/store/work-slice.ts";
import type { Assignment } from "../../work/assignment.ts";
import { isProgramField, isSameProgram } from "../../work/same-program.ts";
import {
  type Entry,
  type Handover,
  leaveOwnPlace,
  type Place,
  readEntry,
  takeOwnPlace,
  type Unsaved,
  writeEntry,
} from "./entry.ts";
import { keepLink } from "./keep-link.ts";
import { type Found, type Missing, ProgramFinder, tabDraftKey, tabPanelKey } from "./program-finder.ts";

/** How the page came to a place: as it loaded, by Back or Forward, by a new address, or by one of its own buttons. */
type Way = "load" | "traversal" | "address" | "button";

/** A program that is being opened for a place. Any other opening is the user's choice of a new one. */
interface Arrival {
  readonly way: Way;
  readonly link?: string;
  readonly own?: Place;
}

class Navigation {
  private readonly finder = new ProgramFinder();
  /** That of the program on the screen. */
  private entry: Entry = { fragment: "" };
  private isEdited = false;
  /** The place whose program is being looked for. Meanwhile the browser's entry is not that of the screen. */
  private sought: Entry | undefined;
  /** The place that was sought when a reload began. Its entry is for the next page, and must not be written over. */
  private reloadingFor: Entry | undefined;
  private arrival: Arrival | undefined;
  /** The address of a lesson that could not be downloaded, to be tried again unless the student goes on working. */
  private missed: string | undefined;

  /** Opens the program in the address, or a draft, or the welcome, and follows the history from then on. */
  async start(): Promise<void> {
    const { handover, ...entry } = readEntry();
    if (!isEmbedded()) this.entry = { fragment: "", own: takeOwnPlace() };
    for (const unsaved of handover?.unsaved ?? []) this.finder.unsaved.set(unsaved.draftId, unsaved);
    // First, so that the entry is that of a newly opened program by the time that autosave names its draft.
    useStore.subscribe((state, before) => this.follow(state, before));
    startAutosave((id) => this.noteDraft(id));
    useRecovery.subscribe(({ attempt }, before) => {
      if (attempt !== before.attempt && this.missed) void this.go({ fragment: this.missed }, "button");
    });
    addEventListener("popstate", ({ state }) => void this.go(readEntry(), state ? "traversal" : "address"));
    addEventListener("beforeunload", () => this.unsavedPrograms().length > 0 && this.handOver());
    if (handover) useProgress.setState((stored) => ({ ...handover.progress, ...stored }));
    await this.go(entry, "load");
    if (handover) restoreView(handover);
  }

  /** Brings back the program that the student had before the lesson or exercise, or else the latest of their own. */
  closeLesson(): void {
    void this.go(this.entry.own ?? { fragment: "" }, "button");
  }

  /** In a frame, leaves an example or a dropped file for the program that the address names. */
  returnToEmbedded(): void {
    void this.go({ fragment: location.hash }, "button");
  }

  /** Leaves in the entry all that a reload would lose. Says whether the reload is then safe. */
  prepareReload(): boolean {
    const { sought, missed } = this;
    const own = this.ownPlace(useStore.getState());
    if (own && !isEmbedded()) leaveOwnPlace(own);
    this.reloadingFor = sought;
    if (sought) writeEntry("replaceState", { ...sought, own: sought.own ?? own });
    else if (missed) writeEntry(isEmbedded() ? "replaceState" : "pushState", { fragment: missed, own });
    return this.handOver() || this.unsavedPrograms().length === 0;
  }

  private handOver(): boolean {
    const { area, selection } = useStore.getState();
    const handover = { unsaved: this.unsavedPrograms(), progress: useProgress.getState(), area, selection };
    return writeEntry("replaceState", { ...readEntry(), handover });
  }

  private unsavedPrograms(): Unsaved[] {
    const open = this.unsavedIn(useStore.getState());
    const left = [...this.finder.unsaved.values()].map(({ draftId, leftAt, work }) => ({ draftId, leftAt, work }));
    return open ? [...left, open] : left;
  }

  private unsavedIn(state: AppState): Unsaved | undefined {
    const { draftId } = this.entry;
    if (!draftId || !this.isEdited || state.saving === "saved") return undefined;
    return { draftId, leftAt: Date.now(), work: workOf(state) };
  }

  private async go(place: Entry, way: Way): Promise<void> {
    this.sought = place;
    const result = await this.finder.find(place);
    // A bad address leaves the open program where it is.
    const isBad = "missing" in result && (result.missing !== "program" || (way === "address" && place.fragment !== ""));
    const stays = isBad && way !== "load";
    let found = "missing" in result ? undefined : result;
    if (!found && !stays) found = await this.finder.last(way === "button" ? "own" : "any");
    if (this.sought !== place) return;
    this.sought = undefined;
    if (found) this.open(found, { way, link: found.link, own: place.own });
    else if (place !== this.reloadingFor) this.write("replaceState");
    if ("missing" in result) this.reportMissing(result, place);
  }

  private open({ work, opening }: Found, arrival: Arrival): void {
    const state = useStore.getState();
    const isSameTask = work.lesson === state.lesson && isSameAssignment(work.assignment, state.assignment);
    if (opening.draft && opening.draft.id === this.entry.draftId && isSameTask) {
      // Two entries may share a draft. What is on the screen is its latest state, and a run need not end.
      const link = arrival.link && isSameProgram(work, workOf(state)) ? arrival.link : undefined;
      this.entry = { ...this.entry, fragment: this.fragmentOf(state, link), own: arrival.own ?? this.entry.own };
      this.write("replaceState");
      return;
    }
    this.arrival = arrival;
    state.openWork(work, opening);
    if (work.lesson) state.showArea("lesson");
  }

  private reportMissing(result: Missing, { fragment, draftId }: Place): void {
    const { notify } = useStore.getState();
    if (result.missing === "lessons") this.missed = fragment;
    else if (result.missing === "refused") notify({ kind: "problem", text: result.reason });
    else if (draftId) notify({ kind: "news", text: "The draft that was open here is no longer in this browser." });
  }

  private follow(state: AppState, before: AppState): void {
    if (state.opening !== before.opening) this.enter(state, before);
    else if (this.isAddressOutdated(state, before)) {
      this.isEdited = true;
      this.missed = undefined;
      this.update({ fragment: this.fragmentOf(state), work: undefined, panel: state.panel });
    } else if (state.panel !== before.panel) this.update({ panel: state.panel });
    if (state.panel !== before.panel && !isEmbedded()) tabStorage.setItem(tabPanelKey, state.panel);
  }

  /** The first edit outdates a link, and so does the first after Share has put one into the address. */
  private isAddressOutdated(state: AppState, before: AppState): boolean {
    if (state.opening.isPreview) return false;
    if (this.isEdited && !this.missed && location.hash === this.fragmentOf(state)) return false;
    const work = workOf(state);
    const isTouched = (name: string): boolean => state[name as keyof AppState] !== before[name as keyof AppState];
    return Object.keys(work).filter(isProgramField).some(isTouched) && !isSameProgram(work, workOf(before));
  }

  private enter(state: AppState, before: AppState): void {
    const { arrival, entry: left } = this;
    const { draft, keep, fromLink, isPreview } = state.opening;
    const work = workOf(state);
    // An earlier version of the open draft, for one, is no step that Back could take.
    const isSamePlace = !arrival && (draft?.id === left.draftId || isSameProgram(work, workOf(before)));
    if (!isSamePlace) this.leave(before, arrival?.way);
    const isResumed = !!draft && this.finder.unsaved.get(draft.id)?.opening === state.opening;
    if (draft && (arrival || isResumed)) this.finder.unsaved.delete(draft.id);

    const isHeld = keep || isResumed || fromLink || draft?.revision !== undefined || isOnLessonDraft(state);
    this.entry = {
      fragment: this.fragmentOf(state, arrival?.link),
      draftId: draft?.id,
      work: isHeld ? undefined : work,
      panel: state.panel,
      isPreview,
      own: hasTask(state) ? (arrival?.own ?? this.ownPlace(before, isPreview)) : undefined,
    };
    this.isEdited = keep || isResumed;
    this.arrival = this.sought = this.missed = undefined;
    const isNewStep = arrival ? arrival.way === "button" : !isSamePlace;
    // Steps of a frame would mix with those of the course page.
    this.write(isNewStep && !isEmbedded() ? "pushState" : "replaceState");
    // The teacher's zip, or a choice in a sheet, stands for the student's own work on that exercise.
    if (work.assignment?.isStart) void this.go({ ...this.entry, work, panel: undefined }, "address");
  }

  private leave(state: AppState, way: Way | undefined): void {
    const unsaved = this.unsavedIn(state);
    if (unsaved) this.finder.unsaved.set(unsaved.draftId, { ...unsaved, opening: state.opening });
    // Neither a link that is only passed on the way back or forward, nor someone's hand-in, is work of the user's.
    const isOwn = way !== "traversal" && state.assignment?.student === undefined;
    if (state.opening.fromLink && !this.isEdited && isOwn && !isEmbedded()) void keepLink(workOf(state));
  }

  /** Where closing a lesson would lead, if one were opened now. A preview leads back to whatever it was opened from. */
  private ownPlace(state: AppState, isForPreview = false): Place | undefined {
    const { own, ...place } = this.entry;
    if (isForPreview && !place.isPreview) return place;
    return hasTask(state) || !place.draftId || isLessonDraft(place.draftId) ? own : place;
  }

  private fragmentOf(state: AppState, link?: string): string {
    if (isEmbedded()) return location.hash;
    return link ?? (state.lesson && isOnLessonDraft(state) ? lessonFragment(state.lesson) : "");
  }

  private noteDraft(draftId: string): void {
    if (!isEmbedded()) tabStorage.setItem(tabDraftKey, draftId);
    // After a conflict with another tab, the program goes on in a copy.
    if (this.isEdited && draftId !== this.entry.draftId) this.update({ draftId });
  }

  private update(change: Partial<Entry>): void {
    const fragment = this.sought ? this.entry.fragment : location.hash;
    this.entry = { ...this.entry, fragment, ...change };
    if (!this.sought) this.write("replaceState");
  }

  private write(how: "pushState" | "replaceState"): void {
    writeEntry(how, this.entry);
  }
}

const isSameAssignment = (a?: Assignment, b?: Assignment): boolean => JSON.stringify(a) === JSON.stringify(b);

const isOnLessonDraft = ({ lesson, opening }: AppState): boolean =>
  lesson !== undefined && opening.draft?.id === lessonDraftId(lesson);

function restoreView({ area, selection }: Handover): void {
  const state = useStore.getState();
  const { files, reveal, showArea } = state;
  if (files.some(({ name, text }) => name === selection.file && selection.end <= text.length)) reveal(selection);
  if (area !== "lesson" || hasTask(state)) showArea(area);
}

export const navigation = new Navigation();
