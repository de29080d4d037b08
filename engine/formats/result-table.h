/* A result as CSV, a row per sample: see docs/files.md. */
#pragma once

#include "model/error.h"
#include "model/result.h"

gboolean plenum_result_table_write(PlenumResult *result, GOutputStream *stream, GError **error);
gboolean plenum_result_table_save(PlenumResult *result, const char *path, GError **error);
