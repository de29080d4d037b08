#include "options.h"

#include "suggestion.h"

#include <glib/gi18n.h>
#include <math.h>

GOptionEntry option_text(const char *name, char **text, const char *help, const char *value)
{
    return (GOptionEntry){name, 0, 0, G_OPTION_ARG_FILENAME, text, help, value};
}

GOptionEntry option_scenario(char **name)
{
    return option_text("scenario", name, N_("The scenario; by default the first"), N_("NAME"));
}

GOptionEntry option_table(char **path)
{
    return option_text("csv", path, N_("Write the result table; - is standard output"), N_("OUT"));
}

void unit_keys_clear(UnitKeys *keys)
{
    g_free(keys->pressure);
    g_free(keys->flow);
}

GOptionEntry option_pressure_unit(UnitKeys *keys)
{
    return option_text("pressure-unit", &keys->pressure, N_("For pressures"), "bar|barg|MPa|psi");
}

GOptionEntry option_flow_unit(UnitKeys *keys)
{
    return option_text("flow-unit", &keys->flow, N_("For flows"), "kg/s|1000Nm3/h");
}

gboolean option_read_units(const UnitKeys *keys, const PlenumCase *input, PlenumUnits *units,
                           GError **error)
{
    int pressure = option_choose(&plenum_pressure_units, keys->pressure, error);
    int flow = pressure >= 0 ? option_choose(&plenum_flow_units, keys->flow, error) : -1;
    if (flow >= 0)
        *units = (PlenumUnits){pressure, flow, plenum_gas_norm_density(&input->gas)};
    return flow >= 0;
}

int option_choose(const PlenumChoices *choices, const char *key, GError **error)
{
    int value = key ? plenum_choice_find(choices, key) : 0;
    if (value < 0) {
        g_autofree char *known = plenum_choice_list(choices);
        g_autoptr(GPtrArray) keys = g_ptr_array_new();
        candidates_add_choices(keys, choices);
        suggestion_fail(error, key, keys, _("“%s” is not one of: %s."), key, known);
    }
    return value;
}

int option_choose_target(const char *key, GError **error)
{
    return option_choose(&(PlenumChoices){plenum_quantities.items, PLENUM_N_TARGETS}, key, error);
}

gboolean option_read_decimal_mark(const char *key, char *mark, GError **error)
{
    static const PlenumChoice names[] = {{"auto"}, {"point"}, {"comma"}};
    int choice = option_choose(&(PlenumChoices){names, G_N_ELEMENTS(names)}, key, error);
    *mark = "\0.,"[MAX(choice, 0)];
    return choice >= 0;
}

gboolean option_read_positive(const char *name, PlenumDimension dimension, const PlenumUnits *units,
                              const char *text, double *value, GError **error)
{
    if (text && !plenum_units_parse(units, dimension, text, value, error)) {
        g_prefix_error(error, "%s: ", name);
        return FALSE;
    }
    return !text || *value > 0 ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("%s must be above zero."), name);
}

gboolean option_read_run_number(const char *text, gint64 *number, GError **error)
{
    return g_ascii_string_to_signed(text, 10, 1, G_MAXINT64, number, NULL) ||
           plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is not a run's number."), text);
}

/* An id may itself contain the mark. Returns what follows it, or NULL. */
static char *cut_at(const PlenumNetwork *network, char *text, char mark)
{
    char *place = strrchr(text, mark);
    if (!place || plenum_network_find_arc(network, text) >= 0)
        return NULL;
    *place = '\0';
    return place + 1;
}

static gboolean read_span(char *text, PlenumLock *lock, GError **error)
{
    char *end = strchr(text, '-');
    if (!end)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is not a span such as 6:00-8:30."),
                           text);
    *end++ = '\0';
    return (!*text || plenum_time_parse(text, &lock->from, error)) &&
           (!*end || plenum_time_parse(end, &lock->to, error));
}

gboolean option_read_lock(const PlenumNetwork *network, const char *text, PlenumLock *lock,
                          GError **error)
{
    g_autofree char *element = g_strdup(text);
    char *span = cut_at(network, element, '@');
    const char *key = cut_at(network, element, '.');
    int target = key ? option_choose_target(key, error) : PLENUM_QUANTITY_NONE;
    if (target < 0)
        return FALSE;
    gboolean is_for_all = !*element || g_str_equal(element, "*");
    *lock = (PlenumLock){is_for_all ? NULL : g_intern_string(element), target, 0, NAN};
    return !span || read_span(span, lock, error);
}
