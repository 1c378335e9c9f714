/* General utilities. */
#ifndef __STDLIB_H
#define __STDLIB_H
#include <internal/features.h>
#include <internal/size.h>
#include <internal/wide.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#ifdef __linux__
#define RAND_MAX 2147483647
size_t __longest_character(void);
#define MB_CUR_MAX __longest_character()
#else
#define RAND_MAX 32767
#define MB_CUR_MAX 1
#endif

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;

void *malloc(size_t);
void *calloc(size_t, size_t);
void *realloc(void *, size_t);
void free(void *);

double atof(const char *);
int atoi(const char *);
long atol(const char *);
double strtod(const char *, char **);
long strtol(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);

int rand(void);
void srand(unsigned int);
int abs(int);
long labs(long);
div_t div(int, int);
ldiv_t ldiv(long, long);
void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));

void abort(void);
int atexit(void (*)(void));
void exit(int);
char *getenv(const char *);
int system(const char *);

int mblen(const char *, size_t);
int mbtowc(wchar_t *, const char *, size_t);
int wctomb(char *, wchar_t);
size_t mbstowcs(wchar_t *, const char *, size_t);
size_t wcstombs(char *, const wchar_t *, size_t);

#ifdef __WITH_EXTRAS
typedef struct { long long quot, rem; } lldiv_t;

long long atoll(const char *);
long long strtoll(const char *, char **, int);
unsigned long long strtoull(const char *, char **, int);
float strtof(const char *, char **);
long double strtold(const char *, char **);
char *ecvt(double, int, int *, int *);
char *fcvt(double, int, int *, int *);
char *gcvt(double, int, char *);
long long llabs(long long);
lldiv_t lldiv(long long, long long);
void _Exit(int);
int putenv(char *);
int mkstemp(char *);
char *mktemp(char *);
int rand_r(unsigned int *);
double drand48(void);
double erand48(unsigned short *);
long lrand48(void);
long nrand48(unsigned short *);
long mrand48(void);
long jrand48(unsigned short *);
void srand48(long);
#endif

#ifdef __WITH_MODERN
#include <alloca.h>
#include <internal/offsets.h>

void *aligned_alloc(size_t, size_t);
int posix_memalign(void **, size_t, size_t);
void *reallocarray(void *, size_t, size_t);
int setenv(const char *, const char *, int);
int unsetenv(const char *);
long random(void);
void srandom(unsigned int);
int at_quick_exit(void (*)(void));
void quick_exit(int);
unsigned short *seed48(unsigned short *);
int getsubopt(char **, char *const *, char **);
int clearenv(void);
#endif

#ifdef __WITH_LINUX
unsigned int arc4random(void);
unsigned int arc4random_uniform(unsigned int);
#endif

#ifdef __WITH_REQUESTED
void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
#endif

#include <internal/windows-stdlib.h>

#endif
