/* Checks ids, the ends of arcs, and the numbers of nodes and arcs. */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>

#define LONGEST_ID 200 /* bytes */

/* found is where the network's index leads, which is to the first of equal ids. */
static void check_id(const PlenumSubject *subject, guint index, int found)
{
    if (!subject->element || !*subject->element)
        plenum_subject_refuse(subject, _("number %u in its list has no id"), index + 1);
    else if (strlen(subject->element) > LONGEST_ID)
        plenum_subject_refuse(subject, _("its id is longer than %d bytes"), LONGEST_ID);
    else if (found != (int)index)
        plenum_subject_refuse(subject, _("another node or arc has the same id"));
}

static void check_node(const PlenumNetwork *network, guint index, GPtrArray *problems)
{
    const PlenumNode *node = plenum_network_node(network, index);
    PlenumSubject subject = {problems, NULL, _("Node"), node->id, node->line};
    check_id(&subject, index, plenum_network_find_node(network, node->id));
    plenum_check_fields(&subject, &plenum_node_fields, node, PLENUM_ALL_KINDS);
    if (node->pressure_min > node->pressure_max)
        plenum_subject_refuse(&subject, _("pressure_min (%g bar) is above pressure_max (%g bar)"),
                              node->pressure_min, node->pressure_max);
}

static void check_end(const PlenumSubject *subject, const PlenumNetwork *network, const char *key,
                      const char *end)
{
    if (!end || !*end)
        plenum_subject_refuse(subject, _("“%s” names no node"), key);
    else if (plenum_network_find_node(network, end) < 0)
        plenum_subject_refuse(subject, _("“%s” names “%s”, which is not a node"), key, end);
}

static void check_arc(const PlenumNetwork *network, guint index, GPtrArray *problems)
{
    const PlenumArc *arc = plenum_network_arc(network, index);
    if (!plenum_arc_kind(arc->type)) {
        plenum_subject_refuse(&(PlenumSubject){problems, NULL, NULL, arc->id, arc->line},
                              _("its type is not known"));
        return;
    }
    PlenumSubject subject = {problems, NULL, plenum_choice_label(&plenum_arc_types, arc->type),
                             arc->id, arc->line};
    check_id(&subject, index, plenum_network_find_arc(network, arc->id));
    check_end(&subject, network, "from", arc->from);
    check_end(&subject, network, "to", arc->to);
    if (arc->from && arc->from == arc->to)
        plenum_subject_refuse(&subject, _("it leads from %s to itself"), arc->from);
    plenum_check_fields(&subject, &plenum_arc_fields, arc, 1U << arc->type);
    plenum_check_by_type(&subject, arc);
}

void plenum_check_network(const PlenumNetwork *network, GPtrArray *problems)
{
    if (!network->nodes->len)
        plenum_problems_add(problems, PLENUM_SEVERITY_ERROR, NULL, 0,
                            _("The network has no nodes."));
    for (guint i = 0; i < network->nodes->len; i++)
        check_node(network, i, problems);
    for (guint i = 0; i < network->arcs->len; i++)
        check_arc(network, i, problems);
}
