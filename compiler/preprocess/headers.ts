/** What to tell someone who includes a header that is not here. */

// biome-ignore format: a table
export const libraryHeaders = [
  "stdio.h", "stdlib.h", "string.h", "math.h", "ctype.h", "time.h", "assert.h", "errno.h", "float.h", "limits.h",
  "locale.h", "setjmp.h", "signal.h", "stdarg.h", "stddef.h", "stdbool.h", "stdint.h", "inttypes.h", "iso646.h",
  "stdatomic.h", "wchar.h", "wctype.h", "uchar.h", "threads.h",
  "unistd.h", "fcntl.h", "strings.h", "getopt.h", "sys/time.h", "sys/types.h",
  "conio.h", "cs50.h", "windows.h", "termios.h",
];

/** Courses hand these out, so a project may well hold its own. */
const courseHeaders = new Set(["cs50.h", "conio.h", "dos.h", "process.h", "windows.h"]);

/** The name under which the library has a header of a course. Windows takes <Windows.h> for <windows.h>. */
export const courseHeaderOf = (name: string): string | undefined =>
  courseHeaders.has(name.toLowerCase()) ? name.toLowerCase() : undefined;

// biome-ignore format: a table
const cPlusPlusHeaders = new Set([
  "algorithm", "array", "bits/stdc++.h", "bitset", "cassert", "cctype", "cfloat", "chrono", "climits", "cmath",
  "cstddef", "cstdint", "cstdio", "cstdlib", "cstring", "ctime", "deque", "fstream", "fstream.h", "functional",
  "iomanip", "iomanip.h", "iostream", "iostream.h", "iterator", "limits", "list", "map", "memory", "numeric", "queue",
  "random", "set", "sstream", "stack", "stdexcept", "string", "thread", "tuple", "unordered_map", "unordered_set",
  "utility", "vector",
]);

export const isCPlusPlusHeader = (name: string): boolean => cPlusPlusHeaders.has(name);

const advice: readonly (readonly [RegExp, string])[] = [
  [
    /^(winsock2?|ws2tcpip|tchar|direct|io|mmsystem|wincon|winuser|shellapi)\.h$/,
    "It belongs to Windows, and programs here run on a UNIX machine. <windows.h> has what console programs use, and <unistd.h> has files.",
  ],
  [
    /^(bios|alloc|mem|dir)\.h$/,
    "It belongs to compilers for DOS. Use <stdlib.h> for malloc(), <string.h> for memcpy(), and <conio.h> for the keyboard.",
  ],
  [
    /^(stdafx|pch)\.h$/,
    "Visual Studio makes it to speed up its builds. Remove it, and include the standard headers that you use.",
  ],
  [
    /^(graphics\.h|raylib\.h|n?curses\.h|(sdl2?|gl|x11)\b)/,
    "It belongs to a graphics or screen library, and programs here have only a text terminal. Print with <stdio.h>, and place text with <conio.h>.",
  ],
  [
    /^(sys\/socket\.h|netdb\.h|netinet\/|arpa\/)/,
    "The emulated machine has no network. Read from standard input or a file instead.",
  ],
  [
    /^(sys\/(wait|ipc|shm|msg|sem)|spawn|mpi)\.h$/,
    "The emulated machine runs a single process, so a program cannot start or talk to another.",
  ],
  [
    /intrin\.h$|^arm_neon\.h$/,
    "It gives the instructions of another processor, and this one is a MIPS. Write the operations in plain C.",
  ],
];

/** Why the header is absent and what to do, if it is a well-known one. */
export const adviceOn = (name: string): string | undefined =>
  advice.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
