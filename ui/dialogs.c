#include "dialogs.h"

#include <glib/gi18n-lib.h>

#define CHOICE_KEY "plenum-file-choice"
#define MIN_HEADING_WIDTH 100 /* px; more than an ellipsis takes in any font */

typedef struct {
    GtkFileChooserNative *chooser;
    PlenumFileAnswer answer;
    char *ending; /* or NULL */
} Choice;

static void choice_free(Choice *choice)
{
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(choice->chooser));
    g_object_unref(choice->chooser);
    g_free(choice->ending);
    g_free(choice);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Choice, choice_free)

/* A sandbox may write only the very file that was chosen, and nobody has agreed to replace another.
 */
static char *with_ending(const char *path, const char *ending)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *longer = g_strjoin(".", path, ending, NULL);
    gboolean stays = !ending || strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS) ||
                     g_file_test(longer, G_FILE_TEST_EXISTS) ||
                     g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS);
    return g_strdup(stays ? path : longer);
}

static void on_chosen(GtkWidget *asker, int response)
{
    g_autoptr(Choice) choice = g_object_steal_data(G_OBJECT(asker), CHOICE_KEY);
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(asker));
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(choice->chooser))
                                : NULL;
    const char *chosen = file ? g_file_peek_path(file) : NULL;
    g_autofree char *path = chosen ? with_ending(chosen, choice->ending) : NULL;
    if (file && !path)
        plenum_tell_failure(parent, _("This file cannot be used"),
                            _("Only files on this computer can be opened and saved."));
    choice->answer(asker, path);
}

static void add_filters(GtkFileChooser *chooser, const char *name, GStrv endings)
{
    g_autoptr(GtkFileFilter) some = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(some, name);
    for (GStrv ending = endings; *ending; ending++)
        gtk_file_filter_add_suffix(some, *ending);
    gtk_file_filter_set_name(all, _("All files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, some);
    gtk_file_chooser_add_filter(chooser, all);
}

static void visit_all(GtkWidget *widget, void (*visit)(GtkWidget *widget))
{
    visit(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        visit_all(child, visit);
}

/* The path bar lays out its two arrows only once it has looked up the folder, which it does on a
 * thread. If a frame comes first, as on a slow share, GTK warns of "trying to snapshot" a button
 * that has no place. Laying out the arrows shows them again. */
static void hide_path_arrow(GtkWidget *widget)
{
    if (gtk_widget_has_css_class(widget, "slider-button") &&
        g_str_equal(G_OBJECT_TYPE_NAME(gtk_widget_get_parent(widget)), "GtkPathBar") &&
        gtk_widget_get_width(widget) == 0)
        gtk_widget_set_child_visible(widget, FALSE);
}

/* Without a portal, GTK shows a dialog of its own, which has two faults in version 4.8. */
static void steady_builtin_chooser(GtkWindow *parent)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next) {
        if (!GTK_IS_FILE_CHOOSER(link->data) || gtk_window_get_transient_for(link->data) != parent)
            continue;
        visit_all(link->data, hide_path_arrow);
        /* A typed path is forgotten when a click takes the focus from the entry to the button. */
        GtkWidget *button = gtk_window_get_default_widget(link->data);
        if (button)
            gtk_widget_set_focus_on_click(button, FALSE);
    }
}

void plenum_ask_for_file(GtkWidget *asker, const PlenumFileQuestion *question,
                         PlenumFileAnswer answer)
{
    if (g_object_get_data(G_OBJECT(asker), CHOICE_KEY))
        return;
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(asker));
    g_auto(GStrv) endings = g_strsplit(question->endings ? question->endings : "", " ", -1);
    Choice *choice = g_new0(Choice, 1);
    choice->answer = answer;
    choice->chooser =
        gtk_file_chooser_native_new(question->title, parent, question->action, NULL, NULL);
    g_object_set_data_full(G_OBJECT(asker), CHOICE_KEY, choice, (GDestroyNotify)choice_free);

    GtkFileChooser *chooser = GTK_FILE_CHOOSER(choice->chooser);
    if (question->filter)
        add_filters(chooser, question->filter, endings);
    if (question->neighbor) {
        g_autoptr(GFile) neighbor = g_file_new_for_path(question->neighbor);
        g_autoptr(GFile) folder = g_file_get_parent(neighbor);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (question->action == GTK_FILE_CHOOSER_ACTION_SAVE) {
        choice->ending = g_strdup(endings[0]);
        g_autofree char *name = g_strjoin(".", question->name, endings[0], NULL);
        gtk_file_chooser_set_current_name(chooser, g_strdelimit(name, G_DIR_SEPARATOR_S, '-'));
    }
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_chosen), asker);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
    steady_builtin_chooser(parent);
}

/* An answer may destroy the parent while the dialog lives on, and libadwaita would then use the
 * freed parent. This handler is the dialog's first, so it runs before those that act. */
static void let_go_of_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

/* libadwaita has a large heading and a small one for narrow screens. Version 1.7 measures the large
 * one for widths that it cannot have, and GTK warns, unless that one may be shortened. */
static void let_heading_shrink(GtkWidget *widget)
{
    if (!GTK_IS_LABEL(widget) || !gtk_widget_has_css_class(widget, "title-2") ||
        gtk_label_get_wrap(GTK_LABEL(widget)))
        return;
    gtk_label_set_ellipsize(GTK_LABEL(widget), PANGO_ELLIPSIZE_END);
    gtk_widget_set_size_request(gtk_widget_get_parent(widget), MIN_HEADING_WIDTH, -1);
}

static AdwMessageDialog *new_dialog(GtkWindow *parent, const char *heading, const char *body)
{
    g_autofree char *valid = body ? g_utf8_make_valid(body, -1) : NULL;
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, valid);
    gtk_window_set_destroy_with_parent(GTK_WINDOW(dialog), TRUE);
    visit_all(dialog, let_heading_shrink);
    g_signal_connect(dialog, "response", G_CALLBACK(let_go_of_parent), NULL);
    return ADW_MESSAGE_DIALOG(dialog);
}

AdwMessageDialog *plenum_question_new(GtkWindow *parent, const char *heading, const char *body,
                                      const char *other, const char *label,
                                      AdwResponseAppearance appearance)
{
    AdwMessageDialog *dialog = new_dialog(parent, heading, body);
    adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
    adw_message_dialog_set_close_response(dialog, "cancel");
    if (other)
        adw_message_dialog_add_response(dialog, "other", other);
    adw_message_dialog_add_response(dialog, "accept", label);
    adw_message_dialog_set_response_appearance(dialog, "accept", appearance);
    adw_message_dialog_set_default_response(
        dialog, appearance == ADW_RESPONSE_DESTRUCTIVE ? "cancel" : "accept");
    return dialog;
}

AdwMessageDialog *plenum_keep_question_new(GtkWindow *parent, const char *heading, const char *body,
                                           const char *label)
{
    AdwMessageDialog *dialog =
        plenum_question_new(parent, heading, body, _("_Discard"), label, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_response_appearance(dialog, "other", ADW_RESPONSE_DESTRUCTIVE);
    return dialog;
}

void plenum_confine_dialogs(GtkWindow *window)
{
    g_autoptr(GtkWindowGroup) group = gtk_window_group_new();
    gtk_window_group_add_window(group, window);
}

void plenum_guard_logout(GtkWindow *window, gboolean has_unsaved_work, guint *cookie)
{
    GApplication *application = g_application_get_default();
    if (!GTK_IS_APPLICATION(application) || has_unsaved_work == (*cookie != 0))
        return;
    if (has_unsaved_work) {
        *cookie = gtk_application_inhibit(GTK_APPLICATION(application), window,
                                          GTK_APPLICATION_INHIBIT_LOGOUT,
                                          _("There are unsaved changes."));
    } else {
        gtk_application_uninhibit(GTK_APPLICATION(application), *cookie);
        *cookie = 0;
    }
}

void plenum_tell_failure(GtkWindow *parent, const char *heading, const char *body)
{
    AdwMessageDialog *dialog = new_dialog(parent, heading, body);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
