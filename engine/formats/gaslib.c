#include "formats/gaslib-private.h"

#include "model/check.h"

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

/* GasLib gives the files of one network the same name. */
static gboolean read_companion(GaslibDraft *draft, const char *suffix, const char *root, Reader reader, GError **error)
{
    const char *network = draft->input->source;
    if (!g_str_has_suffix(network, ".net"))
        return TRUE;
    g_autofree char *stem = g_strndup(network, strlen(network) - strlen(".net"));
    g_autofree char *path = g_strconcat(stem, suffix, NULL);
    return !g_file_test(path, G_FILE_TEST_IS_REGULAR) || read_file(draft, path, root, reader, error);
}

static gboolean check(const PlenumCase *input, GError **error)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(input, problems);
    return plenum_problems_pass(problems, input->source, error);
}

PlenumCase *plenum_gaslib_read(const char *network, const char *nomination, GPtrArray *problems,
                               GError **error)
{
    g_autofree char *name = g_filename_display_basename(network);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(GaslibNode));
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(PlenumArcDuty));
    g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(PlenumSwitchRule));
    GaslibDraft draft = {input, nodes, arcs, rules, problems};
    input->source = g_strdup(network);
    plenum_case_add_scenario(input, "nomination");

    if (!read_file(&draft, network, "network", plenum_gaslib_read_network, error) || !read_companion(&draft, ".cs", "compressorStations", plenum_gaslib_read_drives, error) || !read_companion(&draft, ".cdf", "combinedDecisions", plenum_gaslib_read_decisions, error))
        return NULL;
    if (!nomination)
        plenum_problems_add(problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                            _("With no nomination, each entry and exit has the least flow that "
                              "the network file allows."));
    else if (!read_file(&draft, nomination, "boundaryValue", plenum_gaslib_read_nomination, error))
        return NULL;

    g_autofree PlenumNodeDuty *flows = plenum_gaslib_mix_gas(&draft, error);
    if (!flows || !check(input, error))
        return NULL;
    PlenumDuties duties = {flows, &g_array_index(arcs, PlenumArcDuty, 0), rules};
    plenum_choose_operating_point(input, &duties, problems);
    return g_steal_pointer(&input);
}
