#include "element-list.h"

#include <glib/gi18n-lib.h>

void plenum_element_list_add(GtkListBox *list, const char *element, GtkWidget *first,
                             GtkWidget *second)
{
    GtkWidget *box =
        g_object_new(GTK_TYPE_BOX, "spacing", 9, "margin-top", 3, "margin-bottom", 3, NULL);
    GtkWidget *row =
        g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable", element != NULL, NULL);
    gtk_box_append(GTK_BOX(box), first);
    gtk_box_append(GTK_BOX(box), second);
    g_object_set_data(G_OBJECT(row), "element", (gpointer)element);
    gtk_list_box_append(list, row);
}

void plenum_element_list_add_rest(GtkListBox *list, guint count)
{
    if (!count)
        return;
    g_autofree char *text =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "and %u more", "and %u more", count), count);
    GtkWidget *label = gtk_label_new(text);
    gtk_widget_add_css_class(label, "dim-label");
    gtk_list_box_append(
        list, g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", label, "activatable", FALSE, NULL));
}

gboolean plenum_element_list_follow(GtkListBoxRow *row, PlenumViewState *state)
{
    const char *element = row ? g_object_get_data(G_OBJECT(row), "element") : NULL;
    if (element)
        plenum_view_state_reveal(state, element);
    return element != NULL;
}
