#include "training/wording.h"

#include <glib/gi18n-lib.h>
#include <math.h>

PlenumRow plenum_row_unset(const PlenumNetwork *network, const char *element,
                           PlenumQuantity quantity)
{
    PlenumRow row = {.element = element, .quantity = quantity, .value = NAN};
    int arc = plenum_network_find_arc(network, element);
    if (arc >= 0)
        row.mode = plenum_arc_type_default_mode(plenum_network_arc(network, arc)->type);
    return row;
}

char *plenum_row_format_value(const PlenumRow *row, const PlenumUnits *units)
{
    if (row->quantity == PLENUM_QUANTITY_MODE)
        return g_strdup(plenum_choice_label(&plenum_modes, row->mode));
    if (isnan(row->value))
        return g_strdup(_("not in use"));
    g_autofree char *value =
        plenum_units_format(units, plenum_quantity_dimension(row->quantity), row->value);
    return row->ramp ? g_strdup_printf(_("ramp to %s"), value) : g_steal_pointer(&value);
}

char *plenum_row_format(const PlenumRow *row, const PlenumUnits *units)
{
    g_autofree char *value = plenum_row_format_value(row, units);
    return g_strdup_printf("%s: %s", plenum_choice_label(&plenum_quantities, row->quantity), value);
}

char *plenum_bounds_format(double min, double max, PlenumDimension dimension,
                           const PlenumUnits *units)
{
    g_autofree char *low = plenum_units_format(units, dimension, min);
    g_autofree char *high = plenum_units_format(units, dimension, max);
    if (isnan(max))
        return g_strdup_printf(_("at least %s"), low);
    if (isnan(min))
        return g_strdup_printf(_("at most %s"), high);
    /* Translators: the lower and the upper bound of a pressure or a flow. */
    return g_strdup_printf(_("%s to %s"), low, high);
}

char *plenum_limit_format(const PlenumLimit *limit, double horizon, const PlenumUnits *units)
{
    g_autofree char *bounds = plenum_bounds_format(limit->min, limit->max,
                                                   plenum_limit_dimension(limit->quantity), units);
    double end = fmin(limit->to, horizon);
    if (limit->from <= 0 && end == horizon)
        return g_steal_pointer(&bounds);
    g_autofree char *from = plenum_time_format(limit->from);
    g_autofree char *to = plenum_time_format(end);
    return g_strdup_printf("%s, %s–%s", bounds, from, to);
}
