#include "formats/file.h"

#include "formats/case-json.h"
#include "formats/text-file.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

/* What changes whenever a case file is written; all zero if there is no file. */
typedef struct {
    guint64 inode;
    gint64 size;
    gint64 seconds;
    gint64 nanoseconds;
} Stamp;

struct PlenumFile {
    char *path;
    PlenumProject *project;
    Stamp stamp;
};

static Stamp stamp_of(const char *path)
{
    GStatBuf status;
    if (g_stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return (Stamp){0};
    return (Stamp){status.st_ino, status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
}

static PlenumFile *new_file(const char *path)
{
    PlenumFile *file = g_new(PlenumFile, 1);
    *file = (PlenumFile){g_strdup(path), NULL, stamp_of(path)};
    return file;
}

PlenumFile *plenum_file_open(const char *path, PlenumCase **input, GPtrArray *problems,
                             GError **error)
{
    g_autoptr(PlenumFile) file = new_file(path);
    if (plenum_path_is_project(path)) {
        file->project = plenum_project_open(path, error);
        *input = file->project ? plenum_project_load(file->project, error) : NULL;
    } else {
        *input = plenum_case_read_json(path, problems, error);
    }
    return *input ? g_steal_pointer(&file) : NULL;
}

PlenumFile *plenum_file_create(const char *path, const PlenumCase *input, GError **error)
{
    if (plenum_path_is_project(path) && plenum_path_is_vacant(path))
        return plenum_file_save_as(NULL, input, path, error);
    /* Reading a project first leaves a damaged one untouched. */
    g_autoptr(PlenumCase) old = NULL;
    g_autoptr(PlenumFile) file =
        plenum_path_is_project(path) ? plenum_file_open(path, &old, NULL, error) : new_file(path);
    return file && plenum_file_store(file, input, error) ? g_steal_pointer(&file) : NULL;
}

PlenumFile *plenum_file_save_as(PlenumFile *from, const PlenumCase *input, const char *path,
                                GError **error)
{
    g_autoptr(PlenumFile) file = new_file(path);
    if (plenum_path_has_suffix(path, ".json"))
        return plenum_file_store(file, input, error) ? g_steal_pointer(&file) : NULL;
    file->project = plenum_project_save_as(from ? from->project : NULL, input, path, error);
    return file->project ? g_steal_pointer(&file) : NULL;
}

void plenum_file_close(PlenumFile *file)
{
    if (!file)
        return;
    plenum_project_close(file->project);
    g_free(file->path);
    g_free(file);
}

PlenumProject *plenum_file_project(const PlenumFile *file)
{
    return file->project;
}

gboolean plenum_file_has_changed(PlenumFile *file, GError **error)
{
    if (file->project)
        return plenum_project_has_changed(file->project, error);
    Stamp now = stamp_of(file->path);
    return now.inode && memcmp(&now, &file->stamp, sizeof now) != 0;
}

gboolean plenum_file_is_writable(const PlenumFile *file)
{
    return plenum_path_is_writable(file->path);
}

gboolean plenum_file_store(PlenumFile *file, const PlenumCase *input, GError **error)
{
    if (file->project)
        return plenum_project_save(file->project, input, error);
    if (plenum_file_has_changed(file, NULL))
        return plenum_fail(error, PLENUM_ERROR_CONFLICT,
                           _("%s: Somebody else has changed the file since it was opened."),
                           file->path);
    if (!plenum_case_write_json(input, file->path, error))
        return FALSE;
    file->stamp = stamp_of(file->path);
    return TRUE;
}

PlenumCase *plenum_file_load(const char *path, GPtrArray *problems, GError **error)
{
    PlenumCase *input;
    plenum_file_close(plenum_file_open(path, &input, problems, error));
    return input;
}

gboolean plenum_file_save(const PlenumCase *self, const char *path, GError **error)
{
    g_autoptr(PlenumFile) file = plenum_file_create(path, self, error);
    return file != NULL;
}
