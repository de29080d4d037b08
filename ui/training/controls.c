#include "controls.h"

#include "control-card.h"
#include "training/exercise.h"

#include <glib/gi18n-lib.h>

#define MOST_CARDS 4 /* that are shown whatever is selected */

struct _PlenumControls {
    PlenumView parent_instance;
    GtkBox *box;
    GtkWidget *hint;
    GPtrArray *pinned; /* ids */
    GtkWidget *selected_card;
};

G_DEFINE_FINAL_TYPE(PlenumControls, plenum_controls, PLENUM_TYPE_VIEW)

static guint set_signal;

static void pass_on(PlenumControls *self, const PlenumRow *row)
{
    g_signal_emit(self, set_signal, 0, row);
}

static GtkWidget *add_card(PlenumControls *self, const char *element)
{
    GtkWidget *card = plenum_control_card_new(plenum_view_get_state(PLENUM_VIEW(self)), element);
    g_signal_connect_swapped(card, "set", G_CALLBACK(pass_on), self);
    gtk_box_insert_child_after(self->box, card, gtk_widget_get_prev_sibling(self->hint));
    return card;
}

static void pin_cards(PlenumControls *self, const PlenumNetwork *network,
                      const PlenumScenario *scenario)
{
    const GArray *controls = scenario->exercise.controls;
    for (GtkWidget *card; (card = gtk_widget_get_prev_sibling(self->hint));)
        gtk_box_remove(self->box, card);
    self->selected_card = NULL;
    g_ptr_array_set_size(self->pinned, 0);
    for (guint i = 0; i < controls->len; i++)
        g_ptr_array_add(self->pinned, g_array_index(controls, gpointer, i));
    for (guint i = 0; !controls->len && i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (plenum_arc_type_has_mode(arc->type) && plenum_exercise_permits(scenario, arc->id))
            g_ptr_array_add(self->pinned, (gpointer)arc->id);
    }
    if (self->pinned->len > MOST_CARDS)
        g_ptr_array_set_size(self->pinned, 0);
    for (guint i = 0; i < self->pinned->len; i++)
        add_card(self, g_ptr_array_index(self->pinned, i));
    if (scenario->exercise.briefing && !controls->len)
        gtk_label_set_text(GTK_LABEL(self->hint), _("This exercise leaves nothing to operate."));
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumControls *self = PLENUM_CONTROLS(view);
    PlenumViewState *state = plenum_view_get_state(view);
    const PlenumNetwork *network = plenum_view_state_network(state);
    const PlenumScenario *scenario = plenum_view_state_scenario(state);
    const char *id = plenum_view_state_selection(state);
    if (!(change & PLENUM_CHANGE_SELECTION))
        return;
    if (change & PLENUM_CHANGE_CASE)
        pin_cards(self, network, scenario);

    if (self->selected_card)
        gtk_box_remove(self->box, g_steal_pointer(&self->selected_card));
    if (id && plenum_exercise_permits(scenario, id) && !g_ptr_array_find(self->pinned, id, NULL) &&
        (plenum_view_state_selected_node(state) >= 0 ||
         plenum_network_accepts(network, id, PLENUM_QUANTITY_MODE)))
        self->selected_card = add_card(self, id);
    gtk_widget_set_visible(self->hint, !self->pinned->len && !self->selected_card);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(PLENUM_CONTROLS(object)->pinned);
    G_OBJECT_CLASS(plenum_controls_parent_class)->finalize(object);
}

static void plenum_controls_class_init(PlenumControlsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    set_signal = g_signal_new("set", PLENUM_TYPE_CONTROLS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void plenum_controls_init(PlenumControls *self)
{
    self->pinned = g_ptr_array_new();
    self->box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10, NULL);
    self->hint =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "label",
                     _("Select an element that you may operate to change its settings."), NULL);
    gtk_widget_add_css_class(self->hint, "dim-label");
    gtk_box_append(self->box, self->hint);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->box));
}
