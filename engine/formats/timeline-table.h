/* A scenario's timeline from and to tables, as docs/tables.md describes them. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

PLENUM_BEGIN_DECLS

/* Answers to what a table may leave open. All may be zero. */
typedef struct {
    const char *start;        /* the date and time that is time 0, for a table of dates */
    const char *sheet;        /* of a workbook with several timelines */
    char decimal_mark;        /* '.' or ',' */
    const PlenumUnits *units; /* of values that name none */
} PlenumTableOptions;

/* Both return PlenumRow in the engine's units, checked against the network and the scenario, which
 * stay as they are. Notes and warnings go to problems. Options and problems may be NULL. */
GArray *plenum_timeline_table_load(const char *path, const PlenumCase *input,
                                   const PlenumScenario *scenario,
                                   const PlenumTableOptions *options, GPtrArray *problems,
                                   GError **error);

/* For text such as the clipboard's. The name stands for it in messages. */
GArray *plenum_timeline_table_parse(const char *text, const char *name, const PlenumCase *input,
                                    const PlenumScenario *scenario,
                                    const PlenumTableOptions *options, GPtrArray *problems,
                                    GError **error);

/* The long form, with ',' for CSV or '\t' for the clipboard. */
GString *plenum_timeline_table_format(const GArray *rows, const PlenumUnits *units, char delimiter);

/* The name's ending chooses xlsx or TSV; any other gives CSV. */
gboolean plenum_timeline_table_save(const GArray *rows, const PlenumUnits *units, const char *path,
                                    GError **error);

PLENUM_END_DECLS
