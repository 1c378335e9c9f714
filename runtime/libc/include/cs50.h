/* The library of the CS50 course. Each function prints its prompt, and asks again until a line fits. */
#ifndef __CS50_H
#define __CS50_H
#include <float.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

typedef char *string;

/*PRINTFLIKE1*/
char get_char(const char *, ...);
/*PRINTFLIKE1*/
double get_double(const char *, ...);
/*PRINTFLIKE1*/
float get_float(const char *, ...);
/*PRINTFLIKE1*/
int get_int(const char *, ...);
/*PRINTFLIKE1*/
long get_long(const char *, ...);
/*PRINTFLIKE1*/
long long get_long_long(const char *, ...);

/* The course's own header has this first parameter, so either header fits either library. */
/*PRINTFLIKE2*/
string get_string(va_list *, const char *, ...);
#define get_string(...) get_string(NULL, __VA_ARGS__)

#endif
