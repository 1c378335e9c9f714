/** Finds the program that a place stands for: in a draft, a lesson, an exercise or a link. */
import { findDraft } from "../../features/drafts/find-draft.ts";
import { listDrafts, loadDraft } from "../../features/drafts/shelf.ts";
import { findLesson, isLessonDraft, lessonDraftId, lessonIn, resumed } from "../../features/lessons/open-lesson.ts";
import { isEmbedded } from "../../page/browser/address.ts";
import { tabStorage } from "../../page/browser/web-storage.ts";
import { noPanel } from "../../page/store/layout-slice.ts";
import { hasTask, type Opening } from "../../page/store/work-slice.ts";
import { type Assignment, exerciseId } from "../../work/assignment.ts";
import type { Draft } from "../../work/draft.ts";
import { decodeLink } from "../../work/link.ts";
import { isSameProgram } from "../../work/same-program.ts";
import type { Work } from "../../work/work.ts";
import { welcome } from "../welcome.ts";
import { embeddedDraftId, embeddedWork } from "./embedded.ts";
import type { Place, Unsaved } from "./entry.ts";

export const tabDraftKey = "c-prism:draft";
export const tabPanelKey = "c-prism:panel";

export interface Found {
  readonly work: Work;
  readonly opening: Opening;
  /** The fragment of a link that holds exactly this program. */
  readonly link?: string;
}

export type Missing =
  | { readonly missing: "refused"; readonly reason: string }
  /** The lessons could not be downloaded, which is reported like any other part that could not. */
  | { readonly missing: "lessons" }
  /** The place names no program, or a draft that has been deleted. */
  | { readonly missing: "program" };

const fromDraft = (draft: Draft): Found => ({ work: draft.work, opening: { draft } });

const withPanel = (found: Found, panel: string | null | undefined): Found =>
  panel && panel !== noPanel ? { ...found, work: { ...found.work, panel } } : found;

export class ProgramFinder {
  /** By draft. They are here so that Back finds them if storage is full or blocked. */
  readonly unsaved = new Map<string, Unsaved & { readonly opening?: Opening }>();

  async find(place: Place): Promise<Found | Missing> {
    const found = await this.findProgram(place);
    return "missing" in found ? found : withPanel(found, place.panel);
  }

  /** For an address without a program. A tab keeps to its own draft, and a new tab takes the latest. */
  async last(wanted: "any" | "own"): Promise<Found> {
    // The stand-in for a lesson that is missing must not be saved as its answer.
    if (isEmbedded()) return this.embedded(lessonIn(location.hash) ? "" : location.hash);
    const isWanted = ({ id, work }: Draft): boolean => wanted === "any" || !(hasTask(work) || isLessonDraft(id));
    const draft = await findDraft(async () => {
      const id = tabStorage.getItem(tabDraftKey);
      const ofTab = id ? await loadDraft(id) : undefined;
      return ofTab && isWanted(ofTab) ? ofTab : (await listDrafts()).find(isWanted);
    });
    const found = draft ? this.newest(draft.id, draft) : undefined;
    const lesson = found?.work.lesson;
    if (lesson && draft?.id === lessonDraftId(lesson)) {
      const reopened = await this.lesson(lesson);
      if (!("missing" in reopened)) return reopened;
    }
    return withPanel(found ?? { work: welcome, opening: {} }, tabStorage.getItem(tabPanelKey));
  }

  private async findProgram({ fragment, draftId, work, isPreview }: Place): Promise<Found | Missing> {
    if (work && isPreview) return { work, opening: { isPreview } };
    if (work?.assignment?.isStart) return this.exercise(work, work.assignment);
    const lesson = lessonIn(fragment);
    if (lesson && (!draftId || draftId === lessonDraftId(lesson))) return this.lesson(lesson);

    const link = decodeLink(fragment);
    const start = link.kind === "work" ? link.work : undefined;
    if (start?.assignment?.isStart && (!draftId || draftId === exerciseId(start.assignment)))
      return this.exercise(start, start.assignment, fragment);
    const kept = draftId ? await this.recall(draftId) : undefined;
    if (kept) return link.kind === "work" && isSameProgram(link.work, kept.work) ? { ...kept, link: fragment } : kept;
    const draft = draftId ? { id: draftId } : undefined;
    if (work) return { work, opening: { draft } };

    if (lesson) return this.lesson(lesson);
    if (link.kind === "refused") return { missing: "refused", reason: link.reason };
    if (isEmbedded()) return this.embedded(fragment);
    // A link opens as a program of its own. It touches no draft, and it never runs by itself.
    if (link.kind === "work") return { work: link.work, opening: { draft, fromLink: true }, link: fragment };
    return { missing: "program" };
  }

  /** Each lesson has a draft of its own, so opening one resumes it and touches no other. */
  private async lesson(id: string): Promise<Found | Missing> {
    const draftId = lessonDraftId(id);
    const [start, kept] = await Promise.all([findLesson(id), this.recall(draftId)]);
    if (start === "unavailable") return { missing: "lessons" };
    if (start === "unknown") {
      return { missing: "refused", reason: `There is no lesson named "${id.slice(0, 80)}". Choose one under Lessons.` };
    }
    return {
      work: { ...(kept?.work ?? start), panel: start.panel, lesson: id },
      opening: kept?.opening ?? { draft: { id: draftId } },
    };
  }

  /** So has each exercise. The address keeps the teacher's link only while the program is the starter. */
  private async exercise(start: Work, assignment: Assignment, link?: string): Promise<Found> {
    const id = exerciseId(assignment);
    const kept = await this.recall(id);
    const work = resumed(start, assignment, kept?.work);
    return kept ? { work, opening: kept.opening } : { work, opening: { draft: { id } }, link };
  }

  private async embedded(fragment: string): Promise<Found> {
    const work = embeddedWork(fragment);
    if (work.assignment?.isStart) return this.exercise(work, work.assignment);
    const id = embeddedDraftId(fragment);
    return (await this.recall(id)) ?? { work, opening: { draft: { id }, fromLink: true } };
  }

  private async recall(draftId: string): Promise<Found | undefined> {
    return this.newest(draftId, await findDraft(() => loadDraft(draftId)));
  }

  private newest(id: string, draft: Draft | undefined): Found | undefined {
    const left = this.unsaved.get(id);
    const isStored = !left || (draft && (draft.savedAt > left.leftAt || isSameProgram(draft.work, left.work)));
    if (isStored) return draft && fromDraft(draft);
    // With its earlier opening, autosave goes on where it left off.
    return { work: left.work, opening: left.opening ?? { draft: draft ?? { id }, keep: true } };
  }
}
