/* The screen of <conio.h>, worked by escape sequences. */
#include <conio.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include "../calls.h"
#include "console.h"

enum { BRIGHT = 0x08, TEXT_BITS = 0x0f, BACKGROUND_BITS = 0xf0, DARK_BACKGROUND_BITS = 0x70 };

static int colours = USUAL_COLOURS, is_cursor_hidden;

void __control_screen(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!isatty(STDOUT_FILENO)) return;
    vprintf(format, arguments);
    fflush(stdout);
}

/* The shell that started the program gets its terminal back as it was. */
static void restore(void)
{
    if (colours != USUAL_COLOURS) __set_colours(USUAL_COLOURS);
    if (is_cursor_hidden) __show_cursor(1);
}

static void restore_at_exit(void)
{
    static int is_arranged;
    if (!is_arranged) atexit(restore);
    is_arranged = 1;
}

/* DOS has blue in the lowest bit and red in the third. A terminal has them the other way round. */
static int text_code(int colour) { return (colour & BRIGHT ? 90 : 30) + ((colour & 1) << 2 | (colour & 2) | (colour & 4) >> 2); }

int __colours(void) { return colours; }

/*
 * Black behind the text, and grey on that, stand for the terminal's own colours, which may be dark on light. On any other
 * background, both colours are the nearest to those of DOS among the terminal's fixed ones.
 */
void __set_colours(int wanted)
{
    static const unsigned char fixed[] = {16, 19, 34, 37, 124, 127, 130, 248, 240, 63, 83, 87, 203, 207, 227, 231};
    colours = wanted & (TEXT_BITS | BACKGROUND_BITS);
    restore_at_exit();
    if (colours & BACKGROUND_BITS) __control_screen("\033[38;5;%d;48;5;%dm", fixed[colours & TEXT_BITS], fixed[colours >> 4]);
    else __control_screen("\033[%d;49m", colours == USUAL_COLOURS ? 39 : text_code(colours));
}

int __is_cursor_shown(void) { return !is_cursor_hidden; }

void __show_cursor(int is_shown)
{
    is_cursor_hidden = !is_shown;
    restore_at_exit();
    __control_screen(is_shown ? "\033[?25h" : "\033[?25l");
}

struct cell __cursor_position(void)
{
    struct cell cursor;
    fflush(stdout);
    __builtin_syscall(CALL_TERMINAL, STDOUT_FILENO, TERMINAL_CURSOR, (long)&cursor);
    return cursor;
}

void clrscr(void) { __control_screen("\033[H\033[2J\033[3J"); }
void clreol(void) { __control_screen("\033[K"); }
void delline(void) { __control_screen("\0337\033[M\0338"); }
void insline(void) { __control_screen("\0337\033[L\0338"); }

void gotoxy(int x, int y)
{
    if (x >= 0 && y >= 0) __control_screen("\033[%d;%dH", y, x);
}

int wherex(void) { return __cursor_position().column + 1; }
int wherey(void) { return __cursor_position().row + 1; }

void textcolor(int colour) { __set_colours((colours & BACKGROUND_BITS) | (colour & TEXT_BITS)); }
void textbackground(int colour) { __set_colours((colours & TEXT_BITS) | (colour << 4 & BACKGROUND_BITS)); }
/* The highest bit asks for blinking, which is left out. */
void textattr(int wanted) { __set_colours(wanted & (TEXT_BITS | DARK_BACKGROUND_BITS)); }
void highvideo(void) { __set_colours(colours | BRIGHT); }
void lowvideo(void) { __set_colours(colours & ~BRIGHT); }
void normvideo(void) { __set_colours(USUAL_COLOURS); }
void _setcursortype(int type) { __show_cursor(type != _NOCURSOR); }

static int shown(int result)
{
    fflush(stdout);
    return result;
}

int putch(int character) { return shown(putchar(character)); }
int _putch(int character) { return putch(character); }
int cputs(const char *text) { return shown(fputs(text, stdout) == EOF ? EOF : 0); }
int _cputs(const char *text) { return cputs(text); }

int cprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return shown(vprintf(format, arguments));
}

int _cprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return shown(vprintf(format, arguments));
}

int cscanf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vscanf(format, arguments);
}
