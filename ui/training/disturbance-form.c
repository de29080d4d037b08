#include "disturbance-form.h"

#include "parts-private.h"
#include "training/disturbance.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _PlenumDisturbanceForm {
    PlenumView parent_instance;
    GtkDropDown *kind;
    GtkDropDown *element;
    GtkEditable *from;
    GtkEditable *until;
    GtkEditable *extra;
    GtkLabel *extra_unit;
    GtkLabel *problem;
};

G_DEFINE_FINAL_TYPE(PlenumDisturbanceForm, plenum_disturbance_form, PLENUM_TYPE_VIEW)

static void offer_elements(PlenumDisturbanceForm *self)
{
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    PlenumDisturbanceKind kind = gtk_drop_down_get_selected(self->kind);
    double time;
    if (!plenum_time_parse(gtk_editable_get_text(self->from), &time, NULL))
        time = 0;
    g_autoptr(GPtrArray) ids = plenum_disturbance_list_elements(
        plenum_view_state_network(state), plenum_view_state_scenario(state), kind, time);
    plenum_parts_offer_ids(self->element, ids);
    gtk_widget_set_visible(GTK_WIDGET(self->extra), kind == PLENUM_DISTURBANCE_PEAK);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "disturbance.add", ids->len > 0);
}

static gboolean read_form(PlenumDisturbanceForm *self, PlenumDisturbance *disturbance,
                          GError **error)
{
    const PlenumUnits *units = plenum_view_state_units(plenum_view_get_state(PLENUM_VIEW(self)));
    const char *from = gtk_editable_get_text(self->from);
    const char *until = gtk_editable_get_text(self->until);
    const char *extra = gtk_editable_get_text(self->extra);
    *disturbance = (PlenumDisturbance){
        gtk_drop_down_get_selected(self->kind),
        gtk_string_object_get_string(gtk_drop_down_get_selected_item(self->element)), 0, NAN, 0};
    /* What is left empty gets the engine's own word on what is missing. */
    return (!*from || plenum_time_parse(from, &disturbance->from, error)) &&
           (!*until || plenum_time_parse(until, &disturbance->until, error)) &&
           (!*extra || disturbance->kind != PLENUM_DISTURBANCE_PEAK ||
            plenum_units_parse(units, PLENUM_DIMENSION_FLOW, extra, &disturbance->extra, error));
}

static void add(GtkWidget *widget, const char *action, GVariant *parameter)
{
    PlenumDisturbanceForm *self = PLENUM_DISTURBANCE_FORM(widget);
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    PlenumDisturbance disturbance;
    PlenumCase *draft;
    g_autoptr(GError) error = NULL;
    PlenumScenario *scenario = plenum_view_state_begin_edit(state, _("Add Disturbance"), &draft);
    if (read_form(self, &disturbance, &error) &&
        plenum_disturbance_add(draft->network, scenario, &disturbance, &error)) {
        plenum_view_state_commit(state);
        gtk_editable_set_text(self->from, "");
        gtk_editable_set_text(self->until, "");
    } else {
        plenum_view_state_abandon(state);
        gtk_label_set_text(self->problem, error->message);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->problem), error != NULL);
}

static void on_entered(GtkWidget *self)
{
    gtk_widget_activate_action(self, "disturbance.add", NULL);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumDisturbanceForm *self = PLENUM_DISTURBANCE_FORM(view);
    if (!(change & PLENUM_CHANGE_INPUT))
        return;
    gtk_label_set_text(self->extra_unit,
                       plenum_units_symbol(plenum_view_state_units(plenum_view_get_state(view)),
                                           PLENUM_DIMENSION_FLOW));
    offer_elements(self);
}

static void plenum_disturbance_form_class_init(PlenumDisturbanceFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_install_action(widget_class, "disturbance.add", NULL, add);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/plenum/Plenum/disturbance-form.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, kind);
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, element);
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, from);
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, until);
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, extra);
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, extra_unit);
    gtk_widget_class_bind_template_child(widget_class, PlenumDisturbanceForm, problem);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
}

static void plenum_disturbance_form_init(PlenumDisturbanceForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) kinds = gtk_string_list_new(NULL);
    for (guint i = 0; i < plenum_disturbance_kinds.count; i++)
        gtk_string_list_append(kinds, plenum_choice_label(&plenum_disturbance_kinds, i));
    gtk_drop_down_set_model(self->kind, G_LIST_MODEL(kinds));
    g_signal_connect_swapped(self->kind, "notify::selected", G_CALLBACK(offer_elements), self);
    g_signal_connect_swapped(self->from, "changed", G_CALLBACK(offer_elements), self);
}
