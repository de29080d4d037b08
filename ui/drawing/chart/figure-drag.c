/* Dragging a row's line. It lands on round values in the user's units, and on round times. */
#include "figure-private.h"

#include <glib/gi18n-lib.h>

#define LEAST_MOVE 3  /* px: anything less is a click */
#define STEP_SIZE 1.5 /* px at least between two values or times */

static int find_index(const GArray *timeline, const PlenumRow *wanted)
{
    for (guint i = timeline->len; i-- > 0;) {
        const PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        if (row->element == wanted->element && row->quantity == wanted->quantity &&
            row->time == wanted->time)
            return (int)i;
    }
    return -1;
}

gboolean plenum_figure_begin_drag(PlenumFigure *self, PlenumPoint point)
{
    plenum_figure_end_drag(self, NULL);
    PlenumHit hit = plenum_figure_hit(self, point);
    int index = find_index(plenum_view_state_scenario(self->sources.state)->timeline, &hit.row);
    if (index < 0)
        return FALSE;
    int panel = plenum_figure_panel_at(self, point.y);
    self->drag = (PlenumDrag){hit.kind, index, panel, hit.row, hit.row, point, point};
    for (guint i = 0; i < self->contents->panels->len; i++)
        self->drag.spans[i] = ((const PlenumPanel *)self->contents->panels->pdata[i])->span;
    return TRUE;
}

static void drag_value(PlenumDrag *drag, const PlenumPanel *panel)
{
    double moved =
        plenum_panel_value(panel, drag->point.y) - plenum_panel_value(panel, drag->start.y);
    double step = plenum_axis_step(plenum_span_length(panel->span) * panel->scale.factor,
                                   panel->frame.height / STEP_SIZE);
    double steps = round(plenum_scale_show(panel->scale, drag->original.value + moved) / step);
    /* Dividing gives the very number that typing 47.3 would. */
    double shown = step < 1 ? steps / round(1 / step) : steps * step;
    double value = plenum_scale_unshow(panel->scale, shown) + 0.0;

    PlenumRange range = plenum_quantity_range(drag->row.quantity);
    if (!plenum_range_fault(range, value))
        drag->row.value = value;
    else if (!plenum_range_fault(range, 0))
        drag->row.value = 0;
}

/* The row stays between its neighbours. */
static void drag_time(PlenumDrag *drag, const PlenumFrame *axis, PlenumTrack track, double end)
{
    const PlenumRow *row = plenum_track_row(track, drag->original.time, PLENUM_SIDE_AFTER);
    double step = plenum_axis_time_step(plenum_span_length(axis->visible), axis->width / STEP_SIZE);
    double moved =
        plenum_frame_place(axis, drag->point.x) - plenum_frame_place(axis, drag->start.x);
    double next = row + 1 < track.rows + track.count ? row[1].time : end;
    double first = floor(row[-1].time / step) + 1, last = ceil(next / step) - 1;
    if (first <= last)
        drag->row.time = step * CLAMP(round((row->time + moved) / step), first, last);
}

void plenum_figure_drag_to(PlenumFigure *self, PlenumPoint point)
{
    PlenumDrag *drag = &self->drag;
    PlenumViewState *state = self->sources.state;
    const PlenumContents *contents = plenum_figure_contents(self);
    double move =
        drag->kind == PLENUM_HIT_ROW_TIME ? point.x - drag->start.x : point.y - drag->start.y;
    if (!drag->kind || drag->panel >= contents->panels->len ||
        (!drag->tracks && fabs(move) < LEAST_MOVE))
        return;
    drag->point = point;
    if (drag->kind == PLENUM_HIT_ROW_VALUE)
        drag_value(drag, contents->panels->pdata[drag->panel]);
    else
        drag_time(drag, &self->axis,
                  plenum_tracks_find(plenum_view_state_tracks(state), drag->row.element,
                                     drag->row.quantity),
                  contents->extent.high);

    g_autoptr(GArray) timeline = g_array_copy(plenum_view_state_scenario(state)->timeline);
    g_array_index(timeline, PlenumRow, drag->index) = drag->row;
    plenum_figure_drop_contents(self);
    plenum_tracks_free(drag->tracks);
    drag->tracks = plenum_tracks_new(timeline);
}

int plenum_figure_end_drag(PlenumFigure *self, PlenumRow *row)
{
    int index = self->drag.tracks ? (int)self->drag.index : -1;
    if (row)
        *row = self->drag.row;
    if (self->drag.tracks)
        plenum_figure_drop_contents(self);
    plenum_tracks_free(self->drag.tracks);
    self->drag = (PlenumDrag){0};
    return index;
}

char *plenum_figure_describe_drag(PlenumFigure *self)
{
    const PlenumRow *row = &self->drag.row;
    g_autofree char *time = plenum_time_format(row->time);
    g_autofree char *value =
        plenum_units_format(plenum_view_state_units(self->sources.state),
                            plenum_quantity_dimension(row->quantity), row->value);
    /* Translators: as in “q_max 6.0 kg/s at 02:00”. */
    return g_strdup_printf(_("%s %s at %s"), plenum_choice_key(&plenum_quantities, row->quantity),
                           value, time);
}
