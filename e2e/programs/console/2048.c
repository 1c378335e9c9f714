/* 2048, for Windows with -DCONIO and otherwise for UNIX. The arrows slide the tiles and q ends it. */
#include <stdio.h>
#include <stdlib.h>

enum key { UP, DOWN, RIGHT, LEFT, QUIT, OTHER };

#ifdef CONIO
#include <conio.h>

static enum key next_key(void)
{
    int key = _getch();
    if (key != 0 && key != 224) return key == 'q' || key == EOF ? QUIT : OTHER;
    key = _getch();
    return key == 72 ? UP : key == 80 ? DOWN : key == 77 ? RIGHT : key == 75 ? LEFT : OTHER;
}
#else
#include <termios.h>

static int getch(void)
{
    struct termios usual, raw;
    int key;
    tcgetattr(0, &usual);
    raw = usual;
    raw.c_lflag &= ~(ICANON | ECHO);
    tcsetattr(0, TCSANOW, &raw);
    key = getchar();
    tcsetattr(0, TCSANOW, &usual);
    return key;
}

static enum key next_key(void)
{
    int key = getch();
    if (key != 27) return key == 'q' || key == EOF ? QUIT : OTHER;
    getch();
    return (enum key)(getch() - 'A');
}
#endif

static int board[4][4] = {{2, 0, 0, 2}, {0}, {0}, {0, 0, 0, 4}}, score;

/* Counts the places of a line from the side that the tiles slide to. */
static int *tile(enum key way, int line, int place)
{
    if (way == DOWN || way == RIGHT) place = 3 - place;
    return way == UP || way == DOWN ? &board[place][line] : &board[line][place];
}

static void slide(enum key way)
{
    int line, from;
    for (line = 0; line < 4; line++) {
        int to = 0, last = 0;
        for (from = 0; from < 4; from++) {
            int value = *tile(way, line, from);
            *tile(way, line, from) = 0;
            if (value && value == last) score += *tile(way, line, to - 1) = 2 * value, last = 0;
            else if (value) last = *tile(way, line, to++) = value;
        }
    }
    for (from = 0; from < 16 && board[from / 4][from % 4]; from++) continue;
    if (from < 16) board[from / 4][from % 4] = 2;
}

int main(void)
{
    char name[20];
    int moves = 0, cell;
    enum key key = OTHER;
    for (; key != QUIT; key = next_key()) {
        if (key < QUIT) slide(key), moves++;
        system("cls || clear");
        for (cell = 0; cell < 16; cell++) {
            if (cell % 4 == 0) printf("+------+------+------+------+\n|      |      |      |      |\n|");
            printf(" %4.0d |%s", board[cell / 4][cell % 4], cell % 4 == 3 ? "\n|      |      |      |      |\n" : "");
        }
        printf("+------+------+------+------+\nscore %d in %d moves\n", score, moves);
    }
    printf("Name: ");
    if (scanf("%19s", name) == 1) printf("%s scored %d\n", name, score);
    return 0;
}
