/* The environment (manual A.14.8). */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include "calls.h"

extern char **_environ;

/* The list that the library made, if any. The first one is on the stack, and a program may install its own. */
static char **own_list;

static char **find(const char *name, size_t length)
{
    char **entry;
    for (entry = _environ; entry && *entry; entry++)
        if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=') return entry;
    return NULL;
}

static int is_name(const char *name) { return name && *name && !strchr(name, '='); }

static int append(char *setting)
{
    size_t count = 0;
    char **list;
    while (_environ && _environ[count]) count++;
    list = malloc((count + 2) * sizeof *list);
    if (!list) return -1;
    memcpy(list, _environ, count * sizeof *list);
    list[count] = setting;
    list[count + 1] = NULL;
    if (_environ == own_list) free(own_list);
    _environ = own_list = list;
    return 0;
}

char *getenv(const char *name)
{
    size_t length = strlen(name);
    char **entry = find(name, length);
    return entry ? *entry + length + 1 : NULL;
}

/* The string itself becomes part of the environment. */
int putenv(char *setting)
{
    size_t length = strcspn(setting, "=");
    char **entry;
    if (setting[length] != '=') return unsetenv(setting);
    entry = find(setting, length);
    if (!entry) return append(setting);
    *entry = setting;
    return 0;
}

/* Each setting is kept for good, on a chain, because the program may still hold what getenv gave it. */
struct kept_setting {
    struct kept_setting *previous;
    char text[1];
};

int setenv(const char *name, const char *value, int overwrites)
{
    static struct kept_setting *newest;
    struct kept_setting *kept;
    if (!is_name(name)) return __fail(EINVAL);
    if (!overwrites && getenv(name)) return 0;
    kept = malloc(sizeof *kept + strlen(name) + strlen(value) + 1);
    if (!kept) return -1;
    kept->previous = newest;
    newest = kept;
    strcpy(stpcpy(stpcpy(kept->text, name), "="), value);
    return putenv(kept->text);
}

int unsetenv(const char *name)
{
    char **entry;
    if (!is_name(name)) return __fail(EINVAL);
    while ((entry = find(name, strlen(name))) != NULL)
        for (; *entry; entry++) entry[0] = entry[1];
    return 0;
}

int clearenv(void)
{
    _environ = NULL;
    return 0;
}
