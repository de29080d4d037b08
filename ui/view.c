#include "view.h"

typedef struct {
    PlenumViewState *state;
    GtkWidget *area;
} PlenumViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(PlenumView, plenum_view, ADW_TYPE_BIN)

enum {
    PROP_STATE = 1
};

PlenumViewState *plenum_view_get_state(PlenumView *self)
{
    PlenumViewPrivate *priv = plenum_view_get_instance_private(self);
    return priv->state;
}

GtkWidget *plenum_view_create_area(PlenumView *self, const char *label, GtkDrawingAreaDrawFunc draw)
{
    PlenumViewPrivate *priv = plenum_view_get_instance_private(self);
    priv->area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(priv->area), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
    gtk_widget_add_css_class(priv->area, "view");
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(priv->area), draw, self, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), priv->area, G_CONNECT_SWAPPED);
    return priv->area;
}

static void on_changed(PlenumView *self, PlenumChange change)
{
    PlenumViewPrivate *priv = plenum_view_get_instance_private(self);
    PLENUM_VIEW_GET_CLASS(self)->changed(self, change);
    if (priv->area)
        gtk_widget_queue_draw(priv->area);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    PlenumViewPrivate *priv = plenum_view_get_instance_private(PLENUM_VIEW(object));
    g_return_if_fail(id == PROP_STATE && !priv->state);
    priv->state = g_value_dup_object(value);
    g_signal_connect_object(priv->state, "changed", G_CALLBACK(on_changed), object,
                            G_CONNECT_SWAPPED);
    on_changed(PLENUM_VIEW(object), PLENUM_CHANGE_ALL);
}

PlenumPainter plenum_view_begin_painting(GtkWidget *widget, cairo_t *cr)
{
    return plenum_painter_begin(cr, gtk_widget_get_pango_context(widget),
                                adw_style_manager_get_dark(adw_style_manager_get_default()));
}

void plenum_list_box_clear(GtkListBox *list)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0));)
        gtk_list_box_remove(list, GTK_WIDGET(row));
}

static void finalize(GObject *object)
{
    g_object_unref(plenum_view_get_state(PLENUM_VIEW(object)));
    G_OBJECT_CLASS(plenum_view_parent_class)->finalize(object);
}

static void plenum_view_class_init(PlenumViewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->set_property = set_property;
    object_class->finalize = finalize;
    g_object_class_install_property(object_class, PROP_STATE,
                                    g_param_spec_object("state", NULL, NULL, PLENUM_TYPE_VIEW_STATE,
                                                        G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void plenum_view_init(PlenumView *self)
{
}
