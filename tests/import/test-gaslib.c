/* The GasLib reader, on a small network that uses every kind of element and most units. */
#include "formats/import.h"

#include <glib/gstdio.h>
#include <math.h>

#define CLOSE(a, b) g_assert_cmpfloat_with_epsilon(a, b, 1e-9)

/* The entries deliver 30 m³/s at 0.8 kg/m³ and 10 m³/s at 0.72 kg/m³. */
#define NORM_DENSITY 0.78

/* The valley's files, with one piece of text replaced in one of them. */
typedef struct {
    const char *file;
    const char *old_text;
    const char *new_text;
    const char *message; /* a part of the error to expect */
} Edit;

static PlenumCase *import_edited(Edit edit, gboolean is_nominated, GPtrArray *problems,
                                 GError **error)
{
    static const char *const names[] = {"valley.net", "valley.scn"};
    g_autofree char *folder = g_dir_make_tmp("plenum-XXXXXX", NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *content = NULL;
        g_assert_true(g_file_get_contents(
            g_test_get_filename(G_TEST_DIST, "import", names[i], NULL), &content, NULL, NULL));
        g_autoptr(GString) text = g_string_new(content);
        if (g_strcmp0(edit.file, names[i]) == 0)
            g_assert_cmpuint(g_string_replace(text, edit.old_text, edit.new_text, 0), >, 0);
        g_ptr_array_add(paths, g_build_filename(folder, names[i], NULL));
        g_assert_true(g_file_set_contents_full(paths->pdata[i], text->str, -1,
                                               G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    }
    PlenumCase *input =
        plenum_import(paths->pdata[0], is_nominated ? paths->pdata[1] : NULL, problems, error);
    for (guint i = 0; i < paths->len; i++)
        g_remove(paths->pdata[i]);
    g_rmdir(folder);
    return input;
}

static PlenumCase *import_valley(Edit edit, GPtrArray *problems)
{
    g_autoptr(GError) error = NULL;
    PlenumCase *input = import_edited(edit, TRUE, problems, &error);
    g_assert_no_error(error);
    return input;
}

static const PlenumNode *node(const PlenumCase *input, const char *id)
{
    return plenum_network_node(input->network, plenum_network_find_node(input->network, id));
}

static const PlenumArc *arc(const PlenumCase *input, const char *id)
{
    return plenum_network_arc(input->network, plenum_network_find_arc(input->network, id));
}

static PlenumRow row(const PlenumCase *input, const char *id, PlenumQuantity quantity)
{
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(plenum_case_scenario(input, 0)->timeline);
    PlenumTrack track = plenum_tracks_find(tracks, g_intern_string(id), quantity);
    return track.count ? track.rows[0] : (PlenumRow){.value = NAN};
}

static void assert_noted(const GPtrArray *problems, const char *text)
{
    for (guint i = 0; i < problems->len; i++)
        if (strstr(((const PlenumProblem *)problems->pdata[i])->message, text))
            return;
    g_test_fail_printf("no note says “%s”", text);
}

static void test_network(void)
{
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, NULL);
    g_assert_cmpstr(input->name, ==, "Valley");
    g_assert_cmpuint(input->network->nodes->len, ==, 9);
    g_assert_cmpuint(input->network->arcs->len, ==, 9);
    CLOSE(node(input, "north")->y, 20);
    CLOSE(node(input, "suction")->y, 0);
    CLOSE(node(input, "north")->height, 12);
    CLOSE(node(input, "gate")->height, -3);
    CLOSE(node(input, "north")->pressure_min, 31.01325);
    CLOSE(node(input, "north")->pressure_max, 50);
    CLOSE(arc(input, "feed")->length, 20000);
    CLOSE(arc(input, "feed")->diameter, 0.6);
    CLOSE(arc(input, "feed")->roughness, 2e-5);
    CLOSE(arc(input, "trunk")->length, 40000);
    g_assert_cmpuint(arc(input, "feed")->line, ==, 43);
}

static void test_losses(void)
{
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, NULL);
    CLOSE(arc(input, "sieve")->pressure_loss, 0.2);
    CLOSE(arc(input, "orifice")->drag_factor, 5);
    CLOSE(arc(input, "orifice")->diameter, 0.4);
    CLOSE(arc(input, "reducer")->pressure_loss, 0.75);
    /* Half the diameter counts sixteenfold. */
    CLOSE(arc(input, "booster")->diameter, 0.6);
    CLOSE(arc(input, "booster")->drag_factor, 18);
}

static void test_nomination(void)
{
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(PlenumCase) input = import_valley((Edit){0}, problems);
    g_assert_cmpstr(plenum_case_scenario(input, 0)->name, ==, "winter");
    CLOSE(plenum_case_scenario(input, 0)->horizon, 86400);
    CLOSE(input->gas.norm_density, NORM_DENSITY);
    CLOSE(input->gas.temperature, 284.15);
    CLOSE(input->gas.critical_pressure, 46);
    CLOSE(row(input, "well", PLENUM_QUANTITY_INFLOW).value, 10 * NORM_DENSITY);
    CLOSE(row(input, "town", PLENUM_QUANTITY_INFLOW).value, -30 * NORM_DENSITY);
    /* 390 MW at the mean 39 MJ/m³. */
    CLOSE(row(input, "works", PLENUM_QUANTITY_INFLOW).value, -10 * NORM_DENSITY);
    CLOSE(node(input, "town")->pressure_min, 12.01325);
    CLOSE(node(input, "town")->pressure_max, 17);
    assert_noted(problems, "north holds");
    assert_noted(problems, "valley.net: heatTransferCoefficient (2).");
    assert_noted(problems, "valley.scn: contractPressureMax (1).");
}

static void test_no_nomination(void)
{
    g_autoptr(PlenumCase) input = import_edited((Edit){0}, FALSE, NULL, NULL);
    g_assert_nonnull(input);
    CLOSE(row(input, "town", PLENUM_QUANTITY_INFLOW).value, -2 * 0.8);
    g_assert_cmpfloat(row(input, "north", PLENUM_QUANTITY_PRESSURE).value, >, 31);
}

static void test_faults(void)
{
    static const Edit edits[] = {
        {"valley.net", "\"km\"", "\"mile\"", "valley.net:44: feed, <length>: the unit “mile”"},
        {"valley.net", "0.02", "0,02", "valley.net:46: feed, <roughness>: value “0,02”"},
        {"valley.net", "40000", "inf", "“inf” is not a number"},
        {"valley.net", "<length value=\"40000\"/>", "", "trunk, <pipe>: <length> is missing"},
        {"valley.net", "to=\"works\"", "to=\"mill\"", "tap, <valve>: there is no node “mill”"},
        {"valley.net", "id=\"tap\"", "id=\"gate\"", "the id is used twice"},
        {"valley.net", "id=\"tap\"", "", "the attribute “id” is missing"},
        {"valley.net", "<shortPipe", "<hose", "GasLib has no such connection"},
        {"valley.net", "<diameterIn unit=\"mm\" value=\"600\"/>", "", "needs a diameterIn"},
        {"valley.net", "\"0.72\"", "\"0\"", "normDensity must be above zero"},
        {"valley.net", "</source>", "", "not well-formed XML"},
        {"valley.net", "<network ", "<!DOCTYPE network [<!ENTITY e SYSTEM 'valley.scn'>]><network ",
         "valley.net:2: the entity “e”"},
        {"valley.scn", "boundaryValue", "network", "begins with <boundaryValue>"},
        {"valley.scn", "\"works\"", "\"mill\"", "valley.scn:17: mill, <node>: the network has no"},
        {"valley.scn", "\"works\"", "\"town\"", "given twice"},
        {"valley.scn", "\"144000\"", "\"1\"", "the lower flow is above the upper"},
        {"valley.scn", "\"11\"", "\"18\"", "outside the network's bounds"},
        {"valley.scn", "\"both\"", "\"fixed\"", "not “fixed”"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(import_edited(edits[i], TRUE, NULL, &error));
        g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
        if (!strstr(error->message, edits[i].message))
            g_test_fail_printf("“%s” lacks “%s”", error->message, edits[i].message);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gaslib/network", test_network);
    g_test_add_func("/gaslib/losses", test_losses);
    g_test_add_func("/gaslib/nomination", test_nomination);
    g_test_add_func("/gaslib/no-nomination", test_no_nomination);
    g_test_add_func("/gaslib/faults", test_faults);
    return g_test_run();
}
