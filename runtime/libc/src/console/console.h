/* What the functions for the keyboard and the screen share. */
#ifndef CONSOLE_H
#define CONSOLE_H

enum { FOR_EVER = -1 };
enum input_kind { BY_SETTINGS = 0, AS_KEYS = 1 };
/* Above these, the result is one more than the count of bytes that can be read. */
enum { NO_INPUT = 0, INPUT_ENDED = 1 };

/* Waits at most so long for standard input. A negative result is minus an error number. */
long __await_input(long seconds, long microseconds, enum input_kind kind);

/* Whether the descriptor reads standard input, under whatever number. */
int __is_standard_input(int descriptor);

/* Both count from 0 as a place, and from 1 as a size. */
struct cell {
    int row, column;
};

struct cell __cursor_position(void);

/* Sends an escape sequence to the terminal. Output that goes elsewhere gets none. */
void __control_screen(const char *format, ...);

/* The colours as DOS has them: the text's in the low four bits, and the background's in the next four. */
enum { USUAL_COLOURS = 0x07 };
int __colours(void);
void __set_colours(int colours);

int __is_cursor_shown(void);
void __show_cursor(int is_shown);

void __wait_for_any_key(void);

/* Carries out a command that only works the console, such as cls, and says whether it was one. */
int __run_console_command(const char *command);

#endif
