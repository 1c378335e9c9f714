/* Reading characters, lines and blocks. */
#define _GNU_SOURCE
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include "calls.h"
#include "stream.h"

enum { FIRST_LINE_SIZE = 120 };

int getc_unlocked(FILE *stream) { return STREAM_PEEK(stream) == EOF ? EOF : *stream->read_at++; }
int getchar_unlocked(void) { return getc_unlocked(stdin); }

static int get_guarded(FILE *stream)
{
    int character;
    __guard_take(&stream->guard);
    character = getc_unlocked(stream);
    __guard_give(&stream->guard);
    return character;
}

int fgetc(FILE *stream) { return __has_threads ? get_guarded(stream) : getc_unlocked(stream); }
int getc(FILE *stream) { return fgetc(stream); }
int getchar(void) { return fgetc(stdin); }

static int push_back(int character, FILE *stream)
{
    if (character == EOF || !__stream_start_reading(stream) || stream->read_at == stream->storage) return EOF;
    stream->flags &= ~STREAM_AT_END;
    return *--stream->read_at = (unsigned char)character;
}

int ungetc(int character, FILE *stream)
{
    int result;
    ENTER(&stream->guard);
    result = push_back(character, stream);
    LEAVE(&stream->guard);
    return result;
}

/* Reads at most `limit` bytes, stopping after `last` unless that is EOF, and gives their number. */
static size_t read_until(FILE *stream, char *to, size_t limit, int last)
{
    size_t done = 0;
    ENTER(&stream->guard);
    while (done < limit && STREAM_PEEK(stream) != EOF) {
        size_t count = (size_t)(stream->read_end - stream->read_at);
        unsigned char *found;
        if (count > limit - done) count = limit - done;
        found = last == EOF ? NULL : memchr(stream->read_at, last, count);
        if (found) count = (size_t)(found - stream->read_at) + 1;
        memcpy(to + done, stream->read_at, count);
        stream->read_at += count;
        done += count;
        if (found) break;
    }
    LEAVE(&stream->guard);
    return done;
}

size_t fread(void *to, size_t size, size_t count, FILE *stream)
{
    return size == 0 ? 0 : read_until(stream, to, size * count, EOF) / size;
}

int getw(FILE *stream)
{
    int word;
    return fread(&word, sizeof word, 1, stream) == 1 ? word : EOF;
}

char *fgets(char *line, int size, FILE *stream)
{
    size_t length;
    if (size <= 0) return NULL;
    length = read_until(stream, line, (size_t)size - 1, '\n');
    if (length == 0 && size > 1) return NULL;
    line[length] = '\0';
    return line;
}

char *gets(char *line)
{
    size_t length = read_until(stdin, line, (size_t)-1, '\n');
    if (length == 0) return NULL;
    line[line[length - 1] == '\n' ? length - 1 : length] = '\0';
    return line;
}

static ssize_t read_growing(char **line, size_t *size, int last, FILE *stream)
{
    size_t length = 0, room, count;
    if (!line || !size) return __fail(EINVAL);
    if (!*line) *size = 0;
    do {
        if (*size < length + 2) {
            size_t larger = *size < FIRST_LINE_SIZE ? FIRST_LINE_SIZE : 2 * *size;
            char *moved = realloc(*line, larger);
            if (!moved) return -1;
            *line = moved;
            *size = larger;
        }
        room = *size - length - 1;
        count = read_until(stream, *line + length, room, (unsigned char)last);
        length += count;
    } while (count == room && (*line)[length - 1] != (char)last);
    if (length == 0) return -1;
    (*line)[length] = '\0';
    return (ssize_t)length;
}

ssize_t getdelim(char **line, size_t *size, int last, FILE *stream)
{
    ssize_t result;
    ENTER(&stream->guard);
    result = read_growing(line, size, last, stream);
    LEAVE(&stream->guard);
    return result;
}

ssize_t getline(char **line, size_t *size, FILE *stream) { return getdelim(line, size, '\n', stream); }
