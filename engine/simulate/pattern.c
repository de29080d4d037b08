#include "simulate/pattern-private.h"

#include <stdlib.h>
#include <suitesparse/amd.h>

#define NONE G_MAXUINT
#define BLOCK 2048 /* places that are sorted among themselves, few enough to stay in the cache */

/* Each point's neighbours, in compressed columns. */
typedef struct {
    guint n_points;
    int *first;
    int *neighbours;
} Graph;

typedef struct {
    guint block;
    guint height; /* in the elimination tree */
    guint n_couplings;
    guint point;
} Turn;

static Graph graph_of(guint n_points, const Ends *ends, guint n_ends)
{
    Graph graph = {n_points, g_new0(int, n_points + 2), g_new0(int, 2 * n_ends + 1)};
    int *next = graph.first + 1;
    for (guint i = 0; i < n_ends; i++) {
        next[ends[i].left + 1]++;
        next[ends[i].right + 1]++;
    }
    for (guint point = 0; point < n_points; point++)
        next[point + 1] += next[point];
    for (guint i = 0; i < n_ends; i++) {
        graph.neighbours[next[ends[i].left]++] = (int)ends[i].right;
        graph.neighbours[next[ends[i].right]++] = (int)ends[i].left;
    }
    return graph;
}

static int compare_places(const void *a, const void *b)
{
    guint first = *(const guint *)a, second = *(const guint *)b;
    return (first > second) - (first < second);
}

static void couple(GArray *later, guint *coupled_to, guint place, guint other)
{
    if (other <= place || coupled_to[other] == place)
        return;
    coupled_to[other] = place;
    g_array_append_val(later, other);
}

/* A place is coupled to its later neighbours, and inherits the couplings of each earlier place
 * whose first coupling leads to it. */
static void find_couplings(Pattern *pattern, const Graph *graph, const int *order)
{
    guint count = graph->n_points;
    GArray *later = g_array_sized_new(FALSE, FALSE, sizeof(guint), 2 * count);
    g_autofree guint *coupled_to = g_new(guint, count);
    g_autofree guint *child = g_new(guint, count);
    g_autofree guint *sibling = g_new(guint, count);
    for (guint place = 0; place < count; place++) {
        pattern->place[order[place]] = place;
        coupled_to[place] = child[place] = sibling[place] = NONE;
    }
    for (guint place = 0; place < count; place++) {
        for (int i = graph->first[order[place]]; i < graph->first[order[place] + 1]; i++)
            couple(later, coupled_to, place, pattern->place[graph->neighbours[i]]);
        for (guint earlier = child[place]; earlier != NONE; earlier = sibling[earlier])
            for (guint i = pattern->first[earlier]; i < pattern->first[earlier + 1]; i++)
                couple(later, coupled_to, place, g_array_index(later, guint, i));

        pattern->first[place + 1] = later->len;
        if (later->len == pattern->first[place])
            continue;
        guint *own = &g_array_index(later, guint, pattern->first[place]);
        qsort(own, later->len - pattern->first[place], sizeof *own, compare_places);
        sibling[place] = child[*own];
        child[*own] = place;
    }
    g_free(pattern->later);
    pattern->later = (guint *)g_array_free(later, FALSE);
}

static int compare_turns(const void *a, const void *b)
{
    const Turn *first = a, *second = b;
    if (first->block != second->block)
        return compare_places(&first->block, &second->block);
    if (first->height != second->height)
        return compare_places(&first->height, &second->height);
    if (first->n_couplings != second->n_couplings)
        return compare_places(&first->n_couplings, &second->n_couplings);
    return compare_places(&first->point, &second->point);
}

/* Along a chain each division waits for the last. An order with the same couplings, in which
 * independent points of one kind follow each other, lets the processor overlap them. */
static void interleave(const Pattern *pattern, guint count, int *order)
{
    g_autofree Turn *turns = g_new0(Turn, count);
    for (guint place = 0; place < count; place++) {
        Turn *turn = &turns[place];
        *turn = (Turn){place / BLOCK, turn->height,
                       pattern->first[place + 1] - pattern->first[place], order[place]};
        if (turn->n_couplings) {
            Turn *parent = &turns[pattern->later[pattern->first[place]]];
            parent->height = MAX(parent->height, turn->height + 1);
        }
    }
    qsort(turns, count, sizeof *turns, compare_turns);
    for (guint place = 0; place < count; place++)
        order[place] = (int)turns[place].point;
}

gboolean plenum_pattern_init(Pattern *pattern, guint n_points, const Ends *ends, guint n_ends)
{
    *pattern = (Pattern){g_new0(guint, n_points), g_new0(guint, n_points + 1)};
    Graph graph = graph_of(n_points, ends, n_ends);
    g_autofree int *order = g_new0(int, n_points + 1);
    double control[AMD_CONTROL], info[AMD_INFO];
    amd_defaults(control);
    gboolean ordered =
        amd_order((int)n_points, graph.first, graph.neighbours, order, control, info) >= AMD_OK;
    if (ordered) {
        find_couplings(pattern, &graph, order);
        interleave(pattern, n_points, order);
        find_couplings(pattern, &graph, order);
    }
    g_free(graph.first);
    g_free(graph.neighbours);
    return ordered;
}

void plenum_pattern_clear(Pattern *pattern)
{
    g_free(pattern->place);
    g_free(pattern->first);
    g_free(pattern->later);
}

guint plenum_pattern_find(const Pattern *pattern, guint a, guint b)
{
    guint coupling = pattern->first[MIN(a, b)];
    while (pattern->later[coupling] != MAX(a, b))
        coupling++;
    return coupling;
}
