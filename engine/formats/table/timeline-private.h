/* What the columns of a timeline table mean. */
#pragma once

#include "formats/table/notation-private.h"
#include "formats/timeline-table.h"

typedef enum {
    PLENUM_COLUMN_TIME,
    PLENUM_COLUMN_DATE,
    PLENUM_COLUMN_ELEMENT,
    PLENUM_COLUMN_QUANTITY,
    PLENUM_COLUMN_VALUE,
    PLENUM_COLUMN_UNIT,
    PLENUM_COLUMN_RAMP,
    PLENUM_COLUMN_HIDDEN,
    PLENUM_COLUMN_COMMENT,
    PLENUM_COLUMN_OTHER, /* in the wide form, an element and a quantity */
} PlenumColumnRole;

/* Splits "time [h]" or "town.pressure (barg)". The unit is empty if there is none. */
PlenumColumnRole plenum_heading_split(const char *heading, char **name, char **unit);

/* The index of the row with the headings, or -1. */
int plenum_heading_find_row(const PlenumSheet *sheet);

/* By key or label, or PLENUM_QUANTITY_NONE. A demand is an inflow with the sign -1. */
PlenumQuantity plenum_heading_quantity(const char *text, int *sign);

/* Splits "town.pressure" at the quantity. Returns the part before it, or NULL. */
char *plenum_heading_element(const char *name, PlenumQuantity *quantity, int *sign);

/* Adds what it finds to problems, and stops at the first error. */
GArray *plenum_timeline_from_sheet(const PlenumSheet *sheet, const PlenumCase *input,
                                   const PlenumTableOptions *options, GPtrArray *problems);
