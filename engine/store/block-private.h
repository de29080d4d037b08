/* The values and statuses of consecutive samples, packed without loss. */
#pragma once

#include "model/result.h"
#include "store/database-private.h"

void plenum_block_create_table(PlenumDatabase *db);

/* How many samples, of this many values each, make a block of about a megabyte before packing. */
guint plenum_block_capacity(const PlenumLayout *layout, guint n_values);

/* NULL if zlib runs out of memory. */
GBytes *plenum_block_pack(const PlenumLayout *layout, const PlenumSample *const *samples,
                          guint count);

/* The data must fill exactly the first n_values of these samples, or the database gets a fault. The
 * rest belong to channels that are newer than the run, and become NAN. */
void plenum_block_unpack(PlenumDatabase *db, const PlenumLayout *layout, guint n_values,
                         gconstpointer data, gsize size, PlenumSample *const *samples, guint count);

/* Whether each member names something that exists. */
gboolean plenum_status_is_sound(PlenumStatus status);
