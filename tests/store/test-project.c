#include "formats/case-json.h"
#include "formats/file.h"
#include "store/project.h"
#include "support/build.h"
#include "support/scratch.h"

#include <glib/gstdio.h>
#include <sqlite3.h>

static const char *every_key_path(void)
{
    return g_test_get_filename(G_TEST_DIST, "formats", "every-key.json", NULL);
}

static const char *new_project(const char *name)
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

/* The first column of what the statements yield. */
static const char *query(const char *path, const char *sql)
{
    sqlite3 *db;
    GString *text = g_string_new(NULL);
    g_assert_cmpint(sqlite3_open(path, &db), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(db, sql, append_line, text, NULL), ==, SQLITE_OK);
    sqlite3_close(db);
    g_test_queue_free(text->str);
    return g_string_free(text, FALSE);
}

/* A failed run with something of everything, and enough values for several blocks. */
static PlenumResult *new_result(void)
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
    plenum_result_finish(result, PLENUM_OUTCOME_FAILED, "No gas");
    return result;
}

static const char *new_project_with_run(const char *name)
{
    const char *path = new_project(name);
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(PlenumResult) result = new_result();
    g_assert_cmpint(plenum_project_add_run(project, result, NULL), ==, 1);
    return path;
}

static void assert_same_input(const PlenumCase *a, const PlenumCase *b)
{
    g_autoptr(GString) first = plenum_case_to_json(a);
    g_autoptr(GString) second = plenum_case_to_json(b);
    g_assert_cmpstr(first->str, ==, second->str);
}

static void assert_same_samples(PlenumResult *a, PlenumResult *b)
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

static void test_case_round_trip(void)
{
    g_autoptr(PlenumCase) input = plenum_file_load(new_project("a.plenum"), NULL, NULL);
    const char *path = scratch_path("a.json");
    g_assert_true(plenum_file_save(input, path, NULL));
    g_assert_cmpstr(text_of_file(path), ==, text_of_file(every_key_path()));
}

/* A change here needs a new schema version and a migration. */
static void test_schema(void)
{
    const char *path = new_project("a.plenum");
    g_assert_cmpstr(query(path, "SELECT t.name || ': ' || (SELECT group_concat(name, ' ') FROM "
                                "pragma_table_info(t.name)) FROM sqlite_master t WHERE type = "
                                "'table' AND name NOT LIKE 'sqlite%' ORDER BY name"),
                    ==,
                    text_of_file(g_test_get_filename(G_TEST_DIST, "store", "schema-1.txt", NULL)));
    g_assert_cmpstr(query(path, "SELECT kv FROM arc WHERE name = 'rg'"), ==, "900.0\n");
}

static void test_run_survives_saving(void)
{
    const char *path = new_project_with_run("a.plenum");
    g_autoptr(PlenumCase) other = build_case("x y");
    g_assert_true(plenum_file_save(other, path, NULL));

    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(PlenumCase) loaded = plenum_project_load(project, NULL);
    g_autoptr(PlenumResult) original = new_result();
    g_autoptr(PlenumResult) stored = plenum_project_load_run(project, 1, NULL);
    assert_same_input(loaded, other);
    assert_same_input(plenum_result_input(stored), plenum_result_input(original));
    assert_same_samples(stored, original);
    g_assert_cmpstr(query(path, "SELECT count(*) FROM block"), ==, "3\n");

    g_autoptr(GArray) events = plenum_result_dup_events(stored);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(stored);
    g_autoptr(GArray) original_alarms = plenum_result_dup_alarms(original);
    g_auto(GStrv) warnings = plenum_result_dup_warnings(stored);
    g_assert_cmpuint(events->len, ==, 1);
    g_assert_cmpfloat(g_array_index(events, PlenumEvent, 0).time, ==, 90);
    g_assert_cmpint(g_array_index(events, PlenumEvent, 0).status.pushing, ==,
                    PLENUM_QUANTITY_Q_MAX);
    g_assert_cmpmem(alarms->data, alarms->len * sizeof(PlenumAlarm), original_alarms->data,
                    sizeof(PlenumAlarm));
    g_assert_cmpstrv(warnings, ((const char *[]){"It's cold", NULL}));
    g_assert_cmpint(plenum_result_outcome(stored), ==, PLENUM_OUTCOME_FAILED);
    g_assert_cmpstr(plenum_result_failure(stored), ==, "No gas");
}

static void test_delete_run(void)
{
    const char *path = new_project_with_run("a.plenum");
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_assert_true(plenum_project_delete_run(project, 1, NULL));
    g_assert_false(plenum_project_delete_run(project, 1, NULL));
    g_assert_cmpstr(query(path, "SELECT count(*) FROM block; SELECT count(*) FROM node"), ==,
                    "0\n4\n");

    g_autoptr(PlenumResult) result = new_result();
    g_assert_cmpint(plenum_project_add_run(project, result, NULL), ==, 2);
    g_autoptr(GArray) runs = plenum_project_list_runs(project, NULL);
    g_assert_cmpuint(runs->len, ==, 1);
    g_assert_cmpfloat(g_array_index(runs, PlenumRunInfo, 0).end_time, ==, 29 * 180);
}

static void test_conflict(void)
{
    const char *path = new_project("a.plenum");
    g_autoptr(PlenumProject) mine = plenum_project_open(path, NULL);
    g_autoptr(PlenumCase) input = plenum_project_load(mine, NULL);
    g_assert_true(plenum_project_save(mine, input, NULL));
    g_assert_true(plenum_project_save(mine, input, NULL));

    g_autoptr(PlenumCase) theirs = build_case("x y");
    g_assert_true(plenum_file_save(theirs, path, NULL));
    const char *before = fingerprint(path);
    g_autoptr(GError) error = NULL;
    g_assert_false(plenum_project_save(mine, input, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_CONFLICT);
    g_assert_cmpstr(fingerprint(path), ==, before);
}

static void assert_refused_untouched(const char *path, const char *message)
{
    const char *before = fingerprint(path);
    g_autoptr(PlenumCase) input = plenum_file_load(every_key_path(), NULL, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_file_load(path, NULL, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    assert_contains(error->message, message);
    g_assert_false(plenum_file_save(input, path, NULL));
    g_assert_cmpstr(fingerprint(path), ==, before);
}

static void test_refusals(void)
{
    assert_refused_untouched(scratch_write("text.plenum", "Dear diary", -1),
                             "not a Plenum project");

    const char *path = scratch_path("foreign.db");
    query(path, "PRAGMA journal_mode = WAL; CREATE TABLE node (a)");
    assert_refused_untouched(path, "not a Plenum project");

    path = new_project("newer.plenum");
    query(path, "PRAGMA user_version = 2");
    assert_refused_untouched(path, "newer Plenum");

    path = new_project("cut.plenum");
    g_assert_cmpint(truncate(path, 20000), ==, 0);
    assert_refused_untouched(path, "damaged");

    /* Saving fails halfway here, and is rolled back. */
    path = new_project("gutted.plenum");
    query(path, "ALTER TABLE timeline DROP COLUMN ramp");
    assert_refused_untouched(path, "damaged");
}

static void test_damaged_runs(void)
{
    static const char *const damages[] = {
        "UPDATE block SET data = substr(data, 1, 100)",
        "UPDATE block SET n_samples = n_samples - 1",
        "DELETE FROM block WHERE id = 3",
        "DELETE FROM sample WHERE id = 7",
        "UPDATE profile SET points = 2000000000",
        "UPDATE event SET element = 'p1'",
        "UPDATE event SET state = 'holding'",
        "UPDATE arc SET type = 'hose'",
        "UPDATE arc SET length = 'long'",
        "DELETE FROM node WHERE name = 'town'",
        "DELETE FROM scenario",
    };
    g_autofree char *bytes = NULL;
    gsize length;
    g_assert_true(g_file_get_contents(new_project_with_run("a.plenum"), &bytes, &length, NULL));
    for (guint i = 0; i < G_N_ELEMENTS(damages); i++) {
        const char *path = scratch_write("damaged.plenum", bytes, (gssize)length);
        query(path, damages[i]);
        g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
        g_autoptr(GError) error = NULL;
        g_assert_null(plenum_project_load_run(project, 1, &error));
        assert_contains(error->message, "The project is damaged");
    }
}

static void test_read_only(void)
{
    const char *path = new_project("a.plenum");
    const char *before = fingerprint(path);
    g_chmod(path, 0444);
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(PlenumCase) input = plenum_project_load(project, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_nonnull(input);
    g_assert_false(plenum_project_save(project, input, &error));
    assert_contains(error->message, "read-only");
    g_assert_cmpstr(fingerprint(path), ==, before);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project/case-round-trip", test_case_round_trip);
    g_test_add_func("/project/schema", test_schema);
    g_test_add_func("/project/run-survives-saving", test_run_survives_saving);
    g_test_add_func("/project/delete-run", test_delete_run);
    g_test_add_func("/project/conflict", test_conflict);
    g_test_add_func("/project/refusals", test_refusals);
    g_test_add_func("/project/damaged-runs", test_damaged_runs);
    g_test_add_func("/project/read-only", test_read_only);
    return g_test_run();
}
