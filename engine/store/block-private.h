/* The values and statuses of consecutive samples, packed without loss. */
#pragma once

#include "model/result.h"
#include "store/database-private.h"

/* How many samples make a block of about a megabyte before packing. */
guint plenum_block_capacity(const PlenumLayout *layout);

/* NULL if zlib runs out of memory. */
GBytes *plenum_block_pack(const PlenumLayout *layout, const PlenumSample *const *samples,
                          guint count);

/* The data must fill exactly these samples; else the database gets a fault. */
void plenum_block_unpack(PlenumDatabase *db, const PlenumLayout *layout, gconstpointer data,
                         gsize size, PlenumSample *const *samples, guint count);

/* Whether each member names something that exists. */
gboolean plenum_status_is_sound(PlenumStatus status);
