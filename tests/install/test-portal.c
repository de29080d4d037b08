/* Projects on a file system that behaves as Debian 12's document portal does. */
#include "portal.h"
#include "store/project.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sqlite3.h>

static int open_as_old_portal(const char *path, int flags, int mode)
{
    if ((flags & O_NOFOLLOW) && g_file_test(path, G_FILE_TEST_EXISTS)) {
        errno = ELOOP;
        return -1;
    }
    return open(path, flags, mode);
}

static int fcntl_as_old_portal(int descriptor, int command, ...)
{
    errno = ENOSYS;
    return -1;
}

static sqlite3 *connect_to(const char *path)
{
    sqlite3 *connection = NULL;
    g_assert_cmpint(sqlite3_open(path, &connection), ==, SQLITE_OK);
    return connection;
}

static int try_to_write(sqlite3 *connection)
{
    return sqlite3_exec(connection, "BEGIN IMMEDIATE", NULL, NULL, NULL);
}

static gboolean other_process_can_write(const char *path)
{
    const char *command[] = {"/proc/self/exe", "--write", path, NULL};
    int status = 0;
    g_assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL,
                               NULL, &status, NULL));
    g_assert_true(WIFEXITED(status));
    g_assert_true(WEXITSTATUS(status) == SQLITE_OK || WEXITSTATUS(status) == SQLITE_BUSY);
    return WEXITSTATUS(status) == SQLITE_OK;
}

static char *save_project(const char *name)
{
    g_autoptr(GError) error = NULL;
    char *path = g_build_filename(g_get_user_cache_dir(), name, NULL);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    g_autoptr(PlenumProject) project = plenum_project_save_as(NULL, input, path, &error);
    g_assert_no_error(error);
    g_assert_true(plenum_project_save(project, input, NULL));
    g_autoptr(PlenumCase) loaded = plenum_project_load(project, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(loaded->name, ==, name);
    return path;
}

static void test_writers_take_turns(void)
{
    g_autofree char *busy = save_project("busy.plenum");
    g_autofree char *idle = save_project("idle.plenum");
    sqlite3 *writer = connect_to(busy);
    g_assert_cmpint(try_to_write(writer), ==, SQLITE_OK);
    g_assert_false(other_process_can_write(busy));
    g_assert_true(other_process_can_write(idle));
    sqlite3_close(writer);
    g_assert_true(other_process_can_write(busy));
    g_unlink(busy);
    g_unlink(idle);
}

int main(int argc, char **argv)
{
    sqlite3_vfs *vfs = sqlite3_vfs_find(NULL);
    vfs->xSetSystemCall(vfs, "open", (sqlite3_syscall_ptr)open_as_old_portal);
    vfs->xSetSystemCall(vfs, "fcntl", (sqlite3_syscall_ptr)fcntl_as_old_portal);
    plenum_portal_init();
    if (argc == 3 && g_str_equal(argv[1], "--write"))
        return try_to_write(connect_to(argv[2]));

    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/portal/writers-take-turns", test_writers_take_turns);
    return g_test_run();
}
