/* A first guess of the pressures. Where no gas flows the steady state is not unique, and the guess
 * decides: a shut-in part has its neighbour's pressure, a regulator's outlet its target. */
#include "simulate/start-private.h"

#include <math.h>

/* The arcs that a pressure spreads over, in the order in which they are tried. */
typedef enum {
    PASSAGE_FREE,
    PASSAGE_CONTROLLED,
    PASSAGE_CLOSED,
    N_PASSAGES,
} Passage;

static Passage passage_of(const System *system, guint arc, const ElementSetting *setting)
{
    if (system->links[arc].n_cells)
        return PASSAGE_FREE;
    if (setting->mode == PLENUM_MODE_CLOSED)
        return PASSAGE_CLOSED;
    return plenum_element_is_controlled(plenum_system_law(system, arc), setting)
               ? PASSAGE_CONTROLLED
               : PASSAGE_FREE;
}

static double outlet_pressure(PlenumArcType type, const double *targets, double inlet)
{
    double most = targets[PLENUM_QUANTITY_P_OUT_MAX];
    if (plenum_arc_kind(type)->lifts)
        return fmax(inlet, fmin(most, fmin(inlet + targets[PLENUM_QUANTITY_DP_MAX],
                                           inlet * targets[PLENUM_QUANTITY_RATIO_MAX])));
    most = fmin(most, fmin(inlet - targets[PLENUM_QUANTITY_DP_MIN],
                           inlet / targets[PLENUM_QUANTITY_RATIO_MIN]));
    return fmax(fmin(inlet, most), fmin(inlet, PLENUM_NORM_PRESSURE));
}

static double across(const System *system, guint arc, const ElementSetting *setting,
                     gboolean forward, double pressure)
{
    const Link *link = &system->links[arc];
    if (link->n_cells) {
        double lift = system->cells[link->branch].lift * link->n_cells;
        double z = pressure / plenum_gas_content(&system->gas, pressure, NULL);
        return pressure * exp((forward ? -lift : lift) / z);
    }
    if (forward && setting->mode == PLENUM_MODE_TARGETS)
        return outlet_pressure(plenum_system_law(system, arc)->arc->type, setting->targets,
                               pressure);
    return pressure;
}

/* Per node; NAN where no held pressure reaches it over passages up to `last`. An arc's two ends
 * are numbered 2 arc and 2 arc + 1. */
static double *spread(const System *system, const Conditions *conditions, Passage last)
{
    guint n_nodes = system->network->nodes->len, n_ends = 2 * system->network->arcs->len;
    double *pressure = g_memdup2(conditions->pressure, n_nodes * sizeof(double));
    g_autofree guint *first_end = g_new0(guint, n_nodes); /* 1 + end, or 0 */
    g_autofree guint *next_end = g_new0(guint, n_ends + 1);
    for (guint end = 0; end < n_ends; end++) {
        guint node = end % 2 ? system->links[end / 2].to : system->links[end / 2].from;
        next_end[end] = first_end[node];
        first_end[node] = end + 1;
    }

    GQueue reached = G_QUEUE_INIT, waiting[N_PASSAGES] = {G_QUEUE_INIT};
    for (guint node = 0; node < n_nodes; node++)
        if (!isnan(pressure[node]))
            g_queue_push_tail(&reached, GUINT_TO_POINTER(node));
    for (;;) {
        while (reached.length) {
            guint node = GPOINTER_TO_UINT(g_queue_pop_head(&reached));
            for (guint end = first_end[node]; end--; end = next_end[end]) {
                Passage passage = passage_of(system, end / 2, &conditions->settings[end / 2]);
                if (passage <= last)
                    g_queue_push_tail(&waiting[passage], GUINT_TO_POINTER(end));
            }
        }
        Passage passage = PASSAGE_FREE;
        while (passage < N_PASSAGES && !waiting[passage].length)
            passage++;
        if (passage == N_PASSAGES)
            return pressure;

        guint end = GPOINTER_TO_UINT(g_queue_pop_head(&waiting[passage]));
        const Link *link = &system->links[end / 2];
        guint near = end % 2 ? link->to : link->from, far = end % 2 ? link->from : link->to;
        if (isnan(pressure[far])) {
            pressure[far] = across(system, end / 2, &conditions->settings[end / 2], end % 2 == 0,
                                   pressure[near]);
            g_queue_push_tail(&reached, GUINT_TO_POINTER(far));
        }
    }
}

gboolean *plenum_start_find_fed(const System *system, const Conditions *conditions)
{
    g_autofree double *pressure = spread(system, conditions, PASSAGE_FREE);
    gboolean *fed = g_new(gboolean, system->network->nodes->len);
    for (guint node = 0; node < system->network->nodes->len; node++)
        fed[node] = !isnan(pressure[node]);
    return fed;
}

void plenum_start_fill_pipes(const System *system, double *y)
{
    for (guint arc = 0; arc < system->network->arcs->len; arc++) {
        const Link *link = &system->links[arc];
        guint known = 0;
        for (guint i = 0; i < link->n_cells; i++) {
            const Ends *cells = &system->ends[link->branch];
            while (known < i || y[cells[known].right] == 0)
                known++;
            if (known > i)
                y[cells[i].right] =
                    y[cells[i].left] + (y[cells[known].right] - y[cells[i].left]) / (known - i + 1);
        }
    }
}

gboolean plenum_start_guess(const System *system, const Conditions *conditions, double *y)
{
    g_autofree double *pressure = spread(system, conditions, PASSAGE_CLOSED);
    double highest = NAN;
    for (guint node = 0; node < system->network->nodes->len; node++)
        highest = fmax(highest, conditions->pressure[node]);
    if (isnan(highest))
        return FALSE;
    for (guint node = 0; node < system->network->nodes->len; node++)
        y[node] = plenum_gas_content(&system->gas, isnan(pressure[node]) ? highest : pressure[node],
                                     NULL);
    plenum_start_fill_pipes(system, y);
    return TRUE;
}
