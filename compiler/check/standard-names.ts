/** Which header declares which of the library's names, so that a message can name the missing `#include`. */

const withPrecisions = (names: string): string => names.replace(/\w+/g, "$& $&f $&l");

/** The names that ISO C reserves. A program may take any other name of the library for itself (manual 1.1.2). */
const isoNames: Readonly<Record<string, string>> = {
  "assert.h": "assert static_assert",
  "ctype.h":
    "isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper",
  "errno.h": "errno EDOM ERANGE",
  "float.h": `FLT_MAX FLT_MIN FLT_EPSILON FLT_DIG FLT_RADIX DBL_MAX DBL_MIN DBL_EPSILON DBL_DIG LDBL_MAX LDBL_MIN
    LDBL_EPSILON LDBL_DIG`,
  "inttypes.h": "PRId32 PRIu32 PRIx32 PRId64 PRIu64 PRIx64 strtoimax strtoumax",
  "limits.h": `CHAR_BIT CHAR_MIN CHAR_MAX SCHAR_MIN SCHAR_MAX UCHAR_MAX SHRT_MIN SHRT_MAX USHRT_MAX INT_MIN INT_MAX
    UINT_MAX LONG_MIN LONG_MAX ULONG_MAX LLONG_MIN LLONG_MAX ULLONG_MAX`,
  "locale.h": "setlocale localeconv LC_ALL",
  "math.h": `HUGE_VAL ${withPrecisions(`acos asin atan atan2 ceil cos cosh exp fabs floor fmod frexp ldexp log log10 modf
    pow sin sinh sqrt tan tanh`)}`,
  "setjmp.h": "jmp_buf setjmp longjmp",
  "signal.h": "signal raise sig_atomic_t SIG_DFL SIG_IGN SIG_ERR SIGABRT SIGFPE SIGILL SIGINT SIGSEGV SIGTERM",
  "stdarg.h": "va_list va_start va_arg va_end va_copy",
  "stdbool.h": "bool true false",
  "stddef.h": "NULL size_t ptrdiff_t wchar_t offsetof",
  "stdint.h": `int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t intptr_t uintptr_t intmax_t uintmax_t
    INT8_MIN INT8_MAX INT16_MIN INT16_MAX INT32_MIN INT32_MAX INT64_MIN INT64_MAX UINT8_MAX UINT16_MAX UINT32_MAX
    UINT64_MAX SIZE_MAX`,
  "stdio.h": `FILE fpos_t EOF BUFSIZ SEEK_SET SEEK_CUR SEEK_END stdin stdout stderr clearerr fclose feof ferror fflush
    fgetc fgetpos fgets fopen fprintf fputc fputs fread freopen fscanf fseek fsetpos ftell fwrite getc getchar gets perror
    printf putc putchar puts remove rename rewind scanf setbuf setvbuf snprintf sprintf sscanf tmpfile tmpnam ungetc
    vfprintf vprintf vsnprintf vsprintf`,
  "stdlib.h": `EXIT_SUCCESS EXIT_FAILURE RAND_MAX div_t ldiv_t abort abs atexit atof atoi atol atoll bsearch calloc div
    exit free getenv labs ldiv llabs malloc qsort rand realloc srand strtod strtof strtol strtold strtoll strtoul strtoull
    system`,
  "string.h": `memchr memcmp memcpy memmove memset strcat strchr strcmp strcoll strcpy strcspn strerror strlen strncat
    strncmp strncpy strpbrk strrchr strspn strstr strtok strxfrm`,
  "time.h": "CLOCKS_PER_SEC clock_t time_t asctime clock ctime difftime gmtime localtime mktime strftime time",
};

/** Words that programs often take for their own functions, such as `error` and `index`, are left out. */
const otherNames: Readonly<Record<string, string>> = {
  "complex.h": `complex CMPLX ${withPrecisions("cabs carg creal cimag conj csqrt cexp clog cpow csin ccos ctan")}`,
  "ctype.h": "isascii toascii",
  "errno.h": "EINVAL ENOENT ENOMEM",
  "fcntl.h": "open O_RDONLY O_WRONLY O_RDWR O_CREAT O_TRUNC O_APPEND creat O_EXCL",
  "fenv.h": `fenv_t feclearexcept fetestexcept feraiseexcept fegetround fesetround FE_ALL_EXCEPT FE_DIVBYZERO FE_INEXACT
    FE_INVALID FE_OVERFLOW FE_UNDERFLOW FE_TONEAREST FE_TOWARDZERO FE_UPWARD FE_DOWNWARD`,
  "getopt.h": "getopt_long getopt_long_only",
  "inttypes.h": "imaxabs imaxdiv wcstoimax wcstoumax",
  "libgen.h": "basename dirname",
  "limits.h": "PATH_MAX",
  "math.h": `M_PI M_E INFINITY NAN isnan isinf isfinite
    ${withPrecisions(`acosh asinh atanh cbrt copysign erf erfc exp2 expm1 fdim fma fmax fmin hypot ilogb lgamma llrint llround
    log1p log2 logb lrint lround nearbyint nextafter rint round scalbn tgamma trunc`)}`,
  "pthread.h": `pthread_t pthread_attr_t pthread_barrier_t pthread_cond_t pthread_mutex_t pthread_create pthread_exit
    pthread_join pthread_mutex_init pthread_mutex_lock pthread_mutex_unlock PTHREAD_MUTEX_INITIALIZER pthread_detach
    pthread_self pthread_equal pthread_once pthread_cancel pthread_testcancel pthread_setcancelstate
    pthread_setcanceltype pthread_mutex_destroy pthread_mutex_trylock pthread_mutex_timedlock pthread_cond_init
    pthread_cond_destroy pthread_cond_wait pthread_cond_timedwait pthread_cond_signal pthread_cond_broadcast
    pthread_rwlock_init pthread_rwlock_destroy pthread_rwlock_rdlock pthread_rwlock_tryrdlock pthread_rwlock_wrlock
    pthread_rwlock_trywrlock pthread_rwlock_unlock pthread_barrier_init pthread_barrier_destroy pthread_barrier_wait
    pthread_spin_init pthread_spin_destroy pthread_spin_lock pthread_spin_trylock pthread_spin_unlock
    pthread_key_create pthread_key_delete pthread_getspecific pthread_setspecific`,
  "regex.h": "regex_t regmatch_t regcomp regexec regerror regfree",
  "sched.h": "sched_yield sched_getcpu",
  "search.h": "hcreate hsearch hdestroy tsearch tfind tdelete twalk tdestroy lfind lsearch",
  "semaphore.h": `sem_t sem_init sem_post sem_wait sem_destroy sem_trywait sem_timedwait sem_getvalue sem_open
    sem_close sem_unlink`,
  "setjmp.h": "sigsetjmp siglongjmp",
  "signal.h": `kill sigaction sigprocmask sigpending sigsuspend sigemptyset sigfillset sigaddset sigdelset sigismember
    sighold sigrelse sigignore sigpause sigvec sigblock sigsetmask psignal`,
  "stdatomic.h": `atomic_bool atomic_flag atomic_int atomic_long atomic_uint atomic_exchange atomic_fetch_add
    atomic_fetch_sub atomic_init atomic_load atomic_store`,
  "stdio.h": `getline fileno fdopen vscanf vfscanf vsscanf flockfile ftrylockfile funlockfile getc_unlocked
    getchar_unlocked putc_unlocked putchar_unlocked getw putw setlinebuf getdelim fseeko ftello fmemopen
    open_memstream setbuffer vdprintf dprintf asprintf vasprintf`,
  "stdio_ext.h": "__fpurge",
  "stdlib.h": `putenv mblen mbtowc wctomb mbstowcs wcstombs ecvt fcvt gcvt lldiv _Exit mkstemp mktemp rand_r drand48
    erand48 lrand48 nrand48 mrand48 jrand48 srand48 aligned_alloc posix_memalign reallocarray setenv unsetenv random
    srandom at_quick_exit quick_exit seed48 getsubopt clearenv arc4random arc4random_uniform qsort_r`,
  "string.h": `strdup strndup strtok_r memccpy bzero stpcpy stpncpy explicit_bzero strnlen strsep strsignal strerror_r
    memmem mempcpy memrchr strchrnul strcasestr strlcat strlcpy`,
  "strings.h": "strcasecmp strncasecmp bcmp bcopy ffs ffsl ffsll rindex",
  "sys/resource.h": "getrusage",
  "sys/stat.h": "umask chmod stat lstat fstat S_IRUSR S_IWUSR S_ISREG S_ISDIR",
  "sys/time.h": "gettimeofday",
  "sys/types.h": "off_t pid_t u_char u_int u_long uint ulong ushort",
  "threads.h": `thrd_create thrd_join thrd_detach thrd_exit thrd_current thrd_equal thrd_sleep thrd_yield call_once
    mtx_init mtx_destroy mtx_lock mtx_trylock mtx_timedlock mtx_unlock cnd_init cnd_destroy cnd_wait cnd_timedwait
    cnd_signal cnd_broadcast tss_create tss_delete tss_get tss_set thrd_t mtx_t cnd_t tss_t once_flag thread_local`,
  "time.h": `tzset clock_gettime clock_getres nanosleep timespec_get timegm gmtime_r localtime_r asctime_r ctime_r
    clock_nanosleep strptime CLOCK_MONOTONIC CLOCK_REALTIME`,
  "uchar.h": "mbrtoc16 mbrtoc32 c16rtomb c32rtomb char16_t char32_t",
  "unistd.h": `STDIN_FILENO STDOUT_FILENO STDERR_FILENO getpid ssize_t read write close sleep usleep getopt optarg
    optind lseek dup dup2 isatty ttyname access unlink alarm pause getuid geteuid getgid getegid sysconf _exit
    getpagesize sbrk pread pwrite fsync fdatasync ftruncate gethostname getlogin F_OK R_OK W_OK`,
  "wchar.h": `wprintf fwprintf swprintf wscanf fwscanf swscanf vwprintf vfwprintf vswprintf vwscanf vfwscanf vswscanf
    fwide fgetwc getwc getwchar ungetwc fgetws fputwc putwc putwchar fputws wcslen wcscpy wcsncpy wcscat wcsncat
    wcscmp wcsncmp wcscoll wcsxfrm wcschr wcsrchr wcspbrk wcsstr wcsspn wcscspn wcstok wmemchr wmemcpy wmemmove
    wmemset wmemcmp wcstol wcstoul wcstod wcsftime btowc wctob mbsinit mbrlen mbrtowc wcrtomb mbsrtowcs wcsrtombs
    wcstoll wcstoull wcstof wcstold wcsnlen wcsdup wcscasecmp wcsncasecmp wcwidth wcswidth wint_t mbstate_t WEOF`,
  "wctype.h": `iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper
    iswxdigit towlower towupper wctype iswctype wctrans towctrans`,
};

const byName = (headers: Readonly<Record<string, string>>): ReadonlyMap<string, string> =>
  new Map(Object.entries(headers).flatMap(([header, names]) => names.split(/\s+/).map((name) => [name, header])));

const isoHeaders = byName(isoNames);
const otherHeaders = byName(otherNames);

export const headerOf = (name: string): string | undefined => isoHeaders.get(name) ?? otherHeaders.get(name);

export const isIsoName = (name: string): boolean => isoHeaders.has(name);

export const isoLibraryNames = (): Iterable<string> => isoHeaders.keys();
