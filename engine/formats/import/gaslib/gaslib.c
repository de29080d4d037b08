#include "formats/import/gaslib/gaslib-private.h"

#include "formats/import/import-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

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

/* GasLib gives the files of one network the same name. */
static gboolean read_companion(GaslibDraft *draft, const char *suffix, const char *root,
                               Reader reader, GError **error)
{
    g_autofree char *path = plenum_import_companion(draft->input->source, ".net", suffix);
    return !path || read_file(draft, path, root, reader, error);
}

gboolean plenum_import_gaslib(const PlenumImport *import, GError **error)
{
    PlenumCase *input = import->input;
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(GaslibNode));
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(PlenumArcDuty));
    g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(PlenumSwitchRule));
    GaslibDraft draft = {input, nodes, arcs, rules, import->problems};
    if (!read_file(&draft, input->source, "network", plenum_gaslib_read_network, error) ||
        !read_companion(&draft, ".cs", "compressorStations", plenum_gaslib_read_drives, error) ||
        !read_companion(&draft, ".cdf", "combinedDecisions", plenum_gaslib_read_decisions, error))
        return FALSE;

    g_autoptr(PlenumScenario) day = NULL;
    if (!import->nomination)
        plenum_import_note(import,
                           _("With no nomination, each entry and exit has the least flow that "
                             "the network file allows."));
    else if (plenum_path_has_suffix(import->nomination, ".json"))
        day = plenum_scenario_new(NULL);
    else if (!read_file(&draft, import->nomination, "boundaryValue", plenum_gaslib_read_nomination,
                        error))
        return FALSE;

    g_autofree PlenumNodeDuty *flows = plenum_gaslib_mix_gas(&draft, error);
    if (!flows || (day && !plenum_import_trr154(import, day, error)))
        return FALSE;
    /* A day names every boundary. */
    for (guint i = 0; day && i < nodes->len; i++)
        flows[i] = (PlenumNodeDuty){flows[i].is_entry, 0, NAN};
    PlenumDuties duties = {flows, (const PlenumArcDuty *)arcs->data, rules, day};
    plenum_choose_operating_point(import->input, &duties, import->problems, import->cancellable);
    return TRUE;
}
