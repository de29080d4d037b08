#include "optimize/linear/nodal-system-private.h"

#include <math.h>
#include <suitesparse/klu.h>

#define NEGLIGIBLE 1e-9 /* per kg/s */

typedef struct {
    guint row;
    guint column;
    double value;
} Triplet;

/* matrix · p[step] = carry · p[step − 1] + source + the stations' flows. */
typedef struct {
    klu_numeric *factors;
    GArray *carry; /* Triplet */
    double *source;
    double *impedance;
} NodalStep;

struct NodalSystem {
    const LinearNetwork *network;
    klu_common common;
    klu_symbolic *symbolic;
    int *starts; /* the pattern that all steps share, by columns */
    int *rows;
    NodalStep *steps;
};

Form plenum_form_new(void)
{
    return (Form){g_array_new(FALSE, FALSE, sizeof(Entry)), 0};
}

void plenum_form_clear(Form *form)
{
    g_clear_pointer(&form->entries, g_array_unref);
}

void plenum_form_add(Form *form, guint index, double weight)
{
    if (weight != 0)
        g_array_append_vals(form->entries, &(Entry){index, weight}, 1);
}

double plenum_form_value(const Form *form, const double *state)
{
    double value = form->constant;
    for (guint i = 0; i < form->entries->len; i++) {
        Entry entry = g_array_index(form->entries, Entry, i);
        value += entry.weight * state[entry.index];
    }
    return value;
}

static void add_filling(Form *form, const LinearNetwork *network, guint point, guint step,
                        double capacity)
{
    guint width = plenum_state_width(network);
    Filling filling = plenum_filling(network, point, step, capacity);
    plenum_form_add(form, step * width + point, filling.now);
    plenum_form_add(form, (step - 1) * width + point, filling.before);
    form->constant += filling.constant;
}

/* The flow into a branch at one end, from its momentum equation and its mass balance. */
static void add_intake(Form *form, const LinearNetwork *network, guint index, guint step,
                       gboolean at_right)
{
    const Branch *branch = plenum_branch(network, index);
    const Momentum *momentum = &network->steps[step].momentum[index];
    guint row = step * plenum_state_width(network);
    double resistance = momentum->by_inflow + momentum->by_outflow;
    double conductance = (at_right ? 1 : -1) / resistance;
    double share = (at_right ? momentum->by_inflow : momentum->by_outflow) / resistance;
    plenum_form_add(form, row + branch->left, conductance * momentum->by_left);
    plenum_form_add(form, row + branch->right, conductance * momentum->by_right);
    form->constant += conductance * momentum->constant;
    add_filling(form, network, branch->left, step, share * branch->capacity / 2);
    add_filling(form, network, branch->right, step, share * branch->capacity / 2);
}

void plenum_form_add_flow(Form *form, const LinearNetwork *network, guint arc, guint step)
{
    int station = network->task->station_of[arc];
    if (station < 0)
        add_intake(form, network, network->first_branch[arc], step, FALSE);
    else
        plenum_form_add(form, step * plenum_state_width(network) + network->n_points + station, 1);
}

void plenum_form_add_inflow(Form *form, const LinearNetwork *network, guint node, guint step)
{
    const Task *task = network->task;
    if (isnan(network->steps[step].held[node])) {
        form->constant += network->steps[step].inflow[node];
        return;
    }
    add_filling(form, network, node, step, network->capacity[node]);
    for (guint i = 0; i < network->branches->len; i++) {
        const Branch *branch = plenum_branch(network, i);
        if (branch->left == node || branch->right == node)
            add_intake(form, network, i, step, branch->right == node);
    }
    for (guint i = 0; i < task->n_stations; i++)
        plenum_form_add(form, step * plenum_state_width(network) + network->n_points + i,
                        (task->stations[i].from == node) - (task->stations[i].to == node));
}

static gint by_place(gconstpointer a, gconstpointer b)
{
    const Triplet *first = a, *second = b;
    return first->column != second->column ? (int)first->column - (int)second->column
                                           : (int)first->row - (int)second->row;
}

static void find_pattern(NodalSystem *self)
{
    const LinearNetwork *network = self->network;
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Triplet));
    for (guint point = 0; point < network->n_points; point++)
        g_array_append_vals(places, &(Triplet){point, point}, 1);
    for (guint i = 0; i < network->branches->len; i++) {
        const Branch *branch = plenum_branch(network, i);
        g_array_append_vals(
            places, ((Triplet[]){{branch->left, branch->right}, {branch->right, branch->left}}), 2);
    }
    g_array_sort(places, by_place);
    self->starts = g_new0(int, network->n_points + 1);
    self->rows = g_new(int, places->len);
    int count = 0;
    for (guint i = 0; i < places->len; i++) {
        const Triplet *place = &g_array_index(places, Triplet, i);
        if (!i || by_place(place - 1, place))
            self->rows[count++] = (int)place->row;
        self->starts[place->column + 1] = count;
    }
}

static int place_of(const NodalSystem *self, guint row, guint column)
{
    int place = self->starts[column];
    while (self->rows[place] != (int)row)
        place++;
    return place;
}

typedef struct {
    double *now; /* in the shared pattern */
    double *before;
    double *source;
} Balances;

/* Moves a flow that leaves this point into its balance, and empties the form. */
static void book(const NodalSystem *self, guint step, guint point, Form *flow, Balances balances)
{
    guint width = plenum_state_width(self->network);
    if (isnan(self->network->steps[step].held[point])) {
        for (guint i = 0; i < flow->entries->len; i++) {
            Entry entry = g_array_index(flow->entries, Entry, i);
            double *values = entry.index / width == step ? balances.now : balances.before;
            values[place_of(self, point, entry.index % width)] += entry.weight;
        }
        balances.source[point] -= flow->constant;
    }
    g_array_set_size(flow->entries, 0);
    flow->constant = 0;
}

static gboolean factorize(NodalSystem *self, guint k)
{
    const LinearNetwork *network = self->network;
    const NetworkStep *given = &network->steps[k];
    NodalStep *step = &self->steps[k];
    g_autofree double *now = g_new0(double, self->starts[network->n_points]);
    g_autofree double *before = g_new0(double, self->starts[network->n_points]);
    Balances balances = {now, before, step->source = g_new0(double, network->n_points)};
    g_auto(Form) flow = plenum_form_new();

    for (guint point = 0; point < network->n_points; point++) {
        if (!isnan(given->held[point])) {
            now[place_of(self, point, point)] = 1;
            step->source[point] = given->held[point];
        } else if (point < network->task->input->network->nodes->len) {
            step->source[point] = given->inflow[point];
            add_filling(&flow, network, point, k, network->capacity[point]);
            book(self, k, point, &flow, balances);
        }
    }
    for (guint i = 0; i < network->branches->len; i++) {
        add_intake(&flow, network, i, k, FALSE);
        book(self, k, plenum_branch(network, i)->left, &flow, balances);
        add_intake(&flow, network, i, k, TRUE);
        book(self, k, plenum_branch(network, i)->right, &flow, balances);
    }

    step->carry = g_array_new(FALSE, FALSE, sizeof(Triplet));
    for (guint column = 0; column < network->n_points; column++)
        for (int place = self->starts[column]; place < self->starts[column + 1]; place++)
            if (before[place] != 0)
                g_array_append_vals(step->carry,
                                    &((Triplet){self->rows[place], column, -before[place]}), 1);
    step->factors = klu_factor(self->starts, self->rows, now, self->symbolic, &self->common);
    return step->factors != NULL;
}

static void add_station_flow(const NodalSystem *self, guint step, guint index, double flow,
                             double *balances)
{
    const Station *station = &self->network->task->stations[index];
    const double *held = self->network->steps[step].held;
    balances[station->from] -= isnan(held[station->from]) ? flow : 0;
    balances[station->to] += isnan(held[station->to]) ? flow : 0;
}

static void find_impedance(NodalSystem *self, guint k)
{
    const Task *task = self->network->task;
    guint size = self->network->n_points, count = task->n_stations;
    double *impedance = self->steps[k].impedance = g_new(double, 2 * count * count + 1);
    g_autofree double *answers = g_new0(double, (gsize)size *count + 1);
    for (guint j = 0; j < count; j++)
        add_station_flow(self, k, j, 1, answers + j * size);
    klu_solve(self->symbolic, self->steps[k].factors, (int)size, (int)count, answers,
              &self->common);
    for (guint i = 0; i < count; i++)
        for (guint j = 0; j < count; j++) {
            impedance[2 * i * count + j] = answers[j * size + task->stations[i].from];
            impedance[(2 * i + 1) * count + j] = answers[j * size + task->stations[i].to];
        }
}

NodalSystem *plenum_nodal_system_new(const LinearNetwork *network)
{
    NodalSystem *self = g_new0(NodalSystem, 1);
    self->network = network;
    self->steps = g_new0(NodalStep, network->grid->n_steps + 1);
    klu_defaults(&self->common);
    self->common.btf = FALSE;
    self->common.scale = 0;
    find_pattern(self);
    self->symbolic = klu_analyze((int)network->n_points, self->starts, self->rows, &self->common);
    for (guint k = 1; k <= network->grid->n_steps; k++) {
        if (!self->symbolic || !factorize(self, k)) {
            plenum_nodal_system_free(self);
            return NULL;
        }
        find_impedance(self, k);
    }
    return self;
}

void plenum_nodal_system_free(NodalSystem *system)
{
    for (guint k = 1; k <= system->network->grid->n_steps; k++) {
        NodalStep *step = &system->steps[k];
        klu_free_numeric(&step->factors, &system->common);
        g_clear_pointer(&step->carry, g_array_unref);
        g_free(step->source);
        g_free(step->impedance);
    }
    klu_free_symbolic(&system->symbolic, &system->common);
    g_free(system->starts);
    g_free(system->rows);
    g_free(system->steps);
    g_free(system);
}

void plenum_nodal_system_solve(NodalSystem *system, guint step, double *state)
{
    const NodalStep *at = &system->steps[step];
    guint size = system->network->n_points, width = plenum_state_width(system->network);
    double *row = state + (gsize)step * width;
    const double *before = row - width;
    memcpy(row, at->source, size * sizeof(double));
    for (guint i = 0; i < at->carry->len; i++) {
        Triplet entry = g_array_index(at->carry, Triplet, i);
        row[entry.row] += entry.value * before[entry.column];
    }
    for (guint i = 0; i < width - size; i++)
        add_station_flow(system, step, i, row[size + i], row);
    klu_solve(system->symbolic, at->factors, (int)size, 1, row, &system->common);
}

const double *plenum_nodal_system_impedance(const NodalSystem *system, guint step)
{
    return system->steps[step].impedance;
}

/* One pass of the adjoint system, backwards in time. */
Form plenum_nodal_system_eliminate(NodalSystem *system, const Form *form)
{
    const LinearNetwork *network = system->network;
    guint size = network->n_points, width = plenum_state_width(network), last = 0;
    for (guint i = 0; i < form->entries->len; i++)
        last = MAX(last, g_array_index(form->entries, Entry, i).index / width);
    g_autofree double *weights = g_new0(double, (gsize)(last + 1) * width);
    for (guint i = 0; i < form->entries->len; i++) {
        Entry entry = g_array_index(form->entries, Entry, i);
        weights[entry.index] += entry.weight;
    }

    Form result = plenum_form_new();
    result.constant = form->constant;
    for (guint k = last; k >= 1; k--) {
        const NodalStep *step = &system->steps[k];
        const double *held = network->steps[k].held;
        double *row = weights + (gsize)k * width, *before = row - width;
        klu_tsolve(system->symbolic, step->factors, (int)size, 1, row, &system->common);
        for (guint point = 0; point < size; point++)
            result.constant += row[point] * step->source[point];
        for (guint i = 0; i < step->carry->len; i++) {
            Triplet entry = g_array_index(step->carry, Triplet, i);
            before[entry.column] += entry.value * row[entry.row];
        }
        for (guint i = 0; i < width - size; i++) {
            const Station *station = &network->task->stations[i];
            double weight = row[size + i] + (isnan(held[station->to]) ? row[station->to] : 0) -
                            (isnan(held[station->from]) ? row[station->from] : 0);
            if (fabs(weight) > NEGLIGIBLE)
                plenum_form_add(&result, k * width + size + i, weight);
        }
    }
    for (guint point = 0; point < size; point++)
        result.constant += weights[point] * network->start[point];
    return result;
}
