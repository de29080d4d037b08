/* The tools, with their buttons, keys and hints. */
#include "canvas-private.h"
#include "symbols.h"

#include <glib/gi18n-lib.h>

#define COLUMNS 2

typedef struct {
    const char *name; /* for an arc, the key of its type */
    PlenumTool tool;
    guint key;
    const char *label;
} Entry;

static const Entry entries[] = {
    {"select", PLENUM_TOOL_SELECT, GDK_KEY_s, N_("Select and Move")},
    {"pan", PLENUM_TOOL_PAN, GDK_KEY_h, N_("Pan")},
    {"node", PLENUM_TOOL_NODE, GDK_KEY_n, N_("Add Nodes")},
    {"split", PLENUM_TOOL_SPLIT, GDK_KEY_x, N_("Split Pipes")},
    {"pipe", PLENUM_TOOL_ARC, GDK_KEY_p, N_("Add Pipes")},
    {"short_pipe", PLENUM_TOOL_ARC, GDK_KEY_o, N_("Add Short Pipes")},
    {"valve", PLENUM_TOOL_ARC, GDK_KEY_v, N_("Add Valves")},
    {"resistor", PLENUM_TOOL_ARC, GDK_KEY_e, N_("Add Resistors")},
    {"regulator", PLENUM_TOOL_ARC, GDK_KEY_r, N_("Add Regulators")},
    {"compressor", PLENUM_TOOL_ARC, GDK_KEY_c, N_("Add Compressors")},
};

static void draw_arc_icon(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer entry)
{
    g_auto(PlenumPainter) painter = plenum_view_begin_painting(GTK_WIDGET(area), cr);
    PlenumArcType type = plenum_choice_find(&plenum_arc_types, ((const Entry *)entry)->name);
    PlenumPoint centre = {width / 2.0, height / 2.0};
    plenum_symbol_draw_sample(&painter, type, centre, 7.5);
    if (type == PLENUM_ARC_PIPE)
        plenum_symbol_draw_chevron(&painter, centre, 0, 5);
}

static GtkWidget *create_icon(const Entry *entry)
{
    if (entry->tool != PLENUM_TOOL_ARC) {
        g_autofree char *name = g_strdup_printf("plenum-%s-symbolic", entry->name);
        return gtk_image_new_from_icon_name(name);
    }
    GtkWidget *icon = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 24, "content-height", 20,
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(icon), draw_arc_icon, (gpointer)entry, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), icon, G_CONNECT_SWAPPED);
    return icon;
}

void plenum_canvas_add_tools(PlenumCanvas *self, GtkShortcutController *keys)
{
    for (guint i = 0; i < G_N_ELEMENTS(entries); i++) {
        const Entry *entry = &entries[i];
        g_autofree char *key = gtk_accelerator_get_label(entry->key, 0);
        g_autofree char *tooltip = g_strdup_printf("%s (%s)", _(entry->label), key);
        GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", create_icon(entry),
                                         "tooltip-text", tooltip, "name", entry->name, "has-frame",
                                         FALSE, "focus-on-click", FALSE, NULL);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", entry->name);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "canvas.tool");
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       _(entry->label), -1);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(gtk_widget_grab_focus), self->area);
        gtk_grid_attach(self->tools, button, i % COLUMNS, i / COLUMNS, 1, 1);
        gtk_shortcut_controller_add_shortcut(
            keys,
            gtk_shortcut_new_with_arguments(gtk_keyval_trigger_new(entry->key, 0),
                                            gtk_named_action_new("canvas.tool"), "s", entry->name));
    }
}

gboolean plenum_canvas_set_tool(PlenumCanvas *self, const char *name)
{
    gboolean is_editable = plenum_view_state_editor(plenum_canvas_state(self)) != NULL;
    for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS(entries); entry++) {
        if (!g_str_equal(entry->name, name) || (!is_editable && entry->tool != PLENUM_TOOL_SELECT))
            continue;
        self->tool = entry->tool;
        if (self->tool == PLENUM_TOOL_ARC)
            self->arc_type = plenum_choice_find(&plenum_arc_types, name);
        gtk_widget_set_cursor_from_name(self->area, self->tool == PLENUM_TOOL_SELECT ? NULL
                                                    : self->tool == PLENUM_TOOL_PAN  ? "grab"
                                                                                     : "crosshair");
        plenum_canvas_cancel_gesture(self);
        return TRUE;
    }
    return FALSE;
}

const char *plenum_canvas_tool_hint(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    switch (self->tool) {
    case PLENUM_TOOL_NODE:
        return _("Click to place a node. On a pipe, the node splits it.");
    case PLENUM_TOOL_SPLIT:
        return _("Click a pipe where it is to be split.");
    case PLENUM_TOOL_ARC:
        return self->arc_bends && self->drag.kind == PLENUM_DRAG_NONE
                   ? _("Click the outlet node or a pipe, or open ground for a bend. Escape "
                       "cancels.")
                   : _("Drag from the inlet to the outlet. An end on a pipe or on open ground gets "
                       "a new node.");
    default:
        return plenum_view_state_editor(state) && !plenum_view_state_network(state)->nodes->len
                   ? _("Choose a tool on the left to draw nodes, pipes and stations.")
                   : NULL;
    }
}
