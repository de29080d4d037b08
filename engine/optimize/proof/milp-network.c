/* The network's part of the mixed-integer model: the equations of the box scheme, and the limits.
 */
#include "optimize/proof/milp-private.h"

#include <math.h>

#define LONGEST_NAME 200 /* GLPK takes 255 */

static const PlenumInterval anything = {-INFINITY, INFINITY};

static int *no_columns(gsize count)
{
    int *columns = g_new0(int, count + 1);
    for (gsize i = 0; i < count; i++)
        columns[i] = NO_COLUMN;
    return columns;
}

char *plenum_milp_name(const Milp *milp, const char *what, const char *element, guint step)
{
    if (milp->form != MILP_WHOLE)
        return NULL;
    GString *name = g_string_new(what);
    g_string_append_c(name, '(');
    for (const char *letter = element; *letter; letter++)
        if (g_ascii_isalnum(*letter) || *letter == '_')
            g_string_append_c(name, *letter);
        else
            g_string_append_printf(name, "#%02x", (guchar)*letter);
    g_string_append_printf(name, ",%u)", step);
    /* GLPK numbers what has no name. */
    return g_string_free(name, name->len > LONGEST_NAME);
}

static char *name_of_point(const Milp *milp, const char *what, guint point, guint step)
{
    const PlenumNetwork *graph = milp->model->task->input->network;
    if (point < graph->nodes->len)
        return plenum_milp_name(milp, what, plenum_network_node(graph, point)->id, step);
    return milp->form == MILP_WHOLE ? g_strdup_printf("%s_inside(%u,%u)", what, point, step) : NULL;
}

/* Takes a form over the state. */
static Form in_columns(Milp *milp, const Form *form)
{
    g_auto(Form) eliminated = {0};
    if (milp->form == MILP_ELIMINATED) {
        eliminated = plenum_nodal_system_eliminate(milp->model->system, form);
        form = &eliminated;
    }
    Form result = plenum_form_new();
    result.constant = form->constant;
    for (guint i = 0; i < form->entries->len; i++) {
        Entry entry = g_array_index(form->entries, Entry, i);
        plenum_form_add(&result, plenum_milp_column(milp, entry.index), entry.weight);
    }
    return result;
}

static PlenumInterval pressure_range(const Milp *milp, guint point, guint step)
{
    const Task *task = milp->model->task;
    double start = milp->model->network->start[point];
    PlenumInterval range = step ? anything : (PlenumInterval){start, start};
    for (guint i = 0; step && i < task->n_stations; i++) {
        const Box *box = &milp->boxes[step * task->n_stations + i];
        if (task->stations[i].from == point)
            range = box->p_in;
        else if (task->stations[i].to == point)
            range = box->p_out;
    }
    return range;
}

guint plenum_milp_column(Milp *milp, guint index)
{
    const LinearModel *model = milp->model;
    if (milp->column_of[index] != NO_COLUMN)
        return milp->column_of[index];
    guint step = index / model->width, point = index % model->width;
    Column column = {0};
    if (point >= model->network->n_points) {
        guint station = point - model->network->n_points;
        column.range = milp->boxes[step * model->task->n_stations + station].flow;
        column.name = plenum_milp_name(milp, "q", plenum_task_arc(model->task, station)->id, step);
    } else {
        column.range = pressure_range(milp, point, step);
        column.name = name_of_point(milp, "p", point, step);
    }
    guint made = plenum_program_add_column(milp->program, column);
    milp->column_of[index] = (int)made;
    if (milp->form == MILP_ELIMINATED && point < model->network->n_points) {
        g_auto(Form) pressure = plenum_form_new();
        plenum_form_add(&pressure, index, 1);
        ProgramRow row = {in_columns(milp, &pressure)};
        plenum_form_add(&row.form, made, -1);
        plenum_program_add_row(milp->program, row);
    }
    return made;
}

void plenum_milp_add_plane(Milp *milp, Form *form, const Plane *plane, double weight, guint station,
                           guint step)
{
    const LinearModel *model = milp->model;
    const Entry parts[] = {
        {step * model->width + model->task->stations[station].from, plane->by_p_in},
        {step * model->width + model->task->stations[station].to, plane->by_p_out},
        {plenum_flow_index(model, station, step), plane->by_flow},
    };
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        if (parts[i].weight != 0)
            plenum_form_add(form, plenum_milp_column(milp, parts[i].index),
                            weight * parts[i].weight);
    form->constant += weight * plane->constant;
}

static void add_filling(Milp *milp, Form *form, guint point, guint step, double capacity)
{
    Filling filling = plenum_filling(milp->model->network, point, step, capacity);
    guint index = step * milp->model->width + point;
    plenum_form_add(form, plenum_milp_column(milp, index), filling.now);
    plenum_form_add(form, plenum_milp_column(milp, index - milp->model->width), filling.before);
    form->constant += filling.constant;
}

/* A cell of the box scheme, or another passive arc. Its flows leave the balances of its points. */
static void add_branch(Milp *milp, guint arc, guint index, guint step, Form *balances)
{
    const LinearNetwork *network = milp->model->network;
    const Branch *branch = plenum_branch(network, index);
    const Momentum *terms = &network->steps[step].momentum[index];
    const char *id = plenum_network_arc(network->task->input->network, arc)->id;
    char names[4][32];
    const char *const kinds[] = {"q_in", "q_out", "momentum", "continuity"};
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++)
        g_snprintf(names[i], sizeof names[i], "%s%u", kinds[i], index - network->first_branch[arc]);

    guint inflow = plenum_program_add_column(
        milp->program, (Column){anything, .name = plenum_milp_name(milp, names[0], id, step)});
    guint outflow = plenum_program_add_column(
        milp->program, (Column){anything, .name = plenum_milp_name(milp, names[1], id, step)});
    milp->inflow_column[step * network->branches->len + index] = (int)inflow;
    plenum_form_add(&balances[branch->left], inflow, 1);
    plenum_form_add(&balances[branch->right], outflow, -1);

    guint row = step * milp->model->width;
    ProgramRow momentum = {plenum_form_new(), .name = plenum_milp_name(milp, names[2], id, step)};
    plenum_form_add(&momentum.form, plenum_milp_column(milp, row + branch->left), terms->by_left);
    plenum_form_add(&momentum.form, plenum_milp_column(milp, row + branch->right), terms->by_right);
    plenum_form_add(&momentum.form, inflow, terms->by_inflow);
    plenum_form_add(&momentum.form, outflow, terms->by_outflow);
    momentum.form.constant = terms->constant;
    plenum_program_add_row(milp->program, momentum);

    ProgramRow continuity = {plenum_form_new(), .name = plenum_milp_name(milp, names[3], id, step)};
    add_filling(milp, &continuity.form, branch->left, step, branch->capacity / 2);
    add_filling(milp, &continuity.form, branch->right, step, branch->capacity / 2);
    plenum_form_add(&continuity.form, outflow, 1);
    plenum_form_add(&continuity.form, inflow, -1);
    plenum_program_add_row(milp->program, continuity);
}

static void add_network(Milp *milp, guint step)
{
    const LinearModel *model = milp->model;
    const LinearNetwork *network = model->network;
    const PlenumNetwork *graph = model->task->input->network;
    g_autofree Form *balances = g_new0(Form, network->n_points);
    for (guint point = 0; point < network->n_points; point++) {
        balances[point] = plenum_form_new();
        add_filling(milp, &balances[point], point, step, network->capacity[point]);
    }
    for (guint arc = 0; arc < graph->arcs->len; arc++)
        for (guint i = network->first_branch[arc]; i < network->first_branch[arc + 1]; i++)
            add_branch(milp, arc, i, step, balances);
    for (guint i = 0; i < model->task->n_stations; i++) {
        guint flow = plenum_milp_column(milp, plenum_flow_index(model, i, step));
        plenum_form_add(&balances[model->task->stations[i].from], flow, 1);
        plenum_form_add(&balances[model->task->stations[i].to], flow, -1);
    }

    for (guint point = 0; point < network->n_points; point++) {
        Form *form = &balances[point];
        double held = network->steps[step].held[point];
        if (!isnan(held)) {
            g_array_set_size(form->entries, 0);
            plenum_form_add(form, plenum_milp_column(milp, step * model->width + point), 1);
            form->constant = -held;
        } else if (point < graph->nodes->len) {
            form->constant -= network->steps[step].inflow[point];
        }
        plenum_program_add_row(
            milp->program,
            (ProgramRow){
                *form, .name = name_of_point(milp, isnan(held) ? "balance" : "held", point, step)});
    }
}

/* What holds in every combination: a bypass has no gap, and a compressor never throttles. */
static void add_fixed_gap(Milp *milp, guint station, guint step)
{
    const Control *control = plenum_control(milp->model, station, step);
    if (control->mode != PLENUM_MODE_BYPASS && !control->lifts)
        return;
    const char *id = plenum_task_arc(milp->model->task, station)->id;
    ProgramRow row = {plenum_form_new(),
                      {control->lifts ? -INFINITY : 0, 0},
                      plenum_milp_name(milp, control->lifts ? "lift" : "bypass", id, step)};
    plenum_milp_add_plane(milp, &row.form, &control->gap, 1, station, step);
    plenum_program_add_row(milp->program, row);
}

Milp *plenum_milp_new(const LinearModel *model, MilpForm form, guint last_step, const Box *boxes)
{
    gsize rows = model->grid.n_steps + 1, count = model->task->n_stations;
    Milp *milp = g_new(Milp, 1);
    *milp = (Milp){
        .model = model,
        .program = plenum_program_new(),
        .form = form,
        .last_step = last_step,
        .boxes = boxes,
        .column_of = no_columns(rows * model->width),
        .inflow_column = no_columns(form == MILP_WHOLE ? rows * model->network->branches->len : 0),
        .target_column = no_columns(rows * count * PLENUM_N_TARGETS),
        .change_column = no_columns(rows * count * PLENUM_N_TARGETS),
    };
    for (guint k = 1; k <= last_step; k++) {
        if (form == MILP_WHOLE)
            add_network(milp, k);
        for (guint i = 0; i < count; i++) {
            plenum_milp_column(milp, plenum_flow_index(model, i, k));
            add_fixed_gap(milp, i, k);
        }
    }
    return milp;
}

void plenum_milp_free(Milp *milp)
{
    if (!milp)
        return;
    plenum_program_free(milp->program);
    g_free(milp->column_of);
    g_free(milp->inflow_column);
    g_free(milp->target_column);
    g_free(milp->change_column);
    g_free(milp);
}

static Form measure_of(Milp *milp, const Check *check)
{
    const LinearNetwork *network = milp->model->network;
    int arc = check->bound->arc;
    if (milp->form != MILP_WHOLE || arc < 0 || network->task->station_of[arc] >= 0)
        return in_columns(milp, &check->measure);
    Form flow = plenum_form_new();
    plenum_form_add(
        &flow,
        milp->inflow_column[check->step * network->branches->len + network->first_branch[arc]], 1);
    return flow;
}

void plenum_milp_add_check(Milp *milp, const Check *check, int slack, double margin)
{
    const Bound *bound = check->bound;
    if (check->step > milp->last_step)
        return;
    char what[32];
    g_snprintf(what, sizeof what, "%s%u", bound->is_maximum ? "max" : "min",
               plenum_task_bound_index(milp->model->task, bound));
    double edge = check->value - margin / bound->weight;
    ProgramRow row = {measure_of(milp, check),
                      {bound->is_maximum ? -INFINITY : edge, bound->is_maximum ? edge : INFINITY},
                      plenum_milp_name(milp, what, bound->element, check->step)};
    if (slack != NO_COLUMN)
        plenum_form_add(&row.form, slack, -1 / bound->weight);
    plenum_program_add_row(milp->program, row);
}
