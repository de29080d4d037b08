/* Numbers, times and units as people and spreadsheets write them. Messages name no place. */
#pragma once

#include "formats/table/table-private.h"
#include "model/unit-names-private.h"
#include "model/units.h"

/* The habits of one table. They settle 1,234 and 01/02/2026 where its other cells show them. */
typedef struct PlenumNotation PlenumNotation;

/* The decimal mark is 0 unless the user has named it. */
PlenumNotation *plenum_notation_new(char delimiter, char decimal_mark);
void plenum_notation_free(PlenumNotation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumNotation, plenum_notation_free)

void plenum_notation_learn(PlenumNotation *self, PlenumSheetCell cell);
gboolean plenum_notation_set_start(PlenumNotation *self, const char *start, GError **error);

/* What follows the number, such as a unit, is left in rest. */
gboolean plenum_notation_number(const PlenumNotation *self, PlenumSheetCell cell, double *value,
                                const char **rest, GError **error);

/* The unit, which may be empty, is that of a bare number. */
gboolean plenum_notation_time(const PlenumNotation *self, PlenumSheetCell cell, const char *unit,
                              double *seconds, GError **error);

/* Without letter case, outer blanks and differences in Unicode form. */
char *plenum_table_fold(const char *text);
