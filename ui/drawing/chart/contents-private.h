/* What a figure shows, gathered from the view state. */
#pragma once

#include "panel-private.h"
#include "readings-private.h"
#include "strip-private.h"
#include "view-state.h"

typedef struct {
    double distance; /* m */
    const char *node;
} PlenumLandmark;

typedef struct {
    GPtrArray *panels; /* PlenumPanel, from the top */
    GArray *strips;    /* PlenumStrip, below them */
    gboolean is_distance;
    PlenumSpan extent;   /* s or m */
    GArray *landmarks;   /* PlenumLandmark */
    char *note;          /* a line above the panels, or NULL */
    const char *message; /* why there is nothing to show */
} PlenumContents;

typedef struct PlenumProfile PlenumProfile;

typedef struct {
    PlenumViewState *state;
    const PlenumTracks *tracks; /* the state's, or those with a row that is being dragged */
    PlenumChartReadings *readings;
    PlenumProfile *profile; /* kept while the selection and the result stay; or NULL */
} PlenumSources;

/* The colours of a panel's curves, in the order of use. */
#define PLENUM_MOST_CURVES (PLENUM_N_HUES + 1)

/* Empty, over the time of the scenario and its results. */
PlenumContents *plenum_contents_new(PlenumViewState *state);
void plenum_contents_free(PlenumContents *self);

PlenumPanel *plenum_contents_add_panel(PlenumContents *self, PlenumViewState *state,
                                       const char *title, PlenumDimension dimension, double weight);

/* Drops the panels without series, and notes what stands for the overlay in the others. */
void plenum_contents_finish(PlenumContents *self, PlenumViewState *state);

/* Adds the result's and the overlay's curve, if either has it. */
void plenum_contents_add_curve(PlenumPanel *panel, const PlenumSources *sources, const char *label,
                               PlenumColor color, PlenumProbe probe, const char *element);

/* One for each kind of plot. */
void plenum_contents_add_elements(PlenumContents *self, PlenumSources *sources);
void plenum_contents_add_states(PlenumContents *self, PlenumSources *sources);
void plenum_contents_add_linepack(PlenumContents *self, PlenumSources *sources);
void plenum_contents_add_profile(PlenumContents *self, PlenumSources *sources);
void plenum_contents_add_errors(PlenumContents *self, PlenumSources *sources);

void plenum_profile_free(PlenumProfile *self);
