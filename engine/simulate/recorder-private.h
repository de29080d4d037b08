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
PlenumSample *plenum_recorder_describe(Recorder *recorder, const State *state);
const PlenumSample *plenum_recorder_keep(Recorder *recorder, const State *state);

/* What a recorder knew at some moment. */
typedef struct RecorderMemory RecorderMemory;

RecorderMemory *plenum_recorder_save(const Recorder *recorder);
void plenum_recorder_memory_free(RecorderMemory *memory);

/* Lets a new recorder go on from that moment, with the past that the earlier result holds. */
void plenum_recorder_restore(Recorder *recorder, const RecorderMemory *memory,
                             PlenumResult *earlier);
