/* Command-line options. On IRIX they end at the first argument that is not one; on a PC they may stand anywhere. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *optarg;

/* Each message is given the program's name, the dashes and the option's name. */
#ifdef __linux__
int optind = 1, opterr = 1, optopt = '?';
#define PERMUTES (!getenv("POSIXLY_CORRECT"))
#define UNKNOWN_LETTER "%s: invalid option -- '%s%.*s'\n"
#define LETTER_LACKS_ARGUMENT "%s: option requires an argument -- '%s%.*s'\n"
#define UNKNOWN_NAME "%s: unrecognized option '%s%.*s'\n"
#define NAME_LACKS_ARGUMENT "%s: option '%s%.*s' requires an argument\n"
#define NAME_HAS_ARGUMENT "%s: option '%s%.*s' doesn't allow an argument\n"
#else
int optind = 1, opterr = 1, optopt;
#define PERMUTES 0
#define UNKNOWN_LETTER "%s: illegal option -- %.0s%.*s\n"
#define LETTER_LACKS_ARGUMENT "%s: option requires an argument -- %.0s%.*s\n"
#define UNKNOWN_NAME UNKNOWN_LETTER
#define NAME_LACKS_ARGUMENT LETTER_LACKS_ARGUMENT
#define NAME_HAS_ARGUMENT "%s: option takes no argument -- %.0s%.*s\n"
#endif

/* The next letter of a group such as -abc, or NULL between arguments. */
static char *group;

/* The operands that were stepped over lie between these two places. */
static int skipped_from = 1, skipped_to = 1;

struct request {
    int argc;
    char **argv;
    const char *letters;
    const struct option *options;
    /* A leading colon asks for silence, and for ':' when an argument is missing. */
    int is_quiet;
    /* What the current option began with, if it is a long one. */
    const char *dashes;
};

static int complain(const struct request *request, const char *message, const char *name, size_t length)
{
    if (opterr && !request->is_quiet) fprintf(stderr, message, request->argv[0], request->dashes, (int)length, name);
    return '?';
}

/* Takes the next word as the option's argument, and gives 0 or the mark of failure. */
static int take_argument(const struct request *request, int option, const char *message, const char *name, size_t length)
{
    if (optind < request->argc) {
        optarg = request->argv[optind++];
        return 0;
    }
    optopt = option;
    return request->is_quiet ? ':' : complain(request, message, name, length);
}

static int next_letter(const struct request *request)
{
    char *letter = group++;
    const char *known = *letter == ':' ? NULL : strchr(request->letters, *letter);
    int takes_argument = known && known[1] == ':', failure = 0;

#ifdef __linux__
    if (!known)
#endif
        optopt = *letter;
    if (takes_argument && *group) optarg = group;
    if (takes_argument || !*group) {
        group = NULL;
        optind++;
    }
    if (!known) return complain(request, UNKNOWN_LETTER, letter, 1);
    if (takes_argument && !optarg && known[2] != ':') failure = take_argument(request, *letter, LETTER_LACKS_ARGUMENT, letter, 1);
    return failure ? failure : *letter;
}

/* The option of that name, or else the first that starts so. `rivals` counts those that differ from it. */
static const struct option *find_long(const struct option *options, const char *name, size_t length, int *rivals)
{
    const struct option *found = NULL;
    for (*rivals = 0; options->name; options++) {
        if (strncmp(options->name, name, length) != 0) continue;
        if (options->name[length] == '\0') {
            *rivals = 0;
            return options;
        }
        if (!found) found = options;
        *rivals += options->has_arg != found->has_arg || options->flag != found->flag || options->val != found->val;
    }
    return found;
}

static int refuse_long(const struct request *request, const char *name, size_t length, int is_ambiguous)
{
    optopt = 0;
#ifdef __linux__
    if (is_ambiguous && opterr && !request->is_quiet) {
        const struct option *option;
        complain(request, "%s: option '%s%.*s' is ambiguous; possibilities:", name, strlen(name));
        for (option = request->options; option->name; option++)
            if (strncmp(option->name, name, length) == 0) fprintf(stderr, " '%s%s'", request->dashes, option->name);
        fputc('\n', stderr);
        return '?';
    }
    length = strlen(name);
#endif
    return complain(request, UNKNOWN_NAME, name, length);
}

static int next_long(const struct request *request, int *place)
{
    char *name = request->argv[optind++] + strlen(request->dashes);
    size_t length = strcspn(name, "=");
    int rivals;
    const struct option *option = find_long(request->options, name, length, &rivals);

    if (!option || rivals > 0) return refuse_long(request, name, length, rivals);
    if (name[length] == '=') {
        if (option->has_arg == no_argument) {
            optopt = option->val;
            return complain(request, NAME_HAS_ARGUMENT, option->name, strlen(option->name));
        }
        optarg = name + length + 1;
    } else if (option->has_arg == required_argument) {
        int failure = take_argument(request, option->val, NAME_LACKS_ARGUMENT, option->name, strlen(option->name));
        if (failure) return failure;
    }
    if (place) *place = (int)(option - request->options);
    if (option->flag) *option->flag = option->val;
    return option->flag ? 0 : option->val;
}

static int is_option(const char *word) { return word[0] == '-' && word[1] != '\0'; }

/* Moves the words that were read since the last operand ahead of all the operands. */
static void move_operands_back(char **argv)
{
    if (skipped_to > optind) skipped_from = skipped_to = optind;
    for (; skipped_to < optind; skipped_from++, skipped_to++) {
        char *word;
        if (skipped_from == skipped_to) continue;
        word = argv[skipped_to];
        memmove(argv + skipped_from + 1, argv + skipped_from, (size_t)(skipped_to - skipped_from) * sizeof *argv);
        argv[skipped_from] = word;
    }
}

/* With one dash, a word is a long option unless it can only be letters. */
static int is_long_with_one_dash(const struct request *request, const char *word)
{
    int rivals;
    if (!strchr(request->letters, word[1])) return 1;
    return word[2] && find_long(request->options, word + 1, strcspn(word + 1, "="), &rivals);
}

static int next_option(int argc, char **argv, const char *letters, const struct option *options, int *place, int allows_one_dash)
{
    /* A leading "+" ends the options at the first operand, and a leading "-" gives each operand as option 1. */
    int order = *letters == '+' || *letters == '-' ? *letters++ : 0;
    struct request request = {argc, argv, letters, options, *letters == ':', ""};
    char *word;

    optarg = NULL;
    if (optind == 0) {
        optind = skipped_from = skipped_to = 1;
        group = NULL;
    }
    if (group) return next_letter(&request);
    move_operands_back(argv);
    if (!order && PERMUTES)
        while (optind < argc && !is_option(argv[optind])) skipped_to = ++optind;
    word = optind < argc ? argv[optind] : NULL;
    if (word && order == '-' && !is_option(word)) {
        optarg = argv[optind++];
        return 1;
    }
    if (!word || !is_option(word) || strcmp(word, "--") == 0) {
        optind += word && is_option(word);
        move_operands_back(argv);
        optind = skipped_to = skipped_from;
        return -1;
    }
    if (options && (word[1] == '-' || (allows_one_dash && is_long_with_one_dash(&request, word)))) {
        request.dashes = word[1] == '-' ? "--" : "-";
        return next_long(&request, place);
    }
    group = word + 1;
    return next_letter(&request);
}

int getopt(int argc, char *const *argv, const char *letters) { return next_option(argc, (char **)argv, letters, NULL, NULL, 0); }

int getopt_long(int argc, char *const *argv, const char *letters, const struct option *options, int *place)
{
    return next_option(argc, (char **)argv, letters, options, place, 0);
}

int getopt_long_only(int argc, char *const *argv, const char *letters, const struct option *options, int *place)
{
    return next_option(argc, (char **)argv, letters, options, place, 1);
}

int getsubopt(char **list, char *const *names, char **value)
{
    char *item = *list;
    size_t length = strcspn(item, ",=");
    int index;
    *list += strcspn(item, ",");
    if (**list) *(*list)++ = '\0';
    *value = item[length] ? item + length + 1 : NULL;
    for (index = 0; names[index]; index++)
        if (strncmp(names[index], item, length) == 0 && names[index][length] == '\0') return index;
    *value = item;
    return -1;
}
