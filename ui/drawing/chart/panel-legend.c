#include "panel-private.h"

#include <glib/gi18n-lib.h>

#define KEY_LENGTH 18        /* px */
#define LEAST_LINE_HEIGHT 12 /* px */
#define LONGEST_SYMBOL 4     /* bytes; a longer unit stands only at the axis */
#define GAP PLENUM_FRAME_GAP

static char *format_number(PlenumScale scale, double value)
{
    if (isnan(value))
        return g_strdup("–");
    double shown = plenum_scale_show(scale, value);
    int decimals = scale.decimals + (fabs(shown) < 1) + (fabs(shown) < 0.1);
    double steps = round(shown * pow(10, decimals));
    for (; decimals >= scale.decimals && fmod(steps, 10) == 0; decimals--)
        steps /= 10;
    /* Adding zero turns "-0.0" into "0.0". */
    return g_strdup_printf("%.*f", decimals, steps / pow(10, decimals) + 0.0);
}

/* Like the other views, a curve over time shows its last sample and makes up nothing after it. */
static double read_line(const PlenumPanel *panel, const PlenumSeries *series, const GArray *line)
{
    gboolean is_sampled = series->kind == PLENUM_SERIES_CURVE && !panel->frame.is_distance;
    if (series->kind == PLENUM_SERIES_LIMIT_MARKS)
        return NAN;
    return is_sampled ? plenum_points_last_value(line, panel->frame.readout)
                      : plenum_points_value(line, panel->frame.readout);
}

/* NULL where there is no value. */
static char *format_values(const PlenumPanel *panel, const PlenumSeries *series)
{
    double first = read_line(panel, series, series->points);
    double second = read_line(panel, series, series->upper ? series->upper : series->overlaid);
    g_autofree char *one = format_number(panel->scale, first);
    g_autofree char *other = format_number(panel->scale, second);
    if (isnan(first) && isnan(second))
        return NULL;
    if (series->overlaid)
        return g_strdup_printf("%s (%s)", one, other);
    if (!series->upper)
        return g_steal_pointer(&one);
    if (isnan(first) || isnan(second))
        return g_strconcat(isnan(first) ? "≤ " : "≥ ", isnan(first) ? other : one, NULL);
    return g_strdup_printf("%s … %s", one, other);
}

static char *with_symbol(const PlenumPanel *panel, const char *values)
{
    return g_strjoin(*panel->scale.symbol ? " " : "", values, panel->scale.symbol, NULL);
}

static char *format_entry(const PlenumPanel *panel, const PlenumSeries *series)
{
    g_autofree char *values = format_values(panel, series);
    if (!values)
        return g_strdup(series->element && !isnan(panel->frame.readout) ? _("not in use") : "");
    if (series->overlaid || series->upper || strlen(panel->scale.symbol) > LONGEST_SYMBOL)
        return g_steal_pointer(&values);
    return with_symbol(panel, values);
}

static void draw_key(const PlenumPainter *painter, const PlenumSeries *series, double x, double y)
{
    plenum_series_use_pen(painter, series);
    if (series->kind == PLENUM_SERIES_LIMIT_MARKS) {
        plenum_series_draw_mark(painter, (PlenumPoint){x + 4, y - 4}, FALSE);
        plenum_series_draw_mark(painter, (PlenumPoint){x + KEY_LENGTH - 4, y + 3}, TRUE);
    } else if (series->upper) {
        cairo_rectangle(painter->cr, x + 0.5, round(y) - 4.5, KEY_LENGTH - 1, 9);
        cairo_stroke_preserve(painter->cr);
        plenum_painter_use(painter, series->color, PLENUM_BAND_OPACITY);
        cairo_fill(painter->cr);
    } else {
        plenum_painter_line(painter, x, round(y), x + KEY_LENGTH, round(y));
    }
}

guint plenum_panel_legend_length(const PlenumPanel *panel)
{
    return panel->series->len + (panel->left_out > 0);
}

void plenum_panel_draw_legend(const PlenumPainter *painter, const PlenumPanel *panel)
{
    const PlenumFrame *frame = &panel->frame;
    double left = frame->x + frame->width + GAP, right = left + frame->right_margin - 2 * GAP;
    double name_x = left + KEY_LENGTH + GAP - 2, room = frame->height + GAP / 2.0;
    guint needed = plenum_panel_legend_length(panel);
    double pitch = CLAMP(floor(room / MAX(needed, 1)), LEAST_LINE_HEIGHT, PLENUM_TEXT_HEIGHT);
    guint lines = MAX((guint)(room / pitch), 2);
    guint listed = needed <= lines ? panel->series->len : lines - 1;
    double y = frame->y + pitch / 2 - 1;

    cairo_save(painter->cr);
    for (guint i = 0; i < listed; i++, y += pitch) {
        const PlenumSeries *series = plenum_panel_series(panel, i);
        g_autofree char *text = format_entry(panel, series);
        draw_key(painter, series, left, y);
        plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
        plenum_painter_text(painter, text, right, y, 1);
        plenum_painter_text_within(painter, series->label, name_x, y,
                                   right - name_x - plenum_painter_text_width(painter, text) - 4);
    }
    guint more = panel->series->len - listed + panel->left_out;
    if (more) {
        g_autofree char *text =
            g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "and %u more", "and %u more", more), more);
        plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
        plenum_painter_text(painter, text, name_x, y, 0);
    }
    cairo_restore(painter->cr);
}

void plenum_panel_describe(const PlenumPanel *panel, GString *text)
{
    for (guint i = 0; i < panel->series->len; i++) {
        const PlenumSeries *series = plenum_panel_series(panel, i);
        g_autofree char *values = format_values(panel, series);
        g_autofree char *full = values ? with_symbol(panel, values) : NULL;
        if (full)
            g_string_append_printf(text, "%s%s: %s", text->len ? "\n" : "", series->label, full);
    }
}
