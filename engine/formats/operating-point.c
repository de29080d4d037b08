/* A local search over plans. Each is judged by its steady state, so the one kept is known to run.
 */
#include "formats/operating-plan-private.h"
#include "simulate/run.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A cost is in bar beyond the nodes' bounds, summed over the nodes. */
#define COST_PER_DEPARTURE 1000.0 /* per kg/s: meeting the nomination comes first */
#define COST_TOLERANCE 0.01

/* The search ends after this many steady states times arcs. A count, unlike a time, gives the same
 * result on every machine. */
#define EFFORT 400000

typedef struct {
    PlenumCase *input;
    PlenumPlan *plan;
    double cost; /* of the plan; INFINITY while it has no steady state */
    guint trials_left;
} Search;

typedef struct {
    double cost;
    guint nodes_outside;
} Verdict;

static Verdict judge(const Search *search)
{
    PlenumScenario *scenario = plenum_case_scenario(search->input, 0);
    double departure = plenum_plan_write(search->plan, scenario);
    Verdict verdict = {COST_PER_DEPARTURE * departure, 0};
    if (verdict.cost > search->cost + COST_TOLERANCE)
        return verdict;
    g_autoptr(PlenumRun) run = plenum_run_new(search->input, scenario, NULL);
    if (!run || !plenum_run_advance(run, 0, NULL, NULL))
        return (Verdict){INFINITY, 0};

    const PlenumSample *start = plenum_result_sample(plenum_run_result(run), 0);
    const PlenumNetwork *network = search->input->network;
    for (guint i = 0; i < network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(network, i);
        double excess =
            fmax(start->pressure[i] - node->pressure_max, node->pressure_min - start->pressure[i]);
        verdict.cost += fmax(excess, 0);
        verdict.nodes_outside += excess > COST_TOLERANCE;
    }
    return verdict;
}

/* Whether the plan, as just changed, runs and costs less than before plus the allowance. */
static gboolean accept_change(Search *search, double allowance)
{
    if (!search->trials_left)
        return FALSE;
    search->trials_left--;
    double cost = judge(search).cost;
    if (!(cost < search->cost + allowance))
        return FALSE;
    search->cost = cost;
    return TRUE;
}

static void tune(Search *search, double *setting, const double *values, guint count)
{
    for (guint i = 0; i < count && search->cost > COST_TOLERANCE; i++) {
        double before = *setting;
        *setting = values[i];
        if (before == values[i] || !accept_change(search, -COST_TOLERANCE))
            *setting = before;
    }
}

static void tune_level(Search *search)
{
    static const double levels[] = {0.97, 1, 0.9, 0.8, 0.7, 0.6};
    tune(search, &search->plan->level, levels, G_N_ELEMENTS(levels));
}

static void tune_ratio(Search *search)
{
    static const double ratios[] = {1.1, 1.35, 1.5};
    tune(search, &search->plan->ratio, ratios, G_N_ELEMENTS(ratios));
}

static guint count_decisions(const PlenumPlan *plan, guint group)
{
    guint count = 0;
    for (guint i = 0; i < plan->duties->rules->len; i++) {
        PlenumSwitchRule rule = g_array_index(plan->duties->rules, PlenumSwitchRule, i);
        if (rule.group == group)
            count = rule.decision + 1;
    }
    return count;
}

/* Needs no steady state, and so finds a place to start from. */
static void decide_by_balance(Search *search)
{
    PlenumPlan *plan = search->plan;
    PlenumScenario *scenario = plenum_case_scenario(search->input, 0);
    double least = plenum_plan_write(plan, scenario);
    for (guint group = 0; group < plan->n_groups; group++) {
        for (guint decision = 1, count = count_decisions(plan, group); decision < count;
             decision++) {
            guint before = plan->decisions[group];
            plan->decisions[group] = decision;
            double departure = plenum_plan_write(plan, scenario);
            if (COST_PER_DEPARTURE * (least - departure) > COST_TOLERANCE)
                least = departure;
            else
                plan->decisions[group] = before;
        }
    }
}

static void decide_by_cost(Search *search)
{
    PlenumPlan *plan = search->plan;
    for (guint group = 0; plan->follows_rules && group < plan->n_groups; group++) {
        guint count = count_decisions(plan, group), first = plan->decisions[group];
        for (guint decision = 0; decision < count; decision++) {
            guint before = plan->decisions[group];
            plan->decisions[group] = decision;
            if (decision == first || !accept_change(search, -COST_TOLERANCE))
                plan->decisions[group] = before;
        }
    }
}

/* The stations that feed one zone only make sense together. */
static void switch_on(Search *search, const int *teams, int first, int end)
{
    PlenumPlan *plan = search->plan;
    guint n_arcs = plan->network->arcs->len;
    for (guint i = 0; i < n_arcs; i++)
        plan->is_working[i] |= teams[i] >= first && teams[i] < end;
    if (first == end || accept_change(search, COST_TOLERANCE))
        return;
    for (guint i = 0; i < n_arcs; i++)
        plan->is_working[i] &= teams[i] < first || teams[i] >= end;
    if (end - first > 1) {
        switch_on(search, teams, first, (first + end) / 2);
        switch_on(search, teams, (first + end) / 2, end);
    }
}

/* Tries all idle stations of a type at once, then halves of them. One whose two ends lie in the
 * same zone could only drive gas in a circle. */
static void put_to_work(Search *search, PlenumArcType type)
{
    const PlenumPlan *plan = search->plan;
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
    PlenumPlan *plan = search->plan;
    const struct {
        gboolean follows_rules;
        double level;
        double load;
    } starts[] = {{TRUE, plan->level, 1},    {TRUE, 1.2, 1},         {FALSE, plan->level, 1},
                  {FALSE, 1.2, 1},           {FALSE, 1.45, 1},       {FALSE, plan->level, 0.5},
                  {FALSE, plan->level, 0.1}, {FALSE, plan->level, 0}};
    for (guint i = 0; i < G_N_ELEMENTS(starts) && isinf(search->cost); i++) {
        plan->follows_rules = starts[i].follows_rules;
        plan->level = starts[i].level;
        plan->load = starts[i].load;
        search->cost = judge(search).cost;
    }
}

static void describe_holders(const Search *search, GPtrArray *problems)
{
    const GArray *timeline = plenum_case_scenario(search->input, 0)->timeline;
    guint idle = 0;
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (row->quantity != PLENUM_QUANTITY_PRESSURE)
            continue;
        int node = plenum_network_find_node(search->input->network, row->element);
        PlenumNodeDuty duty = search->plan->duties->nodes[node];
        if (!isnan(duty.pressure))
            plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, row->element, 0,
                                _("%s holds %.2f bar, as given."), row->element, row->value);
        else if (duty.is_entry)
            plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, row->element, 0,
                                _("%s holds %.2f bar and balances its part of the network; it was "
                                  "nominated with %.2f kg/s."),
                                row->element, row->value, duty.inflow);
        else
            idle++;
    }
    if (idle)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                            _("In each part that no entry reaches (%u), another node holds the "
                              "pressure."),
                            idle);
}

static void describe_modes(const PlenumCase *input, PlenumArcType type, GPtrArray *problems)
{
    const GArray *timeline = plenum_case_scenario(input, 0)->timeline;
    guint counts[PLENUM_MODE_BYPASS + 1] = {0}, total = 0;
    for (guint i = 0; i < timeline->len; i++) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        int arc = plenum_network_find_arc(input->network, row->element);
        if (row->quantity == PLENUM_QUANTITY_MODE &&
            plenum_network_arc(input->network, arc)->type == type) {
            counts[row->mode]++;
            total++;
        }
    }
    if (total && type == PLENUM_ARC_VALVE)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                            _("Valves: %u open, %u closed."), counts[PLENUM_MODE_OPEN],
                            counts[PLENUM_MODE_CLOSED]);
    else if (total)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_NOTE, NULL, 0,
            type == PLENUM_ARC_REGULATOR
                ? _("Regulators: %u under targets from the pressure bounds, %u in bypass, %u "
                    "closed.")
                : _("Compressors: %u under targets from the pressure bounds, %u in bypass, %u "
                    "closed."),
            counts[PLENUM_MODE_TARGETS], counts[PLENUM_MODE_BYPASS], counts[PLENUM_MODE_CLOSED]);
}

static void describe_shortfalls(const Search *search, Verdict verdict, GPtrArray *problems)
{
    const PlenumPlan *plan = search->plan;
    double departure = plenum_plan_write(plan, plenum_case_scenario(search->input, 0));
    if (isinf(verdict.cost))
        plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("No steady state was found: edit the timeline before simulating."));
    if (plan->n_groups && !plan->follows_rules)
        plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("The combined decisions gave no steady state and were left out."));
    if (plan->load < 1)
        plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                            _("No way was found to carry the nomination: all flows were cut to "
                              "%.0f %%."),
                            100 * plan->load);
    if (departure > 0.01)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_WARNING, NULL, 0,
            _("Entries and exits are %.2f kg/s out of balance, which the nodes that "
              "hold pressure make up."),
            departure);
    if (verdict.nodes_outside)
        plenum_problems_add(
            problems, PLENUM_SEVERITY_WARNING, NULL, 0,
            _("Nodes outside their pressure bounds at this operating point: %u of %u."),
            verdict.nodes_outside, plan->network->nodes->len);
}

void plenum_choose_operating_point(PlenumCase *input, const PlenumDuties *duties,
                                   GPtrArray *problems)
{
    g_autoptr(PlenumPlan) plan = plenum_plan_new(input->network, duties);
    Search search = {input, plan, INFINITY, EFFORT / (input->network->arcs->len + 1)};
    decide_by_balance(&search);
    find_start(&search);
    for (double before = INFINITY; search.cost < before - COST_TOLERANCE;) {
        before = search.cost;
        put_to_work(&search, PLENUM_ARC_REGULATOR);
        put_to_work(&search, PLENUM_ARC_COMPRESSOR);
        tune_level(&search);
        tune_ratio(&search);
        decide_by_cost(&search);
    }
    Verdict verdict = judge(&search);
    describe_holders(&search, problems);
    describe_modes(input, PLENUM_ARC_VALVE, problems);
    describe_modes(input, PLENUM_ARC_REGULATOR, problems);
    describe_modes(input, PLENUM_ARC_COMPRESSOR, problems);
    describe_shortfalls(&search, verdict, problems);
}
