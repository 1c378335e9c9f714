/* Descriptors, sleeping and options. */
#ifndef __UNISTD_H
#define __UNISTD_H
#include <sys/types.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

#define _POSIX_VERSION 200809L
#define _POSIX_BARRIERS _POSIX_VERSION
#define _POSIX_MONOTONIC_CLOCK _POSIX_VERSION
#define _POSIX_READER_WRITER_LOCKS _POSIX_VERSION
#define _POSIX_SEMAPHORES _POSIX_VERSION
#define _POSIX_SPIN_LOCKS _POSIX_VERSION
#define _POSIX_THREADS _POSIX_VERSION
#define _POSIX_TIMERS _POSIX_VERSION

#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

#define _SC_CLK_TCK 3
#define _SC_OPEN_MAX 5
#define _SC_VERSION 8
#define _SC_LINE_MAX 9
#define _SC_PAGESIZE 11
#define _SC_PAGE_SIZE _SC_PAGESIZE
#define _SC_NPROC_CONF 14
#define _SC_NPROC_ONLN 15
#define _SC_NPROCESSORS_CONF _SC_NPROC_CONF
#define _SC_NPROCESSORS_ONLN _SC_NPROC_ONLN

ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
off_t lseek(int, off_t, int);
int close(int);
int dup(int);
int dup2(int, int);
int isatty(int);
char *ttyname(int);
int access(const char *, int);
int unlink(const char *);

unsigned int alarm(unsigned int);
int pause(void);
unsigned int sleep(unsigned int);
int usleep(useconds_t);
pid_t getpid(void);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
long sysconf(int);
void _exit(int);

extern char *optarg;
extern int optind, opterr, optopt;
int getopt(int, char *const *, const char *);

#ifdef __WITH_MODERN
#include <internal/select.h>
#endif

#ifdef __WITH_EXTRAS
extern char **environ;
char *crypt(const char *, const char *);
void swab(const void *, void *, ssize_t);
int getpagesize(void);
int brk(void *);
void *sbrk(ssize_t);
#endif

#ifdef __WITH_MODERN
ssize_t pread(int, void *, size_t, off_t);
ssize_t pwrite(int, const void *, size_t, off_t);
int fsync(int);
int fdatasync(int);
int ftruncate(int, off_t);
int gethostname(char *, size_t);
char *getlogin(void);
#endif

#ifdef __WITH_LINUX
int truncate(const char *, off_t);
#endif

#endif
