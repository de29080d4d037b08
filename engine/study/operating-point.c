/* A local search over plans. Each is judged by its steady state, so the one kept is known to run.
 */
#include "simulate/run.h"
#include "study/operating-plan-private.h"

#include <math.h>

/* A cost is in bar beyond the nodes' bounds, summed over the nodes. */
#define COST_PER_DEPARTURE 1000.0 /* per kg/s: meeting the nomination comes first */
#define COST_PER_WRONG_WAY 0.01   /* per kg/s against a decision's direction */
#define WORTH_OF_A_DECISION 100.0 /* what it may cost to obey a group that was left out */
#define COST_TOLERANCE 0.01

/* The search ends after this many steady states times arcs. A count, unlike a time, gives the same
 * result on every machine. */
#define EFFORT 50000
#define LEAST_TRIALS 12
#define MOST_ESTIMATES 500

typedef struct {
    PlenumCase *input;
    PlenumOperatingPlan *plan;
    double cost; /* of the plan */
    guint trials_left;
    GHashTable
        *verdicts; /* a timeline's fingerprint → PlenumVerdict; many plans give the same one */
    GCancellable *cancellable;
    guint estimates_left;
} Search;

static char *fingerprint(const PlenumScenario *scenario)
{
    const GArray *timeline = scenario->timeline;
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA1);
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        const double numbers[] = {row->quantity, row->mode, row->value};
        g_checksum_update(sum, (const guchar *)row->element, -1);
        g_checksum_update(sum, (const guchar *)numbers, sizeof numbers);
    }
    for (guint i = 0; i < scenario->limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, i);
        g_checksum_update(sum, (const guchar *)limit->element, -1);
        g_checksum_update(sum, (const guchar *)&limit->min, sizeof limit->min);
    }
    return g_strdup(g_checksum_get_string(sum));
}

static PlenumVerdict measure_bounds(const PlenumCase *input, GCancellable *cancellable)
{
    g_autoptr(PlenumRun) run = plenum_run_new(input, plenum_case_scenario(input, 0), NULL);
    if (!run || !plenum_run_advance(run, 0, cancellable, NULL))
        return (PlenumVerdict){INFINITY, 0};

    PlenumVerdict verdict = {0};
    const PlenumSample *start = plenum_result_sample(plenum_run_result(run), 0);
    for (guint i = 0; i < input->network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(input->network, i);
        double excess =
            fmax(start->pressure[i] - node->pressure_max, node->pressure_min - start->pressure[i]);
        verdict.cost += fmax(excess, 0);
        verdict.nodes_outside += excess > COST_TOLERANCE;
    }
    const GArray *directions = plenum_case_scenario(input, 0)->limits;
    for (guint i = 0; i < directions->len; i++) {
        const PlenumLimit *limit = &g_array_index(directions, PlenumLimit, i);
        double flow = start->flow[plenum_network_find_arc(input->network, limit->element)];
        double excess = fmax(flow - limit->max, limit->min - flow);
        verdict.cost += COST_PER_WRONG_WAY * fmax(excess, 0);
        verdict.wrong_ways += excess > COST_TOLERANCE;
    }
    return verdict;
}

/* The part of the cost that can be told without a steady state. */
static double estimate(Search *search)
{
    search->estimates_left -= search->estimates_left > 0;
    return COST_PER_DEPARTURE * plenum_plan_departure(search->plan);
}

static gboolean may_go_on(const Search *search)
{
    return search->trials_left && search->estimates_left &&
           !g_cancellable_is_cancelled(search->cancellable);
}

/* Writes the plan's timeline. Spares the steady state if the cost is bound to pass the limit. */
static PlenumVerdict judge(Search *search, double limit)
{
    PlenumScenario *scenario = plenum_case_scenario(search->input, 0);
    double imbalance = estimate(search);
    if (imbalance > limit)
        return (PlenumVerdict){imbalance, 0};
    plenum_plan_write(search->plan, scenario);
    g_autofree char *key = fingerprint(scenario);
    PlenumVerdict *known = g_hash_table_lookup(search->verdicts, key);
    if (!known) {
        known = g_new(PlenumVerdict, 1);
        *known = measure_bounds(search->input, search->cancellable);
        g_hash_table_insert(search->verdicts, g_steal_pointer(&key), known);
        search->trials_left -= search->trials_left > 0;
    }
    return (PlenumVerdict){known->cost + imbalance, known->nodes_outside, known->wrong_ways};
}

/* Whether the plan, as just changed, runs and costs less than before plus the allowance. */
static gboolean accept_change(Search *search, double allowance)
{
    if (!may_go_on(search))
        return FALSE;
    double cost = judge(search, search->cost + allowance).cost;
    if (!(cost < search->cost + allowance))
        return FALSE;
    search->cost = cost;
    return TRUE;
}

/* Tries the values in turn. They lead ever further, so the first that is of no use ends it. */
static void tune(Search *search, double *setting, const double *values, guint count)
{
    for (guint i = 0; i < count && search->cost > COST_TOLERANCE; i++) {
        double before = *setting;
        *setting = values[i];
        if (before != values[i] && !accept_change(search, -COST_TOLERANCE)) {
            *setting = before;
            return;
        }
    }
}

static void tune_ratio(Search *search)
{
    static const double higher[] = {1.35, 1.5}, lower[] = {1.1};
    tune(search, &search->plan->ratio, higher, G_N_ELEMENTS(higher));
    tune(search, &search->plan->ratio, lower, G_N_ELEMENTS(lower));
}

static void tune_level(Search *search)
{
    static const double lower[] = {0.9, 0.8, 0.7, 0.6}, higher[] = {1};
    if (search->plan->level > 1)
        return;
    tune(search, &search->plan->level, lower, G_N_ELEMENTS(lower));
    tune(search, &search->plan->level, higher, G_N_ELEMENTS(higher));
}

/* A start may have needed more than the upper bounds. Compressors can then take over. */
static void lower_level(Search *search)
{
    static const double levels[] = {1, 1.03, 1.06, 1.1, 1.2, 1.3};
    PlenumOperatingPlan *plan = search->plan;
    double level = plan->level, ratio = plan->ratio;
    plan->ratio = 1.5;
    for (guint i = 0; i < G_N_ELEMENTS(levels) && levels[i] < level; i++) {
        plan->level = levels[i];
        if (accept_change(search, -COST_TOLERANCE))
            return;
    }
    plan->level = level;
    plan->ratio = ratio;
}

static guint count_decisions(const PlenumOperatingPlan *plan, guint group)
{
    return g_array_index(plan->duties->rules, PlenumSwitchRule, plan->first_rule[group + 1] - 1)
               .decision +
           1;
}

static void decide_by_estimate(Search *search)
{
    PlenumOperatingPlan *plan = search->plan;
    double least = estimate(search);
    for (guint group = 0; group < plan->n_groups; group++) {
        for (guint decision = 1;
             decision < count_decisions(plan, group) && least > COST_TOLERANCE && may_go_on(search);
             decision++) {
            guint before = plan->decisions[group];
            plan->decisions[group] = decision;
            double cost = estimate(search);
            if (cost < least - COST_TOLERANCE)
                least = cost;
            else
                plan->decisions[group] = before;
        }
    }
}

/* Tries a decision with its compressors at work, then as they were. */
static void try_decision(Search *search, guint group, guint decision, double allowance)
{
    PlenumOperatingPlan *plan = search->plan;
    guint before = plan->decisions[group];
    gsize size = plan->network->arcs->len * sizeof *plan->is_working;
    g_autofree gboolean *was_working = g_memdup2(plan->is_working, size);
    plan->decisions[group] = decision;
    for (guint i = plan->first_rule[group]; i < plan->first_rule[group + 1]; i++) {
        PlenumSwitchRule rule = g_array_index(plan->duties->rules, PlenumSwitchRule, i);
        if (rule.decision == decision && rule.mode == PLENUM_MODE_OPEN &&
            plenum_network_arc(plan->network, rule.arc)->type == PLENUM_ARC_COMPRESSOR)
            plan->is_working[rule.arc] = TRUE;
    }
    if (accept_change(search, allowance))
        return;
    memcpy(plan->is_working, was_working, size);
    if (!accept_change(search, allowance))
        plan->decisions[group] = before;
}

static void decide_by_cost(Search *search)
{
    const PlenumOperatingPlan *plan = search->plan;
    for (guint group = 0; group < plan->n_groups; group++) {
        guint count = count_decisions(plan, group), first = plan->decisions[group];
        for (guint decision = 0; decision < count && may_go_on(search); decision++)
            if (decision != first && (first == PLENUM_UNDECIDED || search->cost > COST_TOLERANCE))
                try_decision(search, group, decision,
                             plan->decisions[group] == PLENUM_UNDECIDED ? WORTH_OF_A_DECISION
                                                                        : -COST_TOLERANCE);
    }
}

/* The stations that feed one zone only make sense together. */
static void switch_on(Search *search, const int *teams, int first, int end)
{
    PlenumOperatingPlan *plan = search->plan;
    guint n_arcs = plan->network->arcs->len;
    for (guint i = 0; i < n_arcs; i++)
        plan->is_working[i] |= teams[i] >= first && teams[i] < end;
    if (first == end || accept_change(search, COST_TOLERANCE))
        return;
    for (guint i = 0; i < n_arcs; i++)
        plan->is_working[i] &= teams[i] < first || teams[i] >= end;
    if (end - first > 1 && may_go_on(search)) {
        switch_on(search, teams, first, (first + end) / 2);
        switch_on(search, teams, (first + end) / 2, end);
    }
}

/* Tries all idle stations of a type at once, then halves of them. One whose two ends lie in the
 * same zone could only drive gas in a circle. */
static void put_to_work(Search *search, PlenumArcType type)
{
    const PlenumOperatingPlan *plan = search->plan;
    const PlenumNetwork *network = plan->network;
    g_autofree guint *zones = plenum_plan_zones(plan);
    g_autofree int *zone_teams = g_new0(int, network->nodes->len); /* from 1 */
    g_autofree int *teams = g_new0(int, network->arcs->len + 1);
    int count = 0;
    for (guint i = 0; i < network->arcs->len; i++) {
        guint zone = zones[plan->to[i]];
        if (plenum_network_arc(network, i)->type != type || plan->is_working[i] ||
            zone == zones[plan->from[i]])
            continue;
        if (!zone_teams[zone])
            zone_teams[zone] = ++count;
        teams[i] = zone_teams[zone];
    }
    switch_on(search, teams, 1, count + 1);
}

/* Gives up the decisions, then the upper bounds, then the nomination, until something runs. */
static void find_start(Search *search)
{
    PlenumOperatingPlan *plan = search->plan;
    const struct {
        gboolean follows_rules;
        double level;
        double load;
    } starts[] = {{TRUE, plan->level, 1},    {TRUE, 1.2, 1},         {FALSE, plan->level, 1},
                  {FALSE, 1.2, 1},           {FALSE, 1.45, 1},       {FALSE, plan->level, 0.5},
                  {FALSE, plan->level, 0.1}, {FALSE, plan->level, 0}};
    for (guint i = 0; i < G_N_ELEMENTS(starts) && isinf(search->cost); i++) {
        for (guint group = 0; !starts[i].follows_rules && group < plan->n_groups; group++)
            plan->decisions[group] = PLENUM_UNDECIDED;
        plan->level = starts[i].level;
        plan->load = starts[i].load;
        search->cost = judge(search, INFINITY).cost;
    }
}

/* The operating point is chosen for the day's start. */
static void take_start(const PlenumNetwork *network, const PlenumDuties *duties)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(duties->day->timeline);
    for (guint i = 0; i < network->nodes->len; i++) {
        const char *id = plenum_network_node(network, i)->id;
        PlenumTrack inflow = plenum_tracks_find(tracks, id, PLENUM_QUANTITY_INFLOW);
        double pressure = plenum_tracks_held_pressure(tracks, id, 0, PLENUM_SIDE_AFTER);
        if (inflow.count)
            duties->nodes[i].inflow = inflow.rows[0].value;
        if (!isnan(pressure))
            duties->nodes[i].pressure = pressure;
    }
}

/* A node that holds its pressure balances the others all day. */
static void append_rest(PlenumScenario *scenario, const PlenumScenario *day, double load)
{
    g_autoptr(PlenumTracks) start = plenum_tracks_new(scenario->timeline);
    scenario->horizon = day->horizon;
    for (guint i = 0; i < day->timeline->len; i++) {
        PlenumRow row = g_array_index(day->timeline, PlenumRow, i);
        gboolean is_flow = row.quantity == PLENUM_QUANTITY_INFLOW;
        if (is_flow && plenum_tracks_find(start, row.element, PLENUM_QUANTITY_PRESSURE).count)
            continue;
        row.value *= is_flow ? load : 1;
        if (row.time > 0 || !plenum_tracks_find(start, row.element, row.quantity).count)
            g_array_append_val(scenario->timeline, row);
    }
}

void plenum_choose_operating_point(PlenumCase *input, const PlenumDuties *duties, GPtrArray *notes,
                                   GCancellable *cancellable)
{
    if (duties->day)
        take_start(input->network, duties);
    g_autoptr(PlenumOperatingPlan) plan = plenum_plan_new(input->network, duties);
    g_autoptr(GHashTable) verdicts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Search search = {input,         plan,
                     INFINITY,      MAX(EFFORT / (input->network->arcs->len + 1), LEAST_TRIALS),
                     verdicts,      cancellable,
                     MOST_ESTIMATES};
    decide_by_estimate(&search);
    find_start(&search);
    for (double before = INFINITY; search.cost < before - COST_TOLERANCE;) {
        before = search.cost;
        put_to_work(&search, PLENUM_ARC_REGULATOR);
        put_to_work(&search, PLENUM_ARC_COMPRESSOR);
        lower_level(&search);
        tune_ratio(&search);
        tune_level(&search);
        decide_by_cost(&search);
    }
    plenum_plan_describe(plan, input, judge(&search, INFINITY), notes);
    if (duties->day)
        append_rest(plenum_case_scenario(input, 0), duties->day, plan->load);
}
