/* A table that holds one kind of record. Its SQL is made from this description, so that creating,
 * writing and reading cannot disagree. Each row has an id, which gives the order, and the id of its
 * owner, with which it is deleted.
 *
 * A column that format 1 lacks has a default: its field's fallback, or else zero, the first choice
 * or no text. An older file reads as that default, which must therefore never change. */
#pragma once

#include "model/field.h"
#include "store/database-private.h"

typedef enum {
    PLENUM_COLUMN_REAL,           /* double; NAN is NULL */
    PLENUM_COLUMN_COUNT,          /* guint or gboolean */
    PLENUM_COLUMN_ID,             /* interned text */
    PLENUM_COLUMN_ID_OR_NULL,     /* likewise */
    PLENUM_COLUMN_TEXT,           /* text that the record owns; NULL is stored as "" */
    PLENUM_COLUMN_TEXT_OR_NULL,   /* text that the record owns */
    PLENUM_COLUMN_CHOICE,         /* an enum, stored by its key */
    PLENUM_COLUMN_CHOICE_OR_NULL, /* the first value without a key is NULL */
} PlenumColumnKind;

typedef struct {
    const char *name;
    PlenumColumnKind kind;
    gsize offset;
    const PlenumChoices *choices;
    double fallback;   /* of a REAL */
    gboolean is_added; /* since format 1; not to be given, as table.c works it out */
} PlenumColumn;

#define PLENUM_MOST_COLUMNS 10

typedef struct {
    const char *name;
    const char *owner; /* a table's name, or NULL */
    gsize record_size;
    PlenumColumn columns[PLENUM_MOST_COLUMNS + 1];
    struct {
        const PlenumFields *fields; /* further REAL columns */
        gsize offset;
    } numbers[2];
    gboolean never_reuses_ids;
} PlenumTable;

/* A table's statement and columns, worked out once per transaction. */
typedef struct PlenumCursor PlenumCursor;

void plenum_table_create(PlenumDatabase *db, const PlenumTable *table);

/* Adds what an older file lacks of the table, which may be all of it. */
void plenum_table_complete(PlenumDatabase *db, const PlenumTable *table);

/* The names of the columns that format 1 lacks. */
GPtrArray *plenum_table_list_added(const PlenumTable *table);

PlenumCursor *plenum_cursor_new(PlenumDatabase *db, const PlenumTable *table);
void plenum_cursor_free(PlenumCursor *cursor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumCursor, plenum_cursor_free)

/* Returns the new row's id. */
gint64 plenum_cursor_insert(PlenumCursor *cursor, gint64 owner, gconstpointer record);

/* Goes to before the first row of this owner. */
void plenum_cursor_select(PlenumCursor *cursor, gint64 owner);

/* Reads the next row into the record, replacing its texts, and returns its id; 0 at the end. */
gint64 plenum_cursor_next(PlenumCursor *cursor, gpointer record);

/* For whole arrays of records. */
void plenum_table_write(PlenumDatabase *db, const PlenumTable *table, gint64 owner,
                        gconstpointer records, guint count);
void plenum_table_read(PlenumDatabase *db, const PlenumTable *table, gint64 owner, GArray *records);

#define PLENUM_COLUMN(Record, member, kind)                                                        \
    {                                                                                              \
        G_STRINGIFY(member), PLENUM_COLUMN_##kind, offsetof(Record, member)                        \
    }
