/* The keyboard of <conio.h>. At a terminal it passes stdio by. Other input is shared with stdio, as if it were typed. */
#include <conio.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include "../calls.h"
#include "../stream.h"
#include "console.h"

enum { ESCAPE = 27, DELETE = 127, LONGEST_SEQUENCE = 8 };
/* The first of the two codes of a special key. */
enum { FUNCTION_KEY = 0, CURSOR_KEY = 224 };

/* By what a terminal sends after its escape character. */
static const struct special_key {
    char sequence[5];
    unsigned char first, second;
} special_keys[] = {
    {"[A", CURSOR_KEY, 72},     {"[B", CURSOR_KEY, 80},     {"[C", CURSOR_KEY, 77},     {"[D", CURSOR_KEY, 75},
    {"OA", CURSOR_KEY, 72},     {"OB", CURSOR_KEY, 80},     {"OC", CURSOR_KEY, 77},     {"OD", CURSOR_KEY, 75},
    {"[H", CURSOR_KEY, 71},     {"[F", CURSOR_KEY, 79},     {"OH", CURSOR_KEY, 71},     {"OF", CURSOR_KEY, 79},
    {"[1~", CURSOR_KEY, 71},    {"[2~", CURSOR_KEY, 82},    {"[3~", CURSOR_KEY, 83},    {"[4~", CURSOR_KEY, 79},
    {"[5~", CURSOR_KEY, 73},    {"[6~", CURSOR_KEY, 81},    {"OP", FUNCTION_KEY, 59},   {"OQ", FUNCTION_KEY, 60},
    {"OR", FUNCTION_KEY, 61},   {"OS", FUNCTION_KEY, 62},   {"[15~", FUNCTION_KEY, 63}, {"[17~", FUNCTION_KEY, 64},
    {"[18~", FUNCTION_KEY, 65}, {"[19~", FUNCTION_KEY, 66}, {"[20~", FUNCTION_KEY, 67}, {"[21~", FUNCTION_KEY, 68},
};

/* The second code of a special key, and a key that was put back. */
static int second_code = EOF, put_back = EOF;

/* What the terminal has handed over. A key's bytes always come together. */
static unsigned char typed[LONGEST_SEQUENCE], *typed_at = typed, *typed_end = typed;

/* Where the last key left stdin, and whether the end of a line that stdio had begun stands there. */
static const unsigned char *stream_mark;
static int holds_line_end;

/* Takes the bytes after an escape character if they make a special key, and gives the key's first code. */
static int after_escape(unsigned char **at, const unsigned char *end)
{
    const struct special_key *key;
    for (key = special_keys; key < special_keys + sizeof special_keys / sizeof *key; key++) {
        size_t length = strlen(key->sequence);
        if ((size_t)(end - *at) < length || memcmp(*at, key->sequence, length) != 0) continue;
        *at += length;
        second_code = key->second;
        return key->first;
    }
    return ESCAPE;
}

static int decode(unsigned char **at, const unsigned char *end)
{
    int byte = *(*at)++;
    if (byte == '\r' && *at < end && **at == '\n') ++*at;
    return byte == ESCAPE ? after_escape(at, end) : byte == '\n' ? '\r' : byte == DELETE ? '\b' : byte;
}

static long read_typed(int is_any_key)
{
    long count;
    do count = __builtin_syscall(CALL_READ_KEY, (long)typed, sizeof typed, is_any_key);
    while (count == -EINTR);
    return count;
}

static int key_from_terminal(void)
{
    if (typed_at == typed_end) {
        long count = read_typed(0);
        if (count <= 0) return EOF;
        typed_at = typed;
        typed_end = typed + count;
    }
    return decode(&typed_at, typed_end);
}

/* At a keyboard, the Enter that ends a number for scanf stays with stdio, and is no key for getch. */
static int skip_line_end(void)
{
    unsigned char *at = stdin->read_at;
    if (at == stdin->read_end) return 0;
    if (at == stream_mark ? !holds_line_end : at <= stdin->storage + PUSHBACK || at[-1] == '\n') return 0;
    while (at < stdin->read_end && (*at == ' ' || *at == '\r')) at++;
    if (at == stdin->read_end || *at != '\n') return 0;
    stdin->read_at = at + 1;
    return 1;
}

static void leave_stream(int has_skipped)
{
    holds_line_end = has_skipped && ungetc('\n', stdin) != EOF;
    stream_mark = stdin->read_at;
}

static int key_from_stream(void)
{
    int has_skipped = skip_line_end();
    int key = STREAM_PEEK(stdin) == EOF ? EOF : decode(&stdin->read_at, stdin->read_end);
    leave_stream(has_skipped);
    return key;
}

static int stream_has_key(void)
{
    int has_skipped = skip_line_end();
    int is_ready = stdin->read_at < stdin->read_end || !__is_standard_input(stdin->descriptor) ||
                   __await_input(0, 0, AS_KEYS) > NO_INPUT;
    int has_key = is_ready && STREAM_PEEK(stdin) != EOF;
    leave_stream(has_skipped);
    return has_key;
}

static int with_stream(int (*work)(void))
{
    int result;
    ENTER(&stdin->guard);
    result = work();
    LEAVE(&stdin->guard);
    return result;
}

int getch(void)
{
    int *held = put_back != EOF ? &put_back : &second_code, key = *held;
    fflush(stdout);
    *held = EOF;
    if (key != EOF) return key;
    return isatty(STDIN_FILENO) ? key_from_terminal() : with_stream(key_from_stream);
}

int getche(void)
{
    int is_second = put_back == EOF && second_code != EOF, key = getch();
    if (key != EOF && key != ESCAPE && !is_second && second_code == EOF) putch(key);
    return key;
}

int ungetch(int key) { return put_back != EOF || key == EOF ? EOF : (put_back = (unsigned char)key); }

int kbhit(void)
{
    long input;
    if (put_back != EOF || second_code != EOF || typed_at < typed_end) return 1;
    if (!isatty(STDIN_FILENO)) return with_stream(stream_has_key);
    input = __await_input(0, 0, AS_KEYS);
    /* An end of input is no key, and must not stand in the way of those typed after it. */
    if (input == INPUT_ENDED) read_typed(0);
    return input > INPUT_ENDED;
}

void __wait_for_any_key(void)
{
    fflush(stdout);
    read_typed(1);
}

int _getch(void) { return getch(); }
int _getche(void) { return getche(); }
int _ungetch(int key) { return ungetch(key); }
int _kbhit(void) { return kbhit(); }
