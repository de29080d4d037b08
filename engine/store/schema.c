/* Makes a project's tables, brings an older project up to date, and checks a file against them.
 *
 * Since format 1, tables, columns and channels are only ever added. The version counts them, so a
 * new field raises it by itself, and an older Plenum refuses the file instead of dropping the
 * field. Migrating adds whatever a file lacks, and changes no row that it has. */
#include "store/schema-private.h"

#include "model/channel.h"
#include "store/block-private.h"
#include "store/format-1-private.h"
#include "store/input-private.h"
#include "store/packed-timeline-private.h"
#include "store/runs-private.h"

/* Raise it for what an older Plenum would misread although no column or channel is new, such as a
 * new keyword. */
#define OTHER_ADDITIONS 0

/* PlenumTable */
static GPtrArray *list_tables(void)
{
    GPtrArray *tables = g_ptr_array_new();
    plenum_runs_list_tables(tables);
    plenum_input_list_tables(tables);
    return tables;
}

guint plenum_schema_version(void)
{
    guint version = 1 + OTHER_ADDITIONS + plenum_channels.count - PLENUM_FORMAT_1_CHANNELS;
    g_autoptr(GPtrArray) tables = list_tables();
    for (guint i = 0; i < tables->len; i++) {
        g_autoptr(GPtrArray) added = plenum_table_list_added(tables->pdata[i]);
        version += added->len;
    }
    return version;
}

static void write_version(PlenumDatabase *db)
{
    g_autofree char *sql = g_strdup_printf("PRAGMA user_version = %u", plenum_schema_version());
    plenum_database_execute(db, sql);
}

void plenum_schema_migrate(PlenumDatabase *db)
{
    g_autoptr(GPtrArray) tables = list_tables();
    for (guint i = 0; i < tables->len; i++)
        plenum_table_complete(db, tables->pdata[i]);
    plenum_runs_list_old_channels(db);
    write_version(db);
    /* After a fault, the file is still the older one. */
    db->is_older = db->fault != NULL;
}

void plenum_schema_create(PlenumDatabase *db)
{
    g_autoptr(GPtrArray) tables = list_tables();
    for (guint i = 0; i < tables->len; i++)
        plenum_table_create(db, tables->pdata[i]);
    plenum_block_create_table(db);
    plenum_packed_timeline_create_table(db);
    write_version(db);
}

static char *name_if_missing(PlenumDatabase *db, const char *table, const char *column)
{
    return plenum_database_lacks(db, table, column) ? g_strjoin(".", table, column, NULL) : NULL;
}

char *plenum_schema_find_missing(PlenumDatabase *db)
{
    char *missing = NULL;
    for (const PlenumFormat1Table *old = plenum_format_1_tables; !missing && old->table; old++) {
        g_auto(GStrv) columns = g_strsplit(old->columns, " ", -1);
        for (GStrv column = columns; !missing && *column; column++)
            missing = name_if_missing(db, old->table, *column);
    }
    g_autoptr(GPtrArray) tables = list_tables();
    for (guint i = 0; !missing && !db->is_older && i < tables->len; i++) {
        const PlenumTable *table = tables->pdata[i];
        g_autoptr(GPtrArray) added = plenum_table_list_added(table);
        for (guint j = 0; !missing && j < added->len; j++)
            missing = name_if_missing(db, table->name, added->pdata[j]);
    }
    return missing;
}
