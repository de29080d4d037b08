/* Two programs on one file. */
#include "store/projects.h"

#include <glib/gstdio.h>

#define WRITERS 3
#define EDITS 8

static void assert_conflict(PlenumFile *file, const PlenumCase *input, const char *path)
{
    const char *before = fingerprint(path);
    g_autoptr(GError) error = NULL;
    g_assert_true(plenum_file_has_changed(file, NULL));
    g_assert_false(plenum_file_store(file, input, &error));
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_CONFLICT);
    g_assert_cmpstr(fingerprint(path), ==, before);
}

static void test_second_saver(gconstpointer name)
{
    const char *path = new_project(name);
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) mine = plenum_file_open(path, &input, NULL, NULL);
    g_assert_true(plenum_file_store(mine, input, NULL));
    g_assert_false(plenum_file_has_changed(mine, NULL));
    g_assert_true(plenum_file_store(mine, input, NULL));

    g_autoptr(PlenumCase) theirs = build_case("x y");
    g_assert_true(plenum_file_save(theirs, path, NULL));
    assert_conflict(mine, input, path);
    g_autoptr(PlenumFile) forced = plenum_file_save_as(mine, input, path, NULL);
    g_assert_nonnull(forced);
    g_autoptr(PlenumCase) loaded = plenum_file_load(path, NULL, NULL);
    assert_same_input(loaded, input);
}

static void test_their_run_is_kept(void)
{
    const char *path = new_project("a.plenum");
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) mine = plenum_file_open(path, &input, NULL, NULL);
    g_autoptr(PlenumProject) theirs = plenum_project_open(path, NULL);
    g_autoptr(PlenumResult) result = new_result();
    g_assert_cmpint(plenum_project_add_run(theirs, result, NULL), ==, 1);
    g_assert_true(plenum_file_store(mine, input, NULL));
    g_autoptr(PlenumResult) stored = plenum_project_load_run(plenum_file_project(mine), 1, NULL);
    assert_same_samples(stored, result);
}

/* As version control does it. Both files have been saved equally often. */
static void test_replaced_file(void)
{
    const char *path = new_project("a.plenum"), *other = scratch_path("b.plenum");
    g_autoptr(PlenumCase) input = NULL, theirs = build_case("x y");
    g_autoptr(PlenumFile) mine = plenum_file_open(path, &input, NULL, NULL);
    g_assert_true(plenum_file_save(theirs, other, NULL));
    g_assert_cmpint(g_rename(other, path), ==, 0);
    assert_conflict(mine, input, path);

    g_autoptr(PlenumCase) loaded = plenum_project_load(plenum_file_project(mine), NULL);
    assert_same_input(loaded, theirs);
    g_assert_true(plenum_file_store(mine, input, NULL));
}

static void test_migrated_meanwhile(void)
{
    const char *path = new_project("a.plenum");
    g_autoptr(PlenumProject) mine = plenum_project_open(path, NULL);
    g_autoptr(PlenumResult) result = new_result();
    query(path, "PRAGMA user_version = 1000");
    const char *before = fingerprint(path);
    g_assert_cmpint(plenum_project_add_run(mine, result, NULL), ==, 0);
    g_assert_cmpstr(fingerprint(path), ==, before);
}

static void test_removed_file(void)
{
    const char *path = new_project_with_run("a.plenum");
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) mine = plenum_file_open(path, &input, NULL, NULL);
    g_remove(path);
    g_assert_false(plenum_file_store(mine, input, NULL));
    g_autoptr(PlenumFile) rescued = plenum_file_save_as(mine, input, path, NULL);
    g_autoptr(PlenumResult) run = plenum_project_load_run(plenum_file_project(rescued), 1, NULL);
    g_assert_nonnull(run);
}

static gpointer raise_temperature(gpointer path)
{
    for (guint done = 0; done < EDITS;) {
        g_autoptr(GError) error = NULL;
        g_autoptr(PlenumCase) input = NULL;
        g_autoptr(PlenumFile) file = plenum_file_open(path, &input, NULL, &error);
        if (file)
            input->gas.temperature += 1;
        if (file && plenum_file_store(file, input, &error))
            done++;
        else
            g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_CONFLICT);
    }
    return NULL;
}

static void test_no_edit_is_lost(void)
{
    const char *path = new_project("a.plenum");
    GThread *threads[WRITERS];
    for (guint i = 0; i < WRITERS; i++)
        threads[i] = g_thread_new("writer", raise_temperature, (gpointer)path);
    for (guint i = 0; i < WRITERS; i++)
        g_thread_join(threads[i]);
    g_autoptr(PlenumCase) input = plenum_file_load(path, NULL, NULL);
    g_assert_cmpfloat_with_epsilon(input->gas.temperature, 279.15 + WRITERS * EDITS, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/writers/second-saver/project", "a.plenum", test_second_saver);
    g_test_add_data_func("/writers/second-saver/case", "a.json", test_second_saver);
    g_test_add_func("/writers/their-run-is-kept", test_their_run_is_kept);
    g_test_add_func("/writers/replaced-file", test_replaced_file);
    g_test_add_func("/writers/migrated-meanwhile", test_migrated_meanwhile);
    g_test_add_func("/writers/removed-file", test_removed_file);
    g_test_add_func("/writers/no-edit-is-lost", test_no_edit_is_lost);
    return g_test_run();
}
