/* The parts of a path. */
#include <libgen.h>
#include <string.h>

/* The length of a path without the slashes at its end, but for the root's own. */
static size_t without_slashes(const char *path, size_t length)
{
    while (length > 1 && path[length - 1] == '/') length--;
    return length;
}

static size_t start_of_last(const char *path, size_t length)
{
    while (length > 0 && path[length - 1] != '/') length--;
    return length;
}

/* A path that needs no cutting may be a literal. */
static char *cut(char *path, size_t length)
{
    if (path[length]) path[length] = '\0';
    return path;
}

char *basename(char *path)
{
    size_t length;
    if (!path || !*path) return ".";
    length = without_slashes(path, strlen(path));
    return cut(path, length) + (length == 1 ? 0 : start_of_last(path, length));
}

char *dirname(char *path)
{
    size_t length = path ? start_of_last(path, without_slashes(path, strlen(path))) : 0;
    return length == 0 ? "." : cut(path, without_slashes(path, length));
}
