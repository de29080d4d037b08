/* Either kind of file: a case (*.json) or a project (*.plenum). */
#pragma once

#include "model/case.h"
#include "model/problem.h"
#include "store/project.h"

PLENUM_BEGIN_DECLS

/* Appends what it finds to problems, which may be NULL. It does not run model/check.h, so that a
 * faulty network can be opened and mended. */
PlenumCase *plenum_file_load(const char *path, GPtrArray *problems, GError **error);

/* The name's ending chooses the kind. A project that is there already keeps its runs. */
gboolean plenum_file_save(const PlenumCase *self, const char *path, GError **error);

/* A file that stays open while its case is edited. It notices what others save meanwhile, and holds
 * no lock between calls. */
typedef struct PlenumFile PlenumFile;

/* Loads like plenum_file_load(). The caller owns *input. */
PlenumFile *plenum_file_open(const char *path, PlenumCase **input, GPtrArray *problems,
                             GError **error);

/* Saves like plenum_file_save(), whoever saved last. */
PlenumFile *plenum_file_create(const char *path, const PlenumCase *input, GError **error);
void plenum_file_close(PlenumFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumFile, plenum_file_close)

/* For its runs; NULL for a case. The file owns it. */
PlenumProject *plenum_file_project(const PlenumFile *file);

/* PLENUM_ERROR_CONFLICT if somebody else has saved since this handle opened or stored it. */
gboolean plenum_file_store(PlenumFile *file, const PlenumCase *input, GError **error);

/* Whether storing would meet that conflict. FALSE also on an error. */
gboolean plenum_file_has_changed(PlenumFile *file, GError **error);
gboolean plenum_file_is_writable(const PlenumFile *file);

/* Replaces whatever the path holds. A name that ends in .json gives a case, and any other a project
 * with the runs of `from`, which may be NULL. */
PlenumFile *plenum_file_save_as(PlenumFile *from, const PlenumCase *input, const char *path,
                                GError **error);

PLENUM_END_DECLS
