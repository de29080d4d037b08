#include "formats/file.h"

#include "formats/case-json.h"

PlenumCase *plenum_file_load(const char *path, GPtrArray *problems, GError **error)
{
    return plenum_case_read_json(path, problems, error);
}

gboolean plenum_file_save(const PlenumCase *self, const char *path, GError **error)
{
    return plenum_case_write_json(self, path, error);
}
