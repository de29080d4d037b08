#include "edit/references-private.h"
#include "model/scenario-private.h"

GHashTable *plenum_id_set_new(const GPtrArray *ids)
{
    GHashTable *set = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < ids->len; i++)
        g_hash_table_add(set, (gpointer)g_intern_string(g_ptr_array_index(ids, i)));
    return set;
}

void plenum_records_remove(GArray *records, const gboolean *is_doomed)
{
    gsize size = g_array_get_element_size(records);
    g_autofree char *doomed = g_malloc(records->len * size + 1);
    guint kept = 0, dropped = 0;
    for (guint i = 0; i < records->len; i++)
        memmove(is_doomed[i] ? doomed + size * dropped++ : records->data + size * kept++,
                records->data + size * i, size);
    /* The array clears the records that it loses at its end. */
    if (dropped)
        memcpy(records->data + size * kept, doomed, size * dropped);
    g_array_set_size(records, kept);
}

static const char **id_in(GArray *records, guint index, gsize offset)
{
    return G_STRUCT_MEMBER_P(records->data,
                             (gsize)index * g_array_get_element_size(records) + offset);
}

/* All records but rows begin with their element. */
static gsize id_offset(const PlenumScenario *scenario, const GArray *records)
{
    G_STATIC_ASSERT(offsetof(PlenumLimit, element) + offsetof(PlenumLock, element) +
                        offsetof(PlenumStartValue, element) + offsetof(PlenumStartMode, arc) ==
                    0);
    return records == scenario->timeline ? offsetof(PlenumRow, element) : 0;
}

static void drop_named(GArray *records, gsize offset, GHashTable *ids)
{
    g_autofree gboolean *is_doomed = g_new0(gboolean, records->len + 1);
    for (guint i = 0; i < records->len; i++)
        is_doomed[i] = g_hash_table_contains(ids, *id_in(records, i, offset));
    plenum_records_remove(records, is_doomed);
}

void plenum_references_drop(PlenumScenario *scenario, GHashTable *ids)
{
    GArray **arrays[] = PLENUM_SCENARIO_ARRAYS(scenario);
    for (guint i = 0; i < G_N_ELEMENTS(arrays); i++)
        drop_named(*arrays[i], id_offset(scenario, *arrays[i]), ids);
}

void plenum_elements_drop(PlenumCase *draft, GHashTable *ids)
{
    PlenumNetwork *network = draft->network;
    for (guint i = 0; i < network->arcs->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (g_hash_table_contains(ids, arc->from) || g_hash_table_contains(ids, arc->to))
            g_hash_table_add(ids, (gpointer)arc->id);
    }
    drop_named(network->nodes, offsetof(PlenumNode, id), ids);
    drop_named(network->arcs, offsetof(PlenumArc, id), ids);
    plenum_network_reindex(network);
    for (guint i = 0; i < draft->scenarios->len; i++)
        plenum_references_drop(plenum_case_scenario(draft, i), ids);
}

static void rename_named(GArray *records, gsize offset, GHashTable *new_ids)
{
    for (guint i = 0; i < records->len; i++) {
        const char **id = id_in(records, i, offset);
        const char *new_id = g_hash_table_lookup(new_ids, *id);
        if (new_id)
            *id = new_id;
    }
}

void plenum_elements_rename(PlenumCase *draft, GHashTable *new_ids)
{
    PlenumNetwork *network = draft->network;
    rename_named(network->nodes, offsetof(PlenumNode, id), new_ids);
    rename_named(network->arcs, offsetof(PlenumArc, id), new_ids);
    rename_named(network->arcs, offsetof(PlenumArc, from), new_ids);
    rename_named(network->arcs, offsetof(PlenumArc, to), new_ids);
    plenum_network_reindex(network);
    for (guint i = 0; i < draft->scenarios->len; i++) {
        PlenumScenario *scenario = plenum_case_scenario(draft, i);
        GArray **arrays[] = PLENUM_SCENARIO_ARRAYS(scenario);
        for (guint k = 0; k < G_N_ELEMENTS(arrays); k++)
            rename_named(*arrays[k], id_offset(scenario, *arrays[k]), new_ids);
    }
}
