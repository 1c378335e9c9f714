/*
 * The heap is a row of blocks, each behind an 8-byte header. A freed block goes on the list for its size at once, and
 * neighbours are merged later, by a sweep along the row, when a request cannot be met and enough has been freed to pay
 * for the walk. New blocks are cut from one stretch of spare memory, which has no header while it is in use.
 *
 * A header's seal is checked before its size or its link is trusted, so damage ends the run rather than hanging it.
 */
#include "heap.h"
#include "calls.h"

struct block {
    unsigned int size; /* With the header; a multiple of HEAP_ALIGNMENT. */
    unsigned int seal; /* The size, exclusive-or IN_USE or FREE. */
    struct block *next; /* Only while free: it is where the program's bytes start. */
};

enum {
    HEADER = 8,
    SMALLEST = 32,
    LARGEST_SMALL = 512,
    LARGEST_REQUEST = 0x7ff00000,
    SMALL_LISTS = LARGEST_SMALL / HEAP_ALIGNMENT + 1,
    LISTS = SMALL_LISTS + 22,
    PROBES = 8,
    LEAST_GROWTH = 0x10000,
    IN_USE = 0x5a17,
    FREE = 0x3ce9
};

static struct {
    char *start, *end; /* There is always room for one more header at the end. */
    char *spare, *spare_end;
    size_t freed_since_sweep;
    struct block *lists[LISTS];
} heap;

#define BLOCK_AT(address) ((struct block *)(address))
#define MEMORY_OF(block) ((char *)(block) + HEADER)
#define HAS_STATE(block, state) (((block)->seal ^ (block)->size) == (state))
#define SPARE_SIZE() ((size_t)(heap.spare_end - heap.spare))
#define COULD_BE_BLOCK(block) \
    ((unsigned long)(block) % HEAP_ALIGNMENT == HEADER && (char *)(block) >= heap.start && (char *)(block) < heap.end)
#define BLOCK_SIZE(size) \
    ((size) + HEADER <= SMALLEST ? SMALLEST : ((size) + HEADER + HEAP_ALIGNMENT - 1) & ~(size_t)(HEAP_ALIGNMENT - 1))

static void abandon(enum problem problem, void *memory) { __builtin_syscall(CALL_ABANDON, problem, (long)memory); }

static struct block *mark(void *address, size_t size, unsigned int state)
{
    struct block *block = address;
    block->size = (unsigned int)size;
    block->seal = (unsigned int)size ^ state;
    return block;
}

/* Each small size has its own list, and larger ones have a list for each power of two. */
static int list_for(size_t size)
{
    int list = SMALL_LISTS;
    if (size <= LARGEST_SMALL) return (int)(size / HEAP_ALIGNMENT);
    for (size /= 2 * LARGEST_SMALL; size > 0; size /= 2) list++;
    return list;
}

static void add_free(void *address, size_t size)
{
    struct block *block = mark(address, size, FREE);
    struct block **list = &heap.lists[list_for(size)];
    block->next = *list;
    *list = block;
}

static struct block *checked_free(struct block *block)
{
    if (!COULD_BE_BLOCK(block) || !HAS_STATE(block, FREE)) abandon(PROBLEM_CORRUPT_HEAP, MEMORY_OF(block));
    return block;
}

/* The size of the block at an address that a walk along the row has reached. */
static size_t checked_size(char *address)
{
    struct block *block = BLOCK_AT(address);
    int is_sealed = HAS_STATE(block, IN_USE) || HAS_STATE(block, FREE);
    if (!is_sealed || block->size == 0 || block->size % HEAP_ALIGNMENT || block->size > (size_t)(heap.end - address))
        abandon(PROBLEM_CORRUPT_HEAP, MEMORY_OF(block));
    return block->size;
}

static void replace_spare(char *start, char *end)
{
    if (SPARE_SIZE() > 0) add_free(heap.spare, SPARE_SIZE());
    heap.spare = start;
    heap.spare_end = end;
}

/* Merges free neighbours and rebuilds the lists. Free memory at the end becomes the spare, so that growth extends it. */
static void sweep(void)
{
    char *at, *run = NULL;
    int list;
    replace_spare(NULL, NULL);
    for (list = 0; list < LISTS; list++) heap.lists[list] = NULL;
    for (at = heap.start; at < heap.end; at += checked_size(at)) {
        if (HAS_STATE(BLOCK_AT(at), FREE)) {
            if (!run) run = at;
        } else if (run) {
            add_free(run, (size_t)(at - run));
            run = NULL;
        }
    }
    if (run) replace_spare(run, heap.end);
    heap.freed_since_sweep = 0;
}

/* Makes a listed block of at least `size` bytes the spare, looking at no more than `probes` blocks of each list. */
static int reuse(size_t size, size_t probes)
{
    int list;
    for (list = list_for(size); list < LISTS; list++) {
        struct block **link = &heap.lists[list];
        size_t tried;
        for (tried = 0; *link && tried < probes; tried++, link = &(*link)->next) {
            struct block *block = checked_free(*link);
            if (block->size < size) continue;
            *link = block->next;
            replace_spare((char *)block, (char *)block + block->size);
            return 1;
        }
    }
    return 0;
}

static int extend(size_t size)
{
    long old_break = __builtin_syscall(CALL_SBRK, (long)size);
    char *start;
    if (old_break < 0) return 0;
    if (heap.end && (char *)old_break == heap.end + HEADER) {
        if (heap.spare_end != heap.end) replace_spare(heap.end, heap.end);
        heap.spare_end = heap.end += size;
        return 1;
    }
    /* This is the first stretch, or the program has called sbrk itself: its memory then counts as a block in use. */
    __builtin_syscall(CALL_SBRK, HEAP_ALIGNMENT + (-old_break & (HEAP_ALIGNMENT - 1)));
    start = (char *)((old_break + HEAP_ALIGNMENT - 1) & -(long)HEAP_ALIGNMENT) + HEADER;
    if (heap.end) mark(heap.end, (size_t)(start - heap.end), IN_USE);
    else heap.start = start;
    heap.end = start + size;
    replace_spare(start, heap.end);
    return 1;
}

/* Growing in proportion keeps the number of failed searches small; the exact amount is the last resort. */
static int grow(size_t size)
{
    size_t generous = BLOCK_SIZE((size_t)(heap.end - heap.start) / 8 + LEAST_GROWTH);
    size_t missing = heap.spare_end == heap.end ? size - SPARE_SIZE() : size;
    if (!(generous > missing && extend(generous)) && !extend(missing)) return 0;
    return SPARE_SIZE() >= size || grow(size);
}

static int sweep_and_reuse(size_t size)
{
    sweep();
    return reuse(size, (size_t)-1) || SPARE_SIZE() >= size;
}

static int refill_spare(size_t size)
{
    if (reuse(size, PROBES)) return 1;
    if (heap.freed_since_sweep > (size_t)(heap.end - heap.start) / 4 && sweep_and_reuse(size)) return 1;
    return grow(size) || sweep_and_reuse(size) || grow(size);
}

void *__heap_allocate(size_t request)
{
    size_t size = BLOCK_SIZE(request);
    struct block **list, *block;

    if (request > LARGEST_REQUEST) return NULL;
    list = &heap.lists[list_for(size)];
    block = *list;
    if (block && checked_free(block)->size >= size) {
        *list = block->next;
        return MEMORY_OF(mark(block, block->size, IN_USE));
    }
    if (SPARE_SIZE() < size && !refill_spare(size)) return NULL;
    block = mark(heap.spare, size, IN_USE);
    heap.spare += size;
    return MEMORY_OF(block);
}

/* Tells a pointer that was never a block's from one whose header, or an earlier one, has been overwritten. */
static void report_bad_pointer(struct block *block)
{
    char *at = heap.start;
    if (COULD_BE_BLOCK(block)) {
        if (HAS_STATE(block, FREE)) abandon(PROBLEM_DOUBLE_FREE, MEMORY_OF(block));
        replace_spare(NULL, NULL);
        while (at <= (char *)block) at += checked_size(at);
    }
    abandon(PROBLEM_INVALID_FREE, MEMORY_OF(block));
}

static struct block *live_block(void *memory)
{
    struct block *block = BLOCK_AT((char *)memory - HEADER);
    if (!COULD_BE_BLOCK(block) || !HAS_STATE(block, IN_USE)) report_bad_pointer(block);
    return block;
}

void __heap_release(void *memory)
{
    struct block *block = live_block(memory);
    heap.freed_since_sweep += block->size;
    add_free(block, block->size);
}

size_t __heap_capacity(void *memory) { return live_block(memory)->size - HEADER; }

/* Cuts a live block in two live blocks, and gives the second one's memory. */
static void *split(struct block *block, size_t size)
{
    struct block *rest = mark((char *)block + size, block->size - size, IN_USE);
    mark(block, size, IN_USE);
    return MEMORY_OF(rest);
}

int __heap_resize(void *memory, size_t request)
{
    struct block *block = live_block(memory);
    char *end = (char *)block + block->size;
    size_t size = BLOCK_SIZE(request), extra;

    if (request > LARGEST_REQUEST) return 0;
    if (size <= block->size) {
        if (size <= block->size / 2) __heap_release(split(block, size));
        return 1;
    }
    extra = size - block->size;
    if (end == heap.spare && heap.spare_end == heap.end && SPARE_SIZE() < extra) grow(extra);
    if (end != heap.spare || SPARE_SIZE() < extra) return 0;
    heap.spare += extra;
    mark(block, size, IN_USE);
    return 1;
}

void *__heap_allocate_aligned(size_t request, size_t alignment)
{
    char *memory, *aligned;
    if (request > LARGEST_REQUEST || alignment > LARGEST_REQUEST) return NULL;
    memory = __heap_allocate(request + alignment + SMALLEST);
    if (!memory) return NULL;
    aligned = split(live_block(memory), alignment - (unsigned long)memory % alignment);
    __heap_release(memory);
    return aligned;
}
