/* Strings and blocks of memory. */
#ifndef __STRING_H
#define __STRING_H
#include <internal/features.h>
#include <internal/size.h>

void *memchr(const void *, int, size_t);
int memcmp(const void *, const void *, size_t);
void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
char *strcat(char *, const char *);
char *strchr(const char *, int);
int strcmp(const char *, const char *);
int strcoll(const char *, const char *);
char *strcpy(char *, const char *);
size_t strcspn(const char *, const char *);
char *strerror(int);
size_t strlen(const char *);
char *strncat(char *, const char *, size_t);
int strncmp(const char *, const char *, size_t);
char *strncpy(char *, const char *, size_t);
char *strpbrk(const char *, const char *);
char *strrchr(const char *, int);
size_t strspn(const char *, const char *);
char *strstr(const char *, const char *);
char *strtok(char *, const char *);
size_t strxfrm(char *, const char *, size_t);

#ifdef __WITH_EXTRAS
void *memccpy(void *, const void *, int, size_t);
int strcasecmp(const char *, const char *);
int strncasecmp(const char *, const char *, size_t);
char *strdup(const char *);
char *strtok_r(char *, const char *, char **);
#endif

#ifdef __WITH_MODERN
void bzero(void *, size_t);
char *stpcpy(char *, const char *);
char *stpncpy(char *, const char *, size_t);
void explicit_bzero(void *, size_t);
char *strndup(const char *, size_t);
size_t strnlen(const char *, size_t);
char *strsep(char **, const char *);
char *strsignal(int);
#if defined(__linux__) && defined(_GNU_SOURCE)
#define strerror_r __gnu_strerror_r
extern char *strerror_r(int, char *, size_t);
#else
int strerror_r(int, char *, size_t);
#endif
#endif

#ifdef __WITH_REQUESTED
void *memmem(const void *, size_t, const void *, size_t);
void *mempcpy(void *, const void *, size_t);
void *memrchr(const void *, int, size_t);
char *strchrnul(const char *, int);
char *strcasestr(const char *, const char *);
size_t strlcat(char *, const char *, size_t);
size_t strlcpy(char *, const char *, size_t);
#endif

#include <internal/windows-string.h>

#endif
