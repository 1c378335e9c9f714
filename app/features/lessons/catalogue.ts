import { type Lesson, readLesson } from "../../work/lesson.ts";
import { starterOf } from "../../work/sheet.ts";
import type { Work } from "../../work/work.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";

const sources = import.meta.glob<string>("./content/*.yaml", { query: "?raw", import: "default", eager: true });

function readCatalogue(): { readonly lessons: readonly Lesson[]; readonly problems: readonly string[] } {
  const lessons: Lesson[] = [];
  const problems: string[] = [];
  for (const path of Object.keys(sources).sort()) {
    try {
      lessons.push(readLesson(path, sources[path]));
    } catch (error) {
      problems.push(reasonOf(error));
    }
  }
  return { lessons, problems };
}

/** In the order of their files' names. One faulty file does not take the others with it. */
export const { lessons, problems } = readCatalogue();

export const lessonNamed = (id: string | undefined): Lesson | undefined => lessons.find((lesson) => lesson.id === id);

export const startingWork = (lesson: Lesson): Work => ({ ...starterOf(lesson), lesson: lesson.id });
