/** How the command meets the shell: its streams and its signals. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { cliPath, folderWith } from "./support/command-line.ts";

const isPosix = process.platform !== "win32";
const hasPty = isPosix && spawnSync("python3", ["-c", "import os; os.openpty()"]).status === 0;

const headers = ["stdio", "signal", "unistd"].map((name) => `#include <${name}.h>\n`).join("");
const program = (body: string, before = "") => `${headers}${before}\nint main(void) {\n${body}\n}\n`;
const withProgram = (body: string, before = "") => folderWith({ "a.c": program(body, before), "in.txt": "abcdef" });
const inShell = (line: string) => ["sh", "-c", line.replaceAll("cprism", '"$0" "$1"'), process.execPath, cliPath];
const helper = (name: string) => ["python3", join(import.meta.dirname, "support", name)];

function start(cwd: string, [command, ...args]: string[], input = "") {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, input, encoding: "utf8", timeout: 100_000 });
  return { status, stdout, stderr };
}

const shell = (folder: string, line: string) => start(folder, inShell(line));

const onTerminal = (folder: string, line: string, steps: [string, string][] = []) =>
  JSON.parse(start(folder, [...helper("terminal.py"), JSON.stringify(steps), ...inShell(line)]).stdout);

const terminalsAsStatus = "return isatty(0) * 100 + isatty(1) * 10 + isatty(2);";

describe.runIf(isPosix)("redirection", () => {
  test("/dev/null is no terminal", () => {
    expect(shell(withProgram(terminalsAsStatus), "cprism run a.c </dev/null >/dev/null 2>&1").status).toBe(0);
  });

  const seeker = 'int r = fseek(stdin, -2, SEEK_END); printf("%d %d", r, getchar());';

  test("a file can seek, and a pipe cannot", () => {
    expect(shell(withProgram(seeker), "cprism run a.c <in.txt").stdout).toBe("0 101");
    expect(shell(withProgram(seeker), "cat in.txt | cprism run a.c").stdout).toBe("-1 97");
  });

  test("a huge file is read as a pipe", () => {
    const folder = withProgram(seeker);
    truncateSync(join(folder, "in.txt"), 65 * 2 ** 20);
    expect(shell(folder, "cprism run a.c <in.txt").stdout).toBe("-1 97");
  });

  test("a file that the program does not read is left for the next command", () => {
    expect(shell(withProgram("return 0;"), "(cprism run a.c; cat) <in.txt").stdout).toBe("abcdef");
  });
});

describe.runIf(existsSync("/dev/full"))("a full disk", () => {
  test.each(["run a.c", "cc -E a.c", "explain --json a.c", "compare a.c", "share a.c", "--help"])(
    "is reported by %s",
    (command) => {
      expect(shell(withProgram('puts("x");'), `cprism ${command} >/dev/full`)).toMatchObject({
        status: 2,
        stderr: "cprism: Cannot write to standard output: the disk is full.\n",
      });
    },
  );

  test("under standard error loses only the messages", () => {
    const folder = withProgram('fputs("e", stderr); puts("x"); return 3;');
    expect(shell(folder, "cprism run a.c 2>/dev/full")).toMatchObject({ status: 3, stdout: "x\n" });
  });

  test("under the report is reported", () => {
    expect(shell(withProgram(""), "cprism run --report=/dev/full a.c").stderr).toContain("the disk is full");
  });
});

describe.runIf(hasPty)("pipes that do not block", () => {
  const through = (folder: string, line: string, input: string) =>
    start(folder, [...helper("non-blocking.py"), ...inShell(line)], input);
  const flood = 'int i; for (i = 0; i < 2000; i++) fprintf(i < 1000 ? stderr : stdout, "%100d", i);';

  test("carry a source, and more output than they hold", () => {
    const { status, stdout } = through(folderWith({}), "cprism run -", program(flood));
    expect([status, stdout.length]).toEqual([0, 200_000]);
  });

  test("carry the input of run and of compare", () => {
    const folder = withProgram("return getchar();");
    expect(through(folder, "cprism run a.c", "A").status).toBe(65);
    expect(JSON.parse(through(folder, "cprism compare --json a.c", "A").stdout).left.status).toBe(65);
  });
});

describe.runIf(hasPty)("a terminal", () => {
  test("is seen on each stream by itself", () => {
    const folder = withProgram(terminalsAsStatus);
    expect(onTerminal(folder, "cprism run a.c >/dev/null").status).toBe(101);
    expect(onTerminal(folder, "cprism run a.c 2>/dev/null").status).toBe(110);
  });

  test("can be read again after Ctrl+D, and keeps what the program did not read", () => {
    const folder = withProgram('char b[9]; int i; for (i = 0; i < 5; i++) printf("[%d]", (int)read(0, b, 9));');
    const { shown } = onTerminal(folder, 'cprism run a.c; read rest; echo "<$rest>"', [
      ["", "ab\n\x04c\x04\x04defg\nleft\n"],
    ]);
    expect(shown).toContain("[3][0][1][0][5]<left>");
  });

  /** Between the two lines that it prints, the terminal's settings must not have changed. */
  function expectRestored(folder: string, command: string, steps: [string, string][]) {
    const settings = 'echo "<$(stty -g)>"';
    const { shown } = onTerminal(
      folder,
      `trap : INT; stty rows 30 cols 90; ${settings}; ${command}; echo "=$?"; ${settings}`,
      steps,
    );
    const [before, after] = shown.match(/<[\da-f:]+>/g);
    expect(after).toBe(before);
    return shown;
  }
  const game = (name: string) => JSON.stringify(join(import.meta.dirname, "../programs/console", name));

  test.each(["-DCONIO", "-DUNIX"])("plays snake and 2048 by the arrows, with %s", (flag) => {
    const steps = [
      ["still", "\x1b[A"],
      ["up at 30,1", "\x1b[C"],
      ["right at 35,1", "q"],
      ["0 moves", "\x1b[C"],
      ["1 moves", "\x1b[B"],
      ["2 moves", "q"],
      ["Name:", "Ax\x7fnn\r"],
    ];
    const command = `cprism run ${flag} ${game("snake.c")} && cprism run ${flag} ${game("2048.c")}`;
    const shown = expectRestored(withProgram(""), command, steps);
    expect(shown).toContain("length 3, right at 35,1");
    expect(shown).toContain("Ann scored 12\r\n=0");
    // As with any terminal, a key that comes before the program first asks for keys is echoed.
    expect(shown.replace(/0 moves.*1 moves/s, "")).not.toContain("^[");
    expect(shown.includes("╔")).toBe(flag === "-DCONIO");
  });

  test.each([
    ["a crash", "*(volatile int *)0 = 1;", "", "x", 139],
    ["Ctrl+C", "for (;;) kbhit();", "", "x\x03", 130],
    ["the time limit", "getch();", "--time-limit=1", "x", 124],
  ])("is restored after %s", (_, body, option, keys, status) => {
    const start = 'unsigned short w[4]; ioctl(1, 0x5413L, w); printf("%dx%d", w[0], w[1]); getch();';
    const shown = expectRestored(withProgram(start + body), `cprism run ${option} a.c`, [["30x90", keys]]);
    expect(shown).toContain(`=${status}`);
  });

  test("does not hold the command past its time limit", () => {
    expect(onTerminal(withProgram("getchar();"), "cprism run --time-limit=0.2 a.c").status).toBe(124);
  });

  test("ends the command by the signal at Ctrl+C", () => {
    const folder = withProgram('puts("ready"); getchar();');
    expect(onTerminal(folder, "exec cprism run a.c", [["ready", "\x03"]]).signal).toBe(2);
  });
});

describe.runIf(isPosix)("SIGINT", () => {
  /** Sends it at the first output, and gives the status and the signal with which the command ends. */
  function interrupted(cwd: string, args: string[]) {
    const child = spawn(process.execPath, [cliPath, ...args], { cwd });
    onTestFinished(() => void child.kill("SIGKILL"));
    void Promise.race([once(child.stdout, "readable"), once(child.stderr, "readable")]).then(() =>
      child.kill("SIGINT"),
    );
    return once(child, "exit");
  }
  const ready = 'write(1, "ready", 5);';

  test.each([
    ["computes", `${ready} for (;;) {}`],
    ["reads", `${ready} getchar();`],
    ["sleeps", `${ready} sleep(1000);`],
  ])("kills the command while the program %s, after the report is written", async (_, body) => {
    const folder = withProgram(body);
    expect(await interrupted(folder, ["run", "--report=r", "a.c"])).toEqual([null, "SIGINT"]);
    expect(JSON.parse(readFileSync(join(folder, "r"), "utf8"))).toMatchObject({ signal: "SIGINT", status: 130 });
  });

  test.each([
    ["reads a source", ["run", "-woff", "none", "-"]],
    ["compares", ["compare", "-woff", "none", "a.c"]],
  ])("kills the command while it %s", async (_, args) => {
    expect(await interrupted(withProgram("for (;;) {}"), args)).toEqual([null, "SIGINT"]);
  });

  test("leaves the status to a program that catches it", async () => {
    const folder = withProgram(`signal(SIGINT, stop); ${ready} for (;;) {}`, "void stop(int n) { _exit(n + 40); }");
    expect(await interrupted(folder, ["run", "a.c"])).toEqual([42, null]);
  });

  test("is only a status when the program raised it", () => {
    expect(shell(withProgram("raise(SIGINT);"), "exec cprism run a.c").status).toBe(130);
  });
});
