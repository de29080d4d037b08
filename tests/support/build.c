#include "support/build.h"

PlenumCase *build_case(const char *nodes)
{
    PlenumCase *input = plenum_case_new("test");
    input->gas.z_model = PLENUM_Z_IDEAL;
    g_auto(GStrv) ids = g_strsplit(nodes, " ", -1);
    for (char **id = ids; *id; id++)
        plenum_network_add_node(input->network, *id);
    plenum_case_add_scenario(input, "day")->horizon = 7200;
    return input;
}

PlenumArc *build_pipe(PlenumCase *input, const char *id, const char *from, const char *to)
{
    PlenumArc *pipe = plenum_network_add_arc(input->network, id, PLENUM_ARC_PIPE, from, to);
    pipe->length = 10000;
    pipe->diameter = 0.5;
    pipe->friction_factor = 0.01;
    return pipe;
}

PlenumCase *build_station(PlenumArcType type)
{
    PlenumCase *input = build_case("s a b town");
    plenum_network_add_arc(input->network, "e", type, "a", "b");
    build_pipe(input, "p1", "s", "a");
    build_pipe(input, "p2", "b", "town");
    build_row(input, 0, "s", PLENUM_QUANTITY_PRESSURE, 60);
    return input;
}

PlenumRow *build_row(PlenumCase *input, double time, const char *element, PlenumQuantity quantity,
                     double value)
{
    return plenum_scenario_add_row(plenum_case_scenario(input, 0), time, element, quantity, value);
}

PlenumResult *simulate_first(const PlenumCase *input)
{
    g_autoptr(GError) error = NULL;
    PlenumResult *result = plenum_simulate(input, plenum_case_scenario(input, 0), NULL, &error);
    g_assert_no_error(error);
    return result;
}

double pressure_at(PlenumResult *result, const char *node, double time)
{
    int index = plenum_network_find_node(plenum_result_input(result)->network, node);
    return plenum_result_sample_at(result, time)->pressure[index];
}

double flow_at(PlenumResult *result, const char *arc, double time)
{
    int index = plenum_network_find_arc(plenum_result_input(result)->network, arc);
    return plenum_result_sample_at(result, time)->flow[index];
}

PlenumStatus status_at(PlenumResult *result, const char *arc, double time)
{
    int index = plenum_network_find_arc(plenum_result_input(result)->network, arc);
    return plenum_result_sample_at(result, time)
        ->status[plenum_result_layout(result)->switch_index[index]];
}
