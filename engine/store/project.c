#include "store/project.h"

#include "formats/text-file.h"
#include "io/replacement-private.h"
#include "store/input-private.h"
#include "store/runs-private.h"
#include "store/schema-private.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#define APPLICATION_ID 1347178061 /* "PLNM" */

/* The revision of a handle whose file has given way to another. */
#define REPLACED (-1)

#define HEADER_MAGIC "SQLite format 3"

struct PlenumProject {
    PlenumDatabase db;
    char *path;      /* absolute */
    gint64 revision; /* the id of the input that was last loaded or saved, 0, or REPLACED */
};

/* SQLite's file header, whose numbers are big-endian. */
typedef struct {
    char magic[sizeof HEADER_MAGIC];
    guint8 before_version[44];
    guint32 user_version;
    guint32 before_id;
    guint32 application_id;
} Header;

/* Closing a file drops all of the process's locks on it, so SQLite's own VFS does the reading.
 * Where the system is at fault, its errno goes to cause. */
static gboolean read_header(const char *path, Header *header, int *cause)
{
    sqlite3 *connection = NULL;
    sqlite3_file *file = NULL;
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    *cause = 0;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return FALSE;
    int status = sqlite3_open_v2(absolute, &connection, SQLITE_OPEN_READONLY, NULL);
    if (status == SQLITE_OK) {
        sqlite3_file_control(connection, "main", SQLITE_FCNTL_FILE_POINTER, &file);
        status = file->pMethods->xRead(file, header, sizeof *header, 0);
        if (status != SQLITE_OK && status != SQLITE_IOERR_SHORT_READ)
            file->pMethods->xFileControl(file, SQLITE_FCNTL_LAST_ERRNO, cause);
    } else {
        *cause = status == SQLITE_NOMEM ? ENOMEM : sqlite3_system_errno(connection);
    }
    sqlite3_close(connection);
    return status == SQLITE_OK && memcmp(header->magic, HEADER_MAGIC, sizeof HEADER_MAGIC) == 0;
}

gboolean plenum_path_is_project(const char *path)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    Header header;
    int cause;
    return g_str_has_suffix(lower, ".plenum") || read_header(path, &header, &cause);
}

/* Done before any query, which could roll back or checkpoint another program's file. */
static gboolean check_header(const char *path, GError **error)
{
    Header header;
    int cause = g_access(path, R_OK) == 0 ? 0 : errno;
    gboolean is_database = !cause && read_header(path, &header, &cause);
    if (!is_database && cause)
        return plenum_fail_on_system(error, path, cause);
    if (!is_database || GUINT32_FROM_BE(header.application_id) != APPLICATION_ID ||
        !header.user_version)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s: This is not a Plenum project. It was left as it is."), path);
    guint version = GUINT32_FROM_BE(header.user_version);
    if (version > plenum_schema_version())
        return plenum_fail(
            error, PLENUM_ERROR_INPUT,
            _("%s: The project has version %u, and this Plenum reads up to version %u. "
              "Open it with a newer Plenum."),
            path, version, plenum_schema_version());
    return TRUE;
}

/* A statement that SQLite rejects is the file's fault only if the file lacks a table or column. */
static gboolean end(PlenumDatabase *db, GError **error)
{
    g_autofree char *missing = db->was_rejected ? plenum_schema_find_missing(db) : NULL;
    if (missing) {
        g_autofree char *where = g_strdup_printf(_("%s is missing"), missing);
        g_clear_error(&db->fault);
        plenum_database_report_damage(db, where);
    }
    return plenum_database_end(db, error);
}

static void check_pages(PlenumDatabase *db)
{
    sqlite3_stmt *check = plenum_database_prepare(db, "PRAGMA quick_check(1)", 0);
    if (!plenum_database_step(db, check))
        return;
    const char *finding = (const char *)sqlite3_column_text(check, 0);
    /* SQLite lists a page that it could not fetch as a finding, with its error code. */
    const char *code = finding ? strstr(finding, "error code") : NULL;
    long cause = code ? strtol(code + strlen("error code="), NULL, 10) : SQLITE_CORRUPT;
    if ((cause & 0xff) != SQLITE_CORRUPT)
        plenum_database_report_library(db, "SQLite", sqlite3_libversion(),
                                       sqlite3_errstr((int)cause));
    else if (g_strcmp0(finding, "ok") != 0)
        plenum_database_report_damage(db, _("its pages do not fit together"));
}

static gboolean connect_to(PlenumDatabase *db, const char *path, const char *name, GError **error)
{
    plenum_database_open(db, path, name);
    plenum_database_begin(db, PLENUM_TRANSACTION_READ);
    check_pages(db);
    return end(db, error);
}

static PlenumProject *new_handle(const char *path)
{
    PlenumProject *self = g_new0(PlenumProject, 1);
    self->path = g_canonicalize_filename(path, NULL);
    return self;
}

PlenumProject *plenum_project_open(const char *path, GError **error)
{
    if (!check_header(path, error))
        return NULL;
    g_autoptr(PlenumProject) self = new_handle(path);
    return connect_to(&self->db, path, path, error) ? g_steal_pointer(&self) : NULL;
}

void plenum_project_close(PlenumProject *self)
{
    if (!self)
        return;
    plenum_database_close(&self->db);
    g_free(self->path);
    g_free(self);
}

gboolean plenum_project_is_writable(const PlenumProject *self)
{
    return plenum_path_is_writable(self->path);
}

/* Version control and synchronizing programs put a new file in the old one's place. */
static void follow_replacement(PlenumProject *self)
{
    PlenumDatabase fresh;
    if (!plenum_database_has_moved(&self->db) || !check_header(self->path, &self->db.fault))
        return;
    if (!connect_to(&fresh, self->path, self->db.name, &self->db.fault)) {
        plenum_database_close(&fresh);
        return;
    }
    plenum_database_close(&self->db);
    self->db = fresh;
    self->revision = self->revision ? REPLACED : 0;
}

/* The first write to an older project migrates it, in the same transaction. */
static void meet_version(PlenumDatabase *db, PlenumTransaction kind)
{
    gint64 version = plenum_database_query(db, "PRAGMA user_version", 0);
    gint64 present = plenum_schema_version();
    if (version < 1 || version > present)
        plenum_database_fail(
            db, PLENUM_ERROR_INPUT,
            _("Another version of Plenum has changed the project since it was opened."));
    db->is_older = version < present;
    if (db->is_older && kind == PLENUM_TRANSACTION_WRITE)
        plenum_schema_migrate(db);
}

static PlenumDatabase *begin(PlenumProject *self, PlenumTransaction kind)
{
    follow_replacement(self);
    if (kind == PLENUM_TRANSACTION_WRITE && !plenum_path_is_writable(self->path))
        plenum_database_fail(&self->db, PLENUM_ERROR_INPUT, _("The project is read-only."));
    plenum_database_begin(&self->db, kind);
    meet_version(&self->db, kind);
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
    if (!end(db, error))
        return NULL;
    self->revision = revision;
    input->source = g_strdup(db->name);
    return g_steal_pointer(&input);
}

static gboolean is_outdated(PlenumProject *self)
{
    return self->revision && self->revision != stored_revision(&self->db);
}

gboolean plenum_project_has_changed(PlenumProject *self, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_READ);
    gboolean has_changed = is_outdated(self);
    return end(db, error) && has_changed;
}

/* Returns the new revision. */
static gint64 replace_case(PlenumDatabase *db, const PlenumCase *input)
{
    plenum_database_execute(db, "DELETE FROM input WHERE run IS NULL");
    plenum_input_write(db, 0, input);
    return stored_revision(db);
}

gboolean plenum_project_save(PlenumProject *self, const PlenumCase *input, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_WRITE);
    if (is_outdated(self))
        plenum_database_fail(db, PLENUM_ERROR_CONFLICT,
                             _("Somebody else has changed the project since it was opened."));
    gint64 revision = replace_case(db, input);
    if (!end(db, error))
        return FALSE;
    self->revision = revision;
    return TRUE;
}

/* Returns its revision, or 0. */
static gint64 write_draft(PlenumProject *from, const PlenumCase *input, const char *draft,
                          const char *name, GError **error)
{
    PlenumDatabase db;
    plenum_database_open(&db, draft, name);
    /* A draft that fails is thrown away, and one that is kept is flushed then. */
    plenum_database_execute(&db, "PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF");
    /* The file shrinks when a run is deleted. */
    plenum_database_execute(&db, "PRAGMA auto_vacuum = FULL");
    if (from)
        plenum_database_copy(&db, &from->db);
    plenum_database_begin(&db, PLENUM_TRANSACTION_WRITE);
    if (from) {
        meet_version(&db, PLENUM_TRANSACTION_WRITE);
    } else {
        plenum_database_execute(&db, "PRAGMA application_id = " G_STRINGIFY(APPLICATION_ID));
        plenum_schema_create(&db);
    }
    gint64 revision = replace_case(&db, input);
    gboolean written = end(&db, error);
    plenum_database_close(&db);
    return written ? revision : 0;
}

/* Returns the new file's revision, or 0. */
static gint64 replace_file(PlenumProject *from, const PlenumCase *input, const char *path,
                           GError **error)
{
    g_autoptr(PlenumReplacement) draft = plenum_replacement_new(path, error);
    gint64 revision = draft ? write_draft(from, input, draft->path, path, error) : 0;
    if (!revision)
        return 0;
    /* An old file's journal would be played into the new one. Opening uses it up. */
    g_autofree char *journal = g_strconcat(draft->target, "-journal", NULL);
    if (g_file_test(journal, G_FILE_TEST_EXISTS))
        plenum_project_close(plenum_project_open(draft->target, NULL));
    g_unlink(journal);
    return plenum_replacement_put_in_place(draft, error) ? revision : 0;
}

PlenumProject *plenum_project_save_as(PlenumProject *from, const PlenumCase *input,
                                      const char *path, GError **error)
{
    g_autoptr(PlenumProject) self = NULL;
    if (from && plenum_path_is_same(from->path, path) && !plenum_database_has_moved(&from->db)) {
        self = plenum_project_open(path, error);
        return self && plenum_project_save(self, input, error) ? g_steal_pointer(&self) : NULL;
    }
    gint64 revision = replace_file(from, input, path, error);
    self = revision ? plenum_project_open(path, error) : NULL;
    if (self)
        self->revision = revision;
    return g_steal_pointer(&self);
}

gboolean plenum_path_is_vacant(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) != 0 || status.st_size == 0;
}

gint64 plenum_project_add_run(PlenumProject *self, PlenumResult *result, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_WRITE);
    gint64 number = plenum_runs_write(db, result);
    return end(db, error) ? number : 0;
}

GArray *plenum_project_list_runs(PlenumProject *self, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_READ);
    g_autoptr(GArray) runs = plenum_runs_list(db);
    return end(db, error) ? g_steal_pointer(&runs) : NULL;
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
    return end(db, error) ? g_steal_pointer(&result) : NULL;
}

PlenumCase *plenum_project_load_run_input(PlenumProject *self, gint64 number, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_READ);
    if (!plenum_database_query(db, "SELECT id FROM run WHERE id = ?", number))
        report_missing_run(db, number);
    g_autoptr(PlenumCase) input = plenum_input_read(db, number);
    return end(db, error) ? g_steal_pointer(&input) : NULL;
}

gboolean plenum_project_delete_run(PlenumProject *self, gint64 number, GError **error)
{
    PlenumDatabase *db = begin(self, PLENUM_TRANSACTION_WRITE);
    if (!plenum_database_query(db, "DELETE FROM run WHERE id = ? RETURNING id", number))
        report_missing_run(db, number);
    return end(db, error);
}
