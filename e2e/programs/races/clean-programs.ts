import { pair, program, region } from "./support.ts";

const each = (body: string, clauses = ""): string =>
  `#pragma omp for ${clauses}\nfor (int i = 0; i < 12; i++) { ${body} }\n`;

/** Programs that are free of races, though a careless detector would say otherwise. */
export const cleanPrograms: Readonly<Record<string, string>> = {
  "neighbouring characters and shorts": region(
    each("c[i] = i; s[i].x = i; s[i].y = i;"),
    "char c[12]; struct { short x; char y; } s[12];",
  ),
  "strings side by side": region(
    each('strcpy(names[i], "ab"); memset(names[i], 0, strlen(names[i]));'),
    "char names[12][3];",
  ),
  "a table that all read": region(each("b[i] = a[i] + a[0] + strlen(word);"), 'int a[12], b[12]; char word[] = "abc";'),
  "private variables whose addresses are taken": region(
    `int t, row[3];\n${each("set(&t); set(row + 1); a[i] = t + row[1];")}`,
    "int a[12]; void set(int *p) { int own = 1, *q = &own; *p = *q; }",
  ),
  "arrays of variable length": region(each("int v[i + 1]; v[0] = i; a[i] = v[0];"), "int a[12];"),
  "slots by thread number": region(each("part[omp_get_thread_num()] += i;", "schedule(dynamic)"), "int part[8];"),
  "a pointer made from the thread's number": region(
    `int id = omp_get_thread_num(); double *mine = part + 2 * id; *mine = 0;\n${each("add(mine, i);", "nowait")}mine[1] = *mine;`,
    "double part[16]; void add(double *to, int n) { *to += n; }",
  ),
  "a thread's number that has been through the library": region(
    `double id[2] = {omp_get_thread_num()}, copy[2]; memcpy(copy, id, sizeof id);\n${each("count[(int)fmod(copy[0], 8)]++;")}`,
    "double fmod(double, double); int count[8];",
  ),
  "a spin lock that changes hands between an ll and its sc": program(
    "#pragma omp parallel num_threads(24)\nfor (int i = 0; i < 4; i++) { __lock_acquire(&busy); n++; __lock_release(&busy); }",
    "int busy, n;",
  ),
  "a thread's number kept in an array": region(
    each("owner[i] = omp_get_thread_num(); count[owner[i]]++;"),
    "int owner[12], count[8];",
  ),
  "a buffer by thread number, filled by the library": region(
    each('sprintf(text[omp_get_thread_num()], "%d", i);'),
    "char text[8][8];",
  ),
  "work for thread 0 alone": region(each("if (omp_get_thread_num() == 0) done++;"), "int done;"),
  "slots handed out under a lock": region(
    `int me;\n#pragma omp critical\nme = next++;\n${each("part[me]++;")}`,
    "int next, part[8];",
  ),
  "a block for each thread": region(`int *own = calloc(2, 4);\n${each("own[1] += i;")}free(own);`),
  "blocks that are freed and used again": region(
    each('char *p = malloc(8), *q; strcpy(p, "abc"); p = realloc(p, 99); q = strdup(p); q[0] = 1; free(p); free(q);'),
  ),
  "thread-local data": region(
    each('count++; bump(&count); strcpy(text, "a");'),
    "int count; char text[4];\n#pragma omp threadprivate(count, text)\nvoid bump(int *p) { ++*p; }",
  ),
  "the library's own state": region(
    each(
      'printf("%d %s %g\\n", rand(), "a", 0.5 * i); fflush(stdout); fclose(tmpfile()); strtol("99999999999999999999", 0, 10);',
    ),
  ),
  "one stream for all": program(
    `FILE *f = tmpfile();\n#pragma omp parallel\n${each('fprintf(f, "%d", i);')}fclose(f);`,
  ),
  "sorting with a callback": region(
    each('char w[3][2] = {"b", "c", "a"}; qsort(w, 3, 2, compare);'),
    "int compare(const void *a, const void *b) { return strcmp(a, b); }",
  ),
  "static loops of one shape": region(
    `${each("a[i] = i;", "nowait")}${each("b[i] = a[i];", "schedule(static) nowait")}${each("a[i] += b[i];")}`,
    "int a[12], b[12];",
  ),
  "static loops with one chunk size": region(
    `${each("a[i] = i;", "schedule(static, 2) nowait")}${each("a[i]++;", "schedule(static, 2)")}`,
    "int a[12];",
  ),
  "steps with barriers between": region(
    `for (int step = 0; step < 10; step++) {\n${each("b[i] = a[11 - i];")}${each("a[i] = b[11 - i];")}}`,
    "int a[12], b[12];",
  ),
  "revisiting one's own iterations": region(
    `int last = -1;\n${each("a[i] = i; last = i;", "nowait")}if (last >= 0) a[last]++;`,
    "int a[12];",
  ),
  "first and last values of one variable": region(
    each("a[i] = x; x = i;", "firstprivate(x) lastprivate(x) reduction(+:sum)"),
    "int x, sum, a[12];",
  ),
  "two reductions into one variable": region(
    `${each("sum += i;", "reduction(+:sum) nowait")}${each("sum += i;", "reduction(+:sum)")}int seen = sum;`,
    "int sum;",
  ),
  "ordered blocks": region(each("\n#pragma omp ordered\nrun += i;", "ordered schedule(dynamic)"), "int run;"),
  "atomics of every size": region(
    each(
      "\n#pragma omp atomic\nc++;\n#pragma omp atomic\nw += 2;\n#pragma omp atomic\nd *= 2;\nint k;\n#pragma omp atomic capture\nk = n++;\na[k] = i;",
    ),
    "char c; long long w; double d; int n, a[12];",
  ),
  copyprivate: region("int v;\n#pragma omp single copyprivate(v)\nv = 3;\nv++;"),
  "a serial loop by request": program(
    "#pragma omp parallel for if(0)\nfor (int i = 1; i < 9; i++) a[i] = a[i - 1];",
    "int a[9];",
  ),
  "an orphaned loop in serial code": program(
    "sums();\n#pragma omp parallel\n;",
    `int sum; void sums(void) {\n${each("sum += i;")}}`,
  ),
  "a nested region": region(
    each("int own = 0;\n#pragma omp parallel for\nfor (int j = 0; j < 3; j++) a[i] += j + own++;"),
    "int a[12];",
  ),
  "setting up once under a lock": region(
    `#pragma omp critical\nif (!ready) { ready = 1; data = 2; }\n${each("a[i] = data;")}`,
    "int ready, data, a[12];",
  ),
  "the last one out of a critical section": region(
    "int k; a[omp_get_thread_num()] = 1;\n#pragma omp critical\nk = ++done;\nif (k == omp_get_num_threads()) done += a[0] + a[1];",
    "int done, a[8];",
  ),
  "blocks swapped under a critical section": program(
    "last = calloc(1, 4);\n#pragma omp parallel\n{ int *mine = malloc(4), *old; *mine = 1;\n#pragma omp critical\n{ old = last; last = mine; }\n++*old; free(old); }",
    "int *last;",
  ),
  "a task that its creator polls for": program(
    "#pragma omp parallel num_threads(2)\n#pragma omp single\n{ int done = 0, seen = 0;\n#pragma omp task shared(done)\n{ x = 1;\n#pragma omp critical\ndone = 1; }\nwhile (!seen) {\n#pragma omp critical\nseen = done; }\nx++;\n#pragma omp taskwait\n}",
    "int x;",
  ),
  "a lock taken ahead to make the others wait": region(
    "int id = omp_get_thread_num(); if (id == 0) { omp_init_lock(&l); omp_set_lock(&l); }\n#pragma omp barrier\nif (id == 0) x = 1; else omp_set_lock(&l);\nomp_unset_lock(&l); int seen = x;",
    "int x; omp_lock_t l;",
  ),
  "the last one out": region(
    `${each("a[i] = i;", "nowait")}if (__add_and_fetch(&done, 1) == omp_get_num_threads()) for (int i = 0; i < 12; i++) done += a[i];`,
    "int done, a[12];",
  ),
  "a flag with flushes, there and back": program(
    `#pragma omp parallel num_threads(2)
     for (int round = 0; round < 3; round++) {
       int wanted = omp_get_thread_num();
       while (full != wanted) {\n#pragma omp flush(full)\n}
       #pragma omp flush
       data++;
       #pragma omp flush
       full = !wanted;
       #pragma omp flush(full)
     }`,
    "int full, data;",
  ),
  "a flag of atomic reads and writes": region(
    "if (omp_get_thread_num() == 0) { data = 1;\n#pragma omp atomic write\nup = 1; }\nfor (int seen = 0; !seen;) {\n#pragma omp atomic read\nseen = up; }\nint got = data;",
    "int up, data;",
  ),
  "a volatile flag between fences": pair(
    "volatile int up; int data;\nvoid *first(void *v) { while (!up); __synchronize(); data++; return v; }\nvoid *second(void *v) { data = 1; __synchronize(); up = 1; return v; }",
  ),
  "test, then test and set": region(
    each("while (__lock_test_and_set(&busy, 1)) while (busy); n++; __lock_release(&busy);"),
    "volatile int busy; int n;",
  ),
  "a ticket lock": region(
    each("take(); n++; give();"),
    "volatile int next, serving; int n;\nvoid take(void) { int t = __fetch_and_add(&next, 1); while (serving != t); }\nvoid give(void) { __synchronize(); serving++; }",
  ),
  "a stack pushed with compare-and-swap": region(
    each("push(&nodes[i]);"),
    "struct node { struct node *next; } nodes[12], *head;\nvoid push(struct node *n) { do n->next = head; while (!__compare_and_swap(&head, n->next, n)); }",
  ),
  "gates in a loop": program(
    "#pragma parallel\nfor (int k = 0; k < 10; k++) { a[k][mp_my_threadnum()] = k;\n#pragma enter gate\n#pragma exit gate\n{ int seen = a[k][0]; } }",
    "int a[10][8];",
  ),
  "one processor": program(
    "#pragma parallel\n{\n#pragma one processor\nx = 1;\n{ int seen = x; }\n#pragma pfor\nfor (int i = 0; i < 9; i++) a[i] = x;\n}",
    "int x, a[9];",
  ),
  "SGI's ready-made lock and barrier": program(
    "#pragma parallel\n{ mp_setlock(); x++; mp_unsetlock(); mp_barrier(); { int seen = x; } }",
    "int x;",
  ),
  "tasks with copies, groups and locks": region(
    `#pragma omp single
     {
       #pragma omp taskgroup
       for (int i = 0; i < 40; i++) {
         #pragma omp task
         { int own[2] = {i}; part[omp_get_thread_num()] += own[0];
           #pragma omp task
           a[i] = i, i++;
           #pragma omp critical
           n++; }
       }
       n += a[39];
       #pragma omp task if(0)
       n++;
       n++;
     }`,
    "int n, a[41], part[8];",
  ),
  "tasks that a barrier waits for": region(
    "int id = omp_get_thread_num();\n#pragma omp task\na[id] = 1;\n#pragma omp barrier\nint seen = a[0];",
    "int a[8];",
  ),
  "a queue with a condition": pair(
    `pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; pthread_cond_t c = PTHREAD_COND_INITIALIZER; int *item;
     void *first(void *v) { pthread_mutex_lock(&m); while (!item) pthread_cond_wait(&c, &m); pthread_mutex_unlock(&m); ++*item; free(item); return v; }
     void *second(void *v) { int *p = malloc(4); *p = 1; pthread_mutex_lock(&m); item = p; pthread_cond_signal(&c); pthread_mutex_unlock(&m); return v; }`,
  ),
  "a ring with semaphores": pair(
    `sem_t empty, full; int ring[2], total;
     void *first(void *v) { for (int i = 0; i < 9; i++) { sem_wait(&full); total += ring[i % 2]; sem_post(&empty); } return v; }
     void *second(void *v) { for (int i = 0; i < 9; i++) { sem_wait(&empty); ring[i % 2] = i; sem_post(&full); } return v; }`,
    "sem_init(&empty, 0, 2); sem_init(&full, 0, 0);",
  ),
  "a pthread barrier, once, and a read lock": pair(
    `pthread_barrier_t b; pthread_once_t once = PTHREAD_ONCE_INIT; pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER; int x, y, z;
     void init(void) { z = 1; }
     void *first(void *v) { pthread_once(&once, init); x = z; pthread_barrier_wait(&b); pthread_rwlock_rdlock(&lock); v = y ? v : 0; pthread_rwlock_unlock(&lock); return v; }
     void *second(void *v) { pthread_once(&once, init); pthread_barrier_wait(&b); pthread_rwlock_wrlock(&lock); y = x + z; pthread_rwlock_unlock(&lock); return v; }`,
    "pthread_barrier_init(&b, 0, 2);",
  ),
  "many threads, one after another": program(
    "for (int i = 0; i < 80; i++) { pthread_t t; pthread_create(&t, 0, work, &i); pthread_join(t, 0); }",
    "int n; void *work(void *v) { int own[2] = {*(int *)v}; n += own[0]; return 0; }",
  ),
  "detached threads that reuse a stack": program(
    "for (int i = 0; i < 4; i++) { pthread_t t; pthread_create(&t, 0, work, 0); pthread_detach(t); sleep(1); }",
    "_Thread_local int mine; void *work(void *v) { int own[2] = {1}; mine = own[0]; return v; }",
  ),
};
