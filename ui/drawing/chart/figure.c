#include "figure.h"

#include "chart.h"

void plenum_figure_paint(const PlenumPainter *painter, PlenumViewState *state, PlenumPlotKind kind,
                         cairo_rectangle_t area)
{
    g_autoptr(GArray) pressures = plenum_series_collect(state, PLENUM_DIMENSION_PRESSURE);
    g_autoptr(GArray) flows = plenum_series_collect(state, PLENUM_DIMENSION_FLOW);
    PlenumFrame frame = {area.x + PLENUM_CHART_LEFT,
                         area.y + 10,
                         area.width - PLENUM_CHART_LEFT - PLENUM_CHART_RIGHT,
                         (area.height - 42) / 2,
                         plenum_view_state_horizon(state),
                         plenum_view_state_time(state)};
    plenum_chart_draw_series(painter, frame, pressures, "Pressure", PLENUM_DIMENSION_PRESSURE);
    frame.y += frame.height + 10;
    plenum_chart_draw_series(painter, frame, flows, "Flow", PLENUM_DIMENSION_FLOW);
    frame.y += frame.height;
    frame.height = 22;
    plenum_chart_draw_time_axis(painter, frame);
}
