#include "legend.h"

#include "symbols.h"

#include <glib/gi18n-lib.h>

#define ROW_HEIGHT 20 /* px */
#define INDENT 20     /* px to the middle of a symbol; twice that to its text */

static void draw_caption(const PlenumPainter *painter, const char *text, double x, double y)
{
    plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text_within(painter, text, x + 2 * INDENT, y, PLENUM_LEGEND_WIDTH - 2 * INDENT);
}

static void draw_scale(const PlenumPainter *painter, PlenumSpan pressures, double x, double top,
                       int height)
{
    for (int i = 0; i < height; i++) {
        plenum_painter_use_scale(painter, 1 - (double)i / height);
        cairo_rectangle(painter->cr, x + INDENT - 6, top + i, 12, 1);
        cairo_fill(painter->cr);
    }
    double step = plenum_axis_step(pressures.high - pressures.low, (double)height / ROW_HEIGHT);
    for (int tick = (int)ceil(pressures.low / step); tick * step <= pressures.high; tick++) {
        double y = top + height * (1 - plenum_span_share(pressures, tick * step));
        g_autofree char *text = plenum_units_format(NULL, PLENUM_DIMENSION_PRESSURE, tick * step);
        draw_caption(painter, text, x, y);
        plenum_painter_line(painter, x + INDENT + 6, y, x + INDENT + 12, y);
    }
}

void plenum_legend_draw(const PlenumPainter *painter, PlenumViewState *state, PlenumSpan pressures,
                        double x, double height)
{
    const PlenumNetwork *network = plenum_view_state_network(state);
    double y = ROW_HEIGHT;
    guint types = 0;
    for (guint i = 0; i < network->arcs->len; i++)
        types |= 1U << plenum_network_arc(network, i)->type;

    plenum_painter_use(painter, PLENUM_COLOR_PAPER, 1);
    cairo_rectangle(painter->cr, x, 0, PLENUM_LEGEND_WIDTH, height);
    cairo_fill(painter->cr);
    for (guint type = 0; type < plenum_arc_types.count; type++) {
        if (!(types & 1U << type))
            continue;
        plenum_painter_use(painter, PLENUM_COLOR_DIM, 1);
        cairo_set_line_width(painter->cr, 2);
        plenum_painter_line(painter, x + INDENT - 13, y, x + INDENT + 13, y);
        plenum_symbol_draw(painter, type, (PlenumPoint){x + INDENT, y}, 0, 7, PLENUM_COLOR_PAPER);
        draw_caption(painter, plenum_choice_label(&plenum_arc_types, type), x, y);
        y += ROW_HEIGHT;
    }
    if (!plenum_view_state_sample(state))
        return;
    draw_caption(painter, _("Flow"), x, y);
    plenum_symbol_draw_arrow(painter, (PlenumPoint){x + INDENT, y}, 0, 6);
    y += 1.5 * ROW_HEIGHT;
    if (height - y > 2 * ROW_HEIGHT)
        draw_scale(painter, pressures, x, y, (int)fmin(height - y - ROW_HEIGHT, 7 * ROW_HEIGHT));
}
