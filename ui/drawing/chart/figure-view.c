/* Which part of a figure is in sight. */
#include "figure-private.h"

#define LEAST_TIME 60         /* s across the figure */
#define LEAST_DISTANCE 10     /* m */
#define VALUE_ZOOM_RANGE 1000 /* either way from the fitting scale */

PlenumSpan plenum_figure_extent(PlenumFigure *self)
{
    return plenum_figure_contents(self)->extent;
}

PlenumSpan plenum_figure_visible(PlenumFigure *self)
{
    plenum_figure_contents(self);
    return self->axis.visible;
}

void plenum_figure_pan(PlenumFigure *self, double share)
{
    PlenumSpan visible = plenum_figure_visible(self);
    double shift = share * plenum_span_length(visible);
    if (plenum_span_length(self->zoomed) > 0)
        self->zoomed = (PlenumSpan){visible.low + shift, visible.high + shift};
}

void plenum_figure_pan_between(PlenumFigure *self, double from_x, double to_x)
{
    plenum_figure_pan(self, (from_x - to_x) / fmax(self->axis.width, 1));
}

void plenum_figure_show_cursor(PlenumFigure *self)
{
    if (plenum_span_length(self->zoomed) <= 0)
        return;
    PlenumSpan visible = plenum_figure_visible(self);
    double share = plenum_span_share(visible, self->axis.cursor);
    if (share < 0 || share > 1)
        plenum_figure_pan(self, share - 0.5);
}

/* With this length, and the fixed value at the same share of it. */
static PlenumSpan resize_about(PlenumSpan span, double fixed, double length)
{
    double low = fixed - length * plenum_span_share(span, fixed);
    return (PlenumSpan){low, low + length};
}

static void zoom_values(PlenumFigure *self, guint index, double factor, double y)
{
    const PlenumPanel *panel = self->contents->panels->pdata[index];
    double fitting = plenum_span_length(plenum_panel_fit(panel));
    double length = CLAMP(plenum_span_length(panel->span) / factor, fitting / VALUE_ZOOM_RANGE,
                          fitting * VALUE_ZOOM_RANGE);
    self->zoomed_values[index] = resize_about(panel->span, plenum_panel_value(panel, y), length);
}

void plenum_figure_zoom(PlenumFigure *self, double factor, const PlenumPoint *point)
{
    PlenumSpan extent = plenum_figure_extent(self), visible = self->axis.visible;
    int panel = point && point->x < self->axis.x ? plenum_figure_panel_at(self, point->y) : -1;
    if (panel >= 0) {
        zoom_values(self, panel, factor, point->y);
        return;
    }
    double fixed = point ? plenum_frame_place(&self->axis, point->x) : self->axis.cursor;
    if (!(fixed >= visible.low && fixed <= visible.high))
        fixed = (visible.low + visible.high) / 2;
    double length = fmax(plenum_span_length(visible) / factor,
                         self->axis.is_distance ? LEAST_DISTANCE : LEAST_TIME);
    gboolean shows_all = length >= plenum_span_length(extent) * (1 - 1e-9);
    self->zoomed = shows_all ? (PlenumSpan){0} : resize_about(visible, fixed, length);
}

void plenum_figure_fit(PlenumFigure *self)
{
    self->zoomed = (PlenumSpan){0};
    memset(self->zoomed_values, 0, sizeof self->zoomed_values);
}

gboolean plenum_figure_is_zoomed(const PlenumFigure *self)
{
    gboolean is_zoomed = plenum_span_length(self->zoomed) > 0;
    for (guint i = 0; i < PLENUM_MOST_PANELS; i++)
        is_zoomed |= plenum_span_length(self->zoomed_values[i]) > 0;
    return is_zoomed;
}

PlenumStripRange plenum_figure_strips(PlenumFigure *self)
{
    plenum_figure_contents(self);
    return self->strips;
}

void plenum_figure_scroll_strips(PlenumFigure *self, guint first)
{
    self->strips.first = first;
}
