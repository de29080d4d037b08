#pragma once

#include "backup.h"
#include "document.h"
#include "formats/file.h"
#include "work.h"

struct _PlenumDocument {
    GObject parent_instance;
    PlenumEditor *editor;
    char *notes;
    GQueue queue; /* PlenumWork */

    /* Workers read these four, so only a work's conclusion changes them. */
    char *path;
    PlenumFile *file;
    char *digest; /* of the case that the file holds */
    PlenumBackup *backup;

    gboolean is_read_only;
    gboolean is_outdated;
    gboolean is_attached;
    guint saves; /* how many are under way or queued */
    guint syncs; /* the same for plenum_document_sync_runs() */
    guint n_additions;
    GListStore *runs;
    GFileMonitor *monitor;
    guint check_timer;
    guint backup_timer;
    gboolean backup_has_failed;
};

/* A file as a worker has read or written it. */
typedef struct {
    PlenumFile *file;
    PlenumCase *content;
    char *digest;
} PlenumFileState;

/* For workers. */
gboolean plenum_file_state_read(PlenumFileState *state, const char *path, GPtrArray *problems,
                                GError **error);
char *plenum_case_digest(const PlenumCase *content);

/* Gives every node a place and the case a scenario. */
void plenum_case_make_editable(PlenumCase *content);
void plenum_file_state_clear(PlenumFileState *state);

/* Takes the state's digest, and its file if it has one. */
void plenum_document_adopt_file(PlenumDocument *self, PlenumFileState *state);

/* As one edit. The content is left with the former case's parts. */
void plenum_document_replace_case(PlenumDocument *self, PlenumCase *content, const char *label);

void plenum_document_announce_status(PlenumDocument *self);
void plenum_document_watch_file(PlenumDocument *self);
void plenum_document_update_backup(PlenumDocument *self);
void plenum_document_update_backup_soon(PlenumDocument *self);

/* PlenumRunRecord, the oldest first. */
GPtrArray *plenum_document_dup_unstored_runs(PlenumDocument *self);

/* Stores the runs that wait in memory, and lists the project's again. */
void plenum_document_sync_runs(PlenumDocument *self);
