/* The numbers of the system calls and host calls. A test keeps them in step with the TypeScript side. */
#ifndef CALLS_H
#define CALLS_H

enum system_call {
    CALL_EXIT = 1,
    CALL_READ = 2,
    CALL_WRITE = 3,
    CALL_OPEN = 4,
    CALL_CLOSE = 5,
    CALL_SEEK = 6,
    CALL_UNLINK = 7,
    CALL_RENAME = 8,
    CALL_ISATTY = 9,
    CALL_DUP = 10,
    CALL_SBRK = 11,
    CALL_CLOCK = 12,
    CALL_SLEEP = 13,
    CALL_SIGNAL = 14,
    CALL_RAISE = 15,
    CALL_SIGRETURN = 16,
    CALL_ALARM = 17,
    CALL_PAUSE = 18,
    CALL_SETJMP = 19,
    CALL_LONGJMP = 20,
    CALL_ABANDON = 21,
    CALL_THREAD_CREATE = 22,
    CALL_THREAD_EXIT = 23,
    CALL_WAIT = 24,
    CALL_WAKE = 25,
    CALL_YIELD = 26,
    CALL_EVENT = 27,
    CALL_PROCESSORS = 28,
    CALL_COMPLAIN = 29,
    CALL_IS_PARALLEL = 30,
    CALL_ROUSE = 31,
    CALL_IDENTIFY = 32,
    CALL_CHMOD = 33,
    CALL_TRUNCATE = 39,
    CALL_NARROW_LONG = 49,
    CALL_TERMINAL = 50,
    CALL_AWAIT_INPUT = 51,
    CALL_READ_KEY = 52,
    CALL_STATUS_FLAGS = 53
};

enum terminal_request {
    TERMINAL_GET_SETTINGS = 1,
    TERMINAL_SET_SETTINGS = 2,
    TERMINAL_DISCARD_INPUT = 3,
    TERMINAL_WINDOW = 4,
    TERMINAL_CURSOR = 5
};

enum problem { PROBLEM_DOUBLE_FREE = 1, PROBLEM_INVALID_FREE = 2, PROBLEM_CORRUPT_HEAP = 3 };

enum host_call {
    HOST_FORMAT_FLOAT = 100,
    HOST_PARSE_FLOAT = 101,
    HOST_WIDE_MATH = 102,
    HOST_FMA = 103,
    HOST_DISTRIBUTE = 104,
    HOST_PLACE_PAGES = 105,
    HOST_FLOAT_CONTROL = 106,
    HOST_WIDE_ARITHMETIC = 107,
    HOST_NUMBER_TOO_LARGE = 108,
    HOST_UNICODE = 109,
    HOST_SIN = 110,
    HOST_COS = 111,
    HOST_TAN = 112,
    HOST_ASIN = 113,
    HOST_ACOS = 114,
    HOST_ATAN = 115,
    HOST_ATAN2 = 116,
    HOST_SINH = 117,
    HOST_COSH = 118,
    HOST_TANH = 119,
    HOST_ASINH = 120,
    HOST_ACOSH = 121,
    HOST_ATANH = 122,
    HOST_EXP = 123,
    HOST_EXP2 = 124,
    HOST_EXPM1 = 125,
    HOST_LOG = 126,
    HOST_LOG2 = 127,
    HOST_LOG10 = 128,
    HOST_LOG1P = 129,
    HOST_POW = 130,
    HOST_SQRT = 131,
    HOST_CBRT = 132,
    HOST_HYPOT = 133,
    HOST_FMOD = 134,
    HOST_REMAINDER = 135,
    HOST_LDEXP = 136,
    HOST_ERF = 137,
    HOST_ERFC = 138,
    HOST_TGAMMA = 139,
    HOST_LGAMMA = 140
};

/* The formats that the host rounds to. A wide number is a pair of doubles. */
enum format { FORMAT_SINGLE = 0, FORMAT_DOUBLE = 1, FORMAT_WIDE = 2 };

/* Set beside a format if a minus sign stands before the text. */
#define NEGATIVE_TEXT 4

/* Turns a call's result into C's convention: a failure sets errno and gives -1. */
long __checked(long result);

/* Whether the last handler to run asked, by SA_RESTART, that the call which it interrupted be made again. */
extern int __restarts_calls;

/* Sets errno and gives -1. */
int __fail(int error);

#endif
