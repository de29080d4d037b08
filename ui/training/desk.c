#include "desk-private.h"

#include "canvas.h"
#include "controls.h"
#include "dialogs.h"
#include "focus.h"
#include "inspector.h"
#include "limit-monitor.h"
#include "model/layout.h"
#include "plots.h"
#include "tables.h"
#include "training/exercise.h"
#include "training/lessons.h"
#include "training/score.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const guint speeds[] = {1, 10, 60, 300, 600, 1800, 3600};
#define FIRST_SPEED 3 /* an hour in twelve seconds leaves time to act */

G_DEFINE_FINAL_TYPE(PlenumDesk, plenum_desk, ADW_TYPE_APPLICATION_WINDOW)

void plenum_desk_tell(PlenumDesk *self, const char *message)
{
    g_autofree char *markup = g_markup_escape_text(message, -1);
    if (self->toast)
        adw_toast_dismiss(self->toast);
    g_set_weak_pointer(&self->toast, adw_toast_new(markup));
    adw_toast_overlay_add_toast(self->toasts, self->toast);
}

static gboolean have_same_rows(const PlenumScenario *a, const PlenumScenario *b)
{
    gboolean same = a->timeline->len == b->timeline->len;
    for (guint i = 0; same && i < a->timeline->len; i++) {
        const PlenumRow *x = &g_array_index(a->timeline, PlenumRow, i);
        const PlenumRow *y = &g_array_index(b->timeline, PlenumRow, i);
        same = x->time == y->time && plenum_rows_agree(x, y);
    }
    return same;
}

static void show_clock(PlenumDesk *self)
{
    guint time = (guint)plenum_view_state_time_reached(self->state);
    g_autofree char *minutes = plenum_time_format(time - time % 60);
    g_autofree char *clock = g_strdup_printf("%s:%02u", minutes, time % 60);
    gtk_label_set_text(self->clock, clock);
    gtk_progress_bar_set_fraction(self->progress, time / plenum_view_state_horizon(self->state));

    gboolean running = plenum_live_run_is_running(self->run);
    const char *label = running ? _("Pause the Clock") : _("Start the Clock");
    gtk_button_set_icon_name(self->play, running ? "media-playback-pause-symbolic"
                                                 : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), label);
}

static void show_tally(PlenumDesk *self, PlenumResult *snapshot)
{
    guint minutes = plenum_score_whole_minutes(plenum_score(self->exercise, snapshot));
    g_autofree char *text = g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u minute outside limits",
                                                        "%u minutes outside limits", minutes),
                                            minutes);
    /* The score forgives a little more than an alarm does. */
    const char *fine = self->alarms ? _("Touched a limit") : _("Within limits");
    gtk_label_set_text(self->tally, minutes ? text : fine);
    gtk_widget_set_css_classes(GTK_WIDGET(self->tally),
                               (const char *[]){minutes ? "error" : "dim-label", "numeric", NULL});
}

static void announce_alarms(PlenumDesk *self, PlenumResult *snapshot)
{
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(snapshot);
    gboolean has_new = alarms->len > self->alarms;
    if (alarms->len < self->alarms && self->toast)
        adw_toast_dismiss(self->toast);
    self->alarms = alarms->len;
    gtk_stack_page_set_needs_attention(self->alarms_page, alarms->len > 0);
    if (!has_new || self->wants_debrief)
        return;
    g_autofree char *message =
        g_strdup_printf(_("Alarm: “%s” is outside its limits"),
                        g_array_index(alarms, PlenumAlarm, alarms->len - 1).element);
    plenum_desk_tell(self, message);
    if (plenum_desk_pauses_on_alarm(self))
        plenum_live_run_set_running(self->run, FALSE);
}

static void show_snapshot(PlenumDesk *self, PlenumResult *snapshot)
{
    const PlenumScenario *seen = plenum_case_scenario(plenum_result_input(snapshot), 0);
    if (seen->exercise.briefing && plenum_result_outcome(snapshot) == PLENUM_OUTCOME_COMPLETE &&
        plenum_view_state_time_reached(self->state) < seen->horizon)
        self->wants_debrief = TRUE;
    if (!have_same_rows(seen, plenum_view_state_scenario(self->state)))
        plenum_view_state_update_scenario(self->state, seen);
    plenum_view_state_set_result(self->state, snapshot);

    const char *failure = plenum_result_failure(snapshot);
    if (failure)
        gtk_label_set_text(self->failure, failure);
    gtk_revealer_set_reveal_child(self->failure_bar, failure != NULL);
    announce_alarms(self, snapshot);
    show_tally(self, snapshot);
}

static void show_debrief(PlenumDesk *self)
{
    self->wants_debrief = FALSE;
    plenum_debrief_view_show(
        self->debrief, self->exercise, plenum_lesson_answer(self->input, self->exercise),
        plenum_live_run_snapshot(self->run), plenum_view_state_units(self->state));
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(self->debrief));
}

static void on_run_changed(PlenumDesk *self)
{
    PlenumResult *snapshot = plenum_live_run_snapshot(self->run);
    if (snapshot && snapshot != plenum_view_state_result(self->state))
        show_snapshot(self, snapshot);
    show_clock(self);
    if (self->wants_debrief && !plenum_live_run_is_busy(self->run))
        show_debrief(self);
    plenum_desk_update_actions(self);
    plenum_desk_resume_keeping(self);
}

void plenum_desk_finish(PlenumDesk *self)
{
    self->wants_debrief = TRUE;
    plenum_live_run_move(self->run, INFINITY);
    plenum_desk_update_actions(self);
}

static void on_set(PlenumDesk *self, const PlenumRow *row)
{
    self->is_unkept = TRUE;
    plenum_view_state_set_time(self->state, INFINITY);
    plenum_live_run_set(self->run, row);
}

static void offer_undo(PlenumDesk *self, guint n_settings)
{
    g_autofree char *message =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Rewinding took back %u change",
                                    "Rewinding took back %u changes", n_settings),
                        n_settings);
    plenum_desk_tell(self, message);
    adw_toast_set_button_label(self->toast, _("_Undo"));
    adw_toast_set_action_name(self->toast, "desk.undo-rewind");
}

static void on_speed_chosen(PlenumDesk *self)
{
    plenum_live_run_set_speed(self->run, speeds[gtk_drop_down_get_selected(self->speed)]);
}

static void offer_speeds(PlenumDesk *self)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(speeds); i++)
        gtk_string_list_take(labels, g_strdup_printf("%u×", speeds[i]));
    gtk_drop_down_set_model(self->speed, G_LIST_MODEL(labels));
    g_signal_connect_swapped(self->speed, "notify::selected", G_CALLBACK(on_speed_chosen), self);
    gtk_drop_down_set_selected(self->speed, FIRST_SPEED);
}

static void begin(PlenumDesk *self, PlenumSession *session, const PlenumUnits *units)
{
    g_autoptr(PlenumScenario) seen = plenum_exercise_as_seen(self->exercise, 0);
    if (units)
        plenum_view_state_set_units(self->state, units->pressure, units->flow);
    plenum_view_state_set_input(self->state, self->input, seen);
    if (seen->exercise.controls->len)
        plenum_view_state_select(self->state,
                                 g_array_index(seen->exercise.controls, const char *, 0));
    gtk_label_set_text(self->briefing, seen->exercise.briefing);
    gtk_widget_set_visible(self->briefing_pane, seen->exercise.briefing != NULL);

    self->run = plenum_live_run_new(session);
    g_signal_connect_swapped(self->run, "changed", G_CALLBACK(on_run_changed), self);
    g_signal_connect_swapped(self->run, "refused", G_CALLBACK(plenum_desk_tell), self);
    g_signal_connect_swapped(self->run, "taken-back", G_CALLBACK(offer_undo), self);
    offer_speeds(self);
    show_clock(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->play));
}

PlenumDesk *plenum_desk_open(GtkApplication *application, const PlenumCase *input,
                             const PlenumScenario *scenario, const PlenumUnits *units)
{
    const char *name = input->name && *input->name ? input->name : _("Live Desk");
    PlenumDesk *self =
        g_object_new(PLENUM_TYPE_DESK, "application", application, "title", name, NULL);
    self->input = plenum_case_copy(input);
    self->exercise = plenum_scenario_copy(scenario);
    /* Once, and not for each view of it. */
    plenum_network_lay_out(self->input->network);
    adw_window_title_set_title(self->heading, name);
    adw_window_title_set_subtitle(self->heading, scenario->name);
    plenum_desk_install_actions(self);

    g_autoptr(GError) error = NULL;
    PlenumSession *session = plenum_session_new(self->input, scenario, &error);
    if (session) {
        begin(self, session, units);
    } else {
        g_autofree char *markup = g_markup_escape_text(error->message, -1);
        adw_status_page_set_description(self->refusal, markup);
        gtk_stack_set_visible_child_name(self->pages, "refusal");
    }
    plenum_desk_update_actions(self);
    gtk_window_present(GTK_WINDOW(self));
    return self;
}

const PlenumCase *plenum_desk_input(PlenumDesk *self)
{
    return self->input;
}

/* Whoever still holds a closed window must not keep its clock running. */
static void unrealize(GtkWidget *widget)
{
    PlenumDesk *self = PLENUM_DESK(widget);
    if (self->run)
        plenum_live_run_close(self->run);
    plenum_guard_logout(GTK_WINDOW(self), FALSE, &self->logout_cookie);
    GTK_WIDGET_CLASS(plenum_desk_parent_class)->unrealize(widget);
}

static void finalize(GObject *object)
{
    PlenumDesk *self = PLENUM_DESK(object);
    g_clear_weak_pointer(&self->toast);
    g_clear_object(&self->run);
    g_clear_object(&self->actions);
    g_clear_pointer(&self->input, plenum_case_free);
    g_clear_pointer(&self->exercise, plenum_scenario_free);
    G_OBJECT_CLASS(plenum_desk_parent_class)->finalize(object);
}

static void plenum_desk_class_init(PlenumDeskClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    widget_class->unrealize = unrealize;
    GTK_WINDOW_CLASS(klass)->close_request = plenum_desk_ask_before_closing;
    g_signal_new("recorded", PLENUM_TYPE_DESK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_POINTER);
    plenum_desk_install_shortcuts(widget_class);

    const GType parts[] = {
        PLENUM_TYPE_VIEW_STATE, PLENUM_TYPE_CANVAS,        PLENUM_TYPE_INSPECTOR,
        PLENUM_TYPE_PLOTS,      PLENUM_TYPE_ALARMS_TABLE,  PLENUM_TYPE_TIMELINE_TABLE,
        PLENUM_TYPE_CONTROLS,   PLENUM_TYPE_LIMIT_MONITOR, PLENUM_TYPE_DEBRIEF_VIEW};
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        g_type_ensure(parts[i]);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/desk.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, PlenumDesk, name)
    BIND(state);
    BIND(toasts);
    BIND(pages);
    BIND(refusal);
    BIND(heading);
    BIND(play);
    BIND(speed);
    BIND(clock);
    BIND(tally);
    BIND(progress);
    BIND(failure_bar);
    BIND(failure);
    BIND(briefing_pane);
    BIND(briefing);
    BIND(alarms_page);
    BIND(debrief);
    gtk_widget_class_bind_template_callback(widget_class, on_set);
    gtk_widget_class_bind_template_callback(widget_class, plenum_desk_tell);
}

static void plenum_desk_init(PlenumDesk *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    plenum_keep_focus(GTK_WINDOW(self));
    plenum_confine_dialogs(GTK_WINDOW(self));
}
