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

const otherNames: Readonly<Record<string, string>> = {
  "complex.h": `complex CMPLX ${withPrecisions("cabs carg creal cimag conj csqrt cexp clog cpow csin ccos ctan")}`,
  "errno.h": "EINVAL ENOENT ENOMEM",
  "fcntl.h": "open O_RDONLY O_WRONLY O_RDWR O_CREAT O_TRUNC O_APPEND",
  "fenv.h": `fenv_t feclearexcept fetestexcept feraiseexcept fegetround fesetround FE_ALL_EXCEPT FE_DIVBYZERO FE_INEXACT
    FE_INVALID FE_OVERFLOW FE_UNDERFLOW FE_TONEAREST FE_TOWARDZERO FE_UPWARD FE_DOWNWARD`,
  "math.h": `M_PI M_E INFINITY NAN isnan isinf isfinite
    ${withPrecisions("cbrt exp2 fmax fmin hypot log2 lround round trunc")}`,
  "pthread.h": `pthread_t pthread_attr_t pthread_barrier_t pthread_cond_t pthread_mutex_t pthread_create pthread_exit
    pthread_join pthread_mutex_init pthread_mutex_lock pthread_mutex_unlock PTHREAD_MUTEX_INITIALIZER`,
  "semaphore.h": "sem_t sem_init sem_post sem_wait",
  "stdatomic.h": `atomic_bool atomic_flag atomic_int atomic_long atomic_uint atomic_exchange atomic_fetch_add
    atomic_fetch_sub atomic_init atomic_load atomic_store`,
  "stdio.h": "getline fileno",
  "stdlib.h": "putenv",
  "string.h": "strdup strndup strtok_r",
  "strings.h": "strcasecmp strncasecmp",
  "sys/time.h": "gettimeofday",
  "sys/types.h": "off_t pid_t u_char u_int u_long uint ulong ushort",
  "unistd.h":
    "STDIN_FILENO STDOUT_FILENO STDERR_FILENO getpid ssize_t read write close sleep usleep getopt optarg optind",
};

const byName = (headers: Readonly<Record<string, string>>): ReadonlyMap<string, string> =>
  new Map(Object.entries(headers).flatMap(([header, names]) => names.split(/\s+/).map((name) => [name, header])));

const isoHeaders = byName(isoNames);
const otherHeaders = byName(otherNames);

export const headerOf = (name: string): string | undefined => isoHeaders.get(name) ?? otherHeaders.get(name);

export const isIsoName = (name: string): boolean => isoHeaders.has(name);

export const isoLibraryNames = (): Iterable<string> => isoHeaders.keys();
