/* Copies of unsaved work, kept apart from the user's files. The program that owns a backup holds a
 * lock on it, so one without a lock was left by a crash. */
#pragma once

#include "model/problem.h"
#include "run-record.h"

typedef struct {
    char *folder;
    char *name;   /* the document's */
    char *path;   /* its file, or NULL */
    char *digest; /* of the case that the file held, or NULL */
    gint64 time;  /* s since 1970 */
} PlenumBackupInfo;

PlenumBackupInfo *plenum_backup_info_read(const char *folder, GError **error);
void plenum_backup_info_free(PlenumBackupInfo *info);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumBackupInfo, plenum_backup_info_free)

/* An array that owns the PlenumBackupInfo of each backup that was left, the newest first.
 * Those that a crash left before they held anything are removed. */
GPtrArray *plenum_backups_list_abandoned(void);

typedef struct PlenumBackup PlenumBackup;

PlenumBackup *plenum_backup_new(GError **error);

/* Fails if another window has it. */
PlenumBackup *plenum_backup_claim(const char *folder, GError **error);

/* The runs are PlenumRunRecord that no project holds, the oldest first. Only those that are new to
 * the backup are written. The info's folder and time are not read. */
gboolean plenum_backup_write(PlenumBackup *backup, const PlenumCase *content, const GPtrArray *runs,
                             const PlenumBackupInfo *info, GError **error);
PlenumCase *plenum_backup_read(PlenumBackup *backup, GError **error);

/* After reading the case: the runs as PlenumRunRecord, the oldest first. One that cannot be read
 * adds to the problems. */
GPtrArray *plenum_backup_read_runs(PlenumBackup *backup, GPtrArray *problems);

/* Both free it. The first leaves it on disk. */
void plenum_backup_release(PlenumBackup *backup);
void plenum_backup_discard(PlenumBackup *backup);
