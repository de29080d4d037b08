/* Each version of the schema has a frozen project, format-N.plenum, with the same case and run. All
 * must open as they are, and be brought up to date by any write. test-interruption.c kills that. */
#include "store/projects.h"

#include <glib/gstdio.h>

typedef gboolean (*Write)(PlenumProject *project, const char *path);

static const char *frozen(guint version)
{
    g_autofree char *name = g_strdup_printf("format-%u.plenum", version);
    return g_test_get_filename(G_TEST_DIST, "store", name, NULL);
}

static guint version_of(const char *path)
{
    return g_ascii_strtoull(query(path, "PRAGMA user_version"), NULL, 10);
}

static guint present_version(void)
{
    return version_of(new_project("new.plenum"));
}

/* In the order of names, since migrating appends. */
static const char *columns_of(const char *path)
{
    return query(path, "SELECT t.name || '.' || c.name || ' ' || c.type || c.\"notnull\" FROM "
                       "sqlite_master t, pragma_table_info(t.name) c ORDER BY 1; "
                       "SELECT name FROM sqlite_master ORDER BY 1");
}

static void assert_is_whole(PlenumProject *project)
{
    g_autoptr(PlenumProject) original =
        plenum_project_open(scratch_copy("original.plenum", frozen(1)), NULL);
    g_autoptr(PlenumCase) expected = plenum_project_load(original, NULL);
    g_autoptr(PlenumResult) expected_run = plenum_project_load_run(original, 1, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumCase) input = plenum_project_load(project, &error);
    g_autoptr(PlenumResult) run = input ? plenum_project_load_run(project, 1, &error) : NULL;
    g_assert_no_error(error);
    assert_same_input(input, expected);
    assert_same_input(plenum_result_input(run), plenum_result_input(expected_run));
    assert_same_samples(run, expected_run);
}

static void test_opening_changes_nothing(void)
{
    for (guint version = 1; version <= present_version(); version++) {
        for (int is_locked = 0; is_locked < 2; is_locked++) {
            const char *path = scratch_copy("a.plenum", frozen(version));
            g_assert_cmpuint(version_of(path), ==, version);
            g_chmod(path, is_locked ? 0444 : 0644);
            g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
            assert_is_whole(project);
            g_assert_false(plenum_project_has_changed(project, NULL));
            g_assert_cmpstr(fingerprint(path), ==, fingerprint(frozen(version)));
        }
    }
}

static gboolean save(PlenumProject *project, const char *path)
{
    g_autoptr(PlenumCase) input = plenum_project_load(project, NULL);
    return plenum_project_save(project, input, NULL);
}

static gboolean add_run(PlenumProject *project, const char *path)
{
    g_autoptr(PlenumResult) result = new_result();
    return plenum_project_add_run(project, result, NULL) == 2;
}

static gboolean save_copy_over(PlenumProject *project, const char *path)
{
    g_autoptr(PlenumCase) input = plenum_project_load(project, NULL);
    const char *before = fingerprint(path), *copy = scratch_path("copy.plenum");
    plenum_project_close(plenum_project_save_as(project, input, copy, NULL));
    g_assert_cmpstr(fingerprint(path), ==, before);
    return g_rename(copy, path) == 0;
}

static void test_first_write_migrates(void)
{
    static const Write writes[] = {save, add_run, save_copy_over};
    for (guint version = 1; version <= present_version(); version++) {
        for (guint i = 0; i < G_N_ELEMENTS(writes); i++) {
            const char *path = scratch_copy("a.plenum", frozen(version));
            g_autoptr(PlenumProject) writer = plenum_project_open(path, NULL);
            g_autoptr(PlenumProject) onlooker = plenum_project_open(path, NULL);
            assert_is_whole(onlooker);
            g_assert_true(writes[i](writer, path));
            g_assert_cmpuint(version_of(path), ==, present_version());
            g_assert_cmpstr(columns_of(path), ==, columns_of(new_project("new.plenum")));
            assert_contains(query(path, "SELECT name FROM channel WHERE run = 1 ORDER BY id"),
                            "pressure\nflow\ninflow\nmean_flow\nprofile\n");
            assert_is_whole(onlooker);
        }
    }
}

static void test_refused_write_does_not_migrate(void)
{
    const char *path = scratch_copy("a.plenum", frozen(1));
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_assert_false(plenum_project_delete_run(project, 7, NULL));
    g_assert_cmpstr(fingerprint(path), ==, fingerprint(frozen(1)));
    assert_is_whole(project);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/migration/opening-changes-nothing", test_opening_changes_nothing);
    g_test_add_func("/migration/first-write-migrates", test_first_write_migrates);
    g_test_add_func("/migration/refused-write", test_refused_write_does_not_migrate);
    return g_test_run();
}
