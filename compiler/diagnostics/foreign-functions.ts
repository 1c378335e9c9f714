/** What to tell someone who calls a function of another compiler, system or language. */
const advice: readonly (readonly [RegExp, string])[] = [
  [/^_?(getche?|kbhit)$/, "It belongs to compilers for DOS and Windows. Use getchar(), or leave it out."],
  [/^(clrscr|gotoxy|textcolor)$/, "It belongs to compilers for DOS, and programs run just as well without it."],
  [/^(Sleep|delay)$/, "It belongs to Windows or DOS. Use sleep() or usleep() from <unistd.h>."],
  [
    /^(f?scanf|sscanf|s?printf|gets|fopen|strn?cpy|strcat)_s$/,
    'It belongs to Visual Studio. Use the function without "_s".',
  ],
  [/^_?(strrev|strupr|strlwr)$/, "It is not standard C. Write a loop over the characters instead."],
  [/^_?(stricmp|strcmpi)$/, "It is not standard C. Use strcasecmp() from <strings.h>."],
  [/^_?[il]toa$/, 'It is not standard C. Use sprintf(text, "%d", number).'],
  [/^(min|max)$/, "C has none. Write a < b ? a : b, or use fmin() and fmax() from <math.h>."],
  [/^len(gth)?$/, "C has none. strlen() from <string.h> measures a string, and sizeof an array."],
  [
    /^(fork|wait|waitpid|pipe|popen|exec[lv]p?)$/,
    "The emulated machine runs a single process, so there is no such function.",
  ],
];

export const adviceOnFunction = (name: string): string | undefined =>
  advice.find(([pattern]) => pattern.test(name))?.[1];
