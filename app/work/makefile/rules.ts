/** Reads the assignments, conditionals and rules of a Makefile. */
import { expand, findOutside, type Scope, splitOutside, wordsOf } from "./expand.ts";

export interface Rule {
  readonly targets: readonly string[];
  readonly prerequisites: readonly string[];
  /** In `a.o b.o: %.o: %.c`, the pattern in the middle. */
  readonly pattern?: string;
  /** Unexpanded. */
  readonly recipe: string[];
}

export interface Makefile {
  readonly rules: readonly Rule[];
  /** Lines such as `test: CFLAGS += -DTEST`. */
  readonly targetAssignments: readonly { readonly targets: readonly string[]; readonly line: string }[];
}

const assignment = /^(?:(?:export|override)\s+)*([^\s:=+?!]+)\s*([:+?!]|::)?=\s*(.*)$/s;

/** Says whether the line was an assignment. */
export function assign(line: string, variables: Map<string, string>, scope: Scope): boolean {
  const [, written, operator, value] = assignment.exec(line) ?? [];
  if (!written) return false;
  const name = expand(written, scope);
  const literal = (text: string): string => expand(text, scope).split("$").join("$$");
  if (operator === "+") variables.set(name, `${variables.get(name) ?? ""} ${value}`.trim());
  else if (operator === "!") variables.set(name, literal(`$(shell ${value})`));
  else if (operator?.startsWith(":")) variables.set(name, literal(value));
  else if (operator !== "?" || !variables.has(name)) variables.set(name, value);
  return true;
}

function holds(condition: string, scope: Scope): boolean {
  const [, word, rest = ""] = /^(\w+)\s*(.*)$/s.exec(condition) ?? [];
  if (word === "ifdef" || word === "ifndef")
    return Boolean(scope.variables.get(expand(rest, scope).trim())) === (word === "ifdef");
  const sides = rest.startsWith("(")
    ? splitOutside(rest.slice(1, -1), ",")
    : wordsOf(rest).map((side) => side.slice(1, -1));
  const [left, right] = sides.map((side) => expand(side, scope).trim());
  return (left === right) === (word === "ifeq");
}

const conditional = /^if(n?eq|n?def)\b/;

/** The lines that count, with conditionals and definitions of several lines taken out. Each is judged when it is reached. */
function* activeLines(text: string, scope: Scope): Generator<{ line: string; isIndented: boolean; hasTab: boolean }> {
  const branches: ("taken" | "waiting" | "done")[] = [];
  const isActive = (): boolean => branches.every((branch) => branch === "taken");
  let isDefining = false;
  for (const raw of text
    .replace(/\r/g, "")
    .replace(/\\\n\s*/g, " ")
    .split("\n")) {
    const line = raw.replace(/(?<!\\)#.*/, "").trim();
    if (isDefining || /^define\s/.test(line)) isDefining = line !== "endef";
    else if (conditional.test(line)) branches.push(!isActive() ? "done" : holds(line, scope) ? "taken" : "waiting");
    else if (line === "endif") branches.pop();
    else if (/^else(\s+if(n?eq|n?def)\b|$)/.test(line)) {
      const further = line.slice("else".length).trim();
      branches.push(branches.pop() !== "waiting" ? "done" : !further || holds(further, scope) ? "taken" : "waiting");
    } else if (line && isActive()) yield { line, isIndented: /^\s/.test(raw), hasTab: raw.startsWith("\t") };
  }
}

/** `variables` are those of the scope, and are left as they are at the end of the file. */
export function readRules(
  text: string,
  variables: Map<string, string>,
  scope: Scope,
  readIncluded: (name: string) => string | undefined,
): Makefile {
  const rules: Rule[] = [];
  const targetAssignments: Makefile["targetAssignments"][number][] = [];
  const included = new Set<string>();
  const read = (source: string): void => {
    let open: Rule | undefined;
    for (const { line, isIndented, hasTab } of activeLines(source, scope)) {
      const colon = findOutside(line, ":");
      // Pasting turns a recipe's tab into spaces.
      if (open && (hasTab || (isIndented && colon < 0 && !assignment.test(line)))) {
        open.recipe.push(line);
        continue;
      }
      open = undefined;
      if (assign(line, variables, scope)) continue;
      if (/^[-s]?include\s/.test(line)) {
        for (const name of wordsOf(expand(line, scope))
          .slice(1)
          .filter((each) => !included.has(each))) {
          included.add(name);
          read(readIncluded(name) ?? "");
        }
      } else if (colon > 0) {
        const targets = wordsOf(expand(line.slice(0, colon), scope));
        const rest = line.slice(colon).replace(/^:+\s*/, "");
        if (assignment.test(rest)) targetAssignments.push({ targets, line: rest });
        else open = ruleOf(targets, rest, scope);
        if (open) rules.push(open);
      }
    }
  };
  read(text);
  return { rules, targetAssignments };
}

function ruleOf(targets: readonly string[], rest: string, scope: Scope): Rule {
  const [header, ...recipe] = splitOutside(rest, ";");
  const [needs, pattern] = expand(header, scope).split("|")[0].split(":").reverse();
  // The old way to write %.o: %.c
  if (targets[0] === ".c.o") return { targets: ["%.o"], prerequisites: ["%.c"], recipe };
  return { targets, prerequisites: wordsOf(needs), pattern: pattern?.trim(), recipe };
}
