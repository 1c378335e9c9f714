/* Snake, for DOS with -DCONIO and otherwise for UNIX. The arrows steer and q ends it. It waits at a wall. */
#include <stdio.h>

enum { WIDTH = 36, HEIGHT = 20, LONGEST = 100 };
enum key { NONE, UP, DOWN, RIGHT, LEFT, QUIT };

#ifdef CONIO
#include <conio.h>
#include <windows.h>

static void begin(void) { clrscr(); _setcursortype(_NOCURSOR); }
static void end(void) {}
static void put(int x, int y, int colour, int code) { gotoxy(x + 1, y + 1); textcolor(colour); putch(code); }

static enum key next_key(void)
{
    int key;
    Sleep(40);
    if (!kbhit()) return NONE;
    if ((key = getch()) != 224) return key == 'q' ? QUIT : NONE;
    key = getch();
    return key == 72 ? UP : key == 80 ? DOWN : key == 77 ? RIGHT : key == 75 ? LEFT : NONE;
}

static void draw_frame(void)
{
    int x, y;
    for (y = 0; y <= HEIGHT; y++)
        for (x = 0; x <= WIDTH; x++) {
            int is_side = x % WIDTH == 0, is_edge = y % HEIGHT == 0;
            if (is_side && is_edge) put(x, y, CYAN, y ? (x ? 188 : 200) : x ? 187 : 201);
            else if (is_side || is_edge) put(x, y, CYAN, is_side ? 186 : 205);
        }
}
#else
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

enum { LIGHTGRAY = 9, GREEN = 2, RED = 1, CYAN = 6 };
static struct termios usual;

static void begin(void)
{
    struct termios raw;
    tcgetattr(0, &usual);
    raw = usual;
    raw.c_lflag &= ~(ICANON | ECHO);
    tcsetattr(0, TCSANOW, &raw);
    printf("\033[2J\033[H");
}

static void end(void) { tcsetattr(0, TCSANOW, &usual); }
static void put(int x, int y, int colour, int code) { printf("\033[%d;%dH\033[3%dm%c", y + 1, x + 1, colour, code); }

static enum key next_key(void)
{
    struct timeval tick = {0, 40000};
    char key[3];
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(0, &ready);
    fflush(stdout);
    if (select(1, &ready, NULL, NULL, &tick) <= 0) return NONE;
    if (read(0, key, 3) == 3) return (enum key)(UP + key[2] - 'A');
    return key[0] == 'q' ? QUIT : NONE;
}

static void draw_frame(void)
{
    int x, y;
    for (y = 0; y <= HEIGHT; y++)
        for (x = 0; x <= WIDTH; x++)
            if (x % WIDTH == 0 || y % HEIGHT == 0) put(x, y, CYAN, '#');
}
#endif

int main(void)
{
    static const char *const names[] = {"still", "up", "down", "right", "left"};
    int x[LONGEST] = {30}, y[LONGEST] = {4}, length = 1, ticks = 0, food_x = 30, food_y = 1, part;
    enum key heading = NONE, key;

    begin();
    draw_frame();
    while ((key = next_key()) != QUIT) {
        int to_x, to_y;
        ticks++;
        if (key != NONE) heading = key;
        to_x = x[0] + (heading == RIGHT) - (heading == LEFT);
        to_y = y[0] + (heading == DOWN) - (heading == UP);
        if (to_x % WIDTH != 0 && to_y % HEIGHT != 0) {
            if (to_x == food_x && to_y == food_y && length < LONGEST) {
                length++;
                food_x = 1 + (food_x + 3) % (WIDTH - 1);
            } else put(x[length - 1], y[length - 1], LIGHTGRAY, ' ');
            for (part = length - 1; part > 0; part--) x[part] = x[part - 1], y[part] = y[part - 1];
            x[0] = to_x;
            y[0] = to_y;
        }
        put(food_x, food_y, RED, '*');
        put(x[0], y[0], GREEN, 'O');
        put(0, HEIGHT + 1, LIGHTGRAY, ' ');
        printf("length %d, %s at %d,%d   ", length, names[heading], x[0], y[0]);
    }
    end();
    printf("\nOver after %d ticks.\n", ticks);
    return 0;
}
