/* What the conversions of printf and scanf share. */
#include <limits.h>
#include "conversion.h"

enum length __parse_length(const char **format)
{
    const char *at = (*format)++;
    switch (*at) {
    case 'h':
        if (at[1] != 'h') return LENGTH_SHORT;
        ++*format;
        return LENGTH_CHAR;
    case 'l':
        if (at[1] != 'l') return LENGTH_LONG;
        ++*format;
        return LENGTH_LONGEST;
    case 'z':
    case 't': return LENGTH_LONG;
    case 'j':
    case 'q':
    case 'L': return LENGTH_LONGEST;
    default: *format = at; return LENGTH_PLAIN;
    }
}

int __parse_count(const char **format)
{
    int count = 0;
    for (; **format >= '0' && **format <= '9'; ++*format)
        count = count >= INT_MAX / 10 ? INT_MAX : count * 10 + (**format - '0');
    return count;
}

int __parse_position(const char **format)
{
    const char *at = *format;
    int position = __parse_count(&at);
    if (*at != '$' || position == 0 || position > LAST_POSITION) return 0;
    *format = at + 1;
    return position;
}

void __store_integer(void *to, enum length length, long long value)
{
    switch (length) {
    case LENGTH_CHAR: *(char *)to = (char)value; break;
    case LENGTH_SHORT: *(short *)to = (short)value; break;
    case LENGTH_PLAIN: *(int *)to = (int)value; break;
    case LENGTH_LONG: *(long *)to = (long)value; break;
    case LENGTH_LONGEST: *(long long *)to = value; break;
    }
}
