#include "field-row.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct PlenumFieldRow {
    const PlenumProperty *property;
    PlenumRowListener listener;
    GtkWidget *form;
    GtkWidget *name; /* a pair shares this and the next three */
    GtkWidget *cell;
    GtkWidget *unit;
    GtkWidget *note;
    GtkWidget *editor;
    GtkWidget *text; /* in place of the editor */
    GArray
        *options; /* double: the value of each item of a choice, but for a last one that is none */
    gboolean is_quiet; /* changes are not the user's */
};

static gboolean tell(PlenumFieldRow *row, PlenumRowEvent event)
{
    return !row->is_quiet && row->listener(row->form, row, event);
}

static void on_edited(PlenumFieldRow *row)
{
    tell(row, PLENUM_ROW_EDITED);
}

static void on_left(PlenumFieldRow *row)
{
    tell(row, PLENUM_ROW_LEFT);
}

static gboolean on_key(PlenumFieldRow *row, guint key)
{
    return key == GDK_KEY_Escape && tell(row, PLENUM_ROW_CANCELLED);
}

/* The widgets may outlive the row for a moment, and then must not call it. */
static void listen(PlenumFieldRow *row, gpointer source, const char *signal, GCallback callback)
{
    GClosure *closure = g_cclosure_new_swap(callback, row, NULL);
    g_object_watch_closure(G_OBJECT(row->form), closure);
    g_signal_connect_closure(source, signal, closure, FALSE);
}

static GtkWidget *watch_typing(PlenumFieldRow *row, GtkWidget *editor)
{
    GtkEventController *focus = gtk_event_controller_focus_new(),
                       *keys = gtk_event_controller_key_new();
    listen(row, focus, "leave", G_CALLBACK(on_left));
    listen(row, keys, "key-pressed", G_CALLBACK(on_key));
    gtk_widget_add_controller(editor, focus);
    gtk_widget_add_controller(editor, keys);
    return editor;
}

static void set_up_item(GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", 1, "hexpand", TRUE, NULL);
    GtkExpression *object = gtk_property_expression_new(GTK_TYPE_LIST_ITEM, NULL, "item");
    gtk_expression_bind(gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, object, "string"),
                        label, "label", item);
    gtk_list_item_set_child(item, label);
}

static GtkWidget *create_choice(PlenumFieldRow *row)
{
    const PlenumProperty *property = row->property;
    GtkStringList *items = gtk_string_list_new(NULL);
    row->options = g_array_new(FALSE, FALSE, sizeof(double));
    if (!property->required_for) {
        gtk_string_list_append(items, property->blank);
        g_array_append_vals(row->options, &(double){NAN}, 1);
    }
    for (guint i = 0; i < property->choices->count; i++) {
        if (property->left_out & 1U << i)
            continue;
        gtk_string_list_append(items, plenum_choice_label(property->choices, i));
        g_array_append_vals(row->options, &(double){i}, 1);
    }
    GtkDropDown *choice = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(items), NULL));
    /* The button shortens a long name, which would widen the whole form; the list does not. */
    g_autoptr(GtkListItemFactory) shortening = gtk_signal_list_item_factory_new();
    g_signal_connect(shortening, "setup", G_CALLBACK(set_up_item), NULL);
    gtk_drop_down_set_list_factory(choice, gtk_drop_down_get_factory(choice));
    gtk_drop_down_set_factory(choice, shortening);
    listen(row, choice, "notify::selected", G_CALLBACK(on_edited));
    return GTK_WIDGET(choice);
}

static GtkWidget *create_editor(PlenumFieldRow *row)
{
    GtkWidget *editor;
    switch (row->property->type) {
    case PLENUM_PROPERTY_CHOICE:
        return create_choice(row);
    case PLENUM_PROPERTY_FLAG:
        editor = gtk_check_button_new();
        listen(row, editor, "toggled", G_CALLBACK(on_edited));
        return editor;
    default:
        editor = g_object_new(GTK_TYPE_ENTRY, "width-chars", 3, "max-width-chars", 3, "enable-undo",
                              FALSE, "xalign",
                              row->property->type == PLENUM_PROPERTY_NUMBER ? 1.0 : 0.0, NULL);
        listen(row, editor, "changed", G_CALLBACK(on_edited));
        listen(row, editor, "activate", G_CALLBACK(on_left));
        return watch_typing(row, editor);
    }
}

static void take_lines(PlenumFieldRow *row, GtkGrid *grid, int line)
{
    row->name = g_object_new(GTK_TYPE_LABEL, "label", row->property->label, "xalign", 0.0, "wrap",
                             TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL);
    row->cell =
        g_object_new(GTK_TYPE_BOX, "spacing", 4, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    row->unit = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);
    row->note = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                             PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "visible", FALSE, NULL);
    gtk_widget_add_css_class(row->name, "name");
    gtk_widget_set_css_classes(row->unit, (const char *[]){"unit", "dim-label", "caption", NULL});
    gtk_box_append(GTK_BOX(row->cell), row->unit);
    gtk_grid_attach(grid, row->name, 0, line, 1, 1);
    gtk_grid_attach(grid, row->cell, 1, line, 1, 1);
    gtk_grid_attach(grid, row->note, 0, line + 1, 2, 1);
}

PlenumFieldRow *plenum_field_row_new(const PlenumProperty *property, GtkGrid *grid, int line,
                                     PlenumFieldRow *before, PlenumRowListener listener,
                                     GtkWidget *form)
{
    PlenumFieldRow *row = g_new0(PlenumFieldRow, 1);
    if (property->ends_pair)
        *row = (PlenumFieldRow){
            .name = before->name, .cell = before->cell, .unit = before->unit, .note = before->note};
    row->property = property;
    row->listener = listener;
    row->form = form;
    if (!property->ends_pair)
        take_lines(row, grid, line);
    row->editor = create_editor(row);
    row->text = g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "hexpand", TRUE, "wrap", TRUE,
                             "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    gtk_widget_set_hexpand(row->editor, TRUE);
    gtk_widget_set_name(row->editor, property->key);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row->editor), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   property->label, -1);
    gtk_widget_insert_before(row->editor, row->cell, row->unit);
    gtk_widget_insert_before(row->text, row->cell, row->unit);
    return row;
}

void plenum_field_row_free(PlenumFieldRow *row)
{
    g_clear_pointer(&row->options, g_array_unref);
    g_free(row);
}

const PlenumProperty *plenum_field_row_property(const PlenumFieldRow *row)
{
    return row->property;
}

/* A value that is no option gets an item at the end, for as long as it lasts. */
static void show_choice(PlenumFieldRow *row, const PlenumValue *value)
{
    GtkDropDown *choice = GTK_DROP_DOWN(row->editor);
    GListModel *items = gtk_drop_down_get_model(choice);
    guint index = value ? 0 : row->options->len, count = row->options->len;
    for (; index < count; index++) {
        double option = g_array_index(row->options, double, index);
        if (option == value->number || (isnan(option) && isnan(value->number)))
            break;
    }
    const char *extra[] = {index < count ? NULL
                           : !value      ? _("Mixed")
                           : isnan(value->number)
                               ? row->property->blank
                               : plenum_choice_label(row->property->choices, (guint)value->number),
                           NULL};
    if (extra[0] || g_list_model_get_n_items(items) > count)
        gtk_string_list_splice(GTK_STRING_LIST(items), count,
                               g_list_model_get_n_items(items) - count, extra);
    gtk_drop_down_set_selected(choice, index);
}

static void show_in_editor(PlenumFieldRow *row, const PlenumValue *value, const char *text)
{
    if (row->options) {
        show_choice(row, value);
    } else if (row->property->type == PLENUM_PROPERTY_FLAG) {
        gtk_check_button_set_inconsistent(GTK_CHECK_BUTTON(row->editor), !value);
        gtk_check_button_set_active(GTK_CHECK_BUTTON(row->editor), value && value->number);
    } else {
        const char *blank = !value ? _("Mixed") : row->property->blank ? row->property->blank : "";
        gtk_entry_set_placeholder_text(GTK_ENTRY(row->editor), blank);
        if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(row->editor)), text))
            gtk_editable_set_text(GTK_EDITABLE(row->editor), text);
    }
}

static void show_as_text(PlenumFieldRow *row, const PlenumValue *value, const char *text,
                         const char *unit)
{
    const PlenumProperty *property = row->property;
    g_autofree char *with_unit = *unit ? g_strjoin(" ", text, unit, NULL) : g_strdup(text);
    gtk_label_set_text(
        GTK_LABEL(row->text),
        !value                                   ? _("Mixed")
        : property->type == PLENUM_PROPERTY_FLAG ? (value->number ? _("Yes") : _("No"))
        : property->choices ? plenum_choice_label(property->choices, (guint)value->number)
                            : with_unit);
}

void plenum_field_row_show(PlenumFieldRow *row, const PlenumValue *value, const PlenumUnits *units,
                           gboolean is_editable)
{
    const PlenumProperty *property = row->property;
    gboolean is_time = property->dimension == PLENUM_DIMENSION_TIME;
    const char *unit = plenum_units_symbol(units, property->dimension);
    g_autofree char *text =
        plenum_property_format(property, units, value ? *value : (PlenumValue){NAN});
    row->is_quiet = TRUE;
    if (is_editable)
        show_in_editor(row, value, text);
    else
        show_as_text(row, value, text, is_time ? "" : unit);
    gtk_label_set_text(GTK_LABEL(row->unit), is_time ? _("h:min") : unit);
    gtk_widget_set_visible(row->unit, is_editable && property->type == PLENUM_PROPERTY_NUMBER);
    gtk_widget_set_visible(row->editor, is_editable);
    gtk_widget_set_visible(row->text, !is_editable);
    gtk_widget_show(row->name);
    gtk_widget_show(row->cell);
    plenum_field_row_set_note(row, NULL, PLENUM_SEVERITY_NOTE);
    row->is_quiet = FALSE;
}

void plenum_field_row_hide(PlenumFieldRow *row)
{
    row->is_quiet = TRUE;
    gtk_widget_hide(row->name);
    gtk_widget_hide(row->cell);
    plenum_field_row_set_note(row, NULL, PLENUM_SEVERITY_NOTE);
    row->is_quiet = FALSE;
}

gboolean plenum_field_row_read(PlenumFieldRow *row, const PlenumUnits *units, PlenumValue *value,
                               GError **error)
{
    if (row->options) {
        guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(row->editor));
        *value = (PlenumValue){
            index < row->options->len ? g_array_index(row->options, double, index) : NAN};
        return TRUE;
    }
    if (row->property->type == PLENUM_PROPERTY_FLAG) {
        *value = (PlenumValue){gtk_check_button_get_active(GTK_CHECK_BUTTON(row->editor))};
        return TRUE;
    }
    const char *text = gtk_editable_get_text(GTK_EDITABLE(row->editor));
    return plenum_property_parse(row->property, units, text, value, error);
}

void plenum_field_row_set_note(PlenumFieldRow *row, const char *note, PlenumSeverity severity)
{
    gboolean is_error = note && severity == PLENUM_SEVERITY_ERROR;
    if (!note && !gtk_widget_get_visible(row->note) &&
        !gtk_widget_has_css_class(row->editor, "error"))
        return;
    gtk_label_set_text(GTK_LABEL(row->note), note);
    gtk_widget_set_css_classes(row->note,
                               (const char *[]){"caption", is_error ? "error" : "warning", NULL});
    gtk_widget_set_visible(row->note, note != NULL);
    if (is_error)
        gtk_widget_add_css_class(row->editor, "error");
    else
        gtk_widget_remove_css_class(row->editor, "error");
    gtk_accessible_update_property(GTK_ACCESSIBLE(row->editor), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   note ? note : "", -1);
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(row->editor), GTK_ACCESSIBLE_STATE_INVALID,
        is_error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}
