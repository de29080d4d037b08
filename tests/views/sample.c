#include "sample.h"

#include "figure-private.h"
#include "formats/file.h"
#include "simulate/run.h"

PlenumCase *sample_case(void)
{
    PlenumCase *input = plenum_file_load(
        g_test_get_filename(G_TEST_DIST, "cases/one-regulator.json", NULL), NULL, NULL);
    g_assert_nonnull(input);
    return input;
}

PlenumViewState *sample_state(PlenumCase *input)
{
    PlenumViewState *state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    g_autoptr(PlenumEditor) editor = plenum_editor_new(input);
    plenum_view_state_set_editor(state, editor);
    g_test_queue_unref(state);
    return state;
}

PlenumResult *sample_simulate(PlenumViewState *state)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumResult) result = plenum_simulate(
        plenum_view_state_case(state), plenum_view_state_scenario(state), NULL, &error);
    g_assert_no_error(error);
    plenum_view_state_set_result(state, result);
    return plenum_view_state_result(state);
}

void sample_select(PlenumViewState *state, const char *ids)
{
    g_auto(GStrv) words = g_strsplit(ids, " ", -1);
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    for (GStrv word = words; *word; word++)
        g_ptr_array_add(elements, (gpointer)g_intern_string(*word));
    plenum_view_state_select_many(state, elements);
}

const PlenumRow *sample_row(PlenumViewState *state, const char *element, PlenumQuantity quantity,
                            double time)
{
    PlenumTrack track =
        plenum_tracks_find(plenum_view_state_tracks(state), g_intern_string(element), quantity);
    const PlenumRow *row = plenum_track_row(track, time, PLENUM_SIDE_AFTER);
    return row && row->time == time ? row : NULL;
}

PlenumCase *sample_long_case(guint rows)
{
    PlenumCase *input = sample_case();
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    scenario->horizon = 60.0 * rows;
    for (guint minute = 1; scenario->timeline->len < rows; minute++)
        plenum_scenario_add_row(scenario, 60.0 * minute, "n_out", PLENUM_QUANTITY_INFLOW,
                                minute % 2 ? -9.5 : -10.5);
    return input;
}

PlenumPoint sample_point(PlenumFigure *figure, guint panel_index, double time, double value)
{
    const PlenumPanel *panel = plenum_figure_contents(figure)->panels->pdata[panel_index];
    return (PlenumPoint){plenum_frame_x(&panel->frame, time), plenum_panel_y(panel, value)};
}
