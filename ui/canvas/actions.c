/* The canvas's commands, for its keys, its buttons and any menu. */
#include "edits.h"

#include <glib/gi18n-lib.h>

#define PAN_STEP 60  /* px */
#define NODE_STEPS 5 /* of the grid, between nodes that the keyboard places */

/* What a command needs to be enabled. */
typedef enum {
    NEEDS_NOTHING = 0,
    NEEDS_EDITOR = 1 << 0,
    NEEDS_NODES = 1 << 1,
    NEEDS_SELECTION = 1 << 2,
    NEEDS_ARC = 1 << 3,
    NEEDS_ONE_ARC = 1 << 4,
    NEEDS_ONE_PIPE = 1 << 5,
    NEEDS_BENDS = 1 << 6,
    NEEDS_TWO_NODES = 1 << 7,
    NEEDS_BEND_AT_MENU = 1 << 8,
    NEEDS_NO_BEND_AT_MENU = 1 << 9,
    NEEDS_NO_SELECTION = 1 << 10,
} Needs;

static void cut(PlenumCanvas *self)
{
    plenum_canvas_copy(self);
    plenum_draw_delete(plenum_canvas_state(self), _("Cut"));
}

static void paste(PlenumCanvas *self)
{
    plenum_canvas_paste(self, self->has_pointer ? &self->pointer : NULL);
}

static void paste_here(PlenumCanvas *self)
{
    plenum_canvas_paste(self, &self->menu_point);
}

static void delete_selection(PlenumCanvas *self)
{
    plenum_draw_delete(plenum_canvas_state(self), _("Delete"));
}

static void reverse(PlenumCanvas *self)
{
    plenum_draw_reverse(plenum_canvas_state(self));
}

static void straighten(PlenumCanvas *self)
{
    plenum_draw_straighten(plenum_canvas_state(self));
}

static void split(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    plenum_draw_split(state, plenum_view_state_selection(state), 0.5);
}

static void split_here(PlenumCanvas *self)
{
    plenum_canvas_split_at(self, plenum_view_state_selected_arc(plenum_canvas_state(self)),
                           self->menu_point);
}

static void add_node_here(PlenumCanvas *self)
{
    plenum_draw_node(plenum_canvas_state(self), plenum_canvas_place_at(self, self->menu_point));
}

static void add_bend_here(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    PlenumPoint place = plenum_canvas_place_at(self, self->menu_point);
    plenum_draw_bend(
        state,
        plenum_canvas_new_bend(self, plenum_view_state_selected_arc(state), self->menu_point),
        &place);
}

static void remove_bend_here(PlenumCanvas *self)
{
    PlenumBend bend = plenum_canvas_bend_at(self, self->menu_point);
    if (bend.arc)
        plenum_draw_bend(plenum_canvas_state(self), bend, NULL);
}

static void select_all(PlenumCanvas *self)
{
    const PlenumNetwork *network = plenum_map_network(self->map);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (guint i = 0; i < network->nodes->len + network->arcs->len; i++)
        g_ptr_array_add(ids, (gpointer)plenum_element_at(network, i));
    self->is_picking = TRUE;
    plenum_view_state_select_many(plenum_canvas_state(self), ids);
    self->is_picking = FALSE;
}

static void select_neighbour(PlenumCanvas *self, int step)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const PlenumNetwork *network = plenum_map_network(self->map);
    int count = (int)(network->nodes->len + network->arcs->len),
        arc = plenum_view_state_selected_arc(state);
    int index = arc >= 0 ? (int)network->nodes->len + arc : plenum_view_state_selected_node(state);
    index = index < 0 && step < 0 ? count - 1 : (index + step + count) % count;
    plenum_view_state_select(state, plenum_element_at(network, index));
}

static void select_next(PlenumCanvas *self)
{
    select_neighbour(self, 1);
}

static void select_previous(PlenumCanvas *self)
{
    select_neighbour(self, -1);
}

static void find(PlenumCanvas *self)
{
    gtk_menu_button_popup(self->find_button);
}

static void zoom_in(PlenumCanvas *self)
{
    plenum_canvas_zoom(self, 1);
}

static void zoom_out(PlenumCanvas *self)
{
    plenum_canvas_zoom(self, -1);
}

static void cancel(PlenumCanvas *self)
{
    if (plenum_canvas_cancel_gesture(self))
        return;
    if (self->layout)
        plenum_canvas_cancel_layout(self);
    else if (self->tool != PLENUM_TOOL_SELECT)
        g_action_group_change_action_state(plenum_canvas_actions(self), "tool",
                                           g_variant_new_string("select"));
    else
        plenum_view_state_select(plenum_canvas_state(self), NULL);
}

/* Where the keyboard acts: at the selection, or else in the middle. */
static PlenumPoint focus_point(PlenumCanvas *self)
{
    PlenumPoint point = plenum_canvas_middle(self);
    plenum_map_locate(self->map, plenum_view_state_selection(plenum_canvas_state(self)), &point);
    return point;
}

static void show_menu(PlenumCanvas *self)
{
    PlenumPoint point = focus_point(self), size = plenum_canvas_map_size(self);
    plenum_canvas_open_menu(self,
                            (PlenumPoint){CLAMP(point.x, 0, size.x), CLAMP(point.y, 0, size.y)});
}

static void join_selected(PlenumCanvas *self, PlenumArcType type)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const GPtrArray *ends = plenum_view_state_selected(state);
    g_autoptr(GArray) no_bends = g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
    plenum_draw_arc(state, type, (PlenumEnd){ends->pdata[0]}, (PlenumEnd){ends->pdata[1]},
                    no_bends);
}

static gboolean is_enabled(PlenumCanvas *self, const char *action)
{
    return g_action_group_get_action_enabled(plenum_canvas_actions(self), action);
}

/* What a click would do, for the keyboard. */
static void use_tool(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    if (self->tool == PLENUM_TOOL_NODE) {
        PlenumPoint step = {NODE_STEPS * plenum_map_grid_step(self->map), 0};
        plenum_draw_node(state, plenum_canvas_find_room(
                                    self, plenum_canvas_place_at(self, focus_point(self)), step));
    } else if (self->tool == PLENUM_TOOL_SPLIT && is_enabled(self, "split")) {
        split(self);
    } else if (self->tool == PLENUM_TOOL_ARC && is_enabled(self, "connect")) {
        join_selected(self, self->arc_type);
    } else if (self->tool == PLENUM_TOOL_ARC && plenum_view_state_selected_node(state) >= 0) {
        plenum_canvas_reach_end(self, (PlenumEnd){plenum_view_state_selection(state)});
    }
}

static const struct {
    const char *name;
    void (*run)(PlenumCanvas *self);
    Needs needs;
    const char *keys; /* or NULL */
} commands[] = {
    {"cut", cut, NEEDS_EDITOR | NEEDS_SELECTION, "<Control>x"},
    {"copy", plenum_canvas_copy, NEEDS_EDITOR | NEEDS_SELECTION, "<Control>c"},
    {"paste", paste, NEEDS_EDITOR, "<Control>v"},
    {"paste-here", paste_here, NEEDS_EDITOR, NULL},
    {"duplicate", plenum_canvas_duplicate, NEEDS_EDITOR | NEEDS_SELECTION, "<Control>d"},
    {"delete", delete_selection, NEEDS_EDITOR | NEEDS_SELECTION, "Delete|KP_Delete|BackSpace"},
    {"reverse", reverse, NEEDS_EDITOR | NEEDS_ARC, "<Control>r"},
    {"straighten", straighten, NEEDS_EDITOR | NEEDS_BENDS, NULL},
    {"split", split, NEEDS_EDITOR | NEEDS_ONE_PIPE, NULL},
    {"split-here", split_here, NEEDS_EDITOR | NEEDS_ONE_PIPE, NULL},
    {"add-node-here", add_node_here, NEEDS_EDITOR | NEEDS_NO_SELECTION, NULL},
    {"add-bend-here", add_bend_here, NEEDS_EDITOR | NEEDS_ONE_ARC | NEEDS_NO_BEND_AT_MENU, NULL},
    {"remove-bend-here", remove_bend_here, NEEDS_EDITOR | NEEDS_BEND_AT_MENU, NULL},
    {"lay-out", plenum_canvas_lay_out, NEEDS_EDITOR | NEEDS_NODES, "<Control>l"},
    {"use-tool", use_tool, NEEDS_EDITOR, "Return|KP_Enter"},
    {"select-all", select_all, NEEDS_NODES, "<Control>a"},
    {"select-next", select_next, NEEDS_NODES, "Page_Down"},
    {"select-previous", select_previous, NEEDS_NODES, "Page_Up"},
    {"find", find, NEEDS_NOTHING, "<Control>f"},
    {"zoom-in", zoom_in, NEEDS_NOTHING, "plus|equal|KP_Add"},
    {"zoom-out", zoom_out, NEEDS_NOTHING, "minus|KP_Subtract"},
    {"fit", plenum_canvas_fit, NEEDS_NOTHING, "0|KP_0"},
    {"cancel", cancel, NEEDS_NOTHING, "Escape"},
    {"menu", show_menu, NEEDS_NOTHING, "Menu|<Shift>F10"},
};

static void on_connect(GSimpleAction *action, GVariant *type_key, gpointer canvas)
{
    int type = plenum_choice_find(&plenum_arc_types, g_variant_get_string(type_key, NULL));
    if (type >= 0)
        join_selected(canvas, type);
}

static void on_tool(GSimpleAction *action, GVariant *name, gpointer canvas)
{
    if (plenum_canvas_set_tool(canvas, g_variant_get_string(name, NULL)))
        g_simple_action_set_state(action, name);
}

static void on_snap(GSimpleAction *action, GVariant *snaps, gpointer canvas)
{
    PLENUM_CANVAS(canvas)->snaps = g_variant_get_boolean(snaps);
    g_simple_action_set_state(action, snaps);
    plenum_canvas_repaint(canvas);
}

/* The direction is to the right and upwards. */
static void on_pan(GSimpleAction *action, GVariant *direction, gpointer canvas)
{
    int x, y;
    g_variant_get(direction, "(ii)", &x, &y);
    plenum_canvas_pan(canvas, -x * PAN_STEP, y * PAN_STEP);
}

static void on_nudge(GSimpleAction *action, GVariant *direction, gpointer canvas)
{
    PlenumCanvas *self = canvas;
    PlenumViewState *state = plenum_canvas_state(self);
    if (!is_enabled(self, "delete")) {
        on_pan(action, direction, canvas);
        return;
    }
    int x, y;
    g_variant_get(direction, "(ii)", &x, &y);
    double step = plenum_map_grid_step(self->map);
    g_autofree char *key = g_strdup_printf("nudge %u %s", plenum_view_state_selected(state)->len,
                                           plenum_view_state_selection(state));
    plenum_draw_move(state, (PlenumPoint){x * step, y * step}, key);
}

static GtkShortcut *add_keys(GtkShortcutController *keys, const char *trigger, const char *action)
{
    g_autofree char *name = g_strconcat("canvas.", action, NULL);
    GtkShortcut *shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger), gtk_named_action_new(name));
    gtk_shortcut_controller_add_shortcut(keys, shortcut);
    return shortcut;
}

void plenum_canvas_add_actions(PlenumCanvas *self, GtkShortcutController *keys)
{
    static const GActionEntry with_values[] = {
        {"tool", NULL, "s", "'select'", on_tool},
        {"snap", NULL, NULL, "false", on_snap},
        {"connect", on_connect, "s"},
        {"pan", on_pan, "(ii)"},
        {"nudge", on_nudge, "(ii)"},
    };
    static const struct {
        const char *key;
        int x, y;
    } arrows[] = {{"Left", -1, 0}, {"Right", 1, 0}, {"Up", 0, 1}, {"Down", 0, -1}};

    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), with_values,
                                    G_N_ELEMENTS(with_values), self);
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(commands[i].name, NULL);
        g_signal_connect_swapped(action, "activate", G_CALLBACK(commands[i].run), self);
        g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(action));
        if (commands[i].keys)
            add_keys(keys, commands[i].keys, commands[i].name);
    }
    add_keys(keys, "g", "snap");
    for (guint i = 0; i < G_N_ELEMENTS(arrows); i++) {
        g_autofree char *with_control = g_strconcat("<Control>", arrows[i].key, NULL);
        GVariant *direction = g_variant_new("(ii)", arrows[i].x, arrows[i].y);
        gtk_shortcut_set_arguments(add_keys(keys, arrows[i].key, "nudge"), direction);
        gtk_shortcut_set_arguments(add_keys(keys, with_control, "pan"), direction);
    }
    gtk_widget_insert_action_group(GTK_WIDGET(self), "canvas", plenum_canvas_actions(self));
}

static Needs needs_met(PlenumCanvas *self)
{
    PlenumViewState *state = plenum_canvas_state(self);
    const PlenumNetwork *network = plenum_view_state_network(state);
    const GPtrArray *selected = plenum_view_state_selected(state);
    Needs met = (plenum_view_state_editor(state) ? NEEDS_EDITOR : 0) |
                (network->nodes->len ? NEEDS_NODES : 0) |
                (selected->len ? NEEDS_SELECTION : NEEDS_NO_SELECTION) |
                (plenum_canvas_bend_at(self, self->menu_point).arc ? NEEDS_BEND_AT_MENU
                                                                   : NEEDS_NO_BEND_AT_MENU);
    for (guint i = 0; i < selected->len; i++) {
        int index = plenum_network_find_arc(network, selected->pdata[i]);
        if (index < 0)
            continue;
        const PlenumArc *arc = plenum_network_arc(network, index);
        met |= NEEDS_ARC | (plenum_count_bends(arc) ? NEEDS_BENDS : 0);
        if (selected->len == 1)
            met |= NEEDS_ONE_ARC | (arc->type == PLENUM_ARC_PIPE ? NEEDS_ONE_PIPE : 0);
    }
    return met | (selected->len == 2 && !(met & NEEDS_ARC) ? NEEDS_TWO_NODES : 0);
}

static void enable(PlenumCanvas *self, const char *name, Needs needs, Needs met)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->actions), name);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), (needs & met) == needs);
}

void plenum_canvas_update_actions(PlenumCanvas *self)
{
    Needs met = needs_met(self);
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        enable(self, commands[i].name, commands[i].needs, met);
    enable(self, "connect", NEEDS_EDITOR | NEEDS_TWO_NODES, met);
    enable(self, "snap", NEEDS_EDITOR, met);
}
