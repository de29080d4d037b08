#include "plot.h"
#include "reference.h"
#include "support/build.h"

#include <math.h>

#define FOLDER "streubel/GasLib40_modified"
#define N_NODES 48
#define N_TIMES 1860       /* a minute apart */
#define SETTLING_TIME 1800 /* s after a row */

static gboolean is_settled(const PlenumScenario *scenario, double time)
{
    for (guint i = 0; i < scenario->timeline->len; i++) {
        double since = time - g_array_index(scenario->timeline, PlenumRow, i).time;
        if (since >= 0 && since < SETTLING_TIME)
            return FALSE;
    }
    return TRUE;
}

/* Per minute, the largest difference on any node, with the reference taken to run so many s ahead.
 */
static double *compare_nodes(PlenumResult *result, double lead)
{
    g_autofree char *text = reference_text(FOLDER "/g40.viewer.nodes.yaml");
    g_auto(GStrv) nodes = g_strsplit(text, "-   id: ", -1);
    g_assert_cmpuint(g_strv_length(nodes), ==, 1 + N_NODES);
    double *worst = g_new0(double, N_TIMES);
    for (char **node = nodes + 1; *node; node++) {
        g_autofree char *id = g_strndup(*node, strcspn(*node, "\r\n"));
        g_autoptr(GArray) pressures = numbers_in(strchr(*node, '[') + 1);
        g_assert_cmpuint(pressures->len, ==, N_TIMES);
        for (guint minute = 0; minute < N_TIMES; minute++) {
            worst[minute] = fmax(worst[minute], fabs(pressure_at(result, id, 60.0 * minute + lead) -
                                                     g_array_index(pressures, double, minute)));
        }
    }
    return worst;
}

static void test_streubel(void)
{
    static const struct {
        const char *name;
        PlenumScheme scheme;
        double cell_length;
    } variants[] = {
        {"left_right, one cell per pipe", PLENUM_SCHEME_LEFT_RIGHT, 1e6},
        {"default settings", PLENUM_SCHEME_STAGGERED, NAN},
    };
    g_autoptr(PlenumCase) input = reference_case(FOLDER, NULL);
    if (!input)
        return;
    PlenumScenario *scenario = plenum_case_scenario(input, 0);
    scenario->output_step = 60;
    g_autoptr(Plot) plot = plot_new("streubel", "h", "Largest difference on any node, bar");
    for (guint i = 0; i < G_N_ELEMENTS(variants); i++) {
        scenario->settings.scheme = variants[i].scheme;
        scenario->settings.cell_length = variants[i].cell_length;
        g_autoptr(PlenumResult) result = simulate_first(input);
        g_autofree double *worst = compare_nodes(result, 0);
        g_autofree double *shifted = compare_nodes(result, 60);
        double settled = 0, ever = 0, ever_shifted = 0;
        for (guint minute = 0; minute < N_TIMES; minute++) {
            plot_add(plot, variants[i].name, PLOT_LINE, minute / 60.0, worst[minute]);
            ever = fmax(ever, worst[minute]);
            ever_shifted = fmax(ever_shifted, shifted[minute]);
            if (is_settled(scenario, 60.0 * minute))
                settled = fmax(settled, worst[minute]);
        }
        report_within(variants[i].name, settled, 0.5, "bar once settled");
        g_test_message("%s: %.2g bar at any time, %.2g bar a minute later", variants[i].name, ever,
                       ever_shifted);
    }
}

void add_streubel_tests(void)
{
    g_test_add_func("/accuracy/streubel", test_streubel);
}
