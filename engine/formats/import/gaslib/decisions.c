/* The .cdf file: which valves and stations are switched together. */
#include "formats/import/gaslib/gaslib-private.h"

#include <glib/gi18n-lib.h>

static PlenumMode read_mode(GaslibFile *file, const xmlNode *element)
{
    plenum_gaslib_required_text(file, element, "value");
    const char *mode = plenum_gaslib_text(file, element, "mode");
    if (!plenum_gaslib_flag(file, element, "value"))
        return PLENUM_MODE_CLOSED;
    if (!mode || plenum_gaslib_is(element, "valve"))
        return PLENUM_MODE_OPEN;
    if (g_str_equal(mode, "active"))
        return PLENUM_MODE_TARGETS;
    if (!g_str_equal(mode, "bypass"))
        plenum_gaslib_fail(file, element, _("mode must be active or bypass, not “%s”"), mode);
    return PLENUM_MODE_BYPASS;
}

static int read_direction(GaslibFile *file, const xmlNode *element)
{
    const char *direction = plenum_gaslib_text(file, element, "flowDirection");
    if (!direction)
        return 0;
    if (!g_ascii_strcasecmp(direction, "forward"))
        return 1;
    return !g_ascii_strcasecmp(direction, "backward") ||
                   plenum_gaslib_flag(file, element, "flowDirection")
               ? -1
               : 1;
}

/* Returns whether the decision switches anything. */
static gboolean read_decision(GaslibDraft *draft, GaslibFile *file, const xmlNode *decision,
                              PlenumSwitchRule rule)
{
    guint before = draft->rules->len;
    GASLIB_FOR_EACH (element, decision, NULL) {
        int type = plenum_gaslib_arc_type(element);
        if (type < 0 || !plenum_arc_type_has_mode(type))
            continue;
        int arc = plenum_gaslib_find_arc(draft, file, element, type);
        if (arc < 0)
            continue;
        rule.arc = arc;
        rule.mode = read_mode(file, element);
        rule.direction = rule.mode == PLENUM_MODE_CLOSED ? 0 : read_direction(file, element);
        /* Only a bypass lets gas flow back through a station. */
        if (rule.direction < 0 && rule.mode == PLENUM_MODE_OPEN &&
            plenum_arc_type_has_targets(type))
            rule.mode = PLENUM_MODE_BYPASS;
        g_array_append_val(draft->rules, rule);
    }
    return draft->rules->len > before;
}

void plenum_gaslib_read_decisions(GaslibDraft *draft, GaslibFile *file)
{
    PlenumSwitchRule rule = {0};
    GASLIB_FOR_EACH (group, plenum_gaslib_root(file), "decisionGroup") {
        rule.decision = 0;
        GASLIB_FOR_EACH (decision, group, "decision")
            rule.decision += read_decision(draft, file, decision, rule);
        rule.group += rule.decision > 0;
    }
    plenum_problems_add(
        draft->problems, PLENUM_SEVERITY_NOTE, NULL, 0,
        _("The .cdf file beside the network gives groups of combined decisions "
          "(%u), and one decision of each is chosen. Its flow directions become limits. "
          "Configurations and conditions were not imported."),
        rule.group);
}
