/* Command-line options. As in POSIX, they end at the first argument that is not one. */
#include <getopt.h>
#include <stdio.h>
#include <string.h>

char *optarg;
int optind = 1, opterr = 1, optopt;

/* The next letter of a group such as -abc, or NULL between arguments. */
static char *group;

struct request {
    int argc;
    char *const *argv;
    const char *letters;
    /* A leading colon asks for silence, and for ':' when an argument is missing. */
    int is_quiet;
};

static int complain(const struct request *request, const char *problem, const char *name, size_t length)
{
    if (opterr && !request->is_quiet) fprintf(stderr, "%s: %s -- %.*s\n", request->argv[0], problem, (int)length, name);
    return '?';
}

/* Takes the next word as the option's argument, and gives `option` or the mark of failure. */
static int take_argument(const struct request *request, int option, const char *name, size_t length)
{
    if (optind < request->argc) {
        optarg = request->argv[optind++];
        return option;
    }
    return request->is_quiet ? ':' : complain(request, "option requires an argument", name, length);
}

static int next_letter(const struct request *request)
{
    char *letter = group++;
    const char *known = *letter == ':' ? NULL : strchr(request->letters, *letter);
    int takes_argument = known && known[1] == ':';

    optopt = *letter;
    if (takes_argument && *group) optarg = group;
    if (takes_argument || !*group) {
        group = NULL;
        optind++;
    }
    if (!known) return complain(request, "illegal option", letter, 1);
    if (takes_argument && !optarg && known[2] != ':') return take_argument(request, *letter, letter, 1);
    return *letter;
}

/* The option of that name, or the only one that starts so. */
static const struct option *find_long(const struct option *options, const char *name, size_t length)
{
    const struct option *found = NULL;
    int matches = 0;
    for (; options->name; options++) {
        if (strncmp(options->name, name, length) != 0) continue;
        if (options->name[length] == '\0') return options;
        found = options;
        matches++;
    }
    return matches == 1 ? found : NULL;
}

static int next_long(const struct request *request, const struct option *options, int *place)
{
    char *name = request->argv[optind++] + 2;
    size_t length = strcspn(name, "=");
    const struct option *option = find_long(options, name, length);

    optopt = option ? option->val : 0;
    if (!option) return complain(request, "illegal option", name, length);
    if (name[length] == '=') {
        if (option->has_arg == no_argument) return complain(request, "option takes no argument", name, length);
        optarg = name + length + 1;
    } else if (option->has_arg == required_argument) {
        int failure = take_argument(request, 0, name, length);
        if (failure) return failure;
    }
    if (place) *place = (int)(option - options);
    if (option->flag) *option->flag = option->val;
    return option->flag ? 0 : option->val;
}

int getopt_long(int argc, char *const *argv, const char *letters, const struct option *options, int *place)
{
    struct request request;
    char *word;

    request.argc = argc;
    request.argv = argv;
    request.letters = letters + (*letters == '+');
    request.is_quiet = *request.letters == ':';
    optarg = NULL;
    if (optind == 0) {
        optind = 1;
        group = NULL;
    }
    if (group) return next_letter(&request);
    word = optind < argc ? argv[optind] : NULL;
    if (!word || word[0] != '-' || word[1] == '\0') return -1;
    if (strcmp(word, "--") == 0) {
        optind++;
        return -1;
    }
    if (options && word[1] == '-') return next_long(&request, options, place);
    group = word + 1;
    return next_letter(&request);
}

int getopt(int argc, char *const *argv, const char *letters) { return getopt_long(argc, argv, letters, NULL, NULL); }
