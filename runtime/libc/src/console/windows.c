/* <windows.h>, <dos.h> and <process.h>. */
#include <conio.h>
#include <dos.h>
#include <process.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include <termios.h>
#include <unistd.h>
#include <windows.h>
#include "console.h"

enum { THOUSAND = 1000, MILLION = 1000000, CURSOR_PERCENT = 25 };

static UINT input_page = CP_UTF8, output_page = CP_UTF8;

/* A console of Windows shows output at once, and programs count on that when they sleep in the middle of a line. */
void Sleep(DWORD milliseconds)
{
    struct timespec duration;
    duration.tv_sec = milliseconds / THOUSAND;
    duration.tv_nsec = milliseconds % THOUSAND * MILLION;
    fflush(stdout);
    nanosleep(&duration, NULL);
}

void delay(unsigned int milliseconds) { Sleep(milliseconds); }

/* There is no loudspeaker, so this only takes its time. */
BOOL Beep(DWORD hertz, DWORD milliseconds)
{
    Sleep(milliseconds);
    return TRUE;
}

static LONGLONG microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (LONGLONG)now.tv_sec * MILLION + now.tv_nsec / THOUSAND;
}

/* Programs seed rand with this, so it must not start from zero in every run. */
ULONGLONG GetTickCount64(void)
{
    enum { SECONDS_IN_A_WEEK = 7 * 24 * 60 * 60 };
    static LONGLONG start = -1;
    if (start < 0) start = (LONGLONG)(time(NULL) % SECONDS_IN_A_WEEK) * THOUSAND;
    return (ULONGLONG)(start + microseconds() / THOUSAND);
}

DWORD GetTickCount(void) { return (DWORD)GetTickCount64(); }

BOOL QueryPerformanceCounter(LARGE_INTEGER *count)
{
    count->QuadPart = microseconds();
    return TRUE;
}

BOOL QueryPerformanceFrequency(LARGE_INTEGER *frequency)
{
    frequency->QuadPart = MILLION;
    return TRUE;
}

static void tell_time(SYSTEMTIME *result, struct tm *(*split)(const time_t *, struct tm *))
{
    struct timeval now;
    struct tm parts;
    gettimeofday(&now, NULL);
    split(&now.tv_sec, &parts);
    result->wYear = (WORD)(parts.tm_year + 1900);
    result->wMonth = (WORD)(parts.tm_mon + 1);
    result->wDayOfWeek = (WORD)parts.tm_wday;
    result->wDay = (WORD)parts.tm_mday;
    result->wHour = (WORD)parts.tm_hour;
    result->wMinute = (WORD)parts.tm_min;
    result->wSecond = (WORD)parts.tm_sec;
    result->wMilliseconds = (WORD)(now.tv_usec / THOUSAND);
}

void GetLocalTime(SYSTEMTIME *result) { tell_time(result, localtime_r); }
void GetSystemTime(SYSTEMTIME *result) { tell_time(result, gmtime_r); }
void ExitProcess(UINT status) { exit((int)status); }
pid_t _getpid(void) { return getpid(); }

/* A handle is a descriptor plus one, so that none is null. */
HANDLE GetStdHandle(DWORD which)
{
    DWORD descriptor = STD_INPUT_HANDLE - which;
    return descriptor <= STDERR_FILENO ? (HANDLE)(descriptor + 1L) : INVALID_HANDLE_VALUE;
}

static int descriptor_of(HANDLE handle) { return (int)(long)handle - 1; }

static BOOL is_screen(HANDLE handle) { return descriptor_of(handle) > STDIN_FILENO && isatty(descriptor_of(handle)); }

BOOL GetConsoleMode(HANDLE handle, DWORD *mode)
{
    struct termios settings;
    if (tcgetattr(descriptor_of(handle), &settings) < 0) return FALSE;
    if (is_screen(handle)) {
        *mode = ENABLE_PROCESSED_OUTPUT | ENABLE_WRAP_AT_EOL_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
    } else {
        *mode = (settings.c_lflag & ISIG ? ENABLE_PROCESSED_INPUT : 0) |
                (settings.c_lflag & ICANON ? ENABLE_LINE_INPUT : 0) | (settings.c_lflag & ECHO ? ENABLE_ECHO_INPUT : 0);
    }
    return TRUE;
}

/* The screen always understands escape sequences, which is what programs set its mode for. */
BOOL SetConsoleMode(HANDLE handle, DWORD mode)
{
    struct termios settings;
    if (tcgetattr(descriptor_of(handle), &settings) < 0) return FALSE;
    if (is_screen(handle)) return TRUE;
    settings.c_lflag = (settings.c_lflag & ~(ISIG | ICANON | ECHO)) | (mode & ENABLE_PROCESSED_INPUT ? ISIG : 0) |
                       (mode & ENABLE_LINE_INPUT ? ICANON : 0) | (mode & ENABLE_ECHO_INPUT ? ECHO : 0);
    return tcsetattr(descriptor_of(handle), TCSANOW, &settings) == 0;
}

BOOL SetConsoleTextAttribute(HANDLE handle, WORD colours)
{
    if (!is_screen(handle)) return FALSE;
    __set_colours(colours);
    return TRUE;
}

BOOL SetConsoleCursorPosition(HANDLE handle, COORD place)
{
    if (!is_screen(handle) || place.X < 0 || place.Y < 0) return FALSE;
    gotoxy(place.X + 1, place.Y + 1);
    return TRUE;
}

/* This and the screen's description are filled in also when they fail, as programs seldom test the result. */
BOOL GetConsoleCursorInfo(HANDLE handle, CONSOLE_CURSOR_INFO *cursor)
{
    cursor->dwSize = CURSOR_PERCENT;
    cursor->bVisible = __is_cursor_shown();
    return is_screen(handle);
}

BOOL SetConsoleCursorInfo(HANDLE handle, const CONSOLE_CURSOR_INFO *cursor)
{
    if (!is_screen(handle)) return FALSE;
    __show_cursor(cursor->bVisible);
    return TRUE;
}

BOOL GetConsoleScreenBufferInfo(HANDLE handle, CONSOLE_SCREEN_BUFFER_INFO *screen)
{
    struct winsize window = {24, 80};
    struct cell cursor = __cursor_position();
    ioctl(descriptor_of(handle), TIOCGWINSZ, &window);
    screen->dwSize.X = (SHORT)window.ws_col;
    screen->dwSize.Y = (SHORT)window.ws_row;
    screen->dwMaximumWindowSize = screen->dwSize;
    screen->dwCursorPosition.X = (SHORT)cursor.column;
    screen->dwCursorPosition.Y = (SHORT)cursor.row;
    screen->wAttributes = (WORD)__colours();
    screen->srWindow.Left = screen->srWindow.Top = 0;
    screen->srWindow.Right = (SHORT)(window.ws_col - 1);
    screen->srWindow.Bottom = (SHORT)(window.ws_row - 1);
    return is_screen(handle);
}

BOOL SetConsoleTitleA(const char *title)
{
    __control_screen("\033]2;%s\007", title);
    return isatty(STDOUT_FILENO);
}

BOOL SetConsoleTitle(const char *title) { return SetConsoleTitleA(title); }

/* The terminal shows Unicode whatever the code page, so the page is only remembered. */
UINT GetConsoleCP(void) { return input_page; }
UINT GetConsoleOutputCP(void) { return output_page; }

BOOL SetConsoleCP(UINT page)
{
    input_page = page;
    return TRUE;
}

BOOL SetConsoleOutputCP(UINT page)
{
    output_page = page;
    return TRUE;
}
