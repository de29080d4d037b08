/* In each step, each combination that fits confines each target to an interval. A label holds the
 * changes so far and the interval that each target's present value may lie in. Where that interval
 * would become empty, the label pays one change and starts it anew. */
#include "optimize/proof/labels-private.h"

#include "optimize/linear/combinations-private.h"

#include <math.h>

#define MOST_LABELS 1500

typedef struct {
    PlenumInterval of[PLENUM_N_TARGETS]; /* in the order of Labeller.targets */
} Intervals;

typedef struct {
    Intervals values;
    guint cost;
    guint parent;       /* in the step before */
    guint restarted;    /* a bit per interval that starts in this step */
    double last_change; /* s */
} Label;

typedef struct {
    const LinearModel *model;
    guint station;
    const Box *boxes;
    gboolean is_relaxed; /* ranges, spans of locks and spacing are left out */
    PlenumQuantity targets[PLENUM_N_TARGETS];
    guint n_targets;
    GPtrArray *steps; /* a GArray of Label for each step reached, the cheapest first */
    guint bound;
} Labeller;

static PlenumInterval overlap(PlenumInterval a, PlenumInterval b)
{
    return (PlenumInterval){MAX(a.low, b.low), MIN(a.high, b.high)};
}

static gboolean is_empty(PlenumInterval interval)
{
    return interval.low > interval.high;
}

/* How many of b's intervals a's do not contain, counted only as far as `enough`. */
static guint count_uncovered(const Labeller *self, const Intervals *a, const Intervals *b,
                             guint enough)
{
    guint count = 0;
    for (guint i = 0; i < self->n_targets && count < enough; i++)
        count += a->of[i].low > b->of[i].low || a->of[i].high < b->of[i].high;
    return count;
}

static PlenumInterval allowed(Relation relation, PlenumInterval measure, double epsilon)
{
    double slack = relation == RELATION_EQUAL ? epsilon : 0;
    return (PlenumInterval){
        relation & RELATION_AT_LEAST ? measure.low - slack * fabs(measure.low) : -INFINITY,
        relation & RELATION_AT_MOST ? measure.high + slack * fabs(measure.high) : INFINITY};
}

static gboolean fit(const Labeller *self, guint step, Combination combination, Intervals *intervals)
{
    const Task *task = self->model->task;
    const Control *control = plenum_control(self->model, self->station, step);
    const Box *box = &self->boxes[step * task->n_stations + self->station];
    PlenumInterval gap =
        allowed(plenum_position_gap(control, combination.position), (PlenumInterval){0, 0}, 0);
    if (is_empty(overlap(gap, plenum_box_range(box, &control->gap))) ||
        (plenum_position_is_shut(combination.position) && box->flow.low > 0))
        return FALSE;
    double epsilon = self->is_relaxed ? task->scenario->settings.epsilon : 0;
    for (guint slot = 0, i = 0; slot < N_SLOTS; slot++) {
        PlenumInterval values = allowed(plenum_combination_target(control, combination, slot),
                                        plenum_box_range(box, &control->measure[slot]), epsilon);
        if (i < self->n_targets && self->targets[i] == slot)
            intervals->of[i++] = values;
        else if (control->given[slot] < values.low || control->given[slot] > values.high)
            return FALSE;
    }
    return TRUE;
}

/* What the combinations of this step allow, less those that another one contains. */
static guint list_options(const Labeller *self, guint step, Intervals *options)
{
    const Control *control = plenum_control(self->model, self->station, step);
    if (control->mode != PLENUM_MODE_TARGETS) {
        for (guint i = 0; i < self->n_targets; i++)
            options->of[i] = (PlenumInterval){-INFINITY, INFINITY};
        return 1;
    }
    Combination all[MOST_COMBINATIONS];
    guint total = plenum_combinations_list(control, all), count = 0;
    for (guint i = 0; i < total; i++) {
        Intervals option = {0};
        gboolean is_new = fit(self, step, all[i], &option);
        for (guint j = 0; is_new && j < count; j++)
            is_new = count_uncovered(self, &options[j], &option, 1) > 0;
        for (guint j = count; is_new && j-- > 0;)
            if (!count_uncovered(self, &option, &options[j], 1))
                options[j] = options[--count];
        if (is_new)
            options[count++] = option;
    }
    return count;
}

static gboolean advance(const Labeller *self, guint step, const Intervals *option, Label *label)
{
    const Task *task = self->model->task;
    const Control *control = plenum_control(self->model, self->station, step);
    double moment = self->model->grid.moment[step];
    gboolean may_change = moment - label->last_change >= task->scenario->settings.change_spacing;
    label->restarted = 0;
    for (guint i = 0; i < self->n_targets; i++) {
        PlenumQuantity target = self->targets[i];
        PlenumInterval *values = &label->values.of[i];
        if (control->freedom[target] == FREEDOM_GIVEN) {
            *values = (PlenumInterval){control->given[target], control->given[target]};
            label->restarted |= 1U << i;
        } else if (is_empty(overlap(*values, option->of[i])) &&
                   (self->is_relaxed || (may_change && control->freedom[target] == FREEDOM_OPEN))) {
            *values =
                self->is_relaxed ? option->of[i] : task->stations[self->station].range[target];
            label->restarted |= 1U << i;
            label->last_change = moment;
            label->cost++;
        }
        *values = overlap(*values, option->of[i]);
        if (is_empty(*values))
            return FALSE;
    }
    return TRUE;
}

/* a can become all that b is for no more than the difference in their costs. */
static gboolean beats(const Labeller *self, const Label *a, const Label *b)
{
    return a->cost <= b->cost && count_uncovered(self, &a->values, &b->values,
                                                 b->cost - a->cost + 1) <= b->cost - a->cost;
}

static gint by_cost(gconstpointer a, gconstpointer b)
{
    return (int)((const Label *)a)->cost - (int)((const Label *)b)->cost;
}

static GArray *survivors(Labeller *self, GArray *candidates)
{
    GArray *kept = g_array_new(FALSE, FALSE, sizeof(Label));
    g_array_sort(candidates, by_cost);
    for (guint i = 0; i < candidates->len; i++) {
        const Label *label = &g_array_index(candidates, Label, i);
        guint j = 0;
        while (j < kept->len && !beats(self, &g_array_index(kept, Label, j), label))
            j++;
        if (j < kept->len)
            continue;
        for (; j-- > 0 && g_array_index(kept, Label, j).cost == label->cost;)
            if (beats(self, label, &g_array_index(kept, Label, j)))
                g_array_remove_index_fast(kept, j);
        if (kept->len == MOST_LABELS) {
            self->bound = MIN(self->bound, label->cost);
            break;
        }
        g_array_append_vals(kept, label, 1);
    }
    return kept;
}

static gboolean run(Labeller *self, const Budget *budget)
{
    const LinearModel *model = self->model;
    Label start = {.last_change = -INFINITY};
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++) {
        double value = plenum_control(model, self->station, 0)->given[target];
        if (model->task->stations[self->station].movable[target]) {
            start.values.of[self->n_targets] = (PlenumInterval){value, value};
            self->targets[self->n_targets++] = target;
        }
    }
    GArray *labels = g_array_append_val(g_array_new(FALSE, FALSE, sizeof(Label)), start);
    g_ptr_array_add(self->steps, labels);
    self->bound = G_MAXUINT;

    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Label));
    for (guint k = 1; k <= model->grid.n_steps && !plenum_budget_is_spent(budget); k++) {
        Intervals options[MOST_COMBINATIONS];
        guint count = list_options(self, k, options);
        g_array_set_size(candidates, 0);
        for (guint i = 0; i < labels->len * count; i++) {
            Label label = g_array_index(labels, Label, i / count);
            label.parent = i / count;
            if (advance(self, k, &options[i % count], &label))
                g_array_append_val(candidates, label);
        }
        if (!candidates->len)
            break;
        g_ptr_array_add(self->steps, labels = survivors(self, candidates));
    }
    self->bound = MIN(self->bound, g_array_index(labels, Label, 0).cost);
    return self->steps->len == model->grid.n_steps + 1;
}

/* Backwards, since an interval is at its narrowest just before the next change. */
static double *choose_values(const Labeller *self)
{
    double *values = g_new0(double, self->steps->len *PLENUM_N_TARGETS);
    guint index = 0, undecided = G_MAXUINT;
    for (guint k = self->steps->len; k-- > 0;) {
        const Label *label = &g_array_index((GArray *)self->steps->pdata[k], Label, index);
        for (guint i = 0; i < self->n_targets; i++) {
            double *value = &values[k * PLENUM_N_TARGETS + self->targets[i]];
            *value = undecided >> i & 1 ? (label->values.of[i].low + label->values.of[i].high) / 2
                                        : value[PLENUM_N_TARGETS];
        }
        undecided = label->restarted;
        index = label->parent;
    }
    return values;
}

gboolean plenum_labels_plan(const LinearModel *model, guint station, const Box *boxes, Draft *draft,
                            const Budget *budget)
{
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    Labeller labeller = {model, station, boxes, FALSE, .steps = steps};
    if (!run(&labeller, budget))
        return FALSE;
    g_autofree double *values = choose_values(&labeller);
    plenum_draft_add_course(draft, model, station, values);
    return TRUE;
}

guint plenum_labels_bound(const LinearModel *model, guint station, const Box *boxes,
                          const Budget *budget)
{
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    Labeller labeller = {model, station, boxes, TRUE, .steps = steps};
    run(&labeller, budget);
    return labeller.bound;
}
