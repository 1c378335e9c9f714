import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { exerciseId, glanceAt } from "./assignment.ts";
import { fromBase64 } from "./base64.ts";
import { readDraft } from "./draft.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { gather } from "./opening/gather.ts";
import { entriesOfZip } from "./opening/zip-entries.ts";
import { progressSchema } from "./progress.ts";
import { handedIn, sheetIn, workForStudents } from "./sheet.ts";

/** These are out in the world. They must never change, and must always open. */
const frozen = {
  exercise:
    "#v1=eNplkEFuQiEQhq9CZtW-UI1297rqCbpw2XRBYRQiYANDavPCgXoOL-agJPrijhn--eaDCbbOY4bxc4KoAsIIuYSFBgmER-JyOYjTvxiWUOUsYm8RF0lw6-n5DeqXhK1Xu0aEFxWzA-6QI9_mNiXwlMrZ7WLAyLMT4BGTdrk7zJOPpG47dcs7Pdmt5joSEirzEf1fw1wTTUjlfaP0B7wbIwayGIYFc7RFvb_q_BwYxsc108m4yNmVWHMmKNJtVyzhG1Nu28kcSoO9Xj7h15G16A2Mq9pqlzekEt9TKljrGRy0dx8",
  sheet:
    "#v1=eNplkMFuwjAMhl8l8mmrOlC7GztMO-24SRw4TByyxtCIJmWJI0BVH2jPsRebXQobcGud358_u4OVbTDC7KMDrx3CDGJykwpyINwT_04z9fOtsin0-UWk_otYT4pLd_dP0C9zWDV6LUR40D5a4ApZaqRvnhx36Rjt2jv03NsB7jFUNo4Ol8lb0mjbjZb_9PLR6lInh4DavPnmIJhjQoR03AhlXODFGJVRjS6bMKeqsdocdbYtw_izZDoZ6zlbqJIzTlMls3xynxiiTCfTJoE9DkfYWaprbAzMil4ud1rsNWGU-HmRtRSGVcR2G9DYajjMFz-QbWXmotakdrZplCW1Dez0zIiQ_NHyPLoYRhus2sNwthKWzLxa9l36VXm16ZlRMqMXzMl4gbhRBadtnJMOnKGQsO9_AZWoteg",
  handIn:
    "#v1=eNptkEFOAzEMRa9ieQWjoVXbBdJ0xQlYdIlYhInbRE1SlDiiKMqBOAcXw-nMZkR3tvX_97MLHq2jhMNbwaA84YAp-9WIPTJdWVobGGT08AgFInGOAXZ7qFj7hcPcceyxvvd4dOrUFuCTCsmiTNiya75D9uJSKdlT8BTEW5CuFEebZqSl8n_SDF9m6AHXHfz-QLcW9US1xOkxktKvwX23mEnRgFQ6t5T5gBetoWNDvltJzmhoPE84nxcJk3Ir6axtEO0GtqLxise2K2T_QTG17awvuYXtbk_4smwMOY3DprY-cda3i_EwVfCMtf4BTcF-Nw",
  handInZip:
    "UEsDBBQAAAAIAEuBmV0dLWvjGQAAABcAAAAFAAAAc3VtLmPLzCtRKC7N1dBUqFYoSi0pLcpTMLZWqAUAUEsDBBQAAAAIAEuBmV2V5aULDAAAAAoAAAAFAAAAc3VtLmjLzCtRKC7N1dC0BgBQSwMEFAAAAAgAS4GZXU2j11gaAQAAoAIAAAwAAAAuY3ByaXNtLmpzb25tUjtOAzEQ7XMKyxWsIFFCgQQVJ0iREqUw6yG2YjvIHxGEciDOwcUy_mzs3WSb9cybefPm2b8zQuinYjtHX8g7Bhg-MuMkxfP2IaJeegWI0k3QNGWYc3JnNBiP6ciAOTiC7aWDykMKlOArkpIfjy7Ji4D8JRlDvVRpRKXGpAt63kfyRUf-_0i3aCYUWERYGk8wuLt_reSnhtwC42ujfqZ6MsFNPZ65_VSOh2M0hr5xTjovQHfzsaBeQL-fbt3aVeq-Dqg41q3a9izJc2nikCVZjcgTqpnv08Ym6A-w7roC-w8hqXyqiyU_mqhZFFu-pRcCFMemZbWvnPK_NCB74Pl10E0-kuc4Jpmd7nBtOdj65PINDt2D3dvZ6QxQSwECFAAUAAAACABLgZldHS1r4xkAAAAXAAAABQAAAAAAAAAAAAAAAAAAAAAAc3VtLmNQSwECFAAUAAAACABLgZldleWlCwwAAAAKAAAABQAAAAAAAAAAAAAAAAA8AAAAc3VtLmhQSwECFAAUAAAACABLgZldTaPXWBoBAACgAgAADAAAAAAAAAAAAAAAAABrAAAALmNwcmlzbS5qc29uUEsFBgAAAAADAAMAoAAAAK8BAAAAAA",
  draft:
    '{"id":"exercise-98f841ee41242cbb","revision":"r","writer":"w","savedAt":1700000000000,"work":{"files":[{"name":"sum.c","text":"int sum() { return 3; }"},{"name":"sum.h","text":"int sum();"}],"flags":["-ansi"],"title":"Sum","assignment":{"exercises":[{"title":"Sum","flags":["-ansi"],"files":{"sum.c":"/* é */","sum.h":"int sum();"},"readOnly":["sum.h"],"task":{"text":"Add *them*.","checks":[{"points":2,"stdin":"1 2","match":"numbers","stdout":"3"}],"withheld":1}},{"title":"Guess","files":{"guess.c":""},"predict":{"question":"What will it print?","runs":[{"stdout":"1"}],"decoys":["2"]},"task":{"text":"Print 2.","checks":[{"stdout":"2"}]}}],"title":"Week 1"}}}',
  progress: '{"predictions":["1"],"isDone":true}',
};

const sumId = "exercise-98f841ee41242cbb";
const sum = {
  title: "Sum",
  flags: ["-ansi"],
  files: { "sum.c": "/* é */", "sum.h": "int sum();" },
  readOnly: ["sum.h"],
  task: { text: "Add *them*.", checks: [{ points: 2, stdin: "1 2", match: "numbers", stdout: "3" }], withheld: 1 },
};
const guess = {
  title: "Guess",
  files: { "guess.c": "" },
  predict: { question: "What will it print?", runs: [{ stdout: "1" }], decoys: ["2"] },
  task: { text: "Print 2.", checks: [{ stdout: "2" }] },
};
const answer = [
  { name: "sum.c", text: "int sum() { return 3; }" },
  { name: "sum.h", text: "int sum();" },
];

describe("frozen examples", () => {
  test("an exercise's link", () => {
    const { work } = decodeLink(frozen.exercise);
    expect(work).toMatchObject({
      flags: ["-ansi"],
      files: [{ text: "/* é */" }, { name: "sum.h" }],
      assignment: { isStart: true },
    });
    expect(sheetIn(work)).toEqual({ exercises: [sum] });
    expect(exerciseId(work.assignment)).toBe(sumId);
    expect(glanceAt(work.assignment)).toEqual({ readOnly: ["sum.h"], hasPrediction: false });
  });

  test("a sheet's link, in which an exercise has the same id", () => {
    const { work } = decodeLink(frozen.sheet);
    expect(sheetIn(work)).toEqual({ title: "Week 1", exercises: [sum, guess] });
    expect([0, 1].map((at) => exerciseId({ ...work.assignment, at }))).toEqual([sumId, "exercise-ba1dd4004855df27"]);
    expect(glanceAt({ ...work.assignment, at: 1 })).toEqual({ readOnly: [], hasPrediction: true });
  });

  test("a hand-in's link", () => {
    const { work } = decodeLink(frozen.handIn);
    expect(work).toMatchObject({ files: answer, assignment: { student: "Student 7" } });
    expect(sheetIn(work)).toEqual({ exercises: [sum] });
  });

  test("a hand-in's zip", async () => {
    const { files, saved } = await gather(await entriesOfZip(fromBase64(frozen.handInZip), {}));
    expect(files.map(({ name, bytes }) => ({ name, text: new TextDecoder().decode(bytes) }))).toEqual(answer);
    expect(saved.assignment.student).toBe("Student 7");
    expect(sheetIn(saved)).toEqual({ exercises: [sum] });
  });

  test("a draft, and its progress", () => {
    const { id, work } = readDraft(JSON.parse(frozen.draft));
    expect([id, exerciseId(work.assignment)]).toEqual([sumId, sumId]);
    expect(work.files).toEqual(answer);
    expect(sheetIn(work)).toEqual({ title: "Week 1", exercises: [sum, guess] });
    expect(v.parse(progressSchema, JSON.parse(frozen.progress))).toEqual({ predictions: ["1"], isDone: true });
  });
});

test("an exercise's id follows its content, and not the order of its fields", () => {
  const idOf = (exercise) => exerciseId({ exercises: [exercise] });
  expect(idOf(Object.fromEntries(Object.entries(sum).reverse()))).toBe(sumId);
  expect(idOf({ ...sum, title: "Sun" })).not.toBe(sumId);
  expect(exerciseId(workForStudents({ exercises: [sum] }).assignment)).toBe(sumId);
  expect(exerciseId(handedIn({ files: answer }, sum, "A").assignment)).toBe(sumId);
});

test("a damaged exercise leaves its program readable, unless it is too deep to store", () => {
  const linked = (exercise) => decodeLink(encodeLink({ files: answer, assignment: { exercises: [exercise] } }));
  const { work } = linked({ ...sum, readOnly: 7 });
  expect(glanceAt(work.assignment).readOnly).toEqual([]);
  expect(sheetIn(work).problem).toMatch(/damaged/);
  expect(linked(JSON.parse("[".repeat(99) + "]".repeat(99))).kind).toBe("refused");
});
