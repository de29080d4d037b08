/* What the first format of a project holds. Every project has at least this. */
#pragma once

#include <glib.h>

#define PLENUM_FORMAT_1_CHANNELS 5 /* the first so many of PlenumChannel */

typedef struct {
    const char *table;
    const char *columns; /* parted by spaces */
} PlenumFormat1Table;

/* It ends with a NULL table. */
extern const PlenumFormat1Table plenum_format_1_tables[];

gboolean plenum_format_1_has(const char *table, const char *column);
