#include "debrief-view.h"

#include "dialogs.h"
#include "pages.h"
#include "parts-private.h"
#include "plots.h"

#include <glib/gi18n-lib.h>

#define MOST_ROWS 100 /* of a list of changes; the PDF has them all */

struct _PlenumDebriefView {
    AdwBin parent_instance;
    PlenumViewState *state;
    AdwWindowTitle *heading;
    GtkImage *verdict_icon;
    GtkLabel *verdict;
    GtkLabel *own_minutes;
    GtkLabel *own_changes;
    GtkLabel *plan_minutes;
    GtkLabel *plan_changes;
    GtkSpinner *spinner;
    GtkLabel *plan_note;
    AdwExpanderRow *answer_row;
    GtkLabel *answer;
    GtkListBox *own_list;
    GtkWidget *plan_group;
    GtkListBox *plan_list;
    GtkDropDown *element;
    GCancellable *cancellable;
    PlenumDebrief *debrief; /* NULL while the optimizer works */
};

G_DEFINE_FINAL_TYPE(PlenumDebriefView, plenum_debrief_view, ADW_TYPE_BIN)

static guint message_signal;

static void show_day(PlenumDebriefView *self, const PlenumScenario *exercise, PlenumResult *result,
                     GtkLabel *minutes, GtkLabel *count, GtkListBox *list)
{
    PlenumScore score = plenum_score(exercise, result);
    g_autofree char *minutes_text = g_strdup_printf("%u", plenum_score_whole_minutes(score));
    g_autofree char *count_text = g_strdup_printf("%u", score.changes);
    gtk_label_set_text(minutes, minutes_text);
    gtk_label_set_text(count, count_text);

    g_autoptr(GArray) changes = plenum_score_list_changes(exercise, plenum_result_input(result));
    plenum_list_box_clear(list);
    for (guint i = 0; i < MIN(changes->len, MOST_ROWS); i++)
        gtk_list_box_append(
            list, GTK_WIDGET(plenum_parts_timeline_row(&g_array_index(changes, PlenumRow, i),
                                                       plenum_view_state_units(self->state))));
    if (changes->len > MOST_ROWS)
        plenum_parts_add_note(list, _("The PDF lists the rest."));
    else if (!changes->len)
        plenum_parts_add_note(list, _("There are no changes."));
}

static void show_plan(PlenumDebriefView *self)
{
    const PlenumDebrief *debrief = self->debrief;
    PlenumResult *planned = debrief ? debrief->planned : NULL;
    const char *note = _("The optimizer is planning the same day…");
    if (debrief)
        note = planned
                   ? _("The optimizer knew the whole day beforehand. The simulator has verified "
                       "its plan.")
                   : debrief->no_plan;
    gtk_label_set_text(self->plan_note, note);
    gtk_label_set_text(self->plan_minutes, "–");
    gtk_label_set_text(self->plan_changes, "–");
    if (planned)
        show_day(self, debrief->exercise, planned, self->plan_minutes, self->plan_changes,
                 self->plan_list);
    plenum_view_state_set_overlay(self->state, planned, _("optimizer"));
    gtk_widget_set_visible(self->plan_group, planned != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), !debrief);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "debrief.export", debrief != NULL);
}

typedef struct {
    PlenumScenario *exercise;
    PlenumResult *played;
} Day;

static void free_day(gpointer data)
{
    Day *day = data;
    plenum_scenario_free(day->exercise);
    plenum_result_unref(day->played);
    g_free(day);
}

static void plan(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Day *day = data;
    g_task_return_pointer(task, plenum_debrief_new(day->exercise, day->played, cancellable),
                          (GDestroyNotify)plenum_debrief_free);
}

static void on_planned(GObject *source, GAsyncResult *result, gpointer data)
{
    /* NULL once cancelled, when the view may be gone. */
    PlenumDebrief *debrief = g_task_propagate_pointer(G_TASK(result), NULL);
    if (!debrief)
        return;
    PlenumDebriefView *self = data;
    self->debrief = debrief;
    show_plan(self);
}

static void stop_planning(PlenumDebriefView *self)
{
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
}

static void start_planning(PlenumDebriefView *self, const PlenumScenario *exercise,
                           PlenumResult *played)
{
    stop_planning(self);
    g_clear_pointer(&self->debrief, plenum_debrief_free);
    self->cancellable = g_cancellable_new();
    Day day = {plenum_scenario_copy(exercise), plenum_result_ref(played)};
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_planned, self);
    g_task_set_task_data(task, g_memdup2(&day, sizeof day), free_day);
    g_task_run_in_thread(task, plan);
    show_plan(self);
}

static void show_verdict(PlenumDebriefView *self, PlenumScore score, PlenumResult *played)
{
    g_autofree char *verdict = plenum_score_verdict(score, played);
    gtk_label_set_text(self->verdict, verdict);
    gtk_image_set_from_icon_name(self->verdict_icon, score.passed ? "object-select-symbolic"
                                                                  : "dialog-warning-symbolic");
    gtk_widget_set_css_classes(GTK_WIDGET(self->verdict_icon),
                               (const char *[]){score.passed ? "success" : "error", NULL});
}

void plenum_debrief_view_show(PlenumDebriefView *self, const PlenumScenario *exercise,
                              const PlenumScenario *answer, PlenumResult *played,
                              const PlenumUnits *units)
{
    const PlenumCase *input = plenum_result_input(played);
    plenum_view_state_set_units(self->state, units->pressure, units->flow);
    plenum_view_state_set_input(self->state, input, plenum_case_scenario(input, 0));
    plenum_view_state_set_result(self->state, played);
    adw_window_title_set_subtitle(self->heading, input->name);
    show_verdict(self, plenum_score(exercise, played), played);
    show_day(self, exercise, played, self->own_minutes, self->own_changes, self->own_list);

    const char *explanation = answer ? answer->exercise.briefing : NULL;
    gtk_label_set_text(self->answer, explanation);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->answer_row)),
                           explanation != NULL);

    g_autoptr(GPtrArray) ids = plenum_debrief_list_elements(exercise, played);
    if (!ids->len && plenum_view_state_selection(self->state))
        g_ptr_array_add(ids, (gpointer)plenum_view_state_selection(self->state));
    plenum_parts_offer_ids(self->element, ids);
    start_planning(self, exercise, played);
}

static void on_element_chosen(PlenumDebriefView *self)
{
    GtkStringObject *item = gtk_drop_down_get_selected_item(self->element);
    if (item)
        plenum_view_state_select(self->state, gtk_string_object_get_string(item));
}

static void write_pdf(GtkWidget *widget, const char *path)
{
    PlenumDebriefView *self = PLENUM_DEBRIEF_VIEW(widget);
    if (!path)
        return;
    g_autoptr(GError) error = NULL;
    plenum_pages_write_debrief(self->debrief, plenum_view_state_units(self->state), path, &error);
    g_signal_emit(self, message_signal, 0, error ? error->message : _("The debrief is exported"));
}

static void export(GtkWidget *widget, const char *action, GVariant *parameter)
{
    PlenumFileQuestion question = {.action = GTK_FILE_CHOOSER_ACTION_SAVE,
                                   .title = _("Export the Debrief"),
                                   .filter = "PDF",
                                   .endings = "pdf",
                                   .name = _("Debrief")};
    plenum_ask_for_file(widget, &question, write_pdf);
}

static void unmap(GtkWidget *widget)
{
    stop_planning(PLENUM_DEBRIEF_VIEW(widget));
    GTK_WIDGET_CLASS(plenum_debrief_view_parent_class)->unmap(widget);
}

static void finalize(GObject *object)
{
    PlenumDebriefView *self = PLENUM_DEBRIEF_VIEW(object);
    stop_planning(self);
    plenum_debrief_free(self->debrief);
    G_OBJECT_CLASS(plenum_debrief_view_parent_class)->finalize(object);
}

static void plenum_debrief_view_class_init(PlenumDebriefViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    widget_class->unmap = unmap;
    message_signal = g_signal_new("message", PLENUM_TYPE_DEBRIEF_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    gtk_widget_class_install_action(widget_class, "debrief.export", NULL, export);
    g_type_ensure(PLENUM_TYPE_PLOTS);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/debrief-view.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, PlenumDebriefView, name)
    BIND(state);
    BIND(heading);
    BIND(verdict_icon);
    BIND(verdict);
    BIND(own_minutes);
    BIND(own_changes);
    BIND(plan_minutes);
    BIND(plan_changes);
    BIND(spinner);
    BIND(plan_note);
    BIND(answer_row);
    BIND(answer);
    BIND(own_list);
    BIND(plan_group);
    BIND(plan_list);
    BIND(element);
    gtk_widget_class_bind_template_callback(widget_class, on_element_chosen);
}

static void plenum_debrief_view_init(PlenumDebriefView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
