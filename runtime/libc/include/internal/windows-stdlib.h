/* What compilers for Windows add to <stdlib.h>. */
#ifdef __WITH_MODERN
#include <internal/windows-errors.h>

#define _countof(array) (sizeof(array) / sizeof((array)[0]))

char *_itoa(int, char *, int);
char *_ltoa(long, char *, int);
char *_ultoa(unsigned long, char *, int);
errno_t _itoa_s(int, char *, size_t, int);
char *ltoa(long, char *, int);
char *ultoa(unsigned long, char *, int);

/* With no prototype, this also fits the itoa(int, char *) that textbooks define. */
char *itoa();
#endif
