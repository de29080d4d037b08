#include "exercise-editor.h"

#include "desk.h"
#include "disturbance-form.h"
#include "edit/operations.h"
#include "elements.h"
#include "parts-private.h"
#include "tables.h"

#include <glib/gi18n-lib.h>

struct _PlenumExerciseEditor {
    PlenumView parent_instance;
    GtkTextBuffer *briefing;
    GtkListBox *controls;
    GtkDropDown *candidates;
    GtkListBox *disturbances;
    PlenumView *form;
    PlenumView *limits;
    gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(PlenumExerciseEditor, plenum_exercise_editor, PLENUM_TYPE_VIEW)

static PlenumViewState *state_of(gpointer self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

static char *typed_briefing(PlenumExerciseEditor *self)
{
    char *text;
    g_object_get(self->briefing, "text", &text, NULL);
    return text;
}

static void on_briefing_changed(PlenumExerciseEditor *self)
{
    if (self->is_updating)
        return;
    g_autofree char *text = typed_briefing(self);
    PlenumScenario *scenario =
        plenum_view_state_begin_edit(state_of(self), _("Edit Briefing"), NULL);
    g_free(scenario->exercise.briefing);
    scenario->exercise.briefing = *text ? g_steal_pointer(&text) : NULL;
    plenum_view_state_commit_merged(state_of(self), "briefing");
}

static void add_control(GtkWidget *widget, const char *action, GVariant *parameter)
{
    GtkStringObject *item =
        gtk_drop_down_get_selected_item(PLENUM_EXERCISE_EDITOR(widget)->candidates);
    const char *id = g_intern_string(gtk_string_object_get_string(item));
    PlenumScenario *scenario =
        plenum_view_state_begin_edit(state_of(widget), _("Add Control"), NULL);
    g_array_append_val(scenario->exercise.controls, id);
    plenum_view_state_commit(state_of(widget));
}

static void remove_control(GtkWidget *widget, const char *action, GVariant *index)
{
    PlenumScenario *scenario =
        plenum_view_state_begin_edit(state_of(widget), _("Remove Control"), NULL);
    g_array_remove_index(scenario->exercise.controls, g_variant_get_uint32(index));
    plenum_view_state_commit(state_of(widget));
}

static void remove_row(GtkWidget *widget, const char *action, GVariant *index)
{
    guint row = g_variant_get_uint32(index);
    PlenumScenario *scenario =
        plenum_view_state_begin_edit(state_of(widget), _("Remove Hidden Row"), NULL);
    plenum_edit_delete_rows(scenario, &row, 1);
    plenum_view_state_commit(state_of(widget));
}

static void try_it(GtkWidget *widget, const char *action, GVariant *parameter)
{
    PlenumViewState *state = state_of(widget);
    GApplication *application = g_application_get_default();
    plenum_desk_open(GTK_IS_APPLICATION(application) ? GTK_APPLICATION(application) : NULL,
                     plenum_view_state_case(state), plenum_view_state_scenario(state),
                     plenum_view_state_units(state));
}

static void append_removable(GtkListBox *list, AdwActionRow *row, const char *action, guint index)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "tooltip-text",
                     _("Remove"), "valign", GTK_ALIGN_CENTER, "has-frame", FALSE, "action-target",
                     g_variant_new_uint32(index), "action-name", action, NULL);
    adw_action_row_add_suffix(row, button);
    gtk_list_box_append(list, GTK_WIDGET(row));
}

static void show_controls(PlenumExerciseEditor *self, PlenumViewState *state)
{
    const PlenumNetwork *network = plenum_view_state_network(state);
    const GArray *controls = plenum_view_state_scenario(state)->exercise.controls;
    g_autoptr(GPtrArray) candidates = g_ptr_array_new();
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_arc_type_has_mode(plenum_network_arc(network, i)->type))
            g_ptr_array_add(candidates, (gpointer)plenum_network_arc(network, i)->id);
    for (guint i = 0; i < network->nodes->len; i++)
        g_ptr_array_add(candidates, (gpointer)plenum_network_node(network, i)->id);

    plenum_list_box_clear(self->controls);
    for (guint i = 0; i < controls->len; i++) {
        const char *id = g_array_index(controls, const char *, i);
        g_ptr_array_remove(candidates, (gpointer)id);
        append_removable(self->controls, plenum_parts_row(id, plenum_element_kind(network, id)),
                         "exercise.remove-control", i);
    }
    if (!controls->len)
        plenum_parts_add_note(self->controls, _("None yet, so the trainee can only watch."));
    plenum_parts_offer_ids(self->candidates, candidates);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "exercise.add-control", candidates->len > 0);
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    const PlenumRow *first = *(const PlenumRow *const *)a, *second = *(const PlenumRow *const *)b;
    return (first->time > second->time) - (first->time < second->time);
}

static void show_disturbances(PlenumExerciseEditor *self, PlenumViewState *state)
{
    const GArray *timeline = plenum_view_state_scenario(state)->timeline;
    g_autoptr(GPtrArray) hidden = g_ptr_array_new();
    for (guint i = 0; i < timeline->len; i++)
        if (g_array_index(timeline, PlenumRow, i).hidden)
            g_ptr_array_add(hidden, &g_array_index(timeline, PlenumRow, i));
    g_ptr_array_sort(hidden, compare_times);

    plenum_list_box_clear(self->disturbances);
    for (guint i = 0; i < hidden->len; i++) {
        const PlenumRow *row = g_ptr_array_index(hidden, i);
        append_removable(self->disturbances,
                         plenum_parts_timeline_row(row, plenum_view_state_units(state)),
                         "exercise.remove-row", row - &g_array_index(timeline, PlenumRow, 0));
    }
    if (!hidden->len)
        plenum_parts_add_note(self->disturbances, _("Nothing unforeseen happens yet."));
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumExerciseEditor *self = PLENUM_EXERCISE_EDITOR(view);
    PlenumViewState *state = state_of(self);
    if (!plenum_view_get_state(self->form)) {
        g_object_set(self->form, "state", state, NULL);
        g_object_set(self->limits, "state", state, NULL);
    }
    if (!(change & PLENUM_CHANGE_INPUT))
        return;
    gtk_widget_set_sensitive(GTK_WIDGET(self), plenum_view_state_editor(state) != NULL);

    const char *briefing = plenum_view_state_scenario(state)->exercise.briefing;
    g_autofree char *typed = typed_briefing(self);
    self->is_updating = TRUE;
    if (!g_str_equal(typed, briefing ? briefing : ""))
        gtk_text_buffer_set_text(self->briefing, briefing ? briefing : "", -1);
    self->is_updating = FALSE;
    show_controls(self, state);
    show_disturbances(self, state);
}

static void plenum_exercise_editor_class_init(PlenumExerciseEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_install_action(widget_class, "exercise.add-control", NULL, add_control);
    gtk_widget_class_install_action(widget_class, "exercise.remove-control", "u", remove_control);
    gtk_widget_class_install_action(widget_class, "exercise.remove-row", "u", remove_row);
    gtk_widget_class_install_action(widget_class, "exercise.try", NULL, try_it);
    g_type_ensure(PLENUM_TYPE_DISTURBANCE_FORM);
    g_type_ensure(PLENUM_TYPE_LIMITS_TABLE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/plenum/Plenum/exercise-editor.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumExerciseEditor, briefing);
    gtk_widget_class_bind_template_child(widget_class, PlenumExerciseEditor, controls);
    gtk_widget_class_bind_template_child(widget_class, PlenumExerciseEditor, candidates);
    gtk_widget_class_bind_template_child(widget_class, PlenumExerciseEditor, disturbances);
    gtk_widget_class_bind_template_child(widget_class, PlenumExerciseEditor, form);
    gtk_widget_class_bind_template_child(widget_class, PlenumExerciseEditor, limits);
    gtk_widget_class_bind_template_callback(widget_class, on_briefing_changed);
}

static void plenum_exercise_editor_init(PlenumExerciseEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
