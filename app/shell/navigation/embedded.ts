/** A frame on a course page cannot change its address for good, so the address always names the author's program. */
import { strToU8 } from "fflate";
import { lessonDraftId, lessonIn } from "../../features/lessons/open-lesson.ts";
import { exerciseId } from "../../work/assignment.ts";
import { decodeLink } from "../../work/link.ts";
import { adler32 } from "../../work/unpack.ts";
import type { Work } from "../../work/work.ts";
import { welcome } from "../welcome.ts";

/** The program that the author of the course page put into the frame. */
export function embeddedWork(fragment: string): Work {
  const link = decodeLink(fragment);
  return link.kind === "work" ? link.work : welcome;
}

/** The student's changes go to a draft that is named after the address, and are found again by that. */
export function embeddedDraftId(fragment: string): string {
  const lesson = lessonIn(fragment);
  if (lesson) return lessonDraftId(lesson);
  const { assignment } = embeddedWork(fragment);
  return assignment?.isStart ? exerciseId(assignment) : `embed-${fragment.length}-${adler32(strToU8(fragment))}`;
}
