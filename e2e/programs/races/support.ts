import { observersFor } from "../../../app/run/observers.ts";
import { compileC, type Result, runCompiled, type Setup } from "../support/run-c.ts";

const headers = ["omp", "pthread", "semaphore", "stdio", "stdlib", "string", "unistd"];

export const withHeaders = (source: string): string =>
  `${headers.map((name) => `#include <${name}.h>\n`).join("")}${source}\n`;

/** Checks one program under each team size and seed. A team of one runs alike under all seeds. */
export function checkedRuns(
  source: string,
  teams: readonly number[],
  seeds: readonly number[],
  flags: readonly string[] = [],
): Result[] {
  const compiled = compileC(withHeaders(source), { flags: ["-mp", ...flags], observe: true });
  return teams.flatMap((team) =>
    seeds.slice(0, team === 1 ? 1 : undefined).map((seed) => {
      const setup: Setup = {
        seed,
        env: { OMP_NUM_THREADS: `${team}` },
        observers: observersFor({ check: true }),
        limit: 2e7,
      };
      return runCompiled(compiled, setup);
    }),
  );
}

/** A program whose `main` has these statements, after those declarations. */
export const program = (body: string, declarations = ""): string =>
  `${declarations}\nint main(void) {\n${body}\nreturn 0; }`;

/** The same, with the statements in a parallel region. */
export const region = (body: string, declarations = ""): string =>
  program(`#pragma omp parallel\n{\n${body}\n}`, declarations);

/** Runs two functions of the declarations, `first` and `second`, in a thread each. */
export const pair = (declarations: string, before = ""): string =>
  program(
    `pthread_t one, two; ${before}
     pthread_create(&one, 0, first, 0); pthread_create(&two, 0, second, 0);
     pthread_join(one, 0); pthread_join(two, 0);`,
    declarations,
  );
