/* Makes a project's tables, and checks a file against them. The check compares the file with an
 * empty project in memory, so the tables are declared only where they are read and written. */
#include "store/schema-private.h"

#include "store/input-private.h"
#include "store/runs-private.h"

void plenum_schema_create(PlenumDatabase *db)
{
    plenum_runs_create_tables(db);
    plenum_input_create_tables(db);
}

static gboolean surely_lacks(sqlite3 *connection, const char *table, const char *column)
{
    sqlite3_stmt *search = NULL;
    gboolean lacks =
        sqlite3_prepare_v2(connection, "SELECT 1 FROM pragma_table_info(?) WHERE name = ?", -1,
                           &search, NULL) == SQLITE_OK &&
        sqlite3_bind_text(search, 1, table, -1, SQLITE_STATIC) == SQLITE_OK &&
        sqlite3_bind_text(search, 2, column, -1, SQLITE_STATIC) == SQLITE_OK &&
        sqlite3_step(search) == SQLITE_DONE;
    sqlite3_finalize(search);
    return lacks;
}

char *plenum_schema_find_missing(PlenumDatabase *db)
{
    PlenumDatabase model;
    plenum_database_open(&model, NULL, db->name);
    plenum_schema_create(&model);
    sqlite3_stmt *columns = plenum_database_prepare(
        &model,
        "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c "
        "WHERE t.type = 'table'",
        0);
    char *missing = NULL;
    while (!missing && plenum_database_step(&model, columns)) {
        const char *table = (const char *)sqlite3_column_text(columns, 0);
        const char *column = (const char *)sqlite3_column_text(columns, 1);
        if (table && column && surely_lacks(db->connection, table, column))
            missing = g_strjoin(".", table, column, NULL);
    }
    plenum_database_close(&model);
    return missing;
}
