/* One regulator after another tries targets beside its present pressures, and keeps the first with
 * which one more regulator holds a pressure in the steady state. */
#include "holding.h"

#include "simulate/run.h"
#include "support/busy-day.h"

#include <math.h>

typedef struct {
    PlenumQuantity quantity;
    double margin; /* the target's distance from the present pressure, as a share of it */
} Attempt;

/* A regulator in a loop shuts unless its margin is small. One that passes an entry's gas can hold
 * only its inlet. */
static const Attempt throttling[] = {
    {PLENUM_QUANTITY_P_OUT_MAX, -0.06},  {PLENUM_QUANTITY_P_OUT_MAX, -0.02},
    {PLENUM_QUANTITY_P_OUT_MAX, -0.005}, {PLENUM_QUANTITY_P_OUT_MAX, -0.001},
    {PLENUM_QUANTITY_P_IN_MIN, 0.02},
};

/* A shut regulator takes over some of what reaches its outlet in other ways. */
static const Attempt taking_over = {PLENUM_QUANTITY_P_OUT_MAX, 0.005};

#define RESERVE 0.25         /* of each held pressure */
#define USUAL_SPREAD 0.02    /* of a target that needs no attempt, to either side */
#define MOST_FALL 0.3        /* of any pressure through all attempts */
#define MOST_FLOW_GAIN 100.0 /* kg/s in any arc: more is a compressor's gas going in a circle */
#define NO_FLOW 1e-3         /* kg/s */

typedef struct {
    guint arc;
    double inlet; /* bar, before any attempt */
    PlenumQuantity quantity;
    double value;
    double spread; /* bar, to either side */
} Choice;

typedef struct {
    const PlenumCase *input;
    const PlenumSample *first; /* the steady state before any attempt */
    PlenumResult *steady;      /* with the targets kept so far */
} Search;

guint count_regulators(const PlenumNetwork *network)
{
    guint count = 0;
    for (guint arc = 0; arc < network->arcs->len; arc++)
        count += plenum_network_arc(network, arc)->type == PLENUM_ARC_REGULATOR;
    return count;
}

guint count_holding(PlenumResult *result, const PlenumSample *sample, guint *tally)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    guint count = 0;
    for (guint arc = 0; arc < network->arcs->len; arc++) {
        if (plenum_network_arc(network, arc)->type != PLENUM_ARC_REGULATOR)
            continue;
        PlenumStatus status = sample->status[plenum_result_layout(result)->switch_index[arc]];
        gboolean holds =
            status.state == PLENUM_STATE_HOLDING && status.holding < PLENUM_QUANTITY_Q_MAX;
        count += holds;
        if (tally)
            tally[arc] += holds;
    }
    return count;
}

/* NULL if there is none. */
static PlenumResult *steady_state(const PlenumCase *input, const PlenumScenario *day)
{
    g_autoptr(PlenumRun) run = plenum_run_new(input, day, NULL);
    return plenum_run_advance(run, 0, NULL, NULL) ? plenum_result_ref(plenum_run_result(run))
                                                  : NULL;
}

static double pressure_of(PlenumResult *steady, const char *node)
{
    int index = plenum_network_find_node(plenum_result_input(steady)->network, node);
    return plenum_result_sample(steady, 0)->pressure[index];
}

static guint holding_in(PlenumResult *steady)
{
    return count_holding(steady, plenum_result_sample(steady, 0), NULL);
}

static gboolean is_gentle(const PlenumSample *old, PlenumResult *after)
{
    const PlenumSample *new = plenum_result_sample(after, 0);
    const PlenumLayout *layout = plenum_result_layout(after);
    for (guint node = 0; node < layout->n_nodes; node++)
        if (new->pressure[node] < old->pressure[node] * (1 - MOST_FALL))
            return FALSE;
    for (guint arc = 0; arc < layout->n_arcs; arc++)
        if (fabsf(new->flow[arc] - old->flow[arc]) > MOST_FLOW_GAIN)
            return FALSE;
    return TRUE;
}

/* Replaces the steady state if the attempt makes one more regulator hold a pressure. */
static gboolean try_target(Search *search, Choice *choice, Attempt attempt)
{
    const PlenumArc *arc = plenum_network_arc(search->input->network, choice->arc);
    double present = pressure_of(
        search->steady, attempt.quantity == PLENUM_QUANTITY_P_IN_MIN ? arc->from : arc->to);
    double value = present * (1 + attempt.margin);
    g_autoptr(PlenumScenario) day =
        plenum_scenario_copy(plenum_case_scenario(plenum_result_input(search->steady), 0));
    plenum_scenario_put_row(day,
                            &(PlenumRow){0, arc->id, PLENUM_QUANTITY_MODE, PLENUM_MODE_TARGETS});
    plenum_scenario_put_row(day, &(PlenumRow){0, arc->id, PLENUM_QUANTITY_P_OUT_MAX, .value = NAN});
    plenum_scenario_put_row(day, &(PlenumRow){0, arc->id, PLENUM_QUANTITY_P_IN_MIN, .value = NAN});
    plenum_scenario_put_row(day, &(PlenumRow){0, arc->id, attempt.quantity, .value = value});

    g_autoptr(PlenumResult) tried = steady_state(search->input, day);
    /* Holding an inlet would starve consumers who have no other supply. */
    if (tried && attempt.quantity == PLENUM_QUANTITY_P_IN_MIN &&
        fabs(pressure_of(tried, arc->to) / pressure_of(search->steady, arc->to) - 1) >
            attempt.margin / 10)
        return FALSE;
    if (!tried || holding_in(tried) <= holding_in(search->steady) ||
        !is_gentle(search->first, tried))
        return FALSE;
    plenum_result_unref(search->steady);
    search->steady = g_steal_pointer(&tried);
    choice->quantity = attempt.quantity;
    choice->value = value;
    choice->spread = present * fmin(0.6 * fabs(attempt.margin), USUAL_SPREAD);
    return TRUE;
}

static void choose(Search *search, Choice *choice)
{
    const PlenumArc *arc = plenum_network_arc(search->input->network, choice->arc);
    const PlenumSample *sample = plenum_result_sample(search->steady, 0);
    PlenumStatus status =
        sample->status[plenum_result_layout(search->steady)->switch_index[choice->arc]];
    double flow = sample->flow[choice->arc], outlet = pressure_of(search->steady, arc->to);
    if (flow < -NO_FLOW)
        return;
    if (status.state != PLENUM_STATE_HOLDING) {
        if (flow < NO_FLOW && pressure_of(search->steady, arc->from) > outlet &&
            try_target(search, choice, taking_over))
            return;
        for (guint i = 0; flow >= NO_FLOW && i < G_N_ELEMENTS(throttling); i++)
            if (try_target(search, choice, throttling[i]))
                return;
    }
    if (status.state == PLENUM_STATE_CLOSED && status.pushing == PLENUM_QUANTITY_NONE)
        return;
    /* It holds already, or else stands by around its present outlet pressure. */
    choice->quantity =
        status.holding == PLENUM_QUANTITY_P_IN_MIN ? status.holding : PLENUM_QUANTITY_P_OUT_MAX;
    choice->value = status.holding == PLENUM_QUANTITY_P_IN_MIN
                        ? pressure_of(search->steady, arc->from)
                        : outlet;
    choice->spread = USUAL_SPREAD * choice->value;
}

static int upstream_first(gconstpointer a, gconstpointer b)
{
    const Choice *first = a, *second = b;
    return (first->inlet < second->inlet) - (first->inlet > second->inlet);
}

/* An import leaves no pressure to spare, so a regulator would be wide open at the peak of demand.
 */
static void raise_held_pressures(PlenumScenario *day)
{
    for (guint i = 0; i < day->timeline->len; i++) {
        PlenumRow *row = &g_array_index(day->timeline, PlenumRow, i);
        if (row->quantity == PLENUM_QUANTITY_PRESSURE)
            row->value *= 1 + RESERVE;
    }
}

void hold_pressures(PlenumCase *input, GRand *random)
{
    raise_held_pressures(plenum_case_scenario(input, 0));
    g_autoptr(PlenumResult) steady = steady_state(input, plenum_case_scenario(input, 0));
    g_assert_nonnull(steady);
    g_autoptr(GArray) choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    for (guint i = 0; i < input->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(input->network, i);
        if (arc->type == PLENUM_ARC_REGULATOR)
            g_array_append_vals(choices, &(Choice){i, pressure_of(steady, arc->from)}, 1);
    }
    g_array_sort(choices, upstream_first);
    Search search = {input, plenum_result_sample(steady, 0), plenum_result_ref(steady)};
    for (guint i = 0; i < choices->len; i++)
        choose(&search, &g_array_index(choices, Choice, i));

    PlenumScenario *day =
        plenum_scenario_copy(plenum_case_scenario(plenum_result_input(search.steady), 0));
    plenum_result_unref(search.steady);
    g_ptr_array_set_size(input->scenarios, 0);
    g_ptr_array_add(input->scenarios, day);
    for (guint i = 0; i < choices->len; i++) {
        Choice choice = g_array_index(choices, Choice, i);
        const char *id = plenum_network_arc(input->network, choice.arc)->id;
        if (choice.spread == 0)
            continue;
        plenum_scenario_put_row(day,
                                &(PlenumRow){0, id, PLENUM_QUANTITY_MODE, PLENUM_MODE_TARGETS});
        change_target(day, id, choice.quantity,
                      (PlenumInterval){choice.value - choice.spread, choice.value + choice.spread},
                      random);
    }
}
