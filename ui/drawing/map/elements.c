#include "elements.h"

#include <glib/gi18n-lib.h>

const char *plenum_element_at(const PlenumNetwork *network, guint index)
{
    return index < network->nodes->len
               ? plenum_network_node(network, index)->id
               : plenum_network_arc(network, index - network->nodes->len)->id;
}

const char *plenum_element_kind(const PlenumNetwork *network, const char *id)
{
    int arc = plenum_network_find_arc(network, id);
    return arc < 0 ? _("Node")
                   : plenum_choice_label(&plenum_arc_types, plenum_network_arc(network, arc)->type);
}

char *plenum_describe_elements(const PlenumNetwork *network, const GPtrArray *ids)
{
    if (ids->len == 1)
        return g_strdup_printf("%s %s", plenum_element_kind(network, ids->pdata[0]),
                               (const char *)ids->pdata[0]);
    guint nodes = 0;
    for (guint i = 0; i < ids->len; i++)
        nodes += plenum_network_find_node(network, ids->pdata[i]) >= 0;
    guint arcs = ids->len - nodes;
    g_autofree char *of_nodes =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u Node", "%u Nodes", nodes), nodes);
    g_autofree char *of_arcs =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u Arc", "%u Arcs", arcs), arcs);
    if (nodes && arcs)
        return g_strdup_printf("%s, %s", of_nodes, of_arcs);
    return g_strdup(nodes ? of_nodes : arcs ? of_arcs : _("Nothing Selected"));
}
