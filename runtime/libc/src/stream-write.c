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

int fputc(int character, FILE *stream) { return putc_unlocked(character, stream); }
int putc(int character, FILE *stream) { return fputc(character, stream); }
int putchar(int character) { return fputc(character, stdout); }

/* Like puts, it gives the number of bytes written, as in System V. */
int fputs(const char *text, FILE *stream)
{
    size_t length = strlen(text);
    return __stream_write(stream, text, length) == length ? (int)length : EOF;
}

int puts(const char *text)
{
    int length = fputs(text, stdout);
    return length == EOF || write_byte(stdout, '\n') == EOF ? EOF : length + 1;
}

size_t fwrite(const void *from, size_t size, size_t count, FILE *stream)
{
    return size == 0 || count == 0 ? 0 : __stream_write(stream, from, size * count) / size;
}

int putw(int word, FILE *stream) { return fwrite(&word, sizeof word, 1, stream) == 1 ? 0 : EOF; }
