import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { nodeDriver } from "../../../app/node/driver.ts";
import { preparedInput, typedInput } from "../../../app/run/input.ts";
import { prepare } from "../../../app/run/prepare.ts";
import { Keyboard } from "../../../app/run/terminal/keyboard.ts";
import { Walk } from "../debug/walk.ts";
import { filesOf, toolchain } from "../support/run-c.ts";

const driver = nodeDriver();
const text = (bytes) => new TextDecoder().decode(bytes);
const game = (name) => readFileSync(new URL(`${name}.c`, import.meta.url), "utf8");
const headers = "conio errno fcntl poll stdio stdlib termios time unistd".replace(/(\S+) ?/g, "#include <$1.h>\n");
const withBody = (body) =>
  `${headers}struct termios t;\n#define SET(change) (tcgetattr(0, &t), change, tcsetattr(0, TCSANOW, &t))\nint main(void) {\n${body};\nreturn 0; }`;
const run = async (description, host = {}) => driver.run(await prepare(description, toolchain), host);

/** Types each step's keys once the screen shows its text. */
async function play(source, steps: [string, ...string[]][], rest = {}) {
  let [screen, output, seen] = ["", "", 0];
  const keyboard = new Keyboard(
    (echo) => (screen += echo.replaceAll("\x1b[036m", "").replaceAll("\x1b[039m", "")),
    () => (screen += "<interrupt>"),
  );
  const report = await run(
    { files: filesOf(source), input: typedInput(), isOutputTerminal: true, limits: { seconds: 20 }, ...rest },
    {
      read: () => keyboard.read(),
      onTerminal: (news) => keyboard.follow(news),
      write: (_stream, bytes) => {
        screen += text(bytes);
        output += text(bytes);
        if (steps.length === 0 || !screen.includes(steps[0][0], seen)) return;
        const [, ...keys] = steps.shift() ?? [];
        seen = screen.length;
        setTimeout(() => keys.map((key) => keyboard.type(key)), 15);
      },
    },
  );
  return { report, screen, output };
}

describe.each([["-DCONIO"], ["-DUNIX"]])("with %s", (flag) => {
  test("a checked game of snake is repeated exactly, and by the debugger in both directions", async () => {
    const source = game("snake");
    const steps = [
      ["still", "\x1b[A"],
      ["up at 30,1", "\x1b[C"],
      ["right at 35,1", "q"],
    ];
    const { report, output } = await play(source, steps, { flags: [flag], check: true, seed: 7 });
    expect(output).toContain("length 3, right at 35,1");
    expect(report.messages).toEqual([]);

    const again = await run({ ...report.description, skipsSleep: true });
    expect([text(again.stdout), again.instructions]).toEqual([output, report.instructions]);

    const { pieces, arrivals } = report.description.input;
    const limits = { interval: 20_000, bytes: 1 << 28, count: 1024 };
    const walk = new Walk(source, { flags: [flag], recording: { input: pieces, arrivals, choices: [] }, limits });
    const last = walk.move("continue").look().position.step;
    expect(walk.output).toBe(output);
    expect(walk.seek(last - 400).move("continue").output).toBe(output);
  });

  test("2048 takes arrows unseen, and then a line", async () => {
    const steps = [
      ["0 moves", "\x1b[C", "\x1b[B"],
      ["2 moves", "qAx\x7fnn\r"],
    ];
    const { screen } = await play(game("2048"), steps, { flags: [flag] });
    expect(screen).toMatch(/score 12 in 2 moves\nName: Ax.*nn\nAnn scored 12\n$/s);
  });
});

test("a busy loop finds its key at the same count in a repeat", async () => {
  const source = withBody('long n = 0; puts("go"); while (!kbhit()) n++; printf("%d %ld", getch(), n)');
  const { report, output } = await play(source, [["go", "\r"]]);
  expect(output).toMatch(/13 [1-9]\d+$/);
  expect(text((await run(report.description)).stdout)).toBe(output);
});

test("each setting of the terminal does what it says", async () => {
  const body = String.raw`char b[9]; int n; struct pollfd in = {0, POLLIN}; clock_t start;
    SET(t.c_lflag &= ~ECHO); printf("secret:"); printf("[%s]", gets(b));
    SET((t.c_lflag |= ECHO, t.c_lflag &= ~ICANON, t.c_cc[VMIN] = 3)); printf("three:"); n = read(0, b, 9); printf("[%d %d]", n, b[2]);
    SET((cfmakeraw(&t), t.c_cc[VMIN] = 0, t.c_cc[VTIME] = 1)); start = clock();
    n = read(0, b, 1); printf("[%d %d", n, poll(&in, 1, 30)); printf(" %d]", (int)(clock() - start) / 10000);
    fcntl(0, F_SETFL, O_NONBLOCK); printf("[%d]", read(0, b, 1) == -1 && errno == EAGAIN); fcntl(0, F_SETFL, 0);
    SET(t.c_cc[VMIN] = 1); printf("raw:"); n = getchar(); printf("[%d %d]a\nb\r\n", n, getchar())`;
  const steps = [
    ["secret:", "pw\r"],
    ["three:", "a", "\x01", "\r"],
    ["raw:", "\x03", "\r"],
  ];
  const { screen } = await play(withBody(body), steps, { seed: 1 });
  expect(screen).toBe("secret:[pw]three:a^A\n[3 10][0 0 13][1]raw:[3 13]a\x1bDb\r\n");
});

test("a key that comes too late for kbhit goes to the next line, unless the program discards it", async () => {
  const late = 'char b[9]; kbhit(); puts("now"); usleep(150000);';
  const ask = 'printf("line:"); printf("[%s]", gets(b))';
  const steps = () => [
    ["now", "a"],
    ["line:", "b\r"],
  ];
  expect((await play(withBody(late + ask), steps())).screen).toBe("now\nline:ab\n[ab]");
  expect((await play(withBody(`${late} tcflush(0, TCIFLUSH); ${ask}`), steps())).screen).toBe("now\nline:b\n[b]");
});

test("the usual kbhit for Linux, which turns lines off only to look, gets every key unseen", async () => {
  const body = `struct pollfd in = {0, POLLIN}; int key = 0, is_there;
    for (puts("go"); key != 'q'; usleep(40000)) {
      SET(t.c_lflag &= ~(ICANON | ECHO)); is_there = poll(&in, 1, 0); SET(t.c_lflag |= ICANON | ECHO);
      if (is_there) printf("%d\\n", key = getchar());
    }`;
  const { screen } = await play(withBody(body), [
    ["go", "a"],
    ["97", "b"],
    ["98", "q"],
  ]);
  expect(screen).toBe("go\n97\n98\n113\n");
});

test("a pause takes a typed key, and nothing of prepared input", async () => {
  const source = withBody(
    'int a, b; scanf("%d", &a); system("pause"); scanf("%d", &b); printf("%d", a + b); system("pause>nul")',
  );
  const prepared = await run({ files: filesOf(source), input: preparedInput("1\n2\n"), isOutputTerminal: true });
  expect(text(prepared.stdout)).toBe("Press any key to continue . . . \n3");
  const asking = source.replace("scanf", 'puts("a?"); scanf');
  const { report, output } = await play(asking, [
    ["a?", "1\r"],
    ["Press", "\x1b[A", "2\r", "x"],
  ]);
  expect(output).toMatch(/\n3$/);
  expect(text((await run(report.description)).stdout)).toBe(output);
});

test("a key that is pressed in the debugger is found by the next look", () => {
  const walk = new Walk(withBody('int n = 0;\nwhile (!kbhit())\nn++;\nprintf("%d %c", n, getch())'));
  walk.seek(9);
  expect(walk.look().isLooking).toBe(true);
  const { output } = walk.move({ kind: "press", piece: Uint8Array.of(120) }, "continue");
  expect(output).toMatch(/^[2-4] x$/);
  expect(walk.seek(1).move("continue").output).toBe(output);
});
