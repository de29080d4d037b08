/* A child process is killed, or finds the disk full, at one write after another: at every one with
 * `-m thorough`. The file must then be the old one or the new one. */
#include "formats/case-json.h"
#include "formats/result-table.h"
#include "store/projects.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <sqlite3.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define STRIDE 13 /* writes */

typedef enum {
    KILL,
    FULL_DISK,
} Mishap;

typedef struct {
    const char *name;
    const char *file;
    gboolean (*act)(const char *path, GError **error);
    gboolean is_new;
} Action;

static Mishap mishap;
static guint calls_left;

static gboolean strikes(void)
{
    if (calls_left && --calls_left)
        return FALSE;
    if (mishap == KILL)
        kill(getpid(), SIGKILL);
    return TRUE;
}

static ssize_t doomed_write(int descriptor, const void *bytes, size_t count, off_t offset)
{
    if (!strikes())
        return pwrite(descriptor, bytes, count, offset);
    errno = ENOSPC;
    return -1;
}

/* Removing the journal is what commits. It needs no room. */
static int doomed_unlink(const char *path)
{
    strikes();
    return unlink(path);
}

static void die(int number)
{
    kill(getpid(), SIGKILL);
}

/* SQLite lets its system calls be replaced. Text files meet a limit on their size instead. */
static void arrange_mishap(const char *path, guint moment)
{
    if (plenum_path_is_project(path)) {
        sqlite3_vfs *system = sqlite3_vfs_find(NULL);
        calls_left = moment + 1;
        system->xSetSystemCall(system, "pwrite64", (sqlite3_syscall_ptr)doomed_write);
        system->xSetSystemCall(system, "unlink", (sqlite3_syscall_ptr)doomed_unlink);
        return;
    }
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = mishap == KILL ? die : SIG_IGN}, NULL);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){200 * moment, 200 * moment});
}

static PlenumCase *new_case(void)
{
    return plenum_file_load(g_test_get_filename(G_TEST_DIST, "store", "format-1-run.json", NULL),
                            NULL, NULL);
}

static PlenumResult *old_run;

static gboolean save(const char *path, GError **error)
{
    g_autoptr(PlenumCase) input = new_case();
    return plenum_file_save(input, path, error);
}

static gboolean save_as(const char *path, GError **error)
{
    g_autoptr(PlenumCase) input = new_case();
    g_autoptr(PlenumFile) file = plenum_file_save_as(NULL, input, path, error);
    return file != NULL;
}

static gboolean add_run(const char *path, GError **error)
{
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    return plenum_project_add_run(project, old_run, error) != 0;
}

static gboolean delete_run(const char *path, GError **error)
{
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    return plenum_project_delete_run(project, 1, error);
}

static gboolean export(const char *path, GError **error)
{
    return plenum_result_table_save(old_run, path, error);
}

/* All that the file holds, as text. */
static char *describe(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return g_strdup("no file");
    if (!plenum_path_is_project(path))
        return g_strdup(fingerprint(path));

    g_autoptr(GError) error = NULL;
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) file = plenum_file_open(path, &input, NULL, &error);
    g_assert_no_error(error);
    GString *text = plenum_case_to_json(input);
    /* The old file is of format 1, so each change migrates it, or is undone with that. */
    g_string_append(text, query(path, "PRAGMA user_version; SELECT sql FROM sqlite_master"));
    g_autoptr(GArray) runs = plenum_project_list_runs(plenum_file_project(file), NULL);
    for (guint i = 0; i < runs->len; i++) {
        g_autoptr(PlenumResult) run = plenum_project_load_run(
            plenum_file_project(file), g_array_index(runs, PlenumRunInfo, i).number, &error);
        g_assert_no_error(error);
        assert_same_samples(run, old_run);
        g_string_append(text, "and a run");
    }
    return g_string_free(text, FALSE);
}

static const char *restore(const Action *action)
{
    const char *path = scratch_copy(
        action->file,
        g_test_get_filename(
            G_TEST_DIST, "store",
            g_str_has_suffix(action->file, ".plenum") ? "format-1.plenum" : "format-1.json", NULL));
    if (action->is_new)
        g_remove(path);
    return path;
}

/* Whether the action got through before the mishap. */
static gboolean act_until(const Action *action, const char *path, guint moment)
{
    pid_t child = fork();
    if (!child) {
        GError *error = NULL;
        arrange_mishap(path, moment);
        if (action->act(path, &error))
            _exit(0);
        _exit(error->code == PLENUM_ERROR_FAILED && strstr(error->message, path) ? 1 : 2);
    }
    int status;
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    if (status)
        g_assert_cmpint(status, ==, mishap == KILL ? W_EXITCODE(0, SIGKILL) : W_EXITCODE(1, 0));
    return !status;
}

static gboolean gets_through(const Action *action, guint moment, const char *old, const char *new)
{
    const char *path = restore(action);
    gboolean is_done = act_until(action, path, moment);
    g_autofree char *found = describe(path);
    g_assert_cmpstr(found, ==, is_done ? new : old);
    return is_done;
}

static void interrupt_everywhere(const Action *action)
{
    const char *path = restore(action);
    g_autofree char *old = describe(path);
    g_assert_true(action->act(path, NULL));
    g_autofree char *new = describe(path);
    g_assert_cmpstr(old, !=, new);

    /* In strides to the end, and then one by one over the last stride, where the change is
     * committed. */
    guint stride = g_test_thorough() || !plenum_path_is_project(path) ? 1 : STRIDE, end = 0;
    while (!gets_through(action, end, old, new))
        end += stride;
    g_assert_cmpuint(end, >, 1);
    for (guint moment = end - stride + 1; moment < end && !gets_through(action, moment, old, new);)
        moment++;
}

static void test_action(gconstpointer action)
{
    g_autoptr(PlenumProject) project =
        plenum_project_open(restore(&(Action){.file = "b.plenum"}), NULL);
    old_run = plenum_project_load_run(project, 1, NULL);
    g_clear_pointer(&project, plenum_project_close);
    for (mishap = KILL; mishap <= FULL_DISK; mishap++)
        interrupt_everywhere(action);
    plenum_result_unref(old_run);
}

int main(int argc, char **argv)
{
    static const Action actions[] = {
        {"/interruption/save-project", "a.plenum", save},
        {"/interruption/new-project", "a.plenum", save, TRUE},
        {"/interruption/replace-project", "a.plenum", save_as},
        {"/interruption/add-run", "a.plenum", add_run},
        {"/interruption/delete-run", "a.plenum", delete_run},
        {"/interruption/save-case", "a.json", save},
        {"/interruption/new-case", "a.json", save, TRUE},
        {"/interruption/table", "a.csv", export},
    };
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        g_test_add_data_func(actions[i].name, &actions[i], test_action);
    return g_test_run();
}
