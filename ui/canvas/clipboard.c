#include "edit/operations.h"
#include "edits.h"
#include "formats/case-json.h"

#include <glib/gi18n-lib.h>

#define COPY_STEPS 2 /* of the grid, from an original to its copy */

typedef struct {
    GWeakRef canvas;
    PlenumPoint place; /* NAN: beside the originals */
} Paste;

static char *copy_selection(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    return plenum_edit_copy(plenum_view_state_case(state), plenum_view_state_selected(state));
}

void plenum_canvas_copy(PlenumCanvas *self)
{
    g_autofree char *text = copy_selection(self);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(self->area), text);
}

/* NAN if the text holds no node that has a place. */
static void find_nodes(const char *text, PlenumPoint *first, PlenumPoint *middle)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) part = plenum_case_from_json(text, problems);
    *first = *middle = (PlenumPoint){NAN, NAN};
    if (!part || !part->network->nodes->len)
        return;
    *first = (PlenumPoint){plenum_network_node(part->network, 0)->x,
                           plenum_network_node(part->network, 0)->y};
    *middle = plenum_bounds_middle(plenum_bounds_of(part->network));
}

/* The copy comes into view, and never lies right on an original or on an earlier copy. */
static void insert(PlenumCanvas *self, const char *label, const char *text, PlenumPoint place)
{
    PlenumPoint first, middle, offset = {0, 0};
    find_nodes(text, &first, &middle);
    if (isnan(place.x))
        place = plenum_canvas_shows(self, plenum_map_to_screen(self->map, middle))
                    ? middle
                    : plenum_map_from_screen(self->map, plenum_canvas_middle(self));
    if (isfinite(first.x) && isfinite(first.y)) {
        PlenumPoint goal = plenum_map_round(
            self->map, (PlenumPoint){first.x + place.x - middle.x, first.y + place.y - middle.y},
            self->snaps);
        double step = COPY_STEPS * plenum_map_grid_step(self->map);
        goal = plenum_canvas_find_room(self, goal, (PlenumPoint){step, -step});
        offset = (PlenumPoint){goal.x - first.x, goal.y - first.y};
    }
    self->is_picking = TRUE;
    plenum_draw_paste(plenum_canvas_state(self), label, text, offset);
    self->is_picking = FALSE;
}

void plenum_canvas_duplicate(PlenumCanvas *self)
{
    g_autofree char *text = copy_selection(self);
    insert(self, _("Duplicate"), text, (PlenumPoint){NAN, NAN});
}

static void on_text_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autofree Paste *paste = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(PlenumCanvas) self = g_weak_ref_get(&paste->canvas);
    g_weak_ref_clear(&paste->canvas);
    if (self && plenum_view_state_editor(plenum_canvas_state(self)))
        insert(self, _("Paste"), text ? text : "", paste->place);
}

void plenum_canvas_paste(PlenumCanvas *self, const PlenumPoint *point)
{
    Paste *paste = g_new(Paste, 1);
    g_weak_ref_init(&paste->canvas, self);
    paste->place = point ? plenum_map_from_screen(self->map, *point) : (PlenumPoint){NAN, NAN};
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(self->area), NULL, on_text_read, paste);
}
