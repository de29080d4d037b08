#include "store/seal-private.h"

#include <glib/gi18n-lib.h>

static const char *const owners[] = {[PLENUM_SEAL_INPUT] = "input", [PLENUM_SEAL_RUN] = "run"};

void plenum_seal_begin(PlenumDatabase *db)
{
    db->sum = 0;
}

void plenum_seal_write(PlenumDatabase *db, PlenumSealKind kind, gint64 id)
{
    plenum_database_execute(db, "CREATE TABLE IF NOT EXISTS seal (\n"
                                "  id INTEGER PRIMARY KEY,\n"
                                "  input INTEGER REFERENCES input ON DELETE CASCADE,\n"
                                "  run INTEGER REFERENCES run ON DELETE CASCADE,\n"
                                "  value INTEGER NOT NULL\n"
                                ")");
    g_autofree char *sql =
        g_strdup_printf("INSERT INTO seal (%s, value) VALUES (?, %u)", owners[kind], db->sum);
    plenum_database_query(db, sql, id);
}

void plenum_seal_check(PlenumDatabase *db, PlenumSealKind kind, gint64 id)
{
    g_autofree char *sql =
        g_strdup_printf("SELECT value <> %u FROM seal WHERE %s = ?", db->sum, owners[kind]);
    if (plenum_database_query(db, "SELECT 1 FROM sqlite_master WHERE name = 'seal'", 0) &&
        plenum_database_query(db, sql, id))
        plenum_database_report_damage(db, _("its values are not those that were saved"));
}
