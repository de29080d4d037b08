#include "store/projects.h"

#include "formats/case-json.h"

#include <sqlite3.h>

const char *every_key_path(void)
{
    return g_test_get_filename(G_TEST_DIST, "formats", "every-key.json", NULL);
}

const char *new_project(const char *name)
{
    const char *path = scratch_path(name);
    g_autoptr(PlenumCase) input = plenum_file_load(every_key_path(), NULL, NULL);
    g_assert_true(plenum_file_save(input, path, NULL));
    return path;
}

static int append_line(void *text, int n_columns, char **values, char **names)
{
    g_string_append_printf(text, "%s\n", values[0]);
    return 0;
}

const char *query(const char *path, const char *sql)
{
    sqlite3 *db;
    GString *text = g_string_new(NULL);
    g_assert_cmpint(sqlite3_open(path, &db), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(db, sql, append_line, text, NULL), ==, SQLITE_OK);
    sqlite3_close(db);
    g_test_queue_free(text->str);
    return g_string_free(text, FALSE);
}

PlenumResult *new_result(void)
{
    PlenumResult *result =
        plenum_result_new(build_station(PLENUM_ARC_REGULATOR), (const guint[]){20000, 0, 3});
    const PlenumLayout *layout = plenum_result_layout(result);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint i = 0; i < 30; i++) {
        PlenumSample *sample = plenum_sample_new(layout);
        sample->time = 180.0 * i;
        sample->linepack = g_rand_double(random);
        sample->gas_moved = g_rand_double(random);
        sample->mass_error = g_rand_double(random);
        for (guint value = 0; value < layout->n_values; value++)
            sample->values[value] = (float)g_rand_double_range(random, -100, 100);
        sample->status[0] = (PlenumStatus){i % plenum_states.count, i % 6, PLENUM_QUANTITY_NONE};
        plenum_result_add_sample(result, sample);
    }
    guint station = plenum_network_find_arc(plenum_result_input(result)->network, "e");
    plenum_result_add_event(
        result, &(PlenumEvent){90,
                               station,
                               {PLENUM_STATE_CLOSED, PLENUM_QUANTITY_NONE, PLENUM_QUANTITY_Q_MAX}});
    plenum_result_put_alarm(
        result, 0, &(PlenumAlarm){g_intern_string("p1"), PLENUM_LIMIT_FLOW, TRUE, 1, 2, 3, 4, 5});
    plenum_result_add_warning(result, "It's cold");
    plenum_result_fail(result, PLENUM_CAUSE_DEPLETION, "No gas");
    return result;
}

const char *new_project_with_run(const char *name)
{
    const char *path = new_project(name);
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(PlenumResult) result = new_result();
    g_assert_cmpint(plenum_project_add_run(project, result, NULL), ==, 1);
    return path;
}

void assert_same_input(const PlenumCase *a, const PlenumCase *b)
{
    g_autoptr(GString) first = plenum_case_to_json(a);
    g_autoptr(GString) second = plenum_case_to_json(b);
    g_assert_cmpstr(first->str, ==, second->str);
}

void assert_same_samples(PlenumResult *a, PlenumResult *b)
{
    const PlenumLayout *layout = plenum_result_layout(a);
    gsize size = (layout->n_arcs + 1) * sizeof(guint);
    g_assert_cmpmem(layout->first_point, size, plenum_result_layout(b)->first_point, size);
    g_assert_cmpuint(plenum_result_count(a), ==, plenum_result_count(b));
    size = layout->n_values * sizeof(float);
    for (guint i = 0; i < plenum_result_count(a); i++) {
        const PlenumSample *first = plenum_result_sample(a, i),
                           *second = plenum_result_sample(b, i);
        g_assert_cmpmem(first, offsetof(PlenumSample, pressure), second,
                        offsetof(PlenumSample, pressure));
        g_assert_cmpmem(first->values, size, second->values, size);
        g_assert_true(plenum_status_equal(first->status[0], second->status[0]));
    }
}
