/* One SQLite connection. After the first fault every call does nothing, until
 * plenum_database_end() reports it and rolls back. */
#pragma once

#include "model/error.h"

#include <sqlite3.h>

typedef struct {
    sqlite3 *connection;
    char *name;             /* starts each message */
    GHashTable *statements; /* SQL → sqlite3_stmt */
    guint32 sum;            /* see seal-private.h */
    gboolean is_older;      /* than the present schema, as of this transaction */
    GError *fault;
    gboolean was_rejected; /* the fault is a statement that SQLite would not carry out */
} PlenumDatabase;

void plenum_database_open(PlenumDatabase *db, const char *path, const char *name);
void plenum_database_close(PlenumDatabase *db);

/* Whether the file was renamed, removed or replaced since it was opened. */
gboolean plenum_database_has_moved(PlenumDatabase *db);

/* Replaces all that db holds. Neither may be in a transaction. */
void plenum_database_copy(PlenumDatabase *db, PlenumDatabase *from);

typedef enum {
    PLENUM_TRANSACTION_READ,
    PLENUM_TRANSACTION_WRITE,
} PlenumTransaction;

void plenum_database_begin(PlenumDatabase *db, PlenumTransaction kind);
gboolean plenum_database_end(PlenumDatabase *db, GError **error);

void plenum_database_execute(PlenumDatabase *db, const char *sql);

/* A statement that the database keeps, with its first parameter, if any, bound to this id; 0 stands
 * for NULL. Returns NULL after a fault. */
sqlite3_stmt *plenum_database_prepare(PlenumDatabase *db, const char *sql, gint64 id);

/* TRUE while there is a row. */
gboolean plenum_database_step(PlenumDatabase *db, sqlite3_stmt *statement);

/* Runs a statement and returns the first value that it yields, or 0. */
gint64 plenum_database_query(PlenumDatabase *db, const char *sql, gint64 id);

/* Whether the file is seen to lack the column, or its whole table. It works after a fault too. A
 * failure to look gives FALSE, so that the statement which needs the column then reports it. */
gboolean plenum_database_lacks(PlenumDatabase *db, const char *table, const char *column);

void plenum_database_fail(PlenumDatabase *db, PlenumError code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Only for what the file is seen to hold. If SQLite ran out of memory or the disk could not be
 * read, what was seen is not to be trusted, and that is reported instead. */
void plenum_database_report_damage(PlenumDatabase *db, const char *where);

/* For a library that has failed at its work, which says nothing about the file. */
void plenum_database_report_library(PlenumDatabase *db, const char *library, const char *version,
                                    const char *reason);

/* Call it after fetching a row's values: a text that SQLite has no memory for reads as NULL. */
void plenum_database_check_values(PlenumDatabase *db);
