/* Rows and limits as a briefing or a report words them: plain text for the caller to free. */
#pragma once

#include "model/case.h"

PLENUM_BEGIN_DECLS

/* What holds before a quantity's first row. */
PlenumRow plenum_row_unset(const PlenumNetwork *network, const char *element,
                           PlenumQuantity quantity);

/* "26.0 kg/s", "ramp to 26.0 kg/s", "closed" or "not in use". */
char *plenum_row_format_value(const PlenumRow *row, const PlenumUnits *units);

/* "maximum flow: 26.0 kg/s". */
char *plenum_row_format(const PlenumRow *row, const PlenumUnits *units);

/* "at least 36.0 bar", "at most 44.0 bar" or "36.0 bar to 44.0 bar". One bound may be NAN. */
char *plenum_bounds_format(double min, double max, PlenumDimension dimension,
                           const PlenumUnits *units);

/* Its bounds, and its hours unless it holds all day. */
char *plenum_limit_format(const PlenumLimit *limit, double horizon, const PlenumUnits *units);

PLENUM_END_DECLS
