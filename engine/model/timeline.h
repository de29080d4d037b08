/* Timeline rows, and their values over time.
 *
 * Before its first row an inflow is zero, a target is not in use and a mode is the default. A node
 * holds its pressure from a pressure row until a null or a later inflow row. A ramp with no value
 * before it is a step. */
#pragma once

#include "model/quantity.h"

PLENUM_BEGIN_DECLS

typedef struct {
    double time;         /* s */
    const char *element; /* interned */
    PlenumQuantity quantity;
    PlenumMode mode;  /* the value of a mode row */
    double value;     /* that of the others; NAN takes it out of use */
    guint ramp : 1;   /* reached in a straight line from the previous row */
    guint hidden : 1; /* a disturbance that a trainee does not see coming */
    guint line;       /* in the file that it was read from, or 0 */
} PlenumRow;

/* Whether two rows of one quantity set the same value or mode. */
gboolean plenum_rows_agree(const PlenumRow *a, const PlenumRow *b);

/* By time; rows of one time keep their order. */
void plenum_rows_sort(GArray *rows);

/* The rows of one element and quantity, in order of time. */
typedef struct {
    const PlenumRow *rows;
    guint count;
} PlenumTrack;

typedef enum {
    PLENUM_SIDE_BEFORE, /* a step at that very time has not happened yet, except at time 0 */
    PLENUM_SIDE_AFTER,
} PlenumSide;

/* A sorted copy of a timeline. */
typedef struct PlenumTracks PlenumTracks;

PlenumTracks *plenum_tracks_new(const GArray *rows);
void plenum_tracks_free(PlenumTracks *tracks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumTracks, plenum_tracks_free)

guint plenum_tracks_count(const PlenumTracks *tracks);
PlenumTrack plenum_tracks_get(const PlenumTracks *tracks, guint index);

/* An empty track if there is no such row. The element must be interned. */
PlenumTrack plenum_tracks_find(const PlenumTracks *tracks, const char *element,
                               PlenumQuantity quantity);

/* The last row that has come into force, or NULL. */
const PlenumRow *plenum_track_row(PlenumTrack track, double time, PlenumSide side);

/* NAN where not in use. */
double plenum_track_value(PlenumTrack track, double time, PlenumSide side);
PlenumMode plenum_track_mode(PlenumTrack track, double time, PlenumSide side, PlenumMode fallback);

/* The pressure that a node holds, or NAN where its inflow is given instead. */
double plenum_tracks_held_pressure(const PlenumTracks *tracks, const char *node, double time,
                                   PlenumSide side);

PLENUM_END_DECLS
