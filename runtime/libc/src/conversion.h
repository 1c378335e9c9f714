/* What the conversions of printf and scanf share. */
#ifndef CONVERSION_H
#define CONVERSION_H

/* size_t and ptrdiff_t are as wide as long, and intmax_t as long long. "L" and "ll" stand for each other. */
enum length { LENGTH_CHAR, LENGTH_SHORT, LENGTH_PLAIN, LENGTH_LONG, LENGTH_LONGEST };

/* Each of these reads from a format, and moves it on. A count too large for an int is INT_MAX. */
enum length __parse_length(const char **format);
int __parse_count(const char **format);

/* The n of "n$", which names an argument, or 0 if none stands there. */
int __parse_position(const char **format);

enum { LAST_POSITION = 4096 };

void __store_integer(void *to, enum length length, long long value);

#endif
