/** What to tell someone who calls a function of another compiler, system or language. */
const advice: readonly (readonly [RegExp, string])[] = [
  [/^_?(getche?|kbhit|putch|cprintf|clrscr|clreol|gotoxy|textcolor|textbackground)$/, "Include <conio.h> for it."],
  [
    /^(Sleep|Beep|GetStdHandle|GetTickCount|SetConsole(OutputCP|CP|TextAttribute|CursorPosition))$/,
    "Include <windows.h> for it.",
  ],
  [/^delay$/, "Include <dos.h> for it, or use usleep() from <unistd.h>."],
  [/^get_(string|int|long|char|float|double)$/, "If you mean the function of the CS50 course, include <cs50.h>."],
  [
    /^([fs]?scanf|[fs]?printf|gets|fopen|strn?cpy|strn?cat)_s$/,
    'It is Visual Studio\'s. <stdio.h> and <string.h> declare it, except in the strict modes: there, leave out the "_s".',
  ],
  [/^_?(strrev|strupr|strlwr)$/, "It is not standard C. <string.h> declares it, except in the strict modes."],
  [/^_?(stricmp|strcmpi)$/, "It is not standard C. Use strcasecmp() from <strings.h>."],
  [/^_?[il]toa$/, 'It is not standard C. Include <stdlib.h>, or use sprintf(text, "%d", number).'],
  [/^Get(Async)?KeyState$/, "A terminal cannot tell which keys are held down. Use kbhit() and getch() from <conio.h>."],
  [
    /^(MessageBox|CreateWindow|PlaySound|ShellExecute|ShowWindow|GetConsoleWindow|GetSystemMetrics|[SG]etCursorPos)(Ex)?[AW]?$/,
    "It belongs to the desktop of Windows, and programs here have only a text terminal.",
  ],
  [
    /^((Read|Write|Fill|Scroll|Peek|Flush|Set|Get)Console\w+|Create(File|Process|Thread|Mutex)[AW]?|WaitForSingleObject|_beginthread(ex)?)$/,
    "Of Windows, only the clock and the console's cursor and colours are here. Use <conio.h>, <stdio.h> or <pthread.h>.",
  ],
  [
    /^(sound|nosound|int86|geninterrupt|(in|out)portb?)$/,
    "It works the hardware of a PC under DOS, which is not here.",
  ],
  [/^randomize$/, "It belongs to Turbo C. Use srand(time(NULL)), and rand() % n for random(n)."],
  [/^(min|max)$/, "C has none. Write a < b ? a : b, or use fmin() and fmax() from <math.h>."],
  [/^len(gth)?$/, "C has none. strlen() from <string.h> measures a string, and sizeof an array."],
  [
    /^(fork|wait|waitpid|pipe|popen|exec[lv]p?)$/,
    "The emulated machine runs a single process, so there is no such function.",
  ],
];

export const adviceOnFunction = (name: string): string | undefined =>
  advice.find(([pattern]) => pattern.test(name))?.[1];
