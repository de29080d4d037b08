/* Nodes sorted into connected parts, by union-find. The array has an entry per node, which leads to
 * the node that stands for its part. */
#pragma once

#include <glib.h>

/* Each node on its own. Free it with g_free(). */
static inline guint *plenum_partition_new(guint n_nodes)
{
    guint *parents = g_new0(guint, n_nodes);
    for (guint node = 0; node < n_nodes; node++)
        parents[node] = node;
    return parents;
}

static inline guint plenum_partition_find(guint *parents, guint node)
{
    while (parents[node] != node)
        node = parents[node] = parents[parents[node]];
    return node;
}

/* The node that stands for b's part goes on to stand for both. Results may name that node. */
static inline void plenum_partition_join(guint *parents, guint a, guint b)
{
    guint root = plenum_partition_find(parents, a);
    parents[root] = plenum_partition_find(parents, b);
}
