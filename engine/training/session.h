/* A live run under the rules of exercise.h: the clock advances, a person intervenes, and the
 * network answers. One thread at a time may use a session. */
#pragma once

#include "model/error.h"
#include "model/result.h"

PLENUM_BEGIN_DECLS

typedef struct PlenumSession PlenumSession;

/* Checks the input and takes a snapshot of it. Advance to 0 to find the start state. */
PlenumSession *plenum_session_new(const PlenumCase *input, const PlenumScenario *scenario,
                                  GError **error);
void plenum_session_free(PlenumSession *session);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumSession, plenum_session_free)

/* The scenario as it was given, hidden rows and all. It never changes. */
const PlenumScenario *plenum_session_exercise(const PlenumSession *session);

/* In s. */
double plenum_session_time(const PlenumSession *session);

/* To this time (s), at most to the horizon. After a failure, only rewinding helps. */
gboolean plenum_session_advance(PlenumSession *session, double until, GCancellable *cancellable,
                                GError **error);

/* Goes back to the last output step not after this time, and forgets what was set since. */
gboolean plenum_session_rewind(PlenumSession *session, double time, GError **error);

/* Sets the row's value or mode now, if the rules allow it; its time and flags are ignored. At time
 * 0 and during a ramp it acts a second later, so that the start state and the past stay. */
gboolean plenum_session_set(PlenumSession *session, const PlenumRow *row, GError **error);

/* What the trainee may see, as a new result that never changes. Its last sample is the present
 * state, also between output steps, and its scenario lacks the hidden rows still to come. */
PlenumResult *plenum_session_snapshot(PlenumSession *session);

/* The run's own result, whose scenario has the hidden rows too: for storing and for the debrief.
 * The session owns it, and may replace it on setting or rewinding. */
PlenumResult *plenum_session_result(const PlenumSession *session);

/* A new scenario that repeats the day with all that was set. It is no exercise. */
PlenumScenario *plenum_session_record(const PlenumSession *session, const char *name);

PLENUM_END_DECLS
