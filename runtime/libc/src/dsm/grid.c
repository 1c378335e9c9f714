/* The processor grid. runtime/isa/distribution.ts says the same for the panels, and a test keeps the two in step. */
#include <string.h>
#include "distribution.h"

struct search {
    int rank, weights[MOST_DIMENSIONS], factors[MOST_DIMENSIONS], best[MOST_DIMENSIONS];
    /* The best grid's greatest factor / weight over its least, as a fraction; 1 / 0 at first. */
    double numerator, denominator;
};

static void judge(struct search *search)
{
    const int *factors = search->factors, *weights = search->weights;
    int axis, most = 0, least = 0;
    double numerator, denominator;
    for (axis = 1; axis < search->rank; axis++) {
        if ((double)factors[axis] * weights[most] > (double)factors[most] * weights[axis]) most = axis;
        if ((double)factors[axis] * weights[least] < (double)factors[least] * weights[axis]) least = axis;
    }
    numerator = (double)factors[most] * weights[least];
    denominator = (double)factors[least] * weights[most];
    if (numerator * search->denominator >= search->numerator * denominator) return;
    search->numerator = numerator;
    search->denominator = denominator;
    memcpy(search->best, factors, sizeof search->best);
}

/* The larger factors come first, and so win a tie. */
static void factorize(struct search *search, int axis, int rest)
{
    int factor;
    if (axis == search->rank - 1) {
        search->factors[axis] = rest;
        judge(search);
        return;
    }
    for (factor = rest; factor >= 1; factor--) {
        search->factors[axis] = factor;
        if (rest % factor == 0) factorize(search, axis + 1, rest / factor);
    }
}

/* With a star in "onto", its other entries are exact counts, provided that they divide the threads. */
static int take_counts(struct search *search, int threads)
{
    int axis, star = -1;
    for (axis = 0; axis < search->rank; axis++) {
        int count = search->best[axis] = search->weights[axis];
        if (count < 0) star = axis;
        else threads = threads % count == 0 ? threads / count : 0;
    }
    if (star < 0) return 0;
    search->best[star] = threads;
    for (axis = 0; axis < search->rank; axis++) search->weights[axis] = 1;
    return threads > 0;
}

void __dsm_spread(struct axis *axes, const struct request *request, int threads)
{
    struct search search = {0};
    int dimension, next = 0;
    search.numerator = 1;
    for (dimension = 0; dimension < request->rank; dimension++) {
        int onto = request->dimensions[dimension].onto;
        if (request->dimensions[dimension].spread != SPREAD_STAR) search.weights[search.rank++] = onto ? onto : 1;
    }
    if (search.rank > 0 && !take_counts(&search, threads)) factorize(&search, 0, threads);

    for (dimension = 0; dimension < request->rank; dimension++) {
        struct axis *axis = &axes[dimension];
        axis->spread = request->dimensions[dimension].spread;
        axis->extent = request->dimensions[dimension].extent;
        axis->positions = axis->spread == SPREAD_STAR ? 1 : search.best[next++];
        axis->chunk = axis->spread == SPREAD_CYCLIC ? request->dimensions[dimension].chunk : (axis->extent - 1) / axis->positions + 1;
        if (axis->chunk < 1) axis->chunk = 1;
    }
}
