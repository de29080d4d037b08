#include "edit/operations.h"
#include "model/gas-presets.h"
#include "options.h"
#include "properties.h"
#include "suggestion.h"
#include "verbs.h"

#include <glib/gi18n.h>
#include <math.h>

/* Pairs such as "length 12 km diameter 600 mm". */
static gboolean set_properties(Shell *shell, Properties properties, char *const *words,
                               GError **error)
{
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    properties_add_keys(properties, keys);
    g_autoptr(Call) pairs = call_new(words, 0, keys, error);
    if (!pairs)
        return FALSE;
    if (pairs->count)
        return suggestion_fail(error, pairs->operands[0], keys,
                               _("There is no property “%s” here."), pairs->operands[0]);
    for (guint i = 0; i < keys->len; i++) {
        const char *key = g_ptr_array_index(keys, i), *text = call_clause(pairs, key);
        if (text && !properties_set(properties, key, text, shell_units(shell), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean add_arc(Shell *shell, const Call *call, PlenumArcType type, GError **error)
{
    PlenumCase *draft = shell_edit(shell);
    if (call->count < 4)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("An arc needs its two ends, as in “add pipe p1 source town”."));
    const char *from = call->operands[2], *to = call->operands[3];
    if (!suggestion_check_element(draft->network, from, error) ||
        !suggestion_check_element(draft->network, to, error))
        return FALSE;
    PlenumArc *arc = plenum_edit_add_arc(draft, call->operands[1], type, from, to, error);
    if (!arc || !set_properties(shell, properties_of_arc(arc), call->operands + 4, error))
        return FALSE;
    /* A loss that was typed must not be overruled by one that was filled in. */
    const char *const *words = (const char *const *)call->operands + 4;
    if (g_strv_contains(words, "roughness") && !g_strv_contains(words, "friction_factor"))
        arc->friction_factor = NAN;
    if (g_strv_contains(words, "drag_factor") && !g_strv_contains(words, "pressure_loss"))
        arc->pressure_loss = NAN;
    return TRUE;
}

static gboolean add(Shell *shell, const Call *call, GError **error)
{
    const char *kind = call->operands[0];
    if (g_str_equal(kind, "node")) {
        PlenumNode *node =
            plenum_edit_add_node(shell_edit(shell), call->operands[1], NAN, NAN, error);
        return node && set_properties(shell, properties_of_node(node), call->operands + 2, error);
    }
    int type = plenum_choice_find(&plenum_arc_types, kind);
    if (type >= 0)
        return add_arc(shell, call, type, error);
    g_autoptr(GPtrArray) kinds = g_ptr_array_new();
    g_autofree char *list = plenum_choice_list(&plenum_arc_types);
    g_ptr_array_add(kinds, (gpointer) "node");
    candidates_add_choices(kinds, &plenum_arc_types);
    return suggestion_fail(error, kind, kinds, _("“%s” is not one of: node, %s."), kind, list);
}

static gboolean has_element(const Shell *shell, const char *id, GError **error)
{
    return suggestion_check_element(shell_case(shell)->network, id, error);
}

static gboolean rename_element(Shell *shell, const Call *call, GError **error)
{
    /* The live run's log knows its elements by their ids. */
    return has_element(shell, call->operands[0], error) && shell_end_live(shell, error) &&
           plenum_edit_rename(shell_edit(shell), call->operands[0], call->operands[1], error);
}

static gboolean delete_elements(Shell *shell, const Call *call, GError **error)
{
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (GStrv id = call->operands; *id; id++) {
        if (!has_element(shell, *id, error))
            return FALSE;
        g_ptr_array_add(ids, *id);
    }
    if (!shell_end_live(shell, error))
        return FALSE;
    const PlenumNetwork *before = shell_case(shell)->network;
    PlenumCase *draft = shell_edit(shell);
    plenum_edit_delete(draft, ids);
    g_print(_("Deleted nodes: %u, arcs: %u.\n"), before->nodes->len - draft->network->nodes->len,
            before->arcs->len - draft->network->arcs->len);
    return TRUE;
}

static gboolean reverse(Shell *shell, const Call *call, GError **error)
{
    return has_element(shell, call->operands[0], error) &&
           plenum_edit_reverse(shell_edit(shell), call->operands[0], error);
}

static gboolean split(Shell *shell, const Call *call, GError **error)
{
    double fraction = 0.5;
    if (!has_element(shell, call->operands[0], error) ||
        (call->count > 1 &&
         !plenum_units_parse(NULL, PLENUM_DIMENSION_NONE, call->operands[1], &fraction, error)))
        return FALSE;
    PlenumCase *draft = shell_edit(shell);
    const char *pipe = call->operands[0], *joined = call_clause(call, "at"), *node = joined;
    if (joined ? !plenum_edit_join_pipe(draft, pipe, fraction, joined, error)
               : !(node = plenum_edit_split_pipe(draft, pipe, fraction, error)))
        return FALSE;
    g_print(joined ? _("%s now ends at %s, and %s leads on.\n")
                   : _("%s now ends at the new node %s, and %s leads on.\n"),
            pipe, node, plenum_network_arc(draft->network, draft->network->arcs->len - 1)->id);
    return TRUE;
}

static gboolean list(Shell *shell, const Call *call, GError **error)
{
    const PlenumNetwork *network = shell_case(shell)->network;
    const char *pattern = call->count ? call->operands[0] : "*";
    g_autoptr(Grid) grid = grid_new();
    grid_add(grid, STYLE_BOLD, _("Element"), _("Type"), _("From"), _("To"));
    for (guint i = 0; i < network->nodes->len; i++) {
        const char *id = plenum_network_node(network, i)->id;
        if (g_str_equal(pattern, "node") || g_pattern_match_simple(pattern, id))
            grid_add(grid, STYLE_PLAIN, id, "node", "");
    }
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        const char *type = plenum_choice_key(&plenum_arc_types, arc->type);
        if (g_str_equal(pattern, type) || g_pattern_match_simple(pattern, arc->id))
            grid_add(grid, STYLE_PLAIN, arc->id, type, arc->from, arc->to);
    }
    grid_print_or(grid, _("There is no such element."));
    return TRUE;
}

static gboolean choose_preset(PlenumGas *gas, const Call *call, GError **error)
{
    double hydrogen = 0;
    int preset =
        option_choose(&plenum_gas_presets, call->count > 1 ? call->operands[1] : "", error);
    g_autofree char *share = call_join(call, 2);
    if (preset < 0 ||
        (*share && !plenum_units_parse(NULL, PLENUM_DIMENSION_NONE, share, &hydrogen, error)))
        return FALSE;
    if (hydrogen < 0 || hydrogen > 1)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The share of hydrogen must be from 0 to 1."));
    if (gas->temperature < 250 || gas->temperature > 350)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("The presets need a temperature from 250 to 350 K."));
    *gas = plenum_gas_preset(preset, hydrogen, gas->temperature);
    return TRUE;
}

static gboolean gas(Shell *shell, const Call *call, GError **error)
{
    if (!call->count) {
        g_autoptr(Grid) grid = grid_new();
        properties_list(properties_of_gas(&shell_case(shell)->gas), shell_units(shell), grid);
        grid_print(grid);
        return TRUE;
    }
    if (g_str_equal(call->operands[0], "preset"))
        return choose_preset(&shell_edit(shell)->gas, call, error);
    return set_properties(shell, properties_of_gas(&shell_edit(shell)->gas), call->operands, error);
}

DEFINE_VERBS(
    network_verbs, N_("Network"),
    {"add",
     "node ID | TYPE ID FROM TO [PROPERTY VALUE]...",
     N_("Adds a node or an arc.\nTYPE is pipe, short_pipe, valve, resistor, regulator or "
        "compressor. A new pipe is like the last one, unless told otherwise."),
     "add node town pressure_min 30\nadd pipe p1 source town length 12 km diameter 600 mm\nadd "
     "regulator rg inlet outlet",
     add,
     2,
     MANY,
     NULL,
     {OFFER_ELEMENT_TYPE, OFFER_NOTHING, OFFER_NEW_ELEMENT}},
    {"rename",
     "ELEMENT NAME",
     N_("Renames an element, in every scenario too."),
     "rename n_out town",
     rename_element,
     2,
     2,
     NULL,
     {OFFER_ELEMENT, OFFER_NOTHING}},
    {"delete",
     "ELEMENT...",
     N_("Deletes elements, with their rows and limits.\nA node takes its arcs with it."),
     "delete pipe_r n_out",
     delete_elements,
     1,
     MANY,
     NULL,
     {OFFER_ELEMENT}},
    {"reverse",
     "ARC",
     N_("Swaps the ends of an arc."),
     "reverse pipe_l",
     reverse,
     1,
     1,
     NULL,
     {OFFER_ELEMENT}},
    {"split",
     "PIPE [FRACTION] [at NODE]",
     N_("Puts a node into a pipe, by default a new one, halfway."),
     "split pipe_l 0.25\nsplit pipe_l at n_out",
     split,
     1,
     2,
     "at",
     {OFFER_ELEMENT, OFFER_NOTHING}},
    {"list",
     "[TYPE|PATTERN]",
     N_("Lists the elements."),
     "list\nlist regulator\nlist n_*",
     list,
     0,
     1,
     NULL,
     {OFFER_ELEMENT_TYPE}},
    {"gas",
     "[PROPERTY VALUE]... | preset NAME [HYDROGEN]",
     N_("Shows or changes the gas.\nA preset may be blended with a mole fraction of hydrogen."),
     "gas temperature 15 C\ngas preset h_gas 0.2",
     gas,
     0,
     MANY,
     NULL,
     {OFFER_GAS, OFFER_VALUE, OFFER_GAS}});
