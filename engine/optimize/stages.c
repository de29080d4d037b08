/* A first plan as early as can be, then better plans and a bound, and last the full model. */
#include "optimize/search/search-private.h"

#include "optimize/proof/labels-private.h"
#include "optimize/proof/proof-private.h"
#include "optimize/search/beam-private.h"

#include <math.h>

#define MOST_CHANGES 500
#define MOST_WAIVERS 40       /* of bounds missed by next to nothing */
#define GRAVE_WAIVER 14       /* how many of those a real miss counts for */
#define LEAST_EFFORT 1.0      /* s for each stage after the first plan */
#define EFFORT_SHARE 0.04     /* of a time limit that the user gave */
#define DIAGNOSIS_EFFORT 12.0 /* s */
#define FEW_STATIONS 4
#define SURVEY_SHARE 0.5 /* of the time left, for each try at a first plan */

static const guint widths[] = {4, 16};

static LinearModel *report_model(const Search *search)
{
    return plenum_linear_model_new(search->task, GRID_REPORT, plenum_search_leader(search)->result,
                                   NULL);
}

/* Later stages have no natural end, so they get about as long as the first plan took. */
static Budget effort(const Search *search, double first_plan)
{
    double seconds = MAX(MAX(LEAST_EFFORT, first_plan), EFFORT_SHARE * search->options->time_limit);
    Budget share = plenum_budget_share(&search->budget, SURVEY_SHARE);
    return (Budget){MIN(share.deadline, plenum_clock() + seconds), share.cancellable};
}

/* Gives up the first broken bound, so that the search can go on past it. Returns by how much. */
static double waive(LinearModel *model, const Trace *trace)
{
    const Bound *bound = plenum_check(model, plenum_trace_first_broken(trace))->bound;
    double worst = 0;
    for (guint i = 0; i < model->checks->len; i++) {
        Check *check = plenum_check(model, i);
        if (check->bound == bound && trace->excess[i] > 0) {
            check->offset -= trace->excess[i];
            worst = MAX(worst, trace->excess[i]);
        }
    }
    return worst;
}

static void construct(Search *search, guint width)
{
    if (plenum_search_is_over(search) || !plenum_search_rebase(search))
        return;
    Budget budget = plenum_budget_share(&search->budget, SURVEY_SHARE);
    g_autoptr(Draft) draft = plenum_draft_new();
    guint most = search->best.scenario ? search->best.changes - 1 : MOST_CHANGES;
    for (guint waivers = 0; !plenum_extend(search->trace, draft, width, most, &budget);) {
        if (search->best.scenario)
            return;
        if (waivers > MOST_WAIVERS || plenum_budget_is_spent(&budget))
            break;
        waivers += waive(search->model, search->trace) > VERIFIED_EXCESS ? GRAVE_WAIVER : 1;
    }
    plenum_search_confirm(search, draft);
}

/* The fewest changes for the very pressures and flows of the best plan. */
static void relabel(Search *search)
{
    g_autoptr(LinearModel) model = plenum_search_is_over(search) ? NULL : report_model(search);
    if (!model)
        return;
    g_autoptr(Trace) trace = plenum_trace_new(model);
    plenum_trace_run(trace, plenum_search_leader(search)->draft);
    g_autofree Box *boxes = plenum_boxes_around(model, trace->state);
    g_autoptr(Draft) draft = plenum_draft_new();
    Budget budget = plenum_budget_share(&search->budget, SURVEY_SHARE);
    for (guint i = 0; i < search->task->n_stations; i++)
        if (!plenum_labels_plan(model, i, boxes, draft, &budget))
            return;
    if ((!search->best.scenario || draft->len < search->best.changes) &&
        plenum_search_rebase(search))
        plenum_search_confirm(search, draft);
}

static void prune_best(Search *search)
{
    if (!search->best.draft || plenum_search_is_over(search) || !plenum_search_rebase(search))
        return;
    g_autoptr(Draft) draft = g_array_copy(search->best.draft);
    Budget budget = plenum_budget_share(&search->budget, SURVEY_SHARE);
    plenum_prune(search->trace, draft, &budget);
    if (draft->len < search->best.changes)
        plenum_search_confirm(search, draft);
}

static void diagnose(Search *search)
{
    g_autoptr(LinearModel) model = plenum_search_is_over(search) ? NULL : report_model(search);
    if (!model)
        return;
    g_autoptr(Trace) attempt = plenum_trace_new(model);
    plenum_trace_run(attempt, search->closest.draft);
    Budget budget = effort(search, DIAGNOSIS_EFFORT);
    Diagnosis diagnosis = plenum_diagnose_limits(attempt, &budget);
    g_autoptr(Draft) draft = diagnosis.draft;
    search->miss = diagnosis.miss;
    if (draft && plenum_search_rebase(search))
        plenum_search_confirm(search, draft);
}

/* With nothing to move, the given timeline is the only plan there is. */
static gboolean can_move(const Task *task)
{
    for (guint i = 0; i < task->n_stations; i++)
        for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
            if (task->stations[i].movable[target])
                return TRUE;
    return FALSE;
}

static void find_first(Search *search)
{
    if (!search->best.scenario && !can_move(search->task) &&
        plenum_result_outcome(search->given) != PLENUM_OUTCOME_UNFINISHED &&
        search->closest.verdict.excess > VERIFIED_EXCESS)
        search->miss = search->closest.verdict;
    if (search->task->goal == PLENUM_GOAL_SIMPLIFY)
        relabel(search);
    if (search->task->goal == PLENUM_GOAL_SIMPLIFY && search->best.scenario) {
        Budget budget = plenum_budget_share(&search->budget, SURVEY_SHARE);
        plenum_search_thin(search, &budget);
    }
    prune_best(search);
    if (search->task->goal == PLENUM_GOAL_PLAN || !search->best.scenario)
        construct(search, 1);
    /* The first attempt has shown a better run to linearize about. */
    if (!search->best.scenario)
        construct(search, widths[0]);
    if (!search->best.scenario)
        diagnose(search);
    if (search->best.scenario && search->task->goal == PLENUM_GOAL_PLAN)
        relabel(search);
}

static guint count_stations(const Draft *draft)
{
    g_autoptr(GHashTable) stations = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < draft->len; i++)
        g_hash_table_add(stations, GUINT_TO_POINTER(plenum_change(draft, i)->station + 1));
    return g_hash_table_size(stations);
}

static void improve(Search *search, guint width, const Budget *budget)
{
    guint place = 0;
    while (search->best.draft && !plenum_search_is_over(search) &&
           !plenum_budget_is_spent(budget) && plenum_search_rebase(search)) {
        g_autoptr(Draft) draft = g_array_copy(search->best.draft);
        if (plenum_rebuild(search->trace, draft, width, &place, budget)) {
            if (plenum_search_confirm(search, draft))
                place = 0;
            continue;
        }
        /* A few stations may do better by sharing the work anew. */
        guint stations = count_stations(draft), most = draft->len - 1;
        g_array_set_size(draft, 0);
        if (stations > 1 && stations <= FEW_STATIONS &&
            plenum_extend(search->trace, draft, width, most, budget))
            plenum_search_confirm(search, draft);
        break;
    }
}

static void complete(Search *search, Proof *proof, const Budget *budget)
{
    guint bound = search->bound;
    guint changes = search->best.scenario ? search->best.changes : MOST_CHANGES;
    g_autoptr(Draft) draft = plenum_proof_complete(proof, changes, &bound, budget);
    if (draft && plenum_search_rebase(search))
        plenum_search_confirm(search, draft);
    if (bound < MOST_CHANGES)
        plenum_search_raise_bound(search, bound);
}

void plenum_search_run(Search *search)
{
    double start = plenum_clock();
    find_first(search);
    double first_plan = plenum_clock() - start;
    Budget budget = effort(search, first_plan);
    improve(search, widths[0], &budget);
    g_autoptr(LinearModel) model = plenum_search_is_over(search) ? NULL : report_model(search);
    if (!model)
        return;

    g_autoptr(Proof) proof = plenum_proof_new(model, plenum_search_leader(search)->draft);
    guint enough = search->best.scenario ? search->best.changes : G_MAXUINT;
    budget = effort(search, 2 * first_plan);
    plenum_search_raise_bound(search, plenum_proof_bound(proof, enough, &budget));
    budget = effort(search, first_plan);
    improve(search, widths[1], &budget);
    budget = effort(search, first_plan);
    if (!plenum_search_is_over(search))
        complete(search, proof, &budget);
}
