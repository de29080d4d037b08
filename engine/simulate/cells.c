/* Cuts a network into cells and numbers the unknowns. */
#include "simulate/system-private.h"

#include <math.h>

#define DEFAULT_CELL_LENGTH 2000.0 /* m */
#define GRAVITY 9.81               /* m/s² */
#define HIDDEN_VOLUME 1.0          /* m³ at a node with no pipe */
#define BRISK_SPEED 20.0           /* m/s */
#define TRACE_VOLUME 0.01          /* m³ where a scheme leaves a point with none */
#define SMOOTHING_FLUX 0.05        /* kg/(s m²): gives q|q| a slope at rest */

static guint count_cells(const PlenumArc *arc, const PlenumSettings *settings)
{
    double length = isnan(settings->cell_length) ? DEFAULT_CELL_LENGTH : settings->cell_length;
    return arc->type == PLENUM_ARC_PIPE ? (guint)MAX(1, ceil(arc->length / length - 1e-9)) : 0;
}

/* The share of a cell's gas that its left and right points store. */
static void store_at_points(System *system, const Cell *cell)
{
    if (system->settings.scheme == PLENUM_SCHEME_STAGGERED) {
        system->capacity[cell->left] += cell->capacity / 2;
        system->capacity[cell->right] += cell->capacity / 2;
    } else if (system->settings.scheme == PLENUM_SCHEME_LEFT_RIGHT) {
        system->capacity[cell->right] += cell->capacity;
    }
}

static void cut_pipe(System *system, const PlenumGas *gas, guint index, guint *next_point)
{
    const PlenumArc *arc = plenum_network_arc(system->network, index);
    const Link *link = &system->links[index];
    double area = plenum_cross_section(arc->diameter), length = arc->length / link->n_cells;
    double density = system->gas.density_per_content;
    double rise = plenum_network_node(system->network, link->to)->height -
                  plenum_network_node(system->network, link->from)->height;
    Cell cell = {
        .right = link->from,
        .arc = index,
        .capacity = area * length * density,
        .slenderness = length / arc->diameter,
        .fittings = arc->loss_coefficient > 0 ? arc->loss_coefficient / link->n_cells : 0,
        .drag = 1 / (2 * area * area * density * PLENUM_PA_PER_BAR),
        .lift = GRAVITY * rise / link->n_cells * density / PLENUM_PA_PER_BAR,
        .inertia = system->settings.inertia ? length / (area * PLENUM_PA_PER_BAR) : 0,
        .smoothing = SMOOTHING_FLUX * area,
        .brisk_flow = BRISK_SPEED * area * density,
        .friction = plenum_pipe_friction(arc, gas, system->settings.friction),
    };
    for (guint i = 0; i < link->n_cells; i++) {
        cell.left = cell.right;
        cell.right = i + 1 == link->n_cells ? link->to : (*next_point)++;
        cell.inflow = system->size++;
        cell.outflow =
            system->settings.scheme == PLENUM_SCHEME_TRAPEZOIDAL ? system->size++ : cell.inflow;
        store_at_points(system, &cell);
        g_array_append_val(system->cells, cell);
    }
}

static void add_small_volumes(System *system)
{
    g_autofree gboolean *on_pipe = g_new0(gboolean, system->n_points);
    for (guint i = 0; i < system->cells->len; i++)
        on_pipe[plenum_system_cell(system, i)->left] =
            on_pipe[plenum_system_cell(system, i)->right] = TRUE;
    for (guint i = 0; i < system->n_points; i++)
        if (system->capacity[i] == 0)
            system->capacity[i] =
                (on_pipe[i] ? TRACE_VOLUME : HIDDEN_VOLUME) * system->gas.density_per_content;
}

static void add_feeds(System *system, const PlenumScenario *scenario, const Schedule *schedule)
{
    const PlenumNetwork *network = system->network;
    system->feed_of = g_new0(int, network->nodes->len);
    for (guint i = 0; i < scenario->initial.pressures->len; i++)
        system->feed_of[plenum_network_find_node(
            network, g_array_index(scenario->initial.pressures, PlenumStartValue, i).element)] =
            TRUE;
    for (guint node = 0; node < network->nodes->len; node++) {
        gboolean is_feed = system->feed_of[node] || plenum_schedule_sets_pressure(schedule, node);
        system->feed_of[node] = is_feed ? (int)system->size : -1;
        if (is_feed)
            g_array_append_vals(system->feeds, &(Feed){node, system->size++}, 1);
    }
}

System *plenum_system_new(const PlenumCase *input, const Schedule *schedule)
{
    const PlenumNetwork *network = input->network;
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    System *system = g_new0(System, 1);
    system->network = network;
    system->flow_weight = 1;
    system->settings = scenario->settings;
    system->gas = plenum_gas_law(&input->gas);
    system->cells = g_array_new(FALSE, FALSE, sizeof(Cell));
    system->feeds = g_array_new(FALSE, FALSE, sizeof(Feed));
    system->links = g_new0(Link, network->arcs->len + 1);

    guint next_point = system->n_points = network->nodes->len;
    for (guint i = 0; i < network->arcs->len; i++) {
        system->links[i].n_cells = count_cells(plenum_network_arc(network, i), &system->settings);
        system->n_points += MAX(system->links[i].n_cells, 1) - 1;
    }
    system->size = system->n_points;
    system->capacity = g_new0(double, system->n_points);
    system->pressure = g_new0(double, system->n_points);
    system->pressure_slope = g_new0(double, system->n_points);

    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        Link *link = &system->links[i];
        link->from = plenum_network_find_node(network, arc->from);
        link->to = plenum_network_find_node(network, arc->to);
        link->flow = system->size;
        link->first_cell = system->cells->len;
        if (link->n_cells) {
            cut_pipe(system, &input->gas, i, &next_point);
        } else {
            link->law = plenum_element_law(arc, &input->gas, &system->gas);
            system->size++;
        }
    }
    add_small_volumes(system);
    add_feeds(system, scenario, schedule);

    system->first_meter = system->size++;
    for (guint i = 0; i < network->arcs->len; i++)
        system->links[i].meter = plenum_arc_type_has_mode(plenum_network_arc(network, i)->type)
                                     ? (int)system->size++
                                     : -1;
    return system;
}

void plenum_system_free(System *system)
{
    if (!system)
        return;
    g_array_unref(system->cells);
    g_array_unref(system->feeds);
    g_free(system->links);
    g_free(system->feed_of);
    g_free(system->capacity);
    g_free(system->pressure);
    g_free(system->pressure_slope);
    g_free(system);
}
