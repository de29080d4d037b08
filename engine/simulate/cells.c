/* Cuts a network into cells and numbers the unknowns. */
#include "physics/constants.h"
#include "simulate/system-private.h"

#include <math.h>

#define DEFAULT_CELL_LENGTH 2000.0 /* m */
#define TRACE_VOLUME 0.01          /* m³ where a scheme leaves a point with none */
#define SMOOTHING_FLUX 0.05        /* kg/(s m²): gives q|q| a slope at rest */

static guint count_cells(const PlenumArc *arc, const PlenumSettings *settings)
{
    double length = isnan(settings->cell_length) ? DEFAULT_CELL_LENGTH : settings->cell_length;
    return arc->type == PLENUM_ARC_PIPE ? (guint)MAX(1, ceil(arc->length / length - 1e-9)) : 0;
}

static void link_arcs(System *system)
{
    const PlenumNetwork *network = system->network;
    system->links = g_new0(Link, network->arcs->len + 1);
    system->n_points = network->nodes->len;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        Link *link = &system->links[i];
        link->from = plenum_network_find_node(network, arc->from);
        link->to = plenum_network_find_node(network, arc->to);
        link->n_cells = count_cells(arc, &system->settings);
        link->branch = link->n_cells ? system->n_cells : system->n_elements++;
        system->n_cells += link->n_cells;
        system->n_points += MAX(link->n_cells, 1) - 1;
    }
    for (guint i = 0; i < network->arcs->len; i++)
        if (!system->links[i].n_cells)
            system->links[i].branch += system->n_cells;
    system->n_branches = system->n_cells + system->n_elements;
}

static void cut_pipe(System *system, const PlenumGas *gas, guint index, guint *next_point)
{
    const PlenumArc *arc = plenum_network_arc(system->network, index);
    Link *link = &system->links[index];
    double area = plenum_cross_section(arc->diameter), length = arc->length / link->n_cells;
    double density = system->gas.density_per_content;
    double rise = plenum_network_node(system->network, link->to)->height -
                  plenum_network_node(system->network, link->from)->height;
    double unit_drag = 1 / (2 * area * area * density * PLENUM_PA_PER_BAR);
    double fittings = arc->loss_coefficient > 0 ? arc->loss_coefficient / link->n_cells : 0;

    system->frictions[index] = plenum_pipe_friction(arc, gas, system->settings.friction);
    double factor = system->frictions[index].constant, slenderness = length / arc->diameter;
    const Cell cell = {
        .drag = unit_drag * (fittings + (isnan(factor) ? 0 : factor * slenderness)),
        .friction_drag = isnan(factor) ? unit_drag * slenderness : 0,
        .lift = PLENUM_GRAVITY * rise / link->n_cells * density / PLENUM_PA_PER_BAR,
        .inertia = system->settings.inertia ? length / (area * PLENUM_PA_PER_BAR) : 0,
        .smoothing = SMOOTHING_FLUX * area,
        .section = area * density,
    };
    link->capacity = area * length * density;

    Ends ends = {.right = link->from};
    for (guint i = 0; i < link->n_cells; i++) {
        ends = (Ends){ends.right, i + 1 == link->n_cells ? link->to : (*next_point)++};
        system->ends[link->branch + i] = ends;
        system->arc_of[link->branch + i] = index;
        system->cells[link->branch + i] = cell;
    }
}

static void add_element(System *system, const PlenumGas *gas, guint index)
{
    const PlenumArc *arc = plenum_network_arc(system->network, index);
    const Link *link = &system->links[index];
    system->ends[link->branch] = (Ends){link->from, link->to};
    system->arc_of[link->branch] = index;
    system->elements[link->branch - system->n_cells] =
        (Element){index, plenum_arc_type_has_mode(arc->type) ? (int)system->size++ : -1,
                  plenum_element_law(arc, gas, &system->gas)};
}

/* Per point, when these shares of each cell's gas are stored at its left and right ends. */
static double *store_at_points(const System *system, double left_share, double right_share)
{
    double *capacity = g_new0(double, system->n_points);
    g_autofree gboolean *on_pipe = g_new0(gboolean, system->n_points);
    for (guint i = 0; i < system->n_cells; i++) {
        Ends ends = system->ends[i];
        capacity[ends.left] += left_share * system->links[system->arc_of[i]].capacity;
        capacity[ends.right] += right_share * system->links[system->arc_of[i]].capacity;
        on_pipe[ends.left] = on_pipe[ends.right] = TRUE;
    }
    for (guint i = 0; i < system->n_points; i++)
        if (capacity[i] == 0)
            capacity[i] = (on_pipe[i] ? TRACE_VOLUME : PLENUM_HIDDEN_VOLUME) *
                          system->gas.density_per_content;
    return capacity;
}

static void add_storage(System *system)
{
    static const double shares[][2] = {[PLENUM_SCHEME_STAGGERED] = {0.5, 0.5},
                                       [PLENUM_SCHEME_LEFT_RIGHT] = {0, 1},
                                       [PLENUM_SCHEME_TRAPEZOIDAL] = {0, 0}};
    system->capacity = store_at_points(system, shares[system->settings.scheme][0],
                                       shares[system->settings.scheme][1]);
    system->lumped_capacity = g_memdup2(system->capacity, system->n_points * sizeof(double));
    for (guint i = 0; plenum_system_has_boxes(system) && i < system->n_cells; i++) {
        system->lumped_capacity[system->ends[i].left] += plenum_system_box_storage(system, i);
        system->lumped_capacity[system->ends[i].right] += plenum_system_box_storage(system, i);
    }
}

static void add_feeds(System *system, const PlenumScenario *scenario, const Schedule *schedule)
{
    const PlenumNetwork *network = system->network;
    system->feeds = g_new(guint, network->nodes->len);
    system->feed_of = g_new0(int, network->nodes->len);
    for (guint i = 0; i < scenario->initial.pressures->len; i++)
        system->feed_of[plenum_network_find_node(
            network, g_array_index(scenario->initial.pressures, PlenumStartValue, i).element)] =
            TRUE;
    for (guint node = 0; node < network->nodes->len; node++) {
        gboolean is_feed = system->feed_of[node] || plenum_schedule_sets_pressure(schedule, node);
        system->feed_of[node] = is_feed ? (int)(system->first_feed + system->n_feeds) : -1;
        if (is_feed)
            system->feeds[system->n_feeds++] = node;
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
    system->coarseness = isnan(system->settings.tolerance)
                             ? 1
                             : sqrt(system->settings.tolerance / DEFAULT_TOLERANCE);
    link_arcs(system);

    gboolean has_boxes = plenum_system_has_boxes(system);
    system->first_outflow = system->n_points + (has_boxes ? system->n_branches : 0);
    system->first_feed = system->n_points + system->n_branches + (has_boxes ? system->n_cells : 0);
    add_feeds(system, scenario, schedule);
    system->first_meter = system->first_feed + system->n_feeds;
    system->size = system->first_meter + 1;

    system->ends = g_new0(Ends, system->n_branches + 1);
    system->arc_of = g_new0(guint, system->n_branches + 1);
    system->cells = g_new0(Cell, system->n_cells + 1);
    system->elements = g_new0(Element, system->n_elements + 1);
    system->frictions = g_new0(PlenumPipeFriction, network->arcs->len + 1);
    system->pressure = g_new0(double, system->n_points);
    system->pressure_slope = g_new0(double, system->n_points);
    guint next_point = network->nodes->len;
    for (guint i = 0; i < network->arcs->len; i++) {
        if (system->links[i].n_cells)
            cut_pipe(system, &input->gas, i, &next_point);
        else
            add_element(system, &input->gas, i);
    }
    add_storage(system);
    return system;
}

void plenum_system_free(System *system)
{
    if (!system)
        return;
    g_free(system->ends);
    g_free(system->arc_of);
    g_free(system->cells);
    g_free(system->elements);
    g_free(system->links);
    g_free(system->frictions);
    g_free(system->feeds);
    g_free(system->feed_of);
    g_free(system->capacity);
    g_free(system->lumped_capacity);
    g_free(system->pressure);
    g_free(system->pressure_slope);
    g_free(system);
}
