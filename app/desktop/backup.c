#include "backup.h"

#include "formats/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/file.h>

/* A project, since that holds any case, however unfinished. */
#define CONTENT_FILE "backup.plenum"
#define INFO_FILE "info"
#define GROUP "Backup"

struct PlenumBackup {
    char *folder;
    int lock; /* the folder, opened; the kernel lets go of it when the program dies */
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
    *backup = (PlenumBackup){g_strdup(folder), lock};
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

gboolean plenum_backup_write(PlenumBackup *backup, const PlenumCase *content,
                             const PlenumBackupInfo *info, GError **error)
{
    g_autofree char *content_path = g_build_filename(backup->folder, CONTENT_FILE, NULL);
    g_autofree char *info_path = g_build_filename(backup->folder, INFO_FILE, NULL);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_key_file_set_string(keys, GROUP, "Name", info->name);
    g_key_file_set_int64(keys, GROUP, "Time", g_get_real_time() / G_USEC_PER_SEC);
    if (info->path) {
        g_autofree char *uri = g_filename_to_uri(info->path, NULL, NULL);
        g_key_file_set_string(keys, GROUP, "File", uri);
        g_key_file_set_string(keys, GROUP, "Digest", info->digest);
    }
    return plenum_file_save(content, content_path, error) &&
           g_key_file_save_to_file(keys, info_path, error);
}

PlenumCase *plenum_backup_read(PlenumBackup *backup, GError **error)
{
    g_autofree char *path = g_build_filename(backup->folder, CONTENT_FILE, NULL);
    PlenumCase *content = plenum_file_load(path, NULL, error);
    if (content)
        g_clear_pointer(&content->source, g_free);
    return content;
}

void plenum_backup_release(PlenumBackup *backup)
{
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

GPtrArray *plenum_backups_list_abandoned(void)
{
    GPtrArray *infos = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_backup_info_free);
    g_autofree char *parent = backups_folder();
    g_autoptr(GDir) folders = g_dir_open(parent, 0, NULL);
    for (const char *name; folders && (name = g_dir_read_name(folders));) {
        g_autofree char *folder = g_build_filename(parent, name, NULL);
        /* One without info may be just being made, and its maker must find it unlocked. */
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
