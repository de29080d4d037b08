/* Every "if these binaries sum to 1, then …" becomes a row whose big-M is the least that the
 * columns' ranges allow. */
#include "optimize/proof/milp-private.h"

#include "optimize/linear/combinations-private.h"

#include <math.h>

#define FAR 1e6 /* a given value beyond this acts the same, and would ruin the big-Ms */

/* One station in one step. */
typedef struct {
    Milp *milp;
    guint station;
    guint step;
    const Control *control;
} Place;

static Place place_at(Milp *milp, guint station, guint step)
{
    return (Place){milp, station, step, plenum_control(milp->model, station, step)};
}

static char *name_at(const Place *at, const char *what, const char *detail)
{
    char text[96];
    g_snprintf(text, sizeof text, "%s%s%s", what, *detail ? "." : "", detail);
    return plenum_milp_name(at->milp, text, plenum_task_arc(at->milp->model->task, at->station)->id,
                            at->step);
}

static const char *slot_key(guint slot)
{
    static const char *const others[] = {"capacity", "power", "none"};
    return slot < PLENUM_N_TARGETS ? plenum_choice_key(&plenum_quantities, slot)
                                   : others[slot - PLENUM_N_TARGETS];
}

static gsize slot_index(const Milp *milp, guint station, guint step, guint target)
{
    return ((gsize)step * milp->model->task->n_stations + station) * PLENUM_N_TARGETS + target;
}

static guint add_binary(const Place *at, double cost, const char *what, const char *detail)
{
    return plenum_program_add_column(at->milp->program,
                                     (Column){{0, 1}, cost, TRUE, name_at(at, what, detail)});
}

/* If the condition is 1, the form is at least zero. Takes the form. */
static void imply(const Place *at, const Form *condition, Form form, const char *what,
                  const char *detail)
{
    double shortfall = -plenum_program_range(at->milp->program, &form).low;
    if (shortfall <= 0 || !condition->entries->len) {
        plenum_form_clear(&form);
        return;
    }
    form.constant += shortfall * (1 - condition->constant);
    for (guint i = 0; i < condition->entries->len; i++) {
        Entry entry = g_array_index(condition->entries, Entry, i);
        plenum_form_add(&form, entry.index, -shortfall * entry.weight);
    }
    plenum_program_add_row(at->milp->program,
                           (ProgramRow){form, {0, INFINITY}, name_at(at, what, detail)});
}

static Form plane_form(const Place *at, const Plane *plane, double weight)
{
    Form form = plenum_form_new();
    plenum_milp_add_plane(at->milp, &form, plane, weight, at->station, at->step);
    return form;
}

/* A pressure out of reach is refuted step by step, backwards: either gas passes, which bounds the
 * pressure, or the question moves on to the step before. */
static guint add_passing(const Place *at)
{
    guint column = add_binary(at, 0, "passes", "");
    plenum_column(at->milp->program, column)->leads = TRUE;
    return column;
}

void plenum_milp_add_direction(Milp *milp, guint station)
{
    for (guint k = 1; k <= milp->last_step; k++) {
        const Place at = place_at(milp, station, k);
        if (!plenum_control_competes(at.control) || at.control->lifts)
            continue;
        guint column = add_passing(&at);
        g_auto(Form) passes = plenum_form_new();
        g_auto(Form) is_shut = plenum_form_new();
        plenum_form_add(&passes, column, 1);
        plenum_form_add(&is_shut, column, -1);
        is_shut.constant = 1;
        imply(&at, &passes, plane_form(&at, &at.control->gap, 1), "downhill", "");
        imply(&at, &is_shut, plane_form(&at, &(Plane){.by_flow = 1}, -1), "shut", "");
    }
}

static double given_value(const Place *at, guint slot)
{
    return CLAMP(at->control->given[slot], -FAR, FAR);
}

/* The target's new values, and the given ones that it may keep. */
static PlenumInterval span_of(const Place *at, PlenumQuantity target)
{
    PlenumInterval span = at->milp->model->task->stations[at->station].range[target];
    for (guint k = 0; k <= at->step; k++) {
        const Place then = place_at(at->milp, at->station, k);
        if (then.control->freedom[target] == FREEDOM_GIVEN)
            span = (PlenumInterval){MIN(span.low, given_value(&then, target)),
                                    MAX(span.high, given_value(&then, target))};
    }
    return span;
}

static guint add_target_column(const Place *at, PlenumQuantity target, PlenumInterval range)
{
    return plenum_program_add_column(at->milp->program,
                                     (Column){range, .name = name_at(at, slot_key(target), "")});
}

static void count_change(const Place *at, PlenumQuantity target, guint now, guint before,
                         ChangeRule rule)
{
    PlenumInterval range = at->milp->model->task->stations[at->station].range[target];
    const char *key = slot_key(target);
    guint change = add_binary(at, rule == CHANGES_COUNTED, "change", key);
    at->milp->change_column[slot_index(at->milp, at->station, at->step, target)] = (int)change;
    g_auto(Form) changes = plenum_form_new();
    g_auto(Form) stays = plenum_form_new();
    plenum_form_add(&changes, change, 1);
    plenum_form_add(&stays, change, -1);
    stays.constant = 1;
    for (int sign = -1; sign <= 1; sign += 2) {
        Form difference = plenum_form_new(), inside = plenum_form_new();
        plenum_form_add(&difference, now, sign);
        plenum_form_add(&difference, before, -sign);
        imply(at, &stays, difference, sign > 0 ? "no_fall" : "no_rise", key);
        plenum_form_add(&inside, now, sign);
        inside.constant = sign > 0 ? -range.low : range.high;
        imply(at, &changes, inside, sign > 0 ? "range_low" : "range_high", key);
    }
}

static void add_target(const Place *at, PlenumQuantity target, ChangeRule rule)
{
    Milp *milp = at->milp;
    const Task *task = milp->model->task;
    Freedom freedom = at->control->freedom[target];
    int before = at->step ? milp->target_column[slot_index(milp, at->station, at->step - 1, target)]
                          : NO_COLUMN;
    int *now = &milp->target_column[slot_index(milp, at->station, at->step, target)];
    if (freedom == FREEDOM_GIVEN) {
        double value = given_value(at, target);
        *now = (int)add_target_column(at, target, (PlenumInterval){value, value});
    } else if (before != NO_COLUMN && (freedom == FREEDOM_HELD || rule == CHANGES_FORBIDDEN)) {
        *now = before;
    } else {
        PlenumInterval span = span_of(at, target),
                       range = task->stations[at->station].range[target];
        gboolean is_free = rule == CHANGES_FREE && task->scenario->settings.change_spacing == 0 &&
                           span.low == range.low && span.high == range.high;
        *now = (int)add_target_column(at, target, span);
        if (before != NO_COLUMN && !is_free)
            count_change(at, target, *now, before, rule);
    }
}

/* sign · (target − factor · measure) */
static Form lead_of(const Place *at, guint slot, int sign, double factor)
{
    Form form = plane_form(at, &at->control->measure[slot], -sign * factor);
    int column = slot < PLENUM_N_TARGETS
                     ? at->milp->target_column[slot_index(at->milp, at->station, at->step, slot)]
                     : NO_COLUMN;
    if (column == NO_COLUMN)
        form.constant += sign * given_value(at, slot);
    else
        plenum_form_add(&form, column, sign);
    return form;
}

static void tie_target(const Place *at, guint slot, const Combination *all, const guint *columns,
                       guint count)
{
    double epsilon =
        slot < PLENUM_N_TARGETS ? at->milp->model->task->scenario->settings.epsilon : 0;
    for (int sign = -1; sign <= 1; sign += 2) {
        g_auto(Form) beyond = plenum_form_new();
        g_auto(Form) stable = plenum_form_new();
        for (guint i = 0; i < count; i++) {
            Relation relation = plenum_combination_target(at->control, all[i], slot);
            if (relation & (sign > 0 ? RELATION_AT_LEAST : RELATION_AT_MOST))
                plenum_form_add(relation == RELATION_EQUAL && epsilon > 0 ? &stable : &beyond,
                                columns[i], 1);
        }
        imply(at, &beyond, lead_of(at, slot, sign, 1), sign > 0 ? "above" : "below",
              slot_key(slot));
        imply(at, &stable, lead_of(at, slot, sign, 1 - sign * epsilon),
              sign > 0 ? "stable_low" : "stable_high", slot_key(slot));
    }
}

static void add_positions(const Place *at, const Combination *all, const guint *columns,
                          guint count)
{
    static const char *const keys[] = {"active", "open", "closed", "check_valve"};
    Program *program = at->milp->program;
    Form one = plenum_form_new();
    g_auto(Form) is_shut = plenum_form_new();
    g_auto(Form) downhill = plenum_form_new();
    g_auto(Form) uphill = plenum_form_new();
    for (Position position = 0; position < N_POSITIONS; position++) {
        /* Once it is settled whether a compressor lifts, its power limit takes hold. */
        gboolean leads =
            at->control->lifts && position == POSITION_OPEN && at->milp->form == MILP_ELIMINATED;
        guint mode = plenum_program_add_column(
            program, (Column){{0, 1}, 0, leads, name_at(at, "mode", keys[position]), leads});
        ProgramRow sum = {plenum_form_new(), .name = name_at(at, "choice", keys[position])};
        plenum_form_add(&sum.form, mode, -1);
        for (guint i = 0; i < count; i++)
            plenum_form_add(&sum.form, columns[i], all[i].position == position);
        plenum_program_add_row(program, sum);

        Relation gap = plenum_position_gap(at->control, position);
        plenum_form_add(&one, mode, 1);
        plenum_form_add(&is_shut, mode, plenum_position_is_shut(position));
        plenum_form_add(&downhill, mode, (gap & RELATION_AT_LEAST) != 0);
        plenum_form_add(&uphill, mode, (gap & RELATION_AT_MOST) != 0);
    }
    plenum_program_add_row(program, (ProgramRow){one, {1, 1}, name_at(at, "one_mode", "")});
    if (at->milp->form == MILP_ELIMINATED) {
        ProgramRow either = {{g_array_copy(is_shut.entries)}, {1, 1}};
        plenum_form_add(&either.form, add_passing(at), 1);
        plenum_program_add_row(program, either);
    }
    imply(at, &is_shut, plane_form(at, &(Plane){.by_flow = 1}, -1), "shut", "");
    imply(at, &downhill, plane_form(at, &at->control->gap, 1), "downhill", "");
    imply(at, &uphill, plane_form(at, &at->control->gap, -1), "uphill", "");
}

/* Whether the columns' ranges leave room for sign · form ≥ 0. Takes the form. */
static gboolean can_hold(const Place *at, Form form)
{
    gboolean result = plenum_program_range(at->milp->program, &form).high >= -1e-7;
    plenum_form_clear(&form);
    return result;
}

static gboolean is_possible(const Place *at, Combination combination)
{
    double epsilon = at->milp->model->task->scenario->settings.epsilon;
    gboolean possible = !plenum_position_is_shut(combination.position) ||
                        can_hold(at, plane_form(at, &(Plane){.by_flow = 1}, -1));
    for (int sign = -1; sign <= 1; sign += 2) {
        Relation side = sign > 0 ? RELATION_AT_LEAST : RELATION_AT_MOST;
        if (plenum_position_gap(at->control, combination.position) & side)
            possible &= can_hold(at, plane_form(at, &at->control->gap, sign));
        for (guint slot = 0; slot < N_SLOTS; slot++)
            if (plenum_combination_target(at->control, combination, slot) & side)
                possible &= can_hold(at, lead_of(at, slot, sign, 1 - sign * epsilon));
    }
    return possible;
}

static void add_combinations(const Place *at)
{
    Combination all[MOST_COMBINATIONS];
    guint columns[MOST_COMBINATIONS], total = plenum_combinations_list(at->control, all), count = 0;
    for (guint i = 0; i < total; i++) {
        if (at->milp->form != MILP_WHOLE && !is_possible(at, all[i]))
            continue;
        char detail[48];
        g_snprintf(detail, sizeof detail, "%s.%s", slot_key(all[i].stable),
                   slot_key(all[i].pushing));
        all[count] = all[i];
        columns[count++] =
            add_binary(at, 0, all[i].position == POSITION_OPEN ? "y_open" : "y", detail);
    }
    add_positions(at, all, columns, count);
    for (guint slot = 0; slot < N_SLOTS; slot++)
        if (plenum_control_uses(at->control, slot))
            tie_target(at, slot, all, columns, count);
}

/* A change rules out any in the steps that come too soon after it. */
static void add_spacing(const Place *at)
{
    const Milp *milp = at->milp;
    const Grid *grid = &milp->model->grid;
    const int *now = &milp->change_column[slot_index(milp, at->station, at->step, 0)];
    double spacing = milp->model->task->scenario->settings.change_spacing;
    for (guint k = at->step - 1; k >= 1 && grid->moment[at->step] - grid->moment[k] < spacing;
         k--) {
        const int *then = &milp->change_column[slot_index(milp, at->station, k, 0)];
        for (guint i = 0; i < PLENUM_N_TARGETS * PLENUM_N_TARGETS; i++) {
            if (now[i / PLENUM_N_TARGETS] == NO_COLUMN || then[i % PLENUM_N_TARGETS] == NO_COLUMN)
                continue;
            ProgramRow row = {plenum_form_new(), {-INFINITY, 1}};
            plenum_form_add(&row.form, now[i / PLENUM_N_TARGETS], 1);
            plenum_form_add(&row.form, then[i % PLENUM_N_TARGETS], 1);
            plenum_program_add_row(milp->program, row);
        }
    }
}

static void add_step(Milp *milp, guint station, guint step, ChangeRule rule)
{
    const Place at = place_at(milp, station, step);
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
        if (milp->model->task->stations[station].movable[target])
            add_target(&at, target, rule);
    if (!step)
        return;
    add_spacing(&at);
    if (plenum_control_competes(at.control))
        add_combinations(&at);
}

void plenum_milp_add_targets(Milp *milp, guint station, guint first_step, ChangeRule rule)
{
    for (guint k = first_step; k <= milp->last_step; k++)
        add_step(milp, station, k, rule);
}

void plenum_milp_add_stations(Milp *milp, ChangeRule rule)
{
    for (guint k = 0; k <= milp->last_step; k++)
        for (guint i = 0; i < milp->model->task->n_stations; i++)
            add_step(milp, i, k, rule);
}

void plenum_milp_count_changes(Milp *milp, int station, guint first_step, guint last_step,
                               PlenumInterval count)
{
    ProgramRow row = {plenum_form_new(), count};
    guint n_stations = milp->model->task->n_stations;
    for (gsize i = slot_index(milp, 0, first_step, 0); i < slot_index(milp, 0, last_step + 1, 0);
         i++)
        if (milp->change_column[i] != NO_COLUMN &&
            (station < 0 || (int)(i / PLENUM_N_TARGETS % n_stations) == station))
            plenum_form_add(&row.form, milp->change_column[i], 1);
    plenum_program_add_row(milp->program, row);
}

Draft *plenum_milp_draft(const Milp *milp, const double *values)
{
    const LinearModel *model = milp->model;
    Draft *draft = plenum_draft_new();
    for (guint station = 0; station < model->task->n_stations; station++) {
        g_autofree double *course = g_new0(double, (model->grid.n_steps + 1) * PLENUM_N_TARGETS);
        for (gsize i = 0; i < (model->grid.n_steps + 1) * PLENUM_N_TARGETS; i++) {
            gsize index = slot_index(milp, station, i / PLENUM_N_TARGETS, i % PLENUM_N_TARGETS);
            int change = milp->change_column[index], target = milp->target_column[index];
            if (change != NO_COLUMN && values[change] < 0.5)
                course[i] = course[i - PLENUM_N_TARGETS];
            else if (target != NO_COLUMN)
                course[i] = values[target];
        }
        plenum_draft_add_course(draft, model, station, course);
    }
    return draft;
}

Milp *plenum_milp_new_whole(const LinearModel *model, const Box *boxes)
{
    Milp *milp = plenum_milp_new(model, MILP_WHOLE, model->grid.n_steps, boxes);
    for (guint i = 0; i < model->checks->len; i++)
        plenum_milp_add_check(milp, plenum_check(model, i), NO_COLUMN, -KEPT_EXCESS);
    plenum_milp_add_stations(milp, CHANGES_COUNTED);
    /* An LP file has no room for a constant in its objective. */
    double kept = model->task->kept_changes;
    plenum_program_add_column(milp->program,
                              (Column){{kept, kept}, 1, .name = g_strdup("kept_changes")});
    return milp;
}
