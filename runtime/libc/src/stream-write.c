/* Writing characters, lines and blocks. */
#include <string.h>
#include "stream.h"

static int write_byte(FILE *stream, unsigned char byte) { return __stream_write(stream, &byte, 1) == 1 ? byte : EOF; }

int putc_unlocked(int character, FILE *stream)
{
    unsigned char byte = (unsigned char)character;
    if (stream->write_at < stream->write_end && byte != '\n') return *stream->write_at++ = byte;
    return write_byte(stream, byte);
}

int putchar_unlocked(int character) { return putc_unlocked(character, stdout); }

static int put_guarded(int character, FILE *stream)
{
    __guard_take(&stream->guard);
    character = putc_unlocked(character, stream);
    __guard_give(&stream->guard);
    return character;
}

static size_t write_block(FILE *stream, const void *block, size_t size)
{
    ENTER(&stream->guard);
    size = __stream_write(stream, block, size);
    LEAVE(&stream->guard);
    return size;
}

int fputc(int character, FILE *stream) { return __has_threads ? put_guarded(character, stream) : putc_unlocked(character, stream); }
int putc(int character, FILE *stream) { return fputc(character, stream); }
int putchar(int character) { return fputc(character, stdout); }

static int put_string(const char *text, FILE *stream)
{
    size_t length = strlen(text);
    return write_block(stream, text, length) == length ? (int)length : EOF;
}

#ifdef __linux__
int fputs(const char *text, FILE *stream) { return put_string(text, stream) == EOF ? EOF : 1; }
#else
/* Like puts, it gives the number of bytes written, as in System V. */
int fputs(const char *text, FILE *stream) { return put_string(text, stream); }
#endif

int puts(const char *text)
{
    int length;
    ENTER(&stdout->guard);
    length = put_string(text, stdout);
    length = length == EOF || write_byte(stdout, '\n') == EOF ? EOF : length + 1;
    LEAVE(&stdout->guard);
    return length;
}

size_t fwrite(const void *from, size_t size, size_t count, FILE *stream)
{
    return size == 0 || count == 0 ? 0 : write_block(stream, from, size * count) / size;
}

int putw(int word, FILE *stream) { return fwrite(&word, sizeof word, 1, stream) == 1 ? 0 : EOF; }
