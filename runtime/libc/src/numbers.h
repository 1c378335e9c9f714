/* What strtol and strtod share with scanf. */
#ifndef NUMBERS_H
#define NUMBERS_H

#include "conversion.h"

/* The value of a digit or a letter, or 36, which is too much for any base. */
int __digit_value(int character);

/* As strtoll or strtoull, for a number that must fit an integer of this length. */
long long __read_integer(const char *text, int base, enum length length, int is_signed);

#endif
