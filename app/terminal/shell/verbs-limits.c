#include "grid.h"
#include "options.h"
#include "suggestion.h"
#include "training/wording.h"
#include "verbs.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean list_limits(Shell *shell)
{
    const PlenumScenario *scenario = shell_scenario(shell);
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, "", _("Element"), _("Limit"));
    for (guint i = 0; i < scenario->limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, i);
        g_autofree char *number = g_strdup_printf("%u", i + 1);
        g_autofree char *text = plenum_limit_format(limit, scenario->horizon, shell_units(shell));
        grid_add(grid, STYLE_PLAIN, number, limit->element, text);
    }
    grid_print_or(grid, _("The scenario has no limits."));
    return TRUE;
}

static gboolean is_bare(const Call *call)
{
    return !call->count && !g_hash_table_size(call->clauses);
}

static gboolean limit(Shell *shell, const Call *call, GError **error)
{
    const PlenumNetwork *network = shell_case(shell)->network;
    if (is_bare(call))
        return list_limits(shell);
    const char *id = call->count ? call->operands[0] : "";
    if (!suggestion_check_element(network, id, error))
        return FALSE;
    const char *usual = plenum_network_find_node(network, id) >= 0 ? "pressure" : "flow";
    int quantity =
        option_choose(&plenum_limit_quantities, call->count > 1 ? call->operands[1] : usual, error);
    if (quantity < 0)
        return FALSE;

    PlenumLimit added = {g_intern_string(id), quantity, 0, NAN, NAN, NAN};
    PlenumDimension dimension = plenum_limit_dimension(quantity);
    return call_read(call, "min", shell_units(shell), dimension, &added.min, error) &&
           call_read(call, "max", shell_units(shell), dimension, &added.max, error) &&
           call_read_time(call, "from", &added.from, error) &&
           call_read_time(call, "to", &added.to, error) &&
           g_array_append_val(shell_edit_scenario(shell)->limits, added) &&
           shell_check_draft(shell, error);
}

static gboolean list_locks(const PlenumScenario *scenario)
{
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, "", _("Element"), _("Target"), _("Begins"), _("Ends"));
    for (guint i = 0; i < scenario->locks->len; i++) {
        const PlenumLock *lock = &g_array_index(scenario->locks, PlenumLock, i);
        g_autofree char *number = g_strdup_printf("%u", i + 1);
        g_autofree char *from = plenum_time_format(lock->from);
        g_autofree char *to = plenum_time_format(fmin(lock->to, scenario->horizon));
        grid_add(grid, STYLE_PLAIN, number, lock->element ? lock->element : "*",
                 lock->target < PLENUM_N_TARGETS
                     ? plenum_choice_key(&plenum_quantities, lock->target)
                     : "*",
                 from, to);
    }
    grid_print_or(grid, _("The scenario has no locks."));
    return TRUE;
}

static gboolean check_station(const PlenumNetwork *network, const char *id, GError **error)
{
    return suggestion_check_element(network, id, error) &&
           (plenum_network_accepts(network, id, PLENUM_QUANTITY_Q_MAX) ||
            plenum_fail(error, PLENUM_ERROR_INPUT, _("%s is neither a regulator nor a compressor."),
                        id));
}

static gboolean lock(Shell *shell, const Call *call, GError **error)
{
    if (is_bare(call))
        return list_locks(shell_scenario(shell));
    const char *id = call->count && !g_str_equal(call->operands[0], "*")
                         ? g_intern_string(call->operands[0])
                         : NULL;
    if (id && !check_station(shell_case(shell)->network, id, error))
        return FALSE;
    int target =
        call->count > 1 ? option_choose_target(call->operands[1], error) : PLENUM_QUANTITY_NONE;
    PlenumLock added = {id, MAX(target, 0), 0, NAN};
    if (target < 0 || !call_read_time(call, "from", &added.from, error) ||
        !call_read_time(call, "to", &added.to, error))
        return FALSE;
    if (added.to < added.from)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The lock would end before it begins."));
    g_array_append_val(shell_edit_scenario(shell)->locks, added);
    return TRUE;
}

static gboolean remove_numbered(GArray *records, const char *text, GError **error)
{
    guint64 number = 0;
    if (g_str_equal(text, "all"))
        g_array_set_size(records, 0);
    else if (records->len && g_ascii_string_to_unsigned(text, 10, 1, records->len, &number, NULL))
        g_array_remove_index(records, number - 1);
    else
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The list has no number %s."), text);
    return TRUE;
}

static gboolean unlimit(Shell *shell, const Call *call, GError **error)
{
    return remove_numbered(shell_edit_scenario(shell)->limits, call->operands[0], error);
}

static gboolean unlock(Shell *shell, const Call *call, GError **error)
{
    return remove_numbered(shell_edit_scenario(shell)->locks, call->operands[0], error);
}

static gboolean range(Shell *shell, const Call *call, GError **error)
{
    PlenumNetwork *network = shell_edit(shell)->network;
    const char *id = call->operands[0];
    int target =
        check_station(network, id, error) ? option_choose_target(call->operands[1], error) : -1;
    PlenumInterval values = {NAN, NAN};
    if (target < 0 ||
        !call_read(call, "min", shell_units(shell), plenum_quantity_dimension(target), &values.low,
                   error) ||
        !call_read(call, "max", shell_units(shell), plenum_quantity_dimension(target), &values.high,
                   error))
        return FALSE;
    if (g_hash_table_size(call->clauses) && !(values.low >= 0 && values.low <= values.high))
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("A range needs a min of zero or more, and a max that is not below it."));
    plenum_network_arc(network, plenum_network_find_arc(network, id))->target_ranges[target] =
        values;
    return TRUE;
}

DEFINE_VERBS(
    limit_verbs, N_("Limits and locks"),
    {"limit",
     "[ELEMENT [pressure|flow] [min VALUE] [max VALUE] [from TIME] [to TIME]]",
     N_("Lists the limits, or adds one.\nA limit raises alarms in a run and binds the optimizer."),
     "limit n_out max 47 from 3:00 to 4:30\nlimit rg flow max 12",
     limit,
     0,
     2,
     "min max from to",
     {OFFER_ELEMENT, OFFER_LIMITED}},
    {"unlimit", "N|all", N_("Deletes a limit by its number in the list."), "unlimit 1", unlimit, 1,
     1},
    {"lock",
     "[ELEMENT|* [TARGET]] [from TIME] [to TIME]",
     N_("Lists the locks, or adds one.\nThe optimizer leaves what is locked as it is."),
     "lock rg\nlock rg q_max\nlock from 0:00 to 6:00",
     lock,
     0,
     2,
     "from to",
     {OFFER_ELEMENT, OFFER_QUANTITY}},
    {"unlock", "N|all", N_("Deletes a lock by its number in the list."), "unlock all", unlock, 1,
     1},
    {"range",
     "ELEMENT TARGET [min VALUE max VALUE]",
     N_("Bounds the values that the optimizer may give a target.\nWithout values, the range is "
        "taken away."),
     "range rg q_max min 0 max 20",
     range,
     2,
     2,
     "min max",
     {OFFER_ELEMENT, OFFER_QUANTITY}});
