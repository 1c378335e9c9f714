import { describe, expect, test } from "vitest";
import { abiNames } from "../../../runtime/isa/executable.ts";
import { checkC, compileC, runC } from "../support/run-c.ts";

const program = (headers: string, body: string, before = "") =>
  `${`stdio ${headers}`.replace(/(\S+) ?/g, "#include <$1.h>\n")}${before}\nint main(void) { ${body}; return 0; }\n`;
const atTerminal = { terminal: { stdin: true, stdout: true } };

describe.each(abiNames)("under -%s", (abi) => {
  const check = (source, stdin = "") => checkC(source, { flags: [`-${abi}`], stdin });

  test("cs50.h asks again until a line fits, knows the end of input, and leaks nothing", () => {
    const body = `string s = get_string("%s:", "s"); printf("[%s]", s);
      printf("[%s]", get_string(NULL));
      printf("%d ", get_int("i%d:", 1));
      printf("%c ", get_char("c:"));
      printf("%g ", get_float("f:"));
      printf("%g ", get_double("d:"));
      printf("%lld ", get_long_long("L:"));
      printf("%ld ", get_long("l:"));
      printf("%d", !get_string("") && get_int("") == INT_MAX && get_char("") == CHAR_MAX && get_float("") == FLT_MAX
        && get_double("") == DBL_MAX && get_long("") == LONG_MAX)`;
    const stdin =
      "a line longer than sixteen\r\n\r 1\n1 \n2147483647\n\n-2147483648\nab\n\nz\n1e3\ninf\n0x1\n-.5\nnan\n2.25\n5000000000\n+7";
    expect(check(program("cs50", body), stdin)).toMatchObject({
      messages: [],
      stdout:
        "s:[a line longer than sixteen][]i1:i1:i1:i1:i1:-2147483648 c:c:c:z f:f:f:f:-0.5 d:d:2.25 L:5000000000 l:7 1",
    });
  });

  test("the string functions of DOS and Visual Studio", () => {
    const body = `char a[40], b[4], *rest; FILE *file;
      printf("%s ", itoa(-255, a, 10)); printf("%s ", _itoa(-1, a, 16)); printf("%s ", strrev(ltoa(6L, a, 2)));
      strcpy_s(a, sizeof a, "Ab"); strcat_s(a, _countof(a), ",c"); printf("%s ", strupr(a));
      printf_s("%s ", _strlwr(strtok_s(a, ",", &rest)));
      printf("%d", stricmp("aB", "Ab") == 0 && strnicmp("abX", "ABy", 2) == 0 && strcmpi("a", "B") < 0);
      printf(" %d", strncpy_s(b, sizeof b, "abcdef", _TRUNCATE) != 0); printf("%s ", b);
      printf("%d", sprintf_s(b, sizeof b, "%d", 123)); printf("%s ", gets_s(b, sizeof b));
      printf("%d", fopen_s(&file, "none", "r") != 0 && !file && fopen_s(&file, "new", "w") == 0 && _fcloseall() == 1)`;
    expect(check(program("stdlib string", body), "xyz\n")).toMatchObject({
      messages: [],
      stdout: "-255 ffffffff 011 AB,C ab 1 1abc 3xyz 1",
    });
  });

  test("scanf_s takes sizes, and stops at a field that does not fit", () => {
    const body = `char word[4], letter; int n, count = scanf_s("%d %c %*s %s", &n, &letter, 1, word, sizeof word);
      printf("%d %d %c %s ", count, n, letter, word);
      count = sscanf_s("7 four", "%d %[a-z]", &n, word, (unsigned)sizeof word); printf("%d [%s]", count, word)`;
    expect(check(program("", body), "5 x skipped abc")).toMatchObject({ messages: [], stdout: "3 5 x abc 1 []" });
  });

  test("piped keys come as DOS's codes, and the Enter after a number stays with stdio", () => {
    const body = `int n, key; char line[9]; scanf("%d", &n); printf("%d", kbhit());
      key = getche(); printf("%d ", getchar()); ungetch(key);
      while ((key = getch()) != '.') printf("%d ", key);
      system("pause"); clrscr(); textcolor(RED); printf("%s", gets(line)); printf("%d %d", kbhit(), getch())`;
    expect(check(program("conio stdlib", body), "5\ny\x1b[A\x1bOP\x7f\r\n\n\x1b.rest\n").stdout).toBe(
      "1y10 121 224 72 0 59 8 13 13 27 rest0 -1",
    );
  });

  test("select, poll, ioctl and fcntl know pipes, files and closed descriptors", () => {
    const body = `struct termios t; struct pollfd p[3] = {{0, POLLIN}, {1, POLLIN | POLLOUT}, {9, POLLIN}};
      struct timeval none = {0, 0}; fd_set set; int count, file = open("f", O_RDWR | O_CREAT, 0600);
      printf("%d ", tcgetattr(0, &t) == -1 && errno == ENOTTY);
      count = poll(p, 3, -1); printf("%d %d %d %d ", count, p[0].revents, p[1].revents, p[2].revents);
      ioctl(0, FIONREAD, &count); printf("%d ", count);
      FD_ZERO(&set); FD_SET(file, &set); FD_SET(1, &set);
      count = select(9, &set, 0, 0, &none); printf("%d%d%d ", count, FD_ISSET(file, &set), FD_ISSET(1, &set));
      FD_SET(8, &set); printf("%d ", select(9, &set, 0, 0, 0) == -1 && errno == EBADF);
      fcntl(file, F_SETFL, O_APPEND); fcntl(0, F_SETFL, O_NONBLOCK);
      printf("%d %d", fcntl(file, F_GETFL) == (O_RDWR | O_APPEND) && fcntl(0, F_GETFL) == O_NONBLOCK, fcntl(1, F_DUPFD, 7))`;
    expect(check(program("errno fcntl poll sys/ioctl termios unistd", body), "abc")).toMatchObject({
      messages: [],
      stdout: "1 3 1 4 32 3 110 1 1 7",
    });
  });
});

test("a destination that is too small is left empty, with a warning at the call", () => {
  const body = `char b[4]; strcpy_s(b, sizeof b, "four"); printf("[%s]", b);\n gets_s(b, 4); printf("[%s]%c", b, getchar())`;
  const { stdout, messages } = runC(program("string", body), { stdin: "long line\nnext" });
  expect(stdout).toBe("[][]n");
  expect(messages.map(({ id, line }) => `${id} ${line}`)).toEqual(["bounds-violation 4", "bounds-violation 5"]);
});

test("get_long says why it refuses a card number on a 32-bit machine", () => {
  const source = program("cs50", 'printf("%ld", get_long(""))');
  const stdin = "4003600000000014\n1\n";
  expect(runC(source, { stdin })).toMatchObject({ stdout: "1", messages: [{ id: "number-too-large" }] });
  expect(runC(source, { stdin, flags: ["-pc"] })).toMatchObject({ stdout: "4003600000000014", messages: [] });
});

test("a terminal gets colours and places, and gets its own back at the end", () => {
  const body = String.raw`HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE); COORD place = {4, 1}; CONSOLE_SCREEN_BUFFER_INFO info;
    system("CLS"); system("chcp 65001 > nul"); system("color 1E"); SetConsoleCursorPosition(out, place); printf("é\t");
    GetConsoleScreenBufferInfo(out, &info); gotoxy(3, 7); cputs("ab\ncd"); SetConsoleTextAttribute(out, FOREGROUND_RED);
    printf("|%d,%d %d,%d %d %d %d", wherex(), wherey(), info.dwCursorPosition.X, info.dwCursorPosition.Y,
      info.dwSize.X, system("clearly"), system("cls & dir"))`;
  const { stdout } = runC(program("conio Windows", body), { ...atTerminal, window: { rows: 9, columns: 50 } });
  expect(stdout.replaceAll("\x1b", "")).toBe(
    "[H[2J[3J[38;5;227;48;5;19m[J[2;5Hé\t[7;3Hab\ncd[31;49m|3,8 8,1 50 -1 -1[39;49m",
  );
});

describe("the program's own", () => {
  test("functions, colours and types replace ours", () => {
    const own = `enum { RED = 7, GREEN }; typedef long errno_t; typedef int fd_set;
      int select(int a) { return a; } void gotoxy(char c) { putchar(c); } char getch(void) { return 'g'; }
      void strrev(char *s, int n) { s[n] = 0; } void delay(void) {}`;
    const body =
      'char s[] = "abc"; gotoxy(getch()); strrev(s, 1); delay(); itoa(4, s + 1); printf("%s%d", s, select(GREEN + BLUE))';
    const source = `#define BLUE 1\n${program("conio dos stdlib string unistd", body, own)}void itoa(int n, char *s) { s[0] = '0' + n; }`;
    expect(runC(source)).toMatchObject({ stdout: "ga4c9", messages: [] });
  });

  test("copy of a course's header wins in angle brackets, with its source or without", () => {
    const header = "#include <stdarg.h>\n#define OURS 7\nint get_int(const char *, ...);\n";
    const main = program("cs50", 'printf("%d", OURS + get_int(""))');
    expect(runC({ "src/main.c": main, "src/cs50.h": header }, { stdin: "1" }).stdout).toBe("8");
    const source = '#include "cs50.h"\nint get_int(const char *prompt, ...) { return 2; }\n';
    expect(runC({ "src/main.c": main, "cs50.h": header, "cs50.c": source }).stdout).toBe("9");
  });
});

test("the strict modes declare none of the additions", () => {
  const source = program("stdlib string", "", "int strrev, itoa, scanf_s, errno_t, _countof;\nint *p = &strrev;");
  const taken = program("string", "void (*f)() = (void (*)())strrev; f()");
  expect(compileC(source, { flags: ["-ansi"] }).messages).toEqual([]);
  expect(["-ansi", "-xansi"].map((mode) => compileC(taken, { flags: [mode] }).executable !== undefined)).toEqual([
    false,
    true,
  ]);
});
