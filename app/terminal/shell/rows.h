/* Timeline rows as the shell reads and lists them. */
#pragma once

#include "model/case.h"
#include "model/error.h"

/* Those that a timeline may set on this element. */
void rows_add_quantities(const PlenumNetwork *network, const char *id, GPtrArray *candidates);

/* One of those, or -1. The element must exist. */
int rows_read_quantity(const PlenumNetwork *network, const char *id, const char *key,
                       GError **error);

/* The value or mode for the row's quantity; "off" takes it out of use. */
gboolean rows_read_value(PlenumRow *row, const char *text, const PlenumUnits *units,
                         GError **error);

/* "01:00  rg  q_max: 6.0 kg/s". */
void rows_print_one(const PlenumRow *row, const PlenumUnits *units);
