/* What each table lists, and how its cells read. */
#pragma once

#include "view-state.h"

typedef struct {
    const char *title; /* not yet translated; NULL ends a list */
    gboolean expands;
} PlenumColumn;

/* Where a click on a row leads. */
typedef struct {
    const char *element;
    double time; /* s */
} PlenumPlace;

typedef struct {
    const char *name;
    const char *empty_text; /* not yet translated */
    PlenumChange depends_on;
    const PlenumColumn *columns;
    GArray *(*dup_records)(PlenumViewState *state);
    char *(*format_cell)(const GArray *records, guint row, guint column);
    PlenumPlace (*locate)(const GArray *records, guint row);
} PlenumTableKind;

/* "timeline", "limits" or "alarms"; otherwise NULL. */
const PlenumTableKind *plenum_table_kind_find(const char *name);
