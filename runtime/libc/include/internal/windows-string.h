/* What compilers for Windows add to <string.h>. */
#if defined(__WITH_MODERN) || __STDC_WANT_LIB_EXT1__
#include <internal/windows-errors.h>

errno_t strcpy_s(char *, size_t, const char *);
errno_t strncpy_s(char *, size_t, const char *, size_t);
errno_t strcat_s(char *, size_t, const char *);
errno_t strncat_s(char *, size_t, const char *, size_t);
errno_t memcpy_s(void *, size_t, const void *, size_t);
errno_t memmove_s(void *, size_t, const void *, size_t);
errno_t strerror_s(char *, size_t, int);
size_t strnlen_s(const char *, size_t);
char *strtok_s(char *, const char *, char **);
#endif

#ifdef __WITH_MODERN
char *_strdup(const char *);
char *_strrev(char *);
char *_strupr(char *);
char *_strlwr(char *);
errno_t _strupr_s(char *, size_t);
errno_t _strlwr_s(char *, size_t);
int _stricmp(const char *, const char *);
int _strcmpi(const char *, const char *);
int _strnicmp(const char *, const char *, size_t);

/* With no prototypes, these also fit a program that calls its own function of the name above the definition. */
char *strrev();
char *strupr();
char *strlwr();
char *strset();
char *strnset();
int stricmp();
int strcmpi();
int strnicmp();
#endif
