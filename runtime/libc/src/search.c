/* The hash table, the trees and the linear searches of <search.h>. */
#include <errno.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

typedef int (*comparison)(const void *, const void *);

/* It does not grow, as callers keep pointers to its entries. */
static ENTRY *table;
static size_t table_size;

int hcreate(size_t count)
{
    if (table) return 0;
    table_size = count + count / 4 + 3;
    table = calloc(table_size, sizeof *table);
    return table != NULL;
}

void hdestroy(void)
{
    free(table);
    table = NULL;
}

ENTRY *hsearch(ENTRY item, ACTION action)
{
    size_t hash = 0, tries;
    const char *at;
    for (at = item.key; *at; at++) hash = hash * 31 + *at;
    for (tries = 0; table && tries < table_size; tries++) {
        ENTRY *entry = &table[(hash % table_size + tries) % table_size];
        if (!entry->key && action == FIND) break;
        if (!entry->key) *entry = item;
        if (strcmp(entry->key, item.key) == 0) return entry;
    }
    errno = action == FIND ? ESRCH : ENOMEM;
    return NULL;
}

/* An AVL tree. The key comes first, because callers take a node for a pointer to its key. */
struct node {
    const void *key;
    struct node *sides[2];
    int height;
};

static int height_of(const struct node *node) { return node ? node->height : 0; }

/* Sets the height, and gives how much taller the right side is. */
static int measure(struct node *node)
{
    int left = height_of(node->sides[0]), right = height_of(node->sides[1]);
    node->height = 1 + (left > right ? left : right);
    return right - left;
}

static void lift(struct node **link, int side)
{
    struct node *parent = *link, *child = parent->sides[side];
    parent->sides[side] = child->sides[!side];
    child->sides[!side] = parent;
    measure(parent);
    measure(child);
    *link = child;
}

static void balance(struct node **link)
{
    int lean = measure(*link), side = lean > 0;
    if (abs(lean) < 2) return;
    if (measure((*link)->sides[side]) * lean < 0) lift(&(*link)->sides[side], !side);
    lift(link, side);
}

void *tfind(const void *key, void *const *root, comparison compare)
{
    struct node *node = root ? *root : NULL;
    int order;
    while (node && (order = compare(key, node->key)) != 0) node = node->sides[order > 0];
    return node;
}

void *tsearch(const void *key, void **root, comparison compare)
{
    struct node *node = root ? *root : NULL;
    int order;
    if (!node) {
        if (!root || !(node = calloc(1, sizeof *node))) return NULL;
        node->key = key;
        node->height = 1;
        return *root = node;
    }
    if ((order = compare(key, node->key)) == 0) return node;
    node = tsearch(key, (void **)&node->sides[order > 0], compare);
    balance((struct node **)root);
    return node;
}

static struct node *detach_least(struct node **link)
{
    struct node *least = *link;
    if (!least->sides[0]) {
        *link = least->sides[1];
        return least;
    }
    least = detach_least(&least->sides[0]);
    balance(link);
    return least;
}

/* Gives the parent of what it removed. For the root, POSIX asks only for something that is not null. */
void *tdelete(const void *key, void **root, comparison compare)
{
    struct node *node = root ? *root : NULL, *heir;
    void *parent = root;
    int order;
    if (!node) return NULL;
    if ((order = compare(key, node->key)) != 0) {
        parent = tdelete(key, (void **)&node->sides[order > 0], compare);
        if (parent == &node->sides[order > 0]) parent = node;
    } else {
        heir = node->sides[1] ? detach_least(&node->sides[1]) : node->sides[0];
        if (heir != node->sides[0]) memcpy(heir->sides, node->sides, sizeof node->sides);
        *root = heir;
        free(node);
    }
    if (*root) balance((struct node **)root);
    return parent;
}

static void walk(const struct node *node, void (*visit)(const void *, VISIT, int), int depth)
{
    if (!node) return;
    visit(node, node->height == 1 ? leaf : preorder, depth);
    if (node->height == 1) return;
    walk(node->sides[0], visit, depth + 1);
    visit(node, postorder, depth);
    walk(node->sides[1], visit, depth + 1);
    visit(node, endorder, depth);
}

void twalk(const void *root, void (*visit)(const void *, VISIT, int)) { walk(root, visit, 0); }

void tdestroy(void *root, void (*release)(void *))
{
    struct node *node = root;
    if (!node) return;
    tdestroy(node->sides[0], release);
    tdestroy(node->sides[1], release);
    release((void *)node->key);
    free(node);
}

void *lfind(const void *key, const void *base, size_t *count, size_t size, comparison compare)
{
    size_t i;
    for (i = 0; i < *count; i++)
        if (compare(key, (char *)base + i * size) == 0) return (char *)base + i * size;
    return NULL;
}

void *lsearch(const void *key, void *base, size_t *count, size_t size, comparison compare)
{
    void *found = lfind(key, base, count, size, compare);
    return found ? found : memcpy((char *)base + (*count)++ * size, key, size);
}
