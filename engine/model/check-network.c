#include "model/check-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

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

static void check_losses(const PlenumSubject *subject, const PlenumArc *arc)
{
    gboolean is_resistor = arc->type == PLENUM_ARC_RESISTOR;
    if (arc->type == PLENUM_ARC_PIPE && isnan(arc->friction_factor)) {
        if (isnan(arc->roughness))
            plenum_subject_refuse(subject, _("it needs a roughness or a friction_factor"));
        else if (arc->diameter > 0 && arc->roughness >= arc->diameter)
            plenum_subject_refuse(subject,
                                  _("the roughness (%g m) must be less than the diameter (%g m)"),
                                  arc->roughness, arc->diameter);
    } else if (is_resistor && isnan(arc->pressure_loss) &&
               (isnan(arc->drag_factor) || isnan(arc->diameter))) {
        plenum_subject_refuse(subject,
                              _("it needs a drag_factor and a diameter, or a pressure_loss"));
    } else if ((is_resistor || plenum_arc_type_has_targets(arc->type)) && arc->drag_factor > 0 &&
               isnan(arc->diameter)) {
        plenum_subject_refuse(subject, _("its drag_factor needs a diameter"));
    }
}

static void check_target_ranges(const PlenumSubject *subject, const PlenumArc *arc)
{
    for (guint target = 0; target < PLENUM_N_TARGETS; target++) {
        PlenumInterval range = arc->target_ranges[target];
        if (isnan(range.low) && isnan(range.high))
            continue;
        if (!(range.low >= 0 && range.low <= range.high && isfinite(range.high)))
            plenum_subject_refuse(
                subject, _("the range of %s must rise from zero or more, but goes from %g to %g"),
                plenum_choice_key(&plenum_quantities, target), range.low, range.high);
    }
}

static void check_arc(const PlenumNetwork *network, guint index, GPtrArray *problems)
{
    const PlenumArc *arc = plenum_network_arc(network, index);
    PlenumSubject subject = {problems, NULL, plenum_choice_label(&plenum_arc_types, arc->type),
                             arc->id, arc->line};
    check_id(&subject, index, plenum_network_find_arc(network, arc->id));
    check_end(&subject, network, "from", arc->from);
    check_end(&subject, network, "to", arc->to);
    if (arc->from && arc->from == arc->to)
        plenum_subject_refuse(&subject, _("it leads from %s to itself"), arc->from);
    plenum_check_fields(&subject, &plenum_arc_fields, arc, 1U << arc->type);
    check_losses(&subject, arc);
    if (arc->type == PLENUM_ARC_COMPRESSOR && arc->efficiency > 1)
        plenum_subject_refuse(&subject, _("efficiency must be at most 1, but is %g"),
                              arc->efficiency);
    if (plenum_arc_type_has_targets(arc->type))
        check_target_ranges(&subject, arc);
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
