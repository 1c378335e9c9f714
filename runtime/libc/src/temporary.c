/* Temporary files. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PLACEHOLDER "XXXXXX"
#ifdef __linux__
#define PREFIX P_tmpdir "/file"
#else
#define PREFIX P_tmpdir
#endif

/* Turns the placeholder at the end of a name into letters that no file has. On failure the name becomes empty. */
char *mktemp(char *name)
{
    static unsigned int serial;
    size_t length = strlen(name), count = strlen(PLACEHOLDER), i;
    int saved_errno = errno;

    if (length < count || strcmp(name + length - count, PLACEHOLDER) != 0) {
        errno = EINVAL;
        *name = '\0';
        return name;
    }
    do {
        unsigned int rest = serial++;
        for (i = 1; i <= count; i++, rest /= 26) name[length - i] = (char)('a' + rest % 26);
    } while (access(name, F_OK) == 0);
    errno = saved_errno;
    return name;
}

int mkstemp(char *name) { return *mktemp(name) ? open(name, O_RDWR | O_CREAT | O_EXCL, 0600) : -1; }

char *tmpnam(char *name)
{
    static char shared[L_tmpnam];
    return mktemp(strcpy(name ? name : shared, PREFIX PLACEHOLDER));
}

/* The name goes at once, so the file vanishes however the program ends (manual A.14.3). */
FILE *tmpfile(void)
{
    char name[L_tmpnam];
    FILE *stream = fopen(tmpnam(name), "w+");
    if (stream) unlink(name);
    return stream;
}
