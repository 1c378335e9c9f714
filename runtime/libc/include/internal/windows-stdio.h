/* What compilers for Windows add to <stdio.h>. */
#if defined(__WITH_MODERN) || __STDC_WANT_LIB_EXT1__
#include <internal/windows-errors.h>

int scanf_s(const char *, ...);
int fscanf_s(FILE *, const char *, ...);
int sscanf_s(const char *, const char *, ...);
/*PRINTFLIKE1*/
int printf_s(const char *, ...);
/*PRINTFLIKE2*/
int fprintf_s(FILE *, const char *, ...);
/*PRINTFLIKE3*/
int sprintf_s(char *, size_t, const char *, ...);
int vsprintf_s(char *, size_t, const char *, char *);
char *gets_s(char *, size_t);
errno_t fopen_s(FILE **, const char *, const char *);
errno_t freopen_s(FILE **, const char *, const char *, FILE *);
int _fcloseall(void);
#endif
