/* A result as a table, a row per sample: see docs/files.md. */
#pragma once

#include "model/error.h"
#include "model/result.h"

PLENUM_BEGIN_DECLS

/* The name's ending chooses xlsx or TSV; any other gives CSV. An old file stays as it is unless all
 * was written. Units and cancellable may be NULL. */
gboolean plenum_result_table_export(PlenumResult *result, const PlenumUnits *units,
                                    const char *path, GCancellable *cancellable, GError **error);

/* As CSV. */
gboolean plenum_result_table_print(PlenumResult *result, const PlenumUnits *units,
                                   GOutputStream *stream, GError **error);

/* Exports in the engine's units. */
gboolean plenum_result_table_save(PlenumResult *result, const char *path, GError **error);

PLENUM_END_DECLS
