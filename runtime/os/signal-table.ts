import type { Abi } from "../isa/abi.ts";

/** IRIX's signals, from number 1 on (manual A.14.1). The numbers after these have no names of their own. */
const names = `HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM USR1 USR2 CHLD PWR WINCH URG POLL
  STOP TSTP CONT TTIN TTOU VTALRM PROF XCPU XFSZ 32 CKPT RESTART UME`.split(/\s+/);

export const signals = {
  INT: 2,
  ILL: 4,
  TRAP: 5,
  ABRT: 6,
  FPE: 8,
  KILL: 9,
  BUS: 10,
  SEGV: 11,
  SYS: 12,
  ALRM: 14,
} as const;

const firstRealTime = 49;
const lastSignal = 64;

function among(list: string): (signal: number) => boolean {
  const chosen = list.split(" ");
  return (signal) => chosen.includes(names[signal - 1]);
}

export function isSignal(signal: number): boolean {
  return signal >= 1 && signal <= lastSignal;
}

export function signalName(signal: number): string {
  if (signal < firstRealTime) return `SIG${names[signal - 1] ?? signal}`;
  return signal === firstRealTime ? "SIGRTMIN" : `SIGRTMIN+${signal - firstRealTime}`;
}

/** Linux gives these signals other numbers, which the library of a PC translates. */
const linuxNames =
  `HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM EMT CHLD CONT STOP TSTP TTIN TTOU
  URG XCPU XFSZ VTALRM PROF WINCH POLL PWR SYS`.split(/\s+/);

/** The status of a program that the signal has killed. */
export const statusAfter = (signal: number, { library }: Abi): number =>
  128 + ((library === "glibc" && linuxNames.indexOf(names[signal - 1]) + 1) || signal);

/** There is no shell to continue a stopped program, so the signals that would stop one pass like the ignored ones. */
export const isHarmless = among("CHLD PWR WINCH URG CONT CKPT RESTART STOP TSTP TTIN TTOU");
export const isUncatchable = among("KILL STOP");
export const keepsItsHandler = among("ILL TRAP PWR");
