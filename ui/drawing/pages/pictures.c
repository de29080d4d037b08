#include "pages.h"

#include "sections-private.h"

#include <glib/gi18n-lib.h>

/* In px. */
#define WIDTH 1200
#define NETWORK_HEIGHT 800
#define PLOTS_HEIGHT 640
#define CAPTION_HEIGHT 32
#define MARGIN 16

PlenumViewState *plenum_pages_state_new(PlenumResult *result, const PlenumUnits *units)
{
    PlenumViewState *state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    const PlenumCase *input = plenum_result_input(result);
    plenum_view_state_set_input(state, input, plenum_case_scenario(input, 0));
    if (units)
        plenum_view_state_set_units(state, units->pressure, units->flow);
    plenum_view_state_set_result(state, result);
    return state;
}

/* A picture travels alone, so its first line says what it shows. */
static Paper *begin(PlenumViewState *state, const char *path, double height, GError **error)
{
    PaperFormat format;
    if (!plenum_paper_format_of(path, &format, error))
        return NULL;
    const char *name = plenum_view_state_case(state)->name;
    g_autofree char *time = plenum_time_format(plenum_view_state_time(state));
    g_autofree char *caption = g_strjoin(" · ", name && *name ? name : _("Network"),
                                         plenum_view_state_scenario(state)->name,
                                         plenum_view_state_sample(state) ? time : NULL, NULL);
    Paper *paper = plenum_paper_new(format, WIDTH, CAPTION_HEIGHT + height, caption);
    plenum_painter_use(&paper->painter, PLENUM_COLOR_INK, 1);
    plenum_painter_text_within(&paper->painter, caption, MARGIN, CAPTION_HEIGHT / 2.0,
                               WIDTH - 2 * MARGIN);
    return paper;
}

gboolean plenum_pages_write_network(PlenumViewState *state, const char *path, GError **error)
{
    g_autoptr(Paper) paper = begin(state, path, NETWORK_HEIGHT, error);
    if (!paper)
        return FALSE;
    plenum_sections_paint_network(&paper->painter, state,
                                  (cairo_rectangle_t){0, CAPTION_HEIGHT, WIDTH, NETWORK_HEIGHT});
    return plenum_paper_save(paper, path, error);
}

gboolean plenum_pages_write_plots(PlenumViewState *state, PlenumPlotKind kind, const char *path,
                                  GError **error)
{
    g_autoptr(Paper) paper =
        plenum_sections_need_result(state, error) ? begin(state, path, PLOTS_HEIGHT, error) : NULL;
    if (!paper)
        return FALSE;
    plenum_figure_paint(
        &paper->painter, state, kind,
        (cairo_rectangle_t){MARGIN, CAPTION_HEIGHT, WIDTH - 2 * MARGIN, PLOTS_HEIGHT - MARGIN});
    return plenum_paper_save(paper, path, error);
}
