#include "store/project.h"

#include "store/input-private.h"
#include "store/runs-private.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#define APPLICATION_ID 1347178061 /* "PLNM" */

/* Raise it with any change to a table, also to the model's fields, and migrate older files. */
#define SCHEMA_VERSION 1

#define HEADER_MAGIC "SQLite format 3"

struct PlenumProject {
    PlenumDatabase db;
    gboolean is_writable;
    gint64 revision; /* the id of the input that was last loaded or saved, or 0 */
};

/* SQLite's file header, whose numbers are big-endian. */
typedef struct {
    char magic[sizeof HEADER_MAGIC];
    guint8 before_version[44];
    guint32 user_version;
    guint32 before_id;
    guint32 application_id;
} Header;

/* Closing a file drops all of the process's locks on it, so SQLite's own VFS does the reading. */
static gboolean read_header(const char *path, Header *header)
{
    sqlite3 *connection = NULL;
    sqlite3_file *file = NULL;
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    gboolean is_database =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) &&
        sqlite3_open_v2(absolute, &connection, SQLITE_OPEN_READONLY, NULL) == SQLITE_OK &&
        sqlite3_file_control(connection, "main", SQLITE_FCNTL_FILE_POINTER, &file) == SQLITE_OK &&
        file && file->pMethods &&
        file->pMethods->xRead(file, header, sizeof *header, 0) == SQLITE_OK &&
        memcmp(header->magic, HEADER_MAGIC, sizeof HEADER_MAGIC) == 0;
    sqlite3_close(connection);
    return is_database;
}

gboolean plenum_path_is_project(const char *path)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    Header header;
    return g_str_has_suffix(lower, ".plenum") || read_header(path, &header);
}

/* Done before any query, which could roll back or checkpoint another program's file. */
static gboolean check_header(const char *path, GError **error)
{
    Header header;
    if (g_access(path, R_OK) != 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, "%s: %s", path, g_strerror(errno));
    if (!read_header(path, &header) || GUINT32_FROM_BE(header.application_id) != APPLICATION_ID)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: This is not a Plenum project. It was left as it is."), path);
    guint version = GUINT32_FROM_BE(header.user_version);
    if (version != SCHEMA_VERSION)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: The project has version %u, and this Plenum reads version %d. "
                             "Open it with a newer Plenum."),
                           path, version, SCHEMA_VERSION);
    return TRUE;
}

/* The journal needs the folder. The mode is asked too, so that the superuser respects it. */
static gboolean may_write(const char *path)
{
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    GStatBuf status;
    return g_stat(path, &status) == 0 && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) &&
           g_access(path, W_OK) == 0 && g_access(folder, W_OK) == 0;
}

PlenumProject *plenum_project_open(const char *path, GError **error)
{
    if (!check_header(path, error))
        return NULL;

    g_autoptr(PlenumProject) self = g_new0(PlenumProject, 1);
    self->is_writable = may_write(path);
    plenum_database_open(&self->db, path, path);
    plenum_database_begin(&self->db, PLENUM_TRANSACTION_READ);
    if (!plenum_database_query(&self->db, "SELECT quick_check = 'ok' FROM pragma_quick_check(1)",
                               0))
        plenum_database_report_damage(&self->db, _("its pages do not fit together"));
    return plenum_database_end(&self->db, error) ? g_steal_pointer(&self) : NULL;
}

static gboolean create(const char *path, GError **error)
{
    int descriptor = g_open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return plenum_fail(error, PLENUM_ERROR_INPUT, "%s: %s", path, g_strerror(errno));
    g_close(descriptor, NULL);

    g_autoptr(PlenumCase) empty = plenum_case_new("");
    PlenumDatabase db;
    plenum_database_open(&db, path, path);
    /* The file shrinks when a run is deleted. */
    plenum_database_execute(&db, "PRAGMA auto_vacuum = FULL");
    plenum_database_begin(&db, PLENUM_TRANSACTION_WRITE);
    /* Somebody else may have been faster. */
    if (!plenum_database_query(&db, "SELECT count(*) FROM sqlite_master", 0)) {
        plenum_database_execute(&db, "PRAGMA application_id = " G_STRINGIFY(APPLICATION_ID));
        plenum_database_execute(&db, "PRAGMA user_version = " G_STRINGIFY(SCHEMA_VERSION));
        plenum_runs_create_tables(&db);
        plenum_input_create_tables(&db);
        plenum_input_write(&db, 0, empty);
    }
    gboolean created = plenum_database_end(&db, error);
    plenum_database_close(&db);
    return created;
}

PlenumProject *plenum_project_open_or_create(const char *path, GError **error)
{
    GStatBuf status;
    if ((g_stat(path, &status) != 0 || status.st_size == 0) && !create(path, error))
        return NULL;
    return plenum_project_open(path, error);
}

void plenum_project_close(PlenumProject *self)
{
    if (!self)
        return;
    plenum_database_close(&self->db);
    g_free(self);
}

gboolean plenum_project_is_writable(const PlenumProject *self)
{
    return self->is_writable;
}

static PlenumDatabase *begin(PlenumProject *self, PlenumTransaction kind)
{
    if (kind == PLENUM_TRANSACTION_WRITE && !self->is_writable)
        plenum_database_fail(&self->db, PLENUM_ERROR_INPUT, _("The project is read-only."));
    plenum_database_begin(&self->db, kind);
    return &self->db;
}

static gint64 stored_revision(PlenumDatabase *db)
{
    return plenum_database_query(db, "SELECT id FROM input WHERE run IS NULL", 0);
}

PlenumCase *plenum_project_load(PlenumProject *self, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_READ);
    gint64 revision = stored_revision(db);
    g_autoptr(PlenumCase) input = plenum_input_read(db, 0);
    if (!plenum_database_end(db, error))
        return NULL;
    self->revision = revision;
    input->source = g_strdup(db->name);
    return g_steal_pointer(&input);
}

gboolean plenum_project_save(PlenumProject *self, const PlenumCase *input, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_WRITE);
    if (self->revision && self->revision != stored_revision(db))
        plenum_database_fail(db, PLENUM_ERROR_CONFLICT,
                             _("Somebody else has changed the project since it was opened."));
    plenum_database_execute(db, "DELETE FROM input WHERE run IS NULL");
    plenum_input_write(db, 0, input);
    gint64 revision = stored_revision(db);
    if (!plenum_database_end(db, error))
        return FALSE;
    self->revision = revision;
    return TRUE;
}

gint64 plenum_project_add_run(PlenumProject *self, PlenumResult *result, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_WRITE);
    gint64 number = plenum_runs_write(db, result);
    return plenum_database_end(db, error) ? number : 0;
}

GArray *plenum_project_list_runs(PlenumProject *self, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_READ);
    g_autoptr(GArray) runs = plenum_runs_list(db);
    return plenum_database_end(db, error) ? g_steal_pointer(&runs) : NULL;
}

static void report_missing_run(PlenumDatabase *db, gint64 number)
{
    plenum_database_fail(db, PLENUM_ERROR_INPUT, _("There is no run %lld."), (long long)number);
}

PlenumResult *plenum_project_load_run(PlenumProject *self, gint64 number, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_READ);
    g_autoptr(GArray) runs = plenum_runs_list(db);
    g_autoptr(PlenumResult) result = NULL;
    for (guint i = 0; i < runs->len && !result; i++)
        if (g_array_index(runs, PlenumRunInfo, i).number == number)
            result = plenum_runs_read(db, &g_array_index(runs, PlenumRunInfo, i));
    if (!result)
        report_missing_run(db, number);
    return plenum_database_end(db, error) ? g_steal_pointer(&result) : NULL;
}

gboolean plenum_project_delete_run(PlenumProject *self, gint64 number, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_WRITE);
    if (!plenum_database_query(db, "DELETE FROM run WHERE id = ? RETURNING id", number))
        report_missing_run(db, number);
    return plenum_database_end(db, error);
}
