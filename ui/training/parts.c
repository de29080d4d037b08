#include "parts-private.h"

#include "training/wording.h"

#define FEW_IDS 10

AdwActionRow *plenum_parts_row(const char *title, const char *subtitle)
{
    g_autofree char *title_markup = g_markup_escape_text(title, -1);
    g_autofree char *subtitle_markup = g_markup_escape_text(subtitle ? subtitle : "", -1);
    return g_object_new(ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle", subtitle_markup,
                        "activatable", FALSE, NULL);
}

AdwActionRow *plenum_parts_timeline_row(const PlenumRow *row, const PlenumUnits *units)
{
    g_autofree char *time = plenum_time_format(row->time);
    g_autofree char *title = g_strjoin(" · ", time, row->element, NULL);
    g_autofree char *setting = plenum_row_format(row, units);
    return plenum_parts_row(title, setting);
}

void plenum_parts_add_note(GtkListBox *list, const char *text)
{
    GtkWidget *row = GTK_WIDGET(plenum_parts_row(text, NULL));
    gtk_widget_add_css_class(row, "dim-label");
    gtk_list_box_append(list, row);
}

void plenum_parts_offer_ids(GtkDropDown *drop_down, const GPtrArray *ids)
{
    GtkStringObject *item = gtk_drop_down_get_selected_item(drop_down);
    guint chosen = 0;
    if (item)
        g_ptr_array_find_with_equal_func((GPtrArray *)ids, gtk_string_object_get_string(item),
                                         g_str_equal, &chosen);
    g_autoptr(GtkStringList) list = gtk_string_list_new(NULL);
    for (guint i = 0; i < ids->len; i++)
        gtk_string_list_append(list, g_ptr_array_index(ids, i));
    if (!gtk_drop_down_get_expression(drop_down)) {
        g_autoptr(GtkExpression) text =
            gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string");
        gtk_drop_down_set_expression(drop_down, text);
    }
    gtk_drop_down_set_enable_search(drop_down, ids->len > FEW_IDS);
    gtk_drop_down_set_model(drop_down, G_LIST_MODEL(list));
    gtk_drop_down_set_selected(drop_down, chosen);
}
