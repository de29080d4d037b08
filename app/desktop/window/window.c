#include "window-private.h"

#include "dialogs.h"
#include "focus.h"
#include "resources.h"
#include "start-page.h"
#include "tables.h"
#include "texts.h"

#include <glib/gi18n-lib.h>

#define TOAST_SECONDS 3

G_DEFINE_FINAL_TYPE(PlenumWindow, plenum_window, ADW_TYPE_APPLICATION_WINDOW)

gboolean plenum_window_is_open(PlenumWindow *self)
{
    return !g_cancellable_is_cancelled(self->closing);
}

void plenum_window_finish_typing(PlenumWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (focus)
        gtk_widget_activate_action(focus, "table.finish-edit", NULL);
}

static void forget_toast(PlenumWindow *self, AdwToast *toast)
{
    if (toast == self->toast)
        g_clear_weak_pointer(&self->toast);
}

void plenum_window_toast(PlenumWindow *self, const char *text)
{
    if (!plenum_window_is_open(self))
        return;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *markup = g_markup_escape_text(valid, -1);
    if (self->toast)
        adw_toast_dismiss(self->toast);
    AdwToast *toast = adw_toast_new(markup);
    adw_toast_set_timeout(toast, TOAST_SECONDS);
    g_set_weak_pointer(&self->toast, toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget_toast), self, G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void show_title(PlenumWindow *self)
{
    g_autofree char *name = plenum_document_name(self->document);
    g_autofree char *title =
        g_strconcat(plenum_document_is_modified(self->document) ? "• " : "", name, NULL);
    const char *subtitle = plenum_editor_case(plenum_document_editor(self->document))->name;
    if (plenum_document_is_read_only(self->document))
        subtitle = _("Read-only");
    else if (!plenum_document_path(self->document))
        subtitle = _("Not saved yet");
    gtk_window_set_title(GTK_WINDOW(self), title);
    adw_window_title_set_subtitle(self->title, subtitle);
}

static void show_outdated(PlenumWindow *self)
{
    if (self->shows_outdated == plenum_document_is_outdated(self->document))
        return;
    self->shows_outdated = !self->shows_outdated;
    plenum_notice_clear(self->file_notice);
    if (!self->shows_outdated)
        return;
    plenum_notice_show(self->file_notice, GTK_MESSAGE_WARNING,
                       _("Another program has changed the file"),
                       _("Reloading puts its version in place of yours, and can be undone."));
    plenum_notice_add_button(self->file_notice, _("_Reload"), "win.reload");
}

static void guard_logout(PlenumWindow *self)
{
    plenum_guard_logout(GTK_WINDOW(self),
                        plenum_window_is_open(self) && plenum_window_has_unsaved_work(self),
                        &self->logout_cookie);
}

static void on_status_changed(PlenumWindow *self)
{
    show_title(self);
    show_outdated(self);
    guard_logout(self);
    plenum_window_update_actions(self);
    if (self->closing_step == PLENUM_CLOSING_AFTER_RUNS &&
        !plenum_document_is_storing_runs(self->document))
        gtk_window_close(GTK_WINDOW(self));
}

static void on_activated(PlenumWindow *self)
{
    if (self->document && gtk_window_is_active(GTK_WINDOW(self)))
        plenum_document_check_file(self->document);
}

static void on_document_failed(PlenumWindow *self, const char *title, const char *text)
{
    plenum_notice_show(self->file_notice, GTK_MESSAGE_ERROR, title, text);
}

PlenumWindow *plenum_window_find_vacant(PlenumWindow *self)
{
    if (plenum_window_is_open(self) && !self->document && !self->loading)
        return self;
    PlenumWindow *window = plenum_window_new(GTK_APPLICATION(g_application_get_default()));
    gtk_window_present(GTK_WINDOW(window));
    return window;
}

PlenumWindow *plenum_window_show_document(PlenumWindow *self, PlenumDocument *document)
{
    self = plenum_window_find_vacant(self);
    self->document = g_object_ref(document);
    g_signal_connect_swapped(document, "status-changed", G_CALLBACK(on_status_changed), self);
    g_signal_connect_swapped(document, "message", G_CALLBACK(plenum_window_toast), self);
    g_signal_connect_swapped(document, "failed", G_CALLBACK(on_document_failed), self);
    plenum_document_attach(document);
    plenum_view_state_set_editor(self->state, plenum_document_editor(document));
    plenum_window_restore_scenario(self);
    plenum_runs_view_set_document(self->runs, document);
    plenum_notice_clear(self->file_notice);
    gtk_widget_set_visible(self->edit_controls, TRUE);
    gtk_stack_set_visible_child_name(self->pages, "workbench");
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    on_status_changed(self);
    return self;
}

/* In a menu, one underscore would mark a mnemonic. */
static char *menu_label(const char *name)
{
    g_autofree char *brief = plenum_text_shorten(name);
    GString *label = g_string_new(brief);
    g_string_replace(label, "_", "__", 0);
    return g_string_free(label, FALSE);
}

/* Only what differs is made anew, since this follows every edit. */
static void list_scenarios(PlenumWindow *self)
{
    const PlenumCase *input = plenum_view_state_case(self->state);
    GMenuModel *list = G_MENU_MODEL(self->scenario_list);
    gtk_label_set_text(self->scenario_name, plenum_view_state_scenario(self->state)->name);
    while (g_menu_model_get_n_items(list) > (int)input->scenarios->len)
        g_menu_remove(self->scenario_list, input->scenarios->len);
    for (int i = 0; i < (int)input->scenarios->len; i++) {
        g_autofree char *label = menu_label(plenum_case_scenario(input, i)->name);
        g_autofree char *former = NULL;
        if (i < g_menu_model_get_n_items(list))
            g_menu_model_get_item_attribute(list, i, G_MENU_ATTRIBUTE_LABEL, "s", &former);
        if (g_strcmp0(label, former) == 0)
            continue;
        if (former)
            g_menu_remove(self->scenario_list, i);
        g_autofree char *action = g_strdup_printf("win.scenario(%d)", i);
        g_menu_insert(self->scenario_list, i, label, action);
    }
}

static void count_alarms(PlenumWindow *self)
{
    PlenumResult *result = plenum_view_state_result(self->state);
    g_autoptr(GArray) alarms = result ? plenum_result_dup_alarms(result) : NULL;
    g_autofree char *title = alarms && alarms->len ? g_strdup_printf(_("Alarms (%u)"), alarms->len)
                                                   : g_strdup(_("Alarms"));
    gtk_stack_page_set_title(self->alarms_page, title);
}

static void on_state_changed(PlenumWindow *self, PlenumChange change)
{
    if (change & PLENUM_CHANGE_INPUT)
        list_scenarios(self);
    if ((change & PLENUM_CHANGE_SCENARIO) && self->document)
        plenum_window_remember_scenario(self);
    if (change & PLENUM_CHANGE_RESULT) {
        count_alarms(self);
        plenum_window_update_actions(self);
    }
}

static void apply_units(PlenumWindow *self)
{
    g_autofree char *pressure = g_settings_get_string(self->settings, "pressure-unit");
    g_autofree char *flow = g_settings_get_string(self->settings, "flow-unit");
    plenum_view_state_set_units(self->state, plenum_choice_find(&plenum_pressure_units, pressure),
                                plenum_choice_find(&plenum_flow_units, flow));
}

static gboolean on_drop(PlenumWindow *self, const GValue *value)
{
    plenum_window_open(self, g_value_get_object(value));
    return TRUE;
}

/* libadwaita 1.2 gives the arrow a tooltip, but no name for screen readers. */
static void name_arrow(PlenumWindow *self, AdwSplitButton *button)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(gtk_widget_get_last_child(GTK_WIDGET(button))),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   adw_split_button_get_dropdown_tooltip(button), -1);
}

static void show_errors_plot(PlenumWindow *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self->plots), "plots.show", "s", "errors");
}

PlenumWindow *plenum_window_new(GtkApplication *application)
{
    return g_object_new(PLENUM_TYPE_WINDOW, "application", application, NULL);
}

static gboolean close_request(GtkWindow *window)
{
    plenum_window_finish_typing(PLENUM_WINDOW(window));
    if (!plenum_window_agree_to_close(PLENUM_WINDOW(window)))
        return TRUE;
    return GTK_WINDOW_CLASS(plenum_window_parent_class)->close_request(window);
}

/* Work under way holds the window, so it must end on closing and cannot wait for disposal. */
static void shut_down(PlenumWindow *self)
{
    if (!plenum_window_is_open(self))
        return;
    g_cancellable_cancel(self->closing);
    g_cancellable_cancel(self->loading);
    g_signal_handlers_disconnect_by_data(self->state, self);
    g_signal_handlers_disconnect_by_data(self->optimizer, self);
    g_signal_handlers_disconnect_by_data(self->settings, self);
    g_settings_unbind(self->simulator, "after-edit");
    /* GTK lets the actions outlive the window, and these would keep the views and results. */
    g_action_map_remove_action(G_ACTION_MAP(self), "inspector");
    g_action_map_remove_action(G_ACTION_MAP(self), "optimizer");
    plenum_simulator_stop(self->simulator);
    plenum_optimizer_panel_stop(self->optimizer);
    plenum_window_shut_down_layout(self);
    guard_logout(self);
    if (self->exercise_editor)
        gtk_window_destroy(self->exercise_editor);
    if (self->document) {
        g_signal_handlers_disconnect_by_data(self->document, self);
        plenum_document_close(self->document);
    }
}

static void unrealize(GtkWidget *widget)
{
    shut_down(PLENUM_WINDOW(widget));
    GTK_WIDGET_CLASS(plenum_window_parent_class)->unrealize(widget);
}

static void dispose(GObject *object)
{
    shut_down(PLENUM_WINDOW(object));
    G_OBJECT_CLASS(plenum_window_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    PlenumWindow *self = PLENUM_WINDOW(object);
    g_clear_weak_pointer(&self->toast);
    g_clear_weak_pointer(&self->exercise_editor);
    g_clear_object(&self->document);
    g_clear_object(&self->loading);
    g_object_unref(self->simulator);
    g_object_unref(self->closing);
    g_object_unref(self->settings);
    G_OBJECT_CLASS(plenum_window_parent_class)->finalize(object);
}

static void plenum_window_class_init(PlenumWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GTK_WINDOW_CLASS(klass)->close_request = close_request;
    widget_class->unrealize = unrealize;

    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/window.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, state);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, title);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, edit_controls);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, scenario_name);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, scenario_list);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, running);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, spinner);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, file_notice);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, run_notice);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, workbench);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, loading_page);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, canvas);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, time_bar);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, inspector);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, plots);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, lower_pane);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, tables);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, alarms_page);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, runs);
    gtk_widget_class_bind_template_child(widget_class, PlenumWindow, optimizer);
    gtk_widget_class_bind_template_callback(widget_class, name_arrow);
    gtk_widget_class_bind_template_callback(widget_class, guard_logout);
    gtk_widget_class_bind_template_callback(widget_class, show_errors_plot);
    gtk_widget_class_bind_template_callback(widget_class, plenum_window_cancel_loading);
}

static void plenum_window_init(PlenumWindow *self)
{
    const GType used[] = {
        PLENUM_TYPE_VIEW_STATE,     PLENUM_TYPE_CANVAS,         PLENUM_TYPE_TIME_BAR,
        PLENUM_TYPE_INSPECTOR,      PLENUM_TYPE_TIMELINE_TABLE, PLENUM_TYPE_LIMITS_TABLE,
        PLENUM_TYPE_LOCKS_TABLE,    PLENUM_TYPE_ALARMS_TABLE,   PLENUM_TYPE_PLOTS,
        PLENUM_TYPE_NOTICE,         PLENUM_TYPE_START_PAGE,     PLENUM_TYPE_RUNS_VIEW,
        PLENUM_TYPE_OPTIMIZER_PANEL};
    for (guint i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    self->closing = g_cancellable_new();
    self->settings = plenum_settings_new();
    gtk_widget_init_template(GTK_WIDGET(self));

    plenum_window_set_up_layout(self);
    plenum_keep_focus(GTK_WINDOW(self));
    plenum_confine_dialogs(GTK_WINDOW(self));
    g_signal_connect(self, "notify::is-active", G_CALLBACK(on_activated), NULL);
    g_signal_connect_swapped(self->settings, "changed::pressure-unit", G_CALLBACK(apply_units),
                             self);
    g_signal_connect_swapped(self->settings, "changed::flow-unit", G_CALLBACK(apply_units), self);
    apply_units(self);

    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->pages), GTK_EVENT_CONTROLLER(drop));

    plenum_window_set_up_simulator(self);
    plenum_window_install_actions(self);
    g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_state_changed), self);
    g_signal_connect_swapped(self->state, "message", G_CALLBACK(plenum_window_toast), self);
}
