#include "store/table-private.h"

#include "store/format-1-private.h"

#include <math.h>
#include <zlib.h>

struct PlenumCursor {
    PlenumDatabase *db;
    const PlenumTable *table;
    GArray *columns; /* PlenumColumn */
    char *insert;
    char *select;
    sqlite3_stmt *insertion;
    sqlite3_stmt *selection;
    gint64 owner;    /* of the selection */
    GByteArray *row; /* what its checksum covers */
};

static GArray *list_columns(const PlenumTable *table)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(PlenumColumn));
    for (const PlenumColumn *column = table->columns; column->name; column++)
        g_array_append_vals(columns, column, 1);
    for (guint part = 0; part < G_N_ELEMENTS(table->numbers); part++) {
        const PlenumFields *fields = table->numbers[part].fields;
        for (guint i = 0; fields && i < fields->count; i++) {
            PlenumColumn column = {fields->items[i].key, PLENUM_COLUMN_REAL,
                                   table->numbers[part].offset + fields->items[i].offset,
                                   .fallback = fields->items[i].fallback};
            g_array_append_val(columns, column);
        }
    }
    for (guint i = 0; i < columns->len; i++) {
        PlenumColumn *column = &g_array_index(columns, PlenumColumn, i);
        column->is_added = !plenum_format_1_has(table->name, column->name);
    }
    return columns;
}

GPtrArray *plenum_table_list_added(const PlenumTable *table)
{
    g_autoptr(GArray) columns = list_columns(table);
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < columns->len; i++)
        if (g_array_index(columns, PlenumColumn, i).is_added)
            g_ptr_array_add(names, (gpointer)g_array_index(columns, PlenumColumn, i).name);
    return names;
}

static gboolean is_nullable_text(PlenumColumnKind kind)
{
    return kind == PLENUM_COLUMN_ID_OR_NULL || kind == PLENUM_COLUMN_TEXT_OR_NULL ||
           kind == PLENUM_COLUMN_CHOICE_OR_NULL;
}

static const char *sql_type(PlenumColumnKind kind)
{
    if (kind == PLENUM_COLUMN_REAL)
        return "REAL";
    if (kind == PLENUM_COLUMN_COUNT)
        return "INTEGER NOT NULL";
    return is_nullable_text(kind) ? "TEXT" : "TEXT NOT NULL";
}

/* The default of a column that holds text, or NULL. */
static const char *default_text(const PlenumColumn *column)
{
    if (is_nullable_text(column->kind))
        return NULL;
    return column->choices ? plenum_choice_key(column->choices, 0) : "";
}

static void append_default(GString *sql, const PlenumColumn *column)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    if (column->kind == PLENUM_COLUMN_COUNT)
        g_string_append(sql, "0");
    else if (column->kind == PLENUM_COLUMN_REAL && !isnan(column->fallback))
        g_string_append(sql, g_ascii_dtostr(number, sizeof number, column->fallback));
    else if (column->kind != PLENUM_COLUMN_REAL && default_text(column))
        g_string_append_printf(sql, "'%s'", default_text(column));
    else
        g_string_append(sql, "NULL");
}

static void append_definition(GString *sql, const PlenumColumn *column)
{
    g_string_append_printf(sql, "\"%s\" %s", column->name, sql_type(column->kind));
    if (column->is_added)
        append_default(g_string_append(sql, " DEFAULT "), column);
}

void plenum_table_create(PlenumDatabase *db, const PlenumTable *table)
{
    g_autoptr(GArray) columns = list_columns(table);
    g_autoptr(GString) sql = g_string_new(NULL);
    g_string_printf(sql, "CREATE TABLE %s (\n  id INTEGER PRIMARY KEY%s", table->name,
                    table->never_reuses_ids ? " AUTOINCREMENT" : "");
    if (table->owner)
        g_string_append_printf(sql, ",\n  %s INTEGER REFERENCES %s ON DELETE CASCADE", table->owner,
                               table->owner);
    for (guint i = 0; i < columns->len; i++)
        append_definition(g_string_append(sql, ",\n  "), &g_array_index(columns, PlenumColumn, i));
    g_string_append(sql, "\n);");
    if (table->owner)
        g_string_append_printf(sql, "CREATE INDEX %s_by_%s ON %s (%s);", table->name, table->owner,
                               table->name, table->owner);
    plenum_database_execute(db, sql->str);
}

static gboolean awaits_table(PlenumDatabase *db, const PlenumTable *table)
{
    return db->is_older && !plenum_format_1_has(table->name, "id") &&
           plenum_database_lacks(db, table->name, "id");
}

static gboolean awaits_column(PlenumDatabase *db, const PlenumTable *table,
                              const PlenumColumn *column)
{
    return db->is_older && column->is_added && plenum_database_lacks(db, table->name, column->name);
}

void plenum_table_complete(PlenumDatabase *db, const PlenumTable *table)
{
    if (awaits_table(db, table))
        plenum_table_create(db, table);
    g_autoptr(GArray) columns = list_columns(table);
    for (guint i = 0; i < columns->len; i++) {
        const PlenumColumn *column = &g_array_index(columns, PlenumColumn, i);
        if (!awaits_column(db, table, column))
            continue;
        g_autoptr(GString) sql = g_string_new(NULL);
        g_string_printf(sql, "ALTER TABLE %s ADD COLUMN ", table->name);
        append_definition(sql, column);
        plenum_database_execute(db, sql->str);
    }
}

/* An older file yields the default for a column that it lacks, and no row for a table. */
static char *make_selection(PlenumDatabase *db, const PlenumTable *table, const GArray *columns)
{
    if (awaits_table(db, table))
        return g_strdup("SELECT ? WHERE 0");
    GString *sql = g_string_new("SELECT id");
    for (guint i = 0; i < columns->len; i++) {
        const PlenumColumn *column = &g_array_index(columns, PlenumColumn, i);
        if (awaits_column(db, table, column))
            append_default(g_string_append(sql, ", "), column);
        else
            g_string_append_printf(sql, ", \"%s\"", column->name);
    }
    g_string_append_printf(sql, " FROM %s WHERE %s IS ? ORDER BY id", table->name,
                           table->owner ? table->owner : "NULL");
    return g_string_free(sql, FALSE);
}

PlenumCursor *plenum_cursor_new(PlenumDatabase *db, const PlenumTable *table)
{
    PlenumCursor *cursor = g_new(PlenumCursor, 1);
    *cursor = (PlenumCursor){db, table, list_columns(table), .row = g_byte_array_new()};

    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GString) slots = g_string_new(NULL);
    for (guint i = 0; i < cursor->columns->len; i++) {
        g_string_append_printf(names, ", \"%s\"",
                               g_array_index(cursor->columns, PlenumColumn, i).name);
        g_string_append(slots, ", ?");
    }
    /* Without an owner, the first parameter stays NULL and so asks for a new id. */
    cursor->insert = g_strdup_printf("INSERT INTO %s (%s%s) VALUES (?%s)", table->name,
                                     table->owner ? table->owner : "id", names->str, slots->str);
    cursor->select = make_selection(db, table, cursor->columns);
    return cursor;
}

void plenum_cursor_free(PlenumCursor *cursor)
{
    g_array_unref(cursor->columns);
    g_byte_array_unref(cursor->row);
    g_free(cursor->insert);
    g_free(cursor->select);
    g_free(cursor);
}

static void append_word(GByteArray *row, guint64 word)
{
    word = GUINT64_TO_LE(word);
    g_byte_array_append(row, (const guint8 *)&word, sizeof word);
}

/* The text that a column of any kind but a number stores, or NULL. */
static const char *text_of(const PlenumColumn *column, gconstpointer member)
{
    if (column->choices) {
        guint value = *(const guint *)member;
        return plenum_choice_exists(column->choices, value)
                   ? plenum_choice_key(column->choices, value)
                   : NULL;
    }
    const char *text = *(const char *const *)member;
    return text || is_nullable_text(column->kind) ? text : "";
}

static void append_member(GByteArray *row, const PlenumColumn *column, gconstpointer member)
{
    if (column->kind == PLENUM_COLUMN_COUNT) {
        append_word(row, *(const guint *)member);
    } else if (column->kind == PLENUM_COLUMN_REAL) {
        /* SQLite keeps no sign of zero, and one NAN. */
        union {
            double number;
            guint64 bits;
        } value = {*(const double *)member + 0.0};
        append_word(row, isnan(value.number) ? G_MAXUINT64 : value.bits);
    } else if (text_of(column, member)) {
        const char *text = text_of(column, member);
        g_autofree char *mended =
            g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
        text = mended ? mended : text;
        g_byte_array_append(row, (const guint8 *)text, strlen(text) + 1);
    }
}

static gboolean holds_default(const PlenumColumn *column, gconstpointer member)
{
    if (column->kind == PLENUM_COLUMN_COUNT)
        return *(const guint *)member == 0;
    if (column->kind != PLENUM_COLUMN_REAL)
        return g_strcmp0(text_of(column, member), default_text(column)) == 0;
    double value = *(const double *)member;
    return value == column->fallback || (isnan(value) && isnan(column->fallback));
}

/* An added column counts only where it differs from its default, so older seals stay valid. */
static void add_to_sum(PlenumCursor *cursor, gint64 id, gint64 owner, gconstpointer record)
{
    g_byte_array_set_size(cursor->row, 0);
    append_word(cursor->row, id);
    append_word(cursor->row, owner);
    for (guint i = 0; i < cursor->columns->len; i++) {
        const PlenumColumn *column = &g_array_index(cursor->columns, PlenumColumn, i);
        gconstpointer member = G_STRUCT_MEMBER_P(record, column->offset);
        if (column->is_added && holds_default(column, member))
            continue;
        if (column->is_added)
            g_byte_array_append(cursor->row, (const guint8 *)column->name, strlen(column->name));
        append_member(cursor->row, column, member);
    }
    cursor->db->sum += crc32(0, cursor->row->data, cursor->row->len);
}

static void bind(sqlite3_stmt *statement, int slot, const PlenumColumn *column,
                 gconstpointer record)
{
    gconstpointer member = G_STRUCT_MEMBER_P(record, column->offset);
    if (column->kind == PLENUM_COLUMN_REAL) {
        sqlite3_bind_double(statement, slot, *(const double *)member);
    } else if (column->kind == PLENUM_COLUMN_COUNT) {
        sqlite3_bind_int64(statement, slot, *(const guint *)member);
    } else {
        const char *text = text_of(column, member);
        if (!text || g_utf8_validate(text, -1, NULL))
            sqlite3_bind_text(statement, slot, text, -1, SQLITE_STATIC);
        else
            sqlite3_bind_text(statement, slot, g_utf8_make_valid(text, -1), -1, g_free);
    }
}

/* Looks the statement up only once, since its text is long. NULL after a fault. */
static sqlite3_stmt *restart(PlenumDatabase *db, sqlite3_stmt *statement, const char *sql,
                             gint64 owner)
{
    if (!statement || !owner || db->fault)
        return plenum_database_prepare(db, sql, owner);
    sqlite3_reset(statement);
    sqlite3_bind_int64(statement, 1, owner);
    return statement;
}

gint64 plenum_cursor_insert(PlenumCursor *cursor, gint64 owner, gconstpointer record)
{
    sqlite3_stmt *statement = cursor->insertion =
        restart(cursor->db, cursor->insertion, cursor->insert, owner);
    if (!statement)
        return 0;
    for (guint i = 0; i < cursor->columns->len; i++)
        bind(statement, (int)i + 2, &g_array_index(cursor->columns, PlenumColumn, i), record);
    plenum_database_step(cursor->db, statement);
    gint64 id = sqlite3_last_insert_rowid(cursor->db->connection);
    add_to_sum(cursor, id, owner, record);
    return id;
}

static gboolean fetch_text(const char *text, const PlenumColumn *column, gpointer member)
{
    if (text ? !g_utf8_validate(text, -1, NULL) : !is_nullable_text(column->kind))
        return FALSE;
    if (column->choices) {
        int value = text ? plenum_choice_find(column->choices, text) : 0;
        while (!text && plenum_choice_exists(column->choices, value))
            value++;
        *(int *)member = value;
        return value >= 0;
    }
    if (column->kind == PLENUM_COLUMN_ID || column->kind == PLENUM_COLUMN_ID_OR_NULL) {
        *(const char **)member = g_intern_string(text);
    } else {
        g_free(*(char **)member);
        *(char **)member = g_strdup(text);
    }
    return TRUE;
}

/* FALSE if the value is not of the column's kind. */
static gboolean fetch(sqlite3_stmt *statement, int slot, const PlenumColumn *column,
                      gpointer record)
{
    gpointer member = G_STRUCT_MEMBER_P(record, column->offset);
    int type = sqlite3_column_type(statement, slot);
    if (column->kind == PLENUM_COLUMN_REAL) {
        *(double *)member = type == SQLITE_NULL ? NAN : sqlite3_column_double(statement, slot);
        return type != SQLITE_TEXT && type != SQLITE_BLOB;
    }
    if (column->kind == PLENUM_COLUMN_COUNT) {
        gint64 count = sqlite3_column_int64(statement, slot);
        *(guint *)member = (guint)count;
        return type == SQLITE_INTEGER && count >= 0 && count <= G_MAXINT;
    }
    return fetch_text((const char *)sqlite3_column_text(statement, slot), column, member);
}

void plenum_cursor_select(PlenumCursor *cursor, gint64 owner)
{
    cursor->selection = restart(cursor->db, cursor->selection, cursor->select, owner);
    cursor->owner = owner;
}

gint64 plenum_cursor_next(PlenumCursor *cursor, gpointer record)
{
    if (!plenum_database_step(cursor->db, cursor->selection))
        return 0;
    gint64 id = sqlite3_column_int64(cursor->selection, 0);
    const PlenumColumn *wrong = NULL;
    for (guint i = 0; id > 0 && !wrong && i < cursor->columns->len; i++) {
        const PlenumColumn *column = &g_array_index(cursor->columns, PlenumColumn, i);
        if (!fetch(cursor->selection, (int)i + 1, column, record))
            wrong = column;
    }
    plenum_database_check_values(cursor->db);
    if (id > 0 && !wrong) {
        add_to_sum(cursor, id, cursor->owner, record);
        return id;
    }
    g_autofree char *where = g_strdup_printf("%s.%s, id %" G_GINT64_FORMAT, cursor->table->name,
                                             wrong ? wrong->name : "id", id);
    plenum_database_report_damage(cursor->db, where);
    return 0;
}

void plenum_table_write(PlenumDatabase *db, const PlenumTable *table, gint64 owner,
                        gconstpointer records, guint count)
{
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, table);
    for (guint i = 0; i < count; i++)
        plenum_cursor_insert(cursor, owner, G_STRUCT_MEMBER_P(records, i * table->record_size));
}

void plenum_table_read(PlenumDatabase *db, const PlenumTable *table, gint64 owner, GArray *records)
{
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, table);
    g_autofree gpointer record = g_malloc0(table->record_size);
    plenum_cursor_select(cursor, owner);
    while (plenum_cursor_next(cursor, record))
        g_array_append_vals(records, record, 1);
}
