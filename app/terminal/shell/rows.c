#include "rows.h"

#include "options.h"
#include "properties.h"
#include "suggestion.h"
#include "training/wording.h"

#include <glib/gi18n.h>
#include <math.h>

void rows_add_quantities(const PlenumNetwork *network, const char *id, GPtrArray *candidates)
{
    for (guint quantity = 0; quantity < plenum_quantities.count; quantity++)
        if (plenum_network_accepts(network, id, quantity))
            g_ptr_array_add(candidates, (gpointer)plenum_choice_key(&plenum_quantities, quantity));
}

int rows_read_quantity(const PlenumNetwork *network, const char *id, const char *key,
                       GError **error)
{
    int quantity = plenum_choice_find(&plenum_quantities, key);
    if (quantity >= 0 && plenum_network_accepts(network, id, quantity))
        return quantity;
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    rows_add_quantities(network, id, keys);
    suggestion_fail(error, key, keys, _("%s has no quantity “%s”."), id, key);
    return -1;
}

gboolean rows_read_value(PlenumRow *row, const char *text, const PlenumUnits *units, GError **error)
{
    if (row->quantity == PLENUM_QUANTITY_MODE) {
        int mode = option_choose(&plenum_modes, text, error);
        row->mode = MAX(mode, 0);
        return mode >= 0;
    }
    row->value = NAN;
    return text_means_unset(text) ||
           plenum_units_parse(units, plenum_quantity_dimension(row->quantity), text, &row->value,
                              error);
}

void rows_print_one(const PlenumRow *row, const PlenumUnits *units)
{
    g_autofree char *time = plenum_time_format(row->time);
    g_autofree char *value = plenum_row_format_value(row, units);
    g_print("%s  %s  %s: %s\n", time, row->element,
            plenum_choice_key(&plenum_quantities, row->quantity), value);
}
