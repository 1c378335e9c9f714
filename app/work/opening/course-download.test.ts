import { expect, test } from "vitest";
import { isCourseDownload } from "./course-download.ts";

test.each([
  [true, "ada.zip bo.zip"],
  [true, "adalovelace_10233_998877_main.c bo_LATE_10234_998878_lab.zip"],
  [true, "Ada_20231_assignsubmission_file_/main.c Bo_20232_assignsubmission_file_/main.c"],
  [true, "Lab1_ada_attempt_2025-01-02-10-11-12_main.c Lab1_bo_attempt_2025-01-02-10-11-13_main.c"],
  [false, "main.c data/a.zip data/b.zip"],
  [false, "lab_1_2_sum.c ex_1_3_mean.c"],
  [false, "ada_10233_998877_main.c ada_10233_998878_list.c"],
  [false, "lab.zip __MACOSX/._lab.zip"],
])("a class: %s, for %s", (expected, names) => {
  expect(isCourseDownload(names.split(" ").map((name) => ({ name })))).toBe(expected);
});
