#include "plots-private.h"
#include "style.h"

#include <glib/gi18n-lib.h>

#define ZOOM_STEP 2

G_DEFINE_FINAL_TYPE(PlenumPlots, plenum_plots, PLENUM_TYPE_VIEW)

static const char *const kind_names[] = {
    [PLENUM_PLOT_ELEMENTS] = "elements", [PLENUM_PLOT_STATES] = "states",
    [PLENUM_PLOT_LINEPACK] = "linepack", [PLENUM_PLOT_PROFILE] = "profile",
    [PLENUM_PLOT_ERRORS] = "errors",
};

PlenumPlotKind plenum_plots_kind(PlenumPlots *self)
{
    return self->figure ? plenum_figure_kind(self->figure) : PLENUM_PLOT_ELEMENTS;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer view)
{
    PlenumPlots *self = view;
    if (!self->figure)
        return;
    g_auto(PlenumPainter) painter = plenum_view_begin_painting(self->area, cr);
    plenum_figure_draw(self->figure, &painter, (cairo_rectangle_t){0, 0, width, height});
    if (gtk_widget_has_visible_focus(self->area)) {
        plenum_painter_use(&painter, PLENUM_COLOR_BLUE, 0.5);
        cairo_set_line_width(cr, 2);
        cairo_rectangle(cr, 1, 1, width - 2, height - 2);
        cairo_stroke(cr);
    }
}

/* Once per frame at most, and never while widgets are being measured or drawn. */
static gboolean update_controls(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    PlenumPlots *self = PLENUM_PLOTS(widget);
    self->update = 0;
    PlenumStripRange range = plenum_figure_strips(self->figure);
    gtk_adjustment_configure(self->strips, range.first, 0, range.count, 1, range.shown,
                             range.shown);
    gtk_widget_set_visible(self->scrollbar, range.shown && range.shown < range.count);

    g_autofree char *description = plenum_figure_describe(self->figure);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->area), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
    return G_SOURCE_REMOVE;
}

static void enable(PlenumPlots *self, const char *name, gboolean is_enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->actions), name);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), is_enabled);
}

void plenum_plots_refresh(PlenumPlots *self)
{
    if (!self->figure)
        return;
    enable(self, "zoom-out", plenum_figure_is_zoomed(self->figure));
    enable(self, "zoom-fit", plenum_figure_is_zoomed(self->figure));
    if (!self->update)
        self->update = gtk_widget_add_tick_callback(GTK_WIDGET(self), update_controls, NULL, NULL);
    gtk_widget_queue_draw(self->area);
}

static void on_strips_scrolled(PlenumPlots *self)
{
    plenum_figure_scroll_strips(self->figure,
                                (guint)lround(gtk_adjustment_get_value(self->strips)));
    gtk_widget_queue_draw(self->area);
}

static void show_kind(GSimpleAction *action, GVariant *name, gpointer view)
{
    PlenumPlots *self = view;
    for (PlenumPlotKind kind = 0; kind < G_N_ELEMENTS(kind_names); kind++) {
        if (!g_str_equal(kind_names[kind], g_variant_get_string(name, NULL)))
            continue;
        g_simple_action_set_state(action, name);
        plenum_figure_set_kind(self->figure, kind);
        plenum_plots_refresh(self);
    }
}

static void zoom(GSimpleAction *action, GVariant *unused, gpointer view)
{
    PlenumPlots *self = view;
    const char *name = g_action_get_name(G_ACTION(action));
    if (g_str_equal(name, "zoom-fit"))
        plenum_figure_fit(self->figure);
    else
        plenum_figure_zoom(self->figure, g_str_equal(name, "zoom-in") ? ZOOM_STEP : 1.0 / ZOOM_STEP,
                           NULL);
    plenum_plots_refresh(self);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumPlots *self = PLENUM_PLOTS(view);
    PlenumViewState *state = plenum_view_get_state(view);
    if (!self->figure)
        self->figure = plenum_figure_new(state, PLENUM_PLOT_ELEMENTS);
    plenum_figure_update(self->figure, change);
    /* A growing run moves the cursor too, but must not take the view along. */
    if (change == PLENUM_CHANGE_TIME)
        plenum_figure_show_cursor(self->figure);
    gtk_widget_set_visible(self->stale_note, plenum_view_state_result_is_stale(state));
    plenum_plots_refresh(self);
}

static void finalize(GObject *object)
{
    PlenumPlots *self = PLENUM_PLOTS(object);
    g_clear_pointer(&self->figure, plenum_figure_free);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(plenum_plots_parent_class)->finalize(object);
}

static void plenum_plots_class_init(PlenumPlotsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    plenum_style_load("/org/plenum/Plenum/slim-toolbar.css");
    gtk_icon_theme_add_resource_path(gtk_icon_theme_get_for_display(gdk_display_get_default()),
                                     "/org/plenum/Plenum/canvas/icons");
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/plots.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumPlots, body);
    gtk_widget_class_bind_template_child(widget_class, PlenumPlots, stale_note);
    gtk_widget_class_bind_template_child(widget_class, PlenumPlots, scrollbar);
    gtk_widget_class_bind_template_child(widget_class, PlenumPlots, strips);
    gtk_widget_class_bind_template_callback(widget_class, on_strips_scrolled);
}

static void plenum_plots_init(PlenumPlots *self)
{
    static const GActionEntry entries[] = {
        {"show", NULL, "s", "'elements'", show_kind},
        {"zoom-in", zoom},
        {"zoom-out", zoom},
        {"zoom-fit", zoom},
    };
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "plots", G_ACTION_GROUP(self->actions));
    gtk_widget_init_template(GTK_WIDGET(self));

    self->area = plenum_view_create_area(PLENUM_VIEW(self), _("Plots"), draw);
    g_object_set(self->area, "hexpand", TRUE, "focusable", TRUE, "has-tooltip", TRUE,
                 "content-height", 120, NULL);
    g_signal_connect_swapped(self->area, "resize", G_CALLBACK(plenum_plots_refresh), self);
    g_signal_connect(self->area, "notify::has-focus", G_CALLBACK(gtk_widget_queue_draw), NULL);
    gtk_box_prepend(self->body, self->area);
    plenum_plots_add_controllers(self);
}
