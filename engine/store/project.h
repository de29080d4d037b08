/* A project file: one case and its stored runs, in SQLite. Each call is one transaction, and the
 * file is not locked between calls. One thread at a time may use a handle. */
#pragma once

#include "formats/text-file.h"
#include "model/error.h"
#include "model/result.h"

PLENUM_BEGIN_DECLS

typedef struct PlenumProject PlenumProject;

typedef struct {
    gint64 number; /* from 1; never used again in this project */
    char *scenario;
    char *stored_at; /* ISO 8601, UTC */
    char *program_version;
    PlenumOutcome outcome;
    char *failure;   /* or NULL */
    double end_time; /* s, of the last sample */
    guint n_samples;
    guint n_alarms;
    PlenumCause cause;
} PlenumRunInfo;

/* Whether the name ends in .plenum or the file is a database. */
gboolean plenum_path_is_project(const char *path);

/* Whether the file is missing or empty. */
gboolean plenum_path_is_vacant(const char *path);

/* Refuses a file that is damaged, another program's or from a newer Plenum, and leaves it alone. */
PlenumProject *plenum_project_open(const char *path, GError **error);

/* Puts a project with this case and the runs of `from` in the place of whatever the path holds, all
 * or nothing, and opens it. `from` may be NULL, read-only, or the same file. */
PlenumProject *plenum_project_save_as(PlenumProject *from, const PlenumCase *input,
                                      const char *path, GError **error);
void plenum_project_close(PlenumProject *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumProject, plenum_project_close)

gboolean plenum_project_is_writable(const PlenumProject *self);
PlenumCase *plenum_project_load(PlenumProject *self, GError **error);

/* Replaces the case and keeps the runs. PLENUM_ERROR_CONFLICT if somebody else has saved since this
 * handle last loaded or saved; a fresh handle overwrites. */
gboolean plenum_project_save(PlenumProject *self, const PlenumCase *input, GError **error);

/* Whether saving would meet that conflict. FALSE also on an error. */
gboolean plenum_project_has_changed(PlenumProject *self, GError **error);

/* Stores a result, whatever its outcome, with its input. Returns its number, or 0. */
gint64 plenum_project_add_run(PlenumProject *self, PlenumResult *result, GError **error);

/* PlenumRunInfo, oldest first; the array owns their texts. */
GArray *plenum_project_list_runs(PlenumProject *self, GError **error);
PlenumResult *plenum_project_load_run(PlenumProject *self, gint64 number, GError **error);

/* The case that a run came from, without reading its samples. */
PlenumCase *plenum_project_load_run_input(PlenumProject *self, gint64 number, GError **error);
gboolean plenum_project_delete_run(PlenumProject *self, gint64 number, GError **error);

PLENUM_END_DECLS
