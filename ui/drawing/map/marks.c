#include "marks.h"

#include "symbols.h"

#define SIGN_RADIUS 8  /* px */
#define SIGN_OFFSET 12 /* px up and to the right */

void plenum_marks_draw_grid(const PlenumMap *map, const PlenumPainter *painter, double width,
                            double height)
{
    double step = plenum_map_grid_step(map) * plenum_map_scale(map); /* px */
    PlenumPoint origin = plenum_map_to_screen(map, (PlenumPoint){0, 0});
    PlenumPoint first = {fmod(origin.x, step), fmod(origin.y, step)};
    plenum_painter_use(painter, PLENUM_COLOR_GRID, 0.6);
    for (int i = 0; first.x + i * step < width; i++) {
        cairo_rectangle(painter->cr, floor(first.x + i * step), 0, 1, height);
        cairo_fill(painter->cr);
    }
    for (int i = 0; first.y + i * step < height; i++) {
        cairo_rectangle(painter->cr, 0, floor(first.y + i * step), width, 1);
        cairo_fill(painter->cr);
    }
}

void plenum_marks_draw_bends(const PlenumMap *map, const PlenumPainter *painter,
                             PlenumViewState *state)
{
    const PlenumNetwork *network = plenum_map_network(map);
    cairo_set_line_width(painter->cr, 1);
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (!arc->bends || !plenum_view_state_is_selected(state, arc->id))
            continue;
        for (guint bend = 0; bend < arc->bends->len; bend++) {
            PlenumPoint point = plenum_map_route(map, i)->points[bend + 1];
            cairo_rectangle(painter->cr, floor(point.x) - 3.5, floor(point.y) - 3.5, 8, 8);
            plenum_painter_use(painter, PLENUM_COLOR_PAPER, 1);
            cairo_fill_preserve(painter->cr);
            plenum_painter_use(painter, PLENUM_COLOR_INK, 1);
            cairo_stroke(painter->cr);
        }
    }
}

void plenum_marks_draw_problems(const PlenumMap *map, const PlenumPainter *painter,
                                PlenumViewState *state, double width, double height)
{
    const GPtrArray *problems = plenum_view_state_problems(state);
    /* One sign to a cell of the view, errors first: thousands would hide the map and slow it. */
    g_autoptr(GHashTable) signed_cells = g_hash_table_new(NULL, NULL);
    for (int severity = PLENUM_SEVERITY_ERROR; severity >= PLENUM_SEVERITY_WARNING; severity--) {
        for (guint i = 0; i < problems->len; i++) {
            const PlenumProblem *problem = g_ptr_array_index(problems, i);
            PlenumPoint at;
            if ((int)problem->severity != severity ||
                !plenum_map_locate(map, problem->element, &at) || at.x < 0 || at.x > width ||
                at.y < 0 || at.y > height)
                continue;
            int cell = (int)(at.y / (2 * SIGN_RADIUS)) << 16 | (int)(at.x / (2 * SIGN_RADIUS));
            if (g_hash_table_add(signed_cells, GINT_TO_POINTER(cell)))
                plenum_symbol_draw_problem(painter, severity,
                                           (PlenumPoint){at.x + SIGN_OFFSET, at.y - SIGN_OFFSET},
                                           SIGN_RADIUS);
        }
    }
}
