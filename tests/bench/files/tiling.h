#pragma once

#include <glib.h>

/* Writes GasLib-4197's four files into the folder as tiled.*, with every element this many times.
 */
void tile_gaslib_4197(const char *originals, const char *folder, guint copies);
