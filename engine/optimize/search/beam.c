#include "optimize/search/beam-private.h"

#include "optimize/search/moves-private.h"

#define LOOKAHEAD 8    /* steps */
#define MOST_STALLS 12 /* changes in a row that do not put off the first broken check */
#define SHORT_RUN 3

typedef struct {
    Draft *draft;
    guint progress; /* the sum over all bounds' elements of the step at which each first breaks */
    double cost;
    guint broken; /* the step of the first broken check */
    guint stalls;
} Node;

static void node_clear(gpointer data)
{
    g_array_unref(((Node *)data)->draft);
}

static Node judge(const Trace *trace, const Draft *draft, const Node *parent)
{
    const LinearModel *model = trace->model;
    guint end = model->grid.n_steps + 1;
    Node node = {g_array_copy((Draft *)draft), model->task->bounds->len * end,
                 plenum_trace_cost(trace, 0, model->checks->len), end};
    g_autoptr(GHashTable) broken = g_hash_table_new(NULL, NULL);
    for (guint i = plenum_trace_first_broken(trace); i < model->checks->len; i++) {
        const Check *check = plenum_check(model, i);
        if (!(trace->excess[i] <= KEPT_EXCESS) &&
            g_hash_table_add(broken, (gpointer)check->bound->element)) {
            node.progress -= end - check->step;
            node.broken = MIN(node.broken, check->step);
        }
    }
    node.stalls = parent && node.broken <= parent->broken ? parent->stalls + 1 : 0;
    if (node.stalls)
        node.broken = parent->broken;
    return node;
}

static gint by_progress(gconstpointer a, gconstpointer b)
{
    const Node *first = a, *second = b;
    if (first->progress != second->progress)
        return first->progress > second->progress ? -1 : 1;
    return (first->cost > second->cost) - (first->cost < second->cost);
}

/* Gets past the first broken check with new values for the changes that there are, if it can. */
static gboolean retune(Trace *trace, Draft *draft, const Budget *budget)
{
    const LinearModel *model = trace->model;
    guint broken = plenum_trace_first_broken(trace), n_near;
    if (broken == model->checks->len || !draft->len)
        return FALSE;
    const Check *check = plenum_check(model, broken);
    g_autoptr(GArray) stations = plenum_stations_around(model, check->bound, TRUE, &n_near);
    int station = n_near == 1 ? g_array_index(stations, int, 0) : EVERY_STATION;
    g_autoptr(Trace) scratch = plenum_trace_new(model);
    g_autoptr(Draft) tried = plenum_draft_new();
    for (int ahead = LOOKAHEAD; ahead >= 0; ahead -= LOOKAHEAD) {
        guint last = MIN(check->step + ahead, model->grid.n_steps);
        plenum_draft_assign(tried, draft);
        plenum_trace_branch(scratch, trace, model->grid.n_steps + 1);
        plenum_tune(scratch, tried, (Focus){station, model->first_check[last + 1], 0}, budget);
        if (plenum_trace_first_broken(scratch) > broken) {
            plenum_draft_assign(draft, tried);
            plenum_trace_branch(trace, scratch, model->grid.n_steps + 1);
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean is_finished(Trace *trace, Draft *draft, const Budget *budget)
{
    plenum_trace_run(trace, draft);
    while (retune(trace, draft, budget))
        ;
    return plenum_trace_is_kept(trace);
}

/* Takes the drafts with the fewest changes out of the pool, and of those keeps the best. */
static GArray *next_level(GArray *pool, guint width)
{
    GArray *level = g_array_new(FALSE, FALSE, sizeof(Node));
    g_array_set_clear_func(level, node_clear);
    guint fewest = G_MAXUINT;
    for (guint i = 0; i < pool->len; i++)
        fewest = MIN(fewest, g_array_index(pool, Node, i).draft->len);
    for (guint i = 0; i < pool->len;) {
        Node node = g_array_index(pool, Node, i);
        if (node.draft->len != fewest) {
            i++;
            continue;
        }
        g_array_ref(node.draft);
        g_array_append_val(level, node);
        g_array_remove_index(pool, i);
    }
    g_array_sort(level, by_progress);
    g_array_set_size(level, MIN(level->len, width));
    return level;
}

gboolean plenum_extend(Trace *trace, Draft *draft, guint width, guint most, const Budget *budget)
{
    if (is_finished(trace, draft, budget))
        return TRUE;
    g_autoptr(GArray) pool = g_array_new(FALSE, FALSE, sizeof(Node));
    g_array_set_clear_func(pool, node_clear);
    Node furthest = judge(trace, draft, NULL);
    g_array_append_val(pool, furthest);
    gboolean found = FALSE;
    while (pool->len && !plenum_budget_is_spent(budget)) {
        g_autoptr(GArray) level = next_level(pool, width);
        for (guint i = 0; i < level->len; i++) {
            const Node *node = &g_array_index(level, Node, i);
            if (node->draft->len >= most || node->stalls > MOST_STALLS)
                continue;
            plenum_trace_run(trace, node->draft);
            g_autoptr(GPtrArray) children =
                plenum_moves_find(trace, node->draft, width, most - node->draft->len, budget);
            for (guint j = 0; j < children->len; j++) {
                Draft *child = children->pdata[j];
                if (child->len > most)
                    continue;
                if (is_finished(trace, child, budget)) {
                    plenum_draft_assign(draft, child);
                    most = child->len - 1;
                    found = TRUE;
                    continue;
                }
                Node next = judge(trace, child, node);
                g_array_append_val(pool, next);
                if (!found && by_progress(&next, &furthest) < 0) {
                    furthest = next;
                    plenum_draft_assign(draft, child);
                }
            }
        }
    }
    plenum_trace_run(trace, draft);
    return found;
}

void plenum_prune(Trace *trace, Draft *draft, const Budget *budget)
{
    const LinearModel *model = trace->model;
    g_autoptr(Trace) scratch = plenum_trace_new(model);
    g_autoptr(Draft) tried = plenum_draft_new();
    /* Those that nobody misses go first, which makes the tuning of the rest cheap. */
    for (gboolean with_tuning = FALSE; with_tuning <= TRUE; with_tuning++)
        for (guint i = draft->len; i-- > 0 && !plenum_budget_is_spent(budget);) {
            Change change = *plenum_change(draft, i);
            guint first = plenum_grid_step_of(&model->grid, change.time);
            plenum_draft_assign(tried, draft);
            g_array_remove_index(tried, i);
            plenum_trace_branch(scratch, trace, first);
            plenum_trace_finish(scratch, tried, first);
            if (with_tuning)
                plenum_tune(scratch, tried, (Focus){(int)change.station, model->checks->len, 0},
                            budget);
            if (plenum_trace_is_kept(scratch)) {
                plenum_draft_assign(draft, tried);
                plenum_trace_branch(trace, scratch, model->grid.n_steps + 1);
            }
        }
}

/* Returns how many it took out. */
static guint remove_run(Draft *draft, guint index, guint length)
{
    guint station = plenum_change(draft, index)->station, removed = 0;
    while (index < draft->len && removed < length) {
        if (plenum_change(draft, index)->station == station) {
            g_array_remove_index(draft, index);
            removed++;
        } else {
            index++;
        }
    }
    return removed;
}

/* Even places start a short run at each change, odd ones a run to the end of the day. */
static Draft *take_out(const Draft *draft, guint place)
{
    g_autoptr(Draft) rest = g_array_copy((Draft *)draft);
    guint index = place / 2, station = plenum_change(draft, index)->station;
    gboolean is_first = TRUE;
    for (guint i = 0; i < index; i++)
        is_first &= plenum_change(draft, i)->station != station;
    guint removed = remove_run(rest, index, place % 2 ? G_MAXUINT : SHORT_RUN);
    gboolean is_new = place % 2 ? is_first && removed > SHORT_RUN : removed > 1;
    return is_new ? g_steal_pointer(&rest) : NULL;
}

gboolean plenum_rebuild(Trace *trace, Draft *draft, guint width, guint *place, const Budget *budget)
{
    for (; draft->len > 1 && *place < 2 * draft->len && !plenum_budget_is_spent(budget); ++*place) {
        g_autoptr(Draft) rest = take_out(draft, *place);
        if (rest && plenum_extend(trace, rest, width, draft->len - 1, budget)) {
            plenum_draft_assign(draft, rest);
            ++*place;
            return TRUE;
        }
    }
    plenum_trace_run(trace, draft);
    return FALSE;
}
