#include "runs-view.h"

#include "dialogs.h"
#include "scenarios.h"

#include <glib/gi18n-lib.h>

typedef void (*RunFunc)(PlenumRunsView *self, PlenumRunRecord *record, PlenumResult *result);

struct _PlenumRunsView {
    PlenumView parent_instance;
    PlenumDocument *document;
    GPtrArray *items;          /* the GtkListItem that are bound */
    PlenumRunRecord *overlaid; /* or NULL; it counts while the state's overlay is its result */
    PlenumResult *overlay;
    PlenumRunRecord *shown; /* likewise, for the state's result */
    PlenumResult *shown_result;
    GtkStack *pages;
    GtkSingleSelection *selection;
};

G_DEFINE_FINAL_TYPE(PlenumRunsView, plenum_runs_view, PLENUM_TYPE_VIEW)

static PlenumViewState *state_of(PlenumRunsView *self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

static GtkWindow *window_of(PlenumRunsView *self)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static PlenumRunRecord *selected(PlenumRunsView *self)
{
    return gtk_single_selection_get_selected_item(self->selection);
}

static char *describe(const PlenumRunRecord *record)
{
    g_autofree char *date = g_date_time_format(record->date, "%x %R");
    g_autofree char *end = plenum_time_format(record->end_time);
    g_autofree char *alarms = record->n_alarms
                                  ? g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u alarm",
                                                                "%u alarms", record->n_alarms),
                                                    record->n_alarms)
                                  : g_strdup(_("no alarms"));
    g_autofree char *stop = record->outcome == PLENUM_OUTCOME_COMPLETE
                                ? NULL
                                : g_strdup_printf(_("stopped at %s"), end);
    return g_strjoin(" · ", record->number ? date : _("Not stored in a project"), alarms, stop,
                     NULL);
}

static GtkWidget *part(GtkListItem *item, const char *name)
{
    return GTK_WIDGET(gtk_builder_get_object(g_object_get_data(G_OBJECT(item), "parts"), name));
}

static void update_marks(GtkListItem *item, PlenumRunsView *self)
{
    PlenumRunRecord *record = gtk_list_item_get_item(item);
    gtk_widget_set_visible(
        part(item, "stale"),
        plenum_run_record_is_stale(record, plenum_view_state_case(state_of(self))));
    gtk_widget_set_visible(part(item, "shown"), record == self->shown);
    gtk_widget_set_visible(part(item, "overlaid"), record == self->overlaid);
}

static void setup_item(PlenumRunsView *self, GtkListItem *item)
{
    g_object_set_data_full(G_OBJECT(item), "parts",
                           gtk_builder_new_from_resource("/org/plenum/Plenum/run-row.ui"),
                           g_object_unref);
    gtk_list_item_set_child(item, part(item, "row"));
}

static void bind_item(PlenumRunsView *self, GtkListItem *item)
{
    PlenumRunRecord *record = gtk_list_item_get_item(item);
    g_autofree char *name = plenum_run_record_name(record);
    g_autofree char *title = g_strjoin(" · ", name, record->scenario, NULL);
    g_autofree char *valid = g_utf8_make_valid(title, -1);
    g_autofree char *details = describe(record);
    gtk_label_set_text(GTK_LABEL(part(item, "title")), valid);
    gtk_label_set_text(GTK_LABEL(part(item, "details")), details);
    g_ptr_array_add(self->items, item);
    update_marks(item, self);
}

static void unbind_item(PlenumRunsView *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->items, item);
}

static void update(PlenumRunsView *self)
{
    PlenumRunRecord *record = selected(self);
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_stack_set_visible_child_name(self->pages, record ? "list" : "empty");
    gtk_widget_action_set_enabled(
        widget, "runs.delete",
        record && !(record->number && plenum_document_is_read_only(self->document)));
    g_object_notify(G_OBJECT(self), "overlaid");
    if (gtk_widget_get_mapped(widget))
        g_ptr_array_foreach(self->items, (GFunc)update_marks, self);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumRunsView *self = PLENUM_RUNS_VIEW(view);
    if (!(change & PLENUM_CHANGE_RESULT))
        return;
    if (self->overlay != plenum_view_state_overlay(state_of(self))) {
        g_clear_object(&self->overlaid);
        g_clear_pointer(&self->overlay, plenum_result_unref);
    }
    if (self->shown_result != plenum_view_state_result(state_of(self))) {
        g_clear_object(&self->shown);
        g_clear_pointer(&self->shown_result, plenum_result_unref);
    }
    update(self);
}

typedef struct {
    PlenumRunsView *view;
    PlenumRunRecord *record;
    RunFunc func;
} Errand;

static void on_loaded(GObject *document, GAsyncResult *outcome, gpointer data)
{
    g_autofree Errand *errand = data;
    g_autoptr(PlenumRunsView) self = errand->view;
    g_autoptr(PlenumRunRecord) record = errand->record;
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumResult) result =
        plenum_document_load_run_finish(PLENUM_DOCUMENT(document), outcome, &error);
    if (!window_of(self) || !gtk_widget_get_realized(GTK_WIDGET(window_of(self))))
        return;
    if (result)
        errand->func(self, record, result);
    else
        plenum_tell_failure(window_of(self), _("The Run Could Not Be Read"), error->message);
}

static void with_selected_run(GtkWidget *widget, RunFunc func)
{
    PlenumRunsView *self = PLENUM_RUNS_VIEW(widget);
    if (!selected(self))
        return;
    Errand *errand = g_new(Errand, 1);
    *errand = (Errand){g_object_ref(self), g_object_ref(selected(self)), func};
    plenum_document_load_run_async(self->document, errand->record, on_loaded, errand);
}

static void show_run(PlenumRunsView *self, PlenumRunRecord *record, PlenumResult *result)
{
    int index = plenum_case_find_scenario(plenum_view_state_case(state_of(self)), record->scenario);
    if (index >= 0)
        plenum_view_state_set_scenario_index(state_of(self), index);
    g_signal_emit_by_name(self, "show-run", result);
    g_set_object(&self->shown, record);
    g_clear_pointer(&self->shown_result, plenum_result_unref);
    self->shown_result = plenum_result_ref(result);
    update(self);
}

static void overlay_run(PlenumRunsView *self, PlenumRunRecord *record, PlenumResult *result)
{
    g_autofree char *name = plenum_run_record_name(record);
    g_set_object(&self->overlaid, record);
    g_clear_pointer(&self->overlay, plenum_result_unref);
    self->overlay = plenum_result_ref(result);
    plenum_view_state_set_overlay(state_of(self), result, name);
}

static void compare_run(PlenumRunsView *self, PlenumRunRecord *record, PlenumResult *result)
{
    overlay_run(self, record, result);
    g_signal_emit_by_name(self, "compared");
}

static void continue_run(PlenumRunsView *self, PlenumRunRecord *record, PlenumResult *result)
{
    plenum_scenarios_continue(window_of(self), state_of(self), result,
                              record == self->shown ? plenum_view_state_time(state_of(self))
                                                    : G_MAXDOUBLE);
}

static void show(GtkWidget *widget, const char *name, GVariant *parameter)
{
    with_selected_run(widget, show_run);
}

static void on_row_activated(GtkWidget *widget)
{
    with_selected_run(widget, show_run);
}

static void compare(GtkWidget *widget, const char *name, GVariant *parameter)
{
    with_selected_run(widget, compare_run);
}

static void go_on(GtkWidget *widget, const char *name, GVariant *parameter)
{
    with_selected_run(widget, continue_run);
}

static void restore(GtkWidget *widget, const char *name, GVariant *parameter)
{
    PlenumRunsView *self = PLENUM_RUNS_VIEW(widget);
    if (selected(self) && selected(self)->input)
        plenum_scenarios_adopt(state_of(self), plenum_case_scenario(selected(self)->input, 0),
                               _("Restore Scenario"));
}

static void on_delete_agreed(PlenumRunsView *self, const char *response, GObject *dialog)
{
    PlenumRunRecord *record = g_object_get_data(dialog, "record");
    if (record == self->overlaid)
        plenum_view_state_set_overlay(state_of(self), NULL, NULL);
    plenum_document_delete_run(self->document, record);
}

static void delete_run(GtkWidget *widget, const char *name, GVariant *parameter)
{
    PlenumRunsView *self = PLENUM_RUNS_VIEW(widget);
    g_autofree char *run = plenum_run_record_name(selected(self));
    g_autofree char *body = g_strdup_printf(_("“%s” will be gone for good."), run);
    AdwMessageDialog *dialog = plenum_question_new(window_of(self), _("Delete the Run?"), body,
                                                   NULL, _("_Delete"), ADW_RESPONSE_DESTRUCTIVE);
    g_object_set_data_full(G_OBJECT(dialog), "record", g_object_ref(selected(self)),
                           g_object_unref);
    g_signal_connect_swapped(dialog, "response::accept", G_CALLBACK(on_delete_agreed), self);
    gtk_window_present(GTK_WINDOW(dialog));
}

void plenum_runs_view_set_document(PlenumRunsView *self, PlenumDocument *document)
{
    g_set_object(&self->document, document);
    gtk_single_selection_set_model(self->selection, plenum_document_runs(document));
    update(self);
}

/* The property "overlaid" is about the selected run, and stands behind the toggle button. */
static void get_overlaid(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    PlenumRunsView *self = PLENUM_RUNS_VIEW(object);
    g_value_set_boolean(value, self->overlaid && self->overlaid == selected(self));
}

static void set_overlaid(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    if (g_value_get_boolean(value))
        with_selected_run(GTK_WIDGET(object), overlay_run);
    else
        plenum_view_state_set_overlay(state_of(PLENUM_RUNS_VIEW(object)), NULL, NULL);
}

static void finalize(GObject *object)
{
    PlenumRunsView *self = PLENUM_RUNS_VIEW(object);
    g_clear_object(&self->document);
    g_clear_object(&self->overlaid);
    g_clear_object(&self->shown);
    g_clear_pointer(&self->overlay, plenum_result_unref);
    g_clear_pointer(&self->shown_result, plenum_result_unref);
    g_ptr_array_unref(self->items);
    G_OBJECT_CLASS(plenum_runs_view_parent_class)->finalize(object);
}

static void plenum_runs_view_class_init(PlenumRunsViewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->get_property = get_overlaid;
    object_class->set_property = set_overlaid;
    object_class->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    g_object_class_install_property(
        object_class, 1,
        g_param_spec_boolean("overlaid", NULL, NULL, FALSE,
                             G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS));
    g_signal_new("show-run", PLENUM_TYPE_RUNS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
    g_signal_new("compared", PLENUM_TYPE_RUNS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);

    gtk_widget_class_install_action(widget_class, "runs.show", NULL, show);
    gtk_widget_class_install_property_action(widget_class, "runs.overlay", "overlaid");
    gtk_widget_class_install_action(widget_class, "runs.compare", NULL, compare);
    gtk_widget_class_install_action(widget_class, "runs.continue", NULL, go_on);
    gtk_widget_class_install_action(widget_class, "runs.restore", NULL, restore);
    gtk_widget_class_install_action(widget_class, "runs.delete", NULL, delete_run);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Delete, 0, "runs.delete", NULL);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/runs-view.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumRunsView, pages);
    gtk_widget_class_bind_template_child(widget_class, PlenumRunsView, selection);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, setup_item);
    gtk_widget_class_bind_template_callback(widget_class, bind_item);
    gtk_widget_class_bind_template_callback(widget_class, unbind_item);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void plenum_runs_view_init(PlenumRunsView *self)
{
    self->items = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
