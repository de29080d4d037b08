#include "preferences.h"

#include "model/units.h"
#include "resources.h"

#include <adwaita.h>

static gboolean key_to_position(GValue *position, GVariant *key, gpointer choices)
{
    g_value_set_uint(position, plenum_choice_find(choices, g_variant_get_string(key, NULL)));
    return TRUE;
}

static GVariant *position_to_key(const GValue *position, const GVariantType *type, gpointer choices)
{
    return g_variant_new_string(plenum_choice_key(choices, g_value_get_uint(position)));
}

static void bind_choice(GSettings *settings, GtkBuilder *parts, const char *key,
                        const PlenumChoices *choices)
{
    GObject *row = gtk_builder_get_object(parts, key);
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint i = 0; i < choices->count; i++)
        gtk_string_list_append(labels, plenum_choice_label(choices, i));
    adw_combo_row_set_model(ADW_COMBO_ROW(row), G_LIST_MODEL(labels));
    g_settings_bind_with_mapping(settings, key, row, "selected", G_SETTINGS_BIND_DEFAULT,
                                 key_to_position, position_to_key, (gpointer)choices, NULL);
}

void plenum_preferences_show(GtkWindow *parent)
{
    g_autoptr(GSettings) settings = plenum_settings_new();
    g_autoptr(GtkBuilder) parts =
        gtk_builder_new_from_resource("/org/plenum/Plenum/preferences.ui");
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(parts, "window"));
    bind_choice(settings, parts, "pressure-unit", &plenum_pressure_units);
    bind_choice(settings, parts, "flow-unit", &plenum_flow_units);
    g_settings_bind(settings, "simulate-after-edit",
                    gtk_builder_get_object(parts, "simulate-after-edit"), "active",
                    G_SETTINGS_BIND_DEFAULT);
    gtk_window_set_transient_for(window, parent);
    gtk_window_present(window);
}
