/* The keyboard and the screen, as compilers for DOS and Windows offer them. */
#ifndef __CONIO_H
#define __CONIO_H
#include <internal/dos-colours.h>

int getch(void);
int getche(void);
int ungetch(int);
int kbhit(void);
int putch(int);
int cputs(const char *);
/*PRINTFLIKE1*/
int cprintf(const char *, ...);
/*SCANFLIKE1*/
int cscanf(const char *, ...);

int _getch(void);
int _getche(void);
int _ungetch(int);
int _kbhit(void);
int _putch(int);
int _cputs(const char *);
/*PRINTFLIKE1*/
int _cprintf(const char *, ...);

void clrscr(void);
void clreol(void);
void delline(void);
void insline(void);
void gotoxy(int, int);
int wherex(void);
int wherey(void);
void textcolor(int);
void textbackground(int);
void textattr(int);
void highvideo(void);
void lowvideo(void);
void normvideo(void);

#define _NOCURSOR 0
#define _SOLIDCURSOR 1
#define _NORMALCURSOR 2
void _setcursortype(int);

#endif
