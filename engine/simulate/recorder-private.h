/* Turns the states of a run into its result: samples, events, alarms and warnings. */
#pragma once

#include "simulate/stepper-private.h"

typedef struct Recorder Recorder;

/* The system and the result must outlive the recorder. */
Recorder *plenum_recorder_new(const System *system, PlenumResult *result);
void plenum_recorder_free(Recorder *recorder);

/* To be called with each state, in order of time. */
void plenum_recorder_watch(Recorder *recorder, const State *state, const Conditions *conditions);

/* Of the state watched last. */
PlenumSample *plenum_recorder_describe(const Recorder *recorder, const State *state);
const PlenumSample *plenum_recorder_keep(Recorder *recorder, const State *state);
