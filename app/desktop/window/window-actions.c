/* Every command of the window, for buttons, menus, shortcuts and tests alike. */
#include "window-private.h"

#include "help.h"
#include "import-dialog.h"
#include "scenarios.h"

#include <glib/gi18n-lib.h>

typedef enum {
    ALWAYS,
    WITH_DOCUMENT,
    WITH_FILE,
    WITH_SAMPLE,
    WITH_OVERLAY,
    WITH_SCENARIOS, /* more than one */
    WITH_UNDO,
    WITH_REDO,
    WITH_JOB,
} Condition;

static void new_project(PlenumWindow *self)
{
    g_autoptr(PlenumDocument) document = plenum_document_new(plenum_case_new(""));
    plenum_window_show_document(self, document);
}

static void reload(PlenumWindow *self)
{
    plenum_document_reload(self->document);
}

static void undo(PlenumWindow *self)
{
    plenum_scenarios_retrace(self->state, plenum_editor_undo);
}

static void redo(PlenumWindow *self)
{
    plenum_scenarios_retrace(self->state, plenum_editor_redo);
}

static void new_scenario(PlenumWindow *self)
{
    plenum_scenarios_add(self->state);
}

static void duplicate_scenario(PlenumWindow *self)
{
    g_autoptr(PlenumScenario) copy = plenum_scenario_copy(plenum_view_state_scenario(self->state));
    plenum_scenarios_adopt(self->state, copy, _("Duplicate Scenario"));
}

static void rename_scenario(PlenumWindow *self)
{
    plenum_scenarios_rename(GTK_WINDOW(self), self->state);
}

static void delete_scenario(PlenumWindow *self)
{
    plenum_scenarios_delete(self->state);
}

static void continue_run(PlenumWindow *self)
{
    g_autoptr(PlenumResult) result = plenum_result_ref(plenum_view_state_result(self->state));
    plenum_scenarios_continue(GTK_WINDOW(self), self->state, result,
                              plenum_view_state_time(self->state));
}

static void start_simulation(PlenumWindow *self, PlenumSimulation kind)
{
    plenum_notice_clear(self->run_notice);
    plenum_simulator_start(self->simulator, kind);
}

static void simulate(PlenumWindow *self)
{
    start_simulation(self, PLENUM_SIMULATE_SCENARIO);
}

static void simulate_all(PlenumWindow *self)
{
    start_simulation(self, PLENUM_SIMULATE_ALL_SCENARIOS);
    gtk_stack_set_visible_child_name(self->tables, "runs");
}

static void find_start_state(PlenumWindow *self)
{
    start_simulation(self, PLENUM_SIMULATE_START_STATE);
}

static void optimize(PlenumWindow *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->optimizer), TRUE);
    plenum_optimizer_panel_start(self->optimizer);
}

static void cancel_simulation(PlenumWindow *self)
{
    plenum_simulator_cancel(self->simulator);
}

static void cancel(PlenumWindow *self)
{
    cancel_simulation(self);
    plenum_optimizer_panel_stop(self->optimizer);
}

static void clear_overlay(PlenumWindow *self)
{
    plenum_view_state_set_overlay(self->state, NULL, NULL);
}

static void play(PlenumWindow *self)
{
    plenum_time_bar_toggle_play(self->time_bar);
}

static void zoom_in(PlenumWindow *self)
{
    plenum_canvas_zoom(self->canvas, 1);
}

static void zoom_out(PlenumWindow *self)
{
    plenum_canvas_zoom(self->canvas, -1);
}

static void zoom_fit(PlenumWindow *self)
{
    plenum_canvas_fit(self->canvas);
}

static void open_file(PlenumWindow *self, const char *path)
{
    plenum_window_load(self, PLENUM_ORIGIN_FILE, path, NULL);
}

static void open_example(PlenumWindow *self, const char *path)
{
    plenum_window_load(self, PLENUM_ORIGIN_EXAMPLE, path, NULL);
}

static void open_lesson(PlenumWindow *self, const char *path)
{
    plenum_window_load(self, PLENUM_ORIGIN_LESSON, path, NULL);
}

static void restore(PlenumWindow *self, const char *folder)
{
    plenum_window_load(self, PLENUM_ORIGIN_BACKUP, folder, NULL);
}

static void optimize_for(PlenumWindow *self, const char *goal)
{
    plenum_optimizer_panel_set_goal(self->optimizer, plenum_choice_find(&plenum_goals, goal));
    optimize(self);
}

static void show_table(PlenumWindow *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->tables, name);
    GtkWidget *page = gtk_stack_get_visible_child(self->tables);
    if (!gtk_widget_grab_focus(page))
        gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
}

static void show_help_page(PlenumWindow *self, const char *page)
{
    plenum_help_show(GTK_WINDOW(self), page);
}

static void show_help(PlenumWindow *self)
{
    show_help_page(self, "window");
}

typedef struct {
    const char *name;
    Condition condition;
    void (*plain)(PlenumWindow *self);
    const char *type; /* of the parameter: "s" for a word, "ay" for a path, or NULL */
    void (*with_text)(PlenumWindow *self, const char *text);
} Command;

static const Command commands[] = {
    {"new", ALWAYS, new_project},
    {"open", ALWAYS, plenum_window_choose_and_open},
    {"import", ALWAYS, plenum_import_dialog_show},
    {"open-file", ALWAYS, NULL, "ay", open_file},
    {"open-example", ALWAYS, NULL, "ay", open_example},
    {"open-lesson", ALWAYS, NULL, "ay", open_lesson},
    {"play-lesson", ALWAYS, NULL, "ay", plenum_window_play_lesson},
    {"restore", ALWAYS, NULL, "ay", restore},
    {"help", ALWAYS, show_help},
    {"help-page", ALWAYS, NULL, "s", show_help_page},
    {"save", WITH_DOCUMENT, plenum_window_save},
    {"save-as", WITH_DOCUMENT, plenum_window_save_as},
    {"reload", WITH_FILE, reload},
    {"import-timeline", WITH_DOCUMENT, plenum_window_import_timeline},
    {"export", WITH_DOCUMENT, NULL, "s", plenum_window_export},
    {"undo", WITH_UNDO, undo},
    {"redo", WITH_REDO, redo},
    {"new-scenario", WITH_DOCUMENT, new_scenario},
    {"duplicate-scenario", WITH_DOCUMENT, duplicate_scenario},
    {"rename-scenario", WITH_DOCUMENT, rename_scenario},
    {"delete-scenario", WITH_SCENARIOS, delete_scenario},
    {"continue-run", WITH_SAMPLE, continue_run},
    {"play-exercise", WITH_DOCUMENT, plenum_window_play_scenario},
    {"edit-exercise", WITH_DOCUMENT, plenum_window_edit_exercise},
    {"simulate", WITH_DOCUMENT, simulate},
    {"simulate-all", WITH_SCENARIOS, simulate_all},
    {"start-state", WITH_DOCUMENT, find_start_state},
    {"optimize", WITH_DOCUMENT, optimize},
    {"optimize-for", WITH_DOCUMENT, NULL, "s", optimize_for},
    {"cancel", WITH_JOB, cancel},
    {"cancel-simulation", WITH_JOB, cancel_simulation},
    {"clear-overlay", WITH_OVERLAY, clear_overlay},
    {"show-table", WITH_DOCUMENT, NULL, "s", show_table},
    {"play", WITH_SAMPLE, play},
    {"zoom-in", WITH_DOCUMENT, zoom_in},
    {"zoom-out", WITH_DOCUMENT, zoom_out},
    {"zoom-fit", WITH_DOCUMENT, zoom_fit},
};

static void activate(GAction *action, GVariant *parameter, PlenumWindow *self)
{
    const Command *command = commands;
    while (!g_str_equal(command->name, g_action_get_name(action)))
        command++;
    plenum_window_finish_typing(self);
    if (!parameter)
        command->plain(self);
    else if (g_variant_is_of_type(parameter, G_VARIANT_TYPE_STRING))
        command->with_text(self, g_variant_get_string(parameter, NULL));
    else
        command->with_text(self, g_variant_get_bytestring(parameter));
}

static gboolean holds(PlenumWindow *self, Condition condition)
{
    if (!self->document)
        return condition == ALWAYS;
    switch (condition) {
    case ALWAYS:
    case WITH_DOCUMENT:
        return TRUE;
    case WITH_FILE:
        return plenum_document_path(self->document) != NULL;
    case WITH_SAMPLE:
        return plenum_view_state_sample(self->state) != NULL;
    case WITH_OVERLAY:
        return plenum_view_state_overlay(self->state) != NULL;
    case WITH_SCENARIOS:
        return plenum_view_state_case(self->state)->scenarios->len > 1;
    case WITH_UNDO:
        return plenum_editor_undo_label(plenum_document_editor(self->document)) != NULL;
    case WITH_REDO:
        return plenum_editor_redo_label(plenum_document_editor(self->document)) != NULL;
    case WITH_JOB:
        return plenum_simulator_is_busy(self->simulator) ||
               plenum_optimizer_panel_is_running(self->optimizer);
    }
    g_assert_not_reached();
}

static GSimpleAction *find(PlenumWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

static void name_step(GtkWidget *button, const char *plain, const char *format, const char *step)
{
    g_autofree char *text = step ? g_strdup_printf(format, step) : g_strdup(plain);
    if (g_strcmp0(text, gtk_widget_get_tooltip_text(button)) != 0)
        gtk_widget_set_tooltip_text(button, text);
}

void plenum_window_update_actions(PlenumWindow *self)
{
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        g_simple_action_set_enabled(find(self, commands[i].name),
                                    holds(self, commands[i].condition));
    if (!self->document)
        return;
    PlenumEditor *editor = plenum_document_editor(self->document);
    g_simple_action_set_state(find(self, "scenario"),
                              g_variant_new_int32(plenum_view_state_scenario_index(self->state)));
    name_step(self->undo_button, _("Undo"), _("Undo “%s”"), plenum_editor_undo_label(editor));
    name_step(self->redo_button, _("Redo"), _("Redo “%s”"), plenum_editor_redo_label(editor));
    gboolean is_working = self->exports || plenum_document_is_saving(self->document) ||
                          plenum_optimizer_panel_is_running(self->optimizer);
    /* A newer GTK shows a spinner that stands still. It keeps its room, so that no button moves. */
    g_object_set(self->spinner, "spinning", is_working, "opacity", is_working ? 1.0 : 0.0, NULL);
}

static void choose_scenario(GSimpleAction *action, GVariant *index, gpointer window)
{
    plenum_view_state_set_scenario_index(PLENUM_WINDOW(window)->state, g_variant_get_int32(index));
}

static void add_panel_action(PlenumWindow *self, const char *name, GtkWidget *panel)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, panel, "visible");
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

void plenum_window_install_actions(PlenumWindow *self)
{
    static const GActionEntry scenario = {"scenario", NULL, "i", "0", choose_scenario};
    GActionMap *map = G_ACTION_MAP(self);
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GSimpleAction) action =
            g_simple_action_new(commands[i].name, (const GVariantType *)commands[i].type);
        g_signal_connect(action, "activate", G_CALLBACK(activate), self);
        g_action_map_add_action(map, G_ACTION(action));
    }
    add_panel_action(self, "optimizer", GTK_WIDGET(self->optimizer));
    add_panel_action(self, "inspector", GTK_WIDGET(self->inspector));
    g_action_map_add_action_entries(map, &scenario, 1, self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "canvas", plenum_canvas_actions(self->canvas));
    g_signal_connect_swapped(self->optimizer, "notify::running",
                             G_CALLBACK(plenum_window_update_actions), self);
    plenum_window_update_actions(self);
}
