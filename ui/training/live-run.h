/* A session with a clock, worked off the main thread. Orders are carried out in turn. Signals:
 * "changed" after each order and when the clock starts or stops; "refused" with a message;
 * "taken-back" with the number of settings, when a rewind has forgotten some. */
#pragma once

#include "training/session.h"

#define PLENUM_TYPE_LIVE_RUN (plenum_live_run_get_type())
G_DECLARE_FINAL_TYPE(PlenumLiveRun, plenum_live_run, PLENUM, LIVE_RUN, GObject)

/* Takes the session, and begins to find its start state. */
PlenumLiveRun *plenum_live_run_new(PlenumSession *session);

/* Cancels its work for good; no signal follows. */
void plenum_live_run_close(PlenumLiveRun *self);

void plenum_live_run_set_running(PlenumLiveRun *self, gboolean running);
gboolean plenum_live_run_is_running(PlenumLiveRun *self);

/* Simulated seconds per real second. A network that is too large for that slows the clock. */
void plenum_live_run_set_speed(PlenumLiveRun *self, double speed);

/* By this many seconds from where earlier orders leave it. Going back stops the clock. */
void plenum_live_run_move(PlenumLiveRun *self, double seconds);
void plenum_live_run_set(PlenumLiveRun *self, const PlenumRow *row);

/* Plays again what the last rewinds have forgotten, unless something has been set since. */
gboolean plenum_live_run_can_undo_rewind(PlenumLiveRun *self);
void plenum_live_run_undo_rewind(PlenumLiveRun *self);

/* How many settings are in force, or on their way. */
guint plenum_live_run_count_settings(PlenumLiveRun *self);
gboolean plenum_live_run_is_busy(PlenumLiveRun *self);

/* As of the last order that was carried out, or NULL before the first. See session.h. */
PlenumResult *plenum_live_run_snapshot(PlenumLiveRun *self);
const PlenumScenario *plenum_live_run_record(PlenumLiveRun *self);

/* Whether it has reached the horizon or failed. */
gboolean plenum_live_run_is_over(PlenumLiveRun *self);
