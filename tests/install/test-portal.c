/* Projects on a file system that behaves as the document portal does: each path to a file is a
 * folder of its own. The old portal, Debian 12's, also refuses O_NOFOLLOW and has no locks. */
#include "portal.h"
#include "store/project.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sqlite3.h>
#include <unistd.h>

#define SCRATCH_VARIABLE "PLENUM_PORTAL_SCRATCH"
#define DATA_FOLDER ".var/app/" PLENUM_APP_ID "/data"
#define NEW_PORTAL_VARIABLE "PLENUM_PORTAL_IS_NEW"

/* It changes pages that exist and adds others. */
#define CHANGE "UPDATE input SET name = 'new'; CREATE TABLE extra AS SELECT zeroblob(20000)"

static const char *scratch;
static int steps_to_live = -1;

static gboolean is_in_old_portal(const char *path)
{
    return !g_getenv(NEW_PORTAL_VARIABLE) && strstr(path, "/run/doc/");
}

static int open_as_portal(const char *path, int flags, int mode)
{
    if (is_in_old_portal(path) && (flags & O_NOFOLLOW) && g_file_test(path, G_FILE_TEST_EXISTS)) {
        errno = ELOOP;
        return -1;
    }
    return open(path, flags, mode);
}

static int fcntl_as_portal(int descriptor, int command, ...)
{
    va_list arguments;
    va_start(arguments, command);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    g_autofree char *link = g_strdup_printf("/proc/self/fd/%d", descriptor);
    g_autofree char *path = g_file_read_link(link, NULL);
    if (!is_in_old_portal(path))
        return fcntl(descriptor, command, argument);
    errno = ENOSYS;
    return -1;
}

static void take_step(void)
{
    if (steps_to_live >= 0 && steps_to_live-- == 0)
        raise(SIGKILL);
}

static ssize_t mortal_write(int descriptor, const void *data, size_t size, off64_t offset)
{
    take_step();
    return pwrite64(descriptor, data, size, offset);
}

static int mortal_unlink(const char *path)
{
    take_step();
    return unlink(path);
}

/* The system's own VFS stands for a program that knows no marks. */
static sqlite3 *connect_to(const char *path, gboolean is_outside)
{
    sqlite3 *connection = NULL;
    int status =
        sqlite3_open_v2(path, &connection, SQLITE_OPEN_READWRITE, is_outside ? "unix" : NULL);
    g_assert_cmpint(status, ==, SQLITE_OK);
    return connection;
}

static int execute(const char *path, gboolean is_outside, const char *sql)
{
    sqlite3 *connection = connect_to(path, is_outside);
    int status = sqlite3_exec(connection, sql, NULL, NULL, NULL);
    sqlite3_close(connection);
    return status;
}

/* Returns SQLite's status, or -1 if the process was killed after so many steps. */
static int execute_in_child(const char *path, const char *sql, int steps)
{
    g_autofree char *number = g_strdup_printf("%d", steps);
    const char *command[] = {"/proc/self/exe", "--execute", path, sql, number, NULL};
    int status = 0;
    g_assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL,
                               NULL, &status, NULL));
    if (WIFEXITED(status))
        return WEXITSTATUS(status);
    g_assert_cmpint(WTERMSIG(status), ==, SIGKILL);
    return -1;
}

static char *new_portal_path(const char *name)
{
    g_autofree char *folder = g_build_filename(scratch, "run", "doc", "XXXXXX", NULL);
    g_assert_nonnull(g_mkdtemp(folder));
    return g_build_filename(folder, name, NULL);
}

/* As after the next login, the file has another path and nothing beside it. */
static void export_anew(char **path)
{
    g_autofree char *old = *path;
    *path = new_portal_path(strrchr(old, '/'));
    g_assert_no_errno(g_rename(old, *path));
}

static char *save_project(const char *file, const char *name)
{
    g_autoptr(GError) error = NULL;
    char *path = new_portal_path(file);
    g_autoptr(PlenumCase) input = plenum_case_new(name);
    g_autoptr(PlenumProject) project = plenum_project_save_as(NULL, input, path, &error);
    g_assert_no_error(error);
    g_assert_true(plenum_project_save(project, input, NULL));
    g_autoptr(PlenumCase) loaded = plenum_project_load(project, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(loaded->name, ==, name);
    return path;
}

static GBytes *read_file(const char *path)
{
    char *data = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    return g_bytes_new_take(data, size);
}

/* Leaves out the header, which may hold a mark. */
static GBytes *read_pages(const char *path)
{
    g_autoptr(GBytes) all = read_file(path);
    return g_bytes_new_from_bytes(all, 100, g_bytes_get_size(all) - 100);
}

static gboolean has_pages(const char *path, GBytes *pages)
{
    g_autoptr(GBytes) found = read_pages(path);
    return g_bytes_equal(found, pages);
}

static void open_project(const char *path)
{
    g_autoptr(GError) error = NULL;
    plenum_project_close(plenum_project_open(path, &error));
    g_assert_no_error(error);
}

static guint count_journals(void)
{
    g_autofree char *path = g_build_filename(scratch, DATA_FOLDER, "plenum", "journals", NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint count = 0;
    while (folder && g_dir_read_name(folder))
        count++;
    return count;
}

static void test_writers_take_turns(void)
{
    g_autofree char *busy = save_project("busy.plenum", "busy");
    g_autofree char *idle = save_project("idle.plenum", "idle");
    /* The portal gives a second path to a file an inode of its own. */
    g_autofree char *busy_again = save_project("busy.plenum", "busy");
    sqlite3 *writer = connect_to(busy, FALSE);
    g_assert_cmpint(sqlite3_exec(writer, "BEGIN;" CHANGE, NULL, NULL, NULL), ==, SQLITE_OK);
    g_assert_cmpint(execute_in_child(busy, "BEGIN IMMEDIATE", -1), ==, SQLITE_BUSY);
    g_assert_cmpint(execute_in_child(busy_again, "BEGIN IMMEDIATE", -1), ==, SQLITE_BUSY);
    g_assert_cmpint(execute(busy_again, FALSE, "BEGIN IMMEDIATE"), ==, SQLITE_BUSY);
    g_assert_cmpint(execute_in_child(idle, "BEGIN IMMEDIATE", -1), ==, SQLITE_OK);
    /* A reader must leave the journal of a writer that is alive. */
    g_assert_cmpint(execute_in_child(busy, "SELECT * FROM input", -1), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(writer, "COMMIT", NULL, NULL, NULL), ==, SQLITE_OK);
    sqlite3_close(writer);
    g_assert_cmpint(execute_in_child(busy, "BEGIN IMMEDIATE", -1), ==, SQLITE_OK);
}

static void test_new_portal_keeps_its_locks(void)
{
    g_setenv(NEW_PORTAL_VARIABLE, "1", TRUE);
    g_autofree char *path = save_project("day.plenum", "old");
    sqlite3 *writer = connect_to(path, TRUE);
    g_assert_cmpint(sqlite3_exec(writer, "BEGIN IMMEDIATE", NULL, NULL, NULL), ==, SQLITE_OK);
    g_assert_cmpint(execute_in_child(path, CHANGE, -1), ==, SQLITE_BUSY);
    sqlite3_close(writer);
    g_assert_cmpint(execute_in_child(path, CHANGE, -1), ==, SQLITE_OK);
    g_unsetenv(NEW_PORTAL_VARIABLE);
}

static void test_saving_leaves_no_trace(void)
{
    guint n_journals = count_journals();
    g_autofree char *path = save_project("day.plenum", "old");
    g_autoptr(GBytes) file = read_file(path);
    const guint8 zeros[20] = {0};
    g_assert_cmpmem((const char *)g_bytes_get_data(file, NULL) + 72, 20, zeros, 20);
    g_assert_cmpuint(count_journals(), ==, n_journals);
}

static void test_kill_at_every_step(void)
{
    g_autofree char *finished = save_project("day.plenum", "old");
    g_assert_cmpint(execute(finished, FALSE, "BEGIN;" CHANGE "; COMMIT"), ==, SQLITE_OK);
    g_autoptr(GBytes) new_pages = read_pages(finished);
    guint n_journals = count_journals();
    int n_torn = 0;
    for (int steps = 0, status = -1; status != SQLITE_OK; steps++) {
        g_autofree char *path = save_project("day.plenum", "old");
        g_autoptr(GBytes) old_pages = read_pages(path);
        status = execute_in_child(path, "BEGIN;" CHANGE "; COMMIT", steps);
        g_assert_cmpint(status, <=, SQLITE_OK);
        n_torn += !has_pages(path, old_pages) && !has_pages(path, new_pages);

        /* The rollback is cut off as well. */
        export_anew(&path);
        execute_in_child(path, "SELECT * FROM input", 1);
        export_anew(&path);
        open_project(path);
        g_assert_true(has_pages(path, new_pages) ||
                      (status != SQLITE_OK && has_pages(path, old_pages)));
        g_assert_cmpint(execute(path, FALSE, "DELETE FROM seal"), ==, SQLITE_OK);
        g_assert_cmpuint(count_journals(), ==, n_journals);
    }
    g_assert_cmpint(n_torn, >, 0);
}

static void test_rolled_back_outside(void)
{
    g_autofree char *outside = g_build_filename(scratch, "torn.plenum", NULL);
    gboolean is_torn = FALSE;
    for (int steps = 0; !is_torn; steps++) {
        g_autofree char *path = save_project("day.plenum", "old");
        g_autoptr(GBytes) old_pages = read_pages(path);
        g_assert_cmpint(execute_in_child(path, "BEGIN;" CHANGE "; COMMIT", steps), ==, -1);
        is_torn = !has_pages(path, old_pages);
        g_assert_no_errno(g_rename(path, outside));
        g_unsetenv("FLATPAK_ID");
        g_assert_cmpint(execute_in_child(outside, "SELECT * FROM input", -1), ==, SQLITE_OK);
        g_setenv("FLATPAK_ID", PLENUM_APP_ID, TRUE);
        g_assert_true(has_pages(outside, old_pages));
    }
}

/* The portal's lack of locks must not be named as the cause. */
static void test_damage_is_named(void)
{
    g_autofree char *path = save_project("day.plenum", "old");
    g_assert_cmpint(execute(path, FALSE, "UPDATE input SET name = 'new'"), ==, SQLITE_OK);
    g_autoptr(PlenumProject) project = plenum_project_open(path, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(plenum_project_load(project, &error));
    g_assert_nonnull(strstr(error->message, "damaged"));
    g_clear_error(&error);

    g_autofree char *text = g_strnfill(200, 'x');
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    g_assert_null(plenum_project_open(path, &error));
    g_assert_nonnull(strstr(error->message, "not a Plenum project"));
}

/* Wherever the kill comes, its journal must not undo what was written outside afterwards. */
static void test_stale_journal_is_not_played(void)
{
    g_autofree char *outside = g_build_filename(scratch, "outside.plenum", NULL);
    guint n_journals = count_journals();
    for (int steps = 0, status = -1; status != SQLITE_OK; steps++) {
        g_autofree char *path = save_project("day.plenum", "old");
        status = execute_in_child(path, "BEGIN;" CHANGE "; COMMIT", steps);
        g_assert_cmpint(status, <=, SQLITE_OK);
        g_assert_no_errno(g_rename(path, outside));
        if (execute(outside, TRUE, "UPDATE input SET name = 'outside'") != SQLITE_OK)
            continue;
        g_assert_no_errno(g_rename(outside, path));
        g_autoptr(GBytes) pages = read_pages(path);
        open_project(path);
        g_assert_true(has_pages(path, pages));
    }
    g_assert_cmpuint(count_journals(), >, n_journals);
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

static void make_scratch(void)
{
    g_autofree char *folder = g_dir_make_tmp("plenum-portal-XXXXXX", NULL);
    g_autofree char *run = g_build_filename(folder, "run", NULL);
    g_autofree char *portal = g_build_filename(run, "doc", NULL);
    g_autofree char *data = g_build_filename(folder, DATA_FOLDER, NULL);
    g_assert_no_errno(g_mkdir_with_parents(portal, 0700));
    g_setenv(SCRATCH_VARIABLE, folder, TRUE);
    g_setenv("XDG_RUNTIME_DIR", run, TRUE);
    g_setenv("XDG_DATA_HOME", data, TRUE);
    g_setenv("HOME", folder, TRUE);
}

int main(int argc, char **argv)
{
    gboolean is_child = argc == 5 && g_str_equal(argv[1], "--execute");
    if (!is_child) {
        g_test_init(&argc, &argv, NULL);
        make_scratch();
    }
    scratch = g_getenv(SCRATCH_VARIABLE);
    sqlite3_vfs *vfs = sqlite3_vfs_find(NULL);
    vfs->xSetSystemCall(vfs, "open", (sqlite3_syscall_ptr)open_as_portal);
    vfs->xSetSystemCall(vfs, "fcntl", (sqlite3_syscall_ptr)fcntl_as_portal);
    vfs->xSetSystemCall(vfs, "pwrite", (sqlite3_syscall_ptr)mortal_write);
    vfs->xSetSystemCall(vfs, "pwrite64", (sqlite3_syscall_ptr)mortal_write);
    vfs->xSetSystemCall(vfs, "unlink", (sqlite3_syscall_ptr)mortal_unlink);
    plenum_portal_init();
    if (is_child) {
        steps_to_live = (int)g_ascii_strtoll(argv[4], NULL, 10);
        return execute(argv[2], FALSE, argv[3]);
    }

    g_test_add_func("/portal/writers-take-turns", test_writers_take_turns);
    g_test_add_func("/portal/new-portal-keeps-its-locks", test_new_portal_keeps_its_locks);
    g_test_add_func("/portal/saving-leaves-no-trace", test_saving_leaves_no_trace);
    g_test_add_func("/portal/kill-at-every-step", test_kill_at_every_step);
    g_test_add_func("/portal/rolled-back-outside", test_rolled_back_outside);
    g_test_add_func("/portal/damage-is-named", test_damage_is_named);
    g_test_add_func("/portal/stale-journal-is-not-played", test_stale_journal_is_not_played);
    int status = g_test_run();
    remove_tree(scratch);
    return status;
}
