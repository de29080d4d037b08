/* What must hold on any network. `-m slow` tries many more. */
#include "physics/targets.h"
#include "support/build.h"
#include "support/random-case.h"

#include <math.h>

#define SLACK 0.03 /* bar or kg/s; the ratio targets get a fiftieth */

static guint32 count_seeds(void)
{
    return g_test_slow() ? 2000 : 60;
}

/* NULL if the day ends in a physical cause. Any other failure fails the test. */
static PlenumResult *try_day(const PlenumCase *input, guint32 seed)
{
    g_autoptr(GError) error = NULL;
    PlenumResult *result = plenum_simulate(input, plenum_case_scenario(input, 0), NULL, &error);
    if (!result &&
        (error->code != PLENUM_ERROR_NO_SOLUTION || strstr(error->message, "no balance"))) {
        g_test_message("seed %u: %s", seed, error->message);
        g_test_fail();
    }
    return result;
}

static void expect(gboolean holds, guint32 seed, const char *what, const char *element)
{
    if (holds)
        return;
    g_test_message("seed %u, %s: %s", seed, element, what);
    g_test_fail();
}

/* The most important violated target must be one that the element can do no more about. */
static void check_priorities(PlenumResult *result, const PlenumArc *arc, guint32 seed)
{
    const PlenumScenario *day = plenum_case_scenario(plenum_result_input(result), 0);
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(day->timeline);
    PlenumOperatingPoint point = {pressure_at(result, arc->from, day->horizon),
                                  pressure_at(result, arc->to, day->horizon),
                                  flow_at(result, arc->id, day->horizon)};
    PlenumTarget pushing = {0};
    guint tight_priority[2] = {0}; /* of opening and of closing targets */

    for (PlenumQuantity quantity = 0; quantity < PLENUM_N_TARGETS; quantity++) {
        PlenumTarget target = plenum_target(arc->type, quantity);
        double wanted = plenum_track_value(plenum_tracks_find(tracks, arc->id, quantity),
                                           day->horizon, PLENUM_SIDE_AFTER);
        double violation = (plenum_target_measured(arc->type, quantity, point) - wanted) *
                           (target.is_maximum ? 1 : -1);
        double slack = target.measure == PLENUM_MEASURE_RATIO ? SLACK / 50 : SLACK;
        if (violation > slack && target.priority > pushing.priority)
            pushing = target;
        if (fabs(violation) <= slack)
            tight_priority[target.closes] = MAX(tight_priority[target.closes], target.priority);
    }
    if (!pushing.priority || tight_priority[!pushing.closes] > pushing.priority)
        return;

    PlenumState state = status_at(result, arc->id, day->horizon).state;
    gboolean idles = arc->type == PLENUM_ARC_COMPRESSOR && fabs(point.p_out - point.p_in) < SLACK;
    if (pushing.closes)
        expect(point.flow < SLACK || idles, seed, "passes gas against a closing target", arc->id);
    else
        expect(state == PLENUM_STATE_OPEN || state >= PLENUM_STATE_CAPACITY ||
                   point.p_out > point.p_in - SLACK,
               seed, "throttles against an opening target", arc->id);
}

static void check_day(PlenumResult *result, guint32 seed)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    const PlenumSample *last = plenum_result_sample_at(result, INFINITY);
    expect(fabs(last->mass_error) <= 1e-7 * (last->gas_moved + last->linepack), seed, "loses mass",
           "network");

    for (guint index = 0; index < network->arcs->len; index++) {
        const PlenumArc *arc = plenum_network_arc(network, index);
        if (!plenum_arc_type_has_targets(arc->type))
            continue;
        int place = plenum_result_layout(result)->switch_index[index];
        for (guint i = 0; i < plenum_result_count(result); i++) {
            const PlenumSample *sample = plenum_result_sample(result, i);
            expect(sample->flow[index] >= 0 && sample->mean_flow[place] > -0.05, seed,
                   "flows backwards", arc->id);
        }
        check_priorities(result, arc, seed);
    }
}

static void test_random_days(gconstpointer variant)
{
    const PlenumSettings *settings = variant;
    guint32 finished = 0;
    for (guint32 seed = 0; seed < count_seeds(); seed++) {
        g_autoptr(PlenumCase) input = random_case(seed);
        PlenumSettings *own = &plenum_case_scenario(input, 0)->settings;
        own->scheme = settings->scheme;
        own->regulator_law = settings->regulator_law;
        own->inertia = settings->inertia;
        g_autoptr(PlenumResult) result = try_day(input, seed);
        if (result) {
            check_day(result, seed);
            finished++;
        }
    }
    g_test_message("%u of %u days reach their horizon", finished, count_seeds());
    g_assert_cmpuint(finished, >, count_seeds() / 2);
}

static void test_reversed_pipes(void)
{
    for (guint32 seed = 0; seed < count_seeds(); seed++) {
        g_autoptr(PlenumCase) input = random_case(seed);
        g_autoptr(PlenumResult) drawn = try_day(input, seed);
        for (guint i = 0; i < input->network->arcs->len; i++) {
            PlenumArc *arc = plenum_network_arc(input->network, i);
            const char *from = arc->from;
            if (arc->type == PLENUM_ARC_PIPE) {
                arc->from = arc->to;
                arc->to = from;
            }
        }
        g_autoptr(PlenumResult) reversed = try_day(input, seed);
        expect(!drawn == !reversed, seed, "ends differently when reversed", "network");
        if (!drawn || !reversed)
            continue;

        for (guint i = 0; i < input->network->arcs->len; i++) {
            const PlenumArc *arc = plenum_network_arc(input->network, i);
            double sign = arc->type == PLENUM_ARC_PIPE ? -1 : 1;
            expect(fabs(flow_at(drawn, arc->id, 0) - sign * flow_at(reversed, arc->id, 0)) < 1e-3,
                   seed, "has another flow when reversed", arc->id);
            for (int time = 0; time <= 21600; time += 1800)
                expect(fabs(pressure_at(drawn, arc->to, time) -
                            pressure_at(reversed, arc->to, time)) < 0.02,
                       seed, "has another pressure when reversed", arc->to);
        }
    }
}

int main(int argc, char **argv)
{
    static const PlenumSettings variants[] = {{0},
                                              {.inertia = TRUE},
                                              {.regulator_law = PLENUM_LAW_COUPLED},
                                              {.regulator_law = PLENUM_LAW_INSTANT},
                                              {.scheme = PLENUM_SCHEME_LEFT_RIGHT},
                                              {.scheme = PLENUM_SCHEME_TRAPEZOIDAL}};
    static const char *const names[] = {"default", "inertia",    "coupled",
                                        "instant", "left-right", "trapezoidal"};
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autofree char *path = g_strconcat("/properties/random-days/", names[i], NULL);
        g_test_add_data_func(path, &variants[i], test_random_days);
    }
    g_test_add_func("/properties/reversed-pipes", test_reversed_pipes);
    return g_test_run();
}
