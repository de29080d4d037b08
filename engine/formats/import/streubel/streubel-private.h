/* The files of Tom Streubel's transient simulator. */
#pragma once

#include "formats/import/import-private.h"

/* NAME.net.yaml */
gboolean plenum_streubel_read_network(const PlenumImport *import, GError **error);
