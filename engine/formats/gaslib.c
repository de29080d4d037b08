#include "formats/gaslib-private.h"

#include <glib/gi18n-lib.h>

typedef void (*Reader)(GaslibDraft *draft, GaslibFile *file);

static gboolean read_file(GaslibDraft *draft, const char *path, const char *root, Reader reader,
                          GError **error)
{
    g_autoptr(GaslibFile) file = plenum_gaslib_open(path, root, error);
    if (!file)
        return FALSE;
    reader(draft, file);
    return plenum_gaslib_pass(file, error);
}

PlenumCase *plenum_gaslib_read(const char *network, const char *nomination, GPtrArray *problems,
                               GError **error)
{
    g_autofree char *name = g_filename_display_basename(network);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(GaslibNode));
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(PlenumArcDuty));
    GaslibDraft draft = {input, nodes, arcs, problems};
    input->source = g_strdup(network);
    plenum_case_add_scenario(input, "nomination");

    if (!read_file(&draft, network, "network", plenum_gaslib_read_network, error))
        return NULL;
    if (!nomination)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                            _("With no nomination, each entry and exit has the least flow that "
                              "the network file allows."));
    else if (!read_file(&draft, nomination, "boundaryValue", plenum_gaslib_read_nomination, error))
        return NULL;

    g_autofree PlenumNodeDuty *flows = plenum_gaslib_mix_gas(&draft, error);
    if (!flows)
        return NULL;
    PlenumDuties duties = {flows, &g_array_index(arcs, PlenumArcDuty, 0)};
    plenum_choose_operating_point(input, &duties, problems);
    return g_steal_pointer(&input);
}
