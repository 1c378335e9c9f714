/* BSD's lists: singly linked, doubly linked, and each with a tail. */
#ifndef __SYS_QUEUE_H
#define __SYS_QUEUE_H

#define __LINKS(T) struct { struct T *__next, **__back; }
#define __EACH(e, h, f) for ((e) = (h)->__first; (e); (e) = (e)->f.__next)
#define __DO(steps) do { steps; } while (0)

#define SLIST_HEAD(name, T) struct name { struct T *__first; }
#define SLIST_HEAD_INITIALIZER(h) {0}
#define SLIST_ENTRY(T) struct { struct T *__next; }
#define SLIST_INIT(h) __DO((h)->__first = 0)
#define SLIST_INSERT_HEAD(h, e, f) __DO((e)->f.__next = (h)->__first; (h)->__first = (e))
#define SLIST_INSERT_AFTER(at, e, f) __DO((e)->f.__next = (at)->f.__next; (at)->f.__next = (e))
#define SLIST_REMOVE_HEAD(h, f) __DO((h)->__first = (h)->__first->f.__next)
#define __UNLINK(h, e, T, f) struct T **__link = &(h)->__first; while (*__link != (e)) __link = &(*__link)->f.__next; *__link = (*__link)->f.__next
#define SLIST_REMOVE(h, e, T, f) __DO(__UNLINK(h, e, T, f))

#define STAILQ_HEAD(name, T) struct name { struct T *__first, **__back; }
#define STAILQ_HEAD_INITIALIZER(h) {0, &(h).__first}
#define STAILQ_ENTRY(T) SLIST_ENTRY(T)
#define STAILQ_INIT(h) __DO((h)->__first = 0; (h)->__back = &(h)->__first)
#define STAILQ_INSERT_HEAD(h, e, f) __DO(if (!((e)->f.__next = (h)->__first)) (h)->__back = &(e)->f.__next; (h)->__first = (e))
#define STAILQ_INSERT_TAIL(h, e, f) __DO((e)->f.__next = 0; *(h)->__back = (e); (h)->__back = &(e)->f.__next)
#define STAILQ_INSERT_AFTER(h, at, e, f) __DO(if (!((e)->f.__next = (at)->f.__next)) (h)->__back = &(e)->f.__next; (at)->f.__next = (e))
#define STAILQ_REMOVE_HEAD(h, f) __DO(if (!((h)->__first = (h)->__first->f.__next)) (h)->__back = &(h)->__first)
#define STAILQ_REMOVE(h, e, T, f) __DO(__UNLINK(h, e, T, f); if (!*__link) (h)->__back = __link)
#define STAILQ_CONCAT(h, more) __DO(if ((more)->__first) { *(h)->__back = (more)->__first; (h)->__back = (more)->__back; STAILQ_INIT(more); })

#define LIST_HEAD(name, T) SLIST_HEAD(name, T)
#define LIST_HEAD_INITIALIZER(h) {0}
#define LIST_ENTRY(T) __LINKS(T)
#define LIST_INIT(h) SLIST_INIT(h)
#define __INSERT(link, e, f, if_last) __DO((e)->f.__back = (link); \
    if (((e)->f.__next = *(e)->f.__back) != 0) (e)->f.__next->f.__back = &(e)->f.__next; else { if_last; } *(e)->f.__back = (e))
#define __REMOVE(e, f, if_last) __DO(if ((e)->f.__next) (e)->f.__next->f.__back = (e)->f.__back; else { if_last; } *(e)->f.__back = (e)->f.__next)
#define LIST_INSERT_HEAD(h, e, f) __INSERT(&(h)->__first, e, f, (void)0)
#define LIST_INSERT_AFTER(at, e, f) __INSERT(&(at)->f.__next, e, f, (void)0)
#define LIST_INSERT_BEFORE(at, e, f) __INSERT((at)->f.__back, e, f, (void)0)
#define LIST_REMOVE(e, f) __REMOVE(e, f, (void)0)

#define TAILQ_HEAD(name, T) STAILQ_HEAD(name, T)
#define TAILQ_HEAD_INITIALIZER(h) STAILQ_HEAD_INITIALIZER(h)
#define TAILQ_ENTRY(T) __LINKS(T)
#define TAILQ_INIT(h) STAILQ_INIT(h)
#define TAILQ_INSERT_HEAD(h, e, f) __INSERT(&(h)->__first, e, f, (h)->__back = &(e)->f.__next)
#define TAILQ_INSERT_TAIL(h, e, f) __DO((e)->f.__back = (h)->__back; STAILQ_INSERT_TAIL(h, e, f))
#define TAILQ_INSERT_AFTER(h, at, e, f) __INSERT(&(at)->f.__next, e, f, (h)->__back = &(e)->f.__next)
#define TAILQ_INSERT_BEFORE(at, e, f) LIST_INSERT_BEFORE(at, e, f)
#define TAILQ_REMOVE(h, e, f) __REMOVE(e, f, (h)->__back = (e)->f.__back)
#define TAILQ_CONCAT(h, more, f) __DO(if ((more)->__first) (more)->__first->f.__back = (h)->__back; STAILQ_CONCAT(h, more))
#define TAILQ_LAST(h, name) (*((struct name *)(h)->__back)->__back)
#define TAILQ_PREV(e, name, f) TAILQ_LAST(&(e)->f, name)
#define TAILQ_FOREACH_REVERSE(e, h, name, f) for ((e) = TAILQ_LAST(h, name); (e); (e) = TAILQ_PREV(e, name, f))

#define SLIST_FIRST(h) ((h)->__first)
#define SLIST_EMPTY(h) (!(h)->__first)
#define SLIST_NEXT(e, f) ((e)->f.__next)
#define SLIST_FOREACH(e, h, f) __EACH(e, h, f)
#define STAILQ_FIRST(h) ((h)->__first)
#define STAILQ_EMPTY(h) (!(h)->__first)
#define STAILQ_NEXT(e, f) ((e)->f.__next)
#define STAILQ_FOREACH(e, h, f) __EACH(e, h, f)
#define LIST_FIRST(h) ((h)->__first)
#define LIST_EMPTY(h) (!(h)->__first)
#define LIST_NEXT(e, f) ((e)->f.__next)
#define LIST_FOREACH(e, h, f) __EACH(e, h, f)
#define TAILQ_FIRST(h) ((h)->__first)
#define TAILQ_EMPTY(h) (!(h)->__first)
#define TAILQ_NEXT(e, f) ((e)->f.__next)
#define TAILQ_FOREACH(e, h, f) __EACH(e, h, f)

#endif
