/* Sparse stress majorization. Each node seeks a distance in the plane that matches its distance in
 * arcs to its nearest nodes, which spreads the detail, and to a few far-flung pivots, which gives
 * the overall shape. The work grows linearly with the network. */
#include "model/layout.h"

#include <math.h>

#define USUAL_ARC_LENGTH 100
#define NEAREST 40
#define PIVOTS 30
#define SWEEPS 80
#define GOLDEN_ANGLE 2.399963229728653 /* rad: its multiples never repeat a direction */
#define UNSEEN G_MAXUINT

typedef struct {
    guint node;
    float distance;
    float weight;
} Spring;

typedef struct {
    guint n_nodes;
    guint *first; /* per node and one more: where its neighbours begin */
    guint *neighbours;
    PlenumPoint *points; /* in arc lengths; x is NAN until placed */
    gboolean *is_fixed;
    guint *hops;    /* per node: its distance in the last search, or UNSEEN */
    guint *reached; /* the nodes of that search, nearest first */
    guint n_reached;
} Graph;

typedef struct {
    PlenumPoint low;
    PlenumPoint high;
} Box;

static const Box empty_box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};

static void include(Box *box, PlenumPoint point)
{
    *box = (Box){{fmin(box->low.x, point.x), fmin(box->low.y, point.y)},
                 {fmax(box->high.x, point.x), fmax(box->high.y, point.y)}};
}

static gboolean find_ends(const PlenumNetwork *network, guint arc, int ends[2])
{
    ends[0] = plenum_network_find_node(network, plenum_network_arc(network, arc)->from);
    ends[1] = plenum_network_find_node(network, plenum_network_arc(network, arc)->to);
    return ends[0] >= 0 && ends[1] >= 0 && ends[0] != ends[1];
}

/* The mean length of the arcs that are drawn already. */
static double find_arc_length(const PlenumNetwork *network)
{
    double sum = 0;
    guint count = 0;
    for (guint i = 0; i < network->arcs->len; i++) {
        int ends[2];
        if (!find_ends(network, i, ends))
            continue;
        const PlenumNode *from = plenum_network_node(network, ends[0]);
        const PlenumNode *to = plenum_network_node(network, ends[1]);
        double length = hypot(from->x - to->x, from->y - to->y);
        if (isnormal(length)) {
            sum += length;
            count++;
        }
    }
    return isnormal(sum) ? sum / count : USUAL_ARC_LENGTH;
}

static Graph graph_of(const PlenumNetwork *network, double arc_length)
{
    guint n = network->nodes->len;
    Graph graph = {n,
                   g_new0(guint, n + 1),
                   g_new0(guint, 2 * network->arcs->len + 1),
                   g_new0(PlenumPoint, n + 1),
                   g_new0(gboolean, n + 1),
                   g_new0(guint, n + 1),
                   g_new0(guint, n + 1)};
    int ends[2];
    for (guint i = 0; i < network->arcs->len; i++) {
        if (find_ends(network, i, ends)) {
            graph.first[ends[0]]++;
            graph.first[ends[1]]++;
        }
    }
    for (guint i = 0; i < n; i++) {
        const PlenumNode *node = plenum_network_node(network, i);
        graph.first[i + 1] += graph.first[i];
        graph.hops[i] = UNSEEN;
        graph.is_fixed[i] = isfinite(node->x) && isfinite(node->y);
        graph.points[i] =
            (PlenumPoint){graph.is_fixed[i] ? node->x / arc_length : NAN, node->y / arc_length};
    }
    for (guint i = network->arcs->len; i-- > 0;) {
        if (find_ends(network, i, ends)) {
            graph.neighbours[--graph.first[ends[0]]] = ends[1];
            graph.neighbours[--graph.first[ends[1]]] = ends[0];
        }
    }
    return graph;
}

static void graph_clear(Graph *graph)
{
    g_free(graph->first);
    g_free(graph->neighbours);
    g_free(graph->points);
    g_free(graph->is_fixed);
    g_free(graph->hops);
    g_free(graph->reached);
}

/* Breadth first, until it has reached `most` nodes. Returns the farthest. */
static guint search(Graph *graph, guint start, guint most)
{
    while (graph->n_reached)
        graph->hops[graph->reached[--graph->n_reached]] = UNSEEN;
    graph->hops[start] = 0;
    graph->reached[graph->n_reached++] = start;
    for (guint i = 0; i < graph->n_reached; i++) {
        guint node = graph->reached[i];
        for (guint k = graph->first[node]; k < graph->first[node + 1] && graph->n_reached < most;
             k++) {
            guint next = graph->neighbours[k];
            if (graph->hops[next] == UNSEEN) {
                graph->hops[next] = graph->hops[node] + 1;
                graph->reached[graph->n_reached++] = next;
            }
        }
    }
    return graph->reached[graph->n_reached - 1];
}

static PlenumPoint step_aside(PlenumPoint point, guint node, double distance)
{
    return (PlenumPoint){point.x + distance * cos(node * GOLDEN_ANGLE),
                         point.y + distance * sin(node * GOLDEN_ANGLE)};
}

/* Connected nodes that are free to move. */
typedef struct {
    guint *nodes;
    guint count;
    guint n_pivots;
    guint pivots[PIVOTS];
    guint slots[PIVOTS]; /* of the pivots among the nodes */
    float *pivot_hops;   /* per node, PIVOTS of them */
} Part;

/* The first two pivots are the ends of a long path; each further one is farthest from the rest. */
static void choose_pivots(Graph *graph, Part *part)
{
    g_autofree guint *nearest = g_new0(guint, part->count);
    guint pivot = search(graph, search(graph, part->nodes[0], G_MAXUINT), G_MAXUINT);
    part->n_pivots = MIN(part->count, PIVOTS);
    part->pivot_hops = g_new0(float, (gsize)part->count *PIVOTS);
    for (guint p = 0; p < part->n_pivots; p++) {
        part->pivots[p] = pivot;
        search(graph, pivot, G_MAXUINT);
        guint farthest = 0;
        for (guint i = 0; i < part->count; i++) {
            guint hops = graph->hops[part->nodes[i]];
            part->pivot_hops[i * PIVOTS + p] = hops;
            if (!hops)
                part->slots[p] = i;
            nearest[i] = p ? MIN(nearest[i], hops) : hops;
            if (nearest[i] > nearest[farthest])
                farthest = i;
        }
        pivot = part->nodes[farthest];
    }
}

/* A first picture, after FastMap: x runs along the line between the first two pivots, and y along
 * that between the two pivots whose distance x explains least. */
static void sketch(Graph *graph, const Part *part)
{
    PlenumPoint *points = graph->points;
    double span = MAX(part->pivot_hops[part->slots[0] * PIVOTS + 1], 1);
    for (guint i = 0; i < part->count; i++) {
        const float *hops = &part->pivot_hops[i * PIVOTS];
        points[part->nodes[i]] = (PlenumPoint){(pow(hops[0], 2) - pow(hops[1], 2)) / (2 * span), 0};
    }

    guint top = 0, bottom = 0;
    double widest = 0;
    for (guint p = 0; p < part->n_pivots; p++) {
        for (guint q = 0; q < p; q++) {
            double rest = pow(part->pivot_hops[part->slots[p] * PIVOTS + q], 2) -
                          pow(points[part->pivots[p]].x - points[part->pivots[q]].x, 2);
            if (rest > widest) {
                widest = rest;
                top = p;
                bottom = q;
            }
        }
    }
    double top_x = points[part->pivots[top]].x, bottom_x = points[part->pivots[bottom]].x;
    gboolean is_chain = span + 1 >= part->count;
    for (guint i = 0; !is_chain && i < part->count; i++) {
        const float *hops = &part->pivot_hops[i * PIVOTS];
        PlenumPoint *point = &points[part->nodes[i]];
        point->y = (pow(hops[bottom], 2) - pow(point->x - bottom_x, 2) - pow(hops[top], 2) +
                    pow(point->x - top_x, 2)) /
                   (2 * sqrt(MAX(widest, 1)));
        /* Twins, such as two leaves on one node, must start apart. */
        *point = step_aside(*point, part->nodes[i], 0.3);
    }
}

static void add_springs(Graph *graph, const Part *part, guint index, GArray *springs)
{
    search(graph, part->nodes[index], NEAREST + 1);
    for (guint k = 1; k < graph->n_reached; k++) {
        float hops = graph->hops[graph->reached[k]];
        Spring spring = {graph->reached[k], hops, 1 / (hops * hops)};
        g_array_append_val(springs, spring);
    }
    for (guint p = 0; p < part->n_pivots; p++) {
        if (graph->hops[part->pivots[p]] != UNSEEN)
            continue;
        /* A pivot stands for the nodes around it, the more so the farther away it is. */
        float hops = part->pivot_hops[index * PIVOTS + p];
        float share = MIN(hops, (float)part->count / part->n_pivots);
        Spring spring = {part->pivots[p], hops, share / (hops * hops)};
        g_array_append_val(springs, spring);
    }
}

static void relax(Graph *graph, const Part *part)
{
    g_autoptr(GArray) springs = g_array_new(FALSE, FALSE, sizeof(Spring));
    g_autofree guint *ends = g_new0(guint, part->count + 1);
    for (guint i = 0; i < part->count; i++) {
        add_springs(graph, part, i, springs);
        ends[i + 1] = springs->len;
    }
    for (guint sweep = 0; sweep < SWEEPS; sweep++) {
        for (guint i = 0; i < part->count; i++) {
            PlenumPoint *point = &graph->points[part->nodes[i]], sum = {0, 0};
            double weights = 0;
            for (guint k = ends[i]; k < ends[i + 1]; k++) {
                const Spring *spring = &g_array_index(springs, Spring, k);
                PlenumPoint other = graph->points[spring->node];
                double dx = point->x - other.x, dy = point->y - other.y;
                double stretch = spring->distance / sqrt(dx * dx + dy * dy + 1e-18);
                sum.x += spring->weight * (other.x + stretch * dx);
                sum.y += spring->weight * (other.y + stretch * dy);
                weights += spring->weight;
            }
            if (weights > 0)
                *point = (PlenumPoint){sum.x / weights, sum.y / weights};
        }
    }
}

/* Places all that is connected to a fixed node, growing outwards from those. */
static void attach_to_fixed(Graph *graph)
{
    g_autofree guint *queue = g_new0(guint, graph->n_nodes + 1);
    guint count = 0;
    for (guint i = 0; i < graph->n_nodes; i++)
        if (graph->is_fixed[i])
            queue[count++] = i;
    guint n_fixed = count;
    for (guint i = 0; i < count; i++) {
        for (guint k = graph->first[queue[i]]; k < graph->first[queue[i] + 1]; k++) {
            guint next = graph->neighbours[k];
            if (isnan(graph->points[next].x)) {
                graph->points[next] = step_aside(graph->points[queue[i]], next, 1);
                queue[count++] = next;
            }
        }
    }
    relax(graph, &(Part){queue + n_fixed, count - n_fixed});
}

/* Draws each remaining part by itself, and sets them out in rows under the rest. */
static void place_free_parts(Graph *graph)
{
    Box all = empty_box;
    for (guint i = 0; i < graph->n_nodes; i++)
        if (!isnan(graph->points[i].x))
            include(&all, graph->points[i]);
    PlenumPoint corner =
        isfinite(all.low.x) ? (PlenumPoint){all.low.x, all.low.y - 1} : (PlenumPoint){0, 0};
    double left = corner.x, row_width = 1.5 * sqrt(graph->n_nodes);

    for (guint start = 0; start < graph->n_nodes; start++) {
        if (!isnan(graph->points[start].x))
            continue;
        search(graph, start, G_MAXUINT);
        Part part = {g_memdup2(graph->reached, graph->n_reached * sizeof(guint)), graph->n_reached};
        choose_pivots(graph, &part);
        sketch(graph, &part);
        relax(graph, &part);

        Box box = empty_box;
        for (guint i = 0; i < part.count; i++)
            include(&box, graph->points[part.nodes[i]]);
        double width = box.high.x - box.low.x;
        row_width = MAX(row_width, width);
        if (corner.x > left && corner.x - left + width > row_width)
            corner = (PlenumPoint){left, all.low.y - 1};
        for (guint i = 0; i < part.count; i++) {
            PlenumPoint *point = &graph->points[part.nodes[i]];
            point->x += corner.x - box.low.x;
            point->y += corner.y - box.high.y;
            include(&all, *point);
        }
        corner.x += width + 1;
        g_free(part.nodes);
        g_free(part.pivot_hops);
    }
}

void plenum_network_lay_out(PlenumNetwork *network)
{
    double arc_length = find_arc_length(network);
    Graph graph = graph_of(network, arc_length);
    attach_to_fixed(&graph);
    place_free_parts(&graph);

    /* A hundredth of an arc is exact enough, and keeps the numbers in files short. */
    for (guint i = 0; i < graph.n_nodes; i++) {
        if (graph.is_fixed[i])
            continue;
        plenum_network_node(network, i)->x =
            round(graph.points[i].x * 100) * arc_length / 100 + 0.0;
        plenum_network_node(network, i)->y =
            round(graph.points[i].y * 100) * arc_length / 100 + 0.0;
    }
    graph_clear(&graph);
}
