import { expect, test } from "vitest";
import { studentsCopy, toExercise } from "./exercise.ts";
import { readExercises, writeExercises } from "./exercise-file.ts";

/** Frozen: every later release reads this file as it is read here. */
const everything = `title: Sums
flags: -c99 "-DNAME=a b"
match: numbers
leaks: remark
files:
  sum.c: |
    int sum(int a, int b);
  sum.h: ""
readOnly: sum.h
binaryFiles: { data.bin: AAEC }
task:
  text: Add them.
  under: [{ flags: -64 }, { flags: -o32 }]
  checks:
    - { name: 1, stdin: 007, stdout: 1.50, points: 0.5, args: 1 true, env: { check: 1 }, status: any }
    - hidden: true
      main: int main(void) { return sum(2, 3); }
      status: 5
      under: [{ check: true, mostInstructions: 5000 }]
    - { uses: [loop, "malloc() in sum"], avoids: "#pragma omp critical", keeps: a + b, writes: { out.txt: 3 } }
    - { threads: 2, sharedBy: 2 }
  answer: [{ replace: ;, with: "{ return a + b; }" }]
solution: { sum.c: the secret }
`;

test("every field is read, and a number that stands for text keeps its spelling", () => {
  expect(readExercises(everything)).toEqual([
    {
      title: "Sums",
      flags: ["-c99", "-DNAME=a b"],
      match: "numbers",
      leaks: "remark",
      files: { "sum.c": "int sum(int a, int b);\n", "sum.h": "" },
      readOnly: ["sum.h"],
      binaryFiles: { "data.bin": "AAEC" },
      task: {
        text: "Add them.",
        under: [{ flags: ["-64"] }, { flags: ["-o32"] }],
        checks: [
          {
            name: "1",
            stdin: "007",
            stdout: "1.50",
            points: 0.5,
            args: ["1", "true"],
            env: { check: "1" },
            status: "any",
          },
          {
            hidden: true,
            main: "int main(void) { return sum(2, 3); }",
            status: 5,
            under: [{ check: true, mostInstructions: 5000 }],
          },
          {
            uses: ["loop", "malloc() in sum"],
            avoids: ["#pragma omp critical"],
            keeps: ["a + b"],
            writes: { "out.txt": "3" },
          },
          { threads: 2, sharedBy: 2 },
        ],
        answer: [{ replace: ";", with: "{ return a + b; }" }],
      },
      solution: { "sum.c": "the secret" },
    },
  ]);
});

const least = "title: T\nfiles: { main.c: x }\ntask:\n  text: Do it.\n  checks:\n    - stdout: yes\n";

test("a sheet comes back from YAML and from JSON as it was", () => {
  const sheet = readExercises(`---\n${everything}---\n${least}---\n`);
  expect(sheet.map(({ title }) => title)).toEqual(["Sums", "T"]);
  expect(readExercises(writeExercises(sheet))).toEqual(sheet);
  expect(toExercise(JSON.parse(JSON.stringify(sheet[0])))).toEqual({ exercise: sheet[0] });
});

test("the students' copy has no hidden check and no answer, and says how many it lacks", () => {
  const copy = studentsCopy(readExercises(everything)[0]);
  expect(JSON.stringify(copy)).not.toMatch(/secret|sum\(2, 3\)|return a/);
  expect(copy.task).toMatchObject({ withheld: 1, checks: { length: 3 } });
  expect(studentsCopy(copy)).toEqual(copy);
});

test.each([
  [least.replace("stdout", "stdot"), 6, 'There is no field "stdot". Did you mean "stdout"?'],
  [least.replace("title", "titel"), 1, 'Did you mean "title"?'],
  [least.replace("  text: Do it.\n", ""), 3, 'The field "text" is missing.'],
  [`${least}      points: many\n`, 7, "number from 0"],
  [`${least}      match: nearly\n`, 7, "one of: exact, words, contains, numbers"],
  [`${least}      match: numbers\n`, 6, "it has none"],
  [`${least}      uses: magic\n`, 7, "must be a construct"],
  [`${least}flags: -nonsense\n`, 7, "-nonsense"],
  [`${least}readOnly: [main.c, other.c]\n`, 7, '"other.c" is not among the files.'],
  [`${least}readOnly: main.c\n`, 7, "at least one file to change"],
  [least.replace("main.c", "../main.c"), 2, "A name looks like"],
  [least.replace(/checks:.*/s, "checks: []"), 5, "at least one check"],
  [`${least}---\n${least}title: Again\n`, 14, "not valid YAML"],
  [`${least}hint: *nowhere\n`, 1, "not valid YAML"],
  ["int main(void) { return 0; }", 1, "must hold fields"],
  ["# nothing\n", 1, "empty"],
])("a faulty file is refused with its line (%#)", (source, line, words) => {
  expect(() => readExercises(source)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(words) }),
  );
});
