/* What a table lists, and how its cells are written, read and checked. No widgets. */
#pragma once

#include "view-state.h"

#define PLENUM_MOST_COLUMNS 6

typedef union {
    PlenumRow row;
    PlenumLimit limit;
    PlenumLock lock;
    PlenumAlarm alarm;
} PlenumRecord;

typedef enum {
    PLENUM_COLUMN_WORDS,
    PLENUM_COLUMN_NAME,
    PLENUM_COLUMN_NUMBER, /* in a unit that the other cells choose */
    PLENUM_COLUMN_PROSE,  /* wraps */
} PlenumColumnStyle;

typedef struct {
    const char *title; /* not yet translated */
    PlenumColumnStyle style;
    guint width; /* characters */
    gboolean expands;
} PlenumColumn;

typedef enum {
    PLENUM_TEXT_SHOWN, /* rounded, with its unit */
    PLENUM_TEXT_TYPED, /* in full, as one would type it */
} PlenumTextForm;

/* Where a record leads. */
typedef struct {
    const char *element; /* or NULL */
    double time;         /* s */
} PlenumPlace;

/* The columns that are bad, and why. */
typedef struct {
    char *reasons[PLENUM_MOST_COLUMNS];
} PlenumFaults;

/* Keeps the column's first reason. */
void plenum_faults_add(PlenumFaults *faults, guint column, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* The first bad column, or -1. */
int plenum_faults_first(const PlenumFaults *faults);
void plenum_faults_clear(PlenumFaults *faults);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PlenumFaults, plenum_faults_clear)

typedef struct PlenumTableKind {
    const char *title; /* these two not yet translated */
    const char *empty_text;
    const PlenumColumn *columns;
    guint n_columns;
    gsize record_size;
    gboolean is_sorted; /* by time; otherwise as listed */

    char *(*format)(PlenumViewState *state, const PlenumRecord *record, guint column,
                    PlenumTextForm form);
    PlenumPlace (*locate)(const PlenumRecord *record);

    /* The rest is for the scenario's lists, and unset for alarms. */
    GArray *(*list)(const PlenumScenario *scenario);
    guint least_width; /* pasted lines with fewer cells fill existing rows */
    guint required;    /* a bit for each column that a new row must have typed in */

    /* A record to start from, like the neighbour if there is one. */
    PlenumRecord (*create)(PlenumViewState *state, const PlenumRecord *neighbour);

    /* The text has no spaces at its ends. */
    gboolean (*parse)(PlenumViewState *state, PlenumRecord *record, guint column, const char *text,
                      GError **error);

    /* `replaced` is the record in whose place it would stand, or NULL. */
    void (*check)(PlenumViewState *state, const PlenumRecord *record, const PlenumRecord *replaced,
                  PlenumFaults *faults);

    /* Adds PlenumChoice for all that the cell can hold, if that is a matter of choice. */
    void (*offer)(PlenumViewState *state, const PlenumRecord *record, guint column,
                  GArray *choices);

    /* By indices in the list. After an error the scenario is to be abandoned. */
    gboolean (*shift)(PlenumScenario *scenario, const guint *indices, guint count, double seconds,
                      GError **error);

    /* Optional: that of the number columns. */
    PlenumDimension (*dimension)(const PlenumRecord *record);

    /* Optional: the index of the record that a problem is about, or -1. */
    int (*find_subject)(const PlenumProblem *problem);
} PlenumTableKind;

extern const PlenumTableKind plenum_timeline_kind;
extern const PlenumTableKind plenum_limits_kind;
extern const PlenumTableKind plenum_locks_kind;
extern const PlenumTableKind plenum_alarms_kind;

typedef enum {
    PLENUM_ROW_TIME,
    PLENUM_ROW_ELEMENT,
    PLENUM_ROW_QUANTITY,
    PLENUM_ROW_VALUE,
    PLENUM_ROW_CHANGE,
    PLENUM_ROW_HIDDEN,
} PlenumRowColumn;
