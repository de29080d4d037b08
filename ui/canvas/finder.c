#include "finder.h"

#include "element-list.h"
#include "elements.h"

#include <glib/gi18n-lib.h>

#define MOST_ROWS 30

struct _PlenumFinder {
    PlenumView parent_instance;
    GtkEditable *entry;
    GtkListBox *list;
    GtkWidget *select_all;
    GPtrArray *matches; /* ids, the best first */
};

G_DEFINE_FINAL_TYPE(PlenumFinder, plenum_finder, PLENUM_TYPE_VIEW)

static guint done_signal;

typedef enum {
    MATCH_EXACT,
    MATCH_WHOLE, /* in another letter case */
    MATCH_START,
    MATCH_PART,
    MATCH_NONE,
} Match;

static Match match(const char *id, const char *text, const char *folded_text)
{
    g_autofree char *folded = g_utf8_casefold(id, -1);
    const char *found = strstr(folded, folded_text);
    if (found != folded)
        return found ? MATCH_PART : MATCH_NONE;
    return g_str_equal(id, text)              ? MATCH_EXACT
           : g_str_equal(folded, folded_text) ? MATCH_WHOLE
                                              : MATCH_START;
}

static void collect_matches(GPtrArray *matches, const PlenumNetwork *network, const char *text)
{
    g_autofree char *folded_text = g_utf8_casefold(text, -1);
    guint count = network->nodes->len + network->arcs->len;
    g_autofree Match *ranks = g_new(Match, count);
    for (guint i = 0; i < count; i++)
        ranks[i] = match(plenum_element_at(network, i), text, folded_text);
    for (Match rank = MATCH_EXACT; rank < MATCH_NONE; rank++)
        for (guint i = 0; i < count; i++)
            if (ranks[i] == rank)
                g_ptr_array_add(matches, (gpointer)plenum_element_at(network, i));
}

static void search(PlenumFinder *self)
{
    const PlenumNetwork *network =
        plenum_view_state_network(plenum_view_get_state(PLENUM_VIEW(self)));
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(self->entry)));
    g_ptr_array_set_size(self->matches, 0);
    collect_matches(self->matches, network, text);

    guint shown = MIN(self->matches->len, MOST_ROWS);
    plenum_list_box_clear(self->list);
    for (guint i = 0; i < shown; i++) {
        const char *id = self->matches->pdata[i];
        GtkWidget *kind = gtk_label_new(plenum_element_kind(network, id));
        gtk_widget_add_css_class(kind, "dim-label");
        plenum_element_list_add(self->list, id,
                                g_object_new(GTK_TYPE_LABEL, "label", id, "xalign", 0.0, "hexpand",
                                             TRUE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL),
                                kind);
    }
    plenum_element_list_add_rest(self->list, self->matches->len - shown);
    gtk_widget_set_sensitive(self->select_all, self->matches->len > 1);
}

static void finish(PlenumFinder *self)
{
    g_signal_emit(self, done_signal, 0);
}

static void on_row_activated(PlenumFinder *self, GtkListBoxRow *row)
{
    if (plenum_element_list_follow(row, plenum_view_get_state(PLENUM_VIEW(self))))
        finish(self);
}

static void on_enter(PlenumFinder *self)
{
    on_row_activated(self, gtk_list_box_get_row_at_index(self->list, 0));
}

static void on_select_all(PlenumFinder *self)
{
    plenum_view_state_select_many(plenum_view_get_state(PLENUM_VIEW(self)), self->matches);
    finish(self);
}

static void on_map(PlenumFinder *self)
{
    search(self);
    gtk_editable_select_region(self->entry, 0, -1);
}

static void changed(PlenumView *view, PlenumChange change)
{
    if (change & PLENUM_CHANGE_INPUT && gtk_widget_get_mapped(GTK_WIDGET(view)))
        search(PLENUM_FINDER(view));
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(PLENUM_FINDER(object)->matches);
    G_OBJECT_CLASS(plenum_finder_parent_class)->finalize(object);
}

static void plenum_finder_class_init(PlenumFinderClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    done_signal = g_signal_new("done", PLENUM_TYPE_FINDER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/finder.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumFinder, entry);
    gtk_widget_class_bind_template_child(widget_class, PlenumFinder, list);
    gtk_widget_class_bind_template_child(widget_class, PlenumFinder, select_all);
    gtk_widget_class_bind_template_callback(widget_class, search);
    gtk_widget_class_bind_template_callback(widget_class, finish);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_enter);
    gtk_widget_class_bind_template_callback(widget_class, on_select_all);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
}

static void plenum_finder_init(PlenumFinder *self)
{
    self->matches = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
