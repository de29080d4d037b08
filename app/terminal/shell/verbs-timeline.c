#include "command.h"
#include "edit/operations.h"
#include "options.h"
#include "properties.h"
#include "rows.h"
#include "suggestion.h"
#include "training/wording.h"
#include "verbs.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean set_live(Shell *shell, PlenumRow *row, GError **error)
{
    Live *live = shell_live(shell, error);
    if (!live || !live_set(live, row, shell->depth, error))
        return FALSE;
    row->time = live_time(live);
    return TRUE;
}

static gboolean set_row(Shell *shell, const Call *call, PlenumQuantity quantity, const char *text,
                        GError **error)
{
    PlenumRow row = {.element = g_intern_string(call->operands[0]),
                     .quantity = quantity,
                     .ramp = call_clause(call, "ramp") != NULL};
    gboolean is_now = !call_clause(call, "at");
    if (row.ramp && (is_now || quantity == PLENUM_QUANTITY_MODE))
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("A ramp needs a number and the time at which it ends, as in “at 6:00 ramp”."));
    if (!rows_read_value(&row, text, shell_units(shell), error) ||
        !call_read_time(call, "at", &row.time, error))
        return FALSE;

    if (is_now && (shell->live || shell_scenario(shell)->exercise.briefing)) {
        if (!set_live(shell, &row, error))
            return FALSE;
    } else {
        plenum_scenario_put_row(shell_edit_scenario(shell), &row);
        if (!shell_check_draft(shell, error))
            return FALSE;
    }
    rows_print_one(&row, shell_units(shell));
    return TRUE;
}

static gboolean set(Shell *shell, const Call *call, GError **error)
{
    const PlenumNetwork *network = shell_case(shell)->network;
    const char *id = call->operands[0], *key = call->operands[1];
    g_autofree char *text = call_join(call, 2);
    if (!suggestion_check_element(network, id, error))
        return FALSE;
    int quantity = rows_read_quantity(network, id, key, NULL);
    if (quantity >= 0)
        return set_row(shell, call, quantity, text, error);

    gboolean is_type = g_str_equal(key, "type");
    if (!is_type && !properties_have(properties_of_element(network, id), key)) {
        g_autoptr(GPtrArray) keys = g_ptr_array_new();
        rows_add_quantities(network, id, keys);
        properties_add_keys(properties_of_element(network, id), keys);
        return suggestion_fail(error, key, keys, _("%s has no “%s” to set."), id, key);
    }
    if (call_clause(call, "at") || call_clause(call, "ramp"))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("%s does not change with time."), key);
    if (!is_type)
        return properties_set(properties_of_element(shell_edit(shell)->network, id), key, text,
                              shell_units(shell), error);
    int type = option_choose(&plenum_arc_types, text, error);
    return type >= 0 && plenum_edit_set_arc_type(shell_edit(shell), id, type, error);
}

/* The indices of the rows that [ELEMENT [QUANTITY]] [at T] [from T] [to T] mean, or NULL. */
static GArray *find_rows(const Shell *shell, const PlenumScenario *scenario, const Call *call,
                         double from, GError **error)
{
    const PlenumNetwork *network = shell_case(shell)->network;
    const char *id = call->count ? g_intern_string(call->operands[0]) : NULL;
    double to = INFINITY;
    if (id && !suggestion_check_element(network, id, error))
        return NULL;
    int quantity = call->count > 1 ? rows_read_quantity(network, id, call->operands[1], error)
                                   : PLENUM_QUANTITY_NONE;
    if (quantity < 0 || !call_read_time(call, "from", &from, error) ||
        !call_read_time(call, "to", &to, error) || !call_read_time(call, "at", &from, error) ||
        !call_read_time(call, "at", &to, error))
        return NULL;

    GArray *found = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < scenario->timeline->len; i++) {
        const PlenumRow *row = &g_array_index(scenario->timeline, PlenumRow, i);
        if ((!id || row->element == id) &&
            (quantity == PLENUM_QUANTITY_NONE || (int)row->quantity == quantity) &&
            row->time >= from && row->time <= to)
            g_array_append_val(found, i);
    }
    return found;
}

static gboolean check_found(const GArray *rows, GError **error)
{
    return rows && (rows->len ||
                    plenum_fail(error, PLENUM_ERROR_INPUT, _("The timeline has no such row.")));
}

static gboolean timeline(Shell *shell, const Call *call, GError **error)
{
    if (shell->live && !shell_live(shell, error))
        return FALSE;
    g_autoptr(PlenumScenario) seen = shell_dup_seen_scenario(shell);
    plenum_rows_sort(seen->timeline);
    g_autoptr(GArray) rows = find_rows(shell, seen, call, -INFINITY, error);
    if (!rows)
        return FALSE;
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, _("Time"), _("Element"), _("Quantity"), _("Value"));
    for (guint i = 0; i < rows->len; i++) {
        const PlenumRow *row =
            &g_array_index(seen->timeline, PlenumRow, g_array_index(rows, guint, i));
        g_autofree char *time = plenum_time_format(row->time);
        g_autofree char *value = plenum_row_format_value(row, shell_units(shell));
        grid_add(grid, STYLE_PLAIN, time, row->element,
                 plenum_choice_key(&plenum_quantities, row->quantity), value);
    }
    grid_print_or(grid, _("The timeline has no such row."));
    return TRUE;
}

static gboolean unset(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(GArray) rows = find_rows(shell, shell_scenario(shell), call, -INFINITY, error);
    if (!check_found(rows, error))
        return FALSE;
    plenum_edit_delete_rows(shell_edit_scenario(shell), &g_array_index(rows, guint, 0), rows->len);
    g_print(ngettext("Deleted %u row.\n", "Deleted %u rows.\n", rows->len), rows->len);
    return TRUE;
}

static gboolean shift(Shell *shell, const Call *call, GError **error)
{
    const char *text = call_clause(call, "by");
    double seconds = 0;
    if (!text)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Say how far, as in “by 0:30” or “by -0:30”."));
    if (!plenum_time_parse(text + (*text == '-' || *text == '+'), &seconds, error))
        return FALSE;
    g_autoptr(GArray) rows = find_rows(shell, shell_scenario(shell), call, G_MINDOUBLE, error);
    if (!check_found(rows, error) ||
        !plenum_edit_shift_rows(shell_edit_scenario(shell), &g_array_index(rows, guint, 0),
                                rows->len, *text == '-' ? -seconds : seconds, error) ||
        !shell_check_draft(shell, error))
        return FALSE;
    g_print(ngettext("Moved %u row.\n", "Moved %u rows.\n", rows->len), rows->len);
    return TRUE;
}

static gboolean read_table(Shell *shell, const Call *call, GError **error)
{
    PlenumTableOptions options = {call_clause(call, "start"), call_clause(call, "sheet")};
    PlenumCase *draft = shell_edit(shell);
    return option_read_decimal_mark(call_clause(call, "decimal"), &options.decimal_mark, error) &&
           command_read_timeline(draft, shell_edit_scenario(shell), call->operands[0], &options,
                                 error);
}

DEFINE_VERBS(
    timeline_verbs, N_("Timeline"),
    {"set",
     "ELEMENT WHAT VALUE [at TIME] [ramp]",
     N_("Sets a target, a mode, a boundary value or a property.\nWith a time it is a row of the "
        "timeline. Without one it acts now in a live run or an exercise, and otherwise at time 0. "
        "“off” takes a value out of use. A negative inflow takes gas out."),
     "set rg q_max 6\nset rg p_out_max 46 barg at 6:30\nset n_out inflow -14 at 8:00 ramp\nset rg "
     "mode closed\nset pipe_l length 12 km",
     set,
     3,
     MANY,
     "at ramp",
     {OFFER_ELEMENT, OFFER_SETTABLE, OFFER_VALUE}},
    {"timeline",
     "[ELEMENT [QUANTITY]] [at TIME] [from TIME] [to TIME]",
     N_("Lists the scenario's rows."),
     "timeline\ntimeline rg q_max from 2:00",
     timeline,
     0,
     2,
     "at from to",
     {OFFER_ELEMENT, OFFER_QUANTITY}},
    {"unset",
     "ELEMENT [QUANTITY] [at TIME] [from TIME] [to TIME]",
     N_("Deletes rows."),
     "unset rg q_max at 1:00\nunset rg from 6:00",
     unset,
     1,
     2,
     "at from to",
     {OFFER_ELEMENT, OFFER_QUANTITY}},
    {"shift",
     "[ELEMENT [QUANTITY]] by TIME [at TIME] [from TIME] [to TIME]",
     N_("Moves rows in time.\nThose at time 0 stay, unless you name that time."),
     "shift rg by 0:30\nshift rg q_max by -15 min from 2:00",
     shift,
     0,
     2,
     "by at from to",
     {OFFER_ELEMENT, OFFER_QUANTITY}},
    {"read",
     "TABLE [start DATE] [sheet NAME] [decimal point|comma]",
     N_("Replaces the timeline by a CSV, TSV or xlsx table."),
     "read monday.xlsx\nread demand.csv start 2026-01-31 06:00",
     read_table,
     1,
     1,
     "start sheet decimal",
     {OFFER_FILE}});
