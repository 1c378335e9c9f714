/* From one character to its bytes, and back. */
#include <errno.h>
#include "../calls.h"
#include "../multibyte.h"

static size_t invalid(void) { return (size_t)__fail(EILSEQ); }

#ifdef __linux__
/* A state holds the number of bytes still to come, and above that the length of the whole character. */
enum { LENGTH_SHIFT = 8, REMAINING = (1 << LENGTH_SHIFT) - 1 };

#define IS_SURROGATE(code) ((code) - 0xd800 < 0x800)

static int utf8_length(unsigned int code)
{
    int length = 2;
    if (code < 0x80) return 1;
    while (length < LONGEST_UTF8 && code >> (5 * length + 1)) length++;
    return length;
}

size_t __encode_utf8(char *to, unsigned int code)
{
    int length = utf8_length(code), at;
    if (code >> 31) return invalid();
    for (at = length - 1; at > 0; at--, code >>= 6) to[at] = (char)(0x80 | (code & 0x3f));
    to[0] = (char)(length > 1 ? 0xff00 >> length | code : code);
    return (size_t)length;
}

char *__to_utf8(char *to, const wchar_t *text)
{
    char *at = to;
    do at += __encode_utf8(at, *text < 0 ? '?' : *text);
    while (*text++);
    return to;
}

size_t __decode_utf8(unsigned int *code, const char *text, size_t size, mbstate_t *state)
{
    size_t used = 0;
    while (used < size) {
        int byte = text[used++], length = 0;
        if (state->__needed == 0) {
            while (byte & 0x80 >> length) length++;
            if (length == 1 || length > LONGEST_UTF8 || byte == 0xc0 || byte == 0xc1) return invalid();
            state->__value = byte & 0x7f >> length;
            state->__needed = length == 0 ? 1 << LENGTH_SHIFT : length << LENGTH_SHIFT | (length - 1);
        } else if (IS_CONTINUATION(byte)) {
            state->__value = state->__value << 6 | (byte & 0x3f);
            state->__needed--;
        } else {
            state->__needed = 0;
            return invalid();
        }
        if (state->__needed & REMAINING) continue;
        length = state->__needed >> LENGTH_SHIFT;
        state->__needed = 0;
        *code = state->__value;
        return utf8_length(*code) == length ? used : invalid();
    }
    return INCOMPLETE;
}

size_t __decode(unsigned int *code, const char *text, size_t size, mbstate_t *state)
{
    size_t length;
    if (size > 0 && !__is_utf8 && *text >= 0x80) return invalid();
    length = __decode_utf8(code, text, size, state);
    return length < INCOMPLETE && IS_SURROGATE(*code) ? invalid() : length;
}

size_t __encode(char *to, unsigned int code)
{
    return (code >= 0x80 && !__is_utf8) || IS_SURROGATE(code) ? invalid() : __encode_utf8(to, code);
}
#else
size_t __decode(unsigned int *code, const char *text, size_t size, mbstate_t *state)
{
    if (size == 0) return INCOMPLETE;
    *code = *text;
    return 1;
}

size_t __encode(char *to, unsigned int code)
{
    if (code > 0xff) return invalid();
    *to = (char)code;
    return 1;
}
#endif
