/* The cells that several kinds of table have. */
#pragma once

#include "table-kind-private.h"

char *plenum_cell_format_number(PlenumViewState *state, PlenumDimension dimension, double value,
                                PlenumTextForm form);

/* In any letter case, unless two ids differ in nothing else. Gives the interned id. */
gboolean plenum_cell_parse_element(PlenumViewState *state, const char *text, const char **element,
                                   GError **error);

/* Whether the text is this word, in English or translated, in any letter case. */
gboolean plenum_cell_is_word(const char *text, const char *word);

/* A key or label, or the beginning of just one key. */
gboolean plenum_cell_parse_choice(const PlenumChoices *choices, const char *text, guint *value,
                                  GError **error);

/* The end of a span, where NAN is the end of the run. */
char *plenum_cell_format_end(double time, PlenumTextForm form);
gboolean plenum_cell_parse_end(const char *text, double *time, GError **error);
void plenum_cell_check_span(double from, double to, guint to_column, PlenumFaults *faults);

/* Moves a span, whose end may be NAN, but not to before the start. */
gboolean plenum_cell_shift_span(double *from, double *to, double seconds, GError **error);

void plenum_cell_offer(GArray *choices, const char *key, const char *label);

/* The arcs of the types that pass the test (all with NULL), then the nodes if asked for. */
void plenum_cell_offer_elements(PlenumViewState *state, gboolean (*test)(PlenumArcType type),
                                gboolean with_nodes, GArray *choices);

/* The arc with this id, or NULL. */
const PlenumArc *plenum_cell_find_arc(PlenumViewState *state, const char *id);
gboolean plenum_cell_has_element(PlenumViewState *state, const char *id);

/* Adds a fault unless the network has the element. */
gboolean plenum_cell_check_element(PlenumViewState *state, const char *element, guint column,
                                   PlenumFaults *faults);
