#include "control-card.h"

#include "training/exercise.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _PlenumControlCard {
    PlenumView parent_instance;
    GtkLabel *title;
    GtkDropDown *mode;
    GtkMenuButton *add;
    GtkListBox *list;
    const char *element;
    PlenumMode *modes;
    guint n_modes;
    gboolean is_updating;
    AdwEntryRow *entries[PLENUM_N_QUANTITIES]; /* NULL until in use or asked for */
    char *shown[PLENUM_N_QUANTITIES]; /* other text is the trainee's, and not yet applied */
};

G_DEFINE_FINAL_TYPE(PlenumControlCard, plenum_control_card, PLENUM_TYPE_VIEW)

static guint set_signal;

static PlenumViewState *state_of(PlenumControlCard *self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

static void select_element(PlenumControlCard *self)
{
    plenum_view_state_select(state_of(self), self->element);
}

static void on_apply(PlenumControlCard *self, AdwEntryRow *entry)
{
    PlenumRow row = {.element = self->element, .value = NAN};
    while (self->entries[row.quantity] != entry)
        row.quantity++;
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(entry));
    g_autofree char *text = g_strstrip(g_strdup(typed));
    g_autoptr(GError) error = NULL;
    if (*text &&
        !plenum_units_parse(plenum_view_state_units(state_of(self)),
                            plenum_quantity_dimension(row.quantity), text, &row.value, &error)) {
        gtk_widget_add_css_class(GTK_WIDGET(entry), "error");
        plenum_view_state_notify(state_of(self), error->message);
        return;
    }
    gtk_widget_remove_css_class(GTK_WIDGET(entry), "error");
    g_free(self->shown[row.quantity]);
    self->shown[row.quantity] = g_strdup(typed);
    g_signal_emit(self, set_signal, 0, &row);
}

static void on_mode_chosen(PlenumControlCard *self)
{
    if (self->is_updating)
        return;
    PlenumRow row = {0, self->element, PLENUM_QUANTITY_MODE,
                     self->modes[gtk_drop_down_get_selected(self->mode)]};
    g_signal_emit(self, set_signal, 0, &row);
}

static char *describe(PlenumQuantity quantity)
{
    const char *label = plenum_choice_label(&plenum_quantities, quantity);
    if (quantity >= PLENUM_N_TARGETS)
        return g_strdup(label);
    return g_strdup_printf("%s · %s", plenum_choice_key(&plenum_quantities, quantity), label);
}

static void ensure_entry(PlenumControlCard *self, PlenumQuantity quantity)
{
    if (self->entries[quantity])
        return;
    g_autofree char *title = describe(quantity);
    GtkWidget *unit = gtk_label_new(plenum_units_symbol(plenum_view_state_units(state_of(self)),
                                                        plenum_quantity_dimension(quantity)));
    gtk_widget_add_css_class(unit, "dim-label");
    g_autofree char *name =
        g_strjoin(".", self->element, plenum_choice_key(&plenum_quantities, quantity), NULL);
    AdwEntryRow *entry = g_object_new(ADW_TYPE_ENTRY_ROW, "title", title, "name", name,
                                      "show-apply-button", TRUE, NULL);
    /* Ctrl+Z is the desk's, and would here bring back the text of some earlier time. */
    gtk_editable_set_enable_undo(GTK_EDITABLE(entry), FALSE);
    adw_entry_row_add_suffix(entry, unit);
    g_signal_connect_swapped(entry, "apply", G_CALLBACK(on_apply), self);
    gtk_list_box_append(self->list, GTK_WIDGET(entry));
    gtk_widget_set_visible(GTK_WIDGET(self->list), TRUE);
    self->entries[quantity] = entry;
    self->shown[quantity] = g_strdup("");
}

static void add_quantity(GtkWidget *widget, const char *action, GVariant *parameter)
{
    PlenumControlCard *self = PLENUM_CONTROL_CARD(widget);
    PlenumQuantity quantity = g_variant_get_uint32(parameter);
    ensure_entry(self, quantity);
    gtk_widget_grab_focus(GTK_WIDGET(self->entries[quantity]));
}

static void show_value(PlenumControlCard *self, PlenumQuantity quantity, double value)
{
    if (isnan(value) && !self->entries[quantity])
        return;
    ensure_entry(self, quantity);
    value = plenum_units_to_user(plenum_view_state_units(state_of(self)),
                                 plenum_quantity_dimension(quantity), value);
    g_autofree char *text = isnan(value) ? g_strdup("") : g_strdup_printf("%.5g", value);
    GtkEditable *entry = GTK_EDITABLE(self->entries[quantity]);
    if (!g_str_equal(gtk_editable_get_text(entry), self->shown[quantity]) ||
        g_str_equal(text, self->shown[quantity]))
        return;
    /* Otherwise the row offers to apply a text that the trainee did not type. */
    adw_entry_row_set_show_apply_button(self->entries[quantity], FALSE);
    gtk_editable_set_text(entry, text);
    adw_entry_row_set_show_apply_button(self->entries[quantity], TRUE);
    g_free(self->shown[quantity]);
    self->shown[quantity] = g_steal_pointer(&text);
}

static void show_mode(PlenumControlCard *self, PlenumMode mode)
{
    self->is_updating = TRUE;
    for (guint i = 0; i < self->n_modes; i++)
        if (self->modes[i] == mode)
            gtk_drop_down_set_selected(self->mode, i);
    self->is_updating = FALSE;
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumControlCard *self = PLENUM_CONTROL_CARD(view);
    PlenumViewState *state = state_of(self);
    if (!(change & (PLENUM_CHANGE_INPUT | PLENUM_CHANGE_RESULT)))
        return;
    double now = plenum_view_state_time_reached(state) + PLENUM_EXERCISE_DELAY;
    const PlenumTracks *tracks = plenum_view_state_tracks(state);
    for (PlenumQuantity quantity = 0; quantity < plenum_quantities.count; quantity++) {
        PlenumTrack track = plenum_tracks_find(tracks, self->element, quantity);
        if (quantity == PLENUM_QUANTITY_MODE && self->modes)
            show_mode(self, plenum_track_mode(track, now, PLENUM_SIDE_AFTER, self->modes[0]));
        else if (quantity == PLENUM_QUANTITY_PRESSURE)
            show_value(self, quantity,
                       plenum_tracks_held_pressure(tracks, self->element, now, PLENUM_SIDE_AFTER));
        else
            show_value(self, quantity, plenum_track_value(track, now, PLENUM_SIDE_AFTER));
    }
}

static void offer_modes(PlenumControlCard *self, PlenumArcType type)
{
    self->modes = g_new0(PlenumMode, plenum_modes.count);
    for (PlenumMode mode = 0; mode < plenum_modes.count; mode++)
        if (plenum_arc_type_takes_mode(type, mode))
            self->modes[self->n_modes++] = mode;
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint i = 0; i < self->n_modes; i++)
        gtk_string_list_append(labels, plenum_choice_label(&plenum_modes, self->modes[i]));
    gtk_drop_down_set_model(self->mode, G_LIST_MODEL(labels));
    g_autofree char *tooltip = g_strdup_printf(_("Mode of %s"), self->element);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->mode), tooltip);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->mode), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   tooltip, -1);
    gtk_widget_set_visible(GTK_WIDGET(self->mode), TRUE);
    g_signal_connect_swapped(self->mode, "notify::selected", G_CALLBACK(on_mode_chosen), self);
}

static void offer_quantities(PlenumControlCard *self, const PlenumNetwork *network)
{
    g_autoptr(GMenu) menu = g_menu_new();
    for (PlenumQuantity quantity = 0; quantity < plenum_quantities.count; quantity++) {
        if (quantity == PLENUM_QUANTITY_MODE ||
            !plenum_network_accepts(network, self->element, quantity))
            continue;
        g_autofree char *text = describe(quantity);
        g_autoptr(GString) label = g_string_new(text);
        g_string_replace(label, "_", "__", 0);
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "card.add", "u", quantity);
        g_menu_append_item(menu, item);
    }
    gtk_menu_button_set_menu_model(self->add, G_MENU_MODEL(menu));
    gtk_widget_set_visible(GTK_WIDGET(self->add), g_menu_model_get_n_items(G_MENU_MODEL(menu)) > 0);
}

GtkWidget *plenum_control_card_new(PlenumViewState *state, const char *element)
{
    PlenumControlCard *self = g_object_new(PLENUM_TYPE_CONTROL_CARD, NULL);
    const PlenumNetwork *network = plenum_view_state_network(state);
    int arc = plenum_network_find_arc(network, element);
    self->element = g_intern_string(element);
    gtk_label_set_text(self->title, element);
    if (arc >= 0)
        offer_modes(self, plenum_network_arc(network, arc)->type);
    offer_quantities(self, network);
    g_object_set(self, "state", state, NULL);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    for (PlenumQuantity quantity = 0; quantity < plenum_quantities.count; quantity++)
        g_free(PLENUM_CONTROL_CARD(object)->shown[quantity]);
    g_free(PLENUM_CONTROL_CARD(object)->modes);
    G_OBJECT_CLASS(plenum_control_card_parent_class)->finalize(object);
}

static void plenum_control_card_class_init(PlenumControlCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    set_signal = g_signal_new("set", PLENUM_TYPE_CONTROL_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    gtk_widget_class_install_action(widget_class, "card.add", "u", add_quantity);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/control-card.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumControlCard, title);
    gtk_widget_class_bind_template_child(widget_class, PlenumControlCard, mode);
    gtk_widget_class_bind_template_child(widget_class, PlenumControlCard, add);
    gtk_widget_class_bind_template_child(widget_class, PlenumControlCard, list);
    gtk_widget_class_bind_template_callback(widget_class, select_element);
}

static void plenum_control_card_init(PlenumControlCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
