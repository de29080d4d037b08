/* A sound project is read while SQLite, the memory or the disk fails. The message must not blame
 * the project. */
#include "store/projects.h"

#include <errno.h>
#include <sqlite3.h>

static guint calls_left; /* until the one that fails; 0 once it has */

static gboolean strikes(void)
{
    return calls_left && !--calls_left;
}

/* Returns the error of reading all that the project holds, or NULL. */
static GError *read_all(const char *path)
{
    GError *error = NULL;
    g_autoptr(PlenumProject) project = plenum_project_open(path, &error);
    g_autoptr(PlenumCase) input = project ? plenum_project_load(project, &error) : NULL;
    g_autoptr(PlenumResult) run G_GNUC_UNUSED =
        input ? plenum_project_load_run(project, 1, &error) : NULL;
    return error;
}

static void assert_not_blamed(const GError *error)
{
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_FAILED);
    g_assert_null(strstr(error->message, "damaged"));
}

static const char *sound_project(void)
{
    return scratch_copy("a.plenum",
                        g_test_get_filename(G_TEST_DIST, "store", "format-1.plenum", NULL));
}

static void fail_each_call(const char *path, guint stride)
{
    guint failures = 0;
    for (guint moment = 1; !calls_left; moment += stride) {
        calls_left = moment;
        g_autoptr(GError) error = read_all(path);
        if (error)
            assert_not_blamed(error);
        failures += error != NULL;
    }
    calls_left = 0;
    g_assert_cmpuint(failures, >, 20);
    g_assert_null(read_all(path));
}

static sqlite3_mem_methods system_memory;

static void *failing_malloc(int size)
{
    return strikes() ? NULL : system_memory.xMalloc(size);
}

static void test_no_memory(void)
{
    sqlite3_shutdown();
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &system_memory);
    sqlite3_mem_methods failing = system_memory;
    failing.xMalloc = failing_malloc;
    g_assert_cmpint(sqlite3_config(SQLITE_CONFIG_MALLOC, &failing), ==, SQLITE_OK);
    sqlite3_initialize();
    fail_each_call(sound_project(), g_test_thorough() ? 1 : 17);
    sqlite3_shutdown();
    sqlite3_config(SQLITE_CONFIG_MALLOC, &system_memory);
}

static ssize_t failing_read(int descriptor, void *bytes, size_t count, off_t offset)
{
    if (!strikes())
        return pread(descriptor, bytes, count, offset);
    errno = EIO;
    return -1;
}

static void test_unreadable_disk(void)
{
    sqlite3_vfs *system = sqlite3_vfs_find(NULL);
    system->xSetSystemCall(system, "pread64", (sqlite3_syscall_ptr)failing_read);
    fail_each_call(sound_project(), 1);
    system->xSetSystemCall(system, "pread64", NULL);
}

/* Stands for an SQLite that reads one of our statements in another way. */
static int forbid_parameters(sqlite3 *connection, char **message, const sqlite3_api_routines *api)
{
    sqlite3_limit(connection, SQLITE_LIMIT_VARIABLE_NUMBER, 0);
    return SQLITE_OK;
}

static void test_rejected_statement(void)
{
    const char *path = sound_project();
    sqlite3_auto_extension((void (*)(void))forbid_parameters);
    g_autoptr(GError) error = read_all(path);
    sqlite3_reset_auto_extension();
    assert_not_blamed(error);
    assert_contains(error->message, sqlite3_libversion());
}

static void test_missing_column(void)
{
    const char *path = sound_project();
    query(path, "ALTER TABLE block RENAME COLUMN data TO date");
    g_autoptr(GError) error = read_all(path);
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    assert_contains(error->message, "damaged (block.data is missing)");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/blame/no-memory", test_no_memory);
    g_test_add_func("/blame/unreadable-disk", test_unreadable_disk);
    g_test_add_func("/blame/rejected-statement", test_rejected_statement);
    g_test_add_func("/blame/missing-column", test_missing_column);
    return g_test_run();
}
