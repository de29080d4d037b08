#include "suggestion.h"

#include <glib/gi18n.h>

#define LONGEST_WORD 64

void candidates_add_choices(GPtrArray *candidates, const PlenumChoices *choices)
{
    for (guint i = 0; i < choices->count; i++)
        g_ptr_array_add(candidates, (gpointer)choices->items[i].key);
}

void candidates_add_elements(GPtrArray *candidates, const PlenumNetwork *network)
{
    for (guint i = 0; i < network->nodes->len; i++)
        g_ptr_array_add(candidates, (gpointer)plenum_network_node(network, i)->id);
    for (guint i = 0; i < network->arcs->len; i++)
        g_ptr_array_add(candidates, (gpointer)plenum_network_arc(network, i)->id);
}

static gboolean same_letter(char a, char b)
{
    return g_ascii_tolower(a) == g_ascii_tolower(b);
}

/* The optimal string alignment distance: letters added, dropped, replaced or swapped. */
static guint count_slips(const char *a, const char *b)
{
    gsize rows = strnlen(a, LONGEST_WORD), columns = strnlen(b, LONGEST_WORD);
    guint cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (gsize i = 0; i <= rows; i++) {
        for (gsize k = 0; k <= columns; k++) {
            guint least = i + k;
            if (i && k)
                least = MIN(MIN(cost[i - 1][k], cost[i][k - 1]) + 1,
                            cost[i - 1][k - 1] + !same_letter(a[i - 1], b[k - 1]));
            if (i > 1 && k > 1 && same_letter(a[i - 1], b[k - 2]) &&
                same_letter(a[i - 2], b[k - 1]))
                least = MIN(least, cost[i - 2][k - 2] + 1);
            cost[i][k] = least;
        }
    }
    return cost[rows][columns];
}

static const char *find_nearest(const char *word, const GPtrArray *candidates)
{
    const char *nearest = NULL;
    guint fewest = strlen(word) < 2 ? 1 : strlen(word) < 5 ? 2 : 3;
    for (guint i = 0; i < candidates->len; i++) {
        const char *candidate = g_ptr_array_index(candidates, i);
        guint slips = strlen(word) > 2 && g_str_has_prefix(candidate, word)
                          ? 1
                          : count_slips(word, candidate);
        if (slips < fewest) {
            fewest = slips;
            nearest = candidate;
        }
    }
    return nearest;
}

gboolean suggestion_fail(GError **error, const char *word, const GPtrArray *candidates,
                         const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const char *nearest = find_nearest(word, candidates);
    if (!nearest)
        return plenum_fail(error, PLENUM_ERROR_INPUT, "%s", message);
    return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s Did you mean “%s”?"), message, nearest);
}

gboolean suggestion_check_element(const PlenumNetwork *network, const char *id, GError **error)
{
    if (plenum_network_find_node(network, id) >= 0 || plenum_network_find_arc(network, id) >= 0)
        return TRUE;
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    candidates_add_elements(ids, network);
    return suggestion_fail(error, id, ids, _("There is no element “%s”."), id);
}
