#include "formats/file.h"

#include "formats/case-json.h"
#include "store/project.h"

PlenumCase *plenum_file_load(const char *path, GPtrArray *problems, GError **error)
{
    if (!plenum_path_is_project(path))
        return plenum_case_read_json(path, problems, error);
    g_autoptr(PlenumProject) project = plenum_project_open(path, error);
    return project ? plenum_project_load(project, error) : NULL;
}

gboolean plenum_file_save(const PlenumCase *self, const char *path, GError **error)
{
    if (!plenum_path_is_project(path))
        return plenum_case_write_json(self, path, error);
    g_autoptr(PlenumProject) project = plenum_project_open_or_create(path, error);
    return project && plenum_project_save(project, self, error);
}
