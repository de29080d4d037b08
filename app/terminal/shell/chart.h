/* Curves over time, drawn with letters or, where colour tells them apart, with Braille dots. */
#pragma once

#include "model/error.h"
#include "model/result.h"

typedef struct Chart Chart;

Chart *chart_new(const PlenumUnits *units);
void chart_free(Chart *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Chart, chart_free)

/* NODE gives its pressure, ARC its flow; NODE.inflow and "linepack" are known too. The note, which
 * may be NULL, follows the name in the legend. */
gboolean chart_add(Chart *self, PlenumResult *result, const char *name, const char *note,
                   GError **error);

/* One panel per unit, over this span (s) as far as the curves reach. */
gboolean chart_print(const Chart *self, double from, double to, GError **error);
