#include <sys/queue.h>
#include "check.h"

struct item {
    char name;
    SLIST_ENTRY(item) single;
    STAILQ_ENTRY(item) queued;
    LIST_ENTRY(item) listed;
    TAILQ_ENTRY(item) both;
} a = {'a'}, b = {'b'}, c = {'c'}, d = {'d'}, *each;

#define HOLDS(loop, expected) { char *at = printed; loop *at++ = each->name; *at = 0; SAME(printed, expected); }

int main(void)
{
    SLIST_HEAD(, item) stack = SLIST_HEAD_INITIALIZER(stack);
    STAILQ_HEAD(, item) queue = STAILQ_HEAD_INITIALIZER(queue);
    LIST_HEAD(, item) list;
    TAILQ_HEAD(line, item) line = TAILQ_HEAD_INITIALIZER(line), more;

    SLIST_INSERT_HEAD(&stack, &a, single);
    SLIST_INSERT_HEAD(&stack, &b, single);
    SLIST_INSERT_AFTER(&a, &c, single);
    SLIST_REMOVE(&stack, &a, item, single);
    HOLDS(SLIST_FOREACH(each, &stack, single), "bc")

    STAILQ_INSERT_HEAD(&queue, &a, queued);
    STAILQ_INSERT_AFTER(&queue, &a, &b, queued);
    STAILQ_INSERT_TAIL(&queue, &c, queued);
    STAILQ_REMOVE(&queue, &c, item, queued);
    STAILQ_INSERT_TAIL(&queue, &d, queued);
    STAILQ_REMOVE_HEAD(&queue, queued);
    HOLDS(STAILQ_FOREACH(each, &queue, queued), "bd")

    LIST_INIT(&list);
    LIST_INSERT_HEAD(&list, &a, listed);
    LIST_INSERT_BEFORE(&a, &b, listed);
    LIST_INSERT_AFTER(&a, &c, listed);
    LIST_REMOVE(&a, listed);
    HOLDS(LIST_FOREACH(each, &list, listed), "bc")

    TAILQ_INIT(&more);
    TAILQ_INSERT_TAIL(&line, &a, both);
    TAILQ_INSERT_BEFORE(&a, &b, both);
    TAILQ_INSERT_HEAD(&more, &c, both);
    TAILQ_CONCAT(&line, &more, both);
    TAILQ_INSERT_AFTER(&line, &c, &d, both);
    HOLDS(TAILQ_FOREACH(each, &line, both), "bacd")
    TAILQ_REMOVE(&line, &d, both);
    HOLDS(TAILQ_FOREACH_REVERSE(each, &line, line, both), "cab")
    CHECK(TAILQ_EMPTY(&more) && !TAILQ_LAST(&more, line) && TAILQ_NEXT(TAILQ_FIRST(&line), both) == &a);
    return done();
}
