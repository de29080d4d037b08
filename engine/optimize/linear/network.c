#include "optimize/linear/network-private.h"

#include "physics/constants.h"
#include "physics/friction.h"

#include <math.h>

#define LONGEST_CELL 25000.0  /* m */
#define LARGEST_DROP 0.04     /* of the pressure, in one cell */
#define MOST_CELLS 64         /* in one pipe */
#define SLOW_FLUX 5.0         /* kg/(s m²): friction has at least the slope of this flow */
#define CREEPING_FLUX 1.0     /* likewise, for the friction factor */
#define LEAST_RESISTANCE 1e-7 /* bar per kg/s */
#define SOUND_RATIO 1.4       /* a failed run is a guide while pressures stay within this factor */

/* A run that failed says nothing about a plan once it has left its start far behind. */
static const PlenumSample *last_sound_sample(PlenumResult *result)
{
    guint count = plenum_result_count(result);
    if (plenum_result_outcome(result) == PLENUM_OUTCOME_COMPLETE)
        return plenum_result_sample(result, count - 1);
    const PlenumSample *start = plenum_result_sample(result, 0), *sound = start;
    for (guint i = 1; i < count; i++) {
        const PlenumSample *sample = plenum_result_sample(result, i);
        for (guint node = 0; node < plenum_result_layout(result)->n_nodes; node++) {
            double ratio = sample->pressure[node] / start->pressure[node];
            if (!(ratio < SOUND_RATIO && ratio > 1 / SOUND_RATIO))
                return sound;
        }
        sound = sample;
    }
    return sound;
}

PlenumOperatingPoint plenum_reference_point(const LinearNetwork *network, guint arc, guint step)
{
    const PlenumNetwork *graph = network->task->input->network;
    const PlenumArc *element = plenum_network_arc(graph, arc);
    const PlenumSample *sample = network->steps[step].reference;
    return (PlenumOperatingPoint){sample->pressure[plenum_network_find_node(graph, element->from)],
                                  sample->pressure[plenum_network_find_node(graph, element->to)],
                                  sample->flow[arc]};
}

static guint count_cells(const LinearNetwork *self, const PlenumArc *pipe, guint from, guint to)
{
    double cells = pipe->length / LONGEST_CELL;
    for (guint k = 0; k <= self->grid->n_steps; k++) {
        const float *pressure = self->steps[k].reference->pressure;
        cells = fmax(cells, fabs(log((double)pressure[from] / pressure[to])) / LARGEST_DROP);
    }
    return (guint)CLAMP(ceil(cells), 1, MOST_CELLS);
}

static void cut(LinearNetwork *self)
{
    const PlenumNetwork *graph = self->task->input->network;
    g_autofree gboolean *on_pipe = g_new0(gboolean, graph->nodes->len);
    self->n_points = graph->nodes->len;
    self->first_branch = g_new0(guint, graph->arcs->len + 1);
    for (guint i = 0; i < graph->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(graph, i);
        guint from = plenum_network_find_node(graph, arc->from);
        guint to = plenum_network_find_node(graph, arc->to);
        guint count = self->task->station_of[i] < 0;
        Branch branch = {.right = from};
        if (arc->type == PLENUM_ARC_PIPE) {
            count = count_cells(self, arc, from, to);
            branch.capacity = plenum_cross_section(arc->diameter) * arc->length / count *
                              self->gas.density_per_content;
            on_pipe[from] = on_pipe[to] = TRUE;
        }
        for (guint cell = 0; cell < count; cell++) {
            branch.left = branch.right;
            branch.right = cell + 1 == count ? to : self->n_points++;
            g_array_append_val(self->branches, branch);
        }
        self->first_branch[i + 1] = self->branches->len;
    }
    self->capacity = g_new0(double, self->n_points);
    for (guint node = 0; node < graph->nodes->len; node++)
        self->capacity[node] =
            on_pipe[node] ? 0 : PLENUM_HIDDEN_VOLUME * self->gas.density_per_content;
}

static double *reference_pressures(const LinearNetwork *self, const PlenumSample *sample)
{
    const PlenumNetwork *graph = self->task->input->network;
    double *pressure = g_new0(double, self->n_points);
    for (guint node = 0; node < graph->nodes->len; node++)
        pressure[node] = sample->pressure[node];
    for (guint arc = 0; arc < graph->arcs->len; arc++) {
        guint first = self->first_branch[arc], count = self->first_branch[arc + 1] - first;
        for (guint cell = 1; cell < count; cell++)
            pressure[plenum_branch(self, first + cell)->left] =
                plenum_result_pressure_along(self->reference, sample, arc, (double)cell / count);
    }
    return pressure;
}

/* What a pipe's cells have in common. */
typedef struct {
    double drag;      /* bar² per (kg/s)² */
    double lift;      /* bar per bar of content */
    double slow_flow; /* kg/s */
} CellLaw;

/* Friction and gravity are the means of their tangents at the cell's two ends. The flow is the one
 * that explains the pressures, since a run records flows only where pipes begin. */
static Momentum linearize_cell(const PlenumGasLaw *gas, CellLaw law, const double pressure[2])
{
    double content[2], slope[2], friction = pressure[0] - pressure[1], drag = 0;
    for (guint end = 0; end < 2; end++) {
        content[end] = plenum_gas_content(gas, pressure[end], &slope[end]);
        friction -= law.lift * content[end] / 2;
        drag += law.drag / content[end] / 2;
    }
    double flow = drag > 0 ? copysign(sqrt(fabs(friction) / drag), friction) : 0;
    double by_flow[2], by_pressure[2], constant = 0;
    for (guint end = 0; end < 2; end++) {
        double loss = law.drag * flow * fabs(flow) / content[end];
        by_flow[end] = law.drag * hypot(flow, law.slow_flow) / content[end] + LEAST_RESISTANCE / 2;
        by_pressure[end] = (law.lift - loss / content[end]) * slope[end] / 2;
        constant += (loss + law.lift * content[end]) / 2 - by_flow[end] * flow -
                    by_pressure[end] * pressure[end];
    }
    return (Momentum){by_pressure[0] - 1, by_pressure[1] + 1, by_flow[0], by_flow[1], constant};
}

static void linearize_pipe(const LinearNetwork *self, guint index, const double *pressure,
                           NetworkStep *step)
{
    const PlenumCase *input = self->task->input;
    const PlenumArc *pipe = plenum_network_arc(input->network, index);
    guint first = self->first_branch[index], count = self->first_branch[index + 1] - first;
    double area = plenum_cross_section(pipe->diameter), density = self->gas.density_per_content;
    double flow = fmax(fabsf(step->reference->flow[index]), CREEPING_FLUX * area), unused;
    PlenumPipeFriction friction =
        plenum_pipe_friction(pipe, &input->gas, self->task->scenario->settings.friction);
    double coefficient =
        plenum_friction_factor(&friction, flow, &unused) * pipe->length / pipe->diameter +
        fmax(pipe->loss_coefficient, 0);
    double rise =
        plenum_network_node(input->network, plenum_branch(self, first + count - 1)->right)->height -
        plenum_network_node(input->network, plenum_branch(self, first)->left)->height;
    CellLaw law = {coefficient / count / (2 * area * area * density * PLENUM_PA_PER_BAR),
                   PLENUM_GRAVITY * rise / count * density / PLENUM_PA_PER_BAR, SLOW_FLUX * area};
    for (guint i = first; i < first + count; i++) {
        const Branch *cell = plenum_branch(self, i);
        step->momentum[i] = linearize_cell(&self->gas, law,
                                           (double[]){pressure[cell->left], pressure[cell->right]});
    }
}

ElementSetting plenum_given_setting(const LinearNetwork *network, guint arc, guint step)
{
    const Task *task = network->task;
    const PlenumArc *element = plenum_network_arc(task->input->network, arc);
    double time = plenum_grid_middle(network->grid, step);
    ElementSetting setting = {
        plenum_track_mode(plenum_tracks_find(task->tracks, element->id, PLENUM_QUANTITY_MODE), time,
                          PLENUM_SIDE_AFTER, plenum_arc_type_default_mode(element->type))};
    for (PlenumQuantity target = 0; target < PLENUM_N_TARGETS; target++)
        setting.targets[target] =
            plenum_arc_type_has_targets(element->type)
                ? plenum_track_value(plenum_tracks_find(task->tracks, element->id, target), time,
                                     PLENUM_SIDE_AFTER)
                : NAN;
    return setting;
}

/* The tangent of the term that wins in the reference run. */
static Momentum linearize_element(const LinearNetwork *self, guint arc, guint step)
{
    const PlenumCase *input = self->task->input;
    ElementLaw law =
        plenum_element_law(plenum_network_arc(input->network, arc), &input->gas, &self->gas);
    ElementSetting setting = plenum_given_setting(self, arc, step);
    PlenumOperatingPoint point = plenum_reference_point(self, arc, step);
    Term term = plenum_element_evaluate(&law, &setting, point, (Ranking){0, 1}, NULL);
    if (term.name == TERM_BAND)
        term.by_flow = -1;
    return (Momentum){-term.by_p_in, -term.by_p_out, -term.by_flow, 0,
                      term.by_p_in * point.p_in + term.by_p_out * point.p_out +
                          term.by_flow * point.flow - term.value};
}

/* Exact for steps and ramps, so that the model takes in the same mass as the simulator. */
static double mean_value(PlenumTrack track, double start, double end)
{
    const PlenumRow *row = plenum_track_row(track, start, PLENUM_SIDE_AFTER);
    guint next = row ? (guint)(row - track.rows) + 1 : 0;
    double integral = 0, from = start;
    while (from < end) {
        double to = next < track.count ? MIN(track.rows[next].time, end) : end;
        double value = plenum_track_value(track, (from + to) / 2, PLENUM_SIDE_AFTER);
        integral += isnan(value) ? 0 : value * (to - from);
        from = to;
        next++;
    }
    return integral / (end - start);
}

static void read_boundaries(const LinearNetwork *self, guint k, NetworkStep *step)
{
    const PlenumNetwork *graph = self->task->input->network;
    const PlenumLayout *layout = plenum_result_layout(self->reference);
    const double *time = self->grid->time;
    step->inflow = g_new0(double, graph->nodes->len);
    step->held = g_new(double, self->n_points);
    for (guint point = 0; point < self->n_points; point++) {
        step->held[point] = NAN;
        if (!k || point >= graph->nodes->len || layout->boundary[point] < 0)
            continue;
        const char *id = plenum_network_node(graph, point)->id;
        step->held[point] =
            plenum_tracks_held_pressure(self->task->tracks, id, time[k], PLENUM_SIDE_BEFORE);
        step->inflow[point] =
            mean_value(plenum_tracks_find(self->task->tracks, id, PLENUM_QUANTITY_INFLOW),
                       time[k - 1], time[k]);
    }
}

static void linearize(const LinearNetwork *self, guint k)
{
    const PlenumNetwork *graph = self->task->input->network;
    NetworkStep *step = &self->steps[k];
    g_autofree double *pressure = reference_pressures(self, step->reference);
    step->content = g_new(Content, self->n_points);
    for (guint point = 0; point < self->n_points; point++) {
        double slope, content = plenum_gas_content(&self->gas, pressure[point], &slope);
        step->content[point] =
            self->task->scenario->settings.linear_storage == PLENUM_STORAGE_EXACT
                ? (Content){slope, content - slope * pressure[point]}
                : (Content){1 / plenum_gas_z(&self->gas, self->start[point], NULL), 0};
    }
    step->momentum = g_new(Momentum, self->branches->len + 1);
    for (guint arc = 0; k && arc < graph->arcs->len; arc++) {
        if (plenum_network_arc(graph, arc)->type == PLENUM_ARC_PIPE)
            linearize_pipe(self, arc, pressure, step);
        else if (self->task->station_of[arc] < 0)
            step->momentum[self->first_branch[arc]] = linearize_element(self, arc, k);
    }
    read_boundaries(self, k, step);
}

LinearNetwork *plenum_linear_network_new(const Task *task, const Grid *grid,
                                         PlenumResult *reference)
{
    LinearNetwork *self = g_new(LinearNetwork, 1);
    *self = (LinearNetwork){
        .task = task,
        .grid = grid,
        .reference = plenum_result_ref(reference),
        .gas = plenum_gas_law(&task->input->gas),
        .branches = g_array_new(FALSE, FALSE, sizeof(Branch)),
        .steps = g_new0(NetworkStep, grid->n_steps + 1),
    };
    double sound_until = last_sound_sample(reference)->time;
    for (guint k = 0; k <= grid->n_steps; k++)
        self->steps[k].reference =
            plenum_result_sample_at(reference, MIN(grid->time[k], sound_until));
    cut(self);
    self->start = reference_pressures(self, self->steps[0].reference);
    for (guint k = 0; k <= grid->n_steps; k++)
        linearize(self, k);
    return self;
}

void plenum_linear_network_free(LinearNetwork *network)
{
    for (guint k = 0; k <= network->grid->n_steps; k++) {
        g_free(network->steps[k].momentum);
        g_free(network->steps[k].content);
        g_free(network->steps[k].inflow);
        g_free(network->steps[k].held);
    }
    plenum_result_unref(network->reference);
    g_array_unref(network->branches);
    g_free(network->first_branch);
    g_free(network->capacity);
    g_free(network->start);
    g_free(network->steps);
    g_free(network);
}

Filling plenum_filling(const LinearNetwork *network, guint point, guint step, double capacity)
{
    Content now = network->steps[step].content[point];
    Content before = network->steps[step - 1].content[point];
    double rate = capacity / (network->grid->time[step] - network->grid->time[step - 1]);
    return (Filling){rate * now.slope, -rate * before.slope,
                     rate * (now.intercept - before.intercept)};
}
