/* Input and output. */
#ifndef __STDIO_H
#define __STDIO_H
#include <internal/features.h>
#include <internal/size.h>

typedef struct __stream FILE;
typedef long fpos_t;

extern FILE __stdin, __stdout, __stderr;
#ifdef __linux__
extern FILE *stdin, *stdout, *stderr;
#define stdin stdin
#define stdout stdout
#define stderr stderr
#else
#define stdin (&__stdin)
#define stdout (&__stdout)
#define stderr (&__stderr)
#endif

#define EOF (-1)
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _IOFBF 0
#ifdef __linux__
#define _IOLBF 1
#define _IONBF 2
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 20
#define TMP_MAX 238328
#else
#define _IONBF 4
#define _IOLBF 64
#define BUFSIZ 4096
#define FILENAME_MAX 1024
#define FOPEN_MAX 100
#define L_tmpnam 25
#define TMP_MAX 17576
#endif

/*PRINTFLIKE1*/
int printf(const char *, ...);
/*PRINTFLIKE2*/
int fprintf(FILE *, const char *, ...);
/*PRINTFLIKE2*/
int sprintf(char *, const char *, ...);
/*SCANFLIKE1*/
int scanf(const char *, ...);
/*SCANFLIKE2*/
int fscanf(FILE *, const char *, ...);
/*SCANFLIKE2*/
int sscanf(const char *, const char *, ...);
int vprintf(const char *, char *);
int vfprintf(FILE *, const char *, char *);
int vsprintf(char *, const char *, char *);

int fgetc(FILE *);
int getc(FILE *);
int getchar(void);
int ungetc(int, FILE *);
char *fgets(char *, int, FILE *);
char *gets(char *);
size_t fread(void *, size_t, size_t, FILE *);
int fputc(int, FILE *);
int putc(int, FILE *);
int putchar(int);
int fputs(const char *, FILE *);
int puts(const char *);
size_t fwrite(const void *, size_t, size_t, FILE *);

FILE *fopen(const char *, const char *);
FILE *freopen(const char *, const char *, FILE *);
int fclose(FILE *);
int fflush(FILE *);
void setbuf(FILE *, char *);
int setvbuf(FILE *, char *, int, size_t);
int fseek(FILE *, long, int);
long ftell(FILE *);
void rewind(FILE *);
int fgetpos(FILE *, fpos_t *);
int fsetpos(FILE *, const fpos_t *);
void clearerr(FILE *);
int feof(FILE *);
int ferror(FILE *);
void perror(const char *);

int remove(const char *);
int rename(const char *, const char *);
FILE *tmpfile(void);
char *tmpnam(char *);

#ifdef __WITH_POSIX
FILE *fdopen(int, const char *);
int fileno(FILE *);
#endif

#ifdef __WITH_EXTRAS
#ifdef __linux__
#define P_tmpdir "/tmp"
#else
#define P_tmpdir "/var/tmp/"
#endif
/*PRINTFLIKE3*/
int snprintf(char *, size_t, const char *, ...);
int vsnprintf(char *, size_t, const char *, char *);
int vscanf(const char *, char *);
int vfscanf(FILE *, const char *, char *);
int vsscanf(const char *, const char *, char *);
void flockfile(FILE *);
int ftrylockfile(FILE *);
void funlockfile(FILE *);
int getc_unlocked(FILE *);
int getchar_unlocked(void);
int putc_unlocked(int, FILE *);
int putchar_unlocked(int);
int getw(FILE *);
int putw(int, FILE *);
void setlinebuf(FILE *);
#endif

#ifdef __WITH_MODERN
#include <internal/offsets.h>
ssize_t getdelim(char **, size_t *, int, FILE *);
int fseeko(FILE *, off_t, int);
off_t ftello(FILE *);
FILE *fmemopen(void *, size_t, const char *);
FILE *open_memstream(char **, size_t *);
void setbuffer(FILE *, char *, size_t);
int vdprintf(int, const char *, char *);
#ifdef __WITH_LINUX
/*PRINTFLIKE2*/
int dprintf(int, const char *, ...);
#endif
#ifdef __WITH_REQUESTED
ssize_t getline(char **, size_t *, FILE *);
/*PRINTFLIKE2*/
int asprintf(char **, const char *, ...);
int vasprintf(char **, const char *, char *);
#else
/* With no prototype, this fits both POSIX's getline and the int getline(char *, int) that textbooks define. */
int getline();
#endif
#endif

#include <internal/windows-stdio.h>

#endif
