/* The main thread's processor time for a frame of the plots and of the timeline's table. */
#include "driver.h"
#include "plots.h"
#include "sample.h"
#include "simulate/run.h"
#include "support/busy-day.h"
#include "support/files.h"
#include "tables.h"

#include <time.h>

#define FRAMES 48
#define ROWS 10000

typedef struct {
    double frames[FRAMES]; /* ms */
    guint count;
    double start;
} Timer;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

static void begin_frame(Timer *timer)
{
    timer->start = now();
}

static void end_frame(Timer *timer, GtkWidget *widget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gtk_widget_queue_draw(widget);
    wait_until(gdk_frame_clock_get_frame_counter(clock) > frame);
    timer->frames[timer->count++] = now() - timer->start;
}

static int compare(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static void report(Timer *timer, const char *name)
{
    qsort(timer->frames + 1, timer->count - 1, sizeof(double), compare);
    g_print("# %-22s first %5.1f ms, then median %5.1f ms, slowest %5.1f ms\n", name,
            timer->frames[0], timer->frames[timer->count / 2], timer->frames[timer->count - 1]);
    timer->count = 0;
}

/* The run is played back from a finished one, so that each kind of plot sees the same frames. */
static void time_growing_plot(PlenumViewState *state, GtkWidget *plots, PlenumResult *whole,
                              const char *kind)
{
    const PlenumLayout *layout = plenum_result_layout(whole);
    g_autofree guint *points = g_new(guint, layout->n_arcs);
    for (guint i = 0; i < layout->n_arcs; i++)
        points[i] = layout->first_point[i + 1] - layout->first_point[i];
    g_autoptr(PlenumResult) result =
        plenum_result_new(plenum_case_copy(plenum_result_input(whole)), points);
    g_autoptr(GArray) events = plenum_result_dup_events(whole);
    for (guint i = 0; i < events->len; i++)
        plenum_result_add_event(result, &g_array_index(events, PlenumEvent, i));

    Timer timer = {0};
    gtk_widget_activate_action(plots, "plots.show", "s", kind);
    for (guint frame = 1, added = 0; frame <= FRAMES; frame++) {
        while (added < plenum_result_count(whole) * frame / FRAMES)
            plenum_result_add_sample(result,
                                     plenum_sample_ref(plenum_result_sample(whole, added++)));
        begin_frame(&timer);
        plenum_view_state_set_result(state, result);
        end_frame(&timer, plots);
    }
    report(&timer, kind);
    driver_screenshot(plots, kind);
}

static void time_plots(void)
{
    static const char *const kinds[] = {"elements", "states", "linepack", "profile", "errors"};
    g_autofree char *data = shared_file("data");
    if (!data)
        return;
    PlenumCase *input = import_gaslib(data, "gaslib/GasLib-4197/GasLib-4197.net",
                                      "gaslib/GasLib-4197/nomination_mild_0006.scn");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    swing_demand(input, 0.1, random);
    PlenumViewState *state = sample_state(input);
    g_autoptr(PlenumResult) whole = plenum_result_ref(sample_simulate(state));
    const PlenumNetwork *network = plenum_view_state_network(state);
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_network_arc(network, i)->type == PLENUM_ARC_REGULATOR)
            plenum_view_state_select(state, plenum_network_arc(network, i)->id);

    GtkWidget *plots = g_object_new(PLENUM_TYPE_PLOTS, "state", state, NULL);
    driver_show(plots, 800, 300);
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        plenum_view_state_set_overlay(state, i == PLENUM_PLOT_ERRORS ? whole : NULL, "");
        time_growing_plot(state, plots, whole, kinds[i]);
    }
}

static void time_scrolling(GtkWidget *table, double step, const char *name)
{
    GtkAdjustment *down = gtk_scrollable_get_vadjustment(
        GTK_SCROLLABLE(driver_find_type(table, GTK_TYPE_COLUMN_VIEW)));
    Timer timer = {0};
    for (guint frame = 0; frame < FRAMES; frame++) {
        begin_frame(&timer);
        gtk_adjustment_set_value(down, gtk_adjustment_get_value(down) + step);
        end_frame(&timer, table);
    }
    report(&timer, name);
}

static void time_table(void)
{
    PlenumViewState *state = sample_state(sample_long_case(ROWS));
    GtkWidget *table = g_object_new(PLENUM_TYPE_TIMELINE_TABLE, "state", state, NULL);
    driver_show(table, 520, 280);
    gtk_widget_grab_focus(table);
    driver_keys("Home");
    driver_settle(table);
    time_scrolling(table, 40, "scrolling by wheel");
    time_scrolling(table, 4000, "scrolling by the bar");

    driver_keys("End");
    driver_settle(table);
    Timer timer = {0};
    for (guint frame = 0; frame < FRAMES; frame++) {
        begin_frame(&timer);
        gtk_widget_activate_action(table, "table.duplicate", NULL);
        end_frame(&timer, table);
    }
    g_assert_cmpuint(plenum_table_count(PLENUM_TABLE(table)), ==, ROWS + FRAMES);
    report(&timer, "adding a row");
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/views/table", time_table);
    g_test_add_func("/views/plots", time_plots);
    return g_test_run();
}
