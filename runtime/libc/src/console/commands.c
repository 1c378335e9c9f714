/* The commands that programs give to system() only to work the console. */
#include <conio.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include "console.h"

enum { LONGEST_COMMAND = 120 };

/* With no keyboard there is nobody to wait for, and the input is meant for the program's own questions. */
static void pause_for_key(int is_silent)
{
    int has_prompt = !is_silent && isatty(STDOUT_FILENO);
    if (!isatty(STDIN_FILENO)) return;
    if (has_prompt) fputs("Press any key to continue . . . ", stdout);
    __wait_for_any_key();
    if (has_prompt) putchar('\n');
}

/* The background's digit comes first. What is already on the screen keeps its colours. */
static int change_colours(const char *digits)
{
    char *end;
    long colours = *digits ? strtol(digits, &end, 16) : USUAL_COLOURS;
    if (*digits && (*end || strlen(digits) > 2 || !isxdigit((unsigned char)*digits))) return 0;
    if (colours >> 4 == (colours & 0xf)) return 1;
    __set_colours((int)colours);
    __control_screen("\033[J");
    return 1;
}

static char *trimmed(char *text)
{
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1])) text[--length] = '\0';
    return text + strspn(text, " \t");
}

/* Gives what follows the name, or null if the command has another. Case does not matter, as on Windows. */
static char *operands_of(char *command, const char *name)
{
    size_t length = strlen(name);
    return strncasecmp(command, name, length) == 0 && !isalnum((unsigned char)command[length]) ? trimmed(command + length)
                                                                                               : NULL;
}

static int is_word(char *command, const char *name)
{
    const char *operands = operands_of(command, name);
    return operands && !*operands;
}

static int run_one(char *command)
{
    char *redirection = strchr(command, '>'), *operands;
    if (redirection) {
        if (!is_word(trimmed(redirection + 1), "nul") && !is_word(trimmed(redirection + 1), "/dev/null")) return 0;
        *redirection = '\0';
    }
    command = trimmed(command);
    if (*command == '@') command++;
    if (is_word(command, "cls") || is_word(command, "clear")) clrscr();
    else if (is_word(command, "pause")) pause_for_key(redirection != NULL);
    else if ((operands = operands_of(command, "color")) != NULL) return change_colours(operands);
    /* The terminal shows Unicode whatever the code page, and has no title. */
    else return operands_of(command, "chcp") || operands_of(command, "title");
    return 1;
}

/* In "cls || clear" the first succeeds, so the second is not needed. */
int __run_console_command(const char *command)
{
    char copy[LONGEST_COMMAND], *alternative;
    if (strlen(command) >= sizeof copy) return 0;
    strcpy(copy, command);
    alternative = strstr(copy, "||");
    if (alternative) *alternative = '\0';
    return !strpbrk(copy, "&|;<") && run_one(copy);
}
