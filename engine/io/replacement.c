#include "formats/text-file.h"
#include "io/replacement-private.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#define DRAFT_PREFIX ".plenum-draft-"
#define DRAFT_BLANKS "XXXXXX"
#define LONGEST_START 10   /* s from making a draft to locking it */
#define LONGEST_WRITE 3600 /* s; a draft that has not changed for longer has no writer */

/* Drafts and journals need the folder. The mode is asked too, so that the superuser respects it. */
gboolean plenum_path_is_writable(const char *path)
{
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    GStatBuf status;
    return g_stat(path, &status) == 0 && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) &&
           g_access(path, W_OK) == 0 && g_access(folder, W_OK) == 0;
}

gboolean plenum_fail_on_system(GError **error, const char *name, int cause)
{
    gboolean is_machine = cause == ENOSPC || cause == EDQUOT || cause == EIO || cause == ENOMEM;
    return plenum_fail(error, is_machine ? PLENUM_ERROR_FAILED : PLENUM_ERROR_INPUT, "%s: %s", name,
                       g_strerror(cause));
}

/* The kernel lets go of it when the writer dies. It covers a byte far beyond the end, where it is
 * in the way neither of SQLite's locks nor of writes on a share that enforces locks. */
static struct flock draft_lock(void)
{
    return (struct flock){
        .l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = G_MAXINT32 - 1, .l_len = 1};
}

static gboolean is_draft_name(const char *name)
{
    return g_str_has_prefix(name, DRAFT_PREFIX) &&
           strlen(name) == strlen(DRAFT_PREFIX DRAFT_BLANKS);
}

/* Plenum 0.1.0 named its drafts ".plenum-" and six random capitals and digits. Only a mix of both
 * counts, so that a user's ".plenum-BACKUP" or ".plenum-202612" stays. */
static gboolean is_old_draft_name(const char *name)
{
    return g_str_has_prefix(name, ".plenum-") &&
           g_regex_match_simple("^\\.plenum-(?=.*[0-9])(?=.*[A-Z])[A-Z0-9]{6}$", name, 0, 0);
}

static gboolean is_abandoned(const char *path, gboolean writer_locks)
{
    GStatBuf status;
    if (g_lstat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_uid != geteuid())
        return FALSE;
    int descriptor = g_open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK, 0);
    if (descriptor < 0)
        return FALSE;
    struct flock lock = draft_lock();
    gboolean has_locks = writer_locks && fcntl(descriptor, F_OFD_GETLK, &lock) == 0;
    g_close(descriptor, NULL);
    if (has_locks && lock.l_type != F_UNLCK)
        return FALSE;
    /* An empty draft may be so new that its writer has not locked it yet. */
    time_t age = time(NULL) - status.st_mtime;
    return has_locks ? status.st_size > 0 || age > LONGEST_START : age > LONGEST_WRITE;
}

static void remove_abandoned_drafts(const char *folder)
{
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; files && (name = g_dir_read_name(files));) {
        if (!is_draft_name(name) && !is_old_draft_name(name))
            continue;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (is_abandoned(path, is_draft_name(name)))
            g_unlink(path);
    }
}

PlenumReplacement *plenum_replacement_new(const char *path, GError **error)
{
    g_autofree char *real = realpath(path, NULL);
    gboolean is_regular = real && g_file_test(real, G_FILE_TEST_IS_REGULAR);
    if (real && !(is_regular && plenum_path_is_writable(real))) {
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    is_regular ? _("%s: The file or its folder is read-only.")
                               : _("%s: This is not a regular file."),
                    path);
        return NULL;
    }
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    remove_abandoned_drafts(folder);
    g_autofree char *temporary = g_build_filename(folder, DRAFT_PREFIX DRAFT_BLANKS, NULL);
    /* What was private stays so meanwhile. */
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, real ? 0600 : 0666);
    if (descriptor < 0) {
        plenum_fail_on_system(error, path, errno);
        return NULL;
    }
    /* On a file system without locks, the draft's age protects it. */
    struct flock lock = draft_lock();
    fcntl(descriptor, F_OFD_SETLK, &lock);
    PlenumReplacement *draft = g_new(PlenumReplacement, 1);
    *draft = (PlenumReplacement){g_strdup(path), g_strdup(real ? real : path),
                                 g_steal_pointer(&temporary), descriptor};
    return draft;
}

/* Until the folder is on the disk, a power cut can undo a rename. Many file systems cannot flush
 * a folder, and a drop folder cannot be opened; only a fault of the disk is an error. */
static gboolean flush_folder(const PlenumReplacement *draft, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(draft->target);
    int descriptor = g_open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
    if (descriptor < 0)
        return TRUE;
    gboolean has_failed = g_fsync(descriptor) != 0 && errno == EIO;
    g_close(descriptor, NULL);
    return !has_failed || plenum_fail_on_system(error, draft->name, EIO);
}

gboolean plenum_replacement_put_in_place(PlenumReplacement *draft, GError **error)
{
    GStatBuf old;
    if (g_stat(draft->target, &old) == 0) {
        /* Only the superuser may give a file away; others keep at least its group's rights. */
        gboolean has_group = fchown(draft->descriptor, old.st_uid, old.st_gid) == 0 ||
                             fchown(draft->descriptor, -1, old.st_gid) == 0;
        fchmod(draft->descriptor, old.st_mode & (has_group ? ACCESSPERMS : S_IRWXU | S_IRWXO));
    }
    if (g_fsync(draft->descriptor) != 0 || g_rename(draft->path, draft->target) != 0)
        return plenum_fail_on_system(error, draft->name, errno);
    g_clear_pointer(&draft->path, g_free);
    /* Closed at once, since closing later would drop the locks that SQLite takes on the file. */
    g_close(draft->descriptor, NULL);
    return flush_folder(draft, error);
}

void plenum_replacement_free(PlenumReplacement *draft)
{
    if (draft->path) {
        g_close(draft->descriptor, NULL);
        g_unlink(draft->path);
    }
    g_free(draft->name);
    g_free(draft->target);
    g_free(draft->path);
    g_free(draft);
}
