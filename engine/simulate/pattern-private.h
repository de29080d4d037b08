/* An order in which to eliminate the points of a graph, and the couplings that this leaves. */
#pragma once

#include "simulate/system-private.h"

typedef struct {
    guint *place; /* per point: its turn */
    guint *first; /* per place and one more: its couplings end before the next one's */
    guint *later; /* per coupling: the place at its other end, ascending for each place */
} Pattern;

/* FALSE if there is not enough memory. */
gboolean plenum_pattern_init(Pattern *pattern, guint n_points, const Ends *ends, guint n_ends);
void plenum_pattern_clear(Pattern *pattern);

/* The coupling between two places that a branch joins. */
guint plenum_pattern_find(const Pattern *pattern, guint a, guint b);
