#include "canvas-private.h"
#include "finder.h"
#include "legend.h"
#include "map-drawing.h"
#include "marks.h"
#include "problem-button.h"
#include "style.h"

#include <glib/gi18n-lib.h>

#define MOST_STEPS_ASIDE 100
#define REVEALED_ROOM 60 /* px from a revealed element to its neighbours, at least */

G_DEFINE_FINAL_TYPE(PlenumCanvas, plenum_canvas, PLENUM_TYPE_VIEW)

PlenumPoint plenum_canvas_map_size(PlenumCanvas *self)
{
    return (PlenumPoint){MAX(gtk_widget_get_width(self->area) - PLENUM_LEGEND_WIDTH, 1),
                         gtk_widget_get_height(self->area)};
}

PlenumPoint plenum_canvas_middle(PlenumCanvas *self)
{
    PlenumPoint size = plenum_canvas_map_size(self);
    return (PlenumPoint){size.x / 2, size.y / 2};
}

gboolean plenum_canvas_shows(PlenumCanvas *self, PlenumPoint point)
{
    PlenumPoint size = plenum_canvas_map_size(self);
    return point.x >= 0 && point.x <= size.x && point.y >= 0 && point.y <= size.y;
}

static cairo_surface_t *paint_picture(PlenumCanvas *self, int width, int height)
{
    PlenumViewState *state = plenum_canvas_state(self);
    PlenumSpan pressures =
        plenum_pressure_scale_follow(&self->scale, plenum_view_state_result(state));
    PlenumPoint size = plenum_canvas_map_size(self);
    int factor = gtk_widget_get_scale_factor(self->area);
    cairo_surface_t *picture =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, width * factor, height * factor);
    cairo_surface_set_device_scale(picture, factor, factor);
    cairo_t *cr = cairo_create(picture);
    g_auto(PlenumPainter) painter = plenum_view_begin_painting(self->area, cr);

    plenum_painter_use(&painter, PLENUM_COLOR_PAPER, 1);
    cairo_paint(cr);
    if (self->snaps)
        plenum_marks_draw_grid(self->map, &painter, size.x, size.y);
    plenum_map_draw(self->map, &painter, state, pressures, size.x, size.y);
    if (plenum_view_state_editor(state)) {
        plenum_marks_draw_bends(self->map, &painter, state);
        plenum_marks_draw_problems(self->map, &painter, state, size.x, size.y);
    }
    plenum_legend_draw(&painter, state, pressures, size.x, size.y);
    cairo_destroy(cr);
    return picture;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer view)
{
    PlenumCanvas *self = view;
    g_auto(PlenumPainter) painter = plenum_view_begin_painting(self->area, cr);
    if (!self->picture)
        self->picture = paint_picture(self, width, height);
    cairo_set_source_surface(cr, self->picture, 0, 0);
    cairo_paint(cr);
    plenum_canvas_draw_feedback(self, &painter);
}

void plenum_canvas_repaint(PlenumCanvas *self)
{
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    gtk_widget_queue_draw(self->area);
}

void plenum_canvas_fit(PlenumCanvas *self)
{
    PlenumPoint size = plenum_canvas_map_size(self);
    self->fits = TRUE;
    plenum_map_fit(self->map, size.x, size.y);
    plenum_canvas_repaint(self);
}

void plenum_canvas_hold_view(PlenumCanvas *self)
{
    self->holds_view = TRUE;
}

static void on_resize(PlenumCanvas *self)
{
    PlenumPoint size = plenum_canvas_map_size(self);
    if (self->fits)
        plenum_canvas_fit(self);
    else if (self->holds_view && self->width > 0)
        plenum_map_zoom(self->map, size.x / self->width, (PlenumPoint){0, size.y / 2});
    self->holds_view = FALSE;
    self->width = size.x;
    plenum_canvas_repaint(self);
}

void plenum_canvas_pan(PlenumCanvas *self, double dx, double dy)
{
    self->fits = FALSE;
    plenum_map_pan(self->map, dx, dy);
    plenum_canvas_repaint(self);
}

void plenum_canvas_zoom_about(PlenumCanvas *self, double factor, PlenumPoint fixed)
{
    self->fits = FALSE;
    plenum_map_zoom(self->map, factor, fixed);
    plenum_canvas_repaint(self);
}

void plenum_canvas_zoom(PlenumCanvas *self, double steps)
{
    plenum_canvas_zoom_about(self, pow(PLENUM_ZOOM_STEP, steps), plenum_canvas_middle(self));
}

void plenum_canvas_set_preview(PlenumCanvas *self, PlenumNetwork *preview)
{
    plenum_map_set_network(
        self->map, preview ? preview : plenum_view_state_network(plenum_canvas_state(self)));
    plenum_network_free(self->preview);
    self->preview = preview;
    plenum_canvas_repaint(self);
}

PlenumPoint plenum_canvas_place_at(PlenumCanvas *self, PlenumPoint point)
{
    return plenum_map_round(self->map, plenum_map_from_screen(self->map, point), self->snaps);
}

PlenumPoint plenum_canvas_find_room(PlenumCanvas *self, PlenumPoint place, PlenumPoint step)
{
    for (int i = 0; i < MOST_STEPS_ASIDE &&
                    plenum_map_pick_node(self->map, plenum_map_to_screen(self->map, place));
         i++)
        place = (PlenumPoint){place.x + step.x, place.y + step.y};
    return place;
}

PlenumPoint plenum_canvas_locate(PlenumCanvas *self, const char *id)
{
    PlenumPoint point = {NAN, NAN};
    if (plenum_map_locate(self->map, id, &point))
        gtk_widget_translate_coordinates(self->area, GTK_WIDGET(self), point.x, point.y, &point.x,
                                         &point.y);
    return point;
}

GActionGroup *plenum_canvas_actions(PlenumCanvas *self)
{
    return G_ACTION_GROUP(self->actions);
}

/* In px: the distance from a point to the tenth node, or INFINITY in a network with fewer. */
static double room_about(PlenumCanvas *self, PlenumPoint point)
{
    double nearest[10];
    const guint last = G_N_ELEMENTS(nearest) - 1;
    for (guint i = 0; i <= last; i++)
        nearest[i] = INFINITY;
    for (guint i = 0; i < plenum_map_network(self->map)->nodes->len; i++) {
        double gap = plenum_point_distance(point, plenum_map_node(self->map, i));
        for (guint rank = 0; rank <= last && gap < nearest[last]; rank++) {
            double farther = fmax(gap, nearest[rank]);
            nearest[rank] = fmin(gap, nearest[rank]);
            gap = farther;
        }
    }
    return nearest[last];
}

/* Brings the selection into sight, and if asked to, out of a crowd. */
static void show_selection(PlenumCanvas *self, gboolean comes_close)
{
    PlenumPoint size = plenum_canvas_map_size(self), point;
    const char *id = plenum_view_state_selection(plenum_canvas_state(self));
    if (size.y <= 0 || !plenum_map_locate(self->map, id, &point))
        return;
    double room = comes_close ? room_about(self, point) : INFINITY;
    gboolean is_crowded = room > 0 && room < REVEALED_ROOM;
    if (is_crowded)
        plenum_canvas_zoom_about(self, 2 * REVEALED_ROOM / room, point);
    if (is_crowded || !plenum_canvas_shows(self, point))
        plenum_canvas_pan(self, size.x / 2 - point.x, size.y / 2 - point.y);
}

void plenum_canvas_update_status(PlenumCanvas *self)
{
    const char *text =
        self->layout ? _("Laying out the network… Escape cancels.") : plenum_canvas_tool_hint(self);
    if (!text && plenum_view_state_result_is_stale(plenum_canvas_state(self)))
        text = _("The results are from before the last edit.");
    gtk_widget_set_visible(GTK_WIDGET(self->status), text != NULL);
    if (text && !g_str_equal(text, gtk_label_get_text(self->status)))
        gtk_label_set_text(self->status, text);
}

static void start_over(PlenumCanvas *self, PlenumViewState *state)
{
    gboolean is_editable = plenum_view_state_editor(state) != NULL;
    if (!plenum_view_get_state(self->finder)) {
        g_object_set(self->finder, "state", state, NULL);
        g_object_set(self->problem_button, "state", state, NULL);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->tools), is_editable);
    gtk_widget_set_visible(self->edit_options, is_editable);
    /* With no tools, one column is enough. */
    GtkOrientation pairs = is_editable ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
    gtk_orientable_set_orientation(self->zoom_buttons, pairs);
    gtk_orientable_set_orientation(self->seek_buttons, pairs);
    g_action_group_change_action_state(plenum_canvas_actions(self), "tool",
                                       g_variant_new_string("select"));
    plenum_canvas_cancel_layout(self);
    plenum_canvas_fit(self);
}

static double diagonal(PlenumBounds bounds)
{
    return hypot(bounds.x.high - bounds.x.low, bounds.y.high - bounds.y.low);
}

/* Undoing a layout takes the same nodes to quite another region, and the view goes with them. */
static void follow_edit(PlenumCanvas *self, const PlenumNetwork *network)
{
    PlenumBounds bounds = plenum_bounds_of(network);
    double before = diagonal(self->bounds), now = diagonal(bounds);
    double shift =
        plenum_point_distance(plenum_bounds_middle(self->bounds), plenum_bounds_middle(bounds));
    gboolean has_leapt = network->nodes->len == self->n_nodes && now > 0 &&
                         shift + fabs(now - before) > fmin(now, before);
    self->bounds = bounds;
    self->n_nodes = network->nodes->len;
    if (has_leapt && !self->is_picking)
        plenum_canvas_fit(self);
    /* What is being drawn must stay under the pointer when the widget's size changes. */
    self->fits &= self->tool < PLENUM_TOOL_NODE;
}

static void describe_selection(PlenumCanvas *self, PlenumViewState *state)
{
    g_autofree char *text = plenum_describe_elements(plenum_view_state_network(state),
                                                     plenum_view_state_selected(state));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->area), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text, -1);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumCanvas *self = PLENUM_CANVAS(view);
    PlenumViewState *state = plenum_view_get_state(view);
    if (!self->map)
        self->map = plenum_map_new(plenum_view_state_network(state));
    /* Another view may answer an edit with a change of its own before this one has heard of it. */
    if (change & PLENUM_CHANGE_INPUT ||
        (!self->preview && plenum_map_network(self->map) != plenum_view_state_network(state))) {
        plenum_canvas_set_preview(self, NULL);
        plenum_canvas_cancel_gesture(self);
        follow_edit(self, plenum_view_state_network(state));
    }
    if (change & PLENUM_CHANGE_CASE)
        start_over(self, state);
    else if (change & PLENUM_CHANGE_REVEAL ||
             (change & PLENUM_CHANGE_SELECTION && !self->is_picking))
        show_selection(self, change & PLENUM_CHANGE_REVEAL);
    if (change & (PLENUM_CHANGE_INPUT | PLENUM_CHANGE_SELECTION)) {
        plenum_canvas_update_actions(self);
        describe_selection(self, state);
    }
    plenum_canvas_update_status(self);
    plenum_canvas_repaint(self);
}

static void on_found(PlenumCanvas *self)
{
    gtk_menu_button_popdown(self->find_button);
    gtk_widget_grab_focus(self->area);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(PLENUM_CANVAS(widget)->area);
}

static void dispose(GObject *object)
{
    PlenumCanvas *self = PLENUM_CANVAS(object);
    g_cancellable_cancel(self->layout);
    g_clear_object(&self->layout);
    /* A window may hold the group for longer. */
    g_auto(GStrv) names = g_action_group_list_actions(plenum_canvas_actions(self));
    for (char **name = names; *name; name++)
        g_action_map_remove_action(G_ACTION_MAP(self->actions), *name);
    if (self->menu)
        gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->menu)));
    G_OBJECT_CLASS(plenum_canvas_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    PlenumCanvas *self = PLENUM_CANVAS(object);
    g_object_unref(self->actions);
    g_clear_pointer(&self->map, plenum_map_free);
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    g_clear_pointer(&self->arc_bends, g_array_unref);
    plenum_network_free(self->preview);
    plenum_pressure_scale_clear(&self->scale);
    G_OBJECT_CLASS(plenum_canvas_parent_class)->finalize(object);
}

static void plenum_canvas_class_init(PlenumCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    widget_class->grab_focus = grab_focus;
    g_type_ensure(PLENUM_TYPE_FINDER);
    g_type_ensure(PLENUM_TYPE_PROBLEM_BUTTON);
    gtk_widget_class_set_css_name(widget_class, "plenumcanvas");
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/canvas.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, overlay);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, tools);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, edit_options);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, zoom_buttons);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, seek_buttons);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, find_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, finder);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, problem_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumCanvas, status);
    gtk_widget_class_bind_template_callback(widget_class, on_found);

    plenum_style_load("/org/plenum/Plenum/canvas.css");
    gtk_icon_theme_add_resource_path(gtk_icon_theme_get_for_display(gdk_display_get_default()),
                                     "/org/plenum/Plenum/canvas/icons");
}

static void plenum_canvas_init(PlenumCanvas *self)
{
    g_autoptr(GtkBuilder) menus =
        gtk_builder_new_from_resource("/org/plenum/Plenum/canvas-menu.ui");
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_widget_init_template(GTK_WIDGET(self));

    self->area = plenum_view_create_area(PLENUM_VIEW(self), _("Network"), draw);
    gtk_widget_set_focusable(self->area, TRUE);
    gtk_widget_set_has_tooltip(self->area, TRUE);
    gtk_widget_add_controller(self->area, keys);
    gtk_overlay_set_child(self->overlay, self->area);
    g_signal_connect_swapped(self->area, "resize", G_CALLBACK(on_resize), self);
    g_signal_connect_swapped(self->area, "notify::scale-factor", G_CALLBACK(plenum_canvas_repaint),
                             self);
    g_signal_connect_swapped(self->area, "query-tooltip", G_CALLBACK(plenum_canvas_query_tooltip),
                             self);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(plenum_canvas_repaint), self, G_CONNECT_SWAPPED);

    self->menu = GTK_POPOVER(
        gtk_popover_menu_new_from_model(G_MENU_MODEL(gtk_builder_get_object(menus, "menu"))));
    gtk_popover_set_has_arrow(self->menu, FALSE);
    gtk_widget_set_halign(GTK_WIDGET(self->menu), GTK_ALIGN_START);
    gtk_widget_set_parent(GTK_WIDGET(self->menu), GTK_WIDGET(self));

    plenum_canvas_add_actions(self, GTK_SHORTCUT_CONTROLLER(keys));
    plenum_canvas_add_tools(self, GTK_SHORTCUT_CONTROLLER(keys));
    plenum_canvas_add_gestures(self);
}
