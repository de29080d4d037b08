/* Importing a timeline from a table. Where that fails, the user can say what it leaves open. */
#include "window-private.h"

#include "dialogs.h"
#include "formats/timeline-table.h"
#include "texts.h"
#include "work.h"

#include <glib/gi18n-lib.h>

#define FORM "/org/plenum/Plenum/timeline-import.ui"

/* Reference-counted, since it passes from a work to a dialog and back. */
typedef struct {
    PlenumWindow *window;
    char *path;
    char *start;
    char *sheet;
    guint decimal_mark; /* index in decimal_marks */
    GArray *rows;       /* once read */
    GtkBuilder *form;   /* while the user is asked */
} Import;

typedef struct {
    PlenumWork work;
    Import *import;
    PlenumCase *input;
    GPtrArray *problems;
} Reading;

static const char decimal_marks[] = {'\0', '.', ','};

static void start_reading(Import *import);

static void import_clear(gpointer data)
{
    Import *import = data;
    g_free(import->path);
    g_free(import->start);
    g_free(import->sheet);
    g_clear_pointer(&import->rows, g_array_unref);
    g_clear_object(&import->form);
}

static void import_release(gpointer import, GClosure *closure)
{
    g_rc_box_release_full(import, import_clear);
}

static void present(AdwMessageDialog *dialog, void (*answer)(Import *, const char *),
                    Import *import)
{
    g_signal_connect_data(dialog, "response", G_CALLBACK(answer), g_rc_box_acquire(import),
                          import_release, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* Like plenum_scenario_put_row() for each, which would take seconds for a large table. */
static void merge(GArray *timeline, const GArray *rows)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(rows);
    guint kept = 0;
    for (guint i = 0; i < timeline->len; i++) {
        PlenumRow row = g_array_index(timeline, PlenumRow, i);
        const PlenumRow *rival = plenum_track_row(
            plenum_tracks_find(tracks, row.element, row.quantity), row.time, PLENUM_SIDE_AFTER);
        if (!rival || rival->time != row.time)
            g_array_index(timeline, PlenumRow, kept++) = row;
    }
    g_array_append_vals(g_array_set_size(timeline, kept), rows->data, rows->len);
}

static void on_use_chosen(Import *import, const char *response)
{
    if (g_str_equal(response, "cancel"))
        return;
    PlenumViewState *state = import->window->state;
    PlenumScenario *scenario = plenum_view_state_begin_edit(state, _("Import Timeline"), NULL);
    if (g_str_equal(response, "accept"))
        g_array_append_vals(g_array_set_size(scenario->timeline, 0), import->rows->data,
                            import->rows->len);
    else
        merge(scenario->timeline, import->rows);
    plenum_view_state_commit(state);
    gtk_stack_set_visible_child_name(import->window->tables, "timeline");
}

static void ask_for_use(Import *import, const GPtrArray *problems)
{
    g_autofree char *heading = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "Import %u Row?", "Import %u Rows?", import->rows->len),
        import->rows->len);
    AdwMessageDialog *dialog = plenum_question_new(
        GTK_WINDOW(import->window), heading,
        _("The table can replace the timeline, or be added to it. Either can be undone."),
        _("_Add"), _("_Replace"), ADW_RESPONSE_SUGGESTED);
    if (problems->len) {
        g_autofree char *notes = plenum_problems_join(problems);
        g_autofree char *valid = g_utf8_make_valid(notes, -1);
        g_autoptr(GtkBuilder) parts = gtk_builder_new_from_resource(FORM);
        gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(parts, "notes")), valid);
        adw_message_dialog_set_extra_child(dialog,
                                           GTK_WIDGET(gtk_builder_get_object(parts, "notes_box")));
    }
    present(dialog, on_use_chosen, import);
}

static void read_entry(GtkBuilder *form, const char *name, char **text)
{
    g_free(*text);
    *text = g_strstrip(
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(gtk_builder_get_object(form, name)))));
}

static void on_options_given(Import *import, const char *response)
{
    if (!g_str_equal(response, "accept"))
        return;
    read_entry(import->form, "start", &import->start);
    read_entry(import->form, "sheet", &import->sheet);
    import->decimal_mark =
        adw_combo_row_get_selected(ADW_COMBO_ROW(gtk_builder_get_object(import->form, "decimal")));
    start_reading(import);
}

static void ask_for_options(Import *import, const GError *error)
{
    AdwMessageDialog *dialog =
        plenum_question_new(GTK_WINDOW(import->window), _("The Table Could Not Be Read"),
                            error->message, NULL, _("_Try Again"), ADW_RESPONSE_SUGGESTED);
    g_clear_object(&import->form);
    import->form = gtk_builder_new_from_resource(FORM);
    g_object_set(gtk_builder_get_object(import->form, "start"), "text", import->start, NULL);
    g_object_set(gtk_builder_get_object(import->form, "sheet"), "text", import->sheet, NULL);
    g_object_set(gtk_builder_get_object(import->form, "decimal"), "selected", import->decimal_mark,
                 NULL);
    adw_message_dialog_set_extra_child(dialog,
                                       GTK_WIDGET(gtk_builder_get_object(import->form, "options")));
    present(dialog, on_options_given, import);
}

static void read_table(PlenumWork *work)
{
    Reading *reading = (Reading *)work;
    Import *import = reading->import;
    PlenumTableOptions options = {*import->start ? import->start : NULL,
                                  *import->sheet ? import->sheet : NULL,
                                  decimal_marks[import->decimal_mark]};
    import->rows = plenum_timeline_table_load(import->path, reading->input,
                                              plenum_case_scenario(reading->input, 0), &options,
                                              reading->problems, &work->error);
}

static void conclude(PlenumWork *work)
{
    Reading *reading = (Reading *)work;
    if (plenum_window_is_open(reading->import->window) && work->error)
        ask_for_options(reading->import, work->error);
    else if (plenum_window_is_open(reading->import->window))
        ask_for_use(reading->import, reading->problems);
    import_release(reading->import, NULL);
    plenum_case_free(reading->input);
    g_ptr_array_unref(reading->problems);
}

static void start_reading(Import *import)
{
    PlenumViewState *state = import->window->state;
    Reading *reading = g_new(Reading, 1);
    *reading = (Reading){
        {NULL, read_table, conclude},
        g_rc_box_acquire(import),
        plenum_case_copy_with(plenum_view_state_case(state), plenum_view_state_scenario(state)),
        plenum_problems_new()};
    plenum_work_start(&reading->work, import->window, NULL);
}

static void on_chosen(GtkWidget *window, const char *path)
{
    if (!path)
        return;
    Import *import = g_rc_box_new(Import);
    *import = (Import){PLENUM_WINDOW(window), g_strdup(path), g_strdup(""), g_strdup("")};
    start_reading(import);
    import_release(import, NULL);
}

void plenum_window_import_timeline(PlenumWindow *self)
{
    PlenumFileQuestion question = {GTK_FILE_CHOOSER_ACTION_OPEN,
                                   _("Import Timeline"),
                                   _("Tables"),
                                   "csv tsv txt xlsx",
                                   NULL,
                                   plenum_document_path(self->document)};
    plenum_ask_for_file(GTK_WIDGET(self), &question, on_chosen);
}
