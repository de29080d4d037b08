#include "figure-private.h"

#include <glib/gi18n-lib.h>

#define GAP PLENUM_FRAME_GAP

PlenumFigure *plenum_figure_new(PlenumViewState *state, PlenumPlotKind kind)
{
    PlenumFigure *self = g_new0(PlenumFigure, 1);
    self->sources =
        (PlenumSources){.state = g_object_ref(state), .readings = plenum_readings_new()};
    self->kind = kind;
    self->is_interactive = TRUE;
    self->hover = NAN;
    return self;
}

void plenum_figure_free(PlenumFigure *self)
{
    plenum_figure_update(self, PLENUM_CHANGE_ALL);
    plenum_readings_free(self->sources.readings);
    g_object_unref(self->sources.state);
    g_free(self);
}

PlenumPlotKind plenum_figure_kind(const PlenumFigure *self)
{
    return self->kind;
}

void plenum_figure_set_kind(PlenumFigure *self, PlenumPlotKind kind)
{
    if (self->kind == PLENUM_PLOT_PROFILE || kind == PLENUM_PLOT_PROFILE)
        plenum_figure_fit(self);
    self->kind = kind;
    plenum_figure_update(self, PLENUM_CHANGE_SELECTION);
}

void plenum_figure_drop_contents(PlenumFigure *self)
{
    g_clear_pointer(&self->contents, plenum_contents_free);
}

void plenum_figure_update(PlenumFigure *self, PlenumChange change)
{
    gboolean is_profile = self->kind == PLENUM_PLOT_PROFILE;
    if (change & (PLENUM_CHANGE_INPUT | PLENUM_CHANGE_SELECTION))
        plenum_figure_end_drag(self, NULL);
    if (change & PLENUM_CHANGE_SELECTION) {
        g_clear_pointer(&self->sources.profile, plenum_profile_free);
        memset(self->zoomed_values, 0, sizeof self->zoomed_values);
        self->seeks_selected_strip = TRUE;
    }
    if (change & PLENUM_CHANGE_CASE || (is_profile && change & PLENUM_CHANGE_SELECTION))
        plenum_figure_fit(self);
    if (change != PLENUM_CHANGE_TIME || is_profile)
        plenum_figure_drop_contents(self);
}

PlenumContents *plenum_figure_contents(PlenumFigure *self)
{
    static void (*const gatherers[])(PlenumContents *, PlenumSources *) = {
        [PLENUM_PLOT_ELEMENTS] = plenum_contents_add_elements,
        [PLENUM_PLOT_STATES] = plenum_contents_add_states,
        [PLENUM_PLOT_LINEPACK] = plenum_contents_add_linepack,
        [PLENUM_PLOT_PROFILE] = plenum_contents_add_profile,
        [PLENUM_PLOT_ERRORS] = plenum_contents_add_errors,
    };
    PlenumSources *sources = &self->sources;
    if (!self->contents) {
        sources->tracks =
            self->drag.tracks ? self->drag.tracks : plenum_view_state_tracks(sources->state);
        self->contents = plenum_contents_new(sources->state);
        gatherers[self->kind](self->contents, sources);
        plenum_contents_finish(self->contents, sources->state);
        plenum_readings_sweep(sources->readings);
    }
    plenum_figure_lay_out(self);
    return self->contents;
}

/* Selected nodes and the path's ends get their names first; the others as far as there is room. */
static void draw_landmarks(PlenumFigure *self, const PlenumPainter *painter,
                           const PlenumFrame *frame)
{
    const GArray *landmarks = self->contents->landmarks;
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(PlenumSpan));
    for (guint i = 0; i < 2 * landmarks->len; i++) {
        guint index = i < landmarks->len ? i : i - landmarks->len;
        PlenumLandmark landmark = g_array_index(landmarks, PlenumLandmark, index);
        double x = floor(plenum_frame_x(frame, landmark.distance)) + 0.5;
        gboolean is_main = !index || index + 1 == landmarks->len ||
                           plenum_view_state_is_selected(self->sources.state, landmark.node);
        if (is_main != (i < landmarks->len) || !plenum_frame_spans_x(frame, x - 0.5))
            continue;
        plenum_painter_use(painter, is_main ? PLENUM_COLOR_INK : PLENUM_COLOR_DIM, 1);
        plenum_painter_line(painter, x, frame->y - 2, x, frame->y + 4);
        double half = plenum_painter_text_width(painter, landmark.node) / 2 + GAP / 2.0;
        PlenumSpan room = {x - half, x + half};
        guint other = 0;
        while (other < taken->len && (g_array_index(taken, PlenumSpan, other).low > room.high ||
                                      g_array_index(taken, PlenumSpan, other).high < room.low))
            other++;
        if (other < taken->len)
            continue;
        g_array_append_val(taken, room);
        plenum_painter_text(painter, landmark.node, x, frame->y - 3 - PLENUM_TEXT_HEIGHT / 2.0,
                            0.5);
    }
}

static void draw_drag_tag(PlenumFigure *self, const PlenumPainter *painter)
{
    const PlenumPanel *panel = self->contents->panels->pdata[self->drag.panel];
    const PlenumFrame *frame = &panel->frame;
    g_autofree char *text = plenum_figure_describe_drag(self);
    double width = plenum_painter_text_width(painter, text) + GAP;
    double x = fmax(fmin(self->drag.point.x + GAP, frame->x + frame->width - width), frame->x);
    double y = fmax(fmin(self->drag.point.y, frame->y + frame->height) - 2 * GAP,
                    self->area.y + PLENUM_TEXT_HEIGHT);
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    cairo_rectangle(painter->cr, round(x), round(y) - GAP - 1, width, 2 * GAP + 2);
    cairo_fill(painter->cr);
    plenum_painter_use(painter, PLENUM_COLOR_PAPER, 1);
    plenum_painter_text(painter, text, x + GAP / 2.0, round(y), 0);
}

static void draw_strips(PlenumFigure *self, const PlenumPainter *painter)
{
    for (guint i = 0; i < self->strips.shown; i++)
        plenum_strip_draw(
            painter, &g_array_index(self->contents->strips, PlenumStrip, self->strips.first + i));
    guint more = self->strips.count - self->strips.shown;
    if (!more || self->is_interactive)
        return;
    g_autofree char *text =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "and %u more", "and %u more", more), more);
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    plenum_painter_text(painter, text, self->axis.x + self->axis.width + 4 * GAP,
                        self->axis.y + self->axis.height / 2, 0);
}

static double measure_names(const PlenumPainter *painter, const GArray *strips)
{
    const char *longest = "";
    for (guint i = 0; i < strips->len; i++)
        if (strlen(g_array_index(strips, PlenumStrip, i).label) > strlen(longest))
            longest = g_array_index(strips, PlenumStrip, i).label;
    return plenum_painter_text_width(painter, longest);
}

static void draw_contents(PlenumFigure *self, const PlenumPainter *painter)
{
    const PlenumContents *contents = self->contents;
    cairo_rectangle_t area = self->area;
    plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
    if (!contents->panels->len && !contents->strips->len) {
        plenum_painter_text(painter, contents->message, area.x + area.width / 2,
                            area.y + area.height / 2, 0.5);
        return;
    }
    if (contents->note)
        plenum_painter_text_within(painter, contents->note, self->axis.x,
                                   area.y + 3 + PLENUM_TEXT_HEIGHT / 2.0,
                                   area.x + area.width - self->axis.x - GAP);
    for (guint i = 0; i < contents->panels->len; i++) {
        const PlenumPanel *panel = contents->panels->pdata[i];
        plenum_panel_draw(painter, panel);
        draw_landmarks(self, painter, &panel->frame);
    }
    draw_strips(self, painter);
    plenum_frame_draw_axis(painter, &self->axis);
    if (self->drag.tracks && self->drag.panel < contents->panels->len)
        draw_drag_tag(self, painter);
}

void plenum_figure_draw(PlenumFigure *self, const PlenumPainter *painter, cairo_rectangle_t area)
{
    self->area = area;
    double name_width = measure_names(painter, plenum_figure_contents(self)->strips);
    if (name_width != self->name_width) {
        self->name_width = name_width;
        plenum_figure_lay_out(self);
    }
    cairo_save(painter->cr);
    cairo_new_path(painter->cr);
    cairo_rectangle(painter->cr, area.x, area.y, area.width, area.height);
    cairo_clip(painter->cr);
    cairo_set_line_cap(painter->cr, CAIRO_LINE_CAP_BUTT);
    draw_contents(self, painter);
    cairo_restore(painter->cr);
}

void plenum_figure_paint(const PlenumPainter *painter, PlenumViewState *state, PlenumPlotKind kind,
                         cairo_rectangle_t area)
{
    g_autoptr(PlenumFigure) figure = plenum_figure_new(state, kind);
    figure->is_interactive = FALSE;
    plenum_figure_draw(figure, painter, area);
}

char *plenum_figure_describe(PlenumFigure *self)
{
    const PlenumContents *contents = plenum_figure_contents(self);
    gboolean is_empty = !contents->panels->len && !contents->strips->len;
    GString *text = g_string_new(is_empty ? contents->message : contents->note);
    for (guint i = 0; i < contents->panels->len; i++)
        plenum_panel_describe(contents->panels->pdata[i], text);
    for (guint i = 0; i < self->strips.shown; i++)
        plenum_strip_describe(&g_array_index(contents->strips, PlenumStrip, self->strips.first + i),
                              text);
    return g_string_free(text, FALSE);
}
