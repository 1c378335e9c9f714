/* BSD's reports of errors. */
#ifndef __ERR_H
#define __ERR_H

void err(int, const char *, ...) __attribute__((__noreturn__));
void errx(int, const char *, ...) __attribute__((__noreturn__));
void warn(const char *, ...);
void warnx(const char *, ...);
void verr(int, const char *, char *) __attribute__((__noreturn__));
void verrx(int, const char *, char *) __attribute__((__noreturn__));
void vwarn(const char *, char *);
void vwarnx(const char *, char *);

#endif
