/* Wide characters on streams, and wprintf and wscanf with their relatives. */
#include <errno.h>
#include <stdlib.h>
#include "../format.h"
#include "../multibyte.h"
#include "../scan.h"
#include "../stream.h"

int fwide(FILE *stream, int wanted)
{
    ENTER(&stream->guard);
    if (wanted != 0 && !(stream->flags & STREAM_ORIENTED)) stream->flags |= STREAM_ORIENTED | (wanted > 0 ? STREAM_WIDE : 0);
    wanted = stream->flags & STREAM_WIDE ? 1 : stream->flags & STREAM_ORIENTED ? -1 : 0;
    LEAVE(&stream->guard);
    return wanted;
}

#ifdef __linux__
static int admits_wide(FILE *stream) { return fwide(stream, 1) > 0 || __refuse_other_width(); }
#else
/* Where a wide character is a byte, the two kinds mix without harm. */
static int admits_wide(FILE *stream) { return fwide(stream, 1) != 0; }
#endif

/* These three expect the guard to be held. A byte that cannot go on a character is left unread. */
static wint_t get(FILE *stream)
{
    mbstate_t state = {0};
    unsigned int code;
    size_t length = INCOMPLETE;
    while (length == INCOMPLETE && STREAM_PEEK(stream) != EOF) {
        length = __decode(&code, (char *)stream->read_at, 1, &state);
        if (length != INVALID) stream->read_at++;
    }
    if (length < INCOMPLETE) return code;
    if (length == INVALID) stream->flags |= STREAM_FAILED;
    return WEOF;
}

static wint_t unget(wint_t character, FILE *stream)
{
    char bytes[LONGEST_UTF8];
    size_t length = character == WEOF ? INVALID : __encode(bytes, character);
    if (length == INVALID || !__stream_start_reading(stream) || (size_t)(stream->read_at - stream->storage) < length) return WEOF;
    while (length > 0) ungetc(bytes[--length], stream);
    return character;
}

/* As in glibc, a character that the locale lacks is written as a question mark. */
static wint_t put(wchar_t character, FILE *stream)
{
    char bytes[LONGEST_UTF8];
    int error = errno;
    size_t length = __encode(bytes, character);
    if (length == INVALID) {
        errno = error;
        length = __encode(bytes, '?');
    }
    return __stream_put(stream, bytes, length) == length ? (wint_t)character : WEOF;
}

wint_t fgetwc(FILE *stream)
{
    wint_t character;
    ENTER(&stream->guard);
    character = admits_wide(stream) ? get(stream) : WEOF;
    LEAVE(&stream->guard);
    return character;
}

wint_t ungetwc(wint_t character, FILE *stream)
{
    ENTER(&stream->guard);
    character = admits_wide(stream) ? unget(character, stream) : WEOF;
    LEAVE(&stream->guard);
    return character;
}

wint_t fputwc(wchar_t character, FILE *stream)
{
    wint_t result;
    ENTER(&stream->guard);
    result = admits_wide(stream) ? put(character, stream) : WEOF;
    LEAVE(&stream->guard);
    return result;
}

wint_t getwc(FILE *stream) { return fgetwc(stream); }
wint_t getwchar(void) { return fgetwc(stdin); }
wint_t putwc(wchar_t character, FILE *stream) { return fputwc(character, stream); }
wint_t putwchar(wchar_t character) { return fputwc(character, stdout); }

wchar_t *fgetws(wchar_t *line, int size, FILE *stream)
{
    int length = 0;
    wint_t character = 0;
    if (size <= 0) return NULL;
    ENTER(&stream->guard);
    while (length < size - 1 && character != '\n' && (character = fgetwc(stream)) != WEOF) line[length++] = (wchar_t)character;
    LEAVE(&stream->guard);
    if (character == WEOF && (length == 0 || !feof(stream))) return NULL;
    line[length] = 0;
    return line;
}

#ifdef __linux__
int fputws(const wchar_t *text, FILE *stream)
{
    int is_sound;
    ENTER(&stream->guard);
    for (is_sound = admits_wide(stream); is_sound && *text; text++) is_sound = put(*text, stream) != WEOF;
    LEAVE(&stream->guard);
    return is_sound ? 1 : EOF;
}

/* Turns the formatter's UTF-8 back into wide characters, for a stream or else for an array. */
struct wide_sink {
    struct sink sink;
    FILE *stream;
    wchar_t *to;
    size_t room;
    mbstate_t state;
    char buffer[128];
};

static int pass_on(struct sink *sink)
{
    struct wide_sink *whole = (struct wide_sink *)sink;
    char *at;
    unsigned int code;
    for (at = whole->buffer; at < sink->at; at++) {
        if (__decode_utf8(&code, at, 1, &whole->state) >= INCOMPLETE) continue;
        if (whole->stream ? put(code, whole->stream) == WEOF : whole->room == 0) {
            sink->failed = 1;
        } else if (!whole->stream) {
            *whole->to++ = code;
            whole->room--;
        }
    }
    sink->at = whole->buffer;
    sink->room = sizeof whole->buffer;
    return !sink->failed;
}

static int print(struct wide_sink *whole, const wchar_t *format, va_list arguments)
{
    int count;
    whole->sink.at = whole->buffer;
    whole->sink.room = sizeof whole->buffer;
    whole->sink.empty = pass_on;
    whole->sink.is_wide = 1;
    count = __format(&whole->sink, __to_utf8(alloca(UTF8_SIZE(format)), format), arguments);
    return pass_on(&whole->sink) ? count : -1;
}

int vfwprintf(FILE *stream, const wchar_t *format, va_list arguments)
{
    struct wide_sink whole = {.stream = stream};
    int count;
    ENTER(&stream->guard);
    count = admits_wide(stream) ? print(&whole, format, arguments) : -1;
    LEAVE(&stream->guard);
    return count;
}

int vswprintf(wchar_t *to, size_t size, const wchar_t *format, va_list arguments)
{
    struct wide_sink whole = {.to = to, .room = size - 1};
    int count;
    if (size == 0) return -1;
    count = print(&whole, format, arguments);
    *whole.to = 0;
    return count;
}

static int read_wide(struct scan_input *input, int takes)
{
    wint_t character = input->stream ? get(input->stream) : (wint_t)*(const wchar_t *)input->string;
    if (input->stream) return (int)(takes ? character : unget(character, input->stream));
    if (takes) input->string += sizeof(wchar_t);
    return character == 0 ? EOF : (int)character;
}

static int scan(FILE *stream, const wchar_t *text, const wchar_t *format, va_list arguments)
{
    struct scan_input input = {stream, (const char *)text, 0, read_wide};
    return __scan(&input, __to_utf8(alloca(UTF8_SIZE(format)), format), arguments);
}

int vfwscanf(FILE *stream, const wchar_t *format, va_list arguments)
{
    int assigned;
    ENTER(&stream->guard);
    assigned = admits_wide(stream) ? scan(stream, NULL, format, arguments) : EOF;
    LEAVE(&stream->guard);
    return assigned;
}

int vswscanf(const wchar_t *text, const wchar_t *format, va_list arguments) { return scan(NULL, text, format, arguments); }
#else
#define NARROW(text) ((char *)(text))

int fputws(const wchar_t *text, FILE *stream) { return admits_wide(stream) ? fputs(NARROW(text), stream) : EOF; }

int vfwprintf(FILE *stream, const wchar_t *format, va_list arguments)
{
    return admits_wide(stream) ? vfprintf(stream, NARROW(format), arguments) : -1;
}

/* Unlike vsnprintf, it fails when the text does not fit. */
int vswprintf(wchar_t *to, size_t size, const wchar_t *format, va_list arguments)
{
    int length = vsnprintf(NARROW(to), size, NARROW(format), arguments);
    return (size_t)length < size ? length : -1;
}

int vfwscanf(FILE *stream, const wchar_t *format, va_list arguments)
{
    return admits_wide(stream) ? vfscanf(stream, NARROW(format), arguments) : EOF;
}

int vswscanf(const wchar_t *text, const wchar_t *format, va_list arguments) { return vsscanf(NARROW(text), NARROW(format), arguments); }
#endif

int vwprintf(const wchar_t *format, va_list arguments) { return vfwprintf(stdout, format, arguments); }

int vwscanf(const wchar_t *format, va_list arguments) { return vfwscanf(stdin, format, arguments); }

int wprintf(const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vwprintf(format, arguments);
}

int fwprintf(FILE *stream, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfwprintf(stream, format, arguments);
}

int swprintf(wchar_t *to, size_t size, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vswprintf(to, size, format, arguments);
}

int wscanf(const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vwscanf(format, arguments);
}

int fwscanf(FILE *stream, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfwscanf(stream, format, arguments);
}

int swscanf(const wchar_t *text, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vswscanf(text, format, arguments);
}
