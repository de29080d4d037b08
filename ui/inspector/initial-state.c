#include "initial-state.h"

#include <glib/gi18n-lib.h>

struct _PlenumInitialState {
    PlenumView parent_instance;
    GtkLabel *text;
    GtkWidget *select_given;
    GtkWidget *use_cursor;
    GtkWidget *use_steady;
};

G_DEFINE_FINAL_TYPE(PlenumInitialState, plenum_initial_state, PLENUM_TYPE_VIEW)

static void on_select_given(PlenumView *view)
{
    PlenumViewState *state = plenum_view_get_state(view);
    const PlenumInitial *initial = &plenum_view_state_scenario(state)->initial;
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (guint i = 0; i < initial->pressures->len; i++)
        g_ptr_array_add(ids,
                        (gpointer)g_array_index(initial->pressures, PlenumStartValue, i).element);
    for (guint i = 0; i < initial->modes->len; i++)
        g_ptr_array_add(ids, (gpointer)g_array_index(initial->modes, PlenumStartMode, i).arc);
    /* The inspector turns to a selection only when it changes. */
    plenum_view_state_select(state, NULL);
    plenum_view_state_select_many(state, ids);
}

static void on_use_cursor(PlenumView *view)
{
    PlenumViewState *state = plenum_view_get_state(view);
    PlenumScenario *scenario = plenum_view_state_begin_edit(state, _("Change Initial State"), NULL);
    plenum_scenario_start_from(scenario, plenum_view_state_result(state),
                               plenum_view_state_sample(state));
    plenum_view_state_commit(state);
}

static void on_use_steady(PlenumView *view)
{
    PlenumViewState *state = plenum_view_get_state(view);
    PlenumScenario *scenario = plenum_view_state_begin_edit(state, _("Change Initial State"), NULL);
    g_array_set_size(scenario->initial.state_pressures, 0);
    g_array_set_size(scenario->initial.state_flows, 0);
    plenum_view_state_commit(state);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumInitialState *self = PLENUM_INITIAL_STATE(view);
    PlenumViewState *state = plenum_view_get_state(view);
    const PlenumInitial *initial = &plenum_view_state_scenario(state)->initial;
    gboolean is_steady = !initial->state_pressures->len,
             is_editable = plenum_view_state_editor(state) != NULL;
    if (change & PLENUM_CHANGE_INPUT)
        gtk_label_set_text(self->text,
                           is_steady ? _("A run starts from the steady state of time 0. Where no "
                                         "node holds a pressure, one needs an initial pressure.")
                                     : _("A run starts from a stored state: a pressure for each "
                                         "node and a flow for each arc."));
    gtk_widget_set_visible(self->select_given,
                           is_steady && initial->pressures->len + initial->modes->len > 0);
    gtk_widget_set_visible(self->use_steady, is_editable && !is_steady);
    gtk_widget_set_visible(self->use_cursor, is_editable);
    gtk_widget_set_sensitive(self->use_cursor, plenum_view_state_sample(state) &&
                                                   plenum_view_state_result_fits(state));
}

static void plenum_initial_state_class_init(PlenumInitialStateClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/plenum/Plenum/initial-state.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumInitialState, text);
    gtk_widget_class_bind_template_child(widget_class, PlenumInitialState, select_given);
    gtk_widget_class_bind_template_child(widget_class, PlenumInitialState, use_cursor);
    gtk_widget_class_bind_template_child(widget_class, PlenumInitialState, use_steady);
    gtk_widget_class_bind_template_callback(widget_class, on_select_given);
    gtk_widget_class_bind_template_callback(widget_class, on_use_cursor);
    gtk_widget_class_bind_template_callback(widget_class, on_use_steady);
}

static void plenum_initial_state_init(PlenumInitialState *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
