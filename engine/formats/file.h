/* Either kind of file: a case (*.json) or a project (*.plenum). */
#pragma once

#include "model/case.h"
#include "model/problem.h"

/* Appends what it finds to problems, which may be NULL. It does not run model/check.h, so that a
 * faulty network can be opened and mended. */
PlenumCase *plenum_file_load(const char *path, GPtrArray *problems, GError **error);

/* The name's ending chooses the kind. A project that is there already keeps its runs. */
gboolean plenum_file_save(const PlenumCase *self, const char *path, GError **error);
