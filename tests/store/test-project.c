#include "simulate/run.h"
#include "store/projects.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

static void test_case_round_trip(void)
{
    g_autoptr(PlenumCase) input = plenum_file_load(new_project("a.plenum"), NULL, NULL);
    const char *path = scratch_path("a.json");
    g_assert_true(plenum_file_save(input, path, NULL));
    g_assert_cmpstr(text_of_file(path), ==, text_of_file(every_key_path()));
}

/* A new column raises the schema's version, which needs a frozen file: see test-migration.c. */
static void test_schema(void)
{
    const char *path = new_project("a.plenum");
    g_assert_cmpstr(query(path, "SELECT t.name || ': ' || (SELECT group_concat(name, ' ') FROM "
                                "pragma_table_info(t.name)) FROM sqlite_master t WHERE type = "
                                "'table' AND name NOT LIKE 'sqlite%' ORDER BY name"),
                    ==,
                    text_of_file(g_test_get_filename(G_TEST_DIST, "store", "schema.txt", NULL)));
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
    g_assert_cmpint(plenum_result_cause(stored), ==, PLENUM_CAUSE_DEPLETION);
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
    query(path, "PRAGMA user_version = 1000");
    assert_refused_untouched(path, "newer Plenum");

    path = new_project("cut.plenum");
    g_assert_cmpint(truncate(path, 20000), ==, 0);
    assert_refused_untouched(path, "damaged");

    path = new_project("gutted.plenum");
    query(path, "ALTER TABLE timeline DROP COLUMN ramp");
    assert_refused_untouched(path, "damaged");

    path = new_project("altered.plenum");
    query(path, "UPDATE arc SET kv = 901 WHERE name = 'rg'");
    assert_refused_untouched(path, "not those that were saved");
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
        "DELETE FROM alarm",
        "DELETE FROM channel WHERE name = 'profile'",
        "UPDATE channel SET name = 'flow' WHERE name = 'pressure'",
        "DROP TABLE channel",
        "UPDATE sample SET linepack = 7 WHERE id = 9",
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

/* Someone who may only read, where tests run as the superuser. */
#define NOBODY 65534

static void test_not_ours(void)
{
    const char *path = scratch_path("a.plenum");
    g_autoptr(PlenumCase) input = plenum_file_load(
        g_test_get_filename(G_TEST_DIST, "store", "format-1-run.json", NULL), NULL, NULL);
    g_assert_true(plenum_file_save(input, path, NULL));
    const char *before = fingerprint(path);
    g_chmod(path, 0666);
    g_chmod(scratch_path(""), 0555);
    pid_t child = fork();
    if (!child) {
        gboolean is_limited = getuid() != 0 || setuid(NOBODY) == 0;
        g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
        g_autoptr(PlenumCase) loaded = plenum_project_load(project, NULL);
        g_autoptr(PlenumResult) result =
            plenum_simulate(loaded, plenum_case_scenario(loaded, 0), NULL, NULL);
        g_assert_cmpuint(plenum_result_count(result), ==, 5);
        _exit(is_limited && plenum_project_add_run(project, result, NULL));
    }
    int status;
    waitpid(child, &status, 0);
    g_chmod(scratch_path(""), 0700);
    g_assert_cmpint(status, ==, 0);
    g_assert_cmpstr(fingerprint(path), ==, before);
}

static void test_save_as(void)
{
    const char *path = new_project_with_run("a.plenum"), *before = fingerprint(path);
    g_chmod(path, 0444);
    g_autoptr(PlenumProject) from = plenum_project_open(path, NULL);
    g_autoptr(PlenumCase) other = build_case("x y");
    const char *target = scratch_write("b", "anything", -1);
    g_chmod(target, 0640);
    g_autoptr(PlenumProject) copy = plenum_project_save_as(from, other, target, NULL);
    g_assert_cmpstr(fingerprint(path), ==, before);
    g_assert_null(plenum_project_save_as(NULL, other, path, NULL));

    GStatBuf status;
    g_stat(target, &status);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    g_autoptr(PlenumProject) same = plenum_project_save_as(copy, other, target, NULL);
    g_autoptr(PlenumCase) loaded = plenum_project_load(same, NULL);
    g_autoptr(PlenumCase) ran = plenum_project_load_run_input(same, 1, NULL);
    g_autoptr(PlenumResult) stored = plenum_project_load_run(same, 1, NULL);
    g_autoptr(PlenumResult) original = new_result();
    assert_same_input(loaded, other);
    assert_same_input(ran, plenum_result_input(original));
    assert_same_samples(stored, original);
    g_assert_null(plenum_project_load_run_input(same, 2, NULL));
}

/* Wherever a byte changes, the case is refused or still the same. */
static void test_changed_bytes(void)
{
    g_autofree char *bytes = NULL;
    gsize length;
    const char *path = new_project("a.plenum");
    g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
    g_autoptr(PlenumCase) original = plenum_file_load(path, NULL, NULL);
    guint refused = 0, filled = 0;
    for (gsize i = 0; i < length; i++) {
        if (!bytes[i] || ++filled % 37)
            continue;
        bytes[i] ^= 2;
        g_assert_true(g_file_set_contents_full(path, bytes, (gssize)length,
                                               G_FILE_SET_CONTENTS_NONE, 0600, NULL));
        bytes[i] ^= 2;
        g_autoptr(PlenumCase) input = plenum_file_load(path, NULL, NULL);
        if (input)
            assert_same_input(input, original);
        refused += !input;
    }
    g_assert_cmpuint(refused, >, 50);
}

static void test_unsealed(void)
{
    const char *path = new_project("a.plenum");
    query(path, "UPDATE arc SET kv = 901 WHERE name = 'rg'; DROP TABLE seal");
    g_autoptr(PlenumCase) input = plenum_file_load(path, NULL, NULL);
    g_assert_cmpfloat(plenum_network_arc(input->network, 4)->kv, ==, 901);
    g_assert_true(plenum_file_save(input, path, NULL));
    g_assert_cmpstr(query(path, "SELECT count(*) FROM seal"), ==, "1\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project/case-round-trip", test_case_round_trip);
    g_test_add_func("/project/schema", test_schema);
    g_test_add_func("/project/run-survives-saving", test_run_survives_saving);
    g_test_add_func("/project/delete-run", test_delete_run);
    g_test_add_func("/project/save-as", test_save_as);
    g_test_add_func("/project/changed-bytes", test_changed_bytes);
    g_test_add_func("/project/unsealed", test_unsealed);
    g_test_add_func("/project/not-ours", test_not_ours);
    g_test_add_func("/project/refusals", test_refusals);
    g_test_add_func("/project/damaged-runs", test_damaged_runs);
    g_test_add_func("/project/read-only", test_read_only);
    return g_test_run();
}
