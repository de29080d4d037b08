#include "completion.h"

#include "export.h"
#include "model/gas-presets.h"
#include "properties.h"
#include "rows.h"
#include "suggestion.h"
#include "verbs.h"

static void add_words(GPtrArray *words, const char *const *added)
{
    for (; *added; added++)
        g_ptr_array_add(words, (gpointer)*added);
}
#define ADD_WORDS(words, ...) add_words(words, (const char *const[]){__VA_ARGS__, NULL})

static void offer_settable(const PlenumNetwork *network, const char *id, GPtrArray *words)
{
    if (!suggestion_check_element(network, id, NULL))
        return;
    rows_add_quantities(network, id, words);
    properties_add_keys(properties_of_element(network, id), words);
    if (plenum_network_find_arc(network, id) >= 0)
        ADD_WORDS(words, "type");
}

static void offer_values(const Shell *shell, const char *key, GPtrArray *words)
{
    const PlenumCase *input = shell_case(shell);
    const PlenumArc station = {.type = PLENUM_ARC_REGULATOR};
    gboolean is_mode = g_str_equal(key, "mode") ||
                       plenum_network_accepts(input->network, key, PLENUM_QUANTITY_MODE);
    const PlenumChoices *found[] = {
        is_mode ? &plenum_modes : NULL,
        g_str_equal(key, "type") ? &plenum_arc_types : NULL,
        g_str_equal(key, "preset") ? &plenum_gas_presets : NULL,
        properties_choices(properties_of_gas(&input->gas), key),
        properties_choices(properties_of_arc(&station), key),
        properties_choices(properties_of_settings(&shell_scenario(shell)->settings), key),
    };
    for (guint i = 0; i < G_N_ELEMENTS(found); i++)
        if (found[i])
            candidates_add_choices(words, found[i]);
}

static void offer_for_new_element(const PlenumNetwork *network, const char *kind, guint position,
                                  GPtrArray *words)
{
    int type = plenum_choice_find(&plenum_arc_types, kind);
    if (type < 0)
        properties_add_keys(properties_of_node(NULL), words);
    else if (position >= 4)
        properties_add_keys(properties_of_arc(&(PlenumArc){.type = type}), words);
    else
        for (guint i = 0; i < network->nodes->len; i++)
            ADD_WORDS(words, plenum_network_node(network, i)->id);
}

/* typed holds the command and the operands before this position. */
static void offer(const Shell *shell, Offer kind, GStrv typed, guint position, GPtrArray *words)
{
    const PlenumCase *input = shell_case(shell);
    const char *last = typed[position];
    switch (kind) {
    case OFFER_VERB:
        verbs_add_names(words);
        break;
    case OFFER_ELEMENT:
        candidates_add_elements(words, input->network);
        break;
    case OFFER_QUANTITY:
        rows_add_quantities(input->network, last, words);
        break;
    case OFFER_SETTABLE:
        offer_settable(input->network, last, words);
        break;
    case OFFER_VALUE:
        offer_values(shell, last, words);
        break;
    case OFFER_ELEMENT_TYPE:
        ADD_WORDS(words, "node");
        candidates_add_choices(words, &plenum_arc_types);
        break;
    case OFFER_NEW_ELEMENT:
        offer_for_new_element(input->network, typed[1], position, words);
        break;
    case OFFER_LIMITED:
        candidates_add_choices(words, &plenum_limit_quantities);
        break;
    case OFFER_SCENARIO:
        if (!position)
            ADD_WORDS(words, "add", "copy", "rename", "delete");
        for (guint i = 0; i < input->scenarios->len; i++)
            ADD_WORDS(words, plenum_case_scenario(input, i)->name);
        break;
    case OFFER_SETTING:
        properties_add_keys(properties_of_scenario(NULL), words);
        properties_add_keys(properties_of_settings(NULL), words);
        break;
    case OFFER_GAS:
        ADD_WORDS(words, "preset");
        properties_add_keys(properties_of_gas(NULL), words);
        break;
    case OFFER_GOAL:
        candidates_add_choices(words, &plenum_goals);
        break;
    case OFFER_EXPORT:
        candidates_add_choices(words, &export_kinds);
        break;
    case OFFER_UNIT:
        candidates_add_choices(words, &plenum_pressure_units);
        candidates_add_choices(words, &plenum_flow_units);
        break;
    default:
        break;
    }
}

GPtrArray *completion_list(const Shell *shell, const char *before)
{
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    g_auto(GStrv) typed = NULL;
    int count = 0;
    if (!g_shell_parse_argv(before, &count, &typed, NULL)) {
        verbs_add_names(words);
        return g_steal_pointer(&words);
    }
    const Verb *verb = verbs_find(typed[0], NULL);
    if (!verb)
        return g_steal_pointer(&words);

    guint position = count - 1, slot = MIN(position, VERB_N_OFFERS - 1);
    while (slot && verb->offers[slot] == OFFER_AS_BEFORE)
        slot--;
    if (position < verb->most && verb->offers[slot] == OFFER_FILE)
        return NULL;
    if (position < verb->most)
        offer(shell, verb->offers[slot], typed, position, words);
    /* Where there is something to name, keywords wait until one thing has been named. */
    if (position >= verb->fewest && (position || !words->len))
        verb_add_keywords(verb, words);
    return g_steal_pointer(&words);
}
