/* What pictures, reports and debriefs have in common. */
#pragma once

#include "booklet-private.h"
#include "view-state.h"

gboolean plenum_sections_need_result(PlenumViewState *state, GError **error);

/* With no element marked as selected. */
void plenum_sections_paint_network(const PlenumPainter *painter, PlenumViewState *state,
                                   cairo_rectangle_t area);

/* A table of PlenumRow that belong to this input's scenario, each with the value before it. */
void plenum_sections_add_changes(Booklet *booklet, const char *heading, const GArray *rows,
                                 const PlenumCase *input, const PlenumUnits *units);
void plenum_sections_add_alarms(Booklet *booklet, PlenumResult *result, const PlenumUnits *units);

/* A figure for each of the first few ids, and one for the linepack. Changes the selection. */
void plenum_sections_add_plots(Booklet *booklet, PlenumViewState *state, const GPtrArray *elements);
