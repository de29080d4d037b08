#include "backup.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/file.h>

/* A project, since that holds any case, however unfinished. */
#define CONTENT_FILE "backup.plenum"
#define INFO_FILE "info"
#define GROUP "Backup"
#define LONGEST_FIRST_WRITE 3600 /* s from making the folder to writing its case */

struct PlenumBackup {
    char *folder;
    int lock;               /* the folder, opened; the kernel lets go of it when the program dies */
    PlenumProject *project; /* NULL until read or written */
    GHashTable *numbers;    /* PlenumRunRecord → its number in that project, as gint64 */
};

static char *backups_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "plenum", "backups", NULL);
}

static void fail_with_errno(GError **error, const char *folder)
{
    plenum_fail(error, PLENUM_ERROR_FAILED, "%s: %s", folder, g_strerror(errno));
}

PlenumBackup *plenum_backup_claim(const char *folder, GError **error)
{
    int lock = g_open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
    if (lock < 0) {
        fail_with_errno(error, folder);
        return NULL;
    }
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        g_close(lock, NULL);
        plenum_fail(error, PLENUM_ERROR_CONFLICT, _("This work is open in another window."));
        return NULL;
    }
    PlenumBackup *backup = g_new(PlenumBackup, 1);
    *backup = (PlenumBackup){g_strdup(folder), lock, NULL,
                             g_hash_table_new_full(NULL, NULL, g_object_unref, g_free)};
    return backup;
}

PlenumBackup *plenum_backup_new(GError **error)
{
    g_autofree char *parent = backups_folder();
    g_autofree char *folder = g_build_filename(parent, "XXXXXX", NULL);
    if (g_mkdir_with_parents(parent, 0700) == 0 && g_mkdtemp(folder))
        return plenum_backup_claim(folder, error);
    fail_with_errno(error, parent);
    return NULL;
}

static gboolean write_case(PlenumBackup *backup, const PlenumCase *content, GError **error)
{
    if (backup->project)
        return plenum_project_save(backup->project, content, error);
    g_autofree char *path = g_build_filename(backup->folder, CONTENT_FILE, NULL);
    backup->project = plenum_project_save_as(NULL, content, path, error);
    return backup->project != NULL;
}

static void note_number(PlenumBackup *backup, PlenumRunRecord *run, gint64 number)
{
    g_hash_table_insert(backup->numbers, g_object_ref(run), g_memdup2(&number, sizeof number));
}

static gboolean write_runs(PlenumBackup *backup, const GPtrArray *runs, GError **error)
{
    GHashTableIter held;
    g_hash_table_iter_init(&held, backup->numbers);
    for (gpointer run, number; g_hash_table_iter_next(&held, &run, &number);) {
        if (g_ptr_array_find((GPtrArray *)runs, run, NULL))
            continue;
        if (!plenum_project_delete_run(backup->project, *(const gint64 *)number, error))
            return FALSE;
        g_hash_table_iter_remove(&held);
    }
    for (guint i = 0; i < runs->len; i++) {
        PlenumRunRecord *run = runs->pdata[i];
        if (g_hash_table_contains(backup->numbers, run))
            continue;
        gint64 number = plenum_project_add_run(backup->project, run->result, error);
        if (!number)
            return FALSE;
        note_number(backup, run, number);
    }
    return TRUE;
}

static gboolean write_info(PlenumBackup *backup, const PlenumBackupInfo *info, GError **error)
{
    g_autofree char *info_path = g_build_filename(backup->folder, INFO_FILE, NULL);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_key_file_set_string(keys, GROUP, "Name", info->name);
    g_key_file_set_int64(keys, GROUP, "Time", g_get_real_time() / G_USEC_PER_SEC);
    if (info->path) {
        g_autofree char *uri = g_filename_to_uri(info->path, NULL, NULL);
        g_key_file_set_string(keys, GROUP, "File", uri);
        g_key_file_set_string(keys, GROUP, "Digest", info->digest);
    }
    return g_key_file_save_to_file(keys, info_path, error);
}

/* The runs come last: they take longest, and the case is then safe even if they do not fit. */
gboolean plenum_backup_write(PlenumBackup *backup, const PlenumCase *content, const GPtrArray *runs,
                             const PlenumBackupInfo *info, GError **error)
{
    return write_case(backup, content, error) && write_info(backup, info, error) &&
           write_runs(backup, runs, error);
}

PlenumCase *plenum_backup_read(PlenumBackup *backup, GError **error)
{
    g_autofree char *path = g_build_filename(backup->folder, CONTENT_FILE, NULL);
    backup->project = plenum_project_open(path, error);
    PlenumCase *content = backup->project ? plenum_project_load(backup->project, error) : NULL;
    if (content)
        g_clear_pointer(&content->source, g_free);
    return content;
}

static void report_lost_run(GPtrArray *problems, const GError *error)
{
    plenum_problems_add(problems, PLENUM_SEVERITY_WARNING, NULL, 0,
                        _("A run could not be restored. %s"), error->message);
}

GPtrArray *plenum_backup_read_runs(PlenumBackup *backup, GPtrArray *problems)
{
    GPtrArray *runs = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) infos = plenum_project_list_runs(backup->project, &error);
    if (!infos)
        report_lost_run(problems, error);
    for (guint i = 0; infos && i < infos->len; i++) {
        const PlenumRunInfo *info = &g_array_index(infos, PlenumRunInfo, i);
        PlenumRunRecord *run = plenum_run_record_recover(backup->project, info, &error);
        if (run) {
            note_number(backup, run, info->number);
            g_ptr_array_add(runs, run);
        } else {
            report_lost_run(problems, error);
            g_clear_error(&error);
        }
    }
    return runs;
}

void plenum_backup_release(PlenumBackup *backup)
{
    plenum_project_close(backup->project);
    g_hash_table_unref(backup->numbers);
    g_close(backup->lock, NULL);
    g_free(backup->folder);
    g_free(backup);
}

void plenum_backup_discard(PlenumBackup *backup)
{
    g_autoptr(GDir) files = g_dir_open(backup->folder, 0, NULL);
    for (const char *name; files && (name = g_dir_read_name(files));)
        unlinkat(backup->lock, name, 0);
    g_rmdir(backup->folder);
    plenum_backup_release(backup);
}

PlenumBackupInfo *plenum_backup_info_read(const char *folder, GError **error)
{
    g_autofree char *path = g_build_filename(folder, INFO_FILE, NULL);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    if (!g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, error))
        return NULL;
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "File", NULL);
    g_autoptr(PlenumBackupInfo) info = g_new(PlenumBackupInfo, 1);
    *info = (PlenumBackupInfo){g_strdup(folder), g_key_file_get_string(keys, GROUP, "Name", error),
                               uri ? g_filename_from_uri(uri, NULL, NULL) : NULL,
                               g_key_file_get_string(keys, GROUP, "Digest", NULL),
                               g_key_file_get_int64(keys, GROUP, "Time", NULL)};
    return info->name ? g_steal_pointer(&info) : NULL;
}

void plenum_backup_info_free(PlenumBackupInfo *info)
{
    g_free(info->folder);
    g_free(info->name);
    g_free(info->path);
    g_free(info->digest);
    g_free(info);
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    const PlenumBackupInfo *const *x = a, *const *y = b;
    return ((*x)->time < (*y)->time) - ((*x)->time > (*y)->time);
}

/* A young folder may be just being made, and its maker must find it unlocked. */
static void remove_if_unfinished(const char *folder)
{
    g_autofree char *content = g_build_filename(folder, CONTENT_FILE, NULL);
    GStatBuf status;
    if (g_file_test(content, G_FILE_TEST_EXISTS) || g_stat(folder, &status) != 0 ||
        time(NULL) - status.st_mtime < LONGEST_FIRST_WRITE)
        return;
    PlenumBackup *backup = plenum_backup_claim(folder, NULL);
    g_clear_pointer(&backup, plenum_backup_discard);
}

GPtrArray *plenum_backups_list_abandoned(void)
{
    GPtrArray *infos = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_backup_info_free);
    g_autofree char *parent = backups_folder();
    g_autoptr(GDir) folders = g_dir_open(parent, 0, NULL);
    for (const char *name; folders && (name = g_dir_read_name(folders));) {
        g_autofree char *folder = g_build_filename(parent, name, NULL);
        remove_if_unfinished(folder);
        g_autoptr(PlenumBackupInfo) info = plenum_backup_info_read(folder, NULL);
        PlenumBackup *backup = info ? plenum_backup_claim(folder, NULL) : NULL;
        if (backup) {
            plenum_backup_release(backup);
            g_ptr_array_add(infos, g_steal_pointer(&info));
        }
    }
    g_ptr_array_sort(infos, newest_first);
    return infos;
}
