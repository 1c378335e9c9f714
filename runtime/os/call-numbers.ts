/**
 * The system calls. The number is in `$2` and the arguments in `$4` to `$7`; the result comes back in `$2`, with a
 * failure as minus the error number. Numbers from `firstHostCall` on are the library's host calls, which only compute.
 */
export const systemCalls = {
  /** (status) */
  exit: 1,
  /** (descriptor, buffer, size): the count read, 0 at the end. Waits when standard input has nothing yet. */
  read: 2,
  /** (descriptor, buffer, size): the count written. */
  write: 3,
  /** (path, flags): a descriptor. The flags are IRIX's: access 0 to 2, APPEND 0x8, CREAT 0x100, TRUNC 0x200, EXCL 0x400. */
  open: 4,
  /** (descriptor) */
  close: 5,
  /** (descriptor, offset, whence): the new position. */
  seek: 6,
  /** (path) */
  unlink: 7,
  /** (from, to) */
  rename: 8,
  /** (descriptor): 1 or 0. */
  isatty: 9,
  /** (descriptor, wanted): a second descriptor for the same open file; the lowest free one when `wanted` is -1. */
  dup: 10,
  /** (increment): the old break. New memory is zero. */
  sbrk: 11,
  /** (clock, int[2]): fills in seconds and microseconds. Clock 0 is the calendar, and 1 the run's own, from zero. */
  clock: 12,
  /** (seconds, microseconds): the whole seconds left, if a signal ended the sleep early. */
  sleep: 13,
  /** (number, handler, trampoline): the old handler. A handler returns into the trampoline, which calls `sigreturn`. */
  signal: 14,
  /** (number) */
  raise: 15,
  /** (): resumes what the handler interrupted. */
  sigreturn: 16,
  /** (seconds): the seconds left of the previous alarm. */
  alarm: 17,
  /** (): waits for a signal. */
  pause: 18,
  /** (buffer): saves, in 256 bytes aligned to 8, the state that the calling function will return to. */
  setjmp: 19,
  /** (buffer, value): makes that function return again. */
  longjmp: 20,
  /** (problem, address): the library found its own data damaged, and ends the run. See `libraryProblems`. */
  abandon: 21,
  /** (request): the new thread's number. The request is a `struct thread_request`. */
  threadCreate: 22,
  /** (): ends the calling thread. */
  threadExit: 23,
  /**
   * (word, value, reason, deadline): sleeps if the word holds the value, until `wake` or a signal. The deadline is null,
   * or seconds and microseconds on the run's own clock.
   */
  wait: 24,
  /** (word, count): wakes at most so many of the threads that sleep on the word. */
  wake: 25,
  /** (): lets the other threads go first. */
  yield: 26,
  /** (code, long long[2], site): reports an event. Gives a bit for each kind that is still wanted. */
  event: 27,
  /** (): how many processors there are. */
  processors: 28,
  /** (id, message, gravity): the library has been misused. A warning is shown when the run ends. */
  complain: 29,
  /** (): 1 if the program was compiled with `-mp`, else 0. */
  isParallel: 30,
  /** (thread): ends its sleep, or its wait on a word, early. */
  rouse: 31,
  /**
   * (descriptor, int[2]): the serial number of the file, 1 to 3 for the standard streams and 4 for /dev/null.
   * Fills in the second of its last change, and its permissions.
   */
  identify: 32,
  /** (path, permissions) */
  chmod: 33,
  /** (descriptor, size) */
  truncate: 39,
  /** (text, length, is reported through errno): a number that was read as a long needs more than its 32 bits. */
  narrowLong: 49,
  /** (descriptor, request, buffer): see `terminalRequests`. */
  terminal: 50,
  /**
   * (seconds, microseconds, as keys): waits so long for standard input, or for ever if the seconds are negative. Gives 0
   * if none came, and otherwise one more than the count of bytes that are there, which is 1 at the end of the input.
   */
  awaitInput: 51,
  /** (buffer, size, is any key): as `read` on standard input, by keys and unseen whatever the terminal's settings. */
  readKey: 52,
  /** (descriptor, flags): the status flags, after setting them unless `flags` is negative. O_NONBLOCK is 0x80. */
  statusFlags: 53,
} as const;

/** The settings are a `struct termios`. The window and the cursor are two ints: the row or rows come first. */
export const terminalRequests = { getSettings: 1, setSettings: 2, discardInput: 3, window: 4, cursor: 5 } as const;

export const libraryProblems = { doubleFree: 1, invalidFree: 2, corruptHeap: 3 } as const;

export const firstHostCall = 100;
