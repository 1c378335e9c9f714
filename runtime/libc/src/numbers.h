/* What strtol and strtod share with scanf. */
#ifndef NUMBERS_H
#define NUMBERS_H

/* The value of a digit or a letter, or 36, which is too much for any base. */
int __digit_value(int character);

#endif
