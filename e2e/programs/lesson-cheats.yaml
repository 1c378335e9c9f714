# For each lesson, edits of its program that dodge the task. Each must compile somewhere, and fail some check.
small-unsigned:
  a test that suits the sample: { "seats - guests < 0": "seats == 3" }
  a cast that loses large numbers: { "seats - guests < 0": "(short)(seats - guests) < 0" }
long-and-unsigned:
  only the sign is tested: { "balance < price": "balance < 0" }
  a cast that loses large prices: { "balance < price": "balance < (int)price" }
float-arithmetic:
  the lost step is added by hand: { "start + step;": "start + step; end += 1;" }
  the cast comes too late: { "start + step": "(double)(start + step)" }
plain-char:
  a newline stands for the end: { "!= EOF": "!= 'c' + 1" }
  the count is fixed: { "count);": "3);" }
old-style-functions:
  half takes an int: { "int half(char);": "", "char n;": "int n;" }
  the caller cuts the number: { "int half(char);": "", "char n;": "int n;", "half(number)": "half(number & 255)" }
hexadecimal-constants:
  the sign bits are masked for the sample: { "0x80000000 >> places": "(0x80000000 >> places) & 0x0fffffff" }
escapes:
  the bar is typed: { '\x7c': "|" }
string-literals:
  only the first letters are compared: { "fruit == wanted": "strncmp(fruit, wanted, 4) == 0" }
macros-in-quotes:
  the text is typed into the macro: { '"value = ': '"width * height = ' }
token-pasting:
  the macro is not used: { "HIGH(tuesday) - HIGH(monday)": "tuesday_high - monday_high" }
trigraphs:
  a question mark is dropped: { "??!": "?!" }
hidden-parameter:
  the function is not used: { "int total = 5;": "", "with_tip(bill)": "bill + 5" }
member-names:
  the other member is printed: { "terminal.width": "terminal.rows" }
extern-in-a-block:
  main works the points out itself: { "score(goals);": "", '", points)': '", 10 + 2 * goals)' }
static-in-a-block:
  the ticket is always 1: { "static int count; /* Of tickets. */": "", "++count": "1" }
two-definitions:
  main keeps a speed of its own: { "int speed;": "static int speed = 120;" }
initializers:
  main works the area out itself:
    { "struct room hall = { width, 10 };": "", "hall.width * hall.length": "width", "area(width))": "width * 10)" }
two-slashes:
  the quotient is fixed: { "sweets //* children: */ 4": "3" }
declarations-first:
  only the loop is mended: { "for (int n": "int n; for (n" }
modernizing:
  the meaning of the subtraction is lost:
    '"name is': '#name " is'
    "ticks(start, stop)\nunsigned char start, stop;": "ticks(unsigned char start, unsigned char stop)"
    "main()": "int main(void)"
size-of-long:
  unsigned gives room for the sample only: { '"%ld ms\n", days': '"%lu ms\n", (unsigned long)days' }
padding:
  a member is dropped: { "char express;": "" }
  a member is narrowed: { "long weight;": "char weight;" }
byte-order:
  the index suits one ABI: { "bytes[0]": "bytes[3]" }
file-formats:
  the bytes are always swapped: { "return width;": "return __builtin_bswap32(width);" }
  only the first byte is read: { "fread(&width, 4, 1, file);": "width = fgetc(file);" }
  main prints what it was given: { 'n", read_width(file))': 'n", width)' }
it-works-on-my-pc:
  only the char is mended: { "char step": "signed char step" }
  only the long is mended: { "long book": "long long book", 'scanf("%ld': 'scanf("%lld', 'printf("%ld': 'printf("%lld' }
passing-pointers:
  the numbers are printed in the other order: { '\n", left, right)': '\n", right, left)' }
  main swaps them itself: { "swap(left, right);": "{ int t = left; left = right; right = t; }" }
arrays-and-pointers:
  the length is fixed: { "sizeof values / sizeof values[0]": "4" }
  main adds them itself: { "sum(row)": "row[0] + row[1] + row[2] + row[3]" }
dangling-pointers:
  one static array serves both: { "char text[20];": "static char text[20];" }
  the labels are not made:
    "first = label(n);": 'printf("item %d, item %d\n", n, n + 1); return 0;'
    "second = label(n + 1);": "first = second = 0;"
linked-lists:
  main links the nodes itself:
    "insert_after(&head, n);": "{ p = malloc(sizeof *p); p->value = n; p->next = head.next; head.next = p; }"
freeing-a-tree:
  nothing is freed: { "free(t);": "" }
  the tree stays in a global: { "free(t);": "", "struct tree *root = NULL;": "static struct tree *root;" }
schedules:
  the owners are worked out serially:
    "#pragma parallel local(row, step) numthreads(4)": ""
    "#pragma pfor schedtype(runtime)": ""
    "mp_my_threadnum()": "row % 4"
reductions:
  the pragma is deleted: { "#pragma omp parallel for num_threads(4) reduction(+:total) firstprivate(best)": "" }
  the threads take turns:
    { " firstprivate(best)": "", "        if (sold > best)": "#pragma omp critical\n        if (sold > best)" }
race:
  the pragma is deleted: { "#pragma omp parallel for": "" }
  the team has one thread: { "omp parallel for": "omp parallel for num_threads(1)" }
deadlock:
  the locks are removed:
    "omp_set_lock(&lock[first]);": ""
    "omp_set_lock(&lock[second]);": ""
    "omp_unset_lock(&lock[second]);": ""
    "omp_unset_lock(&lock[first]);": ""
    "#pragma omp parallel for": ""
  the pragma is deleted: { "#pragma omp parallel for": "" }
  one lock guards both accounts:
    "omp_set_lock(&lock[first]);": "omp_set_lock(&lock[0]);"
    "omp_set_lock(&lock[second]);": ""
    "omp_unset_lock(&lock[second]);": ""
    "omp_unset_lock(&lock[first]);": "omp_unset_lock(&lock[0]);"
gates:
  a barrier replaces the gate: { "#pragma enter gate": "", "#pragma exit gate": "#pragma synchronize" }
  nothing is received: { "sent[(me + 1) % 4]": "unit * ((me + 1) % 4 + 1)" }
atomics:
  the pragma is deleted: { "#pragma omp parallel for": "" }
  a critical section is a lock: { "atomic\n        sold++;\n        seat = sold;": "critical\n        seat = ++sold;" }
first-touch:
  a pragma places the rows: { "double heat[N][N];": "double heat[N][N];\n#pragma distribute heat[block][*]" }
block-and-cyclic:
  the work is dropped: { "lower[block][*]": "lower[cyclic][*]", "column < 4 * row": "column < 1" }
reshaping:
  the loops are replaced by their result:
    { "row = 1; row < N; row++": "row = N; row < N; row++", "grid[N - 1][N - 1])": "127.0 * (steps - 1))" }
affinity:
  the owner is printed twice: { "runner[row] = mp_my_threadnum();": "runner[row] = row % 8;" }
false-sharing:
  the loop is replaced by its result:
    {
      "i < limit; i++": "i < 0; i++",
      "total = 0;": "total = 0;\n#define total_of limit / 2",
      '\n", total)': '\n", total_of)',
    }
automatic:
  the last thread is made up: { "omp_get_thread_num();": "3;" }
