#include "store/database-private.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

#define LONGEST_WAIT_FOR_A_LOCK 10000 /* ms */

void plenum_database_fail(PlenumDatabase *db, PlenumError code, const char *format, ...)
{
    if (db->fault)
        return;
    va_list arguments;
    va_start(arguments, format);
    db->fault = g_error_new_valist(PLENUM_ERROR, code, format, arguments);
    va_end(arguments);
    g_prefix_error(&db->fault, "%s: ", db->name);
}

void plenum_database_report_library(PlenumDatabase *db, const char *library, const char *version,
                                    const char *reason)
{
    plenum_database_fail(db, PLENUM_ERROR_FAILED,
                         _("Plenum could not do this with %s %s (%s). The fault need not lie in "
                           "the project, which was left as it is."),
                         library, version, reason);
}

void plenum_database_check_values(PlenumDatabase *db)
{
    if (sqlite3_errcode(db->connection) == SQLITE_NOMEM)
        plenum_database_fail(db, PLENUM_ERROR_FAILED, _("There is not enough memory."));
}

/* SQLite calls a file corrupt when the disk or the network fails to deliver a page of it. */
static void check_disk(PlenumDatabase *db)
{
    int cause = 0;
    sqlite3_file_control(db->connection, "main", SQLITE_FCNTL_LAST_ERRNO, &cause);
    if (cause == EIO || cause == ENXIO || cause == ERANGE)
        plenum_database_fail(db, PLENUM_ERROR_FAILED, _("%s. The project was left as it was."),
                             g_strerror(cause));
}

void plenum_database_report_damage(PlenumDatabase *db, const char *where)
{
    if (db->fault)
        return;
    plenum_database_check_values(db);
    check_disk(db);
    plenum_database_fail(db, PLENUM_ERROR_INPUT,
                         _("The project is damaged (%s). It was left as it is."), where);
}

static void check(PlenumDatabase *db, int status)
{
    if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE)
        return;
    /* It may quote a damaged schema. */
    g_autofree char *reason = g_utf8_make_valid(sqlite3_errmsg(db->connection), -1);
    switch (status) {
    case SQLITE_ERROR:
        db->was_rejected = TRUE;
        plenum_database_report_library(db, "SQLite", sqlite3_libversion(), reason);
        break;
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        plenum_database_report_damage(db, reason);
        break;
    case SQLITE_BUSY:
        plenum_database_fail(db, PLENUM_ERROR_CONFLICT,
                             _("Another program is using the project. Try again."));
        break;
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
    case SQLITE_PERM:
        plenum_database_fail(db, PLENUM_ERROR_INPUT, _("The project cannot be written (%s)."),
                             reason);
        break;
    default:
        plenum_database_fail(db, PLENUM_ERROR_FAILED, _("%s. The project was left as it was."),
                             reason);
    }
}

static void finalize(gpointer statement)
{
    sqlite3_finalize(statement);
}

void plenum_database_open(PlenumDatabase *db, const char *path, const char *name)
{
    *db = (PlenumDatabase){.name = g_strdup(name),
                           .statements =
                               g_hash_table_new_full(g_str_hash, g_str_equal, g_free, finalize)};
    /* SQLite gives names such as "file:a" and ":memory:" a meaning of its own. */
    g_autofree char *plain = g_build_filename(g_path_is_absolute(path) ? "/" : ".", path, NULL);
    check(db, sqlite3_open_v2(plain, &db->connection, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX,
                              NULL));
    if (db->fault)
        return;
    sqlite3_busy_timeout(db->connection, LONGEST_WAIT_FOR_A_LOCK);
    /* A project may come from anywhere, and needs neither of these. */
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
    /* Or else a missing column would read as its own name. */
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_DQS_DML, 0, NULL);
    plenum_database_execute(db, "PRAGMA foreign_keys = ON");
    /* Removing the journal is what commits, so the folder must reach the disk after that too. */
    plenum_database_execute(db, "PRAGMA synchronous = EXTRA");
}

void plenum_database_close(PlenumDatabase *db)
{
    g_hash_table_unref(db->statements);
    sqlite3_close(db->connection);
    g_clear_error(&db->fault);
    g_free(db->name);
}

gboolean plenum_database_has_moved(PlenumDatabase *db)
{
    int has_moved = FALSE;
    if (db->connection)
        sqlite3_file_control(db->connection, "main", SQLITE_FCNTL_HAS_MOVED, &has_moved);
    return has_moved;
}

void plenum_database_copy(PlenumDatabase *db, PlenumDatabase *from)
{
    if (db->fault)
        return;
    sqlite3_backup *backup = sqlite3_backup_init(db->connection, "main", from->connection, "main");
    int status = backup ? sqlite3_backup_step(backup, -1) : sqlite3_errcode(db->connection);
    sqlite3_backup_finish(backup);
    check(db, status);
}

void plenum_database_execute(PlenumDatabase *db, const char *sql)
{
    if (!db->fault)
        check(db, sqlite3_exec(db->connection, sql, NULL, NULL, NULL));
}

void plenum_database_begin(PlenumDatabase *db, PlenumTransaction kind)
{
    plenum_database_execute(db, kind == PLENUM_TRANSACTION_WRITE ? "BEGIN IMMEDIATE" : "BEGIN");
}

gboolean plenum_database_end(PlenumDatabase *db, GError **error)
{
    /* A statement that was left halfway would keep the file locked. */
    g_hash_table_remove_all(db->statements);
    plenum_database_execute(db, "COMMIT");
    db->was_rejected = FALSE;
    if (!db->fault)
        return TRUE;
    sqlite3_exec(db->connection, "ROLLBACK", NULL, NULL, NULL);
    g_propagate_error(error, g_steal_pointer(&db->fault));
    return FALSE;
}

sqlite3_stmt *plenum_database_prepare(PlenumDatabase *db, const char *sql, gint64 id)
{
    if (db->fault)
        return NULL;
    sqlite3_stmt *statement = g_hash_table_lookup(db->statements, sql);
    if (!statement) {
        check(db, sqlite3_prepare_v2(db->connection, sql, -1, &statement, NULL));
        if (!statement)
            return NULL;
        g_hash_table_insert(db->statements, g_strdup(sql), statement);
    }
    sqlite3_reset(statement);
    sqlite3_clear_bindings(statement);
    if (id)
        sqlite3_bind_int64(statement, 1, id);
    return statement;
}

gboolean plenum_database_step(PlenumDatabase *db, sqlite3_stmt *statement)
{
    if (db->fault)
        return FALSE;
    int status = sqlite3_step(statement);
    check(db, status);
    return status == SQLITE_ROW;
}

gint64 plenum_database_query(PlenumDatabase *db, const char *sql, gint64 id)
{
    sqlite3_stmt *statement = plenum_database_prepare(db, sql, id);
    gint64 value = plenum_database_step(db, statement) ? sqlite3_column_int64(statement, 0) : 0;
    sqlite3_reset(statement);
    return value;
}

gboolean plenum_database_lacks(PlenumDatabase *db, const char *table, const char *column)
{
    sqlite3_stmt *search = NULL;
    gboolean lacks =
        sqlite3_prepare_v2(db->connection, "SELECT 1 FROM pragma_table_info(?) WHERE name = ?", -1,
                           &search, NULL) == SQLITE_OK &&
        sqlite3_bind_text(search, 1, table, -1, SQLITE_STATIC) == SQLITE_OK &&
        sqlite3_bind_text(search, 2, column, -1, SQLITE_STATIC) == SQLITE_OK &&
        sqlite3_step(search) == SQLITE_DONE;
    sqlite3_finalize(search);
    return lacks;
}
