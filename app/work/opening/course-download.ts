import { isUnit } from "../names.ts";
import { isBookkeeping } from "./clutter.ts";
import type { Entry } from "./entry.ts";

/** How Canvas, Moodle and Blackboard begin the path of a student's file. */
const owner = /(?:^|\/)([^/]+?_\d{4,}_(?=\d{4,}_|assignsubmission_)|[^/]+_attempt_\d{4}-)/;

/** Whether a zip plainly holds the work of several students. With no exercise to judge by, a doubtful one is a project. */
export function isCourseDownload(entries: readonly Pick<Entry, "name">[]): boolean {
  const names = entries.map(({ name }) => name).filter((name) => !isBookkeeping(name));
  const sources = names.filter(isUnit);
  const zips = names.filter((name) => /\.zip$/i.test(name));
  const owners = new Set([...sources, ...zips].map((name) => owner.exec(name)?.[1]));
  if (owners.size > 1 && !owners.has(undefined)) return true;
  return zips.length > 1 && sources.length === 0;
}
