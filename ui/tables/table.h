/* The base of the tables in tables.h: a grid with a cell cursor, and a tool bar below it. It is
 * read-only unless the state has an editor. Moving to a row goes to its element and time.
 *
 * Actions: table.add, table.duplicate, table.delete, table.shift, table.cut, table.copy,
 * table.paste, table.filter (a toggle), and table.finish-edit, which stores a half-typed cell.
 *
 * Signal "faulty-changed" follows a change of plenum_table_count_faulty(). */
#pragma once

#include "view.h"

#define PLENUM_TYPE_TABLE (plenum_table_get_type())
G_DECLARE_DERIVABLE_TYPE(PlenumTable, plenum_table, PLENUM, TABLE, PlenumView)

/* Arrays hold the kind's records. Each function is optional. */
struct _PlenumTableClass {
    PlenumViewClass parent_class;
    const struct PlenumTableKind *kind;

    /* Why the record at this index had no effect, or NULL. */
    const char *(*explain_idle)(PlenumTable *self, guint index);

    /* Changes copies so that they can stand beside their originals. */
    void (*place_copies)(PlenumTable *self, GArray *records);

    /* Removes what the records are about to replace. */
    void (*make_room)(PlenumScenario *scenario, const GArray *records);

    /* For the clipboard, in place of the grid's own cells. Pasting returns the text that is
     * left for the grid to read, or NULL. */
    char *(*copy)(PlenumTable *self, const GArray *records);
    char *(*paste)(PlenumTable *self, const char *text);
};

/* The rows on show. */
guint plenum_table_count(PlenumTable *self);

/* The rows, in any scenario, that are only in the table because what was typed has a fault. */
guint plenum_table_count_faulty(PlenumTable *self);

/* Goes to one of them, in its scenario. */
void plenum_table_show_faulty(PlenumTable *widget);
