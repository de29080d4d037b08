#include "start-page.h"

#include "backup.h"
#include "dialogs.h"
#include "formats/file.h"
#include "recent.h"
#include "resources.h"
#include "texts.h"
#include "training/lessons.h"
#include "work.h"

#include <glib/gi18n-lib.h>

struct _PlenumStartPage {
    AdwBin parent_instance;
    GSettings *settings;
    GQueue queue;
    GtkListBox *backups;
    GtkListBox *recent;
    GtkListBox *examples;
    GtkListBox *lessons;
};

G_DEFINE_FINAL_TYPE(PlenumStartPage, plenum_start_page, ADW_TYPE_BIN)

typedef struct {
    PlenumWork work;
    GStrv recent;
    GPtrArray *present;  /* those of the recent paths that exist */
    GPtrArray *backups;  /* PlenumBackupInfo */
    GPtrArray *examples; /* PlenumCase */
    GPtrArray *lessons;  /* PlenumLesson, or NULL */
} Listing;

static void set_action(gpointer actionable, const char *action, const char *path)
{
    gtk_actionable_set_action_target_value(actionable, g_variant_new_bytestring(path));
    gtk_actionable_set_action_name(actionable, action);
}

static AdwActionRow *add_row(GtkListBox *list, const char *title, const char *subtitle,
                             const char *action, const char *path)
{
    g_autofree char *title_markup = g_markup_escape_text(title, -1);
    g_autofree char *subtitle_markup = g_markup_escape_text(subtitle, -1);
    AdwActionRow *row =
        g_object_new(ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle", subtitle_markup,
                     "title-lines", 1, "subtitle-lines", 1, "activatable", TRUE, NULL);
    set_action(row, action, path);
    gtk_list_box_append(list, GTK_WIDGET(row));
    gtk_widget_set_visible(gtk_widget_get_ancestor(GTK_WIDGET(list), ADW_TYPE_PREFERENCES_GROUP),
                           TRUE);
    return row;
}

static void add_button(AdwActionRow *row, const char *icon, const char *tooltip, const char *action,
                       const char *path)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", tooltip,
                                     "valign", GTK_ALIGN_CENTER, "has-frame", FALSE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip,
                                   -1);
    set_action(button, action, path);
    adw_action_row_add_suffix(row, button);
}

static void empty(GtkListBox *list)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0));)
        gtk_list_box_remove(list, GTK_WIDGET(row));
    gtk_widget_set_visible(gtk_widget_get_ancestor(GTK_WIDGET(list), ADW_TYPE_PREFERENCES_GROUP),
                           FALSE);
}

static void show_backup(PlenumStartPage *self, const PlenumBackupInfo *info)
{
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_local(info->time);
    g_autofree char *when = date ? g_date_time_format(date, "%x %R") : g_strdup("?");
    g_autofree char *text = g_strdup_printf(_("Restore the changes up to %s"), when);
    AdwActionRow *row = add_row(self->backups, info->name, text, "win.restore", info->folder);
    adw_action_row_add_prefix(row, gtk_image_new_from_icon_name("document-revert-symbolic"));
    add_button(row, "user-trash-symbolic", _("Discard Unsaved Work"), "start.discard",
               info->folder);
}

static void show_recent(PlenumStartPage *self, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = plenum_folder_display_name(path);
    add_button(add_row(self->recent, name, folder, "win.open-file", path), "window-close-symbolic",
               _("Remove from the List"), "start.forget", path);
}

static void show_example(PlenumStartPage *self, const PlenumCase *example)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < example->scenarios->len; i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "",
                               plenum_case_scenario(example, i)->name);
    g_autofree char *text = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "Scenario: %s", "Scenarios: %s", example->scenarios->len),
        names->str);
    add_row(self->examples, example->name, text, "win.open-example", example->source);
}

static void show_lesson(PlenumStartPage *self, const PlenumLesson *lesson)
{
    AdwActionRow *row =
        add_row(self->lessons, lesson->title, lesson->summary, "win.play-lesson", lesson->path);
    gtk_widget_set_tooltip_text(GTK_WIDGET(row), lesson->summary);
    adw_action_row_add_prefix(row, gtk_image_new_from_icon_name("media-playback-start-symbolic"));
    add_button(row, "document-edit-symbolic", _("Edit a Copy of the Lesson"), "win.open-lesson",
               lesson->path);
}

static int by_source(gconstpointer a, gconstpointer b)
{
    return strcmp((*(PlenumCase *const *)a)->source, (*(PlenumCase *const *)b)->source);
}

static GPtrArray *read_examples(void)
{
    GPtrArray *examples = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_case_free);
    g_autofree char *folder = plenum_data_path("examples");
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; files && (name = g_dir_read_name(files));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        PlenumCase *example = plenum_file_load(path, NULL, NULL);
        if (!example)
            continue;
        plenum_example_translate(example);
        g_ptr_array_add(examples, example);
    }
    g_ptr_array_sort(examples, by_source);
    return examples;
}

static void read_listing(PlenumWork *work)
{
    Listing *listing = (Listing *)work;
    g_autofree char *lessons = plenum_data_path("lessons");
    listing->present = g_ptr_array_new();
    for (GStrv path = listing->recent; *path; path++)
        if (g_file_test(*path, G_FILE_TEST_EXISTS))
            g_ptr_array_add(listing->present, *path);
    listing->backups = plenum_backups_list_abandoned();
    listing->examples = read_examples();
    listing->lessons = plenum_lessons_list(lessons, NULL);
}

static void fill(PlenumStartPage *self, const Listing *listing)
{
    GtkListBox *lists[] = {self->backups, self->recent, self->examples, self->lessons};
    for (guint i = 0; i < G_N_ELEMENTS(lists); i++)
        empty(lists[i]);
    for (guint i = 0; i < listing->backups->len; i++)
        show_backup(self, listing->backups->pdata[i]);
    for (guint i = 0; i < listing->present->len; i++)
        show_recent(self, listing->present->pdata[i]);
    for (guint i = 0; i < listing->examples->len; i++)
        show_example(self, listing->examples->pdata[i]);
    for (guint i = 0; listing->lessons && i < listing->lessons->len; i++)
        show_lesson(self, listing->lessons->pdata[i]);
}

static void show_listing(PlenumWork *work)
{
    Listing *listing = (Listing *)work;
    if (gtk_widget_get_mapped(GTK_WIDGET(work->owner)))
        fill(PLENUM_START_PAGE(work->owner), listing);
    g_strfreev(listing->recent);
    g_ptr_array_unref(listing->present);
    g_ptr_array_unref(listing->backups);
    g_ptr_array_unref(listing->examples);
    g_clear_pointer(&listing->lessons, g_ptr_array_unref);
}

static void refresh(PlenumStartPage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    Listing *listing = g_new0(Listing, 1);
    listing->work = (PlenumWork){NULL, read_listing, show_listing};
    listing->recent = plenum_recent_list(self->settings);
    plenum_work_start(&listing->work, self, &self->queue);
}

static void forget(GtkWidget *widget, const char *name, GVariant *path)
{
    plenum_recent_remove(PLENUM_START_PAGE(widget)->settings, g_variant_get_bytestring(path));
}

static void on_discard_agreed(PlenumStartPage *self, const char *response, GObject *dialog)
{
    PlenumBackup *backup = plenum_backup_claim(g_object_get_data(dialog, "folder"), NULL);
    g_clear_pointer(&backup, plenum_backup_discard);
    refresh(self);
}

static void discard(GtkWidget *widget, const char *name, GVariant *folder)
{
    AdwMessageDialog *dialog = plenum_question_new(
        GTK_WINDOW(gtk_widget_get_root(widget)), _("Discard Unsaved Work?"),
        _("It cannot be restored afterwards."), NULL, _("_Discard"), ADW_RESPONSE_DESTRUCTIVE);
    g_object_set_data_full(G_OBJECT(dialog), "folder", g_variant_dup_bytestring(folder, NULL),
                           g_free);
    g_signal_connect_swapped(dialog, "response::accept", G_CALLBACK(on_discard_agreed), widget);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void finalize(GObject *object)
{
    g_object_unref(PLENUM_START_PAGE(object)->settings);
    G_OBJECT_CLASS(plenum_start_page_parent_class)->finalize(object);
}

static void plenum_start_page_class_init(PlenumStartPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_install_action(widget_class, "start.forget", "ay", forget);
    gtk_widget_class_install_action(widget_class, "start.discard", "ay", discard);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/start-page.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumStartPage, backups);
    gtk_widget_class_bind_template_child(widget_class, PlenumStartPage, recent);
    gtk_widget_class_bind_template_child(widget_class, PlenumStartPage, examples);
    gtk_widget_class_bind_template_child(widget_class, PlenumStartPage, lessons);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
}

static void plenum_start_page_init(PlenumStartPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->settings = plenum_settings_new();
    g_signal_connect_object(self->settings, "changed::recent-files", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
}
