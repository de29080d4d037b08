/* The real window with GasLib-4197 and a timeline of 10,000 rows. See docs/drawing.md. */
#include "application.h"
#include "canvas-private.h"
#include "driver.h"
#include "formats/file.h"
#include "support/busy-day.h"
#include "support/files.h"
#include "support/scratch.h"
#include "turns.h"
#include "window.h"

#define ROWS 10000
#define FRAMES 60
#define FRAME_BUDGET 33                    /* ms */
#define STALL_BUDGET 100                   /* ms */
#define AFTERMATH (7 * G_TIME_SPAN_SECOND) /* in which a run is stored, and its toast goes */

typedef struct {
    GtkWidget *window;
    PlenumCanvas *canvas;
    PlenumViewState *state;
    GtkAdjustment *table;
} Bench;

typedef void (*Step)(const Bench *bench, guint frame);

static const char *judge(double time, double budget)
{
    if (time >= budget)
        g_test_fail();
    return time < budget ? "" : "  OVER BUDGET";
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void on_painted(gboolean *is_painted)
{
    *is_painted = TRUE;
}

static void wait_for_paint(const gboolean *is_painted)
{
    wait_until(*is_painted);
}

/* All that the main thread does from each step until the window has been painted. */
static void time_frames(const Bench *bench, const char *name, Step step, double budget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(bench->window);
    double processor[FRAMES], wall[FRAMES];
    gboolean is_painted = FALSE;
    driver_settle(bench->window);
    gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(on_painted), &is_painted);
    for (guint frame = 0; frame < FRAMES; frame++) {
        is_painted = FALSE;
        turns_start();
        step(bench, frame);
        wait_for_paint(&is_painted);
        Turns turns = turns_so_far();
        processor[frame] = turns.total.processor;
        wall[frame] = turns.total.wall;
    }
    g_signal_handler_disconnect(clock, handler);
    qsort(processor, FRAMES, sizeof(double), compare);
    qsort(wall, FRAMES, sizeof(double), compare);
    g_print("# %-32s median %5.1f ms, slowest %5.1f ms (on the clock: median %5.1f ms)%s\n", name,
            processor[FRAMES / 2], processor[FRAMES - 1], wall[FRAMES / 2],
            judge(processor[FRAMES - 1], budget));
}

static void pan(const Bench *bench, guint frame)
{
    double angle = 2 * G_PI * frame / FRAMES;
    plenum_canvas_pan(bench->canvas, 7 * cos(angle), 7 * sin(angle));
}

static void scroll_by_wheel(const Bench *bench, guint frame)
{
    gtk_adjustment_set_value(bench->table, gtk_adjustment_get_value(bench->table) + 40);
}

static void scroll_by_bar(const Bench *bench, guint frame)
{
    gtk_adjustment_set_value(bench->table,
                             gtk_adjustment_get_upper(bench->table) * (frame + 1) / (FRAMES + 1));
}

static void move_cursor(const Bench *bench, guint frame)
{
    plenum_view_state_set_time(bench->state,
                               plenum_view_state_time_reached(bench->state) * frame / FRAMES);
}

static void nudge(const Bench *bench, guint frame)
{
    g_action_group_activate_action(plenum_canvas_actions(bench->canvas), "nudge",
                                   g_variant_new("(ii)", frame % 2 ? 1 : -1, 0));
}

/* The node with the most others near it, where drawing costs the most. */
static const char *find_thickest(const PlenumMap *map)
{
    const PlenumNetwork *network = plenum_map_network(map);
    guint most = 0, best = 0;
    for (guint i = 0; i < network->nodes->len; i++) {
        guint near = 0;
        for (guint k = 0; k < network->nodes->len; k++)
            near += plenum_point_distance(plenum_map_node(map, i), plenum_map_node(map, k)) < 15;
        if (near > most) {
            most = near;
            best = i;
        }
    }
    return plenum_network_node(network, best)->id;
}

static void time_panning(const Bench *bench)
{
    PlenumPoint middle = plenum_canvas_middle(bench->canvas), thickest;
    plenum_map_locate(bench->canvas->map, find_thickest(bench->canvas->map), &thickest);
    for (int zoom = 1; zoom <= 256; zoom *= 2) {
        g_autofree char *name = g_strdup_printf("Panning at zoom %d", zoom);
        time_frames(bench, name, pan, FRAME_BUDGET);
        if (zoom == 1)
            plenum_canvas_pan(bench->canvas, middle.x - thickest.x, middle.y - thickest.y);
        plenum_canvas_zoom_about(bench->canvas, 2, middle);
    }
    plenum_canvas_fit(bench->canvas);
}

/* With no limit of time, since a run may be slow on a busy machine. */
static void wait_for_run(const Bench *bench, const PlenumResult *former)
{
    for (PlenumResult *result; !(result = plenum_view_state_result(bench->state)) ||
                               result == former ||
                               plenum_result_outcome(result) == PLENUM_OUTCOME_UNFINISHED;)
        g_main_context_iteration(NULL, TRUE);
    gint64 end = g_get_monotonic_time() + AFTERMATH;
    wait_until(g_get_monotonic_time() > end);
}

static void time_run(const Bench *bench)
{
    /* Opening a project simulates it; the run that counts is asked for, and so is also stored. */
    wait_for_run(bench, NULL);
    g_autoptr(PlenumResult) first = plenum_result_ref(plenum_view_state_result(bench->state));
    turns_start();
    gtk_widget_activate_action(bench->window, "win.simulate", NULL);
    wait_for_run(bench, first);
    Turns turns = turns_so_far();
    g_assert_cmpint(plenum_result_outcome(plenum_view_state_result(bench->state)), ==,
                    PLENUM_OUTCOME_COMPLETE);
    g_print("# %-32s %5.1f ms (on the clock: %5.1f ms)%s\n", "Longest stall in a run",
            turns.longest.processor, turns.longest.wall,
            judge(turns.longest.processor, STALL_BUDGET));
}

static const char *write_project(const char *data)
{
    const char *path = scratch_path("GasLib-4197.plenum");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(PlenumCase) input = import_gaslib(data, "gaslib/GasLib-4197/GasLib-4197.net",
                                                "gaslib/GasLib-4197/nomination_mild_0006.scn");
    swing_demand(input, 0.1, random);
    g_assert_cmpuint(plenum_case_scenario(input, 0)->timeline->len, >=, ROWS);
    g_array_set_size(plenum_case_scenario(input, 0)->timeline, ROWS);
    g_assert_true(plenum_file_save(input, path, NULL));
    return path;
}

static void measure(void)
{
    g_autofree char *data = shared_file("data");
    if (!data)
        return;
    g_autoptr(GFile) file = g_file_new_for_path(write_project(data));
    Bench bench = {GTK_WIDGET(plenum_window_new(GTK_APPLICATION(g_application_get_default())))};
    gtk_window_set_default_size(GTK_WINDOW(bench.window), 1366, 768);
    driver_present(GTK_WINDOW(bench.window));
    plenum_window_open(PLENUM_WINDOW(bench.window), file);
    wait_until((bench.canvas = PLENUM_CANVAS(driver_find_type(bench.window, PLENUM_TYPE_CANVAS))));
    bench.state = plenum_canvas_state(bench.canvas);

    time_run(&bench);
    time_panning(&bench);
    bench.table = gtk_scrollable_get_vadjustment(
        GTK_SCROLLABLE(driver_find_type(bench.window, GTK_TYPE_COLUMN_VIEW)));
    g_assert_cmpfloat(gtk_adjustment_get_upper(bench.table), >, 10 * ROWS);
    time_frames(&bench, "Scrolling the timeline by wheel", scroll_by_wheel, FRAME_BUDGET);
    time_frames(&bench, "Scrolling it by its bar", scroll_by_bar, STALL_BUDGET);
    time_frames(&bench, "Moving the time cursor", move_cursor, STALL_BUDGET);
    time_frames(&bench, "Moving an element, as an edit", nudge, STALL_BUDGET);
    g_action_group_activate_action(plenum_canvas_actions(bench.canvas), "select-all", NULL);
    time_frames(&bench, "Panning with all selected", pan, FRAME_BUDGET);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/window/gaslib-4197", measure);
    g_autoptr(GApplication) application = plenum_application_new();
    g_assert_true(g_application_register(application, NULL, NULL));
    return g_test_run();
}
