#include "cell-editor-private.h"

#include "model/choice.h"

#include <glib/gi18n-lib.h>

#define MOST_SUGGESTIONS 11 /* a regulator's quantities */

struct _PlenumCellEditor {
    AdwBin parent_instance;
    GtkEditable *entry;
    GtkLabel *unit;
    GtkPopover *popover;
    GtkListBox *suggestions;
    GArray *choices; /* NULL while closed */
    char *original;
    gboolean is_untouched; /* since it was opened */
    guint focus_check;     /* an idle source, or 0 */
};

G_DEFINE_FINAL_TYPE(PlenumCellEditor, plenum_cell_editor, ADW_TYPE_BIN)

static guint ended_signal;

static void end(PlenumCellEditor *self, PlenumExit way)
{
    if (self->choices)
        g_signal_emit(self, ended_signal, 0, way);
}

static void add_suggestion(PlenumCellEditor *self, const PlenumChoice *choice)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", choice->key, "ellipsize",
                                     PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 40, NULL));
    if (!g_str_equal(choice->key, _(choice->label)))
        gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", _(choice->label), "hexpand", TRUE,
                                         "xalign", 1.0, "css-classes",
                                         (const char *[]){"dim-label", NULL}, NULL));
    gtk_list_box_append(self->suggestions, GTK_WIDGET(box));
}

static const char *key_of(GtkListBoxRow *row)
{
    return gtk_label_get_text(
        GTK_LABEL(gtk_widget_get_first_child(gtk_list_box_row_get_child(row))));
}

typedef enum {
    MATCH_WHOLE,
    MATCH_START,
    MATCH_INSIDE,
    MATCH_NONE,
} Match;

static Match match(const PlenumChoice *choice, const char *text)
{
    const char *place = strcasestr(choice->key, text);
    if (place == choice->key)
        return choice->key[strlen(text)] ? MATCH_START : MATCH_WHOLE;
    return place || (strlen(text) > 2 && strcasestr(_(choice->label), text)) ? MATCH_INSIDE
                                                                             : MATCH_NONE;
}

static void clear_suggestions(PlenumCellEditor *self)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->suggestions, 0));)
        gtk_list_box_remove(self->suggestions, GTK_WIDGET(row));
}

/* The best come first. One that alone begins with the text is chosen at once. */
static void suggest(PlenumCellEditor *self, const char *text)
{
    guint counts[MATCH_NONE] = {0}, listed = 0;
    clear_suggestions(self);
    for (Match wanted = MATCH_WHOLE; wanted < MATCH_NONE; wanted++) {
        for (guint i = 0; i < self->choices->len && listed < MOST_SUGGESTIONS; i++) {
            const PlenumChoice *choice = &g_array_index(self->choices, PlenumChoice, i);
            if (match(choice, text) != wanted)
                continue;
            add_suggestion(self, choice);
            counts[wanted]++;
            listed++;
        }
    }
    if (*text && !counts[MATCH_WHOLE] && counts[MATCH_START] == 1)
        gtk_list_box_select_row(self->suggestions,
                                gtk_list_box_get_row_at_index(self->suggestions, 0));
    gtk_widget_set_visible(GTK_WIDGET(self->popover), listed > counts[MATCH_WHOLE]);
}

static void on_text_changed(PlenumCellEditor *self)
{
    self->is_untouched = FALSE;
    if (self->choices && self->choices->len)
        suggest(self, gtk_editable_get_text(self->entry));
}

static void on_suggestion_clicked(PlenumCellEditor *self, GtkListBoxRow *row)
{
    gtk_list_box_select_row(self->suggestions, row);
    end(self, PLENUM_EXIT_STAY);
}

static void move_vertically(PlenumCellEditor *self, int step)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self->popover))) {
        end(self, step < 0 ? PLENUM_EXIT_UP : PLENUM_EXIT_DOWN);
        return;
    }
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->suggestions);
    int index = (row ? gtk_list_box_row_get_index(row) : -1) + step;
    row = index < 0 ? NULL : gtk_list_box_get_row_at_index(self->suggestions, index);
    if (row || step < 0)
        gtk_list_box_select_row(self->suggestions, row);
}

static void touch(PlenumCellEditor *self)
{
    self->is_untouched = FALSE;
}

static gboolean on_key(PlenumCellEditor *self, guint key, guint code, GdkModifierType modifiers,
                       GtkEventController *keys)
{
    /* On X11, GTK may drop a selection made within a millisecond of giving up another. The first
     * key must replace the text all the same. */
    if (self->is_untouched)
        gtk_editable_select_region(self->entry, 0, -1);
    if (!gdk_key_event_is_modifier(gtk_event_controller_get_current_event(keys)))
        touch(self);
    switch (key) {
    case GDK_KEY_Escape:
        end(self, PLENUM_EXIT_CANCEL);
        break;
    case GDK_KEY_Tab:
    case GDK_KEY_KP_Tab:
    case GDK_KEY_ISO_Left_Tab:
        end(self, modifiers & GDK_SHIFT_MASK ? PLENUM_EXIT_PREVIOUS : PLENUM_EXIT_NEXT);
        break;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_Linefeed:
        end(self, modifiers & GDK_CONTROL_MASK ? PLENUM_EXIT_ADD : PLENUM_EXIT_STAY);
        break;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        move_vertically(self, key == GDK_KEY_Up ? -1 : 1);
        break;
    default:
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

/* Looking at another window, or at the entry's own menu, does not end the edit. */
static gboolean check_focus(gpointer editor)
{
    PlenumCellEditor *self = editor;
    GtkRoot *root = gtk_widget_get_root(editor);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    self->focus_check = 0;
    if (!focus || !gtk_widget_is_ancestor(focus, editor))
        end(self, PLENUM_EXIT_AWAY);
    else if (GTK_IS_WINDOW(root) && !gtk_window_is_active(GTK_WINDOW(root)))
        gtk_widget_hide(GTK_WIDGET(self->popover));
    return G_SOURCE_REMOVE;
}

/* The window is in the middle of moving the focus: wait for that, but not for the next event. */
static void on_focus_left(PlenumCellEditor *self)
{
    if (!self->focus_check && self->choices)
        self->focus_check = g_idle_add_full(G_PRIORITY_HIGH, check_focus, self, NULL);
}

void plenum_cell_editor_open(PlenumCellEditor *self, const char *label, const char *unit,
                             const char *text, GArray *choices)
{
    g_clear_pointer(&self->choices, g_array_unref);
    g_free(self->original);
    self->original = g_strdup(text);
    gtk_editable_set_text(self->entry, text);
    gtk_label_set_text(self->unit, unit);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   label, -1);
    gtk_widget_show(GTK_WIDGET(self));
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    gtk_editable_select_region(self->entry, 0, -1);
    self->choices = choices;
    self->is_untouched = TRUE;
    /* A few choices are all on offer from the start. */
    suggest(self, choices->len <= MOST_SUGGESTIONS ? "" : text);
    gtk_list_box_unselect_all(self->suggestions);
}

void plenum_cell_editor_forward(PlenumCellEditor *self, GtkEventControllerKey *keys)
{
    touch(self);
    gtk_event_controller_key_forward(keys, GTK_WIDGET(self->entry));
}

char *plenum_cell_editor_dup_text(PlenumCellEditor *self)
{
    GtkListBoxRow *chosen = gtk_list_box_get_selected_row(self->suggestions);
    const char *text = chosen ? key_of(chosen) : gtk_editable_get_text(self->entry);
    return g_str_equal(text, self->original) ? NULL : g_strdup(text);
}

void plenum_cell_editor_close(PlenumCellEditor *self)
{
    g_clear_pointer(&self->choices, g_array_unref);
    gtk_widget_hide(GTK_WIDGET(self->popover));
    gtk_widget_hide(GTK_WIDGET(self));
}

static void dispose(GObject *object)
{
    PlenumCellEditor *self = PLENUM_CELL_EDITOR(object);
    g_clear_pointer(&self->choices, g_array_unref);
    g_clear_pointer(&self->original, g_free);
    g_clear_handle_id(&self->focus_check, g_source_remove);
    if (self->popover)
        gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->popover)));
    G_OBJECT_CLASS(plenum_cell_editor_parent_class)->dispose(object);
}

static void plenum_cell_editor_class_init(PlenumCellEditorClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "celleditor");
    ended_signal = g_signal_new("ended", PLENUM_TYPE_CELL_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void plenum_cell_editor_init(PlenumCellEditor *self)
{
    self->entry = g_object_new(GTK_TYPE_TEXT, "width-chars", 1, "max-width-chars", 7, "hexpand",
                               TRUE, "accessible-role", GTK_ACCESSIBLE_ROLE_TEXT_BOX, NULL);
    self->unit = GTK_LABEL(gtk_label_new(NULL));
    gtk_widget_add_css_class(GTK_WIDGET(self->unit), "dim-label");
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_box_append(box, GTK_WIDGET(self->entry));
    gtk_box_append(box, GTK_WIDGET(self->unit));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_text_changed), self);

    self->suggestions = GTK_LIST_BOX(gtk_list_box_new());
    g_signal_connect_swapped(self->suggestions, "row-activated", G_CALLBACK(on_suggestion_clicked),
                             self);
    self->popover =
        g_object_new(GTK_TYPE_POPOVER, "child", self->suggestions, "autohide", FALSE, "has-arrow",
                     FALSE, "can-focus", FALSE, "halign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->popover), "suggestions");
    gtk_widget_set_parent(GTK_WIDGET(self->popover), GTK_WIDGET(self));

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(touch), self);
    gtk_widget_add_controller(GTK_WIDGET(self), click);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}
