#include "board.h"
#include "chart.h"
#include "export.h"
#include "physics/explain.h"
#include "properties.h"
#include "suggestion.h"
#include "training/wording.h"
#include "verbs.h"

#include <glib/gi18n.h>
#include <math.h>

/* That of the clause "at", or the last. */
static const PlenumSample *pick_sample(PlenumResult *result, const Call *call, GError **error)
{
    const PlenumSample *last = plenum_result_sample_at(result, INFINITY);
    double time = last->time;
    if (!call_read_time(call, "at", &time, error))
        return NULL;
    if (time <= last->time)
        return plenum_result_sample_at(result, time);
    g_autofree char *end = plenum_time_format(last->time);
    plenum_fail(error, PLENUM_ERROR_INPUT,
                _("The run has only reached %s. Use “simulate” or “advance” first."), end);
    return NULL;
}

static void list_in_force(const PlenumScenario *scenario, const char *id, double time,
                          const PlenumUnits *units, Grid *grid)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(scenario->timeline);
    for (guint quantity = 0; quantity < plenum_quantities.count; quantity++) {
        PlenumTrack track = plenum_tracks_find(tracks, id, quantity);
        const PlenumRow *last = plenum_track_row(track, time, PLENUM_SIDE_AFTER);
        PlenumRow now = {.quantity = quantity,
                         .mode = last ? last->mode : 0,
                         .value = plenum_track_value(track, time, PLENUM_SIDE_AFTER)};
        if (!last || isnan(now.value))
            continue;
        g_autofree char *value = plenum_row_format_value(&now, units);
        grid_add(grid, STYLE_PLAIN, plenum_choice_key(&plenum_quantities, quantity), value);
    }
    for (guint i = 0; i < scenario->limits->len; i++) {
        const PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, i);
        g_autofree char *text =
            limit->element == id ? plenum_limit_format(limit, scenario->horizon, units) : NULL;
        if (text)
            grid_add(grid, STYLE_PLAIN, "limit", text);
    }
}

static void list_ranges(const PlenumArc *arc, const PlenumUnits *units, Grid *grid)
{
    for (guint target = 0; target < PLENUM_N_TARGETS; target++) {
        PlenumInterval range = arc->target_ranges[target];
        if (isnan(range.low))
            continue;
        g_autofree char *key =
            g_strconcat("range ", plenum_choice_key(&plenum_quantities, target), NULL);
        g_autofree char *text =
            plenum_bounds_format(range.low, range.high, plenum_quantity_dimension(target), units);
        grid_add(grid, STYLE_PLAIN, key, text);
    }
}

static void describe_element(const PlenumCase *input, const PlenumScenario *scenario,
                             const char *id, double time, const PlenumUnits *units)
{
    int index = plenum_network_find_arc(input->network, id);
    const PlenumArc *arc = index < 0 ? NULL : plenum_network_arc(input->network, index);
    g_autofree char *title =
        arc ? g_strdup_printf(_("%s %s, from %s to %s"),
                              plenum_choice_label(&plenum_arc_types, arc->type), id, arc->from,
                              arc->to)
            : g_strdup_printf(_("Node %s"), id);
    g_autoptr(Grid) grid = grid_new();
    list_in_force(scenario, id, time, units, grid);
    properties_list(properties_of_element(input->network, id), units, grid);
    if (arc)
        list_ranges(arc, units, grid);
    style_print_line(STYLE_BOLD, title);
    grid_print(grid);
}

static void print_board(PlenumResult *result, const PlenumSample *sample, const Call *call,
                        const PlenumUnits *units)
{
    g_autoptr(GPtrArray) all = board_list_elements(result);
    g_autoptr(Grid) board =
        call->count
            ? board_new(result, sample, (const char *const *)call->operands, call->count, units)
            : board_new(result, sample, (const char *const *)all->pdata, all->len, units);
    g_autofree char *time = plenum_time_format(sample->time);
    g_autofree char *linepack = plenum_units_format(units, PLENUM_DIMENSION_MASS, sample->linepack);
    g_print(_("At %s, with a linepack of %s\n"), time, linepack);
    grid_print(board);
}

static gboolean show(Shell *shell, const Call *call, GError **error)
{
    for (GStrv id = call->operands; *id; id++)
        if (!suggestion_check_element(shell_case(shell)->network, *id, error))
            return FALSE;
    /* An element can be looked at while the network is not yet fit to run. */
    gboolean needs_values = !call->count || shell->live || call_clause(call, "at");
    g_autoptr(PlenumResult) result = shell_dup_result(shell, needs_values ? error : NULL);
    const PlenumSample *sample = result ? pick_sample(result, call, error) : NULL;
    if (needs_values && !sample)
        return FALSE;

    g_autoptr(PlenumScenario) seen = shell_dup_seen_scenario(shell);
    const PlenumScenario *scenario = shell->result && !shell->live && !shell_result_is_stale(shell)
                                         ? plenum_case_scenario(plenum_result_input(result), 0)
                                         : seen;
    /* What is set at time 0 of a live run acts a second later. */
    double time = !sample                                   ? 0
                  : shell->live && !call_clause(call, "at") ? sample->time + 1
                                                            : sample->time;
    for (GStrv id = call->operands; *id; id++)
        describe_element(shell_case(shell), scenario, g_intern_string(*id), time,
                         shell_units(shell));
    if (sample)
        print_board(result, sample, call, shell_units(shell));
    return TRUE;
}

static void explain_arc(PlenumResult *result, const PlenumSample *sample, guint arc,
                        const PlenumUnits *units)
{
    g_autofree char *time = plenum_time_format(sample->time);
    g_autofree char *reason = plenum_explain(result, sample, arc, units);
    g_autofree char *text = g_strdup_printf(
        _("%s at %s: %s"), plenum_network_arc(plenum_result_input(result)->network, arc)->id, time,
        reason);
    style_print_wrapped(text, 0);
}

static gboolean why(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(PlenumResult) result = shell_dup_result(shell, error);
    const PlenumSample *sample = result ? pick_sample(result, call, error) : NULL;
    if (!sample)
        return FALSE;
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const char *id = g_intern_string(call->operands[0]);
    if (id && !suggestion_check_element(network, id, error))
        return FALSE;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (id ? arc->id == id || arc->from == id || arc->to == id
               : plenum_arc_type_has_targets(arc->type))
            explain_arc(result, sample, i, shell_units(shell));
    }
    if (shell->live && !call_clause(call, "at") && live_has_just_set(shell->live))
        g_print("%s\n", _("What you have just set acts once the clock advances."));
    return TRUE;
}

static gboolean alarms(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(PlenumResult) result = shell_dup_result(shell, error);
    if (!result)
        return FALSE;
    g_autoptr(GArray) all = plenum_result_dup_alarms(result);
    double now = plenum_result_sample_at(result, INFINITY)->time;
    g_autofree char *time = plenum_time_format(now);
    if (!all->len)
        g_print(_("No alarms up to %s.\n"), time);
    for (guint i = 0; i < all->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(all, PlenumAlarm, i);
        g_autofree char *text = plenum_alarm_describe(alarm, shell_units(shell));
        style_print_line(!shell->live || board_alarm_stands(alarm, now) ? STYLE_ALARM : STYLE_PLAIN,
                         text);
    }
    return TRUE;
}

static gboolean plot(Shell *shell, const Call *call, GError **error)
{
    double from = 0, to = INFINITY;
    const char *other_name = call_clause(call, "against");
    g_autoptr(PlenumResult) result = shell_dup_result(shell, error);
    g_autoptr(PlenumResult) other =
        result && other_name ? shell_dup_named_result(shell, other_name, error) : NULL;
    if (!result || (other_name && !other) || !call_read_time(call, "from", &from, error) ||
        !call_read_time(call, "to", &to, error))
        return FALSE;

    const PlenumCase *input = plenum_result_input(result);
    g_autoptr(GPtrArray) names =
        export_choose_elements(input->network, plenum_case_scenario(input, 0), call->count ? 0 : 3);
    for (GStrv name = call->operands; *name; name++)
        g_ptr_array_add(names, *name);
    g_autoptr(Chart) chart = chart_new(shell_units(shell));
    for (guint i = 0; i < names->len; i++)
        if ((other && !chart_add(chart, other, g_ptr_array_index(names, i), other_name, error)) ||
            !chart_add(chart, result, g_ptr_array_index(names, i), NULL, error))
            return FALSE;
    return chart_print(chart, from, to, error);
}

DEFINE_VERBS(
    view_verbs, N_("Looking"),
    {"show",
     "[ELEMENT...] [at TIME]",
     N_("Shows elements with their targets and values, or all values.\nThe values are those of the "
        "live run, else of the last run, else of the start state. A node's flow is its inflow."),
     "show\nshow rg\nshow n_l n_r at 6:30",
     show,
     0,
     MANY,
     "at",
     {OFFER_ELEMENT}},
    {"why",
     "[ELEMENT] [at TIME]",
     N_("Says why a regulator or compressor does what it does.\nFor a node it explains the arcs "
        "that meet there."),
     "why rg\nwhy rg at 3:45",
     why,
     0,
     1,
     "at",
     {OFFER_ELEMENT}},
    {"alarms", "", N_("Lists the limits that have been broken."), "alarms", alarms},
    {"plot",
     "[CURVE...] [from TIME] [to TIME] [against RUN]",
     N_("Draws pressures and flows over time.\nA curve is a node, an arc, NODE.inflow or linepack. "
        "RUN is a run's number, or plan."),
     "plot n_l n_r\nplot rg n_out.inflow from 2:00 to 6:00\nplot n_out against 1",
     plot,
     0,
     MANY,
     "from to against",
     {OFFER_ELEMENT}});
