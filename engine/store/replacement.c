#include "store/project.h"
#include "store/replacement-private.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

/* Drafts and journals need the folder. The mode is asked too, so that the superuser respects it. */
gboolean plenum_path_is_writable(const char *path)
{
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    GStatBuf status;
    return g_stat(path, &status) == 0 && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) &&
           g_access(path, W_OK) == 0 && g_access(folder, W_OK) == 0;
}

static gboolean fail_on_system(const char *name, GError **error)
{
    gboolean is_machine = errno == ENOSPC || errno == EDQUOT || errno == EIO;
    return plenum_fail(error, is_machine ? PLENUM_ERROR_FAILED : PLENUM_ERROR_INPUT, "%s: %s", name,
                       g_strerror(errno));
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
    g_autofree char *temporary = g_build_filename(folder, ".plenum-XXXXXX", NULL);
    /* What was private stays so meanwhile. */
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, real ? 0600 : 0666);
    if (descriptor < 0) {
        fail_on_system(path, error);
        return NULL;
    }
    g_close(descriptor, NULL);
    PlenumReplacement *draft = g_new(PlenumReplacement, 1);
    *draft = (PlenumReplacement){g_strdup(path), g_strdup(real ? real : path),
                                 g_steal_pointer(&temporary)};
    return draft;
}

gboolean plenum_replacement_put_in_place(PlenumReplacement *draft, GError **error)
{
    int descriptor = g_open(draft->path, O_WRONLY | O_CLOEXEC, 0);
    if (descriptor < 0)
        return fail_on_system(draft->name, error);
    GStatBuf old;
    if (g_stat(draft->target, &old) == 0) {
        /* Only the superuser may give a file away; others keep at least its group's rights. */
        gboolean has_group = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                             fchown(descriptor, -1, old.st_gid) == 0;
        fchmod(descriptor, old.st_mode & (has_group ? ACCESSPERMS : S_IRWXU | S_IRWXO));
    }
    gboolean is_done = (g_fsync(descriptor) == 0 && g_rename(draft->path, draft->target) == 0) ||
                       fail_on_system(draft->name, error);
    g_close(descriptor, NULL);
    if (is_done)
        g_clear_pointer(&draft->path, g_free);
    return is_done;
}

void plenum_replacement_free(PlenumReplacement *draft)
{
    if (draft->path)
        g_unlink(draft->path);
    g_free(draft->name);
    g_free(draft->target);
    g_free(draft->path);
    g_free(draft);
}
