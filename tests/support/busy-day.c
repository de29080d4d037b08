#include "support/busy-day.h"

#include "formats/import.h"
#include "simulate/run.h"

#include <math.h>

PlenumCase *import_gaslib(const char *folder, const char *network, const char *nomination)
{
    g_autofree char *network_path = g_build_filename(folder, network, NULL);
    g_autofree char *nomination_path =
        nomination ? g_build_filename(folder, nomination, NULL) : NULL;
    g_autoptr(GPtrArray) notes = plenum_problems_new();
    g_autoptr(GError) error = NULL;
    PlenumCase *input = plenum_import(network_path, nomination_path, notes, &error);
    g_assert_no_error(error);
    return input;
}

PlenumCase *import_gaslib_134(const char *data)
{
    return import_gaslib(data, "gaslib/GasLib-134/GasLib-134-v2.net",
                         "gaslib/GasLib-134/2011-11-01.scn");
}

PlenumCase *import_gaslib_134_day(const char *data)
{
    return import_gaslib(data, "gaslib/GasLib-134/GasLib-134-v2.net",
                         "trr154/GasLib-134-v2/2011-11-01-sinus-InputData.json");
}

PlenumCase *import_gaslib_582(const char *data)
{
    return import_gaslib(data, "gaslib/GasLib-582/GasLib-582-v2.net",
                         "gaslib/GasLib-582/nomination_cold_5.scn");
}

void swing_demand(PlenumCase *input, double share, GRand *random)
{
    PlenumScenario *day = plenum_case_scenario(input, 0);
    for (guint i = 0, count = day->timeline->len; i < count; i++) {
        PlenumRow row = g_array_index(day->timeline, PlenumRow, i);
        if (row.quantity != PLENUM_QUANTITY_INFLOW || !(row.value < 0))
            continue;
        double phase = g_rand_double_range(random, 0, 2);
        for (int hour = 1; hour <= 24; hour++) {
            double value = row.value * (1 + share * sin(2 * G_PI * hour / 24 + phase));
            plenum_scenario_add_row(day, 3600 * hour, row.element, row.quantity, value)->ramp =
                TRUE;
        }
    }
}

static void put_mode(PlenumScenario *day, double time, const char *arc, PlenumMode mode)
{
    plenum_scenario_put_row(day, &(PlenumRow){time, arc, PLENUM_QUANTITY_MODE, mode});
}

void change_target(PlenumScenario *day, const char *arc, PlenumQuantity target,
                   PlenumInterval range, GRand *random)
{
    for (int change = 0; change < 6; change++) {
        double time = 14400 * change + 900 * g_rand_int_range(random, 1, 16);
        double value = g_rand_double_range(random, range.low, range.high);
        plenum_scenario_put_row(day, &(PlenumRow){time, arc, target, .value = value});
    }
}

void work_regulators(PlenumCase *input, GRand *random)
{
    PlenumScenario *day = plenum_case_scenario(input, 0);
    g_autoptr(PlenumRun) run = plenum_run_new(input, day, NULL);
    g_assert_true(plenum_run_advance(run, 0, NULL, NULL));
    const PlenumSample *start = plenum_result_sample(plenum_run_result(run), 0);

    for (guint i = 0; i < input->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(input->network, i);
        if (arc->type != PLENUM_ARC_REGULATOR || start->flow[i] < -1e-3)
            continue;
        put_mode(day, 0, arc->id, PLENUM_MODE_TARGETS);
        double outlet = start->pressure[plenum_network_find_node(input->network, arc->to)];
        PlenumInterval range = {0.95 * outlet, outlet};
        double first = g_rand_double_range(random, range.low, range.high);
        plenum_scenario_put_row(
            day, &(PlenumRow){0, arc->id, PLENUM_QUANTITY_P_OUT_MAX, .value = first});
        change_target(day, arc->id, PLENUM_QUANTITY_P_OUT_MAX, range, random);
    }
}

void switch_valves(PlenumCase *input, guint count, GRand *random)
{
    PlenumScenario *day = plenum_case_scenario(input, 0);
    const GArray *arcs = input->network->arcs;
    for (guint tries = 0; count && tries < 10 * arcs->len; tries++) {
        const PlenumArc *arc =
            plenum_network_arc(input->network, g_rand_int_range(random, 0, (int)arcs->len));
        if (arc->type != PLENUM_ARC_VALVE)
            continue;
        double time = 60 * g_rand_int_range(random, 1, 1380);
        put_mode(day, time, arc->id, PLENUM_MODE_CLOSED);
        put_mode(day, time + 60 * g_rand_int_range(random, 1, 60), arc->id, PLENUM_MODE_OPEN);
        count--;
    }
}
