#include "cell-text-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define NO_SUCH_ELEMENT _("The network has no element “%s”.")

void plenum_faults_add(PlenumFaults *faults, guint column, const char *format, ...)
{
    if (faults->reasons[column])
        return;
    va_list values;
    va_start(values, format);
    faults->reasons[column] = g_strdup_vprintf(format, values);
    va_end(values);
}

int plenum_faults_first(const PlenumFaults *faults)
{
    for (int column = 0; column < PLENUM_MOST_COLUMNS; column++)
        if (faults->reasons[column])
            return column;
    return -1;
}

void plenum_faults_clear(PlenumFaults *faults)
{
    for (guint column = 0; column < PLENUM_MOST_COLUMNS; column++)
        g_clear_pointer(&faults->reasons[column], g_free);
}

char *plenum_cell_format_number(PlenumViewState *state, PlenumDimension dimension, double value,
                                PlenumTextForm form)
{
    const PlenumUnits *units = plenum_view_state_units(state);
    double shown = plenum_units_to_user(units, dimension, value);
    if (isnan(value))
        return g_strdup("");
    if (form == PLENUM_TEXT_TYPED)
        return g_strdup_printf("%.10g", shown);
    /* Two decimals would hide the flows of a street and the pressures of a low-pressure grid. */
    if (dimension && fabs(shown) < 1 && fabs(100 * shown - round(100 * shown)) > 1e-7)
        return g_strdup_printf("%.3g %s", shown, plenum_units_symbol(units, dimension));
    return plenum_units_format(units, dimension, value);
}

const PlenumArc *plenum_cell_find_arc(PlenumViewState *state, const char *id)
{
    const PlenumNetwork *network = plenum_view_state_case(state)->network;
    int index = id ? plenum_network_find_arc(network, id) : -1;
    return index < 0 ? NULL : plenum_network_arc(network, index);
}

gboolean plenum_cell_has_element(PlenumViewState *state, const char *id)
{
    return plenum_cell_find_arc(state, id) ||
           (id && plenum_network_find_node(plenum_view_state_case(state)->network, id) >= 0);
}

gboolean plenum_cell_check_element(PlenumViewState *state, const char *element, guint column,
                                   PlenumFaults *faults)
{
    if (plenum_cell_has_element(state, element))
        return TRUE;
    plenum_faults_add(faults, column, NO_SUCH_ELEMENT, element ? element : "");
    return FALSE;
}

gboolean plenum_cell_parse_element(PlenumViewState *state, const char *text, const char **element,
                                   GError **error)
{
    if (!*text)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The element is missing."));
    if (plenum_cell_has_element(state, text)) {
        *element = g_intern_string(text);
        return TRUE;
    }
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(PlenumChoice));
    plenum_cell_offer_elements(state, NULL, TRUE, all);
    const char *found = NULL;
    guint count = 0;
    for (guint i = 0; i < all->len; i++) {
        const char *id = g_array_index(all, PlenumChoice, i).key;
        if (g_ascii_strcasecmp(id, text) == 0 && !count++)
            found = id;
    }
    if (count != 1)
        return plenum_fail(error, PLENUM_ERROR_INPUT, NO_SUCH_ELEMENT, text);
    *element = found;
    return TRUE;
}

gboolean plenum_cell_is_word(const char *text, const char *word)
{
    g_autofree char *folded = g_utf8_casefold(text, -1), *translated = g_utf8_casefold(_(word), -1);
    return g_ascii_strcasecmp(text, word) == 0 || g_str_equal(folded, translated);
}

gboolean plenum_cell_parse_choice(const PlenumChoices *choices, const char *text, guint *value,
                                  GError **error)
{
    guint begun = 0, last_begun = 0;
    for (guint i = 0; i < choices->count; i++) {
        const PlenumChoice *choice = &choices->items[i];
        if (g_ascii_strcasecmp(text, choice->key) == 0 ||
            plenum_cell_is_word(text, choice->label)) {
            *value = i;
            return TRUE;
        }
        if (*text && g_ascii_strncasecmp(text, choice->key, strlen(text)) == 0) {
            begun++;
            last_begun = i;
        }
    }
    if (begun == 1) {
        *value = last_begun;
        return TRUE;
    }
    g_autofree char *keys = plenum_choice_list(choices);
    return plenum_fail(error, PLENUM_ERROR_INPUT, _("Type one of these: %s."), keys);
}

char *plenum_cell_format_end(double time, PlenumTextForm form)
{
    if (isnan(time))
        return g_strdup(form == PLENUM_TEXT_SHOWN ? _("the end") : "");
    return plenum_time_format(time);
}

gboolean plenum_cell_parse_end(const char *text, double *time, GError **error)
{
    if (*text && !plenum_cell_is_word(text, N_("the end")) && !plenum_cell_is_word(text, N_("end")))
        return plenum_time_parse(text, time, error);
    *time = NAN;
    return TRUE;
}

void plenum_cell_check_span(double from, double to, guint to_column, PlenumFaults *faults)
{
    if (to < from)
        plenum_faults_add(faults, to_column, _("The span ends before it begins."));
}

gboolean plenum_cell_shift_span(double *from, double *to, double seconds, GError **error)
{
    if (*from + seconds < 0) {
        g_autofree char *time = plenum_time_format(*from);
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The row from %s would begin before the start."), time);
    }
    *from += seconds;
    *to += seconds;
    return TRUE;
}

void plenum_cell_offer(GArray *choices, const char *key, const char *label)
{
    PlenumChoice choice = {key, label};
    g_array_append_val(choices, choice);
}

void plenum_cell_offer_elements(PlenumViewState *state, gboolean (*test)(PlenumArcType type),
                                gboolean with_nodes, GArray *choices)
{
    const PlenumNetwork *network = plenum_view_state_case(state)->network;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (!test || test(arc->type))
            plenum_cell_offer(choices, arc->id, plenum_arc_types.items[arc->type].label);
    }
    for (guint i = 0; with_nodes && i < network->nodes->len; i++)
        plenum_cell_offer(choices, plenum_network_node(network, i)->id, N_("node"));
}
