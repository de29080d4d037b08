/* Panels above strips above the axis, between a margin for values and one for the legend. */
#include "figure-private.h"

/* All in px. */
#define GAP PLENUM_FRAME_GAP
#define LEFT_MARGIN 72
#define RIGHT_MARGIN 190
#define WIDE_RIGHT_MARGIN 230 /* for two values in a line */
#define TOP_MARGIN 6
#define AXIS_HEIGHT 22
#define STRIP_HEIGHT 19
#define STRIP_PITCH 22
#define LEAST_PANEL_HEIGHT 44

static double top_margin(const PlenumContents *contents)
{
    return TOP_MARGIN + PLENUM_TEXT_HEIGHT * (!!contents->note + !!contents->landmarks->len);
}

static gboolean has_two_values(const PlenumContents *contents)
{
    for (guint i = 0; i < contents->panels->len; i++) {
        const PlenumPanel *panel = contents->panels->pdata[i];
        for (guint j = 0; j < panel->series->len; j++)
            if (plenum_panel_series(panel, j)->upper || plenum_panel_series(panel, j)->overlaid)
                return TRUE;
    }
    return FALSE;
}

static PlenumSpan visible_span(const PlenumFigure *self)
{
    PlenumSpan extent = self->contents->extent;
    double length = plenum_span_length(self->zoomed);
    if (length <= 0 || length >= plenum_span_length(extent))
        return extent;
    double low = CLAMP(self->zoomed.low, extent.low, extent.high - length);
    return (PlenumSpan){low, low + length};
}

static double readout(const PlenumFigure *self, const PlenumFrame *frame)
{
    if (!plenum_frame_spans_x(frame, self->hover))
        return frame->cursor;
    double place = plenum_frame_place(frame, self->hover);
    return frame->is_distance ? place : plenum_figure_snap_time(self, place);
}

static PlenumFrame common_frame(const PlenumFigure *self)
{
    PlenumViewState *state = self->sources.state;
    const PlenumContents *contents = self->contents;
    double width = self->area.width;
    PlenumFrame frame = {.visible = visible_span(self), .is_distance = contents->is_distance};
    frame.left_margin = round(fmax(LEFT_MARGIN, fmin(self->name_width + 2 * GAP, width / 4)));
    frame.right_margin =
        round(fmin(has_two_values(contents) ? WIDE_RIGHT_MARGIN : RIGHT_MARGIN, width / 2.6));
    frame.x = round(self->area.x) + frame.left_margin;
    frame.y = round(self->area.y) + top_margin(contents);
    frame.width = fmax(floor(width) - frame.left_margin - frame.right_margin, 1);
    frame.cursor = contents->is_distance ? NAN : plenum_view_state_time(state);
    frame.readout = readout(self, &frame);
    return frame;
}

/* A long legend draws some height from the other panels. */
static double weight_of(const PlenumPanel *panel)
{
    return fmax(panel->weight, 0.5 * plenum_panel_legend_length(panel));
}

static PlenumSpan value_span(const PlenumFigure *self, guint index)
{
    PlenumSpan fixed = self->drag.kind ? self->drag.spans[index] : self->zoomed_values[index];
    return plenum_span_length(fixed) > 0 ? fixed
                                         : plenum_panel_fit(self->contents->panels->pdata[index]);
}

static void place_panels(PlenumFigure *self, PlenumFrame *frame, double room)
{
    const GPtrArray *panels = self->contents->panels;
    double weights = 0, share = room / MAX(panels->len, 1) - GAP;
    double least = CLAMP(share / 2, 1, LEAST_PANEL_HEIGHT);
    for (guint i = 0; i < panels->len; i++)
        weights += weight_of(panels->pdata[i]);
    for (guint i = 0; i < panels->len; i++) {
        PlenumPanel *panel = panels->pdata[i];
        frame->height =
            floor(least + fmax(share - least, 0) * panels->len * weight_of(panel) / weights);
        panel->frame = *frame;
        panel->span = value_span(self, i);
        frame->y += frame->height + GAP;
    }
}

static void seek_selected_strip(PlenumFigure *self)
{
    PlenumStripRange *range = &self->strips;
    for (guint i = 0; i < range->count; i++) {
        if (!g_array_index(self->contents->strips, PlenumStrip, i).is_selected)
            continue;
        if (i < range->first || i >= range->first + range->shown)
            range->first = i - MIN(i, range->shown / 2);
        break;
    }
    self->seeks_selected_strip = !range->shown;
}

static void place_strips(PlenumFigure *self, PlenumFrame *frame)
{
    PlenumStripRange *range = &self->strips;
    if (self->seeks_selected_strip)
        seek_selected_strip(self);
    range->first = MIN(range->first, range->count - range->shown);
    frame->height = STRIP_HEIGHT;
    for (guint i = 0; i < range->shown; i++) {
        g_array_index(self->contents->strips, PlenumStrip, range->first + i).frame = *frame;
        frame->y += STRIP_PITCH;
    }
}

void plenum_figure_lay_out(PlenumFigure *self)
{
    const PlenumContents *contents = self->contents;
    PlenumFrame frame = common_frame(self);
    double last_gap = contents->strips->len ? STRIP_PITCH - STRIP_HEIGHT : GAP;
    double room = self->area.height - top_margin(contents) - AXIS_HEIGHT + last_gap;
    self->strips.count = contents->strips->len;
    self->strips.shown = (guint)CLAMP(room / STRIP_PITCH, 0, self->strips.count);
    place_panels(self, &frame, room - self->strips.shown * STRIP_PITCH);
    place_strips(self, &frame);
    frame.y -= last_gap;
    frame.height = AXIS_HEIGHT;
    self->axis = frame;
}

double plenum_figure_snap_time(const PlenumFigure *self, double time)
{
    PlenumResult *result = plenum_view_state_result(self->sources.state);
    double step = result ? plenum_case_scenario(plenum_result_input(result), 0)->output_step
                         : plenum_view_state_scenario(self->sources.state)->output_step;
    return fmin(step > 0 ? step * round(time / step) : time, self->contents->extent.high);
}

int plenum_figure_panel_at(PlenumFigure *self, double y)
{
    const GPtrArray *panels = plenum_figure_contents(self)->panels;
    for (guint i = 0; i < panels->len; i++)
        if (plenum_frame_spans_y(&((const PlenumPanel *)panels->pdata[i])->frame, y))
            return (int)i;
    return -1;
}
