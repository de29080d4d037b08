/* Copy and paste of elements with their rows. The clipboard holds a small case as JSON. */
#include "edit/elements-private.h"
#include "edit/references-private.h"
#include "formats/case-json.h"
#include "model/scenario-private.h"

#include <glib/gi18n-lib.h>

/* What holds for the whole network does not travel with a part of it. */
static void drop_global_parts(PlenumScenario *scenario)
{
    g_autoptr(GHashTable) every_element = g_hash_table_new(NULL, NULL);
    g_hash_table_add(every_element, NULL);
    plenum_references_drop(scenario, every_element);
    g_array_set_size(scenario->initial.state_pressures, 0);
    g_array_set_size(scenario->initial.state_flows, 0);
    g_array_set_size(scenario->exercise.controls, 0);
    g_clear_pointer(&scenario->exercise.briefing, g_free);
}

char *plenum_edit_copy(const PlenumCase *input, const GPtrArray *ids)
{
    g_autoptr(PlenumCase) part = plenum_case_copy(input);
    g_autoptr(GHashTable) chosen = plenum_id_set_new(ids);
    g_autoptr(GHashTable) others = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < part->network->nodes->len; i++) {
        const char *id = plenum_network_node(part->network, i)->id;
        if (!g_hash_table_contains(chosen, id))
            g_hash_table_add(others, (gpointer)id);
    }
    for (guint i = 0; i < part->network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(part->network, i);
        if (g_hash_table_contains(chosen, arc->id)) {
            g_hash_table_remove(others, arc->from);
            g_hash_table_remove(others, arc->to);
        } else if (!g_hash_table_contains(chosen, arc->from) ||
                   !g_hash_table_contains(chosen, arc->to)) {
            g_hash_table_add(others, (gpointer)arc->id);
        }
    }
    plenum_elements_drop(part, others);
    for (guint i = 0; i < part->scenarios->len; i++)
        drop_global_parts(plenum_case_scenario(part, i));
    return g_string_free(plenum_case_to_json(part), FALSE);
}

/* "id_2", "id_3" and so on. Different ids never get the same. */
static const char *id_of_copy(const char *id, const PlenumNetwork *target,
                              const PlenumNetwork *part)
{
    for (guint number = 2;; number++) {
        g_autofree char *text = g_strdup_printf("%s_%u", id, number);
        if (!g_hash_table_contains(target->index, text) &&
            !g_hash_table_contains(part->index, text))
            return g_intern_string(text);
    }
}

static void free_ids(PlenumCase *part, const PlenumNetwork *target)
{
    g_autoptr(GHashTable) new_ids = g_hash_table_new(NULL, NULL);
    GHashTableIter ids;
    gpointer id = NULL;
    g_hash_table_iter_init(&ids, part->network->index);
    while (g_hash_table_iter_next(&ids, &id, NULL))
        if (g_hash_table_contains(target->index, id))
            g_hash_table_insert(new_ids, id, (gpointer)id_of_copy(id, target, part->network));
    plenum_elements_rename(part, new_ids);
}

static void move_part(PlenumNetwork *part, PlenumPoint offset)
{
    for (guint i = 0; i < part->nodes->len; i++) {
        PlenumNode *node = plenum_network_node(part, i);
        node->x += offset.x;
        node->y += offset.y;
        node->line = 0;
    }
    for (guint i = 0; i < part->arcs->len; i++) {
        PlenumArc *arc = plenum_network_arc(part, i);
        for (guint k = 0; arc->bends && k < arc->bends->len; k++) {
            g_array_index(arc->bends, PlenumPoint, k).x += offset.x;
            g_array_index(arc->bends, PlenumPoint, k).y += offset.y;
        }
        arc->line = 0;
    }
}

static void append_records(PlenumScenario *scenario, PlenumScenario *part)
{
    drop_global_parts(part);
    for (guint i = 0; i < part->timeline->len; i++)
        g_array_index(part->timeline, PlenumRow, i).line = 0;
    for (guint i = 0; i < part->limits->len; i++)
        g_array_index(part->limits, PlenumLimit, i).line = 0;
    GArray **arrays[] = PLENUM_SCENARIO_ARRAYS(scenario), **added[] = PLENUM_SCENARIO_ARRAYS(part);
    for (guint i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_array_append_vals(*arrays[i], (*added[i])->data, (*added[i])->len);
}

GPtrArray *plenum_edit_paste(PlenumCase *draft, const char *text, PlenumPoint offset,
                             GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) part = plenum_case_from_json(text, problems);
    if (!part || !part->network->nodes->len) {
        plenum_fail(error, PLENUM_ERROR_INPUT, _("The text to paste holds no nodes or arcs."));
        return NULL;
    }
    if (!plenum_problems_pass(problems, NULL, error))
        return NULL;
    free_ids(part, draft->network);
    move_part(part->network, offset);

    GPtrArray *ids = g_ptr_array_new();
    for (guint i = 0; i < part->network->nodes->len; i++)
        g_ptr_array_add(ids, (gpointer)plenum_network_node(part->network, i)->id);
    for (guint i = 0; i < draft->scenarios->len; i++) {
        PlenumScenario *scenario = plenum_case_scenario(draft, i);
        double pressure = plenum_edit_mean_start_pressure(scenario);
        for (guint k = 0; k < ids->len; k++)
            plenum_edit_add_start_pressure(scenario, g_ptr_array_index(ids, k), pressure);
        int source = plenum_case_find_scenario(part, scenario->name);
        if (part->scenarios->len)
            append_records(scenario, plenum_case_scenario(part, MAX(source, 0)));
    }
    g_array_append_vals(draft->network->nodes, part->network->nodes->data,
                        part->network->nodes->len);
    for (guint i = 0; i < part->network->arcs->len; i++) {
        PlenumArc *arc = plenum_network_arc(part->network, i);
        g_ptr_array_add(ids, (gpointer)arc->id);
        g_array_append_val(draft->network->arcs, *arc);
        arc->bends = NULL;
    }
    plenum_network_reindex(draft->network);
    return ids;
}
